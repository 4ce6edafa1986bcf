"""Start the next revision of a report."""

import re
from pathlib import Path

from reportgen.archive.history import read_history
from reportgen.model.problems import Problem, UserError, problems_of
from reportgen.model.report import Revision
from reportgen.workflow.check import load
from reportgen.workflow.requirements import disagreements_with_archive
from reportgen.workflow.revision_list import check_writable, dated, revised, save
from reportgen.workflow.standing import where_current

_LAST_DIGITS = re.compile(r"[0-9]+$")
_LAST_LETTER = re.compile(r"(?<![^\W\d_])[A-Ya-y]$")


def revise(path: Path, reason: str) -> Revision:
    """Append an undated revision to the report file."""
    report = load(path)
    past = read_history(report)
    current = report.control.revision
    issued_on = past.date_of(current.number)
    problems = list(disagreements_with_archive(report, past))
    if not (reason := " ".join(reason.split())):
        problems.append(Problem('Give the reason for the revision, as in -m "New antenna".'))
    if not issued_on and not current.date:
        problems += problems_of(past.unopened) or [
            Problem(
                f"revision {current.number} is still a draft: edit it as it is, or issue it "
                'first. If it went out before the lab used reportgen, give it its "date:".',
                where_current(report),
            )
        ]
    if problems:
        raise UserError(*problems)

    check_writable(report)
    base = report
    if issued_on and not current.date:  # an issue that was cut off before it wrote its date back
        base = dated(report, issued_on)
    taken = [revision.number for revision in report.control.revisions]
    revision = Revision(number=next_number(taken), description=reason)
    save(report, revised(base, revision))
    return revision


def next_number(taken: list[str]) -> str:
    """In the lab's own style: 09 gives 10, R1 gives R2, 1.0 gives 1.1, and A gives B."""
    number = taken[-1]
    while number in taken:
        if digits := _LAST_DIGITS.search(number):
            number = number[: digits.start()] + str(int(digits[0]) + 1).zfill(len(digits[0]))
        elif _LAST_LETTER.search(number):
            number = number[:-1] + chr(ord(number[-1]) + 1)
        else:
            number = f"{len(taken):02}"
    return number
