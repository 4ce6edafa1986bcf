"""Electric and magnetic fields, as a probe reads them where people would be."""

import re

from reportgen.model.quantities.numbers import decibels, positive
from reportgen.model.quantities.text import QuantityError, reader, without_upper_bound
from reportgen.model.quantities.units import Kind, linear, logarithmic
from reportgen.model.values import from_db

_A_M_PER_UT = 1 / 1.2566
_RMS = re.compile(r"\(?rms\)?$", re.IGNORECASE)

ELECTRIC = Kind(
    "an electric field",
    "12 V/m",
    ("V/m",),
    linear("1e-6", "uv/m")
    | linear("1e-3", "mv/m")
    | linear("1", "v/m vrms/m")
    | linear("1e3", "kv/m")
    | logarithmic("-120", "dbuv/m")
    | logarithmic("0", "dbv/m"),
    dict.fromkeys(("a/m", "ma/m", "ut"), 'is a magnetic field. Give it as "measured_h".'),
)
MAGNETIC = Kind(
    "a magnetic field",
    "0.31 A/m",
    ("A/m", "uT"),
    linear("1e-6", "ua/m")
    | linear("1e-3", "ma/m")
    | linear("1", "a/m arms/m")
    | linear(str(1e-3 * _A_M_PER_UT), "nt")
    | linear(str(0.1 * _A_M_PER_UT), "mg")
    | linear(str(_A_M_PER_UT), "ut microtesla")
    | linear(str(1e3 * _A_M_PER_UT), "mt")
    | linear(str(100 * _A_M_PER_UT), "g gauss")
    | linear(str(1e6 * _A_M_PER_UT), "t tesla")
    | logarithmic("-120", "dbua/m")
    | logarithmic("0", "dba/m"),
    dict.fromkeys(("v/m", "mv/m"), 'is an electric field. Give it as "measured_e".'),
)


@reader
def read_e_field_v_m(text: str) -> float:
    return _field(ELECTRIC, text)


@reader
def read_h_field_a_m(text: str) -> float:
    return _field(MAGNETIC, text)


def _field(kind: Kind, text: str) -> float:
    if "@" in text or " at " in text:
        raise QuantityError('holds a distance. Write the reading alone, and give "distance" apart.')
    field = kind.read(_RMS.sub("", without_upper_bound(text)))
    return from_db(decibels(field.value) / 2) if field.in_db else positive(field.value)
