"""A workbench in this process, and a client that speaks to it as its pages do."""

import json
import re
from base64 import b64decode, b64encode

from reportgen.web.workbench.app import make_app
from reportgen.web.workbench.guard import Secrets
from tests.web.serving import Served, words


class Workbench(Served):
    def __init__(self, folder, port=0, token_modules=()):
        self.secrets = Secrets()
        super().__init__(
            lambda workers: make_app(folder, workers, self.secrets, token_modules), port
        )
        self.url = f"{self.origin}/?token={self.secrets.token}"
        self.cookie = f"reportgen-{self.port}={self.secrets.cookie}"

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
        first, second = map(json.loads, answer.content.splitlines())
        self.answer = first | second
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
