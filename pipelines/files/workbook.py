"""XLSX, XLS and ODS workbooks, and the choice between them and delimited text."""

import io
import re
import zipfile
from pathlib import Path

from ...schemas.errors import InputError
from ...schemas.sheet import Original, Sheet
from .delimited import read_delimited
from .limits import MAX_UNPACKED_BYTES, MAX_WORKBOOK_BYTES, MEGABYTE, check_shape, read_bytes

_ZIP, _OLE, _PDF = b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"%PDF"
_FILLED_XLSX_CELL = re.compile(rb'<(?:\w+:)?c [^>]*?\br="([A-Z]{1,3})(\d+)"[^>]*(?<!/)>')
_ODS_TOKEN = re.compile(rb"<table:(table|table-row|table-cell|covered-table-cell)[ >/]([^>]*)")


def read_sheets(path: Path, encoding: str | None = None) -> list[Sheet]:
    """Every sheet of a workbook, or a text file as one sheet. The content decides, not the name."""
    content = read_bytes(path, MAX_WORKBOOK_BYTES)
    if content.startswith(_PDF):
        raise InputError(f"{path}: this is a PDF. `motioncat extract` can cut its tables out.")
    if content.lstrip()[:5].lower() in (b"<html", b"<!doc", b"<?xml", b"<tabl"):
        raise InputError(
            f"{path}: this is HTML or XML. Open it in a spreadsheet and save it as XLSX."
        )
    if not content.startswith((_ZIP, _OLE)):
        return [read_delimited(path, encoding)]
    return _read_workbook(path, content)


def _read_workbook(path: Path, content: bytes) -> list[Sheet]:
    import python_calamine as calamine

    try:
        if content.startswith(_ZIP):
            _check_unpacked(path, content)
        workbook = calamine.CalamineWorkbook.from_filelike(io.BytesIO(content))
        sheets = []
        for about in workbook.sheets_metadata:
            if about.typ == calamine.SheetTypeEnum.WorkSheet:
                sheet = workbook.get_sheet_by_name(about.name)
                last_row, last_column = sheet.end or (0, 0)
                check_shape(f"{path}, sheet {about.name}", last_row + 1, last_column + 1)
                cells = sheet.to_python(skip_empty_area=False) if sheet.end else []
                rows = [list(map(_as_text, row)) for row in cells]
                hidden = about.visible != calamine.SheetVisibleEnum.Visible
                sheets.append(Sheet(about.name, rows, list(range(1, len(rows) + 1)), cells, hidden))
    except calamine.PasswordError as error:
        raise InputError(
            f"{path}: the workbook has a password. Save a copy without one."
        ) from error
    except (KeyboardInterrupt, InputError):
        raise
    except BaseException as error:  # calamine's panics on damaged files are not Exceptions
        locked = "EncryptedPackage".encode("utf-16-le") in content
        cause = "it has a password" if locked else f"it is damaged, or not a workbook ({error})"
        raise InputError(f"{path}: cannot be read: {cause}.") from error
    return sheets


def _as_text(value: Original) -> str:
    return f"{value:.15g}" if isinstance(value, float) else str(value)


def _check_unpacked(path: Path, content: bytes) -> None:
    """Refuse before calamine allocates: it fills the whole rectangle up to the farthest cell."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_BYTES:
            limit = MAX_UNPACKED_BYTES // MEGABYTE
            raise InputError(f"{path}: unpacks to more than the limit of {limit} MB.")
        for entry in archive.infolist():
            with archive.open(entry) as member:
                xml = member.read(entry.file_size) if entry.filename.endswith(".xml") else b""
            if entry.filename == "content.xml":
                _check_ods_extent(path, xml)
            elif "worksheets/" in entry.filename:
                _check_xlsx_extent(path, xml)


def _check_xlsx_extent(path: Path, xml: bytes) -> None:
    rows, letters = 0, b""
    for cell in _FILLED_XLSX_CELL.finditer(xml):
        rows = max(rows, int(cell[2][:9]))
        if (len(cell[1]), cell[1]) > (len(letters), letters):
            letters = cell[1]
    columns = sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters)))
    check_shape(str(path), rows, columns)


def _check_ods_extent(path: Path, xml: bytes) -> None:
    rows = columns = widest = 0
    for token in _ODS_TOKEN.finditer(xml):
        repeated = re.search(rb'-repeated="(\d{1,12})"', token[2])
        step = int(repeated[1]) if repeated else 1
        if token[1] == b"table":
            rows = widest = 0
        elif token[1] == b"table-row":
            rows, columns = rows + step, 0
        else:
            columns += step
            if b"value-type" in token[2]:
                widest = max(widest, columns)
                check_shape(str(path), rows, widest)
