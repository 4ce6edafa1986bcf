"""`reportgen app`"""

import webbrowser
from queue import Queue

from reportgen.cli import main
from reportgen.web import server
from tests.web.preview.serving import Command
from tests.web.serving import PATIENCE_S


def test_the_printed_address_opens_the_workbench_and_no_other_does(started, folder):
    app = started(Command("app", folder))
    assert "Which lab is this?" in app.get(app.printed.removeprefix(app.origin)).text
    assert app.get("/").status == 401


def test_it_listens_on_loopback_and_keeps_its_token_off_command_lines(folder, monkeypatch, capsys):
    opened, bound = Queue(), []
    monkeypatch.chdir(folder)
    monkeypatch.setattr(webbrowser, "open", opened.put)
    monkeypatch.setattr(server._Server, "run", lambda _, on: bound.extend(on[0].getsockname()))
    assert main(["app"]) == 0
    start, printed = f"http://127.0.0.1:{bound[1]}/?token=", capsys.readouterr().out.strip()
    launched = opened.get(timeout=PATIENCE_S)
    assert (bound[0], printed.startswith(start), launched.startswith(start)) == ("127.0.0.1", 1, 1)
    assert launched != printed


def test_it_needs_a_folder(report, capsys):
    assert main(["app", str(report)]) == 2
    assert "is not a folder" in capsys.readouterr().err
