from datetime import date

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from reportgen.model.dates import read_date


@pytest.mark.parametrize(
    "typed",
    [
        "2022-03-10",
        "2022/3/10",
        "2022.03.10",
        "20220310",
        "2022–03–10",
        "2022-03-10 00:00:00",
        "2022-03-10T09:30:00Z",
        "March 10, 2022",
        "Mar. 10th 2022",
        "10 Mar 2022",
        "10-MAR-2022",
        "10MAR2022",
        "Thursday, 10th of March 2022",
        "2022年3月10日",
    ],
)
def test_spellings_of_one_day(typed):
    assert read_date(typed) == date(2022, 3, 10)


@pytest.mark.parametrize(
    ("typed", "day"), [("25/03/2022", 25), ("03/25/2022", 25), ("3.3.2022", 3)]
)
def test_figures_that_can_be_read_only_one_way(typed, day):
    assert read_date(typed) == date(2022, 3, day)


@pytest.mark.parametrize(
    ("typed", "reason"),
    [
        ("03/04/2022", 'ambiguous.*"2022-03-04" or "2022-04-03"'),
        ("10.03.2022", "ambiguous"),
        ("2026-02-30", "not a day of the calendar"),
        ("10 Marx 2022", "not a day of the calendar"),
        ("10/03/22", "not a date"),
        ("March 2022", "not a date"),
        ("0226-03-10", "year 226"),
    ],
)
def test_refusals(typed, reason):
    with pytest.raises(ValueError, match=reason):
        read_date(typed)


@settings(derandomize=True, max_examples=100, deadline=None)
@given(
    st.dates(date(1990, 1, 1), date(2099, 12, 31)),
    st.sampled_from(["%Y-%m-%d", "%d %b %Y", "%B %d, %Y", "%d/%m/%Y", "%m/%d/%Y"]),
)
def test_a_date_is_read_right_or_called_ambiguous(day, spelling):
    if "/" in spelling and day.month != day.day <= 12:
        with pytest.raises(ValueError, match="ambiguous"):
            read_date(day.strftime(spelling))
    else:
        assert read_date(day.strftime(spelling)) == day
