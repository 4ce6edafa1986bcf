"""Every address that the preview answers."""

from functools import lru_cache, partial
from pathlib import Path

from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.middleware import Middleware
from starlette.middleware.trustedhost import TrustedHostMiddleware
from starlette.requests import Request
from starlette.routing import Route

from reportgen.system.files import is_folder
from reportgen.web.headers import OWN_HOSTS, with_headers
from reportgen.web.listing import Listing, ListPage
from reportgen.web.preview.draft import LiveDraft
from reportgen.web.preview.endpoints import DraftEndpoints, ListEndpoints
from reportgen.web.static_files import static_routes
from reportgen.web.workers import STOPPING_HANDLERS, Workers

_DRAFTS_KEPT = 32


def make_app(path: Path, workers: Workers) -> Starlette:
    if is_folder(path):
        routes = _folder_routes(path, workers)
    else:
        draft = LiveDraft(path)
        routes = DraftEndpoints(lambda _: draft, workers).routes("/")
    hosts = Middleware(TrustedHostMiddleware, allowed_hosts=OWN_HOSTS)
    return Starlette(
        routes=routes + static_routes(),
        middleware=[Middleware(with_headers), hosts],
        exception_handlers=STOPPING_HANDLERS,
    )


def _folder_routes(folder: Path, workers: Workers) -> list[Route]:
    listing = Listing(folder)
    draft_of = lru_cache(_DRAFTS_KEPT)(partial(LiveDraft, listed_in=folder))

    def listed_draft(request: Request) -> LiveDraft:
        if path := listing.path_of(request.path_params["report"]):
            return draft_of(path)
        raise HTTPException(404, "The folder holds no such report.")

    listed = ListEndpoints(ListPage(listing, "preview/list.html"), workers)
    return listed.routes() + DraftEndpoints(listed_draft, workers).routes("/reports/{report:path}/")
