"""What each revision says of the one that it replaces (ISO/IEC 17025, 7.8.8)."""

from collections.abc import Iterator, Sequence

from reportgen.archive.history import History
from reportgen.archive.stored import IssuedRevision
from reportgen.changes import Version, amendment, printed_changes
from reportgen.engine import Results, as_json
from reportgen.model.copy import Amendment, AnsweredHold
from reportgen.model.loaded import Report
from reportgen.model.problems import Problem
from reportgen.model.report import Revision
from reportgen.workflow.standing import where_current


def listed_amendments(report: Report, past: History) -> dict[str, Amendment]:
    """As each revision was issued, or else only naming the revision that it replaces."""
    revisions = report.control.revisions
    found = {}
    for place, revision in enumerate(revisions[1:], 1):
        issued = past.revisions.get(revision.number)
        recorded = issued.manifest.amendments.get(revision.number) if issued else None
        found[revision.number] = recorded or Amendment(
            _replaced(revisions[:place], past), (), (), ()
        )
    return found


def amendments(
    report: Report, results: Results, holds: tuple[AnsweredHold, ...], past: History
) -> dict[str, Amendment]:
    """With the current revision's changes worked out. Raises `UserError` if the archive cannot."""
    found = listed_amendments(report, past)
    if replaced := _replaced_in_archive(report, past):
        old = Version(replaced.report, replaced.results(), replaced.manifest.holds)
        new = Version(report, as_json(results), holds)
        found[report.control.revision.number] = amendment(old, new)
    return found


def oversights(report: Report, holds: tuple[AnsweredHold, ...], past: History) -> Iterator[Problem]:
    """What may have been forgotten in the current revision. It may as well be meant."""
    if not (replaced := _replaced_in_archive(report, past)):
        return
    old, control = replaced.report, report.control
    changes = printed_changes(old, report, replaced.manifest.holds + holds)
    if not changes:
        yield Problem(
            f"revision {control.revision.number} changes no input of revision {replaced.number}. "
            "If it should have, save the change and issue it in another revision.",
            where_current(report),
        )
    elif control.evaluation_date == old.control.evaluation_date and any(c.modes for c in changes):
        yield Problem(
            f"the radio data changed since revision {replaced.number}, but the evaluation date is "
            f"still {control.evaluation_date}. If that is wrong, correct it in another revision.",
            report.where("report", "evaluation_date"),
        )


def _replaced_in_archive(report: Report, past: History) -> IssuedRevision | None:
    """What the current revision replaces, unless that went out before the archive began."""
    earlier = report.control.revisions[:-1]
    return past.revisions.get(_replaced(earlier, past)) if earlier else None


def _replaced(earlier: Sequence[Revision], past: History) -> str:
    """A revision with neither a date nor an archive never went out, so there is none to replace."""
    went_out = [r for r in earlier if r.date or past.date_of(r.number)]
    return (went_out or earlier)[-1].number
