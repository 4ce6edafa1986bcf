"""Does a measurement show all that a verdict takes from it?"""

from collections.abc import Iterator

from reportgen.engine import Results
from reportgen.engine.comparing import at_most
from reportgen.engine.readings import needs_both_fields
from reportgen.model.device import Charger, Mode
from reportgen.model.loaded import Report
from reportgen.model.problems import ReviewWarning
from reportgen.review.passes import passed, passed_rows
from reportgen.review.queries import Query, level_location, once_per_radio


def lone_fields(results: Results) -> Iterator[ReviewWarning]:
    queries = (
        Query(
            mode,
            level_location(mode),
            "only one field was read. Up to 30 MHz, and in the near field, the other does not "
            'follow from it. Give both "measured_e" and "measured_h", in the same mode.',
        )
        for mode in (row.mode for row in passed_rows(results))
        if mode.is_reading and None in (mode.measured_e_v_m, mode.measured_h_a_m)
        if needs_both_fields(mode)
    )
    return once_per_radio("one-field", queries, holds=True)


def unmeasured_chargers(report: Report, results: Results) -> Iterator[ReviewWarning]:
    for assessment in passed(results):
        charger = assessment.conditions.charger
        if charger and not any(_may_be_coil(row.mode, charger) for row in assessment.rows):
            yield ReviewWarning(
                "charger-unmeasured",
                f'exposure, charger: no result of "{assessment.id}" shows the field of the coil. '
                'Give it as a radio with "measured_e" and "measured_h".',
                report.where("exposure", "charger"),
                holds=True,
            )
            return


def sars_for_two_masses(results: Results) -> Iterator[ReviewWarning]:
    rows = [row for assessment in results.assessments for row in assessment.rows]
    over_10_g = {row.mode for row in rows if row.sar_mass_g == 10}
    queries = (
        Query(
            row.mode,
            row.mode.where("reported_sar"),
            "one SAR is taken as averaged over 1 g in one market, and over 10 g in another. A 1-g "
            "figure may stand in for the 10-g one, never the reverse. Confirm that it is over "
            '1 g, or give a mode for each mass, with its "markets".',
        )
        for row in rows
        if row.sar_mass_g == 1 and row.mode in over_10_g
    )
    return once_per_radio("sar-mass", queries)


def _may_be_coil(mode: Mode, charger: Charger) -> bool:
    if power := mode.conducted_power:
        return at_most(charger.coil_power_mw, power.mw)
    return not mode.is_calculated
