"""The aperture efficiency of a dish."""

from reportgen.model.quantities.numbers import positive
from reportgen.model.quantities.text import QuantityError, reader
from reportgen.model.quantities.tolerance import PERCENT
from reportgen.model.quantities.units import Kind, refuse_bare_share

EFFICIENCY = Kind("an efficiency", "65 %", ("%",), PERCENT)


@reader
def read_efficiency(text: str) -> float:
    refuse_bare_share(text)
    share = EFFICIENCY.read(text).value
    if share > 1:
        raise QuantityError('is over 100 %. Write the aperture efficiency, such as "65 %".')
    return positive(share)
