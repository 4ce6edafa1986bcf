"""A small lab, and the real command serving it."""

import html
import json
import re
import subprocess
import sys
from contextlib import closing, contextmanager
from dataclasses import dataclass
from http.client import HTTPConnection, HTTPMessage
from urllib.parse import urlsplit

PATIENCE_S = 60  # only a failing test waits this long

LAB = """\
format: 1
name: Example Test Laboratory
address: 1 Example Road, Exampleton
"""

# 47 CFR 1.1310 allows 1 mW/cm2 here. At 20 cm, 17 dBm + 2 dBi is 79.43 mW / 5027 cm2: 1.6 % of
# that, a margin of 18.0 dB. With 37 dBm it is 158.0 %, a margin of -1.99 dB.
REPORT = """\
format: 1
report:
  number: RF-17
  evaluation_date: 2024-03-10
  evaluator: {name: Example Evaluator, title: RF Engineer}
  approver: {name: Example Approver, title: Technical Manager}
client:
  name: Example Controls Inc.
  address: 2 Example Way, Exampleton
eut:
  name: Smart hub
  model: HUB-2
exposure: {category: mobile, distance: 20 cm}
assessments: [fcc-mpe]
radios:
  - name: Wi-Fi
    frequency: 2412-2462 MHz
    conducted_power: 17 dBm
    gain: 2 dBi
    source: Example data sheet
"""


def write(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")
    return path


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    write(path, text.replace(old, new))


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
