"""The real command, serving a small lab."""

import html
import json
import re
import subprocess
import sys
from contextlib import closing, contextmanager
from dataclasses import dataclass
from http.client import HTTPConnection, HTTPMessage
from urllib.parse import urlsplit

from tests.support import lab

PATIENCE_S = 60  # only a failing test waits this long

# 47 CFR 1.1310 allows 1 mW/cm2 here. At 20 cm, 17 dBm + 2 dBi is 79.43 mW / 5027 cm2: 1.6 % of
# that, a margin of 18.0 dB. With 37 dBm it is 158.0 %, a margin of -1.99 dB.
REPORT = re.sub(r"  layout: .*\n|  revisions:\n.*\n\n", "", lab.REPORT)  # both by default


def words(markup):
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", markup)).split())


def command(*arguments):
    return [sys.executable, "-m", "reportgen", "preview", *map(str, arguments)]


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


class Preview:
    def __init__(self, *arguments, **options):
        self.process = subprocess.Popen(
            command(*arguments),
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            text=True,
            **options,
        )
        self.url = self.process.stdout.readline().strip()
        assert self.url, self.process.stderr.read()
        self.port = urlsplit(self.url).port

    def connect(self):
        return closing(HTTPConnection("127.0.0.1", self.port, timeout=PATIENCE_S))

    def get(self, target="/", **headers):
        with self.connect() as connection:
            connection.request("GET", target, headers=headers)
            response = connection.getresponse()
            return Answer(response.status, response.headers, response.read())

    @contextmanager
    def updates(self):
        """The text of each version of the page that is sent to an open browser."""
        with self.connect() as connection:
            connection.request("GET", "/events")
            lines = (line for line in connection.getresponse() if line.startswith(b"data: "))
            yield (words(json.loads(line.removeprefix(b"data: "))) for line in lines)

    def stop(self):
        """What it wrote to standard error."""
        self.process.kill()
        return self.process.communicate()[1]
