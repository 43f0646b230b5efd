"""The bill of materials: upload, review, settle and download."""

import tempfile
from pathlib import Path
from typing import Annotated, Any
from urllib.parse import quote

from fastapi import APIRouter, Form, Request, UploadFile
from fastapi.responses import RedirectResponse, Response

from ... import InputError
from .context import Filled, OpenCatalog, link, page
from .list_pages import PageNumber

router = APIRouter(prefix="/bom")
_SETTLED = "settle."
_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


@router.get("")
def form(request: Request) -> Response:
    """The upload form."""
    return page(request, "bom_upload")


@router.post("")
def upload(request: Request, file: UploadFile, to: Annotated[str, Form()] = "") -> Response:
    """Keep the list, and go to its review."""
    return RedirectResponse(link("/bom", [request.app.state.uploads.add(file)], to=to), 303)


def _choices(given: dict[str, str]) -> dict[str, Any]:
    settled = {k.removeprefix(_SETTLED): v for k, v in given.items() if k.startswith(_SETTLED)}
    return {key: given.get(key) for key in ("to", "column", "sheet")} | {"settled": settled}


@router.get("/{token}")
def review(
    request: Request, catalog: OpenCatalog, given: Filled, token: str, number: PageNumber = 1
) -> Response:
    """Every line's verdict, with a choice for each text that could mean several parts."""
    choices = _choices(given)
    try:
        with request.app.state.uploads.opened(token) as path:
            checked = catalog.bom(path, **choices)
            settled = choices.pop("settled")
            unsettled = catalog.bom(path, **choices) if settled else checked
    except InputError as error:
        return page(request, "bom_upload", status=400, error=str(error))
    ambiguous = {line.named: line for line in unsettled.lines if line.status == "ambiguous"}
    return page(request, "bom", name=path.name, bom=checked, ambiguous=ambiguous, number=number)


@router.get("/{token}/workbook")
def workbook(request: Request, catalog: OpenCatalog, given: Filled, token: str) -> Response:
    """The list with its verdicts."""
    with request.app.state.uploads.opened(token) as path, tempfile.TemporaryDirectory() as folder:
        out = Path(folder) / f"{path.stem}-checked.xlsx"
        catalog.bom(path, out=out, **_choices(given))
        disposition = f"attachment; filename*=UTF-8''{quote(out.name)}"
        return Response(out.read_bytes(), 200, {"Content-Disposition": disposition}, _XLSX)
