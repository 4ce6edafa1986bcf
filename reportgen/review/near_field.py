"""Far-field formulas that are used where they may not hold."""

from collections.abc import Iterator

from reportgen.engine.comparing import at_most, below
from reportgen.engine.results import Assessment, Results, Row
from reportgen.engine.source import near_field_cm
from reportgen.model import formatting
from reportgen.model.device import Mode
from reportgen.model.loaded import Report
from reportgen.model.problems import ReviewWarning
from reportgen.model.values import from_db
from reportgen.review.passes import passed, passed_rows, rows_relied_on
from reportgen.review.queries import Query, distance_location, level_location, once_per_radio

_SAFE_MARGIN_DB = 10
_COILS_BELOW_MHZ = 1


def is_converted_in_near_field(mode: Mode) -> bool:
    field = mode.field_strength
    return field is not None and below(100 * field.distance_m, near_field_cm(mode.band))


def is_calculated_in_near_field(row: Row) -> bool:
    return row.beam is not None and below(row.distance_cm, near_field_cm(row.mode.band))


def near_field_uses(report: Report, results: Results) -> Iterator[ReviewWarning]:
    rows = (row for assessment in results.assessments for row in rows_relied_on(assessment))
    return once_per_radio("near-field", (query for row in rows for query in _uses(row, report)))


def near_field_margins(report: Report, results: Results) -> Iterator[ReviewWarning]:
    queries = (
        Query(
            row.mode,
            use.location,
            f'passes "{assessment.id}" by less than {_SAFE_MARGIN_DB} dB, on a far-field formula '
            "that can err by more than that in the near field. Give the fields as measured at "
            'the distance of use, as "measured_e" and "measured_h".',
        )
        for assessment in passed(results)
        for row in rows_relied_on(assessment)
        for use in _uses(row, report)
        if not _has_safe_margin(row, assessment)
    )
    return once_per_radio("near-field-margin", queries, holds=True)


def coil_powers(results: Results) -> Iterator[ReviewWarning]:
    queries = (
        Query(
            row.mode,
            level_location(row.mode),
            f"under {_COILS_BELOW_MHZ} MHz an emission far off says nothing of the power in "
            'a coil, or of the field beside it. Give the power as "conducted_power", or the '
            'fields at the distance of use as "measured_e" and "measured_h".',
        )
        for row in passed_rows(results)
        if row.mode.band.low_mhz < _COILS_BELOW_MHZ and _rests_on_emission(row)
    )
    return once_per_radio("low-frequency-field", queries, holds=True)


def _rests_on_emission(row: Row) -> bool:
    """A station's stated EIRP or ERP does give the density in its far field."""
    is_near = below(row.distance_cm, near_field_cm(row.mode.band))
    return bool(row.mode.field_strength or (is_near and (row.mode.eirp or row.mode.erp)))


def _uses(row: Row, report: Report) -> Iterator[Query]:
    mode = row.mode
    if mode.field_strength and is_converted_in_near_field(mode):
        place = _inside(100 * mode.field_strength.distance_m, mode)
        text = (
            f"the field strength was measured at {place}, where its conversion to EIRP does not "
            "hold. Use a measurement from further away, or the conducted power."
        )
        yield Query(mode, mode.where("field_strength"), text, cause="conversion")
    if is_calculated_in_near_field(row):
        text = (
            f"the power density is calculated at {_inside(row.distance_cm, mode)}, where the "
            "far-field formula may understate it. Measure the fields at that distance, or state "
            "a greater one."
        )
        yield Query(mode, distance_location(row, report), text, cause="density")


def _inside(distance_cm: float, mode: Mode) -> str:
    reach = formatting.least_distance(near_field_cm(mode.band))
    return f"{formatting.distance(distance_cm)}, inside the near field (λ/2π = {reach})"


def _has_safe_margin(row: Row, assessment: Assessment) -> bool:
    """The mode could be that much stronger, alone and in each of its sums."""
    factor = from_db(_SAFE_MARGIN_DB)
    sums = (
        group.share + (factor - 1) * (term.ratio or 0)
        for group in assessment.groups
        for term in group.terms
        if group.share and term.row.mode.radio == row.mode.radio
    )
    return at_most(max([factor * (row.share or 0), *sums]), 1)
