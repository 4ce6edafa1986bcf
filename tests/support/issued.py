"""The example lab before and after its first issue, which is made only once."""

import shutil

import pytest

from tests.support.commands import done
from tests.support.lab import write_lab
from tests.support.unprinted import page_as_pdf


@pytest.fixture
def unprinted(monkeypatch):
    """Each PDF made in this process holds its HTML instead."""
    monkeypatch.setattr("reportgen.rendering.report_pdf.report_pdf", page_as_pdf)


@pytest.fixture
def draft(tmp_path):
    return write_lab(tmp_path / "lab")


@pytest.fixture(scope="session")
def issued_once(tmp_path_factory):
    report = write_lab(tmp_path_factory.mktemp("issued-once"))
    done("issue", report)
    return report


@pytest.fixture
def issued(issued_once, tmp_path):
    """A report file whose revision 00 is issued."""
    return shutil.copytree(issued_once.parent, tmp_path / "lab") / issued_once.name


@pytest.fixture
def revision(issued):
    return issued.parent / "issued" / "RF-17_rev00"
