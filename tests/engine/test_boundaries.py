"""Both sides of every edge of a method: its range, its table's rows and its limit."""

from math import log10, pi, sqrt

import pytest

from tests.support.devices import radio, row

V06 = "fcc-kdb447498-v06"
FIXED, IMPLANT = {"category": "fixed"}, {"category": "implant"}
WORKER, LIMB = {"environment": "occupational"}, {"body": "extremity"}


@pytest.mark.parametrize(
    ("method", "distance", "inside", "outside"),
    [
        ("fcc-sar-exemption", "1 cm", "300 MHz", "299.99 MHz"),
        ("fcc-sar-exemption", "1 cm", "6 GHz", "6000.01 MHz"),
        ("fcc-sar-exemption", "1 cm", "5925-6000 MHz", "5925-6001 MHz"),
        ("fcc-mpe-exemption", "200 m", "300 kHz", "299 kHz"),
        ("fcc-mpe-exemption", "1 m", "100 GHz", "100.01 GHz"),
        ("fcc-mpe-exemption", "20 cm", "239-300 MHz", "238-300 MHz"),  # λ/2π
        ("fcc-mpe", "20 cm", "300 kHz", "299 kHz"),
        ("fcc-mpe", "20 cm", "100 GHz", "100.01 GHz"),
        ("fcc-mpe", "5 cm", "6000.01 MHz", "6 GHz"),
        ("fcc-mpe", "5 cm", "6001-7125 MHz", "5925-7125 MHz"),
        (V06, "5 mm", "100 kHz", "99 kHz"),
        (V06, "5 mm", "6 GHz", "6000.01 MHz"),
        (V06, "199.6 mm", "100 MHz", "99.9 MHz"),
        ("ised-frl-exemption", "20 cm", "10 MHz", "9.99 MHz"),
        ("ised-frl-exemption", "20 cm", "300 GHz", "300.01 GHz"),
        ("ised-mpe", "20 cm", "10 MHz", "9.99 MHz"),
        ("ised-mpe", "20 cm", "300 GHz", "300.01 GHz"),
        ("ised-sar-exemption", "5 mm", "10 MHz", "9.99 MHz"),
        ("ised-sar-exemption", "5 mm", "6 GHz", "6000.01 MHz"),
        ("eu-low-power", "5 mm", "10 MHz", "9.99 MHz"),
        ("eu-low-power", "5 mm", "300 GHz", "300.01 GHz"),
        ("eu-mpe", "10 m", "10 MHz", "9.99 MHz"),
        ("eu-mpe", "10 m", "300 GHz", "300.01 GHz"),
    ],
)
def test_range_of_frequencies(method, distance, inside, outside):
    assert row(method, radio(inside, "0.1 mW"), distance=distance).verdict.passes
    assert_out_of_range(row(method, radio(outside, "0.1 mW"), distance=distance))


@pytest.mark.parametrize(
    ("method", "frequency", "exposure", "inside", "outside"),
    [
        ("fcc-sar-exemption", "2450 MHz", {}, "40 cm", "40.01 cm"),
        ("fcc-mpe-exemption", "100 MHz", {}, "47.72 cm", "47.71 cm"),  # λ/2π
        ("fcc-mpe", "2450 MHz", {}, "20 cm", "19.99 cm"),
        ("fcc-mpe", "13.56 MHz", FIXED, "20 cm", "19.99 cm"),
        ("fcc-mpe", "1 GHz", FIXED, "4.772 cm", "4.771 cm"),
        ("fcc-mpe", "10 GHz", {}, "4.772 mm", "4.771 mm"),
        ("fcc-mpe", "60 GHz", FIXED, "1 mm", "0 mm"),
        (V06, "13.56 MHz", {}, "199.5 mm", "199.6 mm"),
        ("ised-frl-exemption", "2450 MHz", {}, "20 cm", "19.99 cm"),
        ("ised-mpe", "2450 MHz", FIXED, "20 cm", "19.99 cm"),
        ("ised-sar-exemption", "2450 MHz", {}, "19.99 cm", "20 cm"),
        ("eu-mpe", "2450 MHz", FIXED, "20 cm", "19.99 cm"),
        ("eu-mpe", "100-400 MHz", {}, "74.95 cm", "74.94 cm"),  # λ/4
    ],
)
def test_range_of_distances(method, frequency, exposure, inside, outside):
    weak = radio(frequency, "0.1 mW")
    assert row(method, weak, distance=inside, **exposure).verdict.passes
    assert_out_of_range(row(method, weak, distance=outside, **exposure))


