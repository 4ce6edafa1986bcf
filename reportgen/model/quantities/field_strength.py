"""Field strengths, with the distance at which they were measured."""

import re

from reportgen.model.quantities.distance import DISTANCE
from reportgen.model.quantities.numbers import UNSIGNED, decibels, positive
from reportgen.model.quantities.text import QuantityError, reader, without_upper_bound
from reportgen.model.quantities.tolerance import read_level
from reportgen.model.quantities.units import Kind, linear, logarithmic
from reportgen.model.values import FieldStrength, to_db

_MAGNETIC = (
    "is a magnetic field, which near a coil says nothing of the electric field or the power. "
    'Measure both fields where people would be, and give them as "measured_h" and "measured_e".'
)

FIELD_STRENGTH = Kind(
    "a field strength",
    "92.5 dBuV/m @ 3 m",
    ("dBuV/m", "uV/m", "V/m"),
    logarithmic("0", "dbuv/m")
    | logarithmic("120", "dbv/m")
    | linear("1", "uv/m")
    | linear("1e3", "mv/m")
    | linear("1e6", "v/m"),
    {
        "dbuv": 'is a voltage. Add the antenna factor and write the field strength in "dBuV/m".',
        **dict.fromkeys(("dbua/m", "dba/m", "ua/m", "ma/m", "a/m", "ut"), _MAGNETIC),
        # A µ set in the Symbol font is pasted as an m.
        "dbmv/m": 'has "dBmV/m", which is often "dBµV/m" mis-copied. Write it in "dBuV/m".',
    },
)

_MEASURED_AT = re.compile(
    r"(?P<level>.+?)(?:[ ,(\[]*(?:@|(?:measured )?at(?: a distance of)?)|[,(\[]|(?<=/m)(?= )) ?"
    rf"(?P<distance>{UNSIGNED} ?[a-z'\"]*)[)\]]?(?P<spread>[ ,(]*[±+].*)?",
    re.IGNORECASE,
)


@reader
def read_field_strength(text: str) -> FieldStrength:
    text = re.sub(r"(?i)(?<=/m)et(?:er|re)|(?<=m) distance$", "", without_upper_bound(text))
    parts = _MEASURED_AT.fullmatch(text)
    if not parts or not re.search("[a-zA-Z]", parts["level"]):
        read_level(FIELD_STRENGTH, re.split("@| at ", text)[0])
        raise QuantityError('has no measuring distance. Add it, as in "92.5 dBuV/m @ 3 m".')
    level, tolerance = read_level(
        FIELD_STRENGTH, without_upper_bound(parts["level"]) + (parts["spread"] or "")
    )
    if tolerance and tolerance.typed_as_percent:
        raise QuantityError(
            'has a tolerance that could be of the field or of the power. Write it in "dB".'
        )
    dbuv_per_m = decibels(level.value) if level.in_db else 2 * to_db(positive(level.value))
    distance_m = positive(DISTANCE.read(parts["distance"]).value / 100)
    return FieldStrength(dbuv_per_m, distance_m, tolerance)
