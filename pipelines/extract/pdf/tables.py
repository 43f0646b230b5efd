"""Every table of a PDF file."""

import io
import logging
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import pdfplumber
from pdfminer.pdfdocument import PDFEncryptionError

from ....schemas.errors import InputError
from ....schemas.manifest import TablePlace
from ...files.limits import MAX_PAGES, MAX_PDF_BYTES, read_bytes
from ..table import FoundTable
from .grid import Grid, continues, side_by_side, unstacked
from .page import UNMAPPED_LETTER, Page, read_page
from .ruled import ruled_grids
from .unruled import unruled_grids
from .words import UNKNOWN_LETTER, joined, lines_of, text_of

# Shared rules; then a box around each cell, with gaps between; then shaded cells.
_RULED_PASSES = ((2.5, False), (4.5, False), (2.5, True))


def pdf_tables(
    path: Path, pages: Sequence[int], report: Callable[[str], None]
) -> Iterator[FoundTable]:
    """The tables of the given pages, or of all. Each is named by its page and its place on it."""
    grids: list[Grid] = []
    for page in _read_pages(path, pages, report):
        for grid in _page_grids(page):
            half = next(
                (
                    i
                    for i, left in enumerate(grids[-10:], max(len(grids) - 10, 0))
                    if continues(left, grid)
                ),
                None,
            )
            if half is None:
                grids.append(grid)
            else:
                grids[half] = side_by_side(grids[half], grid)
    on_page: Counter[int] = Counter()
    for grid in map(unstacked, grids):
        on_page[grid.page] += 1
        table = _as_found(grid, f"p{grid.page:03d}-{on_page[grid.page]}")
        if unknown := sum(cell.count(UNKNOWN_LETTER) for row in table.cells for cell in row):
            report(
                f"Table {table.id}: its font gives no text for {unknown} of its signs. They are "
                f"written as {UNKNOWN_LETTER}; look them up on the page."
            )
        yield table


def pdf_lines(path: Path) -> list[str]:
    """The text of every page, line by line."""
    pages = _read_pages(path, (), lambda _: None)
    return [text_of(line) for page in pages for line in lines_of(page.words)]


def _page_grids(page: Page) -> list[Grid]:
    """The surest way of finding tables goes first; the next sees only the words left over."""
    grids: list[Grid] = []
    for snap_pt, by_shading in _RULED_PASSES:
        grids += ruled_grids(page, snap_pt, by_shading=by_shading)
        taken = {
            id(letter) for grid in grids for word in grid.words for letter in word.letters or [word]
        }
        page = replace(
            page, words=[w for w in page.words if id((w.letters or [w])[0]) not in taken]
        )
    return sorted((*grids, *unruled_grids(page)), key=lambda grid: grid.tops[0])


def _as_found(grid: Grid, table_id: str) -> FoundTable:
    cells = [[" ".join(text.split()) for text in row] for row in grid.texts()]
    own_columns = grid.continued[0] - 1 if grid.continued else None
    extent = joined([word for row in grid.rows for cell in row[:own_columns] for word in cell])
    place = TablePlace(
        rows=len(cells),
        columns=len(cells[0]),
        page=grid.page,
        box_pt=(round(extent.x0), round(extent.top), round(extent.x1), round(extent.bottom)),
        row_tops_pt=tuple(round(top) for top in grid.tops),
        facing_from_column=grid.continued[0] if grid.continued else None,
    )
    return FoundTable(table_id, cells, place)


def _read_pages(path: Path, wanted: Sequence[int], report: Callable[[str], None]) -> Iterator[Page]:
    content = read_bytes(path, MAX_PDF_BYTES)
    logging.getLogger("pdfminer").setLevel(
        logging.CRITICAL
    )  # its complaints about fonts help nobody
    letters = unmapped = 0
    has_images = False
    try:
        with pdfplumber.open(io.BytesIO(content)) as pdf:
            numbers = _page_numbers(path, wanted, len(pdf.pages))
            for done, number in enumerate(numbers, start=1):
                source: Any = pdf.pages[number - 1]
                report(f"Page {number} ({done} of {len(numbers)})")
                page = read_page(source)
                letters += len(source.chars)
                unmapped += sum(char["text"].startswith(UNMAPPED_LETTER) for char in source.chars)
                has_images = has_images or bool(source.images)
                source.close()
                yield page
    except InputError:
        raise
    except Exception as error:  # pdfminer meets a damaged file with errors of every kind
        cause = error.args[0] if error.args and isinstance(error.args[0], Exception) else error
        if isinstance(cause, PDFEncryptionError):
            raise InputError(
                f"{path}: the PDF is encrypted. Save a copy without its password."
            ) from error
        raise InputError(
            f"{path}: the PDF is broken, or is no PDF ({cause or type(cause).__name__})."
        ) from error
    if not letters and has_images:
        raise InputError(
            f"{path}: the pages are scanned images, with no text. Run OCR on them first."
        )
    if unmapped > letters / 2:
        raise InputError(
            f"{path}: its fonts do not say which letters they draw. Run OCR on it first."
        )


def _page_numbers(path: Path, wanted: Sequence[int], count: int) -> list[int]:
    numbers = sorted(set(wanted)) or list(range(1, count + 1))
    if not count:
        raise InputError(f"{path}: the PDF is broken: it has no pages.")
    if numbers[-1] > count:
        raise InputError(f"{path}: has {count} pages, so there is no page {numbers[-1]}.")
    if len(numbers) > MAX_PAGES:
        raise InputError(
            f"{path}: more than the limit of {MAX_PAGES:,} pages. Choose some with --pages."
        )
    return numbers
