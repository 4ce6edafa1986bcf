"""Every address that the server answers. None of them is ever joined to a path on disk."""

from functools import partial
from importlib.resources import files
from pathlib import Path

from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import PlainTextResponse, Response
from starlette.routing import Route

from reportgen.preview.draft import LiveDraft
from reportgen.preview.endpoints import DraftEndpoints, ListEndpoints
from reportgen.preview.folder import LiveFolder
from reportgen.preview.guard import guards
from reportgen.preview.workers import StoppingError, Workers
from reportgen.rendering.fonts import standard_faces
from reportgen.system.files import is_folder

# Stated here, since Windows takes media types from a registry that is often wrong.
_MEDIA_TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}


def make_app(path: Path, workers: Workers) -> Starlette:
    if is_folder(path):
        folder = LiveFolder(path)
        drafts = DraftEndpoints(partial(_listed_draft, folder), workers)
        routes = ListEndpoints(folder, workers).routes() + drafts.routes("/reports/{report:path}/")
    else:
        draft = LiveDraft(path)
        routes = DraftEndpoints(lambda _: draft, workers).routes("/")
    return Starlette(
        routes=routes + _static_routes(),
        middleware=guards(),
        exception_handlers={StoppingError: _stopping},
    )


def _listed_draft(folder: LiveFolder, request: Request) -> LiveDraft:
    if draft := folder.draft(request.path_params["report"]):
        return draft
    raise HTTPException(404, "The folder holds no such report.")


def _static_routes() -> list[Route]:
    async def send(content: bytes, media_type: str, _: Request) -> Response:
        return Response(content, media_type=media_type)

    answers = {
        file.name: partial(send, file.read_bytes(), media_type)
        for file in files(__package__).joinpath("static").iterdir()
        if (media_type := _MEDIA_TYPES.get(Path(file.name).suffix))
    }
    for face in standard_faces():
        if not face.is_italic:
            answers[f"sans-{face.weight}.ttf"] = partial(send, face.content, "font/ttf")
    return [Route(f"/static/{name}", answer) for name, answer in answers.items()]


async def _stopping(_: Request, __: Exception) -> Response:
    return PlainTextResponse("The preview has stopped.", 503)
