"""Check a report: load, assess and review it. Building and issuing start from this."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from reportgen import inputs
from reportgen.archive.history import History, read_history
from reportgen.archive.stored import IssuedRevision as IssuedRevision
from reportgen.engine import Results, as_json, assess_device, input_problems
from reportgen.engine.finding import Unchecked
from reportgen.model.copy import AnsweredHold, Copy
from reportgen.model.loaded import Report
from reportgen.model.problems import Problem, ReviewWarning, UserError
from reportgen.model.report import Acknowledgement
from reportgen.review import acknowledged, answered_holds, review
from reportgen.review.codes import NEVER_ACKNOWLEDGED
from reportgen.workflow import standing
from reportgen.workflow.amendments import amendments, listed_amendments
from reportgen.workflow.requirements import missing_for_issue, unconfirmed_rules

_JSON_FORMAT = 1

# So that what the chosen assessments lack is listed with the other problems of the input.
load = partial(inputs.load, needs=input_problems)


@dataclass(frozen=True)
class Checked:
    report: Report
    results: Results
    history: History
    warnings: tuple[ReviewWarning, ...]  # with the holds, less what the report acknowledges
    acknowledged: tuple[tuple[ReviewWarning, Acknowledgement], ...]

    @property
    def holds(self) -> list[ReviewWarning]:
        return [warning for warning in self.warnings if warning.holds]

    @property
    def unconfirmed_rules(self) -> list[Unchecked]:
        return unconfirmed_rules(self.report, self.results)

    @property
    def answered_holds(self) -> tuple[AnsweredHold, ...]:
        return tuple(answered_holds(self.acknowledged))

    def can_acknowledge(self, warning: ReviewWarning) -> bool:
        return warning.code not in NEVER_ACKNOWLEDGED

    def state(self) -> standing.State:
        return standing.state(self.report, self.history)

    def missing_for_issue(self) -> list[Problem]:
        return missing_for_issue(self.report, self.results, self.history, self.holds)

    def copy(self) -> Copy:
        """Of a draft, which no damage to the archive stops: the warnings tell of that."""
        with suppress(UserError):
            found = amendments(self.report, self.results, self.answered_holds, self.history)
            return Copy("draft", found, self.answered_holds)
        return Copy("draft", listed_amendments(self.report, self.history), self.answered_holds)

    def as_json(self) -> dict[str, Any]:
        path, control = self.report.path, self.report.control
        return {
            "format": _JSON_FORMAT,
            "file": str(path),
            "report": control.number,
            "revision": control.revision.number,
            **as_json(self.results),
            "warnings": [remark_as_json(warning, path) for warning in self.warnings],
        }


def check(
    path: Path, *, on_read: Callable[[Path], None] | None = None, unsaved: bytes | None = None
) -> Checked:
    """`on_read` hears of each path before it is tried. `unsaved` stands in for the file's text."""
    report = load(path, on_read=on_read, unsaved=unsaved)
    if report.lab.labels:
        from reportgen.rendering.labels import check_labels

        check_labels(report)
    return reviewed(report, assess(report), on_read)


def assess(report: Report) -> Results:
    return assess_device(report.device, report.sections)


def reviewed(
    report: Report, results: Results, on_read: Callable[[Path], None] | None = None
) -> Checked:
    history = read_history(report, on_read)
    of_archive = standing.archive_warnings(report, results, history)
    warnings = review(report, results, of_archive)
    answered = acknowledged(report, results, of_archive)
    return Checked(report, results, history, tuple(warnings), tuple(answered))


def errors_as_json(path: Path, problems: Iterable[Problem]) -> dict[str, Any]:
    errors = [remark_as_json(problem, path) for problem in problems]
    return {"format": _JSON_FORMAT, "file": str(path), "errors": errors}


def remark_as_json(remark: Problem | ReviewWarning, path: Path) -> dict[str, Any]:
    """`path` is blamed for a problem that has no place of its own."""
    at = remark.location
    fields = {"message": remark.message, "file": str(at.file if at else path)}
    place = {"line": at and at.line} | ({"cell": at.cell} if at and at.cell else {})
    if isinstance(remark, Problem):
        return fields | place
    return {"code": remark.code, **fields, **place} | ({"holds": True} if remark.holds else {})
