"""Starting the next revision of a report."""

import re

from reportgen.archive.editing import check_writable, dated, revised, save
from reportgen.archive.history import history, where_current
from reportgen.archive.requirements import disagreements_with_archive
from reportgen.model.loaded import Report
from reportgen.model.problems import Problem, UserError
from reportgen.model.report import Revision

_LAST_DIGITS = re.compile(r"[0-9]+$")
_LAST_LETTER = re.compile(r"(?<![^\W\d_])[A-Ya-y]$")


def revise(report: Report, reason: str) -> Revision:
    """Append an undated revision to the report file."""
    past = history(report)
    current = report.control.revision
    issued = past.revisions.get(current.number)
    problems = list(disagreements_with_archive(report, past))
    if not (reason := " ".join(reason.split())):
        problems.append(Problem('Give the reason for the revision, as in -m "New antenna".'))
    if not issued and not current.date:
        problems += past.unreadable or [
            Problem(
                f"revision {current.number} is still a draft: edit it as it is, or issue it "
                'first. If it went out before the lab used reportgen, give it its "date:".',
                where_current(report),
            )
        ]
    if problems:
        raise UserError(*problems)

    check_writable(report)
    # An issue that was cut off may not have written its date back.
    base = dated(report, issued.manifest.date) if issued and not current.date else report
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
