"""Two revisions of a report side by side, in words."""

from collections.abc import Sequence
from dataclasses import dataclass

from reportgen import assess
from reportgen.archive.history import History, history, issued_folder
from reportgen.archive.input_changes import Pair, describe, input_changes
from reportgen.archive.result_changes import Json, effects, from_to, result_changes, rows_by_mode
from reportgen.engine import as_json
from reportgen.model.copy import Change
from reportgen.model.loaded import Report
from reportgen.model.problems import Problem, UserError


@dataclass(frozen=True)
class Comparison:
    old: str  # "revision 00, issued on 2026-03-11"
    new: str
    inputs: list[str]
    results: list[str]


@dataclass(frozen=True)
class _Side:
    title: str
    report: Report
    results: Json


def compare(report: Report, old: str | None = None, new: str | None = None) -> Comparison:
    """By default the last issued revision against the file as it stands."""
    past = history(report)
    if past.unreadable and old is None:  # which is the last cannot be known
        raise UserError(*past.unreadable)
    if past.latest is None:
        message = (
            f"no revision of {report.control.number} is in {issued_folder(report)}, so there is "
            'nothing to compare. Issue one with "reportgen issue".'
        )
        raise UserError(*past.unreadable or [Problem(message, report.where("report", "number"))])
    before = _side(report, past, past.latest.number if old is None else old)
    after = _working_copy(report) if new is None else _side(report, past, new)
    return Comparison(
        before.title,
        after.title,
        _input_lines(before, after),
        [_result_line(change) for change in result_changes(before.results, after.results)],
    )


def _side(report: Report, past: History, typed: str) -> _Side:
    current = report.control.revision.number
    known = list(dict.fromkeys([*past.revisions, current]))
    alike = [number for number in known if _loosely(number) == _loosely(typed)]
    number = alike[0] if len(alike) == 1 else typed
    if issued := past.revisions.get(number):
        title = f"revision {number}, issued on {issued.manifest.date}"
        return _Side(title, issued.report(), issued.results())
    if number == current and not past.unreadable:
        return _working_copy(report)
    message = f'revision "{typed}" is not in the archive. Choose from {", ".join(known)}.'
    raise UserError(Problem(message, report.where("report", "revisions")), *past.unreadable)


def _loosely(number: str) -> str:
    return number.casefold().lstrip("0")


def _working_copy(report: Report) -> _Side:
    title = f"{report.path.name} as it stands (revision {report.control.revision.number})"
    return _Side(title, report, as_json(assess(report)))


def _input_lines(before: _Side, after: _Side) -> list[str]:
    """Changes to the same modes share a line, as they share their effect."""
    by_modes: dict[Sequence[Pair], list[str]] = {}
    others: list[str] = []
    for change in input_changes(before.report, after.report):
        texts = by_modes.setdefault(change.modes, []) if change.modes else others
        texts.append(describe(change.change))
    old_rows, new_rows = (rows_by_mode(s.report.device, s.results) for s in (before, after))
    lines = []
    for pairs, texts in by_modes.items():
        modes = [mode for pair in pairs for mode in pair if mode]
        lines.append("; ".join([*texts, *effects(old_rows, new_rows, modes)]))
    return lines + others


def _result_line(change: Change) -> str:
    if change.before is None:
        return f"{change.subject}: now {change.after}"
    if change.after is None:
        return f"{change.subject}: was {change.before}"
    return f"{change.subject}: {from_to(change.before, change.after)}"
