"""Can the dates be true, and will the signatures appear?"""

import re
import unicodedata
from collections.abc import Iterator
from datetime import date
from difflib import SequenceMatcher

from reportgen.model.loaded import Report
from reportgen.model.problems import ReviewWarning

_ALIKE = 0.85  # "Jon Smith" is like "John Smith", and "Jane Smith" is not


def late_evaluation(report: Report, today: date) -> Iterator[ReviewWarning]:
    day, revision = report.control.evaluation_date, report.control.revision
    if day and day > today:
        fault = "is in the future. Write the day on which the evaluation was done."
    elif day and revision.date and day > revision.date:
        fault = (
            f"is after {revision.date}, the date of revision {revision.number}, which reports "
            "it. Correct one of the dates."
        )
    else:
        return
    place = report.where("report", "evaluation_date")
    yield ReviewWarning(
        "evaluation-date", f"report, evaluation_date: {day} {fault}", place, holds=True
    )


def late_receipt(report: Report) -> Iterator[ReviewWarning]:
    control = report.control
    received, begun = (
        control.received_date,
        control.evaluation_start_date or control.evaluation_date,
    )
    if received and begun and received > begun:
        yield ReviewWarning(
            "received-date",
            f"report, received_date: {received} is after {begun}, when the item was being "
            "evaluated. Correct one of the dates.",
            report.where("report", "received_date"),
        )


def lapsed_calibrations(report: Report) -> Iterator[ReviewWarning]:
    day = report.control.evaluation_date or report.control.evaluation_start_date
    for index, instrument in enumerate(report.equipment):
        if day and instrument.calibration_due and instrument.calibration_due < day:
            yield ReviewWarning(
                "calibration-due",
                f'equipment, "{instrument.name}": its calibration ran out on '
                f"{instrument.calibration_due}, before the evaluation on {day}. Correct the date, "
                "or measure again with a calibrated instrument.",
                report.where("equipment", index, "calibration_due"),
            )


def future_confirmations(report: Report, today: date) -> Iterator[ReviewWarning]:
    for index, rule in enumerate(report.lab.confirmed_rules):
        if rule.date > today:
            yield ReviewWarning(
                "confirmation-date",
                f'confirmed_rules, "{rule.id}": {rule.date} is in the future. Write the day on '
                "which the rule was compared, or remove the entry until that is done.",
                report.where_in_lab("confirmed_rules", index, "date"),
            )


def misnamed_signatures(report: Report) -> Iterator[ReviewWarning]:
    control = report.control
    roles = {
        "evaluator": control.evaluator,
        "reviewer": control.reviewer,
        "approver": control.approver,
    }
    people = {role: person.name for role, person in roles.items() if person}
    pictured = {name.casefold() for name in report.lab.signatures}
    signing = {name.casefold() for name in people.values()}
    unused = [name for name in report.lab.signatures if name.casefold() not in signing]
    for role, name in people.items():
        close = next((other for other in unused if _are_alike(name, other)), None)
        if close and name.casefold() not in pictured:
            yield ReviewWarning(
                "signature-name",
                f'report, {role}: "{name}" has no picture under "signatures:" in the lab profile, '
                f'so a final copy shows none. Did you mean "{close}"? Spell both the same.',
                report.where("report", role),
            )


def _are_alike(first: str, second: str) -> bool:
    """But for a slip, accents, the order, an initial, or a title or middle name."""
    fewer, more = sorted((_words(first), _words(second)), key=len)
    if len(fewer) > 1 and set(fewer) <= set(more):
        return True
    if len(fewer) > 1 and fewer[-1] == more[-1]:
        initial, given = sorted((fewer[0], more[0]), key=len)
        if initial == given[0]:
            return True
    return SequenceMatcher(None, " ".join(fewer), " ".join(more)).ratio() >= _ALIKE


def _words(name: str) -> list[str]:
    letters = unicodedata.normalize("NFKD", name.casefold())
    return re.findall(r"\w+", "".join(sign for sign in letters if not unicodedata.combining(sign)))
