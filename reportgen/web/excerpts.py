"""Problems, each with the lines of the file around it."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from reportgen.model.decoding import decode
from reportgen.model.limits import MAX_TABLE_BYTES
from reportgen.model.problems import Problem, UserError

_LINES_AROUND = 2
_LONGEST_LINE = 300
# A report may name any file as its lab profile; the page quotes only what looks like an input.
_QUOTED_SUFFIXES = {".yaml", ".yml", ".csv", ".tsv", ".html", ".css"}


@dataclass(frozen=True)
class Excerpt:
    problem: Problem
    lines: dict[int, str]  # by number; none for a workbook, or a problem without a line


def excerpts(problems: Sequence[Problem]) -> list[Excerpt]:
    lines_of = cache(_lines)
    found = []
    for problem in problems:
        place, shown = problem.location, {}
        if place and place.line:
            first = max(1, place.line - _LINES_AROUND)
            around = lines_of(place.file)[first - 1 : place.line + _LINES_AROUND]
            shown = {number: _cut(line) for number, line in enumerate(around, first)}
        found.append(Excerpt(problem, shown))
    return found


def _lines(path: Path) -> list[str]:
    if path.suffix.lower() not in _QUOTED_SUFFIXES:
        return []
    try:
        if not path.is_file() or path.stat().st_size > MAX_TABLE_BYTES:
            return []
        return decode(path.read_bytes(), path).text.removesuffix("\n").split("\n")
    except (OSError, UserError):
        return []


def _cut(line: str) -> str:
    return line if len(line) <= _LONGEST_LINE else line[:_LONGEST_LINE] + "…"
