import pytest

from tests.support.browser import chromium
from tests.web.serving import PATIENCE_S


@pytest.fixture
def started(capfd):
    """Takes servers, and stops them. None may print a traceback."""
    servers = []
    yield lambda server: servers.append(server) or server
    for server in servers:
        server.stop()
    assert "Traceback" not in (errors := capfd.readouterr().err), errors


@pytest.fixture(scope="module")
def browser():
    with chromium() as launched:
        yield launched


@pytest.fixture(autouse=True)
def _lists_are_read_in_one_turn(monkeypatch):
    monkeypatch.setattr("reportgen.web.listing._READING_TURN_S", PATIENCE_S)
