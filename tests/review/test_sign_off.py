from datetime import date, timedelta

import pytest

from tests.review.example import line_of

LATER = str(date.today() + timedelta(days=2))


@pytest.mark.parametrize(
    ("evaluated", "revised", "fault"),
    [
        (LATER, None, "is in the future"),
        ("2024-03-11", "2024-03-10", "is after 2024-03-10"),
        ("2024-03-10", "2024-03-10", None),
        (str(date.today()), None, None),
    ],
)
def test_an_evaluation_comes_before_its_report(reviewed, evaluated, revised, fault):
    revisions = [{"number": "00", "date": revised}]
    found = reviewed(report={"number": "1", "evaluation_date": evaluated, "revisions": revisions})
    assert [warning.code for warning in found] == ["evaluation-date"] * bool(fault)
    assert all(warning.holds for warning in found)
    assert all(fault in warning.message and evaluated in line_of(warning) for warning in found)


@pytest.mark.parametrize(("day", "expected"), [(LATER, ["confirmation-date"]), ("2024-03-10", [])])
def test_a_rule_is_not_confirmed_in_advance(tmp_path, codes, day, expected):
    entry = f"{{id: d04-extremity, by: Example Engineer, date: {day}}}"
    (tmp_path / "lab.yaml").write_text(f"confirmed_rules: [{entry}]")
    assert codes() == expected


@pytest.mark.parametrize(
    ("approver", "is_queried"),
    [
        ("Zoe Example", True),
        ("Z. Example", True),
        ("Example, Zoë", True),
        ("Dr Zoë Example", True),
        ("Zoë Example", False),
        ("Yan Example", False),
    ],
)
def test_a_signature_picture_under_nearly_the_name(tmp_path, codes, approver, is_queried):
    (tmp_path / "z.svg").write_text('<svg viewBox="0 0 1 1"/>')
    (tmp_path / "lab.yaml").write_text("signatures: {Zoë Example: z.svg}", encoding="utf-8")
    assert codes(report={"number": "1", "approver": approver}) == ["signature-name"] * is_queried


@pytest.mark.parametrize(("due", "warns"), [("2024-03-09", True), ("2024-03-10", False)])
def test_a_calibration_must_last_to_the_end_of_the_evaluation(codes, due, warns):
    dates = {"number": "1", "evaluation_start_date": "2024-03-01", "evaluation_date": "2024-03-10"}
    probe = {"name": "Probe", "calibration_due": due}
    assert codes(report=dates, equipment=[probe]) == ["calibration-due"] * warns


@pytest.mark.parametrize(("received", "warns"), [("2024-03-11", True), ("2024-03-10", False)])
def test_an_item_arrives_before_it_is_evaluated(codes, received, warns):
    dates = {"number": "1", "received_date": received, "evaluation_date": "2024-03-10"}
    assert codes(report=dates) == ["received-date"] * warns
