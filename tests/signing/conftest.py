import shutil
from pathlib import Path

import pytest

from tests.signing.authority import Authority, serving
from tests.signing.certificates import PASSWORD, make_key
from tests.signing.steps import sign
from tests.support.commands import done
from tests.support.lab import PDF, REPORT, write_lab

REVIEWER = "  reviewer: {name: Example Reviewer, title: Senior Engineer}\n"


@pytest.fixture(scope="module", autouse=True)
def _environment():
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("REPORTGEN_KEY_PASSWORD", PASSWORD)
        patch.setenv("no_proxy", "127.0.0.1")
        yield


@pytest.fixture(scope="session")
def evaluator(tmp_path_factory):
    return make_key(tmp_path_factory.mktemp("keys") / "evaluator", "Zoë Exämple")


@pytest.fixture(scope="session")
def approver(tmp_path_factory):
    return make_key(tmp_path_factory.mktemp("keys") / "approver", "Example Approver")


@pytest.fixture(scope="session")
def running_authority(tmp_path_factory):
    authority = Authority(tmp_path_factory.mktemp("authority"))
    with serving(authority) as url:
        authority.set_up(url)
        yield authority


@pytest.fixture
def authority(running_authority):
    running_authority.reset()
    yield running_authority
    running_authority.reset()


@pytest.fixture(scope="session")
def certified(running_authority):
    """The approver's key, from the authority."""
    return running_authority.certify("Example Approver")


@pytest.fixture(scope="session")
def issued_pdf(issued_once):
    return issued_once.parent / PDF


@pytest.fixture(scope="session")
def issued_with_reviewer(tmp_path_factory):
    report = REPORT.replace("  approver:", f"{REVIEWER}  approver:")
    return Path(done("issue", write_lab(tmp_path_factory.mktemp("lab"), report)))


@pytest.fixture(scope="session")
def signed_twice(issued_pdf, evaluator, approver, tmp_path_factory):
    pdf = Path(shutil.copy(issued_pdf, tmp_path_factory.mktemp("signed")))
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("REPORTGEN_KEY_PASSWORD", PASSWORD)
        sign(pdf, "evaluator", evaluator)
        sign(pdf, "approver", approver)
    return pdf


@pytest.fixture
def pdf(issued_pdf, tmp_path):
    return Path(shutil.copy(issued_pdf, tmp_path))


@pytest.fixture
def signed(signed_twice, tmp_path):
    return Path(shutil.copy(signed_twice, tmp_path / "signed.pdf"))


@pytest.fixture
def archived(issued):
    return issued.parent / PDF
