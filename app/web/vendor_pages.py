"""Adding a vendor: from a document to a published catalog, or one part typed in."""

import re
from collections.abc import Mapping
from itertools import islice
from pathlib import Path
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Depends, File, Form, HTTPException, Request, UploadFile
from fastapi.responses import RedirectResponse, Response

from ... import Catalog, InputError, Part, check_source
from ...pipelines.drafting.draft import NO_PARTS, read_document
from ...pipelines.drafting.plan import TablePlan
from ...pipelines.drafting.recipe_plan import models_of
from ...pipelines.drafting.typed import TYPED_FIELDS, typed_name, write_typed
from ...pipelines.extract.document import page_numbers
from ...pipelines.extract.pdf.images import page_image
from ...schemas.relations import RECIPE_RELATIONS
from ...schemas.sheet import column_letters
from . import drafts
from .context import PAGE_SIZE, OpenCatalog, PageNumber, link, page, uploads_of
from .drafts import Publishing, Work
from .drawing import View, draw

_KEPT = 20
# As "/tmp/…/typed.d/parts.csv, table t001, row 2, column 3: ", which says nothing to a typist.
_STAGED_PLACE = re.compile(r"^.*typed\.d[^:]*: ", re.MULTILINE)
Text = Annotated[str, Form()]


def _may_change(request: Request) -> None:
    if not request.app.state.may_change:
        raise HTTPException(403, "This server is shared, so nothing can be added to it here.")


async def _form(request: Request) -> dict[str, str]:
    form = await request.form(max_fields=20_000)
    return {key: value for key, value in form.items() if isinstance(value, str)}


def _work(request: Request, token: str) -> Work:
    with uploads_of(request).opened(token):
        works: dict[str, Work] = request.app.state.drafts
    if token not in works:
        raise HTTPException(404, "This draft is no longer kept. Upload the document again.")
    return works[token]


router = APIRouter(prefix="/add", dependencies=[Depends(_may_change)])
Posted = Annotated[dict[str, str], Depends(_form)]
OpenWork = Annotated[Work, Depends(_work)]


def _vendor(catalog: Catalog, typed: str) -> str:
    """The maker's name, as the catalog spells it if it has it."""
    if not (name := " ".join(typed.split())):
        raise InputError("Give the maker's name.")
    return next((known for known in catalog.vendors() if known.lower() == name.lower()), name)


@router.get("")
def form(request: Request) -> Response:
    """The upload form."""
    return page(request, "add", sent={})


@router.post("")
def upload(
    request: Request,
    catalog: OpenCatalog,
    file: Annotated[UploadFile | str | None, File()] = None,
    text: Text = "",
    vendor: Text = "",
    pages: Text = "",
) -> Response:
    """Read the document, and go to its draft."""
    uploads = uploads_of(request)
    try:
        if file and not isinstance(file, str) and file.filename:
            token = uploads.add(file)
        elif text.strip():
            token = uploads.keep("pasted.txt" if "\t" in text else "pasted.csv", text.encode())
        else:
            raise InputError("Choose a file, or paste a table.")
        with uploads.opened(token) as path:
            numbers = page_numbers(pages.strip() or None)
            drafted = read_document(path, _vendor(catalog, vendor), numbers, lambda _: None)
            if not drafted.plan.tables:
                raise InputError(f"{path}: {NO_PARTS}")
    except InputError as error:
        sent = {"text": text, "vendor": vendor, "pages": pages}
        return page(request, "add", error=str(error), sent=sent)
    works = request.app.state.drafts
    works[token] = Work(drafted, path.parent / "draft.d")
    works[token].refresh()
    for old in list(works)[:-_KEPT]:
        del works[old]
    return RedirectResponse(link("/add/draft", [token]), 303)


def _marked_views(work: Work, table: TablePlan) -> tuple[Part | None, list[View]]:
    """The table's first part, drawn with the column that each dimension is read from."""
    plan = work.drafted.plan
    listing = table.partner or table
    names = {name for names in models_of(plan, listing) for name in names}
    part = next((p for p in work.preview.parts if p.model in names), None) if work.preview else None
    marks = {m.field: column_letters(column + 1) for (column, _), m in table.meanings.items()}
    views = draw(part) if part else []
    for view in views:
        view.rulers[:] = [
            ruler._replace(text=f"[{marks[ruler.field]}] {ruler.text}")
            if ruler.field in marks
            else ruler
            for ruler in view.rulers
        ]
    return part, views


def _review(
    request: Request, catalog: Catalog, token: str, work: Work, number: int = 1, error: str = ""
) -> Response:
    parts = work.preview.parts if work.preview else []
    shown = islice(parts, (number - 1) * PAGE_SIZE, number * PAGE_SIZE)
    return page(
        request,
        "add_draft",
        status=400 if error else 200,
        error=error or work.problem,
        own=link("/add/draft", [token]),
        plan=work.drafted.plan,
        preview=work.preview,
        drawings={table: _marked_views(work, table) for table in work.drafted.plan.tables},
        drop_ins={part.model: catalog.drop_ins_for(part) for part in shown},
        number=number,
        drafts=drafts,
        letters=column_letters,
    )


