"""Bursts, pulses, measured powers, chains, limbs and SARs, each of which once passed too easily."""

from math import pi

import pytest

from reportgen.engine.corrections import corrections
from tests.support.devices import assess, group, radio, reported, row

WORKER = {"environment": "occupational"}


@pytest.mark.parametrize(
    ("assessment", "exposure", "frequency", "duty_cycle", "share"),
    [
        ("fcc-mpe", {}, "450 MHz", "10 min / 24 h", 1 / 3),
        ("fcc-mpe", WORKER, "450 MHz", "10 min / 24 h", 1),
        ("fcc-1mw", {}, "450 MHz", "5 min / 20 min", 1 / 3),
        ("fcc-kdb447498-v06", {"distance": "5 mm"}, "450 MHz", "3 min / 1 h", 0.1),
        ("fcc-mpe", {}, "450 MHz", "577 us / 4.615 ms", 0.577 / 4.615),
        ("fcc-mpe", {}, "450 MHz", "1 %", 0.01),
        ("ised", {}, "15 GHz", "3 min / 1 h", 0.5),
        ("ised", {}, "24-100 GHz", "6 s / 1 h", 0.1 / (616_000 / 100_000**1.2)),
        ("eu", {}, "10 GHz", "3 min / 1 h", 0.5),
        ("eu-low-power", {}, "60 GHz", "6 s / 1 h", 0.1 / (68 / 60**1.05)),
        ("nz", {}, "60 GHz", "6 s / 1 h", 0.1 / (68 / 60**1.05)),
        # The window runs from 55 s to 123 s, and one of 60 s holds two bursts.
        ("eu-mpe", {}, "28-60 GHz", "10 s / 50 s", 1 / 3),
        ("icnirp-2020", {}, "300 MHz", "3 min / 1 h", 0.1),
        ("au", {"distance": "5 mm"}, "450 MHz", "3 min / 1 h", 0.5),
        ("jp", WORKER, "450 MHz", "3 min / 1 h", 0.5),
        ("jp", {"distance": "5 mm"}, "450 MHz", "1 %", 1),
    ],
)
def test_duty_cycle_is_the_worst_share_of_the_window(
    assessment, exposure, frequency, duty_cycle, share
):
    found = row(
        assessment, radio(frequency, duty_cycle=duty_cycle), **{"distance": "1 m"} | exposure
    )
    assert found.source.mw("P") == pytest.approx(share)


def test_window_is_shown_only_where_it_raises_the_share():
    def symbols(duty_cycle):
        levels = row("fcc-mpe", radio(duty_cycle=duty_cycle)).source.levels
        return [step.formula.symbol for step in levels.working("P")]

    assert symbols("10 min / 1 day") == ["n", "D", "P_0", "P"]
    assert symbols("7 ms / 70 ms") == ["P_0", "P"]


def test_workers_term_in_an_exemption_sum_takes_the_window_of_the_public():
    far = radio("20 MHz", "1 W", duty_cycle="3 min / 1 h", distance="20 cm")
    found = group("fcc", far, radio(power="2 mW"), distance="5 mm", **WORKER)
    assert found.terms[0].ratio == pytest.approx(100 / (4 * pi * 400) / (180 / 400))


@pytest.mark.parametrize(
    ("level", "measured", "quantity", "expected_mw"),
    [
        ({"conducted_power": "10 mW"}, "11 mW", "P", 12 / 2),
        ({"conducted_power": "10 mW"}, "13 mW", "P", 13 / 2),
        ({"eirp": "10 mW"}, "13 mW", "EIRP", 13 / 2),
        ({"erp": "10 mW"}, "13 mW", "ERP", 13 / 2),
    ],
)
def test_measured_power_counts_above_the_declared_maximum(level, measured, quantity, expected_mw):
    keys = {"tolerance": "20 %", "duty_cycle": "50 %", "measured_power": measured}
    found = row("fcc", radio(power=None, gain="3 dBi", **keys) | level).source
    assert found.mw(quantity) == pytest.approx(expected_mw)
    assert found.levels.measured_counts == (measured == "13 mW")


def test_chains_are_worked_back_with_the_smallest_gain():
    chains = radio(power=None, gain=None, eirp="10 dBm", chain_gains=["5 dBi", "-1 dBi"])
    assert row("fcc-1mw", chains).value == pytest.approx(10**1.1)


@pytest.mark.parametrize(
    ("distance", "limit_mw", "is_capped"),
    [("5 mm", 2.5 * 2.74383, False), ("15 cm", 3060, True), ("20 cm", 3060, False)],
)
def test_extremity_factor_stops_at_the_threshold_for_20_cm(distance, limit_mw, is_capped):
    found = row("fcc-sar-exemption", distance=distance, body="extremity")
    assert found.limit == pytest.approx(limit_mw, rel=1e-5)
    assert any("stops at" in note for note in found.notes) == is_capped


@pytest.mark.parametrize(
    ("assessment", "is_capped"),
    {"eu-mpe": 1, "ised-mpe": 1, "uk": 1, "nz": 1, "fcc-mpe": 0, "icnirp-2020": 0, "jp": 0}.items(),
)
def test_pulse_may_be_1000_times_the_level(assessment, is_capped):
    radar = radio("9400 MHz", "800 kW", duty_cycle="0.025 %")
    found = row(assessment, radar, category="fixed", distance="2 m")
    average_ratio = 200 / (4 * pi * 4) / 10
    assert found.ratio == pytest.approx(average_ratio * (4 if is_capped else 1))


@pytest.mark.parametrize("assessment", ["fcc", "fcc-mpe", "fcc-kdb447498-v06", "ised", "eu", "jp"])
@pytest.mark.parametrize(
    ("sars", "verdict"),
    [
        (("0.8", "0.8"), "compliant"),
        (("1.2", "0.9"), "evaluation-required"),
        (("2.1", "0.1"), "not-compliant"),
    ],
)
def test_sars_over_the_limit_only_together_need_an_evaluation(assessment, sars, verdict):
    radios = [reported(sar=f"{sar} W/kg") for sar in sars]
    assert group(assessment, *radios, distance="5 mm").verdict == verdict


@pytest.mark.parametrize(
    ("assessment", "radios", "exposure", "words"),
    [
        ("fcc", [radio(duty_cycle="1 min / 1 h")], {}, "averaging window"),
        ("fcc", [radio(power="4 W")], {"distance": "15 cm", "body": "extremity"}, "extremity"),
        ("fcc", [radio(power="4 W")], {"body": "extremity"}, "extremity"),
        ("ised", [radio(measured_power="2 mW")], {}, "measured power"),
        (
            "fcc",
            [radio(power=None, gain=None, eirp="1 mW", chain_gains="0 dBi, 0 dBi")],
            {},
            "chain",
        ),
        ("eu-mpe", [radio(duty_cycle="0.01 %")], {}, "pulse"),
        ("fcc", [reported(sar="1 W/kg")] * 2, {}, "add up"),
        ("eu", [reported(sar="1 W/kg")], {}, "reported SAR"),
    ],
)
def test_each_correction_says_what_it_touches(assessment, radios, exposure, words):
    (sentence,) = corrections(assess(assessment, *radios, **exposure))
    assert sentence.startswith("A")
    assert words in sentence


def test_ordinary_device_is_touched_by_no_correction():
    assert corrections(assess("fcc", radio(duty_cycle="1 ms / 8 ms"), radio())) == ()
