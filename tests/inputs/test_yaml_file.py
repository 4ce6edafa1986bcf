import json
from datetime import date
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from ruamel.yaml import YAML

from reportgen.inputs import load
from reportgen.model.loaded import InputFile
from reportgen.model.problems import UserError
from tests.support.input_files import HUB, hub, only_problem, problems, write


def facts(report):
    modes = [(m.title, m.band, m.conducted_power, m.gain_dbi) for m in report.device.modes]
    return report.control, report.client, report.eut, report.exposure, report.assessments, modes


@pytest.mark.parametrize(
    "content",
    [
        HUB.encode("utf-16"),
        HUB.replace("\n", "\r\n").encode("utf-8-sig"),
        HUB.replace(" ", "\xa0"),
        HUB.replace("\n", " # a comment\n"),
        HUB.replace("\n", " \t\n\t\n"),
        HUB.replace("model: ", "model:\t"),
        HUB.replace("mobile", "MOBILE").replace("fcc", "ＦＣＣ"),
        HUB.replace("conducted_power", "Conducted Power").replace("eut:", "EUT:"),
        HUB.replace("2026-03-11", "March 11, 2026"),
        HUB.replace("20 dBm", "20,0 dBm"),
        HUB.replace("Smart hub", "\u202aSmart\u200b hub"),
        f"%YAML 1.2\n---\n{HUB}---\n",
        json.dumps(YAML(typ="base").load(HUB)),
    ],
    ids=range(13),
)
def test_the_same_file_saved_or_typed_another_way(tmp_path, content):
    assert facts(load(write(tmp_path / "other.yaml", content))) == facts(load(hub(tmp_path)))


@pytest.mark.parametrize("typed", ["0017.10", "00", "12E3", "0x1F", "1_000", "no", "None", ".nan"])
def test_identifiers_stay_as_typed(tmp_path, typed):
    assert load(hub(tmp_path, ("HUB-2", typed))).eut.model == typed


@pytest.mark.parametrize(
    ("typed", "text"),
    [
        ("'Sample #2'", "Sample #2"),
        ("Sample#2", "Sample#2"),
        ("Hub   # 2", "Hub"),
        ("Hub # 5 GHz only", "Hub"),
        ("Hub # 2.4 GHz only", "Hub"),
        ("|\n    Note: x #2\n    more", "Note: x #2\nmore"),
        ('"\\ud842\\udfb7"', "\U00020bb7"),
    ],
)
def test_text_and_comments(tmp_path, typed, text):
    assert load(hub(tmp_path, ("Smart hub", typed))).eut.name == text


def test_a_comment_may_touch_a_quantity(tmp_path):
    assert load(hub(tmp_path, ("2 dBi", "3 dBi #data sheet"))).device.modes[0].gain_dbi == 3


def test_a_decimal_comma_between_braces_keeps_its_decimals(tmp_path):
    assert load(hub(tmp_path, ("gain: 4 dBi", "gain: 4,5 dBi"))).device.modes[1].gain_dbi == 4.5


def test_a_colon_within_a_word_between_braces(tmp_path):
    report = load(hub(tmp_path, ("First issue", "https://example.com/a?b")))
    assert report.control.revision.description == "https://example.com/a?b"


def test_anchors_and_merges(tmp_path):
    changes = [
        ("evaluation_date: ", "evaluation_date: &day "),
        ("2026-03-11", "*day"),
        ("- {name: 802.11b", "- &first {name: 802.11b"),
        ("frequency: 5180-5825 MHz", "<<: *first"),
    ]
    report = load(hub(tmp_path, *changes))
    second = report.device.modes[1]
    assert report.control.revision.date == date(2026, 3, 10)
    assert (second.name, second.band.low_mhz, second.conducted_power.mw) == ("802.11a", 2412, 10)


