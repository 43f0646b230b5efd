"""Ball screws: nuts, finished assemblies and shafts."""

from . import shared_columns as shared
from .column import Relation, bolt, count, from_zero, positive, signed, text
from .shared_columns import MAX_FORCE_N

_SCREW = (
    positive("diameter_mm", "screw diameter", 300, "nominal", expected=True),
    positive("lead_mm", "lead", 300, expected=True),
)
_BALL = positive("ball_mm", "ball diameter", 30)
_RATINGS = (
    positive("ca_n", "dynamic rating Ca", MAX_FORCE_N, "for 10⁶ revolutions", expected=True),
    positive("c0a_n", "static rating C0a", MAX_FORCE_N, expected=True),
)

BALL_NUTS = Relation(
    "ball_nuts",
    "Ball screw nuts",
    ("vendor", "model"),
    (
        *shared.IDENTITY,
        *_SCREW,
        _BALL,
        text("circuits", "ball circuits", "as printed, such as `2.5x2`"),
        positive("loaded_turns", "loaded turns", 50, "turns times rows"),
        text("mounting", "mounting", choices=("flange", "threaded", "square"), expected=True),
        positive("body_diameter_mm", "body diameter", 500),
        positive("length_mm", "nut length", 1000, expected=True),
        positive("flange_diameter_mm", "flange diameter", 600),
        positive("flange_width_mm", "flange width", 600, "across its flats"),
        positive("flange_thickness_mm", "flange thickness", 100),
        positive("bolt_circle_mm", "bolt circle", 600),
        positive("bolt_hole_mm", "bolt hole diameter", 60),
        bolt("mount_bolt", "mounting bolt"),
        positive("mount_depth_mm", "thread depth", 100, "of a square nut's holes"),
        bolt("nose_thread", "nose thread"),
        positive("nose_pitch_mm", "nose thread pitch", 6),
        positive("nose_length_mm", "nose length", 100),
        positive("width_mm", "body width", 500, "of a square nut"),
        positive("axis_height_mm", "axis height", 300, "a square nut's face to the screw axis"),
        positive("hole_along_mm", "hole spacing along", 500, "of a square nut"),
        positive("hole_across_mm", "hole spacing across", 500, "of a square nut"),
        text(
            "ball_return",
            "ball return",
            "`outside` where a tube stands out of the body",
            choices=("inside", "outside"),
        ),
        positive("tube_height_mm", "return tube height", 300, "from the screw axis"),
        positive("tube_width_mm", "return tube width", 300),
        text("oil_hole", "oil hole"),
        *_RATINGS,
        positive("stiffness_n_um", "axial stiffness", 1e5, "as tabulated"),
        positive("stiffness_load_share", "stiffness load", 1, "share of Ca it is tabulated at"),
        shared.MOUNTING_KEY,
        *shared.BOOKKEEPING,
    ),
    kind="ball_nut",
)

SCREW_ASSEMBLIES = Relation(
    "screw_assemblies",
    "Ball screws sold finished, with nut and machined end",
    ("vendor", "model"),
    (
        *shared.IDENTITY,
        *_SCREW,
        positive("length_mm", "overall length", 20000, expected=True),
        positive("thread_length_mm", "thread length", 20000),
        positive("shoulder_length_mm", "length to the bearing shoulder", 20000),
        text("grade", "lead accuracy grade"),
        *_RATINGS,
        text("rating_standard", "rating standard"),
        positive("max_axial_play_mm", "largest axial play", 1),
        signed("travel_compensation_um", "travel compensation", 1000),
        positive("mean_deviation_um", "mean travel deviation", 2000, "± over the thread"),
        positive("variation_300_um", "travel variation in 300 mm", 2000),
        positive("runout_mm", "total radial run-out", 5),
        positive("fixed_bearing_c_n", "fixed bearing dynamic rating", MAX_FORCE_N),
        positive("fixed_bearing_c0_n", "fixed bearing static rating", MAX_FORCE_N),
        positive("support_bearing_c_n", "support bearing dynamic rating", MAX_FORCE_N),
        positive("support_bearing_c0_n", "support bearing static rating", MAX_FORCE_N),
        from_zero("max_speed_rpm", "highest speed in rpm", 50000),
        shared.MOUNTING_KEY,
        *shared.BOOKKEEPING,
    ),
    kind="screw_assembly",
)

SCREW_SHAFTS = Relation(
    "screw_shafts",
    "Ball screw shafts, ordered by length",
    ("vendor", "model"),
    (
        *shared.IDENTITY,
        *_SCREW,
        _BALL,
        count("starts", "thread starts", 12),
        text("hands", "thread hands offered", choices=("R", "L", "R/L")),
        text("grades", "lead accuracy grades offered"),
        positive("max_length_mm", "longest length", 20000, expected=True),
        *shared.BOOKKEEPING,
    ),
    kind="screw_shaft",
)
