"""What each revision says of the one that it replaces (ISO/IEC 17025, 7.8.8)."""

from collections.abc import Iterator, Sequence

from reportgen.archive.history import History, where_current
from reportgen.archive.input_changes import printed_changes
from reportgen.archive.result_changes import Json, differing_figures, result_changes, rows_by_mode
from reportgen.archive.stored import IssuedRevision
from reportgen.model.copy import Amendment
from reportgen.model.loaded import Report
from reportgen.model.problems import Problem
from reportgen.model.report import Revision

_FRONT = ("cover", "certificate", "lab", "product", "conditions")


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


def amendments(report: Report, results: Json, past: History) -> dict[str, Amendment]:
    """With the current revision's changes worked out. Raises `UserError` if the archive cannot."""
    found = listed_amendments(report, past)
    if replaced := _replaced_in_archive(report, past):
        found[report.control.revision.number] = _amendment(replaced, report, results)
    return found


def oversights(report: Report, past: History) -> Iterator[Problem]:
    """What may have been forgotten in the current revision. It may as well be meant."""
    if not (replaced := _replaced_in_archive(report, past)):
        return
    old, control = replaced.report(), report.control
    changes = printed_changes(old, report)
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
    listed = listed_amendments(report, past).get(report.control.revision.number)
    return past.revisions.get(listed.replaces) if listed else None


def _replaced(earlier: Sequence[Revision], past: History) -> str:
    """A revision with neither a date nor an archive never went out, so there is none to replace."""
    went_out = [r for r in earlier if r.date or r.number in past.revisions]
    return (went_out or earlier)[-1].number


def _amendment(replaced: IssuedRevision, report: Report, results: Json) -> Amendment:
    old_results = replaced.results()
    changes = printed_changes(replaced.report(), report)
    outcomes = result_changes(old_results, results)

    modes = [mode for change in changes for pair in change.modes for mode in pair if mode]
    old_assessments = {assessment["id"]: assessment for assessment in old_results["assessments"]}
    rows = rows_by_mode(report.device, results)
    reworked = [
        new["id"]
        for new in results["assessments"]
        if not (old := old_assessments.get(new["id"]))
        or any(differing_figures(old, new))
        or not rows[new["id"]].keys().isdisjoint(modes)
    ]
    affected = {section for change in changes for section in change.sections} | set(reworked)
    if outcomes:
        affected |= {"certificate", "conclusion"}
    return Amendment(
        replaces=replaced.number,
        inputs=tuple(change.change for change in changes),
        results=tuple(outcomes),
        sections=tuple(s for s in (*_FRONT, *reworked, "conclusion") if s in affected),
    )
