"""Writing tables as CSV and XLSX, with text that stays text."""

import io
import re
from collections.abc import Sequence
from datetime import date, datetime, time, timedelta
from pathlib import Path
from typing import Any

from ...schemas.errors import InputError
from ...schemas.sheet import OutputSheet
from .csv_text import as_csv
from .replace import replacing

_NARROWEST, _WIDEST = 6, 48
_FILLS = {
    "#dff0e0": ("matched", "drop_in", "meets"),
    "#fdf1cf": ("ambiguous", "unverified", "rework", "depends"),
    "#fadfdc": ("unknown", "redesign", "lower"),
}
_TIME_FORMATS = {
    datetime: "yyyy-mm-dd hh:mm",
    date: "yyyy-mm-dd",
    time: "hh:mm:ss",
    timedelta: "[h]:mm:ss",
}


def check_target(path: Path, *, source: Path) -> None:
    """Refuse, before any work is done, a name that `write_sheets` must not write to."""
    if path.suffix.lower() not in (".csv", ".xlsx"):
        raise InputError(f"{path}: name the output .xlsx or .csv.")
    if path.exists() and source.exists() and path.samefile(source):
        raise InputError(f"{path}: that is the input, which is never overwritten.")


def write_sheets(path: Path, sheets: Sequence[OutputSheet]) -> None:
    """Write a workbook, or its sheets one under another as CSV, as the name's ending says."""
    if path.suffix.lower() == ".csv":
        # The byte-order mark makes Excel read the file as UTF-8.
        content = as_csv(row for sheet in sheets for row in sheet.rows).encode("utf-8-sig")
    else:
        content = as_xlsx(sheets)
    try:
        with replacing(path) as temporary:
            temporary.write_bytes(content)
    except OSError as error:
        raise InputError(f"{path}: cannot be written: {error.strerror}.") from error


def as_xlsx(sheets: Sequence[OutputSheet]) -> bytes:
    """A workbook with a frozen, filterable header."""
    import xlsxwriter

    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True, "nan_inf_to_errors": True}) as workbook:
        styles: dict[object, Any] = {
            kind: workbook.add_format({"num_format": written})
            for kind, written in _TIME_FORMATS.items()
        }
        styles["header"] = workbook.add_format({"bold": True, "bottom": 1, "bg_color": "#e8ecf0"})
        styles["lines"] = workbook.add_format({"text_wrap": True, "valign": "top"})
        for colour, words in _FILLS.items():
            styles |= dict.fromkeys(
                ((word,) for word in words), workbook.add_format({"bg_color": colour})
            )
        taken: set[str] = set()
        for number, sheet in enumerate(sheets, start=1):
            name = re.sub(r"[\[\]:*?/\\']", " ", sheet.name or "Parts")[:31].strip()
            name = name if name and name.lower() not in taken else f"{name[:24]} ({number})"
            taken.add(name.lower())
            _fill_sheet(workbook.add_worksheet(name), sheet, styles)
    return content.getvalue()


def _fill_sheet(worksheet: Any, sheet: OutputSheet, styles: dict[object, Any]) -> None:
    widths: dict[int, int] = {}
    for row, cells in enumerate(sheet.rows):
        for column, value in enumerate(cells):
            if isinstance(value, str):
                added = sheet.first_added is not None and column >= sheet.first_added
                style = (
                    styles["lines"] if "\n" in value else styles.get((value,)) if added else None
                )
                if value:  # write_string never makes a formula or a link
                    worksheet.write_string(
                        row, column, value, styles["header"] if row == sheet.header else style
                    )
            elif value is not None:
                worksheet.write(row, column, value, styles.get(type(value)))
            if row >= (sheet.header or 0):
                longest = max(map(len, str(value).split("\n")))
                widths[column] = max(widths.get(column, _NARROWEST), longest)
    for column, width in widths.items():
        worksheet.set_column(column, column, min(width + 2, _WIDEST))
    if sheet.header is not None and widths:
        worksheet.freeze_panes(sheet.header + 1, 0)
        worksheet.autofilter(sheet.header, 0, len(sheet.rows) - 1, max(widths))
