"""What must be in place before a report is issued (ISO/IEC 17025, 7.8.2.1 and 7.8.8)."""

from collections.abc import Iterator, Sequence

from reportgen.archive.history import History, issued_folder
from reportgen.archive.stored import is_revision
from reportgen.engine import UNCHECKED, Results
from reportgen.engine.finding import Unchecked
from reportgen.model.loaded import Report
from reportgen.model.problems import HOW_TO_RELEASE, Location, Problem, ReviewWarning, problems_of
from reportgen.workflow.standing import where_current

_THOUGH_LOST = "and is never issued again, even though its folder is gone"


def missing_for_issue(
    report: Report, results: Results, past: History, holds: Sequence[ReviewWarning]
) -> list[Problem]:
    """Everything that keeps the current revision from being issued."""
    return [
        *_missing_from_lab(report),
        *_missing_from_report(report),
        *_missing_confirmations(report, results),
        *_already_issued(report, past),
        *disagreements_with_archive(report, past),
        *problems_of(past.faults),
        *_open_holds(report, holds),
    ]


def unconfirmed_rules(report: Report, results: Results) -> list[Unchecked]:
    confirmed = {rule.id for rule in report.lab.confirmed_rules}
    return [UNCHECKED[rule] for rule in sorted(results.unchecked - confirmed)]


def disagreements_with_archive(report: Report, past: History) -> Iterator[Problem]:
    if is_revision(report.path.resolve().parent.parent):
        yield Problem(
            "is the archive's own copy, which never changes. Use the report file beside issued/.",
            Location(report.path),
        )
    *earlier, current = report.control.revisions
    listed = {revision.number for revision in (*earlier, current)}
    for number in (*past.revisions, *past.lost):
        if number not in listed:
            yield Problem(
                f"revision {number} of this report is in {issued_folder(report)}, but is not "
                f'listed here. Add it: {{number: "{number}", date: {past.date_of(number)}}}. '
                "If this is another report, give it a number of its own.",
                report.where("report", "revisions"),
            )
    for place, revision in enumerate(earlier):
        if (day := past.date_of(revision.number)) and day != revision.date:
            yield Problem(
                f'revision {revision.number} was issued with the date {day}. Write "date: {day}".',
                report.where("report", "revisions", place, "date"),
            )


def _missing_from_lab(report: Report) -> Iterator[Problem]:
    if "lab" not in report.files:
        yield Problem(
            "the lab's name and address are missing, as there is no lab profile. Write a lab.yaml "
            'with "name:" and "address:", in this folder or one above it.',
            report.where(),
        )
        return
    for key, value in (("name", report.lab.name), ("address", report.lab.address)):
        if not value:
            message = f'the lab\'s {key} is missing. Add "{key}:".'
            yield Problem(message, report.where_in_lab(key))


def _missing_from_report(report: Report) -> Iterator[Problem]:
    control = report.control
    person = "{name: ..., title: ...}"
    needed = (
        ("the client's address", report.client.address, "client", "address", "..."),
        ("the EUT's model", report.eut.model, "eut", "model", "..."),
        ("the evaluation date", control.evaluation_date, "report", "evaluation_date", "YYYY-MM-DD"),
        ("the evaluator", control.evaluator, "report", "evaluator", person),
        ("the approver", control.approver, "report", "approver", person),
    )
    for what, value, block, key, form in needed:
        if not value:
            message = f'{what} is missing. Add "{key}: {form}" under "{block}:".'
            yield Problem(message, report.where(block, key))
    if len(control.revisions) > 1 and not control.revision.description:
        yield Problem(
            f'the reason for revision {control.revision.number} is missing. Add "description:".',
            report.where("report", "revisions", len(control.revisions) - 1),
        )


def _missing_confirmations(report: Report, results: Results) -> Iterator[Problem]:
    for rule in unconfirmed_rules(report, results):
        yield Problem(
            f'a result rests on the unchecked rule "{rule.id}". Compare it with the official text '
            f'({rule.clause}), then record that under "confirmed_rules:" in the lab '
            f"profile: {{id: {rule.id}, by: NAME, date: YYYY-MM-DD}}.",
            report.where_in_lab("confirmed_rules"),
        )


def _already_issued(report: Report, past: History) -> Iterator[Problem]:
    number = report.control.revision.number
    if day := past.date_of(number):
        issued = past.revisions.get(number)
        fate = f"as {issued.pdf_path}, and is never overwritten" if issued else _THOUGH_LOST
        yield Problem(
            f"revision {number} was already issued on {day}, {fate}. "
            'Start the next with "reportgen revise".',
            where_current(report),
        )


def _open_holds(report: Report, holds: Sequence[ReviewWarning]) -> Iterator[Problem]:
    yield from (Problem(f"hold [{hold.code}]: {hold.message}", hold.location) for hold in holds)
    if holds:
        yield Problem(f"is held. {HOW_TO_RELEASE}", Location(report.path))
