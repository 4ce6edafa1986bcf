"""Does an antenna agree with its size, and keep within the limit on radiated power?"""

from collections.abc import Iterator

from reportgen.engine import Results
from reportgen.engine.dish import derived_efficiencies
from reportgen.engine.gains import radiated_excess_db
from reportgen.model import formatting
from reportgen.model.device import Device, Mode
from reportgen.model.problems import ReviewWarning
from reportgen.model.values import to_db
from reportgen.review.passes import passed_rows
from reportgen.review.queries import Query, once_per_radio

_LEAST_EFFICIENCY = 0.25
_MOST_APART_DB = 1


def doubtful_dishes(results: Results) -> Iterator[ReviewWarning]:
    """A dish that is stated too wide spreads the power thin, and passes."""
    queries = (_doubt_of_dish(row.mode) for row in passed_rows(results) if row.aperture)
    return once_per_radio("dish-efficiency", filter(None, queries), holds=True)


def dishes_within_reach(results: Results) -> Iterator[ReviewWarning]:
    text = (
        "the limit is exceeded at the dish itself, and nobody can be kept away from a portable "
        'device. Lower the power, or correct the "category".'
    )
    queries = (
        Query(row.mode, row.mode.where("dish_diameter"), text)
        for row in passed_rows(results)
        if row.aperture and row.source.conditions.category == "portable"
        if any(row.exceeds(region) for region in row.aperture.regions if not region.decides)
    )
    return once_per_radio("dish-within-reach", queries, holds=True)


def gains_over_radiated_limit(device: Device) -> Iterator[ReviewWarning]:
    queries = (
        Query(
            mode,
            mode.where("radiated_limit"),
            f"with its gain it radiates {formatting.rounded_up(excess_db, 2)} dB more than its "
            '"radiated_limit". Lower the gain or the power, or correct the limit.',
            gravity=excess_db,
        )
        for mode in device.modes
        if (excess_db := radiated_excess_db(mode))
    )
    return once_per_radio("radiated-limit", queries)


def _doubt_of_dish(mode: Mode) -> Query | None:
    assert mode.dish
    least, most = derived_efficiencies(mode)
    stated = mode.dish.efficiency
    if least < _LEAST_EFFICIENCY:
        key, fault = "dish_diameter", f"and a dish has {100 * _LEAST_EFFICIENCY:.0f} % or more"
    elif stated and max(to_db(least / stated), to_db(stated / most)) > _MOST_APART_DB:
        key, fault = "dish_efficiency", f"and not the stated {formatting.plain(100 * stated)} %"
    else:
        return None
    text = (
        f"its gain, diameter and frequency give an efficiency of {formatting.percent(least)}, "
        f"{fault}. Check each for its unit and its decimal point."
    )
    return Query(mode, mode.where(key), text)
