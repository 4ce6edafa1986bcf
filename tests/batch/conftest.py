import pytest

from tests.batch.example import LAB
from tests.support.input_files import write


@pytest.fixture(autouse=True)
def in_a_lab(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write("lab.yaml", LAB)
