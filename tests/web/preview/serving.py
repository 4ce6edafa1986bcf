"""A preview of a small lab: in this process, or by the real command."""

import json
import re
import subprocess
import sys
from contextlib import contextmanager
from functools import partial
from urllib.parse import urlsplit

from reportgen.web.preview.app import make_app
from tests.support import lab
from tests.web.serving import Client, Served, words

# 47 CFR 1.1310 allows 1 mW/cm2 here. At 20 cm, 17 dBm + 2 dBi is 79.43 mW / 5027 cm2: 1.6 % of
# that, a margin of 18.0 dB. With 37 dBm it is 158.0 %, a margin of -1.99 dB.
REPORT = re.sub(r"  layout: .*\n|  revisions:\n.*\n\n", "", lab.REPORT)  # both by default


class Reader(Client):
    @property
    def url(self):
        return f"{self.origin}/"

    def get(self, target="/", **headers):
        return self.request("GET", target, **headers)

    @contextmanager
    def updates(self):
        """The text of each version of the page that is sent to an open browser."""
        with self.connect() as connection:
            connection.request("GET", "/events")
            lines = (line for line in connection.getresponse() if line.startswith(b"data: "))
            yield (words(json.loads(line.removeprefix(b"data: "))) for line in lines)


class Preview(Served, Reader):
    def __init__(self, path, port=0):
        super().__init__(partial(make_app, path), port)


class Command(Reader):
    def __init__(self, name, path, **options):
        words = [sys.executable, "-m", "reportgen", name, str(path), "--no-open", "--port", "0"]
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
        self.process = subprocess.Popen(words, **pipes, **options)
        self.printed = self.process.stdout.readline().strip()
        assert self.printed, self.process.stderr.read()
        super().__init__(urlsplit(self.printed).port)

    def stop(self):
        if self.process.returncode is None:
            self.process.kill()
            sys.stderr.write(self.process.communicate()[1])
