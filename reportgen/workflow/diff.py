"""Compare two revisions of a report."""

from dataclasses import dataclass
from pathlib import Path

from reportgen.archive.history import History, issued_folder, read_history
from reportgen.changes import Version, input_lines, result_lines, side_by_side
from reportgen.engine import as_json
from reportgen.model.copy import Change
from reportgen.model.loaded import Report
from reportgen.model.problems import Problem, UserError, problems_of
from reportgen.review import acknowledged, answered_holds
from reportgen.workflow.check import assess, load
from reportgen.workflow.standing import lost_revisions


@dataclass(frozen=True)
class Comparison:
    old: str  # "revision 00, issued on 2026-03-11"
    new: str
    before: Version
    after: Version
    printed_only: bool

    @property
    def inputs(self) -> list[str]:
        return input_lines(self.before, self.after, printed_only=self.printed_only)

    @property
    def results(self) -> list[str]:
        return result_lines(self.before, self.after)

    @property
    def tables(self) -> dict[str, list[Change]]:
        return side_by_side(self.before, self.after)


def diff(
    path: Path, old: str | None = None, new: str | None = None, *, printed_only: bool = False
) -> Comparison:
    """By default the last issued revision against the file as it stands."""
    report = load(path)
    past = read_history(report)
    old_title, before = _revision(report, past, _last(report, past) if old is None else old)
    new_title, after = _working_copy(report) if new is None else _revision(report, past, new)
    return Comparison(old_title, new_title, before, after, printed_only)


def _last(report: Report, past: History) -> str:
    if past.unopened:  # which is the last cannot be known
        raise UserError(*problems_of(past.unopened))
    listed = [revision.number for revision in report.control.revisions]
    last_listed = next(filter(past.date_of, reversed(listed)), None)
    if last_listed in past.lost:
        return last_listed
    if past.latest is None:
        message = (
            f"no revision of {report.control.number} is in {issued_folder(report)}, so there is "
            'nothing to compare. Issue one with "reportgen issue".'
        )
        raise UserError(Problem(message, report.where("report", "number")))
    return past.latest.number


def _revision(report: Report, past: History, typed: str) -> tuple[str, Version]:
    current = report.control.revision.number
    known = list(dict.fromkeys([*past.revisions, *past.lost, current]))
    alike = [number for number in known if _loosely(number) == _loosely(typed)]
    number = alike[0] if len(alike) == 1 else typed
    if issued := past.revisions.get(number):
        title = f"revision {number}, issued on {issued.manifest.date}"
        return title, Version(issued.report, issued.results(), issued.manifest.holds)
    if number in past.lost:
        raise UserError(*(Problem(w.message, w.location) for w in lost_revisions(report, past)))
    if number == current and not past.unopened:
        return _working_copy(report)
    message = f'revision "{typed}" is not in the archive. Choose from {", ".join(known)}.'
    where = report.where("report", "revisions")
    raise UserError(Problem(message, where), *problems_of(past.unopened))


def _loosely(number: str) -> str:
    return number.casefold().lstrip("0")


def _working_copy(report: Report) -> tuple[str, Version]:
    title = f"{report.path.name} as it stands (revision {report.control.revision.number})"
    results = assess(report)
    holds = answered_holds(acknowledged(report, results))
    return title, Version(report, as_json(results), tuple(holds))
