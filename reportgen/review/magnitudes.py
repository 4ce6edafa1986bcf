"""Values that look like a slip of unit, sign or decimal point.

The bounds are judgement, not regulation, and lie well outside what ordinary devices have.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cache, partial
from math import inf

from reportgen.engine.results import Assessment, Results
from reportgen.model import formatting
from reportgen.model.device import MOBILE_DISTANCE_CM, Category, Mode
from reportgen.model.loaded import Report
from reportgen.model.problems import Location, ReviewWarning
from reportgen.model.values import to_db
from reportgen.review.bands import CELLULAR, WIFI
from reportgen.review.names import technologies
from reportgen.review.passes import passed, still_passes
from reportgen.review.queries import Query, level_location, once_per_radio

_MOST_POWER_DBM: dict[Category, float] = {"implant": 20, "portable": 40, "mobile": 53, "fixed": 80}
_MOST_GAIN_DBI: dict[Category, float] = {"implant": 10, "portable": 15, "mobile": 30, "fixed": 50}
_MOST_DISTANCE_CM: dict[Category, float] = {"mobile": 1000, "fixed": 100_000}
_MOST_SHORT_RANGE_DBM = 36
_LEAST_CONDUCTED_DBM = -50
_LEAST_WIFI_OR_CELLULAR_DBM = -10
_LEAST_GAIN_DBI = -30
_DISHES_ABOVE_MHZ, _MOST_DISH_DBI = 2000, 70
_LOOP_ANTENNAS_BELOW_MHZ = 100  # which have next to no gain
_ARRAYS_ABOVE_MHZ = 10_000  # which have much, even in a hand
_LEAST_MEASURING_M = 0.1
_LEAST_V_M, _LEAST_A_M = 0.01, 0.00001  # under the floor of any probe

_Slip = Callable[[Assessment, Mode], Mode]


@dataclass(frozen=True)
class _Figure:
    name: str
    value: float
    unit: str
    location: Location
    least: float = -inf
    most: float = inf
    slip: _Slip | None = None  # what was likely meant


def implausible_values(report: Report, results: Results) -> Iterator[ReviewWarning]:
    """A hold where a pass rests on metres that may be centimetres, or the reverse."""

    @cache
    def is_carried_by(slip: _Slip) -> bool:
        return not all(still_passes(report, each, partial(slip, each)) for each in passed(results))

    queries = (
        _query(mode, figure, holds=bool(figure.slip and is_carried_by(figure.slip)))
        for mode in report.device.modes
        for figure in _figures(mode, report)
        if not figure.least <= round(figure.value, 6) <= figure.most
    )
    return once_per_radio("implausible-value", queries)


def _query(mode: Mode, figure: _Figure, *, holds: bool) -> Query:
    side, bound = ("above", figure.most) if figure.value > figure.most else ("below", figure.least)
    text = (
        f"the {figure.name}, {formatting.plain(figure.value, 4)} {figure.unit}, is implausible: "
        f"such a radio is seldom {side} {formatting.plain(bound)} {figure.unit}. "
        "Check the unit, the sign and the decimal point."
    )
    return Query(mode, figure.location, text, cause=figure.name, holds=holds)


def _in_centimetres(assessment: Assessment, mode: Mode) -> Mode:
    distance_cm = mode.distance_cm if mode.has_own_distance else assessment.distance_cm
    is_far = distance_cm > _MOST_DISTANCE_CM.get(assessment.conditions.category, inf)
    if not (is_far and mode.is_calculated) or mode.dish:
        return mode
    return mode.at(max(distance_cm / 100, MOBILE_DISTANCE_CM))


def _measured_in_metres(_: Assessment, mode: Mode) -> Mode:
    field = mode.field_strength
    if not field or field.distance_m >= _LEAST_MEASURING_M:
        return mode
    return replace(mode, field_strength=replace(field, distance_m=100 * field.distance_m))


def _figures(mode: Mode, report: Report) -> Iterator[_Figure]:
    category = max(
        (s.conditions.category for s in report.sections), key=_MOST_POWER_DBM.__getitem__
    )
    for end_mhz in (mode.band.low_mhz, mode.band.high_mhz):
        yield _Figure("frequency", end_mhz, "MHz", mode.where("frequency"), 0.009, 300_000)
    yield from _distances(mode, report)
    yield from _levels(mode, category)
    yield from _gains(mode, category)
    if mode.tolerance:
        tolerance_db = to_db(mode.tolerance.factor)
        yield _Figure("tolerance", tolerance_db, "dB", mode.where("tolerance"), most=6)
    if mode.cable_loss_db:
        yield _Figure("cable loss", mode.cable_loss_db, "dB", mode.where("cable_loss"), most=15)
    if mode.duty_cycle:
        yield _Figure("duty cycle", 100 * mode.duty_cycle, "%", mode.where("duty_cycle"), 0.01)


def _distances(mode: Mode, report: Report) -> Iterator[_Figure]:
    for section in report.sections:
        conditions = section.conditions
        distance_cm, at = conditions.distance_cm, section.location
        if mode.has_own_distance:
            distance_cm, at = mode.distance_cm, mode.where("distance")
        elif distance_cm == report.exposure.distance_cm:
            at = report.where("exposure", "distance")
        if distance_cm and not mode.dish:
            most_cm = _MOST_DISTANCE_CM.get(conditions.category, inf)
            yield _Figure("distance", distance_cm, "cm", at, most=most_cm, slip=_in_centimetres)


def _levels(mode: Mode, category: Category) -> Iterator[_Figure]:
    most_dbm = _MOST_POWER_DBM[category]
    if mode.conducted_power:
        named = technologies(mode)
        if named and CELLULAR not in named:
            most_dbm = min(most_dbm, _MOST_SHORT_RANGE_DBM)
        is_strong = named and named <= {WIFI, CELLULAR}
        least_dbm = _LEAST_WIFI_OR_CELLULAR_DBM if is_strong else _LEAST_CONDUCTED_DBM
        power_dbm = to_db(mode.conducted_power.mw)
        yield _Figure("power", power_dbm, "dBm", level_location(mode), least_dbm, most_dbm)
    elif radiated := mode.eirp or mode.erp:
        most_dbm += max(10, mode.gain_dbi or 0)  # for the antenna
        yield _Figure("power", to_db(radiated.mw), "dBm", level_location(mode), -90, most_dbm)
    elif field := mode.field_strength:
        yield _Figure("field strength", field.dbuv_per_m, "dBµV/m", level_location(mode), -30, 150)
        at, metres = level_location(mode), field.distance_m
        yield _Figure(
            "measuring distance", metres, "m", at, _LEAST_MEASURING_M, 300, _measured_in_metres
        )
    if mode.measured_e_v_m:
        yield _Figure("E field", mode.measured_e_v_m, "V/m", mode.where("measured_e"), _LEAST_V_M)
    if mode.measured_h_a_m:
        yield _Figure("H field", mode.measured_h_a_m, "A/m", mode.where("measured_h"), _LEAST_A_M)


def _gains(mode: Mode, category: Category) -> Iterator[_Figure]:
    has_loop = mode.band.low_mhz < _LOOP_ANTENNAS_BELOW_MHZ or category == "implant"
    least_dbi = -inf if has_loop else _LEAST_GAIN_DBI
    most_dbi = _MOST_GAIN_DBI["fixed" if mode.band.low_mhz > _ARRAYS_ABOVE_MHZ else category]
    is_beam = mode.band.low_mhz > (_DISHES_ABOVE_MHZ if category == "fixed" else inf)
    if mode.dish or is_beam:
        most_dbi = _MOST_DISH_DBI
    if mode.gain_dbi is not None:
        yield _Figure("gain", mode.gain_dbi, "dBi", mode.where("gain"), least_dbi, most_dbi)
    for gain_dbi in mode.chain_gains_dbi:
        yield _Figure("gain", gain_dbi, "dBi", mode.where("chain_gains"), least_dbi, most_dbi)
