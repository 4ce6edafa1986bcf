import sys
from datetime import date

import pytest

from reportgen import load
from reportgen.model.problems import UserError
from reportgen.workflow.revise import next_number
from reportgen.workflow.revision_list import dated
from tests.support.commands import done, refused
from tests.support.input_files import edit
from tests.support.lab import REPORT

DAY = date(2024, 3, 11)
REST = "client:" + REPORT.partition("client:")[2]

# What dating adds stands between « and », and what revising then adds between ‹ and ›.
LAYOUTS = {
    "flow entry": """report:
  number: A
  revisions:
  -   {number: 00«, date: 2024-03-11», description: 'x, y'}   # note‹
  - {number: "01", description: Why}›
  # below
""",
    "block entry": """report:
    revisions:
        - number: "00"  # note«
          date: 2024-03-11»
          description: |
            Two
            lines‹
        - number: "01"
          description: Why›

    # below
    number: A
""",
    "dash alone": """report:
  number: A
  revisions:
    -
      number: 00«
      date: 2024-03-11»‹
    - number: "01"
      description: Why›
""",
    "empty date": """report:
  number: A
  revisions:
    - number: 00
      date:« 2024-03-11»  # at issue‹
    - number: "01"
      description: Why›
""",
    "flow list": """report:
  revisions: [{number: 00«, date: 2024-03-11»}‹, {number: "01", description: Why}›]  # note
  number: A
""",
    "no revisions": """report:
  number: A
  approver:
    name: B  # note«
  revisions:
    - {number: "00", date: 2024-03-11}»‹
    - {number: "01", description: Why}›

# The client
""",
    "empty revisions": """report:
  revisions:  # none yet«
    - {number: "00", date: 2024-03-11}»‹
    - {number: "01", description: Why}›
  number: A
""",
    "flow report": """report: {number: A«, revisions: [{number: "00", date: 2024-03-11}»"""
    """‹, {number: "01", description: Why}›«]»}
""",
}


def stage(layout, added):
    """The layout with the additions whose opening marks are in `added`."""
    text, hidden = "", False
    for character in layout:
        if character in "«‹":
            hidden = character not in added
        elif character in "»›":
            hidden = False
        elif not hidden:
            text += character
    return text


def check(path, layout, encode):
    path.write_bytes(encode(stage(layout, "")))
    content = dated(load(path), DAY).files["report"].content
    assert content == encode(stage(layout, "«"))
    path.write_bytes(content)
    done("revise", path, "-m", "Why")
    assert path.read_bytes() == encode(stage(layout, "«‹"))


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
@pytest.mark.parametrize("name", LAYOUTS)
def test_only_the_additions_change(draft, name, line_end):
    check(draft, LAYOUTS[name] + REST, lambda text: text.replace("\n", line_end).encode())


@pytest.mark.parametrize("name", ["no revisions", "dash alone"])
def test_at_the_very_end_of_a_file(draft, name):
    check(draft, REST + LAYOUTS[name].partition("\n\n#")[0].rstrip("\n"), str.encode)


@pytest.mark.parametrize(
    ("encoding", "comment"),
    [
        ("utf-8", "Müller 😀"),
        ("utf-8-sig", "Müller"),
        ("utf-16", "Müller 😀"),
        ("utf-16-be", "Müller"),
        ("cp1252", "Müller’s café"),
        ("cp1251", "Проверено в испытательной лаборатории"),
        ("cp932", "試験所で確認しました。表示"),
    ],
)
def test_the_encoding_is_kept(draft, encoding, comment):
    layout = f"# {comment}\n{LAYOUTS['flow entry']}{REST}"
    check(draft, layout, lambda text: text.encode(encoding))


@pytest.mark.parametrize("name", LAYOUTS)
@pytest.mark.parametrize(
    "pasted",
    [
        lambda text: text.replace(": ", ":\t"),
        lambda text: text.replace(" ", "\xa0"),
        lambda text: f"---\n{text}\t\n---\n\x1a",
        lambda text: text.replace("number: A", "number: A\u2028B").replace("report:", "Report:"),
    ],
)
def test_what_the_loader_takes_can_be_revised(draft, name, pasted):
    draft.write_bytes(pasted(stage(LAYOUTS[name], "") + REST).encode())
    draft.write_bytes(dated(load(draft), DAY).files["report"].content)
    done("revise", draft, "-m", "Why")
    assert [(r.number, r.date) for r in load(draft).control.revisions] == [
        ("00", DAY),
        ("01", None),
    ]


def test_a_date_with_a_comma_may_end_the_braces(draft):
    draft.write_text("report: {number: A, evaluation_date: March 10, 2024}\n" + REST, "utf-8")
    assert dated(load(draft), DAY).control.revision.date == DAY


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252"])
@pytest.mark.parametrize("reason", ['Note: "x" #2, {a} \\n', "00", "Antenne geändert – 天线 😀"])
def test_a_reason_stays_as_typed(draft, encoding, reason):
    draft.write_bytes(REPORT.replace('"00",', '"00", date: 2024-03-11,').encode(encoding))
    done("revise", draft, "-m", reason)
    assert load(draft).control.revision.description == reason


def test_an_edit_that_would_change_something_else_is_refused(draft):
    edit(draft, '{number: "00", description: First issue}', '{number: "00", date: &day }')
    edit(draft, "  model: HUB-2", "  model: HUB-2\n  description: *day")
    with pytest.raises(UserError, match="cannot be edited safely"):
        dated(load(draft), DAY)


def test_the_file_keeps_its_permissions(issued):
    issued.chmod(0o660)
    before = issued.stat().st_mode
    done("revise", issued, "-m", "Why")
    assert issued.stat().st_mode == before
    assert sys.platform == "win32" or before & 0o777 == 0o660


def test_a_draft_is_not_revised(draft):
    assert "still a draft" in refused("revise", draft, "-m", "Why")
    assert draft.read_text("utf-8") == REPORT


def test_a_revision_needs_a_reason(issued):
    assert "Give the reason" in refused("revise", issued, "-m", " ")


@pytest.mark.parametrize(
    ("taken", "expected"),
    [
        ("00", "01"),
        ("09", "10"),
        ("9", "10"),
        ("R1", "R2"),
        ("1.0", "1.1"),
        ("A", "B"),
        ("Rev.b", "Rev.c"),
        ("Z", "01"),
        ("Original", "01"),
        ("02 01", "03"),
    ],
)
def test_the_next_number_follows_the_labs_style(taken, expected):
    assert next_number(taken.split()) == expected
