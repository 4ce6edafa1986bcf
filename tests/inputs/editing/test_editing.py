"""An edit changes what was edited, and no other byte."""

import warnings
from pathlib import Path

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from reportgen.inputs.editing import edited, rewritten
from reportgen.inputs.editing.values import value_at, with_value
from reportgen.inputs.yaml_file import read_yaml
from reportgen.model.loaded import InputFile
from reportgen.model.problems import UserError

TEXT = """\
# Top comment
report:
  number: 'RF-1'    # kept
  evaluator:        # such as {name: Someone}
  Evaluation Date: 2026-03-10
  remarks: |  # prose
    Two
    lines
  revisions:  # the last is current
  - {number: "00", description: First issue}

# About the radios
radios:
  - name: Wi-Fi
    gain: 2 dBi
    modes:
      - {name: b, frequency: 2412 MHz, gain: 2,5 dBi}  # low
      # the upper band
      - {name: a, frequency: 5180 MHz}
  - {name: BLE, gain: 1 dBi}
assessments: [fcc, ised, eu]
client: {name: Müller GmbH}
"""
MODES = ("radios", 0, "modes")


def file(text, encoding="utf-8"):
    return InputFile(Path("hub.yaml"), text.encode(encoding))


@pytest.mark.parametrize(
    ("keys", "value", "old", "new"),
    [
        (("report", "number"), "It's", "'RF-1'", "'It''s'"),
        (("report", "number"), None, " 'RF-1'", ""),
        (("report", "evaluation_date"), "2026-03-11", "03-10", "03-11"),
        (("report", "evaluation_date"), None, "  Evaluation Date: 2026-03-10\n", ""),
        (("report", "evaluator"), "A. Body", "evaluator:", "evaluator: A. Body"),
        (("report", "evaluator", "name"), "A", "Someone}\n", "Someone}\n    name: A\n"),
        (("report", "remarks"), "a\nb #2", "|  # prose\n    Two\n    lines", '"a\\nb #2"  # prose'),
        (("report", "title"), "a: b", "issue}\n", 'issue}\n  title: "a: b"\n'),
        (("report", "revisions", 0, "date"), "2026-01-02", "issue}", "issue, date: 2026-01-02}"),
        (("report", "revisions", 1), {"number": "01"}, "issue}\n", 'issue}\n  - {number: "01"}\n'),
        ((*MODES, 0, "gain"), "3 dBi", "2,5 dBi", "3 dBi"),
        ((*MODES, 0, "name"), None, "name: b, ", ""),
        ((*MODES, 0, "gain"), None, ", gain: 2,5 dBi", ""),
        ((*MODES, 1), None, "      - {name: a, frequency: 5180 MHz}\n", ""),
        (("radios", 0, "name"), None, "name: Wi-Fi", "name:"),
        (
            ("radios", 1, "modes"),
            [{"name": "1M"}],
            "{name: BLE, gain: 1 dBi}",
            "name: BLE\n    gain: 1 dBi\n    modes:\n      - {name: 1M}",
        ),
        (("assessments", 1), None, ", ised", ""),
        (("assessments",), ["uk", "fcc", "eu"], "fcc, ised", "uk, fcc"),
        (("client", "address"), "1 Road, Town", "GmbH}", 'GmbH, address: "1 Road, Town"}'),
    ],
)
def test_only_what_was_edited_changes(keys, value, old, new):
    assert edited(file(TEXT), {keys: value}).decode() == TEXT.replace(old, new, 1)


@pytest.mark.parametrize("line_end", ["\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_the_encoding_and_the_line_ends_stay(encoding, line_end):
    before, after = (t.replace("\n", line_end) for t in (TEXT, TEXT + "simultaneous: all\n"))
    assert edited(file(before, encoding), {("simultaneous",): "all"}) == after.encode(encoding)


def test_mixed_line_ends_and_a_missing_last_one_stay():
    assert edited(file("a: 1\r\nb: 2\nc: 3"), {("b",): "4"}) == b"a: 1\r\nb: 4\nc: 3"


def test_a_letter_that_the_code_page_lacks_is_escaped():
    content = edited(file(TEXT, "cp1252"), {("report", "title"): "東京"})
    assert b"M\xfcller" in content
    assert read_yaml(InputFile(Path("hub.yaml"), content)).data["report"]["title"] == "東京"


def test_text_that_was_cut_at_a_hash_is_replaced_whole():
    assert edited(file("name: Sample #2\n"), {("name",): "Sample #2"}) == b'name: "Sample #2"\n'


SHARED = "a: &x {gain: &g 2 dBi, loss: 1 dB}\nb: *x\nc:\n  <<: *x\nd: *g\n"


@pytest.mark.parametrize("block", "abc")
@pytest.mark.parametrize(("key", "value"), [("gain", "3 dBi"), ("loss", None)])
def test_an_edit_does_not_spread_through_an_anchor(block, key, value):
    content = edited(file(SHARED), {(block, key): value})
    expected = with_value(read_yaml(file(SHARED)).data, (block, key), value)
    assert read_yaml(file(content.decode())).data == expected


def test_an_anchor_that_is_in_use_is_not_removed():
    with pytest.raises(UserError, match="text editor"):
        edited(file(SHARED), {("a",): None})


def test_a_reused_anchor_raises_no_warning_of_the_library():
    with warnings.catch_warnings(action="error"):
        edited(file("a: &x [1]\nb: *x\nc: &x [2]\nd: *x\ne: {f: http://x}\n"), {("g",): "1"})


def paths(data, keys=()):
    inner = data.items() if isinstance(data, dict) else enumerate(data)
    for key, value in inner if not isinstance(data, str) else ():
        yield from ((*keys, key), *paths(value, (*keys, key)))
    if not isinstance(data, str):
        yield (*keys, "extra" if isinstance(data, dict) else len(data))


texts = st.text(" \n\t#:,-[]{}'\"\\&*!|>%@`~0.aé\xa0\u2028😀", min_size=1).filter(str.strip)
values = st.recursive(
    texts,
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.sampled_from("pq"), inner),
    max_leaves=4,
)


@settings(derandomize=True, max_examples=60, deadline=None, database=None)
@given(st.data())
def test_any_values_can_be_written_anywhere(draw):
    current = file(TEXT)
    data = read_yaml(current).data
    for _ in range(2):
        for _ in range(2):
            keys = draw.draw(st.sampled_from(list(paths(data))))
            value = draw.draw(st.none() | values)
            data = with_value(data, keys, value)
        assume(data)
        current = InputFile(current.path, rewritten(current, data))
        assert value is None or value_at(read_yaml(current).data, keys) == value
        assert current.content.startswith(b"# Top comment\n")
