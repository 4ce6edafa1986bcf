import pytest

from tests.support.input_files import write
from tests.support.lab import LAB
from tests.web.preview.serving import REPORT, Preview


@pytest.fixture
def lab(tmp_path):
    return write(tmp_path / "lab.yaml", LAB)


@pytest.fixture
def report(tmp_path, lab):
    return write(tmp_path / "reports" / "hub.yaml", REPORT)


@pytest.fixture
def serve():
    """Starts previews. None may print a traceback."""
    started = []

    def start(path, port=0, **options):
        started.append(Preview(path, "--no-open", "--port", port, **options))
        return started[-1]

    yield start
    errors = [preview.stop() for preview in started if preview.process.returncode is None]
    assert "Traceback" not in "".join(errors), errors
