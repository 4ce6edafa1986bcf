"""The validation must be able to fail."""

from math import nan

import pytest

from reportgen.validation.cases import Case
from reportgen.validation.checks import Check
from reportgen.validation.running import run_case
from tests.support.devices import device, radio


@pytest.mark.parametrize(
    ("expected", "obtained", "agrees"),
    [
        ("39", 38.5, True),
        ("39", 38.49, False),
        ("9.2", 9.25, True),
        ("9.2", 9.26, False),
        ("1.00000", 1.00001, False),
        ("1.0", None, False),
        ("1.0", nan, False),
        ("null", None, True),
        ("null", 0.0, False),
        ("exempt", "exempt", True),
        ("exempt", "compliant", False),
    ],
)
def test_figure_agrees_to_its_last_digit_and_a_word_exactly(expected, obtained, agrees):
    assert Check("A", "value", expected, obtained).agrees is agrees


@pytest.mark.parametrize(
    ("expect", "mismatch"),
    [
        ({"rows": [{"vlaue": "1.0"}]}, "A, vlaue: expected 1.0, obtained null"),
        ({"rows": [{}, {}]}, "Device, rows: expected 2, obtained 1.00"),
        ({"rows": [{}], "groups": [{}]}, "Device, groups: expected 1, obtained 0.00"),
        ({"rows": [{}], "verdict": "x"}, "Device, verdict: expected x, obtained exempt"),
    ],
)
def test_nothing_expected_is_passed_over(expect, mismatch):
    case = Case(name="A", basis="worked", source="", input=device("fcc", radio()), expect=expect)
    assert [str(check) for check in run_case(case).mismatches] == [mismatch]
