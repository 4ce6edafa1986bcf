import pytest

import reportgen
from reportgen.engine import PROCEDURES, UNCHECKED
from reportgen.validation import shipped_case_sets
from reportgen.validation.running import load_input, run_case, run_table

CASE_SETS = shipped_case_sets()
TABLES = [table for case_set in CASE_SETS for table in case_set.tables]
CASES = [case for case_set in CASE_SETS for case in case_set.cases]


@pytest.mark.parametrize("table", TABLES, ids=lambda table: table.name)
def test_every_cell_comes_out_right(table):
    outcome = run_table(table)
    assert len(outcome.checks) == sum(map(len, table.thresholds_mw.values()))
    assert [str(check) for check in outcome.mismatches] == []


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.name)
def test_case_comes_out_right_and_says_if_it_is_unchecked(case):
    assert [str(check) for check in run_case(case).mismatches] == []
    unchecked = reportgen.assess(load_input(case.input)).unchecked
    assert (case.basis == "unchecked") == bool(unchecked)
    assert all(rule in case.source for rule in unchecked)


def test_every_assessment_and_unchecked_item_has_a_case():
    assert {case.input["assessments"][0] for case in CASES} == set(PROCEDURES)
    assert all(any(rule in case.source for case in CASES) for rule in UNCHECKED)
