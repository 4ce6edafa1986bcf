"""The answers: pages, their updates, and a draft's document, fonts and PDF."""

import json
from collections.abc import AsyncIterator, Callable
from contextlib import aclosing, suppress
from dataclasses import dataclass
from urllib.parse import quote

from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import HTMLResponse, Response, StreamingResponse
from starlette.routing import Route

from reportgen.model.problems import UserError
from reportgen.preview.document import Document
from reportgen.preview.draft import LiveDraft
from reportgen.preview.folder import LiveFolder
from reportgen.preview.following import follow
from reportgen.preview.guard import DOCUMENT_POLICY
from reportgen.preview.page import Page
from reportgen.preview.workers import StoppingError, Workers

_FOR_EVER = "max-age=31536000, immutable"  # a font's name changes with its content


@dataclass
class ListEndpoints:
    folder: LiveFolder
    workers: Workers

    def routes(self) -> list[Route]:
        return [Route("/", self.page), Route("/events", self.events)]

    async def page(self, _: Request) -> Response:
        return HTMLResponse((await self.workers.run(self.folder.page)).html)

    async def events(self, request: Request) -> Response:
        return _event_stream(request, self.folder.page, self.workers, look_every_s=2)


@dataclass
class DraftEndpoints:
    find: Callable[[Request], LiveDraft]
    workers: Workers

    def routes(self, base: str) -> list[Route]:
        return [
            Route(base, self.page),
            Route(base + "events", self.events),
            Route(base + "document", self.document),
            Route(base + "pdf", self.pdf),
            Route(base + "fonts/{font}", self.font),
        ]

    async def page(self, request: Request) -> Response:
        return HTMLResponse((await self.workers.run(lambda: self.find(request).page())).html)

    async def events(self, request: Request) -> Response:
        await self.workers.run(lambda: self.find(request))  # a refusal must precede the stream
        return _event_stream(
            request, lambda: self.find(request).page(), self.workers, look_every_s=0.5
        )

    async def document(self, request: Request) -> Response:
        document = await self._document(request)
        return HTMLResponse(document.html, headers={"Content-Security-Policy": DOCUMENT_POLICY})

    async def font(self, request: Request) -> Response:
        font = (await self._document(request)).fonts.get(request.path_params["font"])
        if font is None:
            raise HTTPException(404)
        return Response(font, media_type="font/sfnt", headers={"Cache-Control": _FOR_EVER})

    async def pdf(self, request: Request) -> Response:
        try:
            pdf = await self.workers.run(lambda: self.find(request).pdf())
        except UserError as error:
            raise HTTPException(422, str(error).encode(errors="replace").decode()) from None
        headers = {"Content-Disposition": f"attachment; filename*=UTF-8''{quote(pdf.name)}"}
        return Response(pdf.content, media_type="application/pdf", headers=headers)

    async def _document(self, request: Request) -> Document:
        if document := await self.workers.run(lambda: self.find(request).document()):
            return document
        raise HTTPException(404, "There is no draft until the report's errors are mended.")


def _event_stream(
    request: Request, current: Callable[[], Page], workers: Workers, *, look_every_s: float
) -> Response:
    async def events() -> AsyncIterator[str]:
        sent = None
        with suppress(StoppingError):
            async with aclosing(follow(current, workers, look_every_s=look_every_s)) as pages:
                async for page in pages:
                    if await request.is_disconnected():
                        return
                    if page.version != sent:
                        sent = page.version
                        yield f"data: {json.dumps(page.html)}\n\n"

    return StreamingResponse(events(), media_type="text/event-stream")
