"""Starting and stopping."""

import asyncio
import os
import socket
import subprocess
import sys
import threading
import webbrowser
from queue import Queue

import pytest

from reportgen.cli import main
from reportgen.web import server
from reportgen.web.workers import StoppingError, Workers
from tests.support.input_files import write
from tests.web.preview.serving import Command
from tests.web.serving import PATIENCE_S

# Windows cannot send Ctrl-C to one process, so the process raises it itself.
CTRL_C_WHEN_INPUT_ENDS = """
import os, signal, threading
signal.signal(signal.SIGINT, signal.default_int_handler)
press = lambda: (os.read(0, 1), signal.raise_signal(signal.SIGINT))
threading.Thread(target=press, daemon=True).start()
"""


def test_a_busy_port_says_the_mend(report, capsys):
    with socket.create_server(("127.0.0.1", 0)) as busy:
        port = busy.getsockname()[1]
        assert main(["preview", str(report), "--no-open", "--port", str(port)]) == 2
    out, err = capsys.readouterr()
    assert not out
    assert f"Port {port} is in use" in err
    assert "leave out --port" in err


def test_bad_arguments(tmp_path, capsys):
    assert main(["preview", str(tmp_path / "typo.yaml")]) == 2
    assert "typo.yaml: does not exist" in capsys.readouterr().err
    with pytest.raises(SystemExit):
        main(["preview", str(tmp_path), "--port", "70000"])
    assert '"70000" is not a port' in capsys.readouterr().err


def test_by_default_it_finds_a_free_port_and_opens_the_browser(report, monkeypatch, capsys):
    opened, bound = Queue(), []
    monkeypatch.setattr(webbrowser, "open", opened.put)
    monkeypatch.setattr(server._Server, "run", lambda _, on: bound.extend(on[0].getsockname()))
    with socket.create_server(("127.0.0.1", 0)) as busy:
        monkeypatch.setattr(server, "_PREVIEW_PORTS", [busy.getsockname()[1]])
        assert main(["preview", str(report)]) == 0
    host, port = bound
    assert host == "127.0.0.1"
    assert capsys.readouterr().out == f"http://127.0.0.1:{port}/\n"
    assert opened.get(timeout=PATIENCE_S) == f"http://127.0.0.1:{port}/"


def test_ctrl_c_stops_it_with_a_page_open(started, report, tmp_path):
    site = write(tmp_path / "site" / "sitecustomize.py", CTRL_C_WHEN_INPUT_ENDS).parent
    path = os.pathsep.join([str(site), *sys.path])
    options = {"stdin": subprocess.PIPE, "env": os.environ | {"PYTHONPATH": path}}
    preview = started(Command("preview", report, **options))
    with preview.updates() as pages:
        next(pages)
        _, errors = preview.process.communicate(timeout=PATIENCE_S)
    assert preview.process.returncode == 130
    assert errors.splitlines()[1:] == ["Stopped."]


def test_stopping_does_not_wait_for_slow_work():
    finish = threading.Event()

    async def stop_during_work():
        workers = Workers()
        asyncio.get_running_loop().call_soon(workers.stopping.set)
        await workers.run(finish.wait)

    with pytest.raises(StoppingError):
        asyncio.run(stop_during_work())
    finish.set()
