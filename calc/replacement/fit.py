"""Will it bolt on? The one statement of the mounting rules, for Python and SQL alike."""

from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from typing import Literal, NamedTuple

from ...schemas.column import Value
from ..part import Part

Fit = Literal["drop_in", "unverified", "rework", "redesign"]
FIT_ORDER: tuple[Fit, ...] = ("drop_in", "unverified", "rework", "redesign")
GUIDE_KINDS = ("guide_block", "roller_slider")
SCREW_KINDS = ("ball_nut", "screw_assembly")
# The kinds of part that can replace each other.
JOBS = (GUIDE_KINDS, SCREW_KINDS, ("rail",), ("end_support",))

# Sliders' mounted heights are held to ±0.15 mm, so a smaller step needs no new design.
_HEIGHT_TOLERANCE_MM = 0.15


@dataclass(frozen=True)
class MountingRule:
    """`basis` must be equal to avoid a redesign, and `details` too for a drop-in.

    `envelope` fields may be smaller on the candidate, but not larger. `where_stated` fields
    decide only if both documents give them.
    """

    basis: tuple[str, ...]
    details: tuple[str, ...]
    envelope: tuple[str, ...] = ()
    where_stated: tuple[str, ...] = ()

    @cached_property
    def fields(self) -> tuple[str, ...]:
        """Every field that can decide."""
        return self.basis + self.details + self.envelope + self.where_stated


RAIL_HOLE_FIELDS = ("rail_pitch_mm", "rail_bolt", "rail_hole_across_mm", "rail_style")
KEY_SEPARATOR = ";"
# A part with NULL in one of these has no such feature.
_EXTRAS = ("second_hole_along_mm", "hole_middle_mm", "rail_hole_across_mm", "mount_face", "hand")
_SCREW = ("diameter_mm", "lead_mm")
RULES = {
    "guide_block": MountingRule(
        ("height_mm", "rail_width_mm", "mount_face"),
        (
            "side_offset_mm",
            "hole_count",
            "hole_across_mm",
            "hole_along_mm",
            "hole_middle_mm",
            "mount_bolt",
            "mount_style",
            *RAIL_HOLE_FIELDS,
        ),
    ),
    "roller_slider": MountingRule(
        ("guidance", "size", "mount_face", "height_mm"),
        (
            "width_mm",
            "reach_mm",
            "hole_count",
            "hole_along_mm",
            "second_hole_along_mm",
            "mount_bolt",
            "rail_pitch_mm",
            "rail_bolt",
        ),
    ),
    "rail": MountingRule(("rail_width_mm", "raceway"), RAIL_HOLE_FIELDS),
    "end_support": MountingRule(
        ("side", "housing", "bore_mm"),
        (
            "axis_height_mm",
            "hole_count",
            "hole_across_mm",
            "hole_along_mm",
            "body_diameter_mm",
            "bolt_circle_mm",
            "mount_bolt",
        ),
    ),
    "ball_nut": MountingRule(
        (*_SCREW, "hand"),
        (
            "mounting",
            "body_diameter_mm",
            "bolt_circle_mm",
            "mount_bolt",
            "nose_thread",
            "nose_pitch_mm",
            "width_mm",
            "axis_height_mm",
            "hole_along_mm",
            "hole_across_mm",
        ),
        ("flange_diameter_mm", "tube_height_mm", "tube_width_mm"),
        ("flange_hole_count", "flange_hole_angles", "flange_width_mm"),
    ),
    "screw_assembly": MountingRule(_SCREW, ("length_mm", "thread_length_mm", "shoulder_length_mm")),
}
_MOUNTINGS_WITH = {
    **dict.fromkeys(RULES["ball_nut"].where_stated, ("flange",)),
    "body_diameter_mm": ("flange", "threaded", "cylindrical"),
    "flange_diameter_mm": ("flange",),
    "bolt_circle_mm": ("flange",),
    "mount_bolt": ("flange", "square"),
    "nose_thread": ("threaded",),
    "nose_pitch_mm": ("threaded",),
    "width_mm": ("square",),
    "axis_height_mm": ("square",),
    "hole_along_mm": ("square",),
    "hole_across_mm": ("square",),
}
_HOUSING_WITH = {
    **dict.fromkeys(("axis_height_mm", "hole_across_mm", "hole_along_mm"), "block"),
    **dict.fromkeys(("body_diameter_mm", "bolt_circle_mm"), "flange"),
}
MAY_SHRINK = (*RULES["ball_nut"].envelope, "flange_width_mm")


