"""What python-calamine leaves out of an XLSX file: error cells, number formats and links."""

import posixpath
import re
import zipfile
from collections.abc import Iterator
from typing import NamedTuple
from xml.etree.ElementTree import Element, iterparse

from ...schemas.sheet import CellDetail, Place, column_number

# The built-in formats of ECMA-376, by their numbers. calamine already reads dates as dates.
_BUILT_IN_FORMATS = {
    "1": "0",
    "2": "0.00",
    "3": "#,##0",
    "4": "#,##0.00",
    "9": "0%",
    "10": "0.00%",
    "11": "0.00E+00",
    "12": "# ?/?",
    "13": "# ??/??",
    "37": "#,##0 ;(#,##0)",
    "38": "#,##0 ;[Red](#,##0)",
    "39": "#,##0.00;(#,##0.00)",
    "40": "#,##0.00;[Red](#,##0.00)",
    "48": "##0.0E+0",
    "49": "@",
}
_FILLED_CELL = re.compile(rb'<(?:\w+:)?c [^>]*?\br="([A-Z]{1,3})(\d+)"[^>]*(?<!/)>')
_WORKBOOK = "xl/workbook.xml"


class SheetDetails(NamedTuple):
    """The text of each error cell, and what other cells have besides their values."""

    errors: dict[Place, str]
    details: dict[Place, CellDetail]


class XlsxParts:
    """The XML parts of one workbook."""

    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        targets = self._targets(_WORKBOOK)
        self._members = {
            sheet.get("name"): _member(targets.get(_relation_id(sheet), ""))
            for sheet in self._elements(_WORKBOOK, "sheet")
        }
        own = {
            each.get("numFmtId"): each.get("formatCode")
            for each in self._elements("xl/styles.xml", "numFmt")
        }
        self._formats = [
            own.get(number := style.get("numFmtId", "0")) or _BUILT_IN_FORMATS.get(number)
            for styles in self._elements("xl/styles.xml", "cellXfs")
            for style in styles
        ]

    def extent(self, sheet: str) -> tuple[int, int]:
        """The rows and columns up to the farthest cell, all of which calamine would allocate."""
        member = self._members.get(sheet, "")
        xml = self._archive.read(member) if member in self._archive.NameToInfo else b""
        cells = _FILLED_CELL.findall(xml)
        letters = max((cell[0] for cell in cells), key=lambda text: (len(text), text), default=b"")
        return max((int(row[:9]) for _, row in cells), default=0), column_number(letters.decode())

    def details(self, sheet: str) -> SheetDetails:
        """Everything of one sheet that calamine does not give."""
        found, member = SheetDetails({}, {}), self._members.get(sheet, "")
        targets = self._targets(member)
        for element in self._elements(member, "c", "hyperlink"):
            if link := targets.get(_relation_id(element)):
                if place := _place(element.get("ref")):
                    detail = found.details.get(place, CellDetail())
                    found.details[place] = detail._replace(link=link)
            elif len(element) and (place := _place(element.get("r"))):
                self._read_cell(element, place, found)
            element.clear()
        return found

    def _read_cell(self, cell: Element, place: Place, found: SheetDetails) -> None:
        texts = {_name(child.tag): child.text for child in cell}
        if cell.get("t") == "e" and (error := texts.get("v")):
            found.errors[place] = error
        style = int(cell.get("s", 0))
        number_format = self._formats[style] if style < len(self._formats) else None
        formula = None if texts.get("v") or cell.get("t") == "str" else texts.get("f")
        if formula or number_format not in (None, "General"):
            found.details[place] = CellDetail(number_format, formula)

    def _targets(self, member: str) -> dict[str, str]:
        folder, name = posixpath.split(member)
        relations = self._elements(f"{folder}/_rels/{name}.rels", "Relationship")
        return {each.get("Id", ""): each.get("Target", "") for each in relations}

    def _elements(self, member: str, *names: str) -> Iterator[Element]:
        if member in self._archive.NameToInfo:
            with self._archive.open(member) as file:
                yield from (each for _, each in iterparse(file) if _name(each.tag) in names)


def _name(tag: str) -> str:
    return tag.rpartition("}")[2]


def _relation_id(element: Element) -> str:
    return next((value for key, value in element.items() if key.endswith("}id")), "none")


def _member(target: str) -> str:
    return posixpath.normpath(posixpath.join("/xl", target)).lstrip("/")


def _place(reference: str | None) -> Place | None:
    found = re.match(r"([A-Z]{1,3})(\d{1,7})", reference or "")
    return (int(found[2]) - 1, column_number(found[1]) - 1) if found else None
