"""Issue the current revision of a report."""

import os
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from reportgen.archive.history import issued_folder
from reportgen.archive.stored import IssuedRevision, complete_log
from reportgen.archive.writing import store
from reportgen.engine import as_json
from reportgen.model.copy import Copy
from reportgen.model.loaded import Report
from reportgen.model.problems import Location, Problem, ReviewWarning, UserError
from reportgen.rendering import render_pdf
from reportgen.rendering.software import software_versions
from reportgen.system.files import LOG, too_long_for_windows
from reportgen.workflow.amendments import amendments, oversights
from reportgen.workflow.check import assess, check
from reportgen.workflow.fingerprints import fingerprints_of
from reportgen.workflow.revision_list import check_writable, dated, save
from reportgen.workflow.standing import where_current


@dataclass(frozen=True)
class Issued:
    pdf: Path
    warnings: tuple[ReviewWarning, ...]
    notes: tuple[Problem, ...]  # what the user may still want to see to


def issue(path: Path) -> Issued:
    """Freeze the current revision, or raise `UserError` and leave everything as it was."""
    checked = check(path)
    if problems := checked.missing_for_issue():
        raise UserError(*problems)
    report, results, past = checked.report, checked.results, checked.history
    day = report.control.revision.date or date.today()
    if not report.control.revision.date:
        check_writable(report)
        report = dated(report, day)
        results = assess(report)  # results belong to the reading that they came from

    holds = checked.answered_holds
    notes = [*_dated_before(checked.report), *oversights(report, holds, past)]
    copy = Copy("final", amendments(report, results, holds, past), holds)
    pdf = render_pdf(report, results, copy)
    software, fingerprints = software_versions(), fingerprints_of(report, results, copy, pdf)
    issued = store(report, day, as_json(results), copy, pdf, software, fingerprints)

    # Last, so that neither the log nor the file ever claims an issue that did not happen.
    notes += _log(issued)
    if report is not checked.report:
        notes += _save_date(checked.report, report)
    return Issued(issued.pdf_path, checked.warnings, (*notes, *_long_paths(issued)))


def _dated_before(report: Report) -> list[Problem]:
    """With no log, a date in the file is the only trace of an issue whose archive is gone."""
    revision = report.control.revision
    if not revision.date or os.path.lexists(issued_folder(report) / LOG):
        return []
    message = (
        f"revision {revision.number} was already dated {revision.date}, and had no archive. If it "
        'went out before, withdraw this copy, restore issued/ and use "reportgen revise".'
    )
    return [Problem(message, where_current(report))]


def _log(issued: IssuedRevision) -> list[Problem]:
    try:
        complete_log(issued.folder.parent)
    except UserError as error:
        mend = "the revision is issued. The next issue or signature will log it."
        return [*error.problems, Problem(mend)]
    return []


def _save_date(undated: Report, report: Report) -> list[Problem]:
    try:
        save(undated, report)
    except UserError as error:
        day = report.control.revision.date
        mend = f'the revision is issued, but its date is not in the file. Add "date: {day}".'
        return [*error.problems, Problem(mend, where_current(undated))]
    return []


def _long_paths(issued: IssuedRevision) -> list[Problem]:
    longest = max(issued.paths(), key=lambda path: len(str(path)))
    if advice := too_long_for_windows(longest):
        return [Problem(f"is stored, but may not open on Windows. {advice}", Location(longest))]
    return []
