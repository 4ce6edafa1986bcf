"""What the archive has to say about a draft. However damaged, it never stops one."""

from pathlib import Path
from typing import Literal

from reportgen.archive.amendments import amendments, listed_amendments
from reportgen.archive.history import History, history, likely_folders, where_current
from reportgen.archive.input_changes import InputChange, describe, printed_changes
from reportgen.archive.stored import MANIFEST, IssuedRevision
from reportgen.engine import as_json
from reportgen.engine.results import Results
from reportgen.model.copy import DRAFT, Copy
from reportgen.model.loaded import Report
from reportgen.model.problems import ReviewWarning, UserError

State = Literal["draft", "issued", "signed", "changed since issue"]

_CHANGES_NAMED = 3


def draft_copy(report: Report, results: Results) -> Copy:
    if len(report.control.revisions) == 1:
        return DRAFT
    past = history(report)
    try:
        return Copy("draft", amendments(report, as_json(results), past))
    except UserError:  # `archive_warnings` tells of it
        return Copy("draft", listed_amendments(report, past))


def archive_warnings(report: Report) -> list[ReviewWarning]:
    past = history(report)
    problems = past.damage()
    warnings = []
    try:
        if issued := _current(report, past):
            warnings += _changed_since(report, issued)
        elif past.latest:
            past.latest.report()  # the list of changes rests on it
    except UserError as error:
        problems += [problem for problem in error.problems[:1] if problem not in problems]
    return warnings + [
        ReviewWarning("archive-damaged", problem.message, problem.location or report.where())
        for problem in problems
    ]


def state(report: Report) -> State:
    """Of the current revision. A new lab profile does not unsettle what the lab has issued."""
    issued = _current(report, history(report))
    if issued is None:
        return "draft"
    try:
        if any(not change.of_lab for change in _printed_changes(report, issued)):
            return "changed since issue"
        appended = issued.pdf()[issued.manifest.pdf.size :]
    except UserError:
        return "changed since issue"
    return "signed" if b"/ByteRange" in appended else "issued"


def archive_files(report: Report) -> list[Path]:
    """The files on which the answers above depend. Some may be missing; issuing adds more."""
    try:
        manifests = [folder / MANIFEST for folder in likely_folders(report)]
    except UserError:
        return []
    revisions = history(report).revisions.values()
    return manifests + [path for issued in revisions for path in issued.paths()]


def _current(report: Report, past: History) -> IssuedRevision | None:
    return past.revisions.get(report.control.revision.number)


def _printed_changes(report: Report, issued: IssuedRevision) -> list[InputChange]:
    if issued.was_made_from(report.files):
        return []
    return printed_changes(issued.report(), report)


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