@router.get("/draft/{token}")
def review(
    request: Request, catalog: OpenCatalog, token: str, work: OpenWork, number: PageNumber = 1
) -> Response:
    """Each table beside its page, and the parts, findings and drop-ins that it gives."""
    return _review(request, catalog, token, work, number)


@router.get("/draft/{token}/page/{number}")
def picture(work: OpenWork, number: int) -> Response:
    """One page of the document."""
    if number not in {table.place.page_of(c) for table in work.drafted.tables for c in (1, 999)}:
        raise HTTPException(404, "No table was read from this page.")
    return Response(page_image(work.drafted.document, number), media_type="image/png")


@router.post("/draft/{token}")
def change(
    request: Request, catalog: OpenCatalog, token: str, work: OpenWork, form: Posted
) -> Response:
    """Take the form's choices; with `publish`, add the catalog too."""
    try:
        drafts.apply_form(work.drafted, form)
        work.refresh()
        if "publish" in form:
            return _publish_draft(request, catalog, token, work, form)
    except InputError as error:
        return _review(request, catalog, token, work, error=str(error))
    return RedirectResponse(link("/add/draft", [token]) + "#parts", 303)


def _publish_draft(
    request: Request, catalog: Catalog, token: str, work: Work, form: Mapping[str, str]
) -> Response:
    plan = work.drafted.plan
    if not (work.preview and work.preview.parts):
        raise InputError(work.problem or "There are no parts to publish.")
    if plan.needs_basis and not plan.basis.is_sure:
        raise InputError("Choose the distance at which the dynamic rating is given.")
    if "confirmed" not in form:
        raise InputError("Check the columns against the maker's drawing, and tick the box.")
    name, staged = drafts.free_name(catalog, plan.name), work.folder.with_name("confirmed.d")
    plan.is_confirmed = True
    work.drafted.write(staged, name)
    plan.is_confirmed = False
    return _start(request, catalog, token, staged, work.preview.parts[0], name)


def _start(
    request: Request, catalog: Catalog, token: str, staged: Path, part: Part, name: str
) -> Response:
    jobs: dict[str, Publishing] = request.app.state.publishing
    if token not in jobs or jobs[token].problem:  # a second click must not add it twice
        jobs[token] = Publishing(part.vendor, drafts.catalogs_folder(catalog) / name, part.kind)
        drafts.publish(catalog, staged, jobs[token])
    return RedirectResponse(link("/add/progress", [token]), 303)


@router.post("/draft/{token}/settle")
def settle(
    request: Request,
    catalog: OpenCatalog,
    token: str,
    work: OpenWork,
    model: Text,
    field: Text,
    status: Annotated[Literal["corrected", "suspect", "unreadable", "fine"], Form()],
    value: Text = "",
    reason: Text = "",
) -> Response:
    """Judge one finding."""
    findings: list[dict[str, Any]] = work.preview.findings if work.preview else []
    found = (
        f for f in findings if (f["model"], f["field"]) == (model, field) and f["table_column"]
    )
    try:
        if finding := next(found, None):
            drafts.settle(work, finding, status, value, reason)
    except InputError as error:
        return _review(request, catalog, token, work, error=str(error))
    return RedirectResponse(link("/add/draft", [token]) + "#findings", 303)


@router.get("/progress/{token}")
def progress(request: Request, token: str) -> Response:
    """The build's steps so far. The page reloads until it is done."""
    if (job := request.app.state.publishing.get(token)) is None:
        raise HTTPException(404, "Nothing is being published here.")
    return page(request, "add_progress", status=200, job=job, error=job.problem)


def _typed_page(
    request: Request, relation: str, sent: Mapping[str, str], error: str = ""
) -> Response:
    columns = [RECIPE_RELATIONS[relation].by_name[name] for name in TYPED_FIELDS[relation]]
    return page(request, "add_part", error=error, relation=relation, columns=columns, sent=sent)


Relation = Literal["guide_blocks", "ball_nuts"]


@router.get("/part")
def typed_form(request: Request, relation: Relation = "guide_blocks") -> Response:
    """The form for one part."""
    return _typed_page(request, relation, {})


@router.post("/part")
def typed(
    request: Request, catalog: OpenCatalog, form: Posted, relation: Relation = "guide_blocks"
) -> Response:
    """Add the part to its maker's typed catalog."""
    uploads = uploads_of(request)
    token = uploads.keep("typed", b"")
    try:
        vendor = _vendor(catalog, form.get("vendor", ""))
        name = typed_name(vendor, relation)
        with uploads.opened(token) as path:
            staged = path.with_name("typed.d")
            write_typed(staged, drafts.catalogs_folder(catalog) / name, vendor, relation, form)
        parts = check_source(staged).parts
    except InputError as error:
        return _typed_page(request, relation, form, _STAGED_PLACE.sub("", str(error)))
    return _start(request, catalog, token, staged, parts[-1], name)