@pytest.mark.parametrize("distance", ["5 mm", "20 cm"])
@pytest.mark.parametrize(
    "method",
    f"fcc-sar-exemption fcc-mpe-exemption fcc-mpe {V06} ised-frl-exemption ised-mpe eu".split(),
)
def test_method_is_not_for_an_implant(method, distance):
    assert_out_of_range(row(method, radio(power="0.1 mW"), distance=distance, **IMPLANT))


def assert_out_of_range(found):
    assert (found.verdict, found.value, found.limit) == ("evaluation-required", None, None)
    assert found.out_of_range in found.reason


def p_th(ghz, cm):
    at_20_cm = 2040 * ghz if ghz < 1.5 else 3060
    return at_20_cm * (cm / 20) ** -log10(60 / (at_20_cm * sqrt(ghz)))


# By method, distance and conditions: the limit for each frequency or band, in MHz.
LIMITS = [
    ("fcc-sar-exemption", "0 mm", {}, {"2450": p_th(2.45, 0.5)}),
    ("fcc-sar-exemption", "5.1 mm", {}, {"2450": p_th(2.45, 0.51), "300-900": p_th(0.9, 0.51)}),
    ("fcc-sar-exemption", "199 mm", {}, {"1499": p_th(1.499, 19.9), "300-900": p_th(0.3, 19.9)}),
    ("fcc-sar-exemption", "201 mm", {}, {"1499": 2040 * 1.499, "1500": 3060, "1501": 3060}),
    ("fcc-mpe-exemption", "100 m", {}, {"1.33": 1920e7, "1.34": 1920e7, "1.35": 3450e7 / 1.35**2}),
    ("fcc-mpe-exemption", "10 m", {}, {"29.9": 3450e5 / 29.9**2, "30": 3.83e5, "20-400": 3.83e5}),
    ("fcc-mpe-exemption", "1 m", {}, {"300": 3830, "301": 12.8 * 301, "1499": 12.8 * 1499}),
    ("fcc-mpe-exemption", "1 m", {}, {"1501": 19200}),
    ("fcc-mpe", "1 m", {}, {"1.34": 100, "1.35": 180 / 1.35**2, "29": 180 / 29**2, "31": 0.2}),
    ("fcc-mpe", "1 m", {}, {"299": 0.2, "301": 301 / 1500, "1499": 1499 / 1500, "1501": 1}),
    ("fcc-mpe", "1 m", {}, {"10-2000": 0.2, "10-20": 0.45, "902-928": 902 / 1500}),
    ("fcc-mpe", "1 m", WORKER, {"2.9": 100, "3.1": 900 / 3.1**2, "29": 900 / 29**2, "31": 1}),
    ("fcc-mpe", "1 m", WORKER, {"299": 1, "301": 301 / 300, "1499": 1499 / 300, "1501": 5}),
    (V06, "50.5 mm", {}, {"100": 3, "99.9": 75 / sqrt(0.1) * (1 + log10(100 / 99.9))}),
    (V06, "50.6 mm", {}, {"1499": 150 / sqrt(1.499) + 1499 / 150, "1501": 150 / sqrt(1.501) + 10}),
    (V06, "51 mm", {}, {"10": 2 * (150 / sqrt(0.1) + 100 / 150)}),
    (V06, "5 mm", {}, {"10-50": 75 / sqrt(0.1) * (1 + log10(2))}),
    (V06, "60 mm", LIMB, {"4000": 375 / 2 + 100}),
    ("ised-frl-exemption", "1 m", {}, {"19.9": 1000, "20": 4490 / 20**0.5, "48": 600}),
    ("ised-frl-exemption", "1 m", {}, {"47.9": 4490 / 47.9**0.5, "299": 600, "30-400": 600}),
    ("ised-frl-exemption", "1 m", {}, {"300": 13.1 * 300**0.6834, "6000": 5000}),
    ("ised-frl-exemption", "1 m", {}, {"5999": 13.1 * 5999**0.6834}),
    ("ised-mpe", "1 m", {}, {"19.9": 2, "20": 8.944 / 20**0.5, "48": 8.944 / 48**0.5, "49": 1.291}),
    ("ised-mpe", "1 m", {}, {"300": 1.291, "301": 0.02619 * 301**0.6834, "6000": 10}),
    ("ised-mpe", "1 m", {}, {"5999": 0.02619 * 5999**0.6834, "150000": 10, "150001": 10.0050667}),
    ("ised-mpe", "1 m", WORKER, {"19.9": 10, "20": 44.72 / 20**0.5, "48": 44.72 / 48**0.5}),
    ("ised-mpe", "1 m", WORKER, {"49": 6.455, "99": 6.455, "101": 0.6455 * 101**0.5, "6001": 50}),
    ("ised-mpe", "1 m", WORKER, {"5999": 0.6455 * 5999**0.5, "149999": 50, "150000": 49.95}),
    ("ised-sar-exemption", "0 mm", {}, {"299": 45, "375": 38.5, "6000": 1 - 200 / 2300}),
    ("ised-sar-exemption", "9.9 mm", {}, {"2450": 3}),
    ("ised-sar-exemption", "49.9 mm", {}, {"2450": 209, "450-1900": 228}),
    ("ised-sar-exemption", "199 mm", {}, {"2450": 245, "300-1900": 296}),
    ("ised-sar-exemption", "5 mm", LIMB, {"2450": 7.5}),
    ("ised-sar-exemption", "5 mm", WORKER, {"2450": 15}),
    ("ised-sar-exemption", "5 mm", WORKER | LIMB, {"2450": 15}),
    ("ised-sar-exemption", "5 mm", IMPLANT | WORKER, {"403": 1}),
    ("eu-low-power", "5 mm", LIMB, {"2450": 40}),
    ("eu-low-power", "5 mm", WORKER, {"2450": 100}),
    ("eu-low-power", "5 mm", WORKER | LIMB, {"2450": 200}),
    ("eu-mpe", "1 m", {}, {"399": 2, "401": 2.005, "1999": 9.995, "2001": 10}),
    ("eu-mpe", "1 m", WORKER, {"399": 10, "401": 10.025, "1999": 49.975, "2001": 50}),
]


