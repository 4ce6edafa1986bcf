"""Is the declared power really the most that the radio gives, and can that be traced?"""

from collections.abc import Iterator

from reportgen.engine.power import measured_excess_db
from reportgen.model.device import Device, Mode
from reportgen.model.formatting import fixed, plain
from reportgen.model.problems import ReviewWarning
from reportgen.model.values import to_db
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


def _excess(mode: Mode) -> Query | None:
    if not mode.measured_power or (excess_db := measured_excess_db(mode)) is None:
        return None
    measured_dbm = to_db(mode.measured_power.mw)
    maximum_dbm = measured_dbm - excess_db
    text = (
        f"the measured power, {fixed(measured_dbm, 2)} dBm, is {fixed(excess_db, 2)} dB above the "
        f"declared maximum of {fixed(maximum_dbm, 2)} dBm, on which the result rests. "
        "Raise the declared power or its tolerance."
    )
    return Query(mode, mode.where("measured_power"), text, gravity=excess_db)
