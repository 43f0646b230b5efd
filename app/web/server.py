"""The FastAPI application, its guards, and running it on loopback."""

import os
import socket
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager

import uvicorn
from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import FileResponse, JSONResponse, Response
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException
from starlette.middleware.trustedhost import TrustedHostMiddleware

from ... import Catalog, InputError, MotioncatError, PartNotFoundError, __version__
from ...pipelines.files.limits import MAX_UPLOAD_BYTES, MEGABYTE
from ...pipelines.orchestration.launcher import LOOPBACK
from ..report.templating import TEMPLATE_FOLDER
from ..terminal.streams import report
from . import api_routes, bom_pages, list_pages, part_pages, sizing_pages
from .context import WEB_FOLDER, page
from .uploads import Uploads

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
        "form-action 'self'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
}


def create_app(catalog: Catalog) -> FastAPI:
    """The pages and the API over one catalog."""

    @asynccontextmanager
    async def lifespan(app: FastAPI) -> AsyncIterator[None]:
        with Uploads() as app.state.uploads:
            yield

    # FastAPI's own documentation pages load scripts from the network, so they are off.
    app = FastAPI(
        title="motioncat", version=__version__, docs_url=None, redoc_url=None, lifespan=lifespan
    )
    app.state.catalog = catalog
    app.include_router(api_routes.router)
    for module in (part_pages, list_pages, bom_pages, sizing_pages):
        app.include_router(module.router, include_in_schema=False)
    # The page shares the calculation sheet's styles.
    app.add_route("/static/base.css", lambda _: FileResponse(TEMPLATE_FOLDER / "base.css"))
    app.mount("/static", StaticFiles(directory=WEB_FOLDER / "static"))
    for kind in (MotioncatError, HTTPException, RequestValidationError):
        app.add_exception_handler(kind, _explain)
    app.middleware("http")(_guard)
    # Another site's name, pointed at this computer, must not reach the catalog.
    app.add_middleware(TrustedHostMiddleware, allowed_hosts=[LOOPBACK, "localhost"])
    return app


async def _guard(request: Request, proceed: Callable[[Request], Awaitable[Response]]) -> Response:
    refusal = _refusal(request)
    response = _explain(request, refusal) if refusal else await proceed(request)
    response.headers.update(_HEADERS)
    return response


def _refusal(request: Request) -> HTTPException | None:
    if request.method != "POST":
        return None
    own_origin = f"http://{request.headers['host']}"
    length = request.headers.get("content-length", "")
    if request.headers.get("origin", own_origin) != own_origin:
        return HTTPException(403, "Another site cannot send data here.")
    if not length.isdecimal() or "transfer-encoding" in request.headers:
        return HTTPException(411, "The request must state its length.")
    if int(length) > MAX_UPLOAD_BYTES:
        return HTTPException(413, f"Larger than the limit of {MAX_UPLOAD_BYTES // MEGABYTE} MB.")
    return None


def _explain(request: Request, error: Exception) -> Response:
    choices: tuple[str, ...] = ()
    status, message = 400 if isinstance(error, InputError) else 503, str(error)
    if isinstance(error, PartNotFoundError):
        status, choices = 404, error.choices
    elif isinstance(error, HTTPException):
        status, message = error.status_code, error.detail
    elif isinstance(error, RequestValidationError):
        status, message = 400, " ".join(f"{e['loc'][-1]}: {e['msg']}." for e in error.errors())
    if request.url.path.startswith(api_routes.PREFIX):
        return JSONResponse({"error": message, "choices": choices}, status)
    return page(request, "error", status=status, error=message, choices=choices)


def run_server(catalog: Catalog, port: int) -> None:
    """Serve until Ctrl-C."""
    try:
        listener = socket.create_server((LOOPBACK, port))
    except OSError as error:
        cause = os.strerror(error.errno or 0)
        raise InputError(f"Cannot use port {port}: {cause}. Choose another with --port.") from error
    with listener:
        report(f"motioncat is at http://{LOOPBACK}:{port}. Ctrl-C stops it.")
        uvicorn.Server(uvicorn.Config(create_app(catalog), log_level="warning")).run([listener])
