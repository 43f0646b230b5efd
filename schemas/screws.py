"""Ball screws: nuts, finished assemblies, shafts and end supports."""

from . import shared_columns as shared
from .column import Column, Relation, bolt, count, from_zero, positive, signed, text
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
_FINISH = text(
    "finish",
    "thread finish",
    "how the shaft's thread is made",
    choices=("rolled", "peeled", "ground", "rolled_or_ground"),
)
_ROOT = positive("root_diameter_mm", "root diameter", 300)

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
        text(
            "mounting",
            "mounting",
            choices=("flange", "threaded", "square", "cylindrical"),
            expected=True,
        ),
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
        _FINISH,
        text("grades", "lead accuracy grades", "that it is made in, parted by commas"),
        text("arrangement", "arrangement", choices=("single", "double")),
        text(
            "preload",
            "preload",
            "`optional` where it is made both with play and preloaded",
            choices=("none", "optional", "preloaded"),
        ),
        positive("preload_share", "preload force", 0.2, "share of Ca, where it is fixed"),
        from_zero("max_axial_play_mm", "largest axial play", 1),
        text("rating_standard", "rating standard"),
        text("hand", "thread hand", "NULL for right-hand", choices=("left",)),
        count("flange_hole_count", "flange hole count", 16),
        text("flange_hole_angles", "flange hole angles", "from each hole to the next, in degrees"),
        Column("flange_flats", "INTEGER", "flange flats", "0 for a round flange", 0, 4),
        text("flange_standard", "flange pattern", "where the document names one"),
        text("trade_pattern", "trade pattern", "set for a size that many make, with no ratings"),
        _ROOT,
        positive("ball_circle_mm", "ball circle diameter", 300),
        from_zero("max_speed_rpm", "highest speed in rpm", 50000),
        text("shaft_model", "shaft", "its model in `screw_shafts`, where the catalog names one"),
        shared.MASS,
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
        _FINISH,
        _ROOT,
    ),
    kind="screw_shaft",
)

END_SUPPORTS = Relation(
    "end_supports",
    "Bearing units for the ends of a ball screw",
    ("vendor", "model"),
    (
        *shared.IDENTITY,
        shared.SIZE,
        text(
            "side",
            "side",
            "`fixed` takes the axial load",
            choices=("fixed", "supported"),
            expected=True,
        ),
        text("housing", "housing", choices=("block", "flange"), expected=True),
        positive("bore_mm", "bore", 200, "the diameter of the screw's journal", expected=True),
        positive("length_mm", "housing length", 300, "along the screw", expected=True),
        positive("width_mm", "housing width", 500, "of a block"),
        positive("height_mm", "housing height", 500, "of a block"),
        positive("axis_height_mm", "centre height", 300, "a block's base to the screw axis"),
        positive("hole_across_mm", "hole spacing across", 500, "of a block"),
        positive("hole_along_mm", "hole spacing along", 300, "NULL with two holes"),
        count(
            "hole_count", "hole count", 12, "through a block's base, or in a flange", expected=True
        ),
        positive("body_diameter_mm", "body diameter", 300, "the pilot of a flange"),
        positive("bolt_circle_mm", "bolt circle", 400),
        positive("flange_diameter_mm", "flange diameter", 500),
        positive("flange_width_mm", "flange width", 500, "across its flats"),
        positive("flange_thickness_mm", "flange thickness", 100),
        positive("bolt_hole_mm", "bolt hole diameter", 40),
        shared.MOUNT_BOLT,
        positive(
            "face_hole_spacing_mm", "face hole spacing", 200, "upright, for bolting a block endwise"
        ),
        positive("face_hole_mm", "face hole diameter", 40),
        text("bearing", "bearing"),
        positive("c_n", "dynamic rating", MAX_FORCE_N, "axial on the fixed side, else radial"),
        positive("c0_n", "static rating", MAX_FORCE_N, "axial on the fixed side, else radial"),
        positive("max_axial_n", "axial load allowed", MAX_FORCE_N, "on the fixed side"),
        positive("stiffness_n_um", "axial stiffness", 1e5),
        from_zero("max_speed_rpm", "highest speed in rpm", 100_000),
        positive("min_screw_mm", "smallest screw", 200, "that the maker advises it for"),
        positive("max_screw_mm", "largest screw", 200, "that the maker advises it for"),
        shared.MASS,
        shared.MOUNTING_KEY,
        *shared.BOOKKEEPING,
    ),
    kind="end_support",
)
