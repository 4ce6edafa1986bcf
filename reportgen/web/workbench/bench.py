"""What every page of the workbench has to hand, and how a request reaches its function."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeVar
from urllib.parse import quote

from pydantic import BaseModel, ValidationError
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, Response
from starlette.routing import Route

from reportgen.model.limits import MB
from reportgen.model.problems import Problem, UserError
from reportgen.web.forms.notes import plain
from reportgen.web.listing import Listing
from reportgen.web.page import render
from reportgen.web.reading import bugs_as_problems
from reportgen.web.workbench.folder import Folder
from reportgen.web.workbench.guard import Secrets
from reportgen.web.workers import Workers

MAX_REQUEST_BYTES = 42 * MB  # the largest upload and a table beside it, in Base64

Form = TypeVar("Form", bound=BaseModel)


@dataclass
class Bench:
    folder: Folder
    listing: Listing
    workers: Workers
    secrets: Secrets
    token_modules: Sequence[Path] = ()
    fonts: dict[str, bytes] = field(default_factory=dict)  # of the documents shown, by name

    def render(self, template: str, **values: object) -> str:
        return render(f"workbench/{template}", **self.common(), **values)

    def common(self) -> dict[str, object]:
        return {"csrf": self.secrets.csrf, "root": self.folder.root, "say": self.say}

    def page(self, template: str, **values: object) -> Response:
        return HTMLResponse(self.render(template, **values))

    def say(self, remark: object) -> str:
        """A problem, or any other text, as the workbench words it."""
        if not isinstance(remark, Problem):
            return plain(self.folder.shortened(remark))
        at, text = remark.location, self.folder.shortened(remark.message)
        return f"{self.folder.shortened(at)}: {plain(text, capital=False)}" if at else plain(text)

    def url(self, report: Path, page: str) -> str:
        return f"/reports/{quote(self.listing.name_of(report))}/{page}"

    def go(self, url: str, notes: Iterable[object] = ()) -> Response:
        """The answer to a form. The page that follows shows `notes`."""
        return JSONResponse({"go": url, "notes": [self.say(note) for note in notes]})

    def get(self, address: str, handler: Callable[["Call"], Response]) -> Route:
        return self._route("GET", address, handler)

    def post(self, address: str, handler: Callable[["Call"], Response]) -> Route:
        return self._route("POST", address, handler)

    def _route(self, method: str, address: str, handler: Callable[["Call"], Response]) -> Route:
        def answer(call: Call) -> Response:
            try:
                with bugs_as_problems(self.folder.root):
                    return handler(call)
            except UserError as error:
                status, problems = 422, [self.say(problem) for problem in error.problems]
            except HTTPException as error:
                status, problems = error.status_code, [error.detail]
            if method == "POST" or "json" in call.request.headers.get("Accept", ""):
                return JSONResponse({"problems": problems}, status)
            return HTMLResponse(self.render("refusal.html", problems=problems), status)

        async def endpoint(request: Request) -> Response:
            call = Call(self, request, await _body(request))
            return await self.workers.run(lambda: answer(call))

        return Route(address, endpoint, methods=[method])


@dataclass(frozen=True)
class Call:
    bench: Bench
    request: Request
    body: bytes = field(repr=False)  # it may hold a password

    @property
    def report(self) -> Path:
        return self.report_named(self.request.path_params["report"])

    def report_named(self, name: str) -> Path:
        if path := self.bench.listing.path_of(name):
            return self.bench.folder.inside(path)
        raise HTTPException(404, "The folder holds no such report.")

    def asked(self, name: str) -> str | None:
        return self.request.query_params.get(name)

    def form(self, model: type[Form]) -> Form:
        try:
            return model.model_validate_json(self.body)
        except ValidationError:  # its text would quote what was sent
            raise HTTPException(400, "The request is not understood.") from None


async def _body(request: Request) -> bytes:
    too_large = HTTPException(413, "That is more than the workbench takes at once.")
    if int(request.headers.get("Content-Length", 0)) > MAX_REQUEST_BYTES:
        raise too_large
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > MAX_REQUEST_BYTES:
            raise too_large
    return bytes(body)
