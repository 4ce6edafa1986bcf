import pytest

from reportgen.workflow.check import check
from tests.support.commands import done, refused
from tests.support.input_files import edit


def standing(path):
    checked = check(path)
    return checked.state(), [warning.code for warning in checked.warnings]


def test_a_draft(draft):
    assert standing(draft) == ("draft", [])


def test_a_comment_changes_nothing(issued):
    assert standing(issued) == ("issued", [])
    edit(issued, "job sheet", "order")
    assert standing(issued) == ("issued", [])


def test_a_change_since_issue_is_named_until_the_report_is_revised(issued):
    edit(issued, "2 dBi", "5 dBi")
    assert standing(issued) == ("changed since issue", ["changed-since-issue"])
    assert "Wi-Fi gain 2 dBi to 5 dBi" in check(issued).warnings[0].message
    done("revise", issued, "-m", "New antenna")
    assert standing(issued) == ("draft", [])


def test_a_new_lab_profile_leaves_the_revision_issued(issued):
    edit(issued.with_name("lab.yaml"), "1 Example Road", "9 Example Road")
    assert standing(issued) == ("issued", ["changed-since-issue"])


@pytest.mark.parametrize("name", ["manifest.json", "results.json", "inputs/lab.yaml"])
def test_damage_stops_an_issue_but_not_a_draft(issued, revision, name):
    done("revise", issued, "-m", "New antenna")
    (revision / name).write_bytes(b"")
    assert check(issued).copy().amendments["01"].replaces == "00"
    assert standing(issued) == ("draft", ["archive-damaged"])
    assert "Restore it from a backup" in refused("issue", issued)


def test_the_files_that_matter_are_all_named(issued, revision):
    files = {path for path in revision.parent.rglob("*") if path.is_file()}
    named = []
    check(issued, on_read=named.append)
    assert files | {revision.parent} <= set(named)
