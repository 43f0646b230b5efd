"""The bill of materials: upload, review, settle and download."""

import tempfile
from itertools import islice
from pathlib import Path
from typing import Annotated, Any

from fastapi import APIRouter, File, Form, Request, UploadFile
from fastapi.responses import RedirectResponse, Response

from ... import InputError
from ...queries.parts_list.sheets import row_list
from .context import PAGE_SIZE, Filled, OpenCatalog, PageNumber, download, link, page, uploads_of

router = APIRouter(prefix="/bom")


@router.get("")
def form(request: Request) -> Response:
    """The upload form."""
    return page(request, "bom_upload")


@router.post("")
def upload(
    request: Request,
    file: Annotated[UploadFile | str | None, File()] = None,
    text: Annotated[str, Form()] = "",
    to: Annotated[str, Form()] = "",
) -> Response:
    """Keep the list, whether a file or pasted, and go to its review."""
    uploads = uploads_of(request)
    if file and not isinstance(file, str) and file.filename:
        token = uploads.add(file)
    elif text.strip():
        token = uploads.keep("pasted list.txt", text.encode())
    else:
        return page(request, "bom_upload", error="Choose a file, or paste a list.")
    return RedirectResponse(link("/bom", [token], to=to), 303)


def _choices(given: dict[str, str]) -> dict[str, Any]:
    by_text = {
        name: {key.removeprefix(prefix): v for key, v in given.items() if key.startswith(prefix)}
        for name, prefix in (("settled", "settle."), ("chosen", "choose."))
    }
    return {key: given.get(key) for key in ("to", "column", "sheet")} | by_text


@router.get("/{token}")
def review(
    request: Request, catalog: OpenCatalog, given: Filled, token: str, number: PageNumber = 1
) -> Response:
    """The order, what is open, and every line's verdict, with the choices that change them."""
    choices = _choices(given)
    try:
        with uploads_of(request).opened(token) as path:
            checked = catalog.bom(path, **choices)
            settled = choices.pop("settled")
            unsettled = catalog.bom(path, **choices) if settled else checked
    except InputError as error:
        return page(request, "bom_upload", error=str(error))
    ambiguous = {line.named: line for line in unsettled.lines if line.status == "ambiguous"}
    changeable = {line.named: line for line in checked.lines if line.alternatives}
    return page(
        request,
        "bom",
        name=path.name,
        bom=checked,
        ambiguous=dict(islice(ambiguous.items(), PAGE_SIZE)),
        changeable=dict(islice(changeable.items(), PAGE_SIZE)),
        number=number,
        row_list=row_list,
    )


@router.get("/{token}/workbook")
def workbook(request: Request, catalog: OpenCatalog, given: Filled, token: str) -> Response:
    """The list with its verdicts."""
    with uploads_of(request).opened(token) as path, tempfile.TemporaryDirectory() as folder:
        out = Path(folder) / f"{path.stem}-checked.xlsx"
        catalog.bom(path, out=out, **_choices(given))
        return download(out)
