"""Which parts go together: a block runs only on a rail of its own system."""

from collections.abc import Iterable

from ...schemas.column import Value
from ..part import Part
from .fit import KEY_SEPARATOR

System = tuple[Value, ...]


def rail_system(part: Part) -> System:
    """Equal for a maker's rails and whatever runs on them. Any other part is a system alone."""
    values = part.values
    if values.get("raceway"):
        return part.vendor, values["raceway"], values["size"]
    if part.kind in ("guide_block", "rail"):
        return part.vendor, values["family"], values["size"], values["rail_width_mm"]
    return part.vendor, part.model


def keys_offered(part: Part) -> list[str]:
    """The mounting keys of the parts that this one may replace."""
    others = str(part.values.get("other_mounting_keys") or "").split(KEY_SEPARATOR)
    return [str(key) for key in (part.values.get("mounting_key"), *others) if key]


def blocks_replaced(blocks: Iterable[Part], replacements: Iterable[Part]) -> int:
    """For how many of one rail's blocks another rail has a drop-in."""
    offered = {key for block in replacements for key in keys_offered(block)}
    return sum(block["mounting_key"] in offered for block in blocks)
