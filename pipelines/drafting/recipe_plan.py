"""All that a drafted recipe is written from."""

import re
from dataclasses import dataclass, field
from typing import Any

from ...calc.text.names import name_key
from .basis import ASSUMED, Basis, basis_in
from .knowledge import plain_heading
from .plan import TablePlan


@dataclass
class RecipePlan:
    """All that a recipe is written from. `stated` are values that its user vouches for."""

    vendor: str
    title: str
    tables: list[TablePlan]
    table_ids: list[str]
    basis: Basis = ASSUMED
    reads_directly: dict[str, str] = field(default_factory=dict)
    is_confirmed: bool = False
    is_on_rollers: bool = False
    is_equal_all_ways: bool = False
    has_return_inside: bool = False
    errata: list[dict[str, Any]] = field(default_factory=list)

    @property
    def used(self) -> list[TablePlan]:
        """The tables that are read."""
        return [t for t in self.tables if t.is_used and (t.partner is None or t.partner.is_used)]

    @property
    def needs_basis(self) -> bool:
        """Whether some dynamic rating's heading leaves its basis open."""
        return any(
            meaning.field == "c50_n" and not heading_basis(table, place)
            for table in self.used
            for place, meaning in table.meanings.items()
        )

    @property
    def name(self) -> str:
        """The catalog's name."""
        return catalog_name(self.vendor)


def catalog_name(vendor: str) -> str:
    """A name for a vendor's catalog.

    >>> catalog_name("Müller & Co"), catalog_name("3M")
    ('mullerco', 'catalog_3m')
    """
    letters = re.sub(r"[^a-z0-9]", "", name_key(vendor).lower())
    return (letters if letters[:1].isalpha() else f"catalog_{letters}")[:50]


def models_of(plan: RecipePlan, table: TablePlan) -> list[list[str]]:
    """Each row's models. Bare sizes get the type in their heading, or else the vendor's name."""
    layout = table.layout
    if layout.naming.model is not None:
        return layout.names
    heading = " ".join(layout.headings[layout.naming.size or 0])
    types = re.findall(r"\b(?!SIZE|TYPE|MODEL)[A-Z]{2,}\b", heading)
    listings = [each for each in plan.tables if each.partner is None]
    place = f"-{listings.index(table) + 1}" if len(listings) > 1 and not types else ""
    stem = types[0] if types else name_key(plan.vendor)[:12]
    return [[f"{stem}{size}{place}"] for size in layout.sizes]


def heading_basis(table: TablePlan, place: tuple[int, int]) -> int | None:
    """The rating basis that a column's own heading names."""
    return basis_in(plain_heading(table.layout.headings[place[0]][0]))
