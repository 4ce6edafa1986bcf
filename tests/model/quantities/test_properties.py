"""On any text, a reader gives the right value or raises QuantityError."""

from contextlib import suppress
from dataclasses import astuple, is_dataclass
from decimal import Decimal
from math import isfinite, log10

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from reportgen.model import quantities
from reportgen.model.quantities import QuantityError

seeded = settings(derandomize=True, deadline=None, database=None, max_examples=200)

READERS = [getattr(quantities, name) for name in quantities.__all__ if name.startswith("read_")]
PIECES = [*"0123456789.,-+±~/@()%e ²½−×", "1e-999", "9e999", "10^", " to ", "+/-", "at", "max"]
UNITS = ["dBm", "mW", "W", "dB", "dBi", "MHz", "GHz", "dBuV/m", "m", "cm", "ms", "W/kg", "numeric"]
near_quantities = st.lists(st.sampled_from(PIECES + UNITS), max_size=9).map("".join)

# Each reader, with what a figure in each unit means by the unit's definition.
MEANINGS = [
    (lambda text: quantities.read_power(text).mw, "dBm", lambda x: 10 ** (x / 10)),
    (lambda text: quantities.read_power(text).mw, "dBW", lambda x: 1000 * 10 ** (x / 10)),
    (lambda text: quantities.read_power(text).mw, "W", lambda x: 1000 * x),
    (lambda text: quantities.read_power(text).mw, "µW", lambda x: x / 1000),
    (lambda text: quantities.read_band(text).low_mhz, "GHz", lambda x: 1000 * x),
    (lambda text: quantities.read_band(text).high_mhz, "kHz", lambda x: x / 1000),
    (lambda text: quantities.read_tolerance(text).factor, "%", lambda x: 1 + x / 100),
    (quantities.read_gain_dbi, "dBd", lambda x: x + 2.15),
    (quantities.read_gain_dbi, "numeric", lambda x: 10 * log10(x)),
    (quantities.read_distance_cm, "inches", lambda x: 2.54 * x),
    (quantities.read_duty_cycle, "%", lambda x: x / 100),
    (quantities.read_density_mw_cm2, "W/m²", lambda x: x / 10),
]
figures = st.integers(1, 9999).map(lambda hundredths: Decimal(hundredths) / 100)
spaces = st.sampled_from(["", " ", "  ", "\u00a0", "\u202f", "\u3000"])
FULL_WIDTH = {code: code + 0xFEE0 for code in range(0x21, 0x7F)}


def numbers_in(value):
    if isinstance(value, tuple) or is_dataclass(value):
        parts = value if isinstance(value, tuple) else astuple(value)
        return [number for part in parts for number in numbers_in(part)]
    return [] if value is None else [value]


@seeded
@given(st.text(max_size=30) | near_quantities)
def test_any_text_gives_a_finite_value_or_a_refusal(text):
    for read in READERS:
        with suppress(QuantityError):
            assert all(map(isfinite, numbers_in(read(text))))


@seeded
@given(st.sampled_from(MEANINGS), figures, st.sampled_from(".,"), spaces, st.data())
def test_every_spelling_of_a_figure_reads_the_same(meaning, figure, mark, space, data):
    read, unit, meant = meaning
    number = data.draw(
        st.sampled_from([f"{figure}", f"{figure:.2f}", f"+{figure}", f"{figure:.4E}"])
    )
    unit = data.draw(st.sampled_from([unit, unit.lower(), unit.upper()]))
    text = f"{space}{number.replace('.', mark)}{space}{unit}{space}"
    if data.draw(st.booleans()):
        text = text.translate(FULL_WIDTH)
    if unit == "µW".upper():  # a capital mu, which looks like the M of megawatts
        with pytest.raises(QuantityError):
            read(text)
    else:
        assert read(text) == pytest.approx(meant(float(figure)))


@seeded
@given(st.sampled_from(MEANINGS), figures, st.characters(), st.integers(0, 12))
def test_a_stray_sign_never_changes_the_value_silently(meaning, figure, stray, position):
    read, unit, meant = meaning
    text = f"{figure:.2f} {unit}"
    # Digits, minus signs and letters can make another quantity, which is then read rightly.
    if not (stray.isalnum() or stray in "-‐‑‒–—―−﹣－"):
        with suppress(QuantityError):
            value = read(text[:position] + stray + text[position:])
            assert value == pytest.approx(meant(float(figure)))


@seeded
@given(figures, figures, st.sampled_from(["{}±{} dBm", "{} dBm +/- {} dB", "{}dBm (+{}/-9 dB)"]))
def test_a_tolerance_is_never_folded_into_the_power(level, rise, form):
    power = quantities.read_power(form.format(level, rise))
    assert 10 * log10(power.mw) == pytest.approx(float(level))
    assert 10 * log10(power.tolerance.factor) == pytest.approx(float(rise))


@seeded
@given(st.integers(1, 999), st.integers(0, 999), st.sampled_from(MEANINGS))
def test_a_comma_before_three_digits_is_never_guessed(whole, rest, meaning):
    read, unit, meant = meaning
    if unit in ("dBm", "dBW", "dBd", "GHz", "%"):  # where thousands are impossible
        figure = whole % 99 + 1
        assert read(f"{figure},{rest:03} {unit}") == pytest.approx(meant(figure + rest / 1000))
        return
    with pytest.raises(QuantityError, match="thousands or decimals"):
        read(f"{whole},{rest:03} {unit}")
