"""The FCC's rules for several sources, for reported values, and the automatic choice."""

from math import pi

import pytest

from tests.support.devices import assess, group, radio, reported, row

SPHERE_CM2 = 4 * pi * 20**2


def test_sar_exemption_compares_the_greater_of_power_and_erp():
    assert row("fcc-sar-exemption", radio(power="10 mW", gain="-5 dBi")).value == pytest.approx(10)
    assert row("fcc-sar-exemption", radio(power="10 mW", gain="10 dBd")).value == pytest.approx(100)


def test_sar_exemption_says_when_it_calculates_at_5_mm():
    assert "calculated at 5 mm" in row("fcc-sar-exemption", distance="4.9 mm").notes[0]
    assert row("fcc-sar-exemption", distance="5 mm").notes == ()


def test_no_gain_or_distance_is_offered_where_none_would_pass():
    found = row("fcc-sar-exemption", radio(power="3061 mW"), distance="1 cm")
    assert (found.max_gain_dbi, found.min_distance_cm) == (None, None)


@pytest.mark.parametrize("assessment", ["fcc-1mw", "fcc"])
@pytest.mark.parametrize(
    ("powers", "spacing", "verdict"),
    [
        (("0.5 mW", "0.499 mW"), {}, "exempt"),
        (("0.5 mW", "0.5 mW"), {}, "evaluation-required"),
        (("1 mW", "0 dBm"), {"antenna_separation": "2 cm"}, "exempt"),
        (("1 mW", "1 mW"), {"antenna_separation": "19.9 mm"}, "evaluation-required"),
        (("0.1 mW", "1.001 mW"), {"antenna_separation": "2 cm"}, "evaluation-required"),
    ],
)
def test_milliwatt_sources_together(assessment, powers, spacing, verdict):
    radios = (radio("13.56 MHz", power) for power in powers)
    assert group(assessment, *radios, distance="5 mm", **spacing).verdict == verdict


@pytest.mark.parametrize(
    ("assessment", "limit_mw", "verdicts"),
    [
        ("fcc-sar-exemption", 3060, ["exempt", "evaluation-required"]),
        ("fcc-mpe-exemption", 768 * 10**0.215, ["exempt", "evaluation-required"]),
        ("fcc-mpe", SPHERE_CM2, ["compliant", "not-compliant"]),
    ],
)
def test_sum_of_one_passes_and_no_more(assessment, limit_mw, verdicts):
    halves = (radio(power=f"{limit_mw * share} mW") for share in (0.5, 0.5000001))
    assert [assess(assessment, half, half).verdict for half in halves] == verdicts


def test_sum_takes_a_radios_worst_ratio_rather_than_its_strongest_mode():
    modes = [radio("2450 MHz", "1 W", name="Strong"), radio("450 MHz", "0.5 W", name="Worst")]
    found = group("fcc-mpe", {"modes": modes}, radio(power="1 W"))
    assert found.terms[0].row.mode.name == "Worst"
    assert found.sum == pytest.approx((500 / 0.3 + 1000) / SPHERE_CM2)


def test_one_mode_out_of_range_leaves_the_sum_unknown():
    modes = [radio("2450 MHz"), radio("100 MHz")]
    found = group("fcc-sar-exemption", {"modes": modes}, radio())
    assert (found.sum, found.verdict) == (None, "evaluation-required")


def test_tiny_radio_beside_a_stronger_one_needs_a_term_of_its_own():
    found = assess("fcc", radio("13.56 MHz", "0.001 mW"), radio(power="2 mW"), distance="5 mm")
    assert [each.verdict for each in found.parts] == ["exempt", "exempt", "evaluation-required"]
    assert found.groups[0].reason.startswith("A has no term in the sum.")


def test_tiny_radio_beside_a_reported_sar():
    radios = radio(power="0.306 mW"), reported(sar="0.8 W/kg")
    assert group("fcc-1mw", *radios, distance="30 cm").verdict == "evaluation-required"
    assert group("fcc-sar-exemption", *radios, distance="30 cm").sum == pytest.approx(0.5001)
    assert assess("fcc", *radios, distance="30 cm").verdict == "compliant"


@pytest.mark.parametrize(
    ("exposure", "limit"),
    [
        ({}, 1.6),
        ({"body": "extremity"}, 4),
        ({"environment": "occupational"}, 8),
        ({"environment": "occupational", "body": "extremity"}, 20),
    ],
)
def test_reported_sar(exposure, limit):
    assert row("fcc", reported(sar=f"{limit} W/kg"), **exposure).verdict == "compliant"
    assert row("fcc", reported(sar=f"{limit + 0.01} W/kg"), **exposure).verdict == "not-compliant"


def test_reported_value_must_be_of_the_kind_that_the_rule_asks_for():
    density = row("fcc", reported(density="0.1 mW/cm2"), distance="5 mm")
    assert (density.verdict, density.unit) == ("evaluation-required", "mW/cm2")
    sar = row("fcc", reported("28 GHz", sar="0.1 W/kg"), distance="5 mm")
    assert (sar.verdict, sar.unit) == ("evaluation-required", "W/kg")
    assert row("fcc", reported("28 GHz", density="0.1 mW/cm2"), distance="5 mm").ratio == 0.1


def test_only_the_mpe_sum_uses_the_occupational_tier():
    radios = radio(erp="76.8 mW", power=None), reported(density="2 mW/cm2")
    exemption = group("fcc-mpe-exemption", *radios, environment="occupational")
    assert (exemption.sum, exemption.verdict) == (pytest.approx(2.1), "evaluation-required")
    mpe = group("fcc-mpe", *radios, environment="occupational")
    assert mpe.sum == pytest.approx((76.8 * 10**0.215 / SPHERE_CM2 + 2) / 5)


@pytest.mark.parametrize(
    ("power", "method", "verdict"),
    [
        ("1 mW", "fcc-1mw", "exempt"),
        ("1 W", "fcc-mpe-exemption", "exempt"),
        ("3 W", "fcc-sar-exemption", "exempt"),
        ("5 W", "fcc-mpe", "compliant"),
    ],
)
def test_automatic_choice_is_the_first_method_that_clears_the_whole_device(power, method, verdict):
    found = assess("fcc", radio(power="0.1 mW"), radio(power=power), simultaneous="none")
    assert [each.method.id for each in found.rows] == [method, method]
    assert found.verdict == verdict


def test_automatic_choice_reports_an_exceeded_limit():
    assert assess("fcc", radio(power="6 W")).verdict == "not-compliant"
    assert group("fcc", radio(power="3 W"), radio(power="3 W")).verdict == "not-compliant"


def test_automatic_choice_falls_back_to_a_method_for_each_mode():
    radios = radio("13.56 MHz", "0.5 mW"), radio(power="2 mW")
    found = assess("fcc", *radios, distance="5 mm", simultaneous="none")
    assert [each.method.id for each in found.rows] == ["fcc-1mw", "fcc-sar-exemption"]
    assert found.verdict == "exempt"


def test_every_route_is_shown_where_none_clears():
    found = row("fcc", radio(power="100 mW"), distance="5 mm")
    assert found.verdict == "evaluation-required"
    assert len({route.method.id for route in found.alternatives if route.reason}) == 4


def test_implant_has_only_the_1_mw_exemption():
    found = (row("fcc", radio("403 MHz", power), category="implant") for power in ("1 mW", "2 mW"))
    assert [each.verdict for each in found] == ["exempt", "evaluation-required"]
