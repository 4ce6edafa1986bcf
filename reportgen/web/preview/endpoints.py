"""The answers: pages, their updates, and a draft's document, fonts and PDF."""

from collections.abc import Callable
from dataclasses import dataclass

from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import HTMLResponse, Response
from starlette.routing import Route

from reportgen.model.problems import UserError
from reportgen.web.document import Document
from reportgen.web.following import event_stream
from reportgen.web.headers import DOCUMENT_POLICY, attachment, font
from reportgen.web.listing import ListPage
from reportgen.web.preview.draft import LiveDraft
from reportgen.web.workers import Workers


@dataclass
class ListEndpoints:
    folder: ListPage
    workers: Workers

    def routes(self) -> list[Route]:
        return [Route("/", self.page), Route("/events", self.events)]

    async def page(self, _: Request) -> Response:
        return HTMLResponse((await self.workers.run(self.folder.page)).html)

    async def events(self, request: Request) -> Response:
        return event_stream(request, self.folder.page, self.workers, look_every_s=2)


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
        return event_stream(
            request, lambda: self.find(request).page(), self.workers, look_every_s=0.5
        )

    async def document(self, request: Request) -> Response:
        document = await self._document(request)
        return HTMLResponse(document.html, headers={"Content-Security-Policy": DOCUMENT_POLICY})

    async def font(self, request: Request) -> Response:
        content = (await self._document(request)).fonts.get(request.path_params["font"])
        if content is None:
            raise HTTPException(404)
        return font(content)

    async def pdf(self, request: Request) -> Response:
        try:
            pdf = await self.workers.run(lambda: self.find(request).pdf())
        except UserError as error:
            raise HTTPException(422, str(error).encode(errors="replace").decode()) from None
        return attachment(pdf.name, pdf.content)

    async def _document(self, request: Request) -> Document:
        if document := await self.workers.run(lambda: self.find(request).document()):
            return document
        raise HTTPException(404, "There is no draft until the report's errors are mended.")
