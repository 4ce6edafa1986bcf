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
def serve(started):
    return lambda path, port=0: started(Preview(path, port))