@pytest.mark.parametrize(("method", "distance", "exposure", "limits"), LIMITS)
def test_limit(method, distance, exposure, limits):
    found = {
        mhz: row(method, radio(f"{mhz} MHz"), distance=distance, **exposure).limit for mhz in limits
    }
    assert found == pytest.approx(limits, rel=1e-8)


@pytest.mark.parametrize(
    ("method", "frequency", "distance", "at_limit_mw", "verdicts"),
    [
        ("fcc-1mw", "2450 MHz", "0 mm", 1, ["exempt", "evaluation-required"]),
        ("fcc-sar-exemption", "2450 MHz", "30 cm", 3060, ["exempt", "evaluation-required"]),
        ("fcc-mpe-exemption", "5 GHz", "20 cm", 768 * 10**0.215, ["exempt", "evaluation-required"]),
        ("fcc-mpe", "2450 MHz", "20 cm", 1600 * pi, ["compliant", "not-compliant"]),
        (V06, "4 GHz", "60 mm", 175, ["exempt", "evaluation-required"]),
        ("ised-frl-exemption", "24 GHz", "20 cm", 5000, ["exempt", "evaluation-required"]),
        ("ised-mpe", "24 GHz", "20 cm", 1600 * pi, ["compliant", "not-compliant"]),
        ("ised-sar-exemption", "2450 MHz", "5 mm", 3, ["exempt", "evaluation-required"]),
        ("eu-low-power", "2450 MHz", "5 mm", 20, ["exempt", "evaluation-required"]),
        ("eu-mpe", "2450 MHz", "20 cm", 1600 * pi, ["compliant", "not-compliant"]),
    ],
)
def test_value_at_its_limit_passes_and_no_more(method, frequency, distance, at_limit_mw, verdicts):
    powers = (f"{at_limit_mw * factor} mW" for factor in (1, 1 + 1e-8))
    found = [row(method, radio(frequency, power), distance=distance).verdict for power in powers]
    assert found == verdicts
