"""One small table of each kind that labs have, and of each kind of trap."""

from pathlib import Path

import pytest

from reportgen.tables.reading import Role
from tests.support.table_cases import Taken, cases

CASES = Path(__file__).parent / "cases"


def each_of(file):
    return pytest.mark.parametrize("case", list(cases(CASES / file)), ids=lambda case: case.name)


def assert_right(taken, case):
    for mhz, dbm in case.eirps_dbm:
        assert pytest.approx(dbm, abs=0.1) in taken.eirps_at(mhz)
        assert max(taken.eirps_at(mhz)) <= max(d for f, d in case.eirps_dbm if f == mhz) + 0.1
    assert {mode.distance_cm for mode in taken.modes} == {case.distance_cm}
    assert len({mode.radio for mode in taken.modes}) >= case.radio_count


@each_of("layouts.txt")
def test_a_layout_is_read_right(case):
    taken = Taken(case.text)
    assert not taken.is_stopped, (taken.problems, taken.warnings)
    assert_right(taken, case)
    assert Role.INPUT in {mark.role for mark in taken.reading.marks.values()}


@each_of("traps.txt")
def test_a_trap_is_read_right_or_stopped_at_its_cell(case):
    taken = Taken(case.text)
    if taken.is_stopped:
        assert all(doubt.location.cell for doubt in (*taken.problems, *taken.warnings))
    else:
        assert_right(taken, case)
