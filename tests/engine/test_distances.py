"""Conditions for one section, and the distance as the result."""

from math import ceil, pi, sqrt

import pytest

from reportgen import UserError
from reportgen.engine import as_json
from tests.support.devices import assess, group, radio, reading, reported, results

CALCULATE = {"category": "fixed", "distance": "calculate"}


def reach_cm(eirp_mw, limit_mw_cm2=1):
    return sqrt(eirp_mw / (4 * pi * limit_mw_cm2))


def test_each_section_has_its_own_conditions():
    workers = {"id": "fcc-mpe", "environment": "occupational", "distance": "50 cm"}
    found = as_json(results(["fcc-mpe", workers], radio(), radio(distance="1 m")))["assessments"]
    assert [(each["key"], each["environment"], each["distance_cm"]) for each in found] == [
        ("fcc-mpe", "general", 20),
        ("fcc-mpe-2", "occupational", 50),
    ]
    assert [(row["distance_cm"], row["limit"]) for row in found[1]["rows"]] == [(50, 5), (100, 5)]


def test_portable_and_mobile_use_in_one_report():
    worn = {"id": "fcc", "category": "portable", "distance": "5 mm"}
    found = results(["fcc", worn], radio(power="100 mW"), category="mobile").assessments
    assert [each.verdict for each in found] == ["exempt", "evaluation-required"]


def test_distance_is_the_least_whole_one_at_which_the_sum_passes():
    found = assess("fcc-mpe", radio(power="30 W"), radio(power="10 W"), **CALCULATE)
    assert (found.distance_cm, found.distance_set_by) == (ceil(reach_cm(40_000)), None)
    assert found.groups[0].min_distance_cm == pytest.approx(reach_cm(40_000))
    assert found.groups[0].distance_working[0].result == pytest.approx(reach_cm(40_000))
    assert found.radio_distances_cm == pytest.approx({"A": reach_cm(30_000), "B": reach_cm(10_000)})
    assert {row.distance_cm for row in found.rows} == {57}


def test_value_equal_to_its_limit_does_not_cost_a_centimetre():
    assert assess("fcc-mpe", radio(power=f"{4 * pi * 2500} mW"), **CALCULATE).distance_cm == 50


def test_mode_with_its_own_distance_keeps_it():
    own = radio(power=f"{2 * pi * 900} mW", distance="30 cm")  # half of the limit
    found = assess("fcc-mpe", own, radio(power="10 W"), **CALCULATE)
    assert [row.distance_cm for row in found.rows] == [30, 40]
    assert found.groups[0].min_distance_cm == pytest.approx(reach_cm(10_000, 0.5))


def test_group_whose_modes_all_state_a_distance_still_has_a_least_one():
    pair = [radio(power="1 W", distance="20 cm")] * 2
    assert group("fcc-mpe", *pair).min_distance_cm == pytest.approx(reach_cm(2000))


def test_group_that_no_distance_changes_has_no_least_one():
    assert group("eu-low-power", radio(), radio()).min_distance_cm is None


@pytest.mark.parametrize(
    ("assessment", "frequency", "distance_cm", "words"),
    [
        ("fcc", "2450 MHz", 20, "never less than 20 cm"),
        ("eu-mpe", "27 MHz", 278, "cannot be used"),  # λ/4
        ("eu", "27 MHz", 278, "cannot be used"),
        ("fcc-mpe-exemption", "27 MHz", 177, "cannot be used"),  # λ/2π
    ],
)
def test_range_of_a_method_can_set_the_distance(assessment, frequency, distance_cm, words):
    found = assess(assessment, radio(frequency, "100 mW"), **CALCULATE)
    assert found.distance_cm == distance_cm
    assert words in found.distance_set_by


def test_pass_close_in_does_not_count_where_a_greater_distance_fails():
    # At 300 MHz the SAR-based threshold is 612 mW up to 40 cm, and the MPE-based one 644 mW at 41.
    # The second radio is in its near field up to 48 cm, and then only MPE judges it.
    pair = radio("300 MHz", "300 mW"), radio("100 MHz", "700 mW")
    exposure = {"category": "fixed", "reflection": "full"}
    safe_cm = int(assess("fcc", *pair, distance="calculate", **exposure).distance_cm)
    passing = [
        assess("fcc", *pair, distance=f"{cm} cm", **exposure).verdict.passes for cm in range(20, 70)
    ]
    assert passing[safe_cm - 21 :] == [False] + [True] * (70 - safe_cm)


def test_what_no_distance_clears_leaves_the_rest_at_its_own():
    found = assess("eu-mpe", radio("1 MHz"), radio(power="50 W"), simultaneous="none", **CALCULATE)
    assert (found.verdict, found.distance_cm) == ("evaluation-required", 64)


def test_result_is_never_nearer_than_a_reading_was_taken():
    assert assess("fcc", reading(distance="30.5 cm"), **CALCULATE).distance_cm == 31
    found = assess("fcc", reading(h="2 A/m", distance="50 cm"), **CALCULATE)
    assert (found.verdict, found.distance_cm) == ("not-compliant", 50)


def test_result_is_never_nearer_than_anything_was_shown():
    far = [radio(power="50 W", distance="3 m"), radio(distance="1 m")]
    found = assess("fcc-mpe", *far, **CALCULATE)
    assert (found.distance_cm, "stated for a mode" in found.distance_set_by) == (100, True)
    elsewhere = reported(density="0.1 mW/cm2", distance="3 m")
    assert assess("fcc-mpe", elsewhere, radio(), **CALCULATE).distance_cm == 300


@pytest.mark.parametrize("found", [reading(), reported(density="0.1 mW/cm2")])
def test_section_does_not_move_what_was_found_at_the_stated_distance(found):
    sections = [{"id": "fcc-mpe", "distance": each} for each in ("49 cm", "2 m", "calculate")]
    closer, further, calculated = results(
        sections, found, category="fixed", distance="50 cm"
    ).assessments
    assert "found at 50 cm" in closer.rows[0].reason
    assert further.verdict == "compliant"
    assert calculated.distance_cm == 50


@pytest.mark.parametrize("assessment", ["fcc-sar-exemption", "ised-sar-exemption"])
def test_method_for_near_the_body_cannot_calculate_a_distance(assessment):
    with pytest.raises(UserError, match="applies only near the body"):
        results(assessment, radio(), **CALCULATE)
