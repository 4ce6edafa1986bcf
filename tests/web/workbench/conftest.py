import pytest

from tests.support.lab import write_lab
from tests.web.serving import PATIENCE_S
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
def start(started):
    return lambda *arguments, **options: started(Workbench(*arguments, **options))


@pytest.fixture
def workbench(start, folder):
    return start(folder)


@pytest.fixture
def tab(workbench, report):
    return Tab(workbench)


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
