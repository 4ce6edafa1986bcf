"""The reference reports and public filings of cases/, each read from a file as a user's is."""

from pathlib import Path

import pytest

import reportgen
from reportgen.validation.cases import read_case_set
from reportgen.validation.running import run_case
from tests.support.devices import write_report

CASES = [
    case
    for path in sorted((Path(__file__).parent / "cases").glob("*.yaml"))
    for case in read_case_set(path.read_text(encoding="utf-8")).cases
]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.name)
def test_case_comes_out_right(case, tmp_path):
    assert [str(check) for check in run_case(case).mismatches] == []
    report = reportgen.load(write_report(tmp_path / "report.yaml", case.input))
    assert reportgen.assess(report).verdict == case.expect.verdict
