"""A server in this process, and a client for it."""

import html
import re
import socket
import threading
from contextlib import closing
from dataclasses import dataclass
from http.client import HTTPConnection, HTTPMessage
from string import punctuation
from urllib.parse import quote

from reportgen.web.server import _Server
from reportgen.web.workers import Workers

PATIENCE_S = 60  # only a failing test waits this long


def words(markup):
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", markup)).split())


@dataclass
class Answer:
    status: int
    headers: HTTPMessage
    content: bytes

    @property
    def html(self):
        return self.content.decode()

    @property
    def text(self):
        return words(self.html)

    @property
    def verdict(self):
        (verdict,) = re.findall(r'data-verdict="([^"]*)"', self.html)
        return verdict


class Client:
    def __init__(self, port):
        self.port = port
        self.origin = f"http://127.0.0.1:{port}"

    def connect(self):
        return closing(HTTPConnection("127.0.0.1", self.port, timeout=PATIENCE_S))

    def request(self, method, target, body=None, **headers):
        """With just these headers."""
        with self.connect() as connection:
            named = {name.replace("_", "-"): value for name, value in headers.items()}
            connection.request(method, quote(target, safe=punctuation), body, named)
            response = connection.getresponse()
            return Answer(response.status, response.headers, response.read())


class Served(Client):
    def __init__(self, make_app, port=0):
        workers = Workers()
        self._server = _Server(make_app(workers), workers)
        listener = socket.create_server(("127.0.0.1", port))
        super().__init__(listener.getsockname()[1])
        self._thread = threading.Thread(target=self._server.run, args=([listener],), daemon=True)
        self._thread.start()

    def stop(self):
        self._server.should_exit = True
        self._thread.join(PATIENCE_S)
