"""One published file, with what has been read from it so far."""

from functools import cached_property
from pathlib import Path

from ..calc.part import Part
from ..calc.text.names import name_key
from ..calc.text.resolve import Name
from ..schemas.errors import InputError
from .database import Database
from .naming import Naming
from .offers import OfferStore
from .parts import PartStore


class Snapshot:
    """The stores that lookups share."""

    def __init__(self, path: Path) -> None:
        self.database = Database(path)
        self.parts = PartStore(self.database)
        self.offers = OfferStore(self.database, self.parts)
        self.naming = Naming(self.database, self.parts, self.offers)
        self.spellings: dict[tuple[str, str], str] = {}

    @cached_property
    def vendors(self) -> dict[str, str]:
        """The vendors' names by their keys."""
        rows = self.database.rows("SELECT DISTINCT vendor FROM catalogs ORDER BY vendor")
        return {name_key(row["vendor"]): row["vendor"] for row in rows}

    def vendor(self, text: str | None) -> str | None:
        """A vendor's name as stored, however it was typed."""
        if text is not None and name_key(text) not in self.vendors:
            raise InputError(f"No vendor {text!r}. There are {', '.join(self.vendors.values())}.")
        return None if text is None else self.vendors[name_key(text)]

    def part(self, name: Name) -> Part:
        """The part of a name, with whatever that spelling leaves in doubt."""
        part = self.parts.get(name.kind, name.vendor, name.model)
        return part.doubting(name.unverified) if name.unverified else part
