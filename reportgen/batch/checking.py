"""Loading, assessing and reviewing one report of many."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from reportgen import assess, inputs
from reportgen.batch.faults import Failure, attempt
from reportgen.engine import Results, as_json
from reportgen.model.loaded import Report
from reportgen.model.problems import Problem, ReviewWarning
from reportgen.review import review

_JSON_FORMAT = 1


class Assessed(NamedTuple):
    report: Report
    results: Results


@dataclass(frozen=True)
class Checked:
    path: Path
    problems: tuple[Problem, ...] = ()
    assessed: Assessed | None = None  # None where there are problems
    warnings: tuple[ReviewWarning, ...] = ()

    def as_json(self) -> dict[str, Any]:
        head = {"format": _JSON_FORMAT, "file": str(self.path)}
        if not self.assessed:
            return head | {"errors": [self._remark(problem) for problem in self.problems]}
        control = self.assessed.report.control
        return {
            **head,
            "report": control.number,
            "revision": control.revision.number,
            **as_json(self.assessed.results),
            "warnings": [{"code": each.code, **self._remark(each)} for each in self.warnings],
        }

    def _remark(self, remark: Problem | ReviewWarning) -> dict[str, Any]:
        at = remark.location
        fields = {
            "message": remark.message,
            "file": str(at.file if at else self.path),
            "line": at.line if at else None,
        }
        return fields | {"cell": at.cell} if at and at.cell else fields


def check_report(path: Path) -> Checked:
    checked = attempt(_check, path)
    return Checked(path, checked.problems) if isinstance(checked, Failure) else checked


def _check(path: Path) -> Checked:
    report = inputs.load(path)
    if report.lab.labels:
        from reportgen.rendering.labels import check_labels

        check_labels(report)
    results = assess(report)
    return Checked(path, (), Assessed(report, results), tuple(review(report, results)))
