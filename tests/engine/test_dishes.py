"""Reflection and dishes, by OET Bulletin 65."""

from math import pi

import pytest

from reportgen import UserError
from tests.support.devices import dish, group, radio, reading, reported, results, row

FIXED = {"category": "fixed"}
WAVELENGTH_CM = 29979.2458 / 14250
AREA_CM2 = pi * 60**2
NEAR_END_CM, FAR_START_CM = 120**2 / (4 * WAVELENGTH_CM), 0.6 * 120**2 / WAVELENGTH_CM
EIRP_MW = 10_000 * 10**4.32
NEAR_FIELD = 4 * 0.65 * 10_000 / AREA_CM2
STATED = dish(dish_efficiency="65 %")


@pytest.mark.parametrize("assessment", ["fcc-mpe", "ised-mpe", "eu-mpe", "icnirp-2020", "nz", "jp"])
@pytest.mark.parametrize(("reflection", "factor"), [("ground", 2.56), ("full", 4)])
def test_reflection_multiplies_a_calculated_density(assessment, reflection, factor):
    plain = row(assessment).value
    assert row(assessment, reflection=reflection).value == pytest.approx(factor * plain)


@pytest.mark.parametrize(
    ("assessment", "keys"),
    [
        ("fcc-mpe-exemption", radio()),
        ("ised-frl-exemption", radio()),
        ("fcc-mpe", reading()),
        ("fcc-mpe", reported(density="0.1 mW/cm2")),
    ],
)
def test_reflection_leaves_the_rest_alone(assessment, keys):
    plain = row(assessment, keys, **FIXED).ratio
    found = row(assessment, keys, reflection="full", **FIXED)
    assert found.ratio == plain
    assert any("no account" in note for note in found.notes) == found.method.is_exemption


@pytest.mark.parametrize(
    ("distance_cm", "expected"),
    [
        (100, NEAR_FIELD),
        (1700, NEAR_FIELD),
        (2500, NEAR_FIELD * NEAR_END_CM / 2500),
        (4100, EIRP_MW / (4 * pi * FAR_START_CM**2)),  # it steps up just beyond
        (9000, EIRP_MW / (4 * pi * 9000**2)),
    ],
)
@pytest.mark.parametrize(
    ("assessment", "scale"), [("fcc-mpe", 1), ("jp", 1), ("eu", 10), ("au", 10)]
)
def test_value_is_the_highest_density_from_there_on(assessment, scale, distance_cm, expected):
    found = row(assessment, STATED, distance=f"{distance_cm} cm", **FIXED)
    assert found.value == pytest.approx(scale * expected)
    assert found.aperture.far_field_start_cm == pytest.approx(FAR_START_CM)


def test_curve_for_a_picture_keeps_the_step():
    beam = row("fcc-mpe", dish(), **FIXED).beam
    step = beam.density(FAR_START_CM + 0.01) / beam.density(FAR_START_CM)
    assert step == pytest.approx(1.028, abs=0.0005)


def test_reflection_raises_only_the_regions_on_the_axis():
    found = row("fcc-mpe", STATED | {"feed_diameter": "10 cm"}, reflection="full", **FIXED)
    assert {region.key: region.density for region in found.aperture.regions} == pytest.approx(
        {
            "near_field": 4 * NEAR_FIELD,
            "far_field": 4 * EIRP_MW / (4 * pi * FAR_START_CM**2),
            "surface": 40_000 / AREA_CM2,
            "feed": 40_000 / (pi * 25),
            "ground": 10_000 / AREA_CM2,
        }
    )


def test_power_into_the_antenna_is_after_the_cable_and_the_duty_cycle():
    keys = {"cable_loss": "10 dB", "duty_cycle": "50 %"}
    for level in ({}, {"conducted_power": None, "eirp": f"{EIRP_MW / 10} mW"}):
        stated = {key: value for key, value in (STATED | keys | level).items() if value}
        assert row("fcc-mpe", stated, **FIXED).value == pytest.approx(NEAR_FIELD / 20)


def test_surface_over_the_limit_asks_to_keep_people_out_and_does_not_fail():
    found = row("fcc-mpe", dish(power="4 W"), **FIXED)
    assert (found.verdict, found.min_distance_cm) == ("compliant", 0)
    assert "(surface of the reflector). Access there must be prevented" in found.notes[0]


def test_least_distance_can_lie_in_the_transition_region():
    found = row("fcc-mpe", STATED | {"conducted_power": "8 W"}, **FIXED)
    assert found.min_distance_cm == pytest.approx(0.8 * NEAR_FIELD * NEAR_END_CM)


def test_two_dishes_find_their_distance_together():
    half = STATED | {"conducted_power": "4 W"}
    found = group("fcc-mpe", half, half, **FIXED)
    assert found.min_distance_cm == pytest.approx(0.8 * NEAR_FIELD * NEAR_END_CM)


def test_band_is_judged_where_the_density_is_highest():
    band = {"frequency": "14000-14500 MHz"}
    assert row("fcc-mpe", dish() | band, distance="25 m", **FIXED).frequency_mhz == 14_000
    assert row("fcc-mpe", STATED | band, distance="25 m", **FIXED).frequency_mhz == 14_500


def test_dish_too_small_for_its_gain_is_an_error():
    with pytest.raises(UserError, match=r"dish_diameter: a dish of 12 cm cannot have this gain"):
        results("fcc-mpe", dish(dish_diameter="12 cm"), **FIXED)
