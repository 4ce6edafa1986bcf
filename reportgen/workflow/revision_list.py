"""Changing the list of revisions in a report file, and nothing else in it."""

import os
from contextlib import suppress
from dataclasses import replace
from datetime import date

from reportgen.changes import input_changes
from reportgen.inputs.editing import edited
from reportgen.inputs.editing.values import Data, value_at
from reportgen.inputs.yaml_file import read_yaml
from reportgen.model.loaded import InputFile, KeyPath, Report
from reportgen.model.problems import Location, Problem, UserError
from reportgen.model.report import Revision
from reportgen.system.locking import replace_if_unchanged
from reportgen.workflow.check import load

_REVISIONS = ("report", "revisions")


def dated(report: Report, day: date) -> Report:
    """`report` as it reads once its current revision is dated. Nothing is written."""
    *earlier, current = report.control.revisions
    typed = value_at(read_yaml(report.files["report"]).data, _REVISIONS)
    entry = typed[-1] if isinstance(typed, list) and typed else typed
    keys = entry if isinstance(entry, dict) else {}
    return _edited(
        report,
        (*_REVISIONS, len(earlier)),
        {"number": current.number, "date": str(day), **keys},
        (*earlier, current.model_copy(update={"date": day})),
        f'Give revision {current.number} the key "date: {day}" yourself, then run this again.',
    )


def revised(report: Report, revision: Revision) -> Report:
    """`report` as it reads with one more revision. Nothing is written."""
    revisions = report.control.revisions
    return _edited(
        report,
        (*_REVISIONS, len(revisions)),
        revision.model_dump(exclude_none=True),
        (*revisions, revision),
        f'Add {{number: "{revision.number}", description: ...}} under "revisions:" yourself.',
    )


def check_writable(report: Report) -> None:
    if not all(os.access(path, os.W_OK) for path in (report.path, report.path.resolve().parent)):
        message = "is read-only, and its revisions must be updated. Allow writing to it."
        raise UserError(Problem(message, Location(report.path)))


def save(report: Report, changed: Report) -> None:
    """Write the edit, unless the file has been saved by someone else since `report` was read."""
    old, new = (each.files["report"].content for each in (report, changed))
    if not replace_if_unchanged(report.path, old, new):
        message = "was saved by someone else meanwhile, so it was left as they saved it."
        raise UserError(Problem(message, Location(report.path)))


def _edited(
    report: Report,
    keys: KeyPath,
    entry: Data,
    revisions: tuple[Revision, ...],
    mend: str,
) -> Report:
    file = report.files["report"]
    expected = replace(report, control=report.control.model_copy(update={"revisions": revisions}))
    with suppress(UserError):
        changed = InputFile(file.path, edited(file, {keys: entry}))
        found = load(report.path, stored={**report.files, "report": changed})
        if found.control.revisions == revisions and not input_changes(expected, found):
            return found
    message = f"the revisions are written in a way that cannot be edited safely. {mend}"
    raise UserError(Problem(message, report.where(*_REVISIONS)))