@dataclass(frozen=True)
class Difference:
    """A deciding dimension that is not the same. None means the part has no such feature."""

    field: str
    original: Value
    candidate: Value


class FitResult(NamedTuple):
    """The verdict, what differs, and the deciding fields that could not be compared."""

    fit: Fit
    differences: tuple[Difference, ...]
    unverified: tuple[str, ...]
    mounted: Part  # the candidate as it would be bolted on


def applies(part: Part, field: str) -> bool:
    """False where a part of this build has no such feature, so that NULL is not "unknown"."""
    if field in _EXTRAS and (part.kind, field) != ("roller_slider", "mount_face"):
        return part.values.get(field) is not None or field in part.suspect
    if part.kind == "guide_block" and field in ("hole_along_mm", "hole_across_mm"):
        in_line = part.values.get("hole_across_mm") is None and part.values.get("hole_along_mm")
        lacking = "hole_across_mm" if in_line else "hole_along_mm"
        return field != lacking or part.trusted("hole_count") != 2
    if part.kind == "rail" and field == "raceway":
        return part.values.get(field) is not None
    if part.kind == "end_support":
        if field == "hole_along_mm" and part.trusted("hole_count") == 2:
            return False
        if field == "max_axial_n":
            return part.trusted("side") != "supported"
        return field not in _HOUSING_WITH or part.trusted("housing") in (None, _HOUSING_WITH[field])
    if part.kind == "ball_nut" and field.startswith("tube_"):
        within_square_body = field == "tube_width_mm" and part.trusted("mounting") == "square"
        return part.trusted("ball_return") != "inside" and not within_square_body
    if part.kind == "ball_nut" and field in _MOUNTINGS_WITH:
        return part.trusted("mounting") in (None, *_MOUNTINGS_WITH[field])
    return True


def deciding_fields(part: Part) -> tuple[str, ...]:
    """The fields that decide where this part bolts on."""
    rule = RULES[part.kind]
    return tuple(f for f in rule.basis + rule.details + rule.envelope if applies(part, f))


def ways_to_mount(part: Part) -> list[Part]:
    """The part as listed, then with its middle holes left empty, then each bolted from below."""
    ways = [part]
    if part.kind != "guide_block":
        return ways
    holes = part.trusted_number("hole_count") or 0
    if holes == 9:
        ways.append(part.with_values(hole_count=6))
    if holes > 4:
        ways.append(part.with_values(hole_count=4, hole_middle_mm=None))
    if bolt := part.trusted("through_bolt"):
        ways += [way.with_values(mount_style="through", mount_bolt=bolt) for way in ways]
    return ways


def mounting_keys(part: Part) -> list[str]:
    """The key of each way to mount the part, its own first; none if that one is in doubt."""
    keys = [mounting_key(way) for way in ways_to_mount(part)]
    return [key for key in keys if key] if keys[0] else []


def mounting_key(part: Part) -> str | None:
    """Text that is equal for parts that mount alike; None if a deciding value is in doubt."""
    if part.kind not in RULES:
        return None
    values = {field: part.trusted(field) for field in deciding_fields(part)}
    if None in values.values():
        return None
    envelope = RULES[part.kind].envelope
    return " ".join(
        f"{field}={value}" if isinstance(value, str) else f"{field}={value:.12g}"
        for field, value in values.items()
        if field not in envelope
    )


