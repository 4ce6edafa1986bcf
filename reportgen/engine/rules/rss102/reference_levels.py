"""The power density reference levels of Safety Code 6 (2015), which RSS-102 adopts."""

from dataclasses import replace

from reportgen.engine.density import DENSITY_W_M2, calculated_density, reported_method
from reportgen.engine.method import Method
from reportgen.engine.results import Row
from reportgen.engine.rules.rss102 import scope
from reportgen.engine.source import Source
from reportgen.engine.tables import BandTable, Column

_COLUMNS = [Column("Reference level", "W/m2", "S_limit")]
_GENERAL = BandTable(
    "Reference levels for the general public",
    _COLUMNS,
    {
        (10, 20): ["2"],
        (20, 48): ["8.944 / f ** 0.5"],
        (48, 300): ["1.291"],
        (300, 6000): ["0.02619 * f ** 0.6834"],
        (6000, 150_000): ["10"],
        (150_000, 300_000): ["6.67e-5 * f"],
    },
    "f is in MHz.",
)
_CONTROLLED = BandTable(
    "Reference levels for controlled use",
    _COLUMNS,
    {
        (10, 20): ["10"],
        (20, 48): ["44.72 / f ** 0.5"],
        (48, 100): ["6.455"],
        (100, 6000): ["0.6455 * f ** 0.5"],
        (6000, 150_000): ["50"],
        (150_000, 300_000): ["3.33e-4 * f"],
    },
    "f is in MHz.",
)


def _levels(source: Source) -> BandTable:
    return _CONTROLLED if source.is_occupational else _GENERAL


def _calculate(source: Source) -> Row:
    row = calculated_density(source, MPE, _levels(source))
    return replace(row, notes=scope.far_side_notes(source))


MPE = Method(
    id="ised-mpe",
    title="reference level calculation",
    edition=f"{scope.EDITION}, with Safety Code 6 (2015)",
    clause=f"{scope.EDITION}, Safety Code 6",
    scope="10 MHz to 300 GHz, at 20 cm or more.",
    is_exemption=False,
    compares="Power density",
    unit="W/m2",
    uses=("EIRP",),
    formulas=(DENSITY_W_M2,),
    tables=(_GENERAL, _CONTROLLED),
    why_not=scope.why_not_far,
    calculate=_calculate,
)
REPORTED = reported_method(MPE, _levels, scope.why_not_far)
