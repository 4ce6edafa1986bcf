"""The pages' own styles, scripts and fonts. No address is ever joined to a path on disk."""

from functools import partial
from importlib.resources import files
from pathlib import Path

from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route

from reportgen.rendering.fonts import standard_faces

# Stated here, since Windows takes media types from a registry that is often wrong.
_MEDIA_TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
_A_DAY = {"Cache-Control": "private, max-age=86400"}


def static_routes() -> list[Route]:
    async def send(content: bytes, media_type: str, _: Request) -> Response:
        headers = _A_DAY if media_type.startswith("font/") else None
        return Response(content, media_type=media_type, headers=headers)

    answers = {
        file.name: partial(send, file.read_bytes(), media_type)
        for file in files(__package__).joinpath("static").iterdir()
        if (media_type := _MEDIA_TYPES.get(Path(file.name).suffix))
    }
    for face in standard_faces():
        if not face.is_italic:
            answers[f"sans-{face.weight}.ttf"] = partial(send, face.content, "font/ttf")
    return [Route(f"/static/{name}", answer) for name, answer in answers.items()]
