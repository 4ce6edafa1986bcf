"""Who may use the workbench: whoever has its token, and only from its own pages."""

import secrets
from dataclasses import dataclass, field

from starlette.datastructures import MutableHeaders
from starlette.requests import Request
from starlette.responses import PlainTextResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from reportgen.web.headers import OWN_HOSTS

_NO_TOKEN = (
    'This page needs the address that "reportgen app" printed when it started.\n'
    "Copy that address from its window, with the token at its end."
)


def _secret() -> str:
    return secrets.token_urlsafe(32)


@dataclass
class Secrets:
    token: str = field(default_factory=_secret)  # in the printed address
    # For the browser that is opened, whose command line other users can read. It works once.
    launch: str | None = field(default_factory=_secret)
    cookie: str = field(default_factory=_secret)
    csrf: str = field(default_factory=_secret)  # in each page, and sent back with each change

    def admits(self, token: str | None) -> bool:
        if self.launch and _same(token, self.launch):
            self.launch = None
            return True
        return _same(token, self.token)


class Guard:
    def __init__(self, app: ASGIApp, known: Secrets) -> None:
        self._app = app
        self._known = known

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        request = Request(scope)
        # A browser sends a cookie to every port, so each workbench has a name of its own.
        cookie = f"reportgen-{scope['server'][1]}"
        refusal = self._foreign(request)
        has_token = not refusal and self._known.admits(request.query_params.get("token"))
        if not (refusal or has_token or _same(request.cookies.get(cookie), self._known.cookie)):
            refusal = PlainTextResponse(_NO_TOKEN, 401)
        if refusal := refusal or self._forged(request):
            return await refusal(scope, receive, send)

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                headers["X-Frame-Options"] = "SAMEORIGIN"
                if has_token:
                    value = f"{cookie}={self._known.cookie}; HttpOnly; Path=/; SameSite=Strict"
                    headers.append("Set-Cookie", value)
            await send(message)

        return await self._app(scope, receive, send_with_headers)

    def _foreign(self, request: Request) -> Response | None:
        host = request.headers.get("Host", "")
        name, _, port = host.partition(":")
        if name not in OWN_HOSTS or not (port or "80").isdecimal():
            return PlainTextResponse("The workbench answers only on 127.0.0.1.", 403)
        # To a browser, a page on another port of this machine is the same site.
        is_embedded = request.headers.get("Sec-Fetch-Mode", "navigate") != "navigate"
        is_other = request.headers.get("Sec-Fetch-Site") in ("same-site", "cross-site")
        origin = f"http://{host}"
        if request.headers.get("Origin", origin) != origin or (is_other and is_embedded):
            return PlainTextResponse("The workbench answers only its own pages.", 403)
        return None

    def _forged(self, request: Request) -> Response | None:
        if request.method in ("GET", "HEAD"):
            return None
        if _same(request.headers.get("X-CSRF-Token"), self._known.csrf):
            return None
        return PlainTextResponse(
            "This page is from an earlier run. Reload it.", 403, {"X-Reload": "1"}
        )


def _same(given: str | None, secret: str) -> bool:
    return secrets.compare_digest((given or "").encode(errors="replace"), secret.encode())
