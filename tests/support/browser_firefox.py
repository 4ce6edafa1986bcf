"""Headless Firefox from the system's packages, driven by its own protocol, Marionette.

Playwright drives only its own build of Firefox, or the very latest.
"""

import json
import shutil
import socket
import subprocess
import time
from contextlib import contextmanager

import pytest

PATIENCE_S = 60
# Marionette turns off Firefox's own traffic, and without DNS none can be left.
PREFERENCES = {"marionette.port": 0, "network.dns.disabled": True, "dom.ipc.processCount": 1}
ELEMENT = "element-6066-11e4-a52e-4f735466cecf"


class Firefox:
    def __init__(self, connection):
        self._stream = connection.makefile("rwb")
        self._receive()
        self.send("NewSession", capabilities={})
        self.send("SetTimeouts", implicit=1000 * PATIENCE_S)
        self.send("SetWindowRect", width=1280, height=800)

    def send(self, command, **parameters):
        message = json.dumps([0, 0, f"WebDriver:{command}", parameters]).encode()
        self._stream.write(b"%d:%s" % (len(message), message))
        self._stream.flush()
        _, _, error, result = self._receive()
        assert not error, f"{command} {parameters}: {error['message']}"
        return result and result.get("value")

    def find(self, xpath):
        """Waits for it."""
        return self.send("FindElement", using="xpath", value=xpath)[ELEMENT]

    def _receive(self):
        length = b"".join(iter(lambda: self._stream.read(1) or b":", b":"))
        return json.loads(self._stream.read(int(length)))


@contextmanager
def firefox(profile):
    """A browser, or a skip where there is none."""
    executable = shutil.which("firefox-esr") or shutil.which("firefox")
    if not executable:
        pytest.skip("Firefox is not on the PATH: run .ci/install-browsers")
    profile.mkdir()
    lines = (f"user_pref({json.dumps(k)}, {json.dumps(v)});\n" for k, v in PREFERENCES.items())
    (profile / "user.js").write_text("".join(lines))
    command = [executable, "--headless", "--marionette", "--no-remote", "--profile", profile]
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    try:
        with socket.create_connection(("127.0.0.1", _port(profile)), 2 * PATIENCE_S) as connection:
            yield Firefox(connection)
    finally:
        process.terminate()
        process.wait()


def _port(profile):
    file, deadline = profile / "MarionetteActivePort", time.monotonic() + PATIENCE_S
    while not (file.exists() and file.read_text()):
        assert time.monotonic() < deadline, "Firefox did not start"
        time.sleep(0.1)
    return int(file.read_text())
