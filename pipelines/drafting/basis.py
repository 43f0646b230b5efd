"""The distance at which a document rates its guides, from its text."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from ...schemas.words import data_file
from ..extract.table import FoundTable
from ..files.text import read_text
from ..files.workbook import is_pdf
from .knowledge import plain_heading

_ABOUT_WITHIN, _NOT_ABOUT_WITHIN = 250, 70


class Basis(NamedTuple):
    """50 or 100 km, and how it is known. `is_sure` is False for a guess."""

    km: int
    evidence: str
    page: int | None = None
    is_sure: bool = True


ASSUMED = Basis(50, "The text gives no basis. Is it 50 km, or 100?", is_sure=False)


def basis_in(heading: str) -> int | None:
    """The basis that a plain heading names."""
    patterns = data_file("columns")["basis"]
    return next((km for km in (50, 100) if re.search(patterns[str(km)], heading)), None)


def find_basis(texts: Sequence[tuple[int | None, str]]) -> Basis:
    """From texts with their pages. Where both distances are named, the first is only a guess."""
    patterns, found = data_file("columns")["basis"], []
    for page, text in texts:
        plain = plain_heading(text)
        for hit in re.finditer(f"({patterns['50']})|{patterns['100']}", plain):
            near, close = (
                plain[max(hit.start() - reach, 0) : hit.end() + reach]
                for reach in (_ABOUT_WITHIN, _NOT_ABOUT_WITHIN)
            )
            if re.search(patterns["about"], near) and not re.search(patterns["not_about"], close):
                found.append((50 if hit[1] else 100, page))
    if not found:
        return ASSUMED
    km, page = found[0]
    where = f"Page {page}" if page else "The text"
    if len({each for each, _ in found}) > 1:
        return Basis(km, f"{where} names {km} km first, but both occur.", page, is_sure=False)
    return Basis(km, f"{where} names {km} km beside the rating.", page)


def document_texts(
    document: Path, tables: Sequence[FoundTable]
) -> Iterator[tuple[int | None, str]]:
    """Every page of a PDF; or the text of any other document."""
    if is_pdf(document):
        import pypdfium2

        from ..extract.pdf.images import PDFIUM_LOCK

        with PDFIUM_LOCK, pypdfium2.PdfDocument(document) as pdf:
            pages = [page.get_textpage().get_text_bounded() for page in pdf]
        yield from enumerate(pages, start=1)
    elif document.suffix.lower() in (".txt", ".md"):
        yield None, read_text(document)
    else:
        yield None, " ".join(cell for table in tables for row in table.cells for cell in row)
