from math import pi, sqrt

import pytest

from tests.support.devices import group, radio, reported, row

V06 = "fcc-kdb447498-v06"


@pytest.mark.parametrize(
    ("frequency", "power", "distance", "value", "passes"),
    [
        ("2402 MHz", "9.49 mW", "5 mm", 2.8, True),
        ("2402 MHz", "9.5 mW", "5 mm", 3.1, False),  # the power's tie goes up
        ("1 GHz", "60 mW", "20 mm", 3.0, True),
        ("1 GHz", "61 mW", "20 mm", 3.1, False),  # and so does the result's, 3.05
        ("1 GHz", "152 mW", "50 mm", 3.0, True),  # 3.04
        ("1 GHz", "18 mW", "5.5 mm", 3.6, False),  # the distance's tie goes down
        ("1 GHz", "18 mW", "5.6 mm", 3.0, True),
        ("1 GHz", "15 mW", "0 mm", 3.0, True),
    ],
)
def test_rounding_decides_clause_a(frequency, power, distance, value, passes):
    found = row(V06, radio(frequency, power), distance=distance)
    assert (found.value, found.unit, found.verdict.passes) == (value, "", passes)


def test_extremity_threshold():
    radios = (radio("1 GHz", power) for power in ("75 mW", "76 mW"))
    found = [row(V06, each, distance="10 mm", body="extremity").verdict for each in radios]
    assert found == ["exempt", "evaluation-required"]


def test_value_that_rounds_to_zero_keeps_a_share():
    found = row(V06, radio("1 GHz", "0.3 mW"), distance="5 mm")
    assert (found.value, found.margin_db, found.share) == (0, None, pytest.approx(0.02))


def test_clause_b_finds_a_minimum_inside_the_band():
    found = row(V06, radio("100-1500 MHz"), distance="150 mm")
    scanned, at_mhz = min((150 / sqrt(f / 1000) + 100 * f / 150, f) for f in range(100, 1501))
    assert (found.limit, found.frequency_mhz) == (
        pytest.approx(scanned),
        pytest.approx(at_mhz, abs=1),
    )


def test_band_across_100_mhz_meets_the_clause_on_each_side():
    near = row(V06, radio("88-108 MHz", "50 mW"), distance="5 mm")
    far = row(V06, radio("88-108 MHz", "250 mW"), distance="50 mm")
    assert (near.subclause, near.verdict) == ("a)", "evaluation-required")
    assert (far.subclause, far.verdict) == ("c) 2)", "evaluation-required")


def test_mode_to_which_mpe_applies_is_judged_by_it():
    assert row(V06, distance="20 cm").method.id == "fcc-mpe"
    assert row(V06, distance="19.9 cm").method.id == V06


def test_no_distance_is_offered_at_which_mpe_would_take_over():
    strong = radio(power="100 mW", gain="20 dBi")
    assert row(V06, strong, distance="5 mm").min_distance_cm == 5.1
    assert row(V06, strong, distance="5 mm", category="fixed").min_distance_cm is None


def test_estimated_sars_add_up_to_the_limit_and_no_more():
    at_limit = [radio("1 GHz", "15 mW")] * 4  # 0.4 W/kg each
    assert group(V06, *at_limit, distance="5 mm").verdict == "exempt"
    over = group(V06, *at_limit, radio("1 GHz", "0.1 mW"), distance="5 mm")
    assert over.verdict == "evaluation-required"


@pytest.mark.parametrize("body", ["head-torso", "extremity"])
def test_far_estimate_and_mpe_ratio_add(body):
    found = group(V06, radio(distance="51 mm"), radio(power="1 W"), body=body)
    assert found.sum == pytest.approx(0.25 + 1000 / (4 * pi * 400))


def test_source_that_is_not_excluded_has_no_estimate():
    found = group(V06, radio(power="11 mW"), radio(), distance="5 mm")
    assert (found.sum, found.verdict) == (None, "evaluation-required")


@pytest.mark.parametrize("environment", ["general", "occupational"])
def test_reported_sar_adds_against_the_same_limit_as_the_estimates(environment):
    radios = radio("1 GHz", "15 mW"), reported(sar="1.4 W/kg")
    found = group(V06, *radios, distance="5 mm", environment=environment)
    assert (found.sum, found.verdict) == (pytest.approx(1.8 / 1.6), "evaluation-required")
