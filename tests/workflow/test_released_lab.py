"""Folders that earlier releases wrote. They are a promise to every lab: never remake them."""

import json
import shutil
from pathlib import Path

import pytest

from reportgen.archive.finding import find_revisions
from reportgen.workflow.check import check
from reportgen.workflow.regenerate import Finding, regenerate
from tests.support.commands import done, refused, run
from tests.support.input_files import edit
from tests.support.lab import snapshot

FIXTURES = Path(__file__).parents[1] / "fixtures"

pytestmark = pytest.mark.usefixtures("unprinted")


@pytest.fixture
def lab(tmp_path, monkeypatch):
    """Issued and signed by release 1.0, which kept no log."""
    monkeypatch.chdir(shutil.copytree(FIXTURES / "lab-1.0", tmp_path / "lab"))
    return Path()


def test_it_opens_as_it_was_left(lab):
    checked = check(lab / "hub.yaml")
    assert (checked.state(), list(checked.history.revisions)) == ("signed", ["00", "01"])
    assert not checked.warnings
    assert done("diff", "hub.yaml").endswith("Inputs: no change\nResults: no change")
    assert "Wi-Fi gain 2 dBi to 5 dBi" in done("diff", "hub.yaml", "00", "01")


def test_its_signatures_verify(lab):
    said = done("verify", *lab.glob("issued/EX-1_*/*.pdf"))
    assert (said.count("VALID"), said.count("Example Evaluator")) == (2, 2)


def test_it_regenerates_and_is_left_alone(lab, tmp_path):
    before = snapshot(lab)
    folders = [
        *find_revisions([lab / "hub.yaml"]),
        *find_revisions([FIXTURES / "archive-format-1"]),
    ]
    outcomes = [regenerate(folder, tmp_path / "output") for folder in folders]
    assert [outcome.finding for outcome in outcomes] == [Finding.SAME_RESULTS] * 4
    assert snapshot(lab) == before


def test_a_report_that_would_be_held_today_regenerates_and_is_named(lab, tmp_path):
    said = done("regenerate", "charger.yaml", "-o", tmp_path / "output")
    assert "would be held today [low-frequency-field]" in said


def test_a_report_that_a_correction_touches_is_named_with_the_reason(lab, tmp_path):
    """Ten minutes a day is a third of the 30-minute window of 47 CFR 1.1310."""
    result = run("regenerate", "telemetry.yaml", "-o", tmp_path / "output")
    assert result.status == 1
    reason, *figures = result.out.splitlines()[1:]
    assert reason.startswith("  corrected since, in fcc-mpe: Telemetry")
    assert "window" in reason
    assert '  verdict "compliant" to "not-compliant"' in figures
    assert "calculates other results than revision 00" in run("check", "telemetry.yaml").err


def test_its_next_revision_lists_only_what_changed_and_starts_the_log(lab):
    done("revise", "hub.yaml", "-m", "New enclosure")
    edit("hub.yaml", "HUB-2", "HUB-3")
    amendments = check(lab / "hub.yaml").copy().amendments
    assert [change.subject for change in amendments["02"].inputs] == ["EUT model"]
    assert amendments["02"].results == ()
    assert amendments["02"].sections == ("cover", "certificate", "product")
    assert amendments["01"].inputs[0].subject == "Wi-Fi gain"

    done("issue", "hub.yaml")
    log = map(json.loads, (lab / "issued/log.jsonl").read_bytes().splitlines())
    assert [(entry["folder"], entry["event"]) for entry in log] == [
        *(("EX-1_rev00", "issued"), ("EX-1_rev00", "signed")),
        *(("EX-1_rev01", "issued"), ("EX-1_rev01", "signed")),
        *(("EX-1_rev02", "issued"), ("EX-2_rev00", "issued"), ("EX-3_rev00", "issued")),
    ]
    assert not check(lab / "hub.yaml").warnings
    shutil.rmtree("issued/EX-2_rev00")
    assert "never issued again" in refused("issue", "telemetry.yaml")


def test_its_register_is_still_ours(lab):
    before = (lab / "register.xlsx").read_bytes()
    done("check", "hub.yaml", "--register", "register.xlsx")
    assert (lab / "register.xlsx").read_bytes() != before
