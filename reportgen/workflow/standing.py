"""How a report stands to its archive. However damaged that is, nothing here raises."""

import os
import re
from collections.abc import Iterator
from typing import Literal

from reportgen.archive.history import History, issued_folder
from reportgen.archive.stored import DamagedError, IssuedRevision
from reportgen.changes import InputChange, describe, differing_figures, printed_changes
from reportgen.engine import Results, as_json, assess_device
from reportgen.model.loaded import Report
from reportgen.model.problems import Location, ReviewWarning, UserError
from reportgen.system.files import document_stem

State = Literal["draft", "issued", "signed", "changed since issue"]

UNREADABLE_LINE = (
    "this line cannot be read, so a revision or a signature may be missing unnoticed. Restore the "
    "log from a backup, or check the archive and then delete the line."
)

_CHANGES_NAMED = 3
_DASHES = re.compile("[‐-―−]")


def state(report: Report, past: History) -> State:
    """Of the current revision. A new lab profile does not unsettle what the lab has issued."""
    number = report.control.revision.number
    if not (issued := past.revisions.get(number)):
        return "changed since issue" if number in past.lost else "draft"
    try:
        if any(not change.of_lab for change in _printed_changes(report, issued)):
            return "changed since issue"
        return "signed" if issued.is_signed(issued.pdf()) else "issued"
    except UserError as error:
        only_unreadable = issued.was_made_from(report.files) and not isinstance(error, DamagedError)
        return "issued" if only_unreadable else "changed since issue"


def archive_warnings(report: Report, results: Results, past: History) -> list[ReviewWarning]:
    faults = list(past.faults)
    warnings = [*lost_revisions(report, past), *_similar_numbers(report, past)]
    warnings += (ReviewWarning("log-damaged", UNREADABLE_LINE, at) for at in past.unreadable_lines)
    try:
        if issued := past.revisions.get(report.control.revision.number):
            warnings += _changed_since(report, issued) or _recalculated(report, results, issued)
        elif past.latest:
            _ = past.latest.report  # the list of changes rests on it
    except UserError as error:
        faults.append(error)
    codes = {
        fault.problems[0]: "archive-damaged"
        if isinstance(fault, DamagedError)
        else "archive-unreadable"
        for fault in faults
    }
    return warnings + [
        ReviewWarning(code, problem.message, problem.location or report.where())
        for problem, code in codes.items()
    ]


def where_current(report: Report) -> Location:
    """The current revision's entry in the report file."""
    return report.where("report", "revisions", len(report.control.revisions) - 1)


def lost_revisions(report: Report, past: History) -> Iterator[ReviewWarning]:
    for entry in past.lost.values():
        message = (
            f"revision {entry.revision} was issued on {entry.date}, but has been deleted or moved. "
            "Restore it from a backup."
        )
        place = Location(issued_folder(report) / entry.folder)
        yield ReviewWarning("revision-missing", message, place, holds=True)


def _similar_numbers(report: Report, past: History) -> Iterator[ReviewWarning]:
    """Retyping a number must not give its revisions a second life."""
    number, first = report.control.number, next(iter(past.revisions.values()), None)
    if first and first.folder.name == document_stem(number, first.number):
        return  # this report had the name first
    for other, file in past.namesakes.items():
        is_another_report = (
            file and file != report.path.name and os.path.lexists(report.path.with_name(file))
        )
        reads_alike = _DASHES.sub("-", other) == _DASHES.sub("-", number)
        message = (
            f'report, number: "{other}" has been issued from this folder, and a reader may take '
            f'"{number}" for it. Write "{other}" for the same report, or a number of its own for '
            "another."
        )
        holds = reads_alike or not is_another_report
        yield ReviewWarning(
            "similar-number", message, report.where("report", "number"), None, holds
        )


def _printed_changes(report: Report, issued: IssuedRevision) -> list[InputChange]:
    if issued.was_made_from(report.files):
        return []
    return printed_changes(issued.report, report, issued.manifest.holds)


def _changed_since(report: Report, issued: IssuedRevision) -> list[ReviewWarning]:
    changes = _printed_changes(report, issued)
    if not changes:
        return []
    own = [change for change in changes if not change.of_lab]
    named = [describe(change.change) for change in (own or changes)[:_CHANGES_NAMED]]
    if len(changes) > len(named):
        named.append(f"{len(changes) - len(named)} more")
    what, mend = (
        ("the report", 'Undo that, or start the next revision with "reportgen revise".')
        if own
        else ("the lab profile", "This draft differs from the issued PDF, which still stands.")
    )
    message = (
        f"{what} has changed since revision {issued.number} was issued on "
        f"{issued.manifest.date} ({'; '.join(named)}). {mend}"
    )
    return [ReviewWarning("changed-since-issue", message, where_current(report))]


def _recalculated(report: Report, results: Results, issued: IssuedRevision) -> list[ReviewWarning]:
    if not issued.was_made_from(report.files):  # its rows may be in another order
        results = assess_device(issued.report.device, issued.report.sections)
    if not any(differing_figures(issued.results(), as_json(results))):
        return []
    message = (
        f"this release calculates other results than revision {issued.number} was issued with on "
        f'{issued.manifest.date}. "reportgen regenerate" says why; a new revision corrects them.'
    )
    return [ReviewWarning("changed-since-issue", message, where_current(report))]
