import shutil
from pathlib import Path

import pytest

from tests.signing.certificates import PASSWORD, make_key
from tests.support.commands import done
from tests.support.lab import write_lab


@pytest.fixture(scope="module", autouse=True)
def _password():
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("REPORTGEN_KEY_PASSWORD", PASSWORD)
        yield


@pytest.fixture(scope="session")
def evaluator(tmp_path_factory):
    return make_key(tmp_path_factory.mktemp("keys") / "evaluator", "Zoë Exämple")


@pytest.fixture(scope="session")
def approver(tmp_path_factory):
    return make_key(tmp_path_factory.mktemp("keys") / "approver", "Example Approver")


@pytest.fixture(scope="session")
def issued_pdf(tmp_path_factory):
    return Path(done("issue", write_lab(tmp_path_factory.mktemp("lab"))))


@pytest.fixture
def pdf(issued_pdf, tmp_path):
    return Path(shutil.copy(issued_pdf, tmp_path))
