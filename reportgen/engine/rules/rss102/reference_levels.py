"""The power density reference levels of Safety Code 6 (2015), which RSS-102 adopts."""

from dataclasses import replace

from reportgen.engine.beam import DENSITY_W_M2
from reportgen.engine.density import FEED, pulse_capped
from reportgen.engine.finding import Finding, Unchecked
from reportgen.engine.limits import Limits, SarLimit, SarLimits
from reportgen.engine.method import Method
from reportgen.engine.rules.rss102 import scope
from reportgen.engine.source import Source, Tiers
from reportgen.engine.tables import BandTable, Column
from reportgen.model.values import Band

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
LIMITS = Limits(
    densities=Tiers(_GENERAL, _CONTROLLED),
    window=scope.WINDOW,
    sar=SarLimits(
        Band(scope.RANGE.low_mhz, 6000),
        head_torso=SarLimit(1, Tiers(1.6, 8.0)),
        extremity=SarLimit(10, Tiers(4.0, 20.0)),
        why_not=scope.no_nerve_stimulation,
        clause=scope.EDITION,
    ),
    why_not_frequency=scope.no_nerve_stimulation,
)
_PULSE = Unchecked(
    "sc6-pulse",
    "Safety Code 6 (2015), on pulsed fields",
    "The density during a pulse is taken to be capped at 1000 times the level, as in the EU.",
)


def _calculate(source: Source) -> Finding:
    found = pulse_capped(source, LIMITS.densities.of(source), _PULSE)
    return replace(found, notes=found.notes + source.far_side_notes)


MPE = Method(
    id="ised-mpe",
    kind="far-field",
    title="reference level calculation",
    edition=f"{scope.EDITION}, with Safety Code 6 (2015)",
    clause=f"{scope.EDITION}, Safety Code 6",
    scope="10 MHz to 300 GHz, at 20 cm or more.",
    is_exemption=False,
    compares="Power density",
    unit="W/m2",
    window=scope.WINDOW,
    uses=("EIRP",),
    formulas=(DENSITY_W_M2,),
    tables=(_GENERAL, _CONTROLLED),
    unchecked=(_PULSE, FEED),
    why_not=LIMITS.why_not,
    calculate=_calculate,
)
