import errno
import json
import os
import shutil
import sys
from hashlib import sha256
from pathlib import Path

import pytest

from reportgen.archive.stored import IssuedRevision
from reportgen.workflow.check import check
from tests.support.commands import done, refused, run
from tests.support.input_files import edit
from tests.support.lab import PDF, REPORT, write_lab

pytestmark = pytest.mark.usefixtures("unprinted")


@pytest.fixture
def log(revision):
    return revision.with_name("log.jsonl")


def entries(log):
    return [json.loads(line) for line in log.read_bytes().splitlines()]


def codes(report):
    return [warning.code for warning in check(report).warnings]


def sign(revision, role):
    """As far as the archive can tell. Returns the PDF as it was."""
    issued = IssuedRevision.open(revision)
    before = issued.pdf()
    signed = before + f"/ByteRange {role} %%EOF".encode()
    issued.pdf_path.write_bytes(signed)
    issued.log_signature(signed, role, f"Example {role}")
    return before


def test_each_issue_and_signature_adds_a_line(issued, revision, log):
    (first,) = entries(log)
    assert (first["event"], first["report"], first["revision"]) == ("issued", "RF-17", "00")
    assert first["sha256"] == sha256((issued.parent / PDF).read_bytes()).hexdigest()
    before = log.read_bytes()
    sign(revision, "approver")
    done("revise", issued, "-m", "Why")
    done("issue", issued)
    assert log.read_bytes().startswith(before)
    assert [entry["event"] for entry in entries(log)] == ["issued", "signed", "issued"]
    assert IssuedRevision.open(revision).signers == {"approver": "Example approver"}


@pytest.mark.parametrize("number", ['"00"', '"01"'])
def test_a_deleted_revision_is_never_issued_again_or_left_out(issued, revision, number):
    shutil.rmtree(revision)
    issued.write_text(REPORT.replace("2 dBi", "5 dBi").replace('"00"', number), "utf-8")
    edit(issued, "radios:", "acknowledge: [{code: revision-missing, reason: Lost}]\nradios:")
    expected = "never issued again" if number == '"00"' else "is not listed here"
    assert expected in refused("issue", issued)


def test_every_command_notices_a_deleted_revision(issued, revision, tmp_path):
    shutil.rmtree(revision)
    assert codes(issued) == ["revision-missing"]
    assert check(issued).state() != "draft"
    assert "deleted or moved" in refused("diff", issued)
    for given in (issued, issued.parent, revision.parent):
        result = run("regenerate", given, "-o", tmp_path / "output")
        assert result.status == 1
        assert "deleted or moved" in result.out


def test_a_lab_without_a_backup_can_go_on_and_the_report_says_so(issued, revision):
    shutil.rmtree(revision)
    done("revise", issued, "-m", "New antenna")
    assert "hold [revision-missing]" in refused("issue", issued)
    edit(issued, "radios:", "acknowledge: [{code: revision-missing, reason: Disk lost}]\nradios:")
    text = Path(done("issue", issued)).read_text("utf-8")
    assert "replaces revision 00" in text
    assert "Disk lost" in text


def test_another_pdf_in_a_revisions_place_is_damage(issued, revision, tmp_path):
    other = write_lab(tmp_path / "elsewhere", REPORT.replace("2 dBi", "5 dBi"))
    shutil.rmtree(revision)
    shutil.copytree(Path(done("issue", other)).parent, revision)
    assert "archive-damaged" in codes(issued)


def test_a_pdf_rolled_back_to_fewer_signatures_is_damage(issued, revision, tmp_path):
    sign(revision, "evaluator")
    (issued.parent / PDF).write_bytes(sign(revision, "approver"))
    assert codes(issued) == ["archive-damaged"]
    result = run("regenerate", issued, "-o", tmp_path / "output")
    assert result.status == 1
    assert "lost the signature of Example approver as approver" in result.out


def test_an_archive_without_a_log_gains_one_when_signed(issued, revision, log):
    log.unlink()
    assert codes(issued) == []
    sign(revision, "approver")
    assert [entry["event"] for entry in entries(log)] == ["issued", "signed"]


@pytest.mark.parametrize("kept", [20, 80])
def test_a_line_that_says_too_little_is_told_and_costs_no_other(issued, revision, log, kept):
    log.write_bytes(log.read_bytes() + log.read_bytes()[:kept])
    assert "log.jsonl:2: this line" in done("regenerate", issued, "-o", issued.parent / "output")
    sign(revision, "approver")
    assert codes(issued) == ["log-damaged"]
    assert list(IssuedRevision.open(revision).signers) == ["approver"]


def test_a_line_that_was_cut_short_still_counts(issued, revision, log):
    log.write_bytes(log.read_bytes()[:-20])
    assert codes(issued) == []
    shutil.rmtree(revision)
    assert "never issued again" in refused("issue", issued)


@pytest.mark.parametrize("is_deleted", [False, True])
@pytest.mark.parametrize("number", ["rf-17", "RF–17", "RF 17"])
def test_a_retyped_number_gives_no_second_issue(issued, revision, number, is_deleted):
    if is_deleted:
        shutil.rmtree(revision)
    edit(issued, "RF-17", number)
    assert "hold [similar-number]" in refused("issue", issued)


def test_another_report_is_held_only_if_its_number_reads_the_same(issued):
    other = issued.with_name("other.yaml")
    for number, holds in (("RF/17", [False]), ("RF–17", [True]), ("RF-1", [])):
        other.write_text(REPORT.replace("RF-17", number), "utf-8")
        assert [warning.holds for warning in check(other).warnings] == holds


def test_a_dated_revision_whose_whole_archive_is_gone_is_queried(issued, revision):
    shutil.rmtree(revision.parent)
    assert "was already dated" in run("issue", issued).err


def test_a_log_that_cannot_be_written_does_not_undo_the_issue(draft, monkeypatch):
    def refuse(*_, **__):
        raise OSError(errno.EROFS, "Read-only file system")

    monkeypatch.setattr(Path, "touch", refuse)
    result = run("issue", draft)
    assert result.status == 0
    assert "The next issue or signature will log it" in result.err
    assert check(draft).state() == "issued"


@pytest.mark.skipif(sys.platform == "win32", reason="a file has its folder's access there")
def test_whoever_may_write_to_the_archive_may_write_to_the_log(draft):
    archive = draft.with_name("issued")
    archive.mkdir()
    group = 8765 if os.geteuid() == 0 else max([os.getegid(), *os.getgroups()])
    os.chown(archive, -1, group)
    archive.chmod(0o770)
    done("issue", draft)
    status = (archive / "log.jsonl").stat()
    assert (status.st_gid, status.st_mode & 0o777) == (group, 0o660)


@pytest.mark.parametrize("name", ["log.jsonl", "manifest.json", "results.json", "RF-17_rev00.pdf"])
def test_an_unreadable_file_is_not_called_damaged(issued, name, monkeypatch, tmp_path):
    read = Path.read_bytes

    def locked(path):
        if path.name == name:
            raise PermissionError(errno.EACCES, "Permission denied")
        return read(path)

    monkeypatch.setattr(Path, "read_bytes", locked)
    assert codes(issued) == ["archive-unreadable"]
    for said in (refused("regenerate", issued, "-o", tmp_path / "out"), refused("issue", issued)):
        assert "cannot be read (Permission denied)" in said
        assert "is damaged" not in said


def test_a_path_too_long_for_windows_is_told(tmp_path):
    result = run("issue", write_lab(tmp_path, REPORT.replace("RF-17", "N" * 115)))
    assert "Windows needs fewer than 260" in result.err
