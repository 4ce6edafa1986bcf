"""The far-field calculation of EN IEC 62311."""

from dataclasses import replace

from reportgen.engine.averaging import Window
from reportgen.engine.comparing import below
from reportgen.engine.density import pulse_capped
from reportgen.engine.far_field import far_field_method
from reportgen.engine.finding import Extra, Finding, noted
from reportgen.engine.formula import Formula
from reportgen.engine.limits import Limits, SarLimit, SarLimits
from reportgen.engine.source import Source, Tiers
from reportgen.engine.tables import BandTable, Column
from reportgen.model.values import Band

_COLUMNS = (Column("E field", "V/m", "E_limit"), Column("Reference level", "W/m2", "S_limit"))
_E_COLUMN = 1
_PUBLIC = BandTable(
    "Reference levels for the public (1999/519/EC)",
    _COLUMNS,
    {
        (10, 400): ["28", "2"],
        (400, 2000): ["1.375 * f ** 0.5", "f / 200"],
        (2000, 300_000): ["61", "10"],
    },
    "f is in MHz.",
)
_OCCUPATIONAL = BandTable(
    "Occupational reference levels (ICNIRP 1998)",
    _COLUMNS,
    {
        (10, 400): ["61", "10"],
        (400, 2000): ["3 * f ** 0.5", "f / 40"],
        (2000, 300_000): ["137", "50"],
    },
    "f is in MHz.",
)
_PUBLIC_FIELDS = BandTable(
    "Reference levels of the fields for the public (1999/519/EC)",
    (_COLUMNS[0], Column("H field", "A/m", "H_limit")),
    {
        (0.003, 0.15): ["87", "5"],
        (0.15, 1): ["87", "0.73 / f"],
        (1, 10): ["87 / f ** 0.5", "0.73 / f"],
        (10, 400): ["28", "0.073"],
        (400, 2000): ["1.375 * f ** 0.5", "0.0037 * f ** 0.5"],
        (2000, 300_000): ["61", "0.16"],
    },
    "f is in MHz.",
)
_FIELD = Formula("Electric field strength", "E = sqrt(377 * S)", "V/m")

LIMITS = Limits(
    densities=Tiers(_PUBLIC, _OCCUPATIONAL),
    window=Window(
        6,
        shortens_above_mhz=10_000,
        shortened=Formula("Averaging window", "W = 68 / (f / 1000) ** 1.05", "min"),
    ),
    fields=Tiers((_PUBLIC_FIELDS,), (_OCCUPATIONAL,)),
    readings_at_any_distance=True,
    sar=SarLimits(
        Band(10, 10_000),
        head_torso=SarLimit(10, Tiers(2.0, 10.0)),
        extremity=SarLimit(10, Tiers(4.0, 20.0)),
    ),
)


def _calculate(source: Source) -> Finding:
    """With the time-averaged field beside the density, as European labs print it."""
    levels = LIMITS.densities.of(source)
    found = pulse_capped(source, levels)
    assert found.beam
    assert found.value
    share = source.levels.duty_cycle if found.beam.during_pulse else 1
    field = _FIELD(S=found.value * share)
    level = levels.lowest(Band(found.beam.frequency_mhz, found.beam.frequency_mhz), _E_COLUMN).step
    if found.is_within and below(level.result, field.result):
        found = noted(
            found, "The field is just above its rounded level; the power density decides."
        )
    return replace(
        found,
        working=(*found.working, field),
        extras={
            "e_field_v_m": Extra("E field", field.result, "V/m"),
            "e_limit_v_m": Extra("E level", level.result, "V/m"),
        },
    )


FAR_FIELD = far_field_method(
    LIMITS,
    id_="eu-mpe",
    edition="EN IEC 62311, with the levels of 1999/519/EC and ICNIRP 1998",
    clause="EN IEC 62311",
    frequencies="10 MHz to 300 GHz",
    calculate=_calculate,
    more_rule=(
        "The field strength E and its level are shown beside it; S decides. During a pulse, S may "
        "be at most 1000 times the level."
    ),
    more_formulas=(_FIELD,),
)
