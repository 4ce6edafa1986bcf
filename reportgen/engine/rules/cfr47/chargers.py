"""KDB 680106 D01: readings below 300 kHz, and the conditions for a wireless charger."""

from collections.abc import Sequence
from dataclasses import replace

from reportgen.engine.comparing import at_most, below
from reportgen.engine.finding import Condition, Finding, Unchecked
from reportgen.engine.method import Groups
from reportgen.engine.readings import judge_fields, reading_method
from reportgen.engine.rules.cfr47.mpe import BELOW_TABLE_1, LIMITS, MPE
from reportgen.engine.source import Source
from reportgen.model import formatting

_BELOW_MHZ = 1
_MOST_COIL_W = 15
_MOST_SHARE = 0.5
_KDB = Unchecked(
    "kdb680106",
    "KDB 680106 D01",
    "Below 300 kHz the limits are 614 V/m and 1.63 A/m, and below 100 kHz 83 V/m and 90 A/m. A "
    f"charger needs no inquiry under {_BELOW_MHZ} MHz, with at most {_MOST_COIL_W} W a coil, in "
    f"contact, in mobile use, and with fields under {100 * _MOST_SHARE:g} % of their limits.",
)


def _calculate(source: Source) -> Finding:
    is_below_table = source.mode.band.low_mhz < BELOW_TABLE_1.range.high_mhz
    return replace(judge_fields(LIMITS, source), unchecked=(_KDB,) * is_below_table)


READING = replace(reading_method(LIMITS, MPE), calculate=_calculate, unchecked=(_KDB,))
LOW_READING = (
    BELOW_TABLE_1.range.high_mhz,
    replace(READING, edition=_KDB.clause, clause=_KDB.clause),
)


def charger_conditions(sources: Sequence[Source], groups: Groups) -> tuple[Condition, ...]:
    """Where all are met, no inquiry to the FCC is needed. Each reading is taken to be a coil's."""
    conditions = sources[0].conditions
    charger, coils = conditions.charger, [source for source in sources if source.mode.is_reading]
    assert charger
    highest_mhz = max((coil.mode.band.high_mhz for coil in coils), default=None)
    coil_w = charger.coil_power_mw / 1000
    found = (
        (
            f"The frequency is under {_BELOW_MHZ} MHz",
            f"Up to {formatting.plain(highest_mhz)} MHz" if highest_mhz else "No coil was measured",
            highest_mhz is not None and highest_mhz < _BELOW_MHZ,
        ),
        (
            f"Each coil gives at most {_MOST_COIL_W} W",
            f"{formatting.plain(coil_w)} W",
            at_most(coil_w, _MOST_COIL_W),
        ),
        (
            "The client touches the charger",
            "It does" if charger.client_touches else "It does not",
            charger.client_touches,
        ),
        ("The use is mobile", conditions.category.capitalize(), conditions.category == "mobile"),
        (
            f"The E and H fields of all coils are under {100 * _MOST_SHARE:g} % of their limits",
            *_fields(coils, groups),
        ),
    )
    return tuple(Condition(*each, unchecked=(_KDB,)) for each in found)


def _fields(coils: Sequence[Source], groups: Groups) -> tuple[str, bool]:
    """Coils that are on together add their fields."""
    worst: dict[str, dict[str, float]] = {"E": {}, "H": {}}  # by radio
    for coil in coils:
        if coil.band_within(LIMITS.field_ranges.of(coil)) or coil.no_closer_than_found():
            return f"The reading of {coil.mode.title} cannot be judged", False
        fields = judge_fields(LIMITS, coil).fields
        if len(fields) < len(worst):
            return f"Only one field of {coil.mode.title} was measured", False
        for field in fields:
            by_radio = worst[field.symbol]
            by_radio[coil.mode.radio] = max(field.ratio, by_radio.get(coil.mode.radio, 0))
    if not coils:
        return "No coil was measured", False
    shares = {
        symbol: max([*ratios.values(), *(sum(ratios.get(r, 0) for r in g) for g in groups)])
        for symbol, ratios in worst.items()
    }
    finding = ", ".join(f"{symbol} {formatting.percent(share)}" for symbol, share in shares.items())
    return finding, below(max(shares.values()), _MOST_SHARE)
