"""Is it strong enough? Ratings compared on one basis, in every direction."""

from dataclasses import dataclass
from typing import Literal

from ..part import Part
from .fit import applies

Strength = Literal["meets", "depends", "unknown", "lower"]
STRENGTH_ORDER: tuple[Strength, ...] = ("meets", "depends", "unknown", "lower")

STRENGTH_WORDS = {
    "meets": "at least as strong",
    "depends": "strong enough only for some loads",
    "unknown": "of unknown strength",
    "lower": "weaker",
}
ENOUGH_RATIO = 0.995  # forgives the rounding of unit conversions

# Each rating is the product of these fields. The first two decide `lower` and `unknown`.
RATING_FIELDS: dict[str, dict[str, tuple[str, ...]]] = {
    "guide_block": {
        "dynamic": ("c100_n",),
        "static": ("c0_n",),
        "roll_moment": ("m_roll_nm",),
        "pitch_moment": ("m_pitch_nm",),
        "yaw_moment": ("m_yaw_nm",),
        "reverse_dynamic": ("c100_n", "reverse_dynamic_factor"),
        "reverse_static": ("c0_n", "reverse_static_factor"),
        "lateral_dynamic": ("c100_n", "lateral_dynamic_factor"),
        "lateral_static": ("c0_n", "lateral_static_factor"),
    },
    "roller_slider": {
        "dynamic": ("c100_n",),
        "static": ("c0_radial_n",),
        "axial_static": ("c0_axial_n",),
        "mx_moment": ("mx_nm",),
        "my_moment": ("my_nm",),
        "mzd_moment": ("mzd_nm",),
        "mzs_moment": ("mzs_nm",),
    },
    "ball_nut": {"dynamic": ("ca_n",), "static": ("c0a_n",)},
    "screw_assembly": {"dynamic": ("ca_n",), "static": ("c0a_n",)},
    "end_support": {"dynamic": ("c_n",), "static": ("c0_n",), "allowed_axial": ("max_axial_n",)},
    "rail": {},
}
_MAIN_RATINGS = ("dynamic", "static")


@dataclass(frozen=True)
class Shortfall:
    """A rating of the candidate that is too low, as a share of the original's."""

    rating: str
    ratio: float


@dataclass(frozen=True)
class StrengthResult:
    """The verdict, every ratio that could be formed, and the ratings that had none."""

    strength: Strength
    ratios: dict[str, float]
    shortfalls: tuple[Shortfall, ...]
    not_compared: tuple[str, ...]


def ratings(part: Part) -> dict[str, float | None]:
    """Every rating of a part in N or N·m, dynamic ones at 100 km; None if unknown or suspect."""
    rated: dict[str, float | None] = part.memo.get("ratings") or {}
    if rated:
        return rated
    for rating, fields in RATING_FIELDS[part.kind].items():
        if part.kind == "end_support" and not applies(part, fields[0]):
            continue
        product: float | None = 1.0
        for field in fields:
            factor = part.trusted_number(field)
            product = None if product is None or factor is None else product * factor
        rated[rating] = product
    part.memo["ratings"] = rated
    return rated


def compare_strength(original: Part, candidate: Part) -> StrengthResult:
    """The candidate's ratings over the original's. A zero rating of the original asks nothing."""
    offered = ratings(candidate)
    ratios, not_compared = {}, []
    for rating, needed in ratings(original).items():
        has = offered.get(rating)
        if needed == 0:
            continue
        if needed is None or has is None:
            not_compared.append(rating)
        else:
            ratios[rating] = has / needed
    if original.kind == "end_support" and {"static", "allowed_axial"} & ratios.keys():
        # Makers print one or the other as the limit at rest.
        not_compared = [rating for rating in not_compared if rating == "dynamic"]
    short = [Shortfall(name, round(r, 4)) for name, r in ratios.items() if r < ENOUGH_RATIO]
    short.sort(key=lambda shortfall: shortfall.ratio)
    strength: Strength = "meets"
    if any(shortfall.rating in (*_MAIN_RATINGS, "allowed_axial") for shortfall in short):
        strength = "lower"
    elif not offered or any(rating in _MAIN_RATINGS for rating in not_compared):
        strength = "unknown"
    elif short or not_compared or takes_load_from_other_side(original, candidate):
        strength = "depends"
    return StrengthResult(strength, ratios, tuple(short), tuple(not_compared))


def takes_load_from_other_side(original: Part, candidate: Part) -> bool:
    """A side-mounted slider cannot be turned over, so its mirror image is weak the other way."""
    side_mounted = all(part.values.get("mount_face") == "side" for part in (original, candidate))
    return side_mounted and original["configuration"] != candidate["configuration"]
