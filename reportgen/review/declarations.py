"""Is the declared power really the most that the radio gives, and can that be traced?"""

from collections.abc import Iterator

from reportgen.engine.power import measured_excess_db
from reportgen.engine.results import Results
from reportgen.engine.source import Source
from reportgen.model.device import Device, Mode
from reportgen.model.formatting import fixed, plain
from reportgen.model.problems import ReviewWarning
from reportgen.model.values import DIPOLE_GAIN_DBI, ROUNDING_DB, to_db
from reportgen.review.passes import passed_rows
from reportgen.review.queries import Query, once_per_radio


def measured_above_declared(device: Device) -> Iterator[ReviewWarning]:
    return once_per_radio("measured-above-declared", filter(None, map(_excess, device.modes)))


def missing_tolerances(device: Device) -> Iterator[ReviewWarning]:
    text = (
        "the conducted power has no tolerance and no source, so it may not be the maximum. Add the "
        'tune-up "tolerance" ("0 dB" if the power includes it), or a "source" that says so.'
    )
    queries = (
        Query(mode, mode.where("conducted_power"), text)
        for mode in device.modes
        if mode.conducted_power and not mode.source and "tolerance" not in mode.key_locations
    )
    return once_per_radio("no-tolerance", queries)


def unsourced_duty_cycles(device: Device) -> Iterator[ReviewWarning]:
    queries = (
        Query(
            mode,
            mode.where("duty_cycle"),
            f"the duty cycle of {plain(100 * mode.duty_cycle)} % lowers the result, but has no "
            'source. Add a "source" that shows that the radio itself keeps to it, or remove it.',
            gravity=-mode.duty_cycle,
        )
        for mode in device.modes
        if mode.duty_cycle and mode.duty_cycle < 1 and not mode.source
    )
    return once_per_radio("duty-cycle-source", queries)


def dropped_duty_cycles(device: Device) -> Iterator[ReviewWarning]:
    text = (
        "the duty cycle is not used, as a reported or measured result is taken as it stands. "
        'Give that result scaled to the highest duty cycle in use, and remove "duty_cycle".'
    )
    queries = (
        Query(mode, mode.where("duty_cycle"), text)
        for mode in device.modes
        if not mode.is_calculated and mode.duty_cycle and mode.duty_cycle < 1
    )
    return once_per_radio("duty-cycle-unused", queries)


def dropped_measured_powers(device: Device) -> Iterator[ReviewWarning]:
    text = (
        "the measured power is not used, as a reported or measured result is taken as it stands. "
        'Give that result scaled to the highest power, and remove "measured_power".'
    )
    dropped = (mode for mode in device.modes if mode.measured_power and not mode.is_calculated)
    queries = (Query(mode, mode.where("measured_power"), text) for mode in dropped)
    return once_per_radio("measured-power-unused", queries)


def ambiguous_measured_powers(results: Results) -> Iterator[ReviewWarning]:
    queries = filter(None, (_excess_if_conducted(row.source) for row in passed_rows(results)))
    return once_per_radio("measured-power-ambiguous", queries, holds=True)


def _excess_if_conducted(source: Source) -> Query | None:
    mode, levels = source.mode, source.levels
    if mode.conducted_power or not mode.measured_power:
        return None
    if levels.gain_dbi is None or levels.declared_dbm is None:
        return None
    measured_dbm = to_db(mode.measured_power.mw)
    tolerance_db = to_db(mode.tolerance.factor) if mode.tolerance else 0
    counted_dbm = max(levels.declared_dbm + tolerance_db, measured_dbm)
    antenna_db = levels.gain_dbi - (mode.cable_loss_db or 0) - DIPOLE_GAIN_DBI * bool(mode.erp)
    excess_db = measured_dbm + antenna_db - counted_dbm
    if excess_db <= ROUNDING_DB:
        return None
    text = (
        f"if the measured power, {fixed(measured_dbm, 2)} dBm, is a conducted power, the "
        f"{levels.stated_as} is {fixed(measured_dbm + antenna_db, 2)} dBm, and not the "
        f"{fixed(counted_dbm, 2)} dBm on which the result rests. If it is, declare a "
        f'"conducted_power". If it is an {levels.stated_as}, acknowledge this and say so.'
    )
    return Query(mode, mode.where("measured_power"), text, gravity=excess_db)


def _excess(mode: Mode) -> Query | None:
    if not mode.measured_power or (excess_db := measured_excess_db(mode)) is None:
        return None
    measured_dbm = to_db(mode.measured_power.mw)
    maximum_dbm = measured_dbm - excess_db
    text = (
        f"the measured power, {fixed(measured_dbm, 2)} dBm, is {fixed(excess_db, 2)} dB above the "
        f"declared maximum of {fixed(maximum_dbm, 2)} dBm, and counts in its place. "
        "Raise the declared power or its tolerance."
    )
    return Query(mode, mode.where("measured_power"), text, gravity=excess_db)
