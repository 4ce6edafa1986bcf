"""The `acknowledge` block: warnings that have been considered, each with a reason."""

from collections.abc import Iterator, Sequence

from reportgen.model.loaded import Report
from reportgen.model.problems import ReviewWarning, did_you_mean
from reportgen.model.report import Acknowledgement
from reportgen.review.codes import CODES, NEVER_ACKNOWLEDGED


def acknowledgement_of(warning: ReviewWarning, report: Report) -> Acknowledgement | None:
    """An entry for the warning's own radio comes before one for all."""
    covering = (entry for entry in report.acknowledgements if _covers(entry, warning))
    return min(covering, key=lambda entry: entry.radio is None, default=None)


def idle_acknowledgements(
    report: Report, warnings: Sequence[ReviewWarning]
) -> Iterator[ReviewWarning]:
    """An entry that silences nothing today could hide a real warning tomorrow."""
    for index, entry in enumerate(report.acknowledgements):
        if not any(_covers(entry, warning) for warning in warnings):
            yield ReviewWarning(
                "unused-acknowledgement",
                f'acknowledge: "{entry.code}" {_why_idle(entry, warnings)}',
                report.where("acknowledge", index, "code"),
            )


def _covers(entry: Acknowledgement, warning: ReviewWarning) -> bool:
    return (
        entry.code == warning.code
        and entry.code not in NEVER_ACKNOWLEDGED
        and entry.radio in (None, warning.radio)
        and (_has_words(entry) or not warning.holds)
    )


def _has_words(entry: Acknowledgement) -> bool:
    return any(sign.isalpha() for sign in entry.reason)


def _why_idle(entry: Acknowledgement, warnings: Sequence[ReviewWarning]) -> str:
    if entry.code not in CODES:
        hint = did_you_mean(entry.code, CODES) or " Use the word that it shows between [ and ]."
        return f"is not the code of a warning.{hint}"
    if instead := NEVER_ACKNOWLEDGED.get(entry.code):
        return f"cannot be acknowledged. {instead}, and remove this entry."
    if not _has_words(entry) and any(warning.code == entry.code for warning in warnings):
        return "is a hold, so its reason is printed in the report. Give it in words."
    if any(warning.code == entry.code and not warning.radio for warning in warnings):
        return 'is not about one radio here. Remove "radio:" from this entry.'
    whose = f' for radio "{entry.radio}"' if entry.radio else ""
    return f"matches no warning{whose}. Remove this entry."
