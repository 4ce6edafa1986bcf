import pytest

from tests.support.browser import chromium
from tests.support.lab import write_lab
from tests.web.preview.serving import PATIENCE_S
from tests.web.workbench.serving import Tab, Workbench
from tests.web.workbench.users import ChromiumUser


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "lab").mkdir(exist_ok=True)
    return tmp_path / "lab"


@pytest.fixture
def report(folder):
    return write_lab(folder)


@pytest.fixture
def start(capfd):
    """Starts workbenches. None may print a traceback."""
    started = []

    def start_one(*arguments, **options):
        started.append(Workbench(*arguments, **options))
        return started[-1]

    yield start_one
    for each in started:
        each.stop()
    assert "Traceback" not in (errors := capfd.readouterr().err), errors


@pytest.fixture
def workbench(start, folder):
    return start(folder)


@pytest.fixture
def tab(workbench, report):
    return Tab(workbench)


@pytest.fixture(scope="module")
def browser():
    with chromium() as launched:
        yield launched


@pytest.fixture
def user(browser, workbench):
    """At 1280 by 720. No script may fail, no policy be broken, and no request leave the server."""
    faults = []
    context = browser.new_context(viewport={"width": 1280, "height": 720})
    context.set_default_timeout(1000 * PATIENCE_S)
    context.on("weberror", lambda error: faults.append(error.error))
    context.on("console", lambda said: "Policy" in said.text and faults.append(said.text))
    own = (workbench.origin, "data:", "blob:")
    context.on("request", lambda asked: asked.url.startswith(own) or faults.append(asked.url))
    yield ChromiumUser(context.new_page())
    context.close()
    assert not faults


@pytest.fixture(autouse=True)
def _lists_are_read_in_one_turn(monkeypatch):
    monkeypatch.setattr("reportgen.web.listing._READING_TURN_S", PATIENCE_S)