def does_same_job(original: Part, candidate: Part) -> bool:
    """Guides replace guides, screws replace screws, and so on."""
    return candidate.kind in kinds_of_job(original.kind)


@cache
def kinds_of_job(kind: str) -> tuple[str, ...]:
    """The kinds that can replace one of this kind."""
    return next((job for job in JOBS if kind in job), ())


def compare_fit(original: Part, candidate: Part) -> FitResult:
    """How the candidate mounts in the original's place."""
    if original.kind != candidate.kind:
        return _across_kinds(original, candidate)
    mounting, ways = _mountings(original)[0], _mountings(candidate)
    way, verdict = _best_way(original.kind, mounting, ways)
    return FitResult(*verdict, ways_to_mount(candidate)[way] if way else candidate)


def _mountings(part: Part) -> tuple["_Mounting", ...]:
    """Each way to mount a part. Parts that mount alike share these, and so their verdicts."""
    if "mountings" not in part.memo:
        part.memo["mountings"] = tuple(
            _mounting(*((applies(way, f), way.trusted(f)) for f in RULES[part.kind].fields))
            for way in ways_to_mount(part)
        )
    mountings: tuple[_Mounting, ...] = part.memo["mountings"]
    return mountings


class _Mounting:
    """For each field of a rule: whether the part has the feature, and its value if it is sure."""

    def __init__(self, *features: tuple[bool, Value]) -> None:
        self.features = features


_mounting = cache(_Mounting)
_Verdict = tuple[Fit, tuple[Difference, ...], tuple[str, ...]]


@lru_cache(maxsize=200_000)
def _best_way(kind: str, original: _Mounting, ways: tuple[_Mounting, ...]) -> tuple[int, _Verdict]:
    verdicts = enumerate(_judge(kind, original, way) for way in ways)
    return min(verdicts, key=lambda item: (FIT_ORDER.index(item[1][0]), len(item[1][1])))


def _judge(kind: str, original: _Mounting, candidate: _Mounting) -> _Verdict:
    rule = RULES[kind]
    differences, unverified = [], []
    pairs = zip(rule.fields, original.features, candidate.features, strict=True)
    for field, (had, old), (has, new) in pairs:
        if (had, old) == (has, new) and (old is not None or not has):
            continue
        if not has and (field in rule.envelope or not had):
            continue
        if field in rule.where_stated and None in (old, new):
            continue
        if (had and old is None) or (has and new is None):
            unverified.append(field)
        elif _differs(old if had else None, new if has else None, field in MAY_SHRINK):
            differences.append(Difference(field, old, new))
    fit: Fit = "unverified" if unverified else "drop_in"
    if differences:
        basic = any(d.field in rule.basis and not _within_tolerance(kind, d) for d in differences)
        fit = "redesign" if basic else "rework"
    return fit, tuple(differences), tuple(unverified)


def _differs(old: Value, new: Value, may_shrink: bool) -> bool:
    if may_shrink and isinstance(old, int | float) and isinstance(new, int | float):
        return new > old
    return old != new


def _within_tolerance(kind: str, difference: Difference) -> bool:
    if kind != "roller_slider" or difference.field != "height_mm":
        return False
    return abs(float(difference.original or 0) - float(difference.candidate or 0)) <= (
        _HEIGHT_TOLERANCE_MM
    )


def _across_kinds(original: Part, candidate: Part) -> FitResult:
    """A loose nut and a finished screw of one size are a rework; two kinds of guide never are."""
    screws = original.kind in SCREW_KINDS
    differences = [Difference("kind", original.kind, candidate.kind)]
    unverified = []
    for field in _SCREW if screws else ("height_mm",):
        old, new = original.trusted(field), candidate.trusted(field)
        if old is None or new is None:
            unverified.append(field)
        elif old != new:
            differences.append(Difference(field, old, new))
    fit: Fit = "rework" if screws and len(differences) == 1 else "redesign"
    return FitResult(fit, tuple(differences), tuple(unverified), candidate)
