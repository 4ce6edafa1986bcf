"""Processes that are killed part-way, or that run at once."""

import subprocess
import sys
from pathlib import Path

import pytest

from reportgen import load
from reportgen.archive.finding import find_revisions
from reportgen.signing import Answer, verify_content
from reportgen.system.files import LOG
from reportgen.workflow import revise as revising
from reportgen.workflow.check import check
from tests.support.commands import done, refused
from tests.support.lab import PDF, REPORT, snapshot

KILLED = 99
# It dies with no chance to tidy up, just before a call of the system.
DYING = f"""
import os, sys
import reportgen.rendering.software
from reportgen.cli import main
from tests.support.unprinted import page_as_pdf

reportgen.rendering.render_pdf = page_as_pdf
reportgen.rendering.software.software_versions = dict

name, spared, *words = sys.argv[1:]
real, calls = getattr(os, name), []

def dying(*arguments):
    if len(calls) == int(spared):
        os._exit({KILLED})
    calls.append(arguments)
    return real(*arguments)

setattr(os, name, dying)
main(words)
"""


def kill(call, spared, *words):
    command = [sys.executable, "-B", "-c", DYING, call, str(spared), *map(str, words)]
    assert subprocess.run(command, cwd=Path(__file__).parents[2]).returncode == KILLED


def at_once(*commands):
    started = [subprocess.Popen([sys.executable, "-m", "reportgen", *words]) for words in commands]
    return sorted(process.wait() for process in started)


@pytest.mark.parametrize(("call", "spared"), [("fsync", 1), ("rename", 0)])
def test_an_issue_killed_early_leaves_no_revision(draft, call, spared, unprinted):
    kill(call, spared, "issue", draft)
    assert draft.read_text("utf-8") == REPORT
    assert find_revisions([draft.parent]) == []
    done("issue", draft)
    assert {path.name for path in (draft.parent / "issued").iterdir()} == {"RF-17_rev00", LOG}


def test_an_issue_killed_at_the_last_leaves_the_whole_revision(draft, tmp_path, unprinted):
    kill("replace", 0, "issue", draft)
    assert draft.read_text("utf-8") == REPORT
    assert "identical bytes" in done("regenerate", draft, "-o", tmp_path / "output")
    done("revise", draft, "-m", "New antenna")
    archived = load(draft.parent / "issued/RF-17_rev00/inputs/hub.yaml")
    assert load(draft).control.revisions[0] == archived.control.revision


def test_two_issues_at_once_make_one_revision(draft):
    assert at_once(["issue", draft], ["issue", draft]) == [0, 2]
    assert {path.name for path in (draft.parent / "issued").iterdir()} == {"RF-17_rev00", LOG}
    assert check(draft).state() == "issued"


def test_of_two_who_revise_at_once_one_is_told(issued, monkeypatch):
    save = revising.save

    def after_a_rival(*arguments):
        monkeypatch.setattr(revising, "save", save)
        done("revise", issued, "-m", "Theirs")
        save(*arguments)

    monkeypatch.setattr(revising, "save", after_a_rival)
    assert "saved by someone else" in refused("revise", issued, "-m", "Ours")
    assert load(issued).control.revision.description == "Theirs"


def test_a_signing_that_is_killed_leaves_the_pdf_whole(issued, tmp_path, monkeypatch):
    monkeypatch.setenv("REPORTGEN_KEY_PASSWORD", "example password")
    done("keygen", "--name", "Example Approver", "-o", tmp_path / "key.p12")
    pdf = issued.parent / PDF
    sign = ("sign", pdf, "--role", "approver", "--key", tmp_path / "key.p12")
    before = snapshot(issued.parent)
    kill("replace", 0, *sign)
    assert before.items() <= snapshot(issued.parent).items()
    done(*sign)
    assert verify_content(pdf.read_bytes()).answer is Answer.UNTRUSTED
    assert snapshot(issued.parent).keys() == before.keys()
