from math import inf
from random import Random

import pytest

from reportgen.model import formatting
from reportgen.model.values import Band


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (0, "0"),
        (0.0156927, "0.01569"),
        (0.0000607927, "0.00006079"),
        (1.24661e-6, "1.247 × 10⁻⁶"),
        (9.99996e-9, "1.000 × 10⁻⁸"),
        (-2e-12, "−2.000 × 10⁻¹²"),
        (9.99996, "10.00"),
        (19200.4, "19200"),
        (-37.18, "−37.18"),
    ],
)
def test_figure(value, text):
    assert formatting.figure(value) == text


@pytest.mark.parametrize(("value", "text"), [(20.0, "20"), (100, "100"), (1e-9, "1 × 10⁻⁹")])
def test_stated_value_has_no_trailing_zeros(value, text):
    assert formatting.plain(value) == text


def test_tiny_value_never_prints_as_zero():
    for value in (3 * 10.0**-exponent for exponent in range(60)):
        for show in (formatting.figure, formatting.percent, formatting.least_distance):
            assert set(show(value)) & set("123456789")


def test_zero_has_no_sign():
    assert formatting.fixed(-0.001, 2) == "0.00"


def test_failing_value_always_prints_above_its_limit():
    random = Random(1)
    for _ in range(2000):
        limit = random.choice([1, 0.99996, 9.9994, 768, 10 ** random.uniform(-2, 6)])
        ratio = 1 + 10 ** random.uniform(-8.99, 0)
        shown_value, shown_limit = formatting.against(limit * ratio, limit)
        assert float(shown_value) > float(shown_limit)
        assert float(formatting.percent(ratio).removesuffix(" %")) > 100


def test_float_noise_does_not_print_as_an_excess():
    assert formatting.against(1 + 9e-10, 1) == ("1.000", "1")
    assert formatting.percent(1 + 9e-10) == "100.0 %"


@pytest.mark.parametrize(
    ("distance_cm", "text"),
    [
        (2.801, "29 mm"),
        (2.8, "28 mm"),
        (0.1 + 0.2, "3 mm"),
        (20.01, "20.1 cm"),
        (1234.51, "12.346 m"),
    ],
)
def test_least_distance_rounds_up(distance_cm, text):
    assert formatting.least_distance(distance_cm) == text


@pytest.mark.parametrize(("gain", "text"), [(19.019, "19.01"), (-3.001, "−3.01"), (1.15, "1.15")])
def test_largest_gain_rounds_down(gain, text):
    assert formatting.rounded_down(gain, 2) == text


def test_band():
    bands = Band(13.56, 13.56), Band(2400, 2483.5), Band(6000, inf)
    assert list(map(formatting.band, bands)) == ["13.56", "2400–2483.5", "from 6000"]


def test_listed():
    assert [formatting.listed("ABC"[:count]) for count in (1, 2, 3)] == [
        "A",
        "A and B",
        "A, B and C",
    ]


def test_negative_figure_rounds_up_towards_zero():
    assert formatting.rounded_up(-6.02, 1) == "−6.0"
