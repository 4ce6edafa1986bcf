import json
import os
from pathlib import Path
from typing import NamedTuple

import pytest

from reportgen.system.files import write_atomically
from tests.support.documents import SAMPLES, pages_of, pdf_of


class Printed(NamedTuple):
    path: Path
    pages: list[str]


@pytest.fixture(scope="session")
def sample(tmp_path_factory):
    """Gives a sample's PDF by name. Each is printed and read once, for all processes of a run."""
    own = tmp_path_factory.getbasetemp()
    folder = (own.parent if "PYTEST_XDIST_WORKER" in os.environ else own) / "samples"

    def printed(name):
        pdf, text = folder / f"{name}.pdf", folder / f"{name}.json"
        if not text.exists():
            content = pdf_of(SAMPLES / f"{name}.yaml")
            write_atomically(pdf, content)
            write_atomically(text, json.dumps(pages_of(content)).encode())
        return Printed(pdf, json.loads(text.read_bytes()))

    return printed
