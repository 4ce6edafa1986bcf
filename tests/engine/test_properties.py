"""What must hold for any device. The devices are random but seeded, and crowd the boundaries."""

import json
from dataclasses import replace
from math import log10, sqrt
from pathlib import Path
from random import Random

import pytest

from reportgen.engine import PROCEDURES, as_json, assess_device
from reportgen.model.device import Conditions, Device, Mode
from reportgen.model.problems import Location
from reportgen.model.values import Band, FieldStrength, Power, from_db

EDGES_MHZ = (0.1, 0.3, 1.34, 10, 20, 30, 48, 100, 300, 1500, 2450, 5800, 6000, 100_000, 300_000)
EDGES_CM = (0, 0.5, 1, 5, 5.1, 19.9, 20, 20, 40)
DEVICES = 40

pytestmark = pytest.mark.parametrize("assessment", PROCEDURES)


def random_mode(random, radio):
    def between(low, high, edges=()):
        if edges and random.random() < 0.4:
            return random.choice(edges)
        return low * (high / low) ** random.random()

    low_mhz = between(100, 10_000, EDGES_MHZ)
    return Mode(
        radio=radio,
        band=Band(low_mhz, low_mhz * between(1, 3, [1])),
        distance_cm=between(0.2, 200, EDGES_CM),
        conducted_power=Power(between(0.05, 20_000, [0.5, 1, 9.5])),
        gain_dbi=random.uniform(-6, 12),
        cable_loss_db=random.choice([None, 1.5]),
        duty_cycle=random.choice([None, 0.25]),
        location=Location(Path("random.yaml")),
    )


def devices(assessment, radios="AAB"):
    random = Random(assessment + radios)
    for _ in range(DEVICES):
        conditions = Conditions(
            random.choice(["portable"] * 5 + ["fixed"] * 3 + ["implant"]),
            random.choice(["general", "occupational"]),
            random.choice(["head-torso", "extremity"]),
            random.choice([None, 2]),
        )
        modes = tuple(random_mode(random, radio) for radio in radios)
        yield Device(conditions, modes, (("A", "B"),) * ("B" in radios))


def assess(assessment, device, **changes):
    """With `changes` made to the device's first mode."""
    modes = (replace(device.modes[0], **changes), *device.modes[1:])
    return assess_device(replace(device, modes=modes), [assessment]).assessments[0]


def scaled(device, decibels):
    return Power(device.modes[0].conducted_power.mw * from_db(decibels))


def test_more_power_or_gain_never_helps(assessment):
    for device in devices(assessment):
        before = assess(assessment, device)
        for change in ({"conducted_power": scaled(device, 3)}, {"gain_dbi": 13}):
            after = assess(assessment, device, **change)
            for weaker, stronger in zip(before.parts, after.parts, strict=True):
                assert weaker.verdict.passes or not stronger.verdict.passes


def test_the_same_source_stated_in_any_way_gives_the_same_result(assessment):
    for device in devices(assessment, "A"):
        (mode,), (expected,) = device.modes, assess(assessment, device).rows
        eirp_mw = scaled(device, mode.gain_dbi - (mode.cable_loss_db or 0)).mw
        volts_per_m = sqrt(30 * eirp_mw / 1000) / 3
        for level in (
            {"eirp": Power(eirp_mw)},
            {"erp": Power(eirp_mw / from_db(2.15), typed_in_db=False)},
            {"field_strength": FieldStrength(20 * log10(volts_per_m) + 120, 3)},
        ):
            (found,) = assess(assessment, device, conducted_power=None, **level).rows
            assert (found.method, found.verdict) == (expected.method, expected.verdict)
            assert found.ratio == pytest.approx(expected.ratio)


def test_band_passes_only_if_each_of_its_frequencies_does(assessment):
    for device in devices(assessment, "A"):
        (whole,), band = assess(assessment, device).rows, device.modes[0].band
        inside = [mhz for mhz in EDGES_MHZ if band.low_mhz < mhz < band.high_mhz]
        for mhz in (band.low_mhz, sqrt(band.low_mhz * band.high_mhz), band.high_mhz, *inside):
            (single,) = assess(assessment, device, band=Band(mhz, mhz)).rows
            if whole.ratio and single.method is whole.method:
                assert single.ratio <= whole.ratio * (1 + 1e-9)


def test_every_remedy_for_a_failing_mode_passes(assessment):
    for device in devices(assessment, "A"):
        (row,) = assess(assessment, device, conducted_power=scaled(device, 10)).rows
        for route in () if row.verdict.passes else row.alternatives or (row,):
            remedies = {
                "conducted_power": route.excess_db and scaled(device, 10 - route.excess_db),
                "gain_dbi": route.max_gain_dbi,
                "distance_cm": route.min_distance_cm,
            }
            for key, value in remedies.items():
                mended = replace(device, modes=(row.mode,))
                assert value is None or assess(assessment, mended, **{key: value}).verdict.passes


@pytest.mark.parametrize("extreme", [1e-20, 1e20])
def test_extreme_figures_give_plain_json(assessment, extreme):
    for device in list(devices(assessment))[:8]:
        for change in (
            {"conducted_power": Power(extreme), "gain_dbi": 10 * log10(extreme)},
            {"band": Band(extreme, extreme), "distance_cm": 0},
            {"distance_cm": extreme},
        ):
            modes = tuple(replace(mode, **change) for mode in device.modes)
            figures = as_json(assess_device(replace(device, modes=modes), [assessment]))
            assert json.loads(json.dumps(figures, allow_nan=False)) == figures
