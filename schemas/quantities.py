"""The quantities that `series_specs` may hold, each with the unit it is stored in."""

from typing import NamedTuple


class Quantity(NamedTuple):
    """`range_unit` is the unit of `range_from` and `range_to`, where the value depends on one."""

    unit: str
    meaning: str
    range_unit: str = ""

    def unit_of(self, field: str) -> str:
        """The unit of one column of `series_specs`, in this quantity's rows."""
        if field in ("lower", "upper"):
            return self.unit
        return self.range_unit if field in ("range_from", "range_to") else ""


QUANTITIES = {
    # Factors for sizing
    "static_safety": Quantity("", "Static safety factor advised"),
    "contact_factor": Quantity("", "Contact factor fc, by the number of blocks touching"),
    "load_factor": Quantity("", "Load factor fw or fi, by speed", "m/s"),
    "reverse_load_weight": Quantity("", "Weight X of the reverse load in the equivalent load"),
    "lateral_load_weight": Quantity("", "Weight Y of the lateral load in the equivalent load"),
    "full_rating_temperature": Quantity("°C", "Temperature up to which no factor ft is needed"),
    "full_rating_stroke": Quantity("mm", "Stroke from which no stroke factor is needed"),
    "radial_rigidity": Quantity("N/µm", "Radial rigidity of one block, by preload class"),
    "seal_drag": Quantity("N", "Seal resistance of one block"),
    "roller_friction": Quantity("", "Friction coefficient of the rollers"),
    "wiper_friction_divisor": Quantity("", "k in the wipers' coefficient ln(m)/(k·m), m in grams"),
    "seal_friction_divisor": Quantity("", "k in the seals' coefficient ln(m)/(k·m), m in grams"),
    "seal_friction": Quantity("", "Friction coefficient of the side seals, where constant"),
    "buckling_factor": Quantity("", "Euler factor N, by end fixity"),
    "buckling_margin": Quantity("", "Share of the Euler load allowed"),
    "whirl_coefficient": Quantity("", "Coefficient f of the speed allowed, by end fixity"),
    "whirl_eigenvalue": Quantity("", "Eigenvalue λ of the critical speed, by end fixity"),
    "whirl_margin": Quantity("", "Share of the critical speed allowed"),
    "dmn_limit": Quantity("mm·rpm", "Largest product of ball circle diameter and speed"),
    "allowed_stress": Quantity("MPa", "Stress allowed in the screw's root section"),
    "elastic_modulus": Quantity("MPa", "Young's modulus of the screw"),
    "density": Quantity("kg/m³", "Density of the screw"),
    "thermal_expansion": Quantity("1/K", "Thermal expansion of the screw"),
    # Accuracy
    "running_parallelism": Quantity("µm", "Running parallelism, by class and rail length", "mm"),
    "lead_variation_300": Quantity("µm", "Travel variation in any 300 mm, by grade"),
    "lead_variation_turn": Quantity("µm", "Travel variation in any one turn, by grade"),
    "axial_play": Quantity("mm", "Axial play without preload, by screw diameter", "mm"),
    "preload_torque_variation": Quantity("%", "Variation of the preload torque", "N·m"),
    "slider_deviation": Quantity("mm", "Deviation between two sliders in one rail"),
    "envelope_rail_tolerance": Quantity("mm", "Tolerance of the rail's width"),
    "envelope_height_tolerance": Quantity("mm", "Tolerance of the mounted height"),
    "envelope_width_tolerance": Quantity("mm", "Tolerance of the slider's width"),
    "envelope_reach_tolerance": Quantity("mm", "Tolerance of the reach"),
    "envelope_height": Quantity("mm", "Mounted height in a floating rail"),
    "envelope_width": Quantity("mm", "Slider width in a floating rail"),
    "envelope_reach": Quantity("mm", "Reach in a floating rail"),
    "hole_offset": Quantity("mm", "Nominal offset between rail holes and slider holes"),
    "hole_offset_limits": Quantity("mm", "Limits of the offset between rail and slider holes"),
    # Mounting
    "rail_parallelism": Quantity("µm", "Parallelism error allowed between two rails, by preload"),
    "rail_level_difference": Quantity("µm", "Height error allowed between two rails, by preload"),
    "tilt_angle": Quantity("mrad", "Tilt allowed between two fixed rails"),
    "float_inward": Quantity("mm", "Axial float into the rail"),
    "float_outward": Quantity("mm", "Axial float out of the rail"),
    "floating_height": Quantity("mm", "Limits of the mounted height of a floating slider"),
    "floating_height_nominal": Quantity("mm", "Mounted height advised for a floating slider"),
    "misalignment_length": Quantity("mm", "Rail length that the misalignment angle is given for"),
    "misalignment_offset": Quantity("mm", "Total axial float"),
    "misalignment_angle": Quantity("deg", "Angle allowed between a fixed and a floating rail"),
    "roll_angle": Quantity("deg", "Roll that a slider allows about the rail"),
    "corner_radius": Quantity("mm", "Largest corner radius at a shoulder"),
    "rail_shoulder_height": Quantity("mm", "Shoulder height for the rail"),
    "block_shoulder_height": Quantity("mm", "Shoulder height for the block"),
    "ground_clearance": Quantity("mm", "Clearance under the block"),
    "end_cap_overhang": Quantity("mm", "How far the end caps may stand out of the block's side"),
    "support_depth": Quantity("mm", "Smallest size of a rail's side support"),
    "bolt_float": Quantity("mm", "Diameter within which a rail bolt can move"),
    "hole_chamfer": Quantity("mm", "Smallest 45° chamfer of the tapped holes under a rail"),
    "bolt_head_diameter": Quantity("mm", "Head diameter of the rail bolt"),
    "bolt_head_height": Quantity("mm", "Head height of the rail bolt"),
    "bolt_length": Quantity("mm", "Length of the rail bolt"),
    "usable_thread": Quantity("mm", "Usable thread length of the rail bolt"),
    "cap_diameter": Quantity("mm", "Diameter of the rail hole cap"),
    "cap_height": Quantity("mm", "Height of the rail hole cap"),
    "joint_hole_distance": Quantity("mm", "Rail end to the extra hole at a joint"),
    "joint_bolt_length": Quantity("mm", "Length of the extra bolt at a joint"),
    "roller_torque": Quantity("N·m", "Tightening torque of a roller's bolt"),
    "insertion_force": Quantity("N", "Force to insert a well-adjusted slider"),
    "preload_pad_length": Quantity("mm", "Length of the pad for external preload"),
    "roller_seat_offset": Quantity("mm", "Offset between concentric and eccentric roller seats"),
    "roller_seat_diameter": Quantity("mm", "Diameter of a roller's seat"),
    "roller_seat_tolerance": Quantity("mm", "Tolerance of a roller's seat"),
    "roller_seat_depth": Quantity("mm", "Depth of a roller's seat"),
    "roller_seat_radius": Quantity("mm", "Corner radius of a roller's seat"),
    # Options, lubrication and material
    "seal_length_change": Quantity("mm", "Change of block length with a seal option"),
    "seal_spacer_thickness": Quantity("mm", "Thickness of the spacer between double seals"),
    "grease_amount": Quantity("cm³", "Grease for one block"),
    "oil_rate": Quantity("cm³/h", "Oil feed for one block"),
    "relubrication_distance": Quantity("km", "Travel between lubrications"),
    "lubricant_temperature": Quantity("°C", "Temperature range of the lubricant"),
    "lubricant_viscosity": Quantity("mm²/s", "Kinematic viscosity of the lubricant at 40 °C"),
    "hardness": Quantity("HRC", "Surface hardness"),
    "max_shaft_length": Quantity("mm", "Longest shaft, by screw diameter and grade", "mm"),
}
