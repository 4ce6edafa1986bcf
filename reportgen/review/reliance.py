"""How firmly the results stand: on thin margins, hopeful gains or unchecked rules."""

from collections.abc import Container, Iterator
from dataclasses import replace
from functools import partial

from reportgen.engine import UNCHECKED
from reportgen.engine.comparing import below
from reportgen.engine.density import PULSE_FACTOR
from reportgen.engine.results import Assessment, Group, Results, Row
from reportgen.engine.rules.eu.far_field import FAR_FIELD
from reportgen.engine.rules.eu.low_power import LOW_POWER
from reportgen.model import formatting
from reportgen.model.device import MOBILE_DISTANCE_CM, Mode
from reportgen.model.loaded import Report
from reportgen.model.problems import ReviewWarning
from reportgen.review.passes import passed, passed_rows, rows_relied_on, still_passes
from reportgen.review.queries import Query, level_location, once_per_radio

_LOW_MARGIN_DB = 1
_ORDINARY_DBI = (-3, 6)


def gains_taken_off(report: Report, results: Results) -> Iterator[ReviewWarning]:
    """Forwards a peak gain is the worst case. Backwards, the higher it is stated the milder."""
    queries: list[Query] = []
    for assessment in passed(results):
        rows = (row for row in rows_relied_on(assessment) if "P" in row.method.uses)
        modes = [row.mode for row in rows if _gain_taken_off_dbi(row.mode) > 0]
        if modes and not still_passes(report, assessment, _without_gain_taken_off):
            queries += (
                Query(
                    mode,
                    mode.where("chain_gains" if mode.chain_gains_dbi else "gain"),
                    f'passes "{assessment.id}" only because a gain of '
                    f"{formatting.plain(_gain_taken_off_dbi(mode), 4)} dBi is taken off its "
                    "radiated level. Confirm that the antenna had that gain when the level was "
                    'found, or give the "conducted_power".',
                )
                for mode in modes
            )
    return once_per_radio("gain-taken-off", queries)


def undeclared_gains(report: Report, results: Results) -> Iterator[ReviewWarning]:
    queries: list[Query] = []
    for assessment in passed(results):
        rows = (row for row in assessment.rows if row.method.kind == "low-power")
        modes = [row.mode for row in rows if not row.mode.has_gain and len(row.method.uses) > 1]
        readings = (partial(change, modes) for change in (_with_worst_gain, _measured_at_port))
        if modes and not all(still_passes(report, assessment, each) for each in readings):
            queries += (
                Query(
                    mode,
                    level_location(mode),
                    f'has no gain, and "{assessment.id}" would not pass with every gain from '
                    f"{_ORDINARY_DBI[0]} to {_ORDINARY_DBI[1]} dBi. Add the antenna's peak gain, "
                    'such as "gain: 2 dBi".',
                )
                for mode in modes
            )
    return once_per_radio("no-gain", queries, holds=True)


def excluded_pulses(results: Results) -> Iterator[ReviewWarning]:
    """The low-power exclusion looks only at the average, which can hide a pulse over its cap."""
    queries = (
        Query(
            row.mode,
            row.mode.where("duty_cycle"),
            "is excluded on its average power, but the density during its pulse is over "
            f'{PULSE_FACTOR} times the reference level. Keep a distance at which "eu-mpe" passes.',
        )
        for row in passed_rows(results)
        if row.method.calculate is LOW_POWER.calculate and _breaks_pulse_cap(row)
    )
    return once_per_radio("excluded-pulse", queries, holds=True)


def low_margins(report: Report, results: Results) -> Iterator[ReviewWarning]:
    queries = []
    by_radios: dict[frozenset[str], list[tuple[float, str]]] = {}
    for assessment in results.assessments:
        for part in assessment.parts:
            margin_db = part.margin_db
            if margin_db is None or not part.verdict.passes or not below(margin_db, _LOW_MARGIN_DB):
                continue
            if assessment.is_distance_calculated and part.min_distance_cm:
                continue  # it is at its limit by design
            text = _passes_narrowly(assessment, margin_db)
            if isinstance(part, Row):
                location = level_location(part.mode)
                queries.append(Query(part.mode, location, text, gravity=-margin_db))
            else:
                texts = by_radios.setdefault(frozenset(part.radios), [])
                texts.append((margin_db, f"{_sum_of(part)} {text}"))
    yield from once_per_radio("low-margin", queries)
    for texts in by_radios.values():
        yield ReviewWarning("low-margin", min(texts)[1], report.where("simultaneous"))


def unchecked_rules(report: Report, results: Results) -> Iterator[ReviewWarning]:
    told = {rule.id for rule in report.lab.confirmed_rules}
    for assessment in results.assessments:
        for rule in (UNCHECKED[id_] for id_ in sorted(assessment.unchecked - told)):
            told.add(rule.id)
            yield ReviewWarning(
                "unchecked-rule",
                f'a result rests on the unchecked rule "{rule.id}". {rule.content} Compare that '
                f'with {rule.clause}, then record it under "confirmed_rules:" in the lab profile: '
                f"{{id: {rule.id}, by: NAME, date: YYYY-MM-DD}}.",
                assessment.section.location,
            )


def _breaks_pulse_cap(row: Row) -> bool:
    if not below(row.source.levels.duty_cycle, 1 / PULSE_FACTOR):
        return False
    mode = row.mode if row.mode.has_gain else _with_worst_gain([row.mode], row.mode)
    there = replace(row.source, mode=mode.at(max(row.distance_cm, MOBILE_DISTANCE_CM)))
    return not FAR_FIELD.calculate(there).is_within


def _gain_taken_off_dbi(mode: Mode) -> float:
    if not (mode.eirp or mode.erp or mode.field_strength):
        return 0
    return min(mode.chain_gains_dbi, default=mode.gain_dbi or 0)


def _without_gain_taken_off(mode: Mode) -> Mode:
    return replace(mode, gain_dbi=0, chain_gains_dbi=()) if _gain_taken_off_dbi(mode) > 0 else mode


def _with_worst_gain(modes: Container[Mode], mode: Mode) -> Mode:
    """A high gain raises the EIRP of a conducted power, and a low one the power behind an EIRP."""
    if mode not in modes:
        return mode
    return replace(mode, gain_dbi=(max if mode.conducted_power else min)(_ORDINARY_DBI))


def _measured_at_port(modes: Container[Mode], mode: Mode) -> Mode:
    """A measured power beside a radiated level may be a conducted one."""
    if mode not in modes or not mode.measured_power:
        return mode
    at_port = replace(mode, conducted_power=mode.measured_power, tolerance=None)
    return replace(at_port, eirp=None, erp=None, field_strength=None, gain_dbi=max(_ORDINARY_DBI))


def _passes_narrowly(assessment: Assessment, margin_db: float) -> str:
    margin = formatting.rounded_down(max(margin_db, 0), 2)
    return (
        f'passes "{assessment.id}" by only {margin} dB. '
        "Confirm the power, tolerance, gain and distance."
    )


def _sum_of(group: Group) -> str:
    radios = formatting.listed(f'"{radio}"' for radio in group.radios)
    return f"simultaneous: the sum of {radios}"
