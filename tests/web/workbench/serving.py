"""A workbench in this process, and a client that speaks to it as its pages do."""

import json
import re
import socket
import threading
from base64 import b64decode, b64encode
from contextlib import closing
from http.client import HTTPConnection

from reportgen.web.server import _Server
from reportgen.web.workbench.app import make_app
from reportgen.web.workbench.guard import Secrets
from reportgen.web.workers import Workers
from tests.web.preview.serving import PATIENCE_S, Answer, words


class Workbench:
    def __init__(self, folder, port=0, token_modules=()):
        self.secrets, workers = Secrets(), Workers()
        self._server = _Server(make_app(folder, workers, self.secrets, token_modules), workers)
        listener = socket.create_server(("127.0.0.1", port))
        self.port = listener.getsockname()[1]
        self.origin = f"http://127.0.0.1:{self.port}"
        self.url = f"{self.origin}/?token={self.secrets.token}"
        self.cookie = f"reportgen-{self.port}={self.secrets.cookie}"
        self._thread = threading.Thread(target=self._server.run, args=([listener],), daemon=True)
        self._thread.start()

    def stop(self):
        self._server.should_exit = True
        self._thread.join(PATIENCE_S)

    def request(self, method, target, body=None, **headers):
        """With just these headers."""
        with closing(HTTPConnection("127.0.0.1", self.port, timeout=PATIENCE_S)) as connection:
            named = {name.replace("_", "-"): value for name, value in headers.items()}
            connection.request(method, target, body, named)
            response = connection.getresponse()
            return Answer(response.status, response.headers, response.read())

    def get(self, target, **headers):
        return self.request("GET", target, Cookie=self.cookie, **headers)

    def post(self, target, **form):
        own = {"Cookie": self.cookie, "Origin": self.origin, "X_CSRF_Token": self.secrets.csrf}
        return self.request("POST", target, json.dumps(form), **own)

    def act(self, action, report="hub.yaml", **form):
        """Send a form of the sign-off page."""
        version = re.search(
            'name="version" value="(.+?)"', self.get(f"/reports/{report}/sign-off").html
        )
        return self.post(f"/reports/{report}/{action}", version=version and version[1], **form)


class Tab:
    """An open editor."""

    def __init__(self, workbench, address="/reports/hub.yaml/"):
        self._workbench, self._address = workbench, address
        base = re.search('data-base="(.*?)"', workbench.get(address + "edit").html)[1]
        self.answer = {"base": base, "working": base}

    def sync(self, *edits, **more):
        kept = {key: self.answer[key] for key in ("base", "working")}
        answer = self._workbench.post(self._address + "sync", **kept, edits=edits, **more)
        assert answer.status == 200, answer.html
        self.answer = json.loads(answer.content)
        return self

    def type(self, *keys, value, **more):
        return self.sync({"keys": keys, "value": value, **more})

    def save(self):
        return self.sync(save=True).answer["saved"]

    def notes_at(self, *keys):
        id_ = "-".join(map(str, ("f", *keys, "notes")))
        return words(re.search(f'(?s) id="{id_}".*?>(.*?)</(div|td)>', self.answer["parts"])[1])

    @property
    def text(self):
        return words(self.answer["parts"])

    @property
    def notice(self):
        return words(self.answer["notice"] or "")

    @property
    def working(self):
        return b64decode(self.answer["working"]).decode()


def upload(name, content):
    return {"name": name, "content": b64encode(content).decode()}
