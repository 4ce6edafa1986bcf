"""Antenna gains and cable losses."""

from reportgen.model.quantities.numbers import decibels, positive
from reportgen.model.quantities.text import QuantityError, reader, without_upper_bound
from reportgen.model.quantities.units import Kind, linear, logarithmic
from reportgen.model.values import DIPOLE_GAIN_DBI, to_db

GAIN = Kind(
    "a gain",
    "2 dBi",
    ("dBi", "dBd", "numeric"),
    logarithmic("0", "dbi")
    | logarithmic(str(DIPOLE_GAIN_DBI), "dbd")
    | linear("1", "numeric numerical linear times x ×"),
    {
        "db": 'does not name its reference antenna. Write "dBi" (isotropic) or "dBd" (dipole).',
        "dbic": 'is a gain for circular polarisation. Write the total peak gain, in "dBi".',
    },
)
LOSS = Kind("a loss", "1 dB", ("dB",), logarithmic("0", "db"))


@reader
def read_gain_dbi(text: str) -> float:
    gain = GAIN.read(without_upper_bound(text))
    return decibels(gain.value) if gain.in_db else to_db(positive(gain.value))


@reader
def read_loss_db(text: str) -> float:
    loss_db = LOSS.read(text).value
    if loss_db < 0:
        raise QuantityError(
            'is negative, which would be a gain. Write a loss without a sign, such as "1 dB".'
        )
    return decibels(loss_db)
