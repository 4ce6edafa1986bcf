"""What a second engineer would query. Warnings never change a result."""

from collections.abc import Iterable
from datetime import date

from reportgen.engine import Results
from reportgen.model.copy import AnsweredHold
from reportgen.model.loaded import Report
from reportgen.model.problems import ReviewWarning
from reportgen.model.report import Acknowledgement
from reportgen.review import (
    antennas,
    conditions,
    declarations,
    distances,
    examples,
    magnitudes,
    markets,
    measurements,
    names,
    near_field,
    reliance,
    sign_off,
)
from reportgen.review.acknowledging import acknowledgement_of, idle_acknowledgements
from reportgen.review.codes import CODES

__all__ = ["CODES", "acknowledged", "answered_holds", "review"]


def review(
    report: Report, results: Results, others: Iterable[ReviewWarning] = ()
) -> list[ReviewWarning]:
    """Every warning to show: by file and line, less those that the report acknowledges.

    `others` were found elsewhere, as in the archive.
    """
    found = [*_found(report, results), *others]
    shown = [warning for warning in found if not acknowledgement_of(warning, report)]
    shown += idle_acknowledgements(report, found)
    return sorted(
        shown, key=lambda w: (w.location.file != report.path, w.location.file, w.location.line or 0)
    )


def acknowledged(
    report: Report, results: Results, others: Iterable[ReviewWarning] = ()
) -> list[tuple[ReviewWarning, Acknowledgement]]:
    """The warnings that `review` leaves out, each with the entry that gives the reason."""
    found = (*_found(report, results), *others) if report.acknowledgements else ()
    pairs = ((warning, acknowledgement_of(warning, report)) for warning in found)
    return [(warning, entry) for warning, entry in pairs if entry]


def answered_holds(answers: Iterable[tuple[ReviewWarning, Acknowledgement]]) -> list[AnsweredHold]:
    """What the document must print, since its signatories answer for each reason."""
    radios: dict[tuple[str, str], dict[str | None, None]] = {}
    for warning, entry in answers:
        if warning.holds:
            radios.setdefault((warning.code, entry.reason), {})[warning.radio] = None
    return [
        AnsweredHold(CODES[code], tuple(filter(None, named)), reason)
        for (code, reason), named in radios.items()
    ]


def _found(report: Report, results: Results) -> list[ReviewWarning]:
    return [
        *report.input_warnings,
        *declarations.measured_above_declared(report.device),
        *declarations.missing_tolerances(report.device),
        *declarations.unsourced_duty_cycles(report.device),
        *declarations.dropped_duty_cycles(report.device),
        *declarations.dropped_measured_powers(report.device),
        *declarations.ambiguous_measured_powers(results),
        *examples.example_texts(report),
        *names.contradicted_names(report.device),
        *magnitudes.implausible_values(report, results),
        *conditions.occupational_consumer_radios(report),
        *conditions.occupational_unii(results),
        *conditions.ungrouped_radios(report),
        *markets.unassessed_modes(report),
        *markets.radios_left_out(report, results),
        *conditions.unused_conditions(report, results),
        *antennas.dishes_within_reach(results),
        *measurements.unmeasured_chargers(report, results),
        *antennas.doubtful_dishes(results),
        *antennas.gains_over_radiated_limit(report.device),
        *measurements.lone_fields(results),
        *measurements.sars_for_two_masses(results),
        *distances.distant_reported_results(results),
        *distances.distant_portable(report, results),
        *distances.unused_distance(report, results),
        *distances.kept_distances(results),
        *near_field.near_field_uses(report, results),
        *near_field.near_field_margins(report, results),
        *near_field.coil_powers(results),
        *reliance.gains_taken_off(report, results),
        *reliance.undeclared_gains(report, results),
        *reliance.excluded_pulses(results),
        *reliance.low_margins(report, results),
        *reliance.unchecked_rules(report, results),
        *sign_off.late_evaluation(report, date.today()),
        *sign_off.late_receipt(report),
        *sign_off.lapsed_calibrations(report),
        *sign_off.future_confirmations(report, date.today()),
        *sign_off.misnamed_signatures(report),
    ]
