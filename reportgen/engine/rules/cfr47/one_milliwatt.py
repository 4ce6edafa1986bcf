"""47 CFR 1.1307(b)(3)(i)(A)."""

from reportgen.engine.finding import Finding
from reportgen.engine.method import Method
from reportgen.engine.rules.cfr47 import editions
from reportgen.engine.source import Source

THRESHOLD_MW = 1.0


def _calculate(source: Source) -> Finding:
    return Finding(
        source=source,
        value=source.mw("P"),
        limit=THRESHOLD_MW,
        frequency_mhz=source.mode.band.low_mhz,
    )


ONE_MILLIWATT = Method(
    id="fcc-1mw",
    title="1 mW exemption",
    edition=editions.EXEMPTIONS,
    clause="47 CFR 1.1307(b)(3)(i)(A)",
    scope="Any distance. The only exemption for an implant.",
    is_exemption=True,
    compares="Available power",
    unit="mW",
    window=editions.WINDOW,
    uses=("P",),
    depends_on_distance=False,
    details=(f"The threshold is {THRESHOLD_MW:g} mW.",),
    why_not=lambda source: None,
    calculate=_calculate,
)