@pytest.mark.parametrize(
    ("old", "new", "line", "hint"),
    [
        ("Smart hub", "Sample #2", 10, "write 'Sample #2' in quotes"),
        ("Smart hub", "Sample #2  # the second", 10, "write 'Sample #2' in quotes"),
        ("Smart hub", "Suite # 200, Exampleton", 10, "'Suite # 200, Exampleton' in quotes"),
        ("Smart hub", "Sample # 2 of 3", 10, "'Sample # 2 of 3' in quotes"),
        ("Smart hub", "Lot # AB-12/3", 10, "'Lot # AB-12/3' in quotes"),
        ("HUB-2", "#2", 11, "write '#2' in quotes"),
        ("Smart hub", "Note: x", 10, "Put it in quotes: name: 'Note: x'"),
        ("Smart hub", "@home", 10, "name: '@home'"),
        ("Smart hub", '"Pro" hub', 10, "name: '\"Pro\" hub'"),
        ("Smart hub", '"Pro hub', 10, "never closed"),
        ("Smart hub", "&Co hub", 10, 'YAML drops "&Co"'),
        ("Smart hub", "!New hub", 10, 'YAML drops "!New"'),
        ("Smart hub", "*Star", 10, "put it in quotes"),
        ("Smart hub", "[Pro]", 10, "is a list"),
        ("Smart hub", '"C:\\Users"', 10, "backslash"),
        ("Smart hub", "Smart\x0bhub", 10, "U+000B in column 14"),
        ("Smart hub", '"Smart\\ahub"', 10, "U+0007"),
        ("Smart hub", "M\ufffdller", 10, "a letter was lost"),
        ("20 cm", ">20 cm", 14, "distance: '>20 cm'"),
        ("  model", "\tmodel", 11, "has a tab"),
        ("  model", " model", 11, "does not line up"),
        ("model: ", "model:", 11, 'Write "model: HUB-2"'),
        ("frequency: 2412", "frequency:2412", 21, "space after the colon"),
        ("model:", "Name:", 11, "repeated: it is on line 10 too"),
        ("First issue", "First issue, revised", 6, 'cuts off "revised"'),
        ("20 dBm}", "20 dBm", 21, "not closed"),
        ("- name: Z", "– name: Z", 23, "plain hyphen"),
        ("Inc.", "Inc.\n  address: 1 Example Way\n  Exampleton", 10, 'write "address: |"'),
        ("format: 1", "```yaml", 1, "code fence"),
        ("client:", "<<<<<<< HEAD\nclient:", 7, "merge conflict"),
        ("Z-Wave]]", "Z-Wave]]\n---\nformat: 1", 29, "second document"),
    ],
)
def test_traps_get_a_hint(tmp_path, old, new, line, hint):
    problem = only_problem(hub(tmp_path, (old, new)))
    assert problem.startswith(f"{line}: ")
    assert hint in problem


def test_several_unquoted_colons_are_listed_at_once(tmp_path):
    path = hub(tmp_path, ("Smart hub", "Note: x"), ("HUB-2", "Type: 2"))
    assert [problem.location.line for problem in problems(path)] == [10, 11]


@pytest.mark.parametrize(("text", "fault"), [("# none\n", "is empty"), ("- a\n", "key: value")])
def test_a_file_without_keys(tmp_path, text, fault):
    assert fault in only_problem(write(tmp_path / "hub.yaml", text))


PIECES = [*"{}[],:#&*!|>'\"%@`?-\\\t\n \x00\x85é", "<<: ", ": ", "- ", "\n  ", "---\n", "~", "[]"]


@settings(derandomize=True, max_examples=300, deadline=None)
@given(
    st.lists(
        st.tuples(st.integers(0, len(HUB)), st.integers(0, 30), st.sampled_from(PIECES)), max_size=3
    )
)
def test_any_slip_gives_a_report_or_problems_with_a_place(edits):
    text = HUB
    for start, length, piece in edits:
        text = text[:start] + piece + text[start + length :]
    try:
        outcome = load("hub.yaml", stored={"report": InputFile(Path("hub.yaml"), text.encode())})
    except UserError as error:
        outcome = error
    if isinstance(outcome, UserError):
        assert all(problem.location.file.name == "hub.yaml" for problem in outcome.problems)
    else:
        assert outcome.device.modes
