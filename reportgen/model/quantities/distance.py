"""Distances."""

from reportgen.model.quantities.numbers import positive
from reportgen.model.quantities.text import reader, without_lower_bound
from reportgen.model.quantities.units import Kind, linear

DISTANCE = Kind(
    "a distance",
    "20 cm",
    ("mm", "cm", "m"),
    linear("0.1", "mm millimetre millimetres millimeter millimeters")
    | linear("1", "cm cms centimetre centimetres centimeter centimeters")
    | linear("100", "m metre metres meter meters")
    | linear("1e5", "km kilometre kilometres kilometer kilometers")
    | linear("2.54", "in inch inches \" ''")
    | linear("30.48", "ft foot feet '")
    | linear("91.44", "yd yard yards"),
)


@reader
def read_distance_cm(text: str) -> float:
    distance_cm = DISTANCE.read(without_lower_bound(text)).value
    return positive(distance_cm) if distance_cm else 0.0


@reader
def read_size_cm(text: str) -> float:
    return positive(DISTANCE.read(text).value)
