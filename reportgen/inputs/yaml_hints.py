"""What to tell someone whose YAML does not parse."""

import re
from pathlib import Path

from ruamel.yaml.error import MarkedYAMLError

from reportgen.model.problems import Location, Problem

_KEY_AND_VALUE = re.compile(r"\s*(?:- +)?(?P<key>\w[\w .-]*): +(?P<value>\S.*)")
_PROSE_KEY = re.compile(
    r"\s*(?:- +)?(address|contact|description|usage|accessories|deviations|source|reason|scope"
    r"|facility|manufacturer|reproduction|disclaimer|client_data):(?: +[^\s|>\"'].*|\s*)",
    re.IGNORECASE,
)
_TAB = "has a tab, which YAML does not take here. Replace the tabs in this file with spaces."
_INDENT = "Start the keys of one block in the same column, each followed by a colon and a space."


def syntax_problems(error: MarkedYAMLError, lines: list[str], path: Path) -> list[Problem]:
    """The parser stops at its first fault; other lines with the same fault are named too."""
    marks = [mark for mark in (error.problem_mark, error.context_mark) if mark]
    stop, start = (min(marks[index].line, len(lines) - 1) for index in (0, -1))
    if re.match(r" *\t", lines[stop]) or lines[stop][marks[0].column :].startswith("\t"):
        return [Problem(_TAB, Location(path, stop + 1))]
    # A fault often shows only on the next line that holds something.
    before = next((i for i in reversed(range(stop)) if lines[i].strip()[:1] not in "#"), stop)
    for index in (stop, before, start):
        if hint := _line_hint(lines[index]):
            later = ((i, _value_hint(lines[i])) for i in range(index + 1, _next_block_text(lines)))
            found = [(index, hint), *((i, text) for i, text in later if text)]
            return [Problem(text, Location(path, i + 1)) for i, text in found]
    for index in (start, stop):
        if hint := _continuation_hint(lines, index):
            return [Problem(hint, Location(path, index + 1))]
    index, hint = _structure_hint(f"{error.context} {error.problem}", start, stop)
    return [Problem(hint, Location(path, index + 1))]


def _continuation_hint(lines: list[str], index: int) -> str | None:
    """For a line without a key, below a key whose text often takes several lines."""

    def has_key(line: str) -> bool:
        return bool(re.match(r"[^#]*:(?: |$)", line))

    above = _PROSE_KEY.fullmatch(next(filter(has_key, reversed(lines[:index])), ""))
    if not above or has_key(lines[index]) or lines[index].strip()[:1] in "#-":
        return None
    return (
        f'is not a key and its value. If it goes on from the {above[1]} above, write "{above[1]}: '
        '|" and put every line of the text below that, indented further. If not, write '
        '"key: value".'
    )


def _next_block_text(lines: list[str]) -> int:
    """From a `key: |` on, a line may be free text that only looks faulty."""
    starts = (i for i, line in enumerate(lines) if re.search(r": +[|>][+-]?\s*(#|$)", line))
    return next(starts, len(lines))


def _line_hint(line: str) -> str | None:
    if re.match("<{7}|={7}|>{7}", line):
        return "is left from a merge conflict. Keep one version, and remove the marker lines."
    if line.startswith("```"):
        return "is a code fence, pasted from a page or a chat. Remove the lines with ```."
    if tight := re.match(r"\s*(?:- +)?([A-Za-z_]+)(?::(?=[^\s/\\])|：| ?= ?)([^#]*)", line):
        return f'needs a colon and a space after its key. Write "{tight[1]}: {tight[2].strip()}".'
    if re.match(r"\s*(?:[–—•]|-(?=[A-Za-z{]))", line):
        return 'is not a list item. Start it with a plain hyphen and a space, "- ".'
    return _value_hint(line)


def _value_hint(line: str) -> str | None:
    if not (pair := _KEY_AND_VALUE.fullmatch(line[:2000].rstrip())):
        return None
    key, value = pair["key"], re.sub(r"\s+# .*", "", pair["value"])
    if re.fullmatch(r'"[^"]*\\[^"nt\\][^"]*"', value):
        fault, value = "has a backslash inside double quotes", value[1:-1]
    elif re.match(r"[@%`,]|[-?] |[>|*](?![+-]?$|[\w-]+$)|>[0-9]+[a-z]", value):
        fault = f'starts with "{value[0]}", which means something else to YAML'
    elif re.fullmatch(r"""("[^"\\]*"|'[^']*'|\[[^][]*\]) *[^\s#',\]}].*""", value):
        fault = f"goes on after its closing {']' if value[0] == '[' else value[0]}"
    elif value[0] not in "\"'[{&#" and value[-1] not in ",}" and re.search(r":( |$)", value):
        fault = "has a colon, which YAML takes for the end of another key"
    else:
        return None
    quoted = value.replace("'", "''")
    return f"{key}: the text {fault}. Put it in quotes: {key}: '{quoted}'"


def _structure_hint(complaint: str, start: int, stop: int) -> tuple[int, str]:
    if "quoted scalar" in complaint:
        if "escape" in complaint:
            return stop, "has a backslash inside double quotes. Use 'single quotes' instead."
        return start, "opens a quote that is never closed. Add the closing quote."
    if "flow" in complaint:
        return start, (
            "has a { or [ that is not closed as it should be. Close it, separate its items "
            "with commas, and put quotes round any text with a colon, a # or a bracket in it."
        )
    if "simple key" in complaint:
        return start, 'is not a key and its value. Write "key: value", or indent it if it is text.'
    if "block" in complaint or "mapping values" in complaint or "document start" in complaint:
        return stop, (
            f"does not line up with the lines above it, or follows an unclosed quote. {_INDENT}"
        )
    return stop, f"is not valid YAML ({complaint.removeprefix('None ')}). Put text in quotes."
