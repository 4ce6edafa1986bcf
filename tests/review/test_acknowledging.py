import re
from pathlib import Path

import pytest

import reportgen
from reportgen.review import CODES, acknowledged
from tests.review.example import line_of, radio, write

RADIOS = radio(tolerance=None), radio(name="BLE", tolerance=None)


def entry(code, **keys):
    return {"acknowledge": [{"code": code, "reason": "Considered", **keys}]}


def test_an_entry_silences_every_radio_or_one(reviewed):
    assert reviewed(*RADIOS, **entry("No-Tolerance")) == []
    assert [w.radio for w in reviewed(*RADIOS, **entry("no-tolerance", radio="ble"))] == ["Wi-Fi"]


def test_what_was_silenced_is_kept_with_its_reason(tmp_path):
    report = reportgen.load(write(tmp_path, *RADIOS, **entry("no-tolerance", radio="BLE")))
    [(warning, why)] = acknowledged(report, reportgen.assess(report))
    assert (warning.radio, why.reason) == ("BLE", "Considered")


@pytest.mark.parametrize(
    ("code", "said"),
    [
        ("near-feild", 'Did you mean "near-field"?'),
        ("xyz", "is not the code of a warning"),
        ("near-field", "matches no warning"),
    ],
)
def test_an_entry_that_silences_nothing(reviewed, code, said):
    [warning] = reviewed(**entry(code))
    assert warning.code == "unused-acknowledgement"
    assert said in warning.message
    assert code in line_of(warning)


def test_an_unchecked_rule_cannot_be_acknowledged(reviewed):
    rule, idle = reviewed(assessments=["ised"], **entry("unchecked-rule"))
    assert rule.code == "unchecked-rule"
    assert "cannot be acknowledged" in idle.message


def test_the_loaders_warnings_are_shown_and_can_be_acknowledged(codes, tmp_path):
    table = "radio,frequency,eirp,Colour\nLink,915 MHz,10 dBm,red\n"
    (tmp_path / "power.csv").write_text(table)
    assert codes(radios="power.csv") == ["unknown-column"]
    assert codes(radios="power.csv", **entry("unknown-column")) == []


def test_every_code_is_in_the_manual():
    pages = (Path(__file__).parents[2] / "docs").glob("*.md")
    manual = "".join(page.read_text(encoding="utf-8") for page in pages)
    assert set(CODES) <= set(re.findall(r"^\| `([a-z-]+)` \|", manual, re.MULTILINE))


def test_every_code_that_is_raised_is_listed():
    package = Path(reportgen.__file__).parent
    source = "".join(path.read_text(encoding="utf-8") for path in package.rglob("*.py"))
    raised = re.findall(r'(?:ReviewWarning|\.warn|once_per_radio)\(\s*"([a-z-]+)"', source)
    assert set(raised) <= set(CODES)
