"""The results of evaluations made elsewhere."""

from reportgen.model.quantities.numbers import positive
from reportgen.model.quantities.text import reader, without_upper_bound
from reportgen.model.quantities.units import Kind, linear

SAR = Kind("a SAR", "0.8 W/kg", ("W/kg",), linear("1", "w/kg mw/g") | linear("1e-3", "mw/kg"))
POWER_DENSITY = Kind(
    "a power density",
    "0.2 mW/cm2",
    ("mW/cm2", "W/m2"),
    linear("1e-4", "mw/m2")
    | linear("1e-3", "uw/cm2")
    | linear("0.1", "w/m2")
    | linear("1", "mw/cm2")
    | linear("1e3", "w/cm2"),
)


@reader
def read_sar_w_kg(text: str) -> float:
    return positive(SAR.read(without_upper_bound(text)).value)


@reader
def read_density_mw_cm2(text: str) -> float:
    return positive(POWER_DENSITY.read(without_upper_bound(text)).value)
