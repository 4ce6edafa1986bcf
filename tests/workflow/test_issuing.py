import errno
import json
import os
import shutil
from datetime import date
from hashlib import sha256
from pathlib import Path

import pytest

from reportgen import load
from reportgen.archive.finding import find_revisions
from reportgen.workflow import issue as issuing
from reportgen.workflow.check import check
from reportgen.workflow.regenerate import Finding, regenerate
from tests.support.commands import done, refused, run
from tests.support.input_files import edit
from tests.support.lab import (
    LAB,
    PDF,
    REPORT,
    TABLE,
    WITH_TABLE,
    picture,
    snapshot,
    text_of,
    write_lab,
)

pytestmark = pytest.mark.usefixtures("unprinted")


def missing(path):
    return "\n".join(map(str, check(path).missing_for_issue()))


def while_rendering(monkeypatch, action):
    """Someone else acts after `issue` has made its checks."""
    render_pdf = issuing.render_pdf

    def interrupted(*arguments):
        monkeypatch.setattr(issuing, "render_pdf", render_pdf)
        action()
        return render_pdf(*arguments)

    monkeypatch.setattr(issuing, "render_pdf", interrupted)


def test_the_final_copy_names_the_signers_and_is_dated_in_the_file(issued):
    pdf = issued.parent / PDF
    text = text_of(pdf)
    assert "DRAFT" not in text
    assert all(word in text for word in ("Zoë Exämple", "Example Approver", "Technical Manager"))
    day = date.fromisoformat(json.loads(pdf.with_name("manifest.json").read_bytes())["date"])
    assert (date.today() - day).days in (0, 1)
    assert issued.read_text("utf-8") == REPORT.replace('"00",', f'"00", date: {day},')
    assert (pdf.parent / "inputs/hub.yaml").read_bytes() == issued.read_bytes()


def test_every_input_is_kept_with_its_hash_and_nothing_of_the_machine(tmp_path):
    lab = LAB + (
        "logo: art/mark.png\nsignatures: {Example Approver: staff/mark.png}\n"
        "trusted_certificates: [approver.pem]\ntemplates: house\n"
    )
    report = write_lab(tmp_path, WITH_TABLE + "figures: [{file: top.png, caption: Top}]\n", lab)
    files = {"art/mark.png": picture("red"), "staff/mark.png": picture("blue")}
    files["top.png"] = picture("green")
    files["power.csv"] = TABLE.encode()
    files["house/house.css"] = b"h2 { color: #800000 }"
    for name, content in (files | {"approver.pem": b"certificate", "key.p12": b"key"}).items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_bytes(content)
    folder = Path(done("issue", report)).parent

    kept = snapshot(folder / "inputs")
    assert set(kept.values()) == {*files.values(), lab.encode(), report.read_bytes()}
    manifest = json.loads((folder / "manifest.json").read_bytes())
    assert manifest["format"] == 1
    assert {"reportgen", "weasyprint", "pango"} <= manifest["software"].keys()
    hashes = {Path(entry["file"]): entry["sha256"] for entry in manifest["inputs"].values()}
    assert hashes == {name: sha256(content).hexdigest() for name, content in kept.items()}
    assert not any(tmp_path.name.encode() in content for content in snapshot(folder).values())

    for name in files:
        (tmp_path / name).unlink()
    outcome = regenerate(folder, tmp_path / "output")
    assert outcome.finding is Finding.IDENTICAL


def test_all_that_is_missing_is_listed_at_once(tmp_path):
    needed = ("evaluation_date", "evaluator", "approver", "address", "model")
    lines = [line for line in REPORT.splitlines(True) if line.strip().split(":")[0] not in needed]
    report = write_lab(tmp_path, "".join(lines), "format: 1\n")
    before = snapshot(tmp_path)
    errors = refused("issue", report)
    for what in ("lab's name", "lab's address", "client's address", "EUT's model"):
        assert f"the {what} is missing" in errors
    for what in ("evaluation date", "evaluator", "approver"):
        assert f"hub.yaml:2: the {what} is missing" in errors
    assert snapshot(tmp_path) == before
    assert not (tmp_path / "issued").exists()


def test_a_lab_profile_is_needed(draft):
    (draft.parent / "lab.yaml").unlink()
    assert "there is no lab profile" in missing(draft)


