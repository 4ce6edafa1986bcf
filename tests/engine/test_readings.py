"""Measured fields, and the conditions for a wireless charger."""

from math import sqrt

import pytest

from reportgen.engine.readings import needs_both_fields
from tests.support.devices import assess, group, radio, reading, row

MOBILE = {"category": "mobile"}
WORKER = MOBILE | {"environment": "occupational"}


@pytest.mark.parametrize(
    ("assessment", "exposure", "frequency", "e_limit", "h_limit"),
    [
        ("fcc-mpe", MOBILE, "50-200 kHz", 83, 1.63),
        ("fcc", MOBILE, "6.78 MHz", 824 / 6.78, 2.19 / 6.78),
        ("fcc-kdb447498-v06", MOBILE, "100 MHz", 27.5, 0.073),
        ("fcc", MOBILE, "2450 MHz", sqrt(3770), sqrt(10 / 377)),
        ("fcc", WORKER, "360 kHz", 614, 1.63),
        ("ised", MOBILE, "13.56 MHz", sqrt(754), sqrt(2 / 377)),
        ("eu-mpe", MOBILE, "111-205 kHz", 87, 0.73 / 0.205),
        ("uk", MOBILE, "13.56 MHz", 28, 0.073),
        ("nz", MOBILE, "13.56 MHz", 28, 0.073),
        ("eu", WORKER, "13.56 MHz", 61, sqrt(10 / 377)),
        ("au", MOBILE, "100 MHz", sqrt(754), sqrt(2 / 377)),
        ("jp", MOBILE, "100 MHz", sqrt(754), sqrt(2 / 377)),
    ],
)
def test_each_field_has_its_limit(assessment, exposure, frequency, e_limit, h_limit):
    found = row(assessment, reading(frequency), **exposure)
    assert [field.limit for field in found.fields] == pytest.approx([e_limit, h_limit])
    assert found.verdict == "compliant"


def test_field_with_the_larger_ratio_decides():
    found = row("fcc", reading(e="307 V/m", h="0.163 A/m"), **MOBILE)
    assert (found.value, found.limit, found.unit) == (307, 614, "V/m")
    assert found.margin_db == pytest.approx(6.0206, abs=1e-4)
    found = row("fcc", reading(h="2.5132 uT"), **MOBILE)
    assert (found.value, found.unit, found.verdict) == (pytest.approx(2), "A/m", "not-compliant")


@pytest.mark.parametrize(
    ("assessment", "keys", "exposure", "reason"),
    [
        ("fcc", reading(distance="21 cm"), MOBILE, "found at 21 cm"),
        ("fcc", reading("6 GHz"), {"category": "portable"}, "judged on SAR"),
        ("eu", reading("6 GHz"), {"category": "portable"}, "judged on SAR"),
        ("eu", reading("24 GHz"), {"category": "implant"}, "implant"),
        ("fcc", reading("2 kHz"), MOBILE, "outside its range"),
        ("fcc", reading("299 kHz"), WORKER, "outside its range"),
        ("eu", reading("6.78 MHz"), WORKER, "outside its range"),
        ("ised", reading("6.78 MHz"), MOBILE, "nerve stimulation"),
        ("icnirp-2020", reading("13.56 MHz"), MOBILE, "At or below 30 MHz"),
        ("fcc-1mw", reading(), MOBILE, 'Under "fcc", readings'),
    ],
)
def test_what_a_reading_cannot_clear(assessment, keys, exposure, reason):
    found = row(assessment, keys, **exposure)
    assert found.verdict == "evaluation-required"
    assert reason in found.reason


@pytest.mark.parametrize("assessment", ["fcc", "eu"])
def test_portable_device_above_6_ghz_can_be_cleared(assessment):
    assert row(assessment, reading("60 GHz"), distance="5 cm").verdict == "compliant"


@pytest.mark.parametrize(
    ("frequency", "e_field", "term", "words"),
    [("10 MHz", "41.2 V/m", 0.5, "plain ratio"), ("20 MHz", "20.6 V/m", 0.25, "square")],
)
def test_reading_adds_its_square_only_above_10_mhz(frequency, e_field, term, words):
    found = group("fcc", reading(frequency, e_field), radio(power="1 uW"), **MOBILE)
    assert found.sum == pytest.approx(term, rel=1e-5)
    assert words in found.notes[0]


@pytest.mark.parametrize(
    ("frequency", "distance", "needs_both"),
    [("30 MHz", "5 m", True), ("31 MHz", "5 m", False), ("100 MHz", "47 cm", True)],
)
def test_where_one_field_does_not_tell_the_other(frequency, distance, needs_both):
    found = row("fcc", reading(frequency, h=None), distance=distance, **MOBILE)
    assert needs_both_fields(found.mode) == needs_both


@pytest.mark.parametrize(
    ("coils", "changes", "missed"),
    [
        ([reading(h="0.8 A/m")], {}, []),
        ([reading("1 MHz")], {}, [0]),
        ([reading()], {"coil_power": "15.1 W"}, [1]),
        ([reading()], {"client_touches": "no"}, [2]),
        ([reading(h="0.815 A/m")], {}, [4]),
        ([reading(h="0.5 A/m")] * 2, {}, [4]),
        ([reading(e=None)], {}, [4]),
        ([radio()], {}, [0, 4]),
    ],
)
def test_missing_a_condition_for_chargers_is_no_failure(coils, changes, missed):
    charger = {"coil_power": "15 W", "client_touches": "yes"} | changes
    found = assess("fcc", *coils, charger=charger, **MOBILE)
    assert [index for index, each in enumerate(found.charger) if not each.is_met] == missed
    assert found.verdict.passes


def test_fixed_charger_is_not_in_mobile_use():
    charger = {"coil_power": "5 W", "client_touches": "yes"}
    found = assess("fcc", reading(), charger=charger, category="fixed")
    assert [each.requirement for each in found.charger if not each.is_met] == ["The use is mobile"]
