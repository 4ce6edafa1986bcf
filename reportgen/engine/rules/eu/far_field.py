"""The far-field calculation of EN IEC 62311."""

from dataclasses import replace

from reportgen.engine.comparing import below
from reportgen.engine.density import DENSITY_W_M2, calculated_density, reported_method
from reportgen.engine.formula import Formula
from reportgen.engine.method import Method
from reportgen.engine.results import Extra, Row
from reportgen.engine.source import Source, wavelength_cm
from reportgen.engine.tables import BandTable, Column
from reportgen.model.device import MOBILE_DISTANCE_CM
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
_FIELD = Formula("Electric field strength", "E = sqrt(377 * S)", "V/m")


def _levels(source: Source) -> BandTable:
    return _OCCUPATIONAL if source.is_occupational else _PUBLIC


def _why_not_density(source: Source) -> str | None:
    return (
        source.no_implant()
        or source.band_within(_PUBLIC.range)
        or source.no_closer_than(MOBILE_DISTANCE_CM)
    )


def _why_not(source: Source) -> str | None:
    quarter_wave_cm = wavelength_cm(source.mode.band.low_mhz) / 4  # our own cautious choice
    return _why_not_density(source) or source.no_closer_than(quarter_wave_cm, "λ/4")


def _calculate(source: Source) -> Row:
    row = calculated_density(source, FAR_FIELD, _levels(source))
    assert row.value is not None
    assert row.frequency_mhz is not None
    field = _FIELD(S=row.value)
    level = _levels(source).lowest(Band(row.frequency_mhz, row.frequency_mhz), _E_COLUMN).step
    disagree = row.verdict.passes and below(level.result, field.result)
    return replace(
        row,
        working=(*row.working, field),
        extras={
            "e_field_v_m": Extra("E field", field.result, "V/m"),
            "e_limit_v_m": Extra("E level", level.result, "V/m"),
        },
        notes=("The field is just above its rounded level; the power density decides.",) * disagree,
    )


FAR_FIELD = Method(
    id="eu-mpe",
    title="far-field calculation",
    edition="EN IEC 62311, with the levels of 1999/519/EC and ICNIRP 1998",
    clause="EN IEC 62311",
    scope="10 MHz to 300 GHz, at 20 cm or more and at least λ/4.",
    is_exemption=False,
    compares="Power density",
    unit="W/m2",
    uses=("EIRP",),
    formulas=(DENSITY_W_M2, _FIELD),
    tables=(_PUBLIC, _OCCUPATIONAL),
    why_not=_why_not,
    calculate=_calculate,
)
REPORTED = reported_method(FAR_FIELD, _levels, _why_not_density)