def test_an_unchecked_rule_blocks_until_the_lab_confirms_it(draft):
    edit(draft, "mobile, distance: 20 cm", "portable, distance: 5 mm, body: extremity")
    edit(draft, "[fcc-mpe]", "[fcc-sar-exemption]")
    edit(draft, "17 dBm", "7 dBm")
    assert '"d04-extremity"' in refused("issue", draft)
    confirmation = "confirmed_rules: [{id: d04-extremity, by: Example Approver, date: 2024-01-05}]"
    (draft.parent / "lab.yaml").write_text(LAB + confirmation)
    assert missing(draft) == ""


def test_a_device_that_fails_is_issued_too(draft):
    edit(draft, "17 dBm", "47 dBm")
    folder = Path(done("issue", draft)).parent
    assert json.loads((folder / "results.json").read_bytes())["verdict"] == "not-compliant"


def test_an_issued_revision_is_never_overwritten(issued):
    edit(issued, "2 dBi", "5 dBi")
    before = snapshot(issued.parent)
    assert "already issued" in refused("issue", issued)
    assert snapshot(issued.parent) == before


def test_the_list_of_revisions_must_agree_with_the_archive(issued):
    text = issued.read_bytes()
    edit(issued, '"00"', '"01"')
    assert "revision 00 of this report is in" in missing(issued)
    issued.write_bytes(text)
    edit(issued, "First issue}", 'First issue}\n    - {number: "01"}')
    edit(issued, f"date: {load(issued).control.revisions[0].date}", "date: 2024-03-12")
    assert "revision 00 was issued with the date" in missing(issued)
    assert "the reason for revision 01 is missing" in missing(issued)


@pytest.mark.parametrize("command", [["issue"], ["revise", "-m", "Why"]])
def test_the_archived_report_file_is_left_alone(revision, command):
    before = snapshot(revision)
    assert "the archive's own copy" in refused(*command, revision / "inputs/hub.yaml")
    assert snapshot(revision) == before


@pytest.mark.parametrize("number", ["RF/17", "rf-17"])
def test_numbers_that_share_a_file_name_are_kept_apart(issued, number):
    other = issued.with_name("other.yaml")
    other.write_text(REPORT.replace("RF-17", number).replace("2 dBi", "9 dBi"), "utf-8")
    assert check(other).state() == "draft"
    folder = Path(done("issue", other)).parent
    assert folder.name.casefold() != "rf-17_rev00"
    assert [check(path).state() for path in (issued, other)] == ["issued", "issued"]
    assert find_revisions([other]) == [folder]


def test_the_labs_own_folders_in_issued_are_left_alone(draft):
    scan = draft.parent / "issued/RF-17_rev00/scan.pdf"
    scan.parent.mkdir(parents=True)
    scan.write_bytes(b"scan")
    assert find_revisions([draft.parent]) == []
    assert Path(done("issue", draft)).parent != scan.parent
    assert list(scan.parent.iterdir()) == [scan]


def test_a_full_disk_leaves_nothing(draft, monkeypatch):
    def full(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    before = snapshot(draft.parent)
    monkeypatch.setattr(os, "fsync", full)
    assert "the disk has room" in refused("issue", draft)
    assert snapshot(draft.parent) == before


@pytest.mark.parametrize("moment", ["rendering", "storing"])
def test_of_two_who_issue_at_once_one_is_refused(draft, issued_once, monkeypatch, moment):
    def rival():
        shutil.copytree(issued_once.parent / "issued", draft.parent / "issued")

    if moment == "rendering":
        while_rendering(monkeypatch, rival)
    else:
        store = issuing.store
        monkeypatch.setattr(issuing, "store", lambda *given: (rival(), store(*given)))
    assert "issued by someone else" in refused("issue", draft)
    assert snapshot(draft.parent / "issued") == snapshot(issued_once.parent / "issued")
    assert draft.read_text("utf-8") == REPORT


def test_a_save_during_the_issue_is_not_lost(draft, monkeypatch):
    while_rendering(monkeypatch, lambda: edit(draft, "HUB-2", "HUB-3"))
    result = run("issue", draft)
    assert result.status == 0
    assert f'Add "date: {date.today()}"' in result.err
    assert draft.read_text("utf-8") == REPORT.replace("HUB-2", "HUB-3")


def test_a_revision_names_one_that_predates_the_archive(draft):
    edit(draft, '"00",', '"00", date: 2019-05-06,')
    done("revise", draft, "-m", "New enclosure")
    assert check(draft).copy().amendments["01"].replaces == "00"
    assert "replaces revision 00" in Path(done("issue", draft)).read_text("utf-8").lower()
