"""Every address of the workbench."""

from collections.abc import Sequence
from pathlib import Path

from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.middleware import Middleware
from starlette.responses import HTMLResponse, Response

from reportgen.web.headers import DOCUMENT_POLICY, font, with_headers
from reportgen.web.listing import Listing
from reportgen.web.static_files import static_routes
from reportgen.web.workbench import batches, downloads, editor, home, sign_off, signatures
from reportgen.web.workbench.bench import Bench, Call
from reportgen.web.workbench.folder import Folder
from reportgen.web.workbench.guard import Guard, Secrets
from reportgen.web.workers import STOPPING_HANDLERS, Workers


def make_app(
    path: Path, workers: Workers, known: Secrets, token_modules: Sequence[Path] = ()
) -> Starlette:
    folder = Folder(path)
    listing = Listing(folder.root, skip=folder.output, admit=folder.admit)
    bench = Bench(folder, listing, workers, known, token_modules)
    pages = (home, editor, sign_off, signatures, downloads, batches)
    return Starlette(
        routes=[
            *(route for module in pages for route in module.routes(bench)),
            bench.get("/frame", _frame),
            bench.get("/fonts/{name}", _font),
            *static_routes(),
        ],
        middleware=[Middleware(with_headers), Middleware(Guard, known)],
        exception_handlers=STOPPING_HANDLERS,
    )


def _frame(_: Call) -> Response:
    """The editor fills it with the document, which its policy keeps from running or loading."""
    blank = '<!doctype html><html lang="en"><title>Document</title></html>'
    return HTMLResponse(blank, headers={"Content-Security-Policy": DOCUMENT_POLICY})


def _font(call: Call) -> Response:
    if content := call.bench.fonts.get(call.request.path_params["name"]):
        return font(content)
    raise HTTPException(404)
