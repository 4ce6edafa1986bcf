"""A hold, from the review to the issued PDF. Which inputs are held is tested with the review."""

import json
import shutil
from pathlib import Path

import pytest
from openpyxl import load_workbook

import reportgen
from reportgen.workflow.check import check
from tests.support.commands import done, refused, run
from tests.support.input_files import edit
from tests.support.lab import REPORT, WITH_TABLE, snapshot, write_lab

CODE, REASON = "occupational-unii", "Sold only to trained installers"

pytestmark = pytest.mark.usefixtures("unprinted")


@pytest.fixture
def held(tmp_path):
    """It has an ordinary warning too."""
    text = REPORT.replace("20 cm}", "20 cm, environment: occupational}")
    return write_lab(tmp_path, text.replace("2412-2462", "5180-5240"))


def acknowledge(report):
    edit(report, "radios:", f"acknowledge: [{{code: {CODE}, reason: {REASON}}}]\nradios:")


def test_check_passes_and_shows_it_apart(held):
    result = run("check", held)
    assert result.status == 0
    assert result.out.endswith(f"Held from issue: {CODE}\n")
    warning, hold, advice = result.err.splitlines()
    assert "warning [occupational-consumer]" in warning
    assert f"hold [{CODE}]" in hold
    assert "stops an issue" in advice


def test_the_json_and_the_register_mark_it(held):
    register = held.with_name("all.xlsx")
    warnings = json.loads(done("check", held, "--json", "--register", register))["warnings"]
    assert {w["code"]: w.get("holds") for w in warnings} == {
        CODE: True,
        "occupational-consumer": None,
    }
    assert dict(zip(*load_workbook(register).active.values, strict=True))["Holds"] == CODE


def test_a_build_shows_it_even_when_skipped(held, tmp_path):
    built, skipped = (run("build", held, "-o", tmp_path / "output") for _ in range(2))
    assert (built.status, skipped.status) == (0, 0)
    assert skipped.err == built.err.replace("built,", "unchanged,")
    assert f"hold [{CODE}]" in skipped.err


def test_it_stops_the_issue_until_a_reason_is_given_and_printed(held, tmp_path):
    before = snapshot(tmp_path)
    said = refused("issue", held)
    assert f"hold [{CODE}]" in said
    assert '"acknowledge:"' in said
    assert snapshot(tmp_path) == before

    acknowledge(held)
    report = reportgen.load(held)
    assert REASON.encode() in reportgen.render(report, reportgen.assess(report), html=True)
    assert REASON in Path(done("issue", held)).read_text("utf-8")
    said = done("regenerate", held, "-o", tmp_path / "output")
    assert "identical bytes" in said
    assert "held" not in said.replace(str(tmp_path), "")
    assert REASON in (tmp_path / "output/RF-17_rev00_rebuilt.pdf").read_text("utf-8")


def test_a_changed_reason_is_a_change_to_the_report(held):
    acknowledge(held)
    done("issue", held)
    edit(held, "trained installers", "anyone")
    assert check(held).state() == "changed since issue"
    done("revise", held, "-m", "Another reason")
    (change,) = check(held).copy().amendments["01"].inputs
    assert (change.before, change.after) == (REASON, "Sold only to anyone")


def test_a_doubt_about_a_table_is_a_hold_like_any_other(tmp_path):
    report = write_lab(tmp_path, WITH_TABLE.replace("power.csv", "power.xlsx"))
    shutil.copy(Path(__file__).parents[1] / "fixtures/tables/power.xlsx", tmp_path)
    edit(report, "radios:", "simultaneous: none\nradios:")
    (hold,) = check(report).holds
    assert f"power.xlsx:{hold.location.cell}: hold [{hold.code}]" in refused("issue", report)
    edit(report, "radios:", f"acknowledge: [{{code: {hold.code}, reason: Only notes}}]\nradios:")
    assert "Only notes" in Path(done("issue", report)).read_text("utf-8")


def test_an_issue_before_the_evaluation_is_held(draft):
    edit(draft, '"00",', '"00", date: 2024-03-09,')
    assert "hold [evaluation-date]" in refused("issue", draft)
