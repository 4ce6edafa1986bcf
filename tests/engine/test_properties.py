"""What must hold for any device, in every assessment."""

import json
from dataclasses import replace
from math import log10, sqrt

import pytest

from reportgen.engine import PROCEDURES, Results, as_json
from reportgen.engine.gains import permitted_gains
from reportgen.model.values import Band, FieldStrength, Power, RadiatedLimit, from_db
from tests.engine.random_devices import EDGES_MHZ, PLACE, assess, devices, stronger, with_burst

pytestmark = pytest.mark.parametrize("id_", PROCEDURES)

NEAR_THE_BODY_ONLY = ("fcc-sar-exemption", "ised-sar-exemption")


def assert_no_better(before, after):
    for milder, harsher in zip(before.parts, after.parts, strict=True):
        assert milder.verdict.passes or not harsher.verdict.passes


def test_more_power_or_gain_never_helps(id_):
    for device in devices(id_):
        mode, before = device.modes[0], assess(id_, device)
        for harsher in (
            stronger(mode, 3),
            replace(mode, gain_dbi=mode.gain_dbi + 0.9),
            replace(mode, measured_power=stronger(mode, 2).conducted_power),
        ):
            assert_no_better(before, assess(id_, device, harsher))


def test_longer_burst_never_helps(id_):
    for device in devices(id_, "AB", count=8):
        mode, before = stronger(device.modes[0], 10), None
        for on_s in (0.001, 0.5, 10, 200, 359, 361, 1000, 1801):
            after = assess(id_, device, with_burst(mode, on_s, 2000))
            assert_no_better(before or after, after)
            before = after


def test_one_more_radio_in_a_group_never_helps(id_):
    for device in devices(id_, "ABC"):
        pair = replace(device, groups=(("A", "B"),))
        assert_no_better(assess(id_, pair), assess(id_, device))


def test_the_same_source_stated_in_any_way_gives_the_same_result(id_):
    for device in devices(id_, "A"):
        (mode,), (expected,) = device.modes, assess(id_, device).rows
        eirp_mw = stronger(mode, mode.gain_dbi - (mode.cable_loss_db or 0)).conducted_power.mw
        volts_per_m = sqrt(30 * eirp_mw / 1000) / 3
        for level in (
            {"eirp": Power(eirp_mw)},
            {"erp": Power(eirp_mw / from_db(2.15), typed_in_db=False)},
            {"field_strength": FieldStrength(20 * log10(volts_per_m) + 120, 3)},
        ):
            (found,) = assess(id_, device, replace(mode, conducted_power=None, **level)).rows
            assert (found.method, found.verdict) == (expected.method, expected.verdict)
            assert found.ratio == pytest.approx(expected.ratio)


def test_band_passes_only_if_each_of_its_frequencies_does(id_):
    for device in devices(id_, "A"):
        (whole,), (mode,) = assess(id_, device).rows, device.modes
        low_mhz, high_mhz = mode.band.low_mhz, mode.band.high_mhz
        spread = (low_mhz + (high_mhz - low_mhz) * step / 4 for step in range(4))
        for mhz in (*spread, high_mhz, *(f for f in EDGES_MHZ if low_mhz < f < high_mhz)):
            (single,) = assess(id_, device, replace(mode, band=Band(mhz, mhz))).rows
            if whole.ratio and single.method is whole.method:
                assert single.ratio <= whole.ratio * (1 + 1e-9)


def test_least_distance_and_largest_gain_of_a_failing_mode_pass(id_):
    for device in devices(id_, "A"):
        mode = stronger(device.modes[0], 10)
        (row,) = assess(id_, device, mode).rows
        for route in () if row.verdict.passes else row.alternatives or (row,):
            if route.max_gain_dbi is not None:
                assert assess(
                    id_, device, replace(mode, gain_dbi=route.max_gain_dbi)
                ).verdict.passes
            if route.min_distance_cm is not None:
                assert assess(id_, device, mode.at(route.min_distance_cm)).verdict.passes


def test_passes_from_its_calculated_distance_on_and_not_a_centimetre_closer(id_):
    if id_ in NEAR_THE_BODY_ONLY:
        id_ = PROCEDURES[id_].market.id  # they cannot calculate; their market gets more devices
    for device in devices(id_, "AB", count=12, category="fixed", distance_cm=None):
        found = assess(id_, device)
        safe_cm = found.distance_cm
        assert safe_cm >= 20
        assert safe_cm.is_integer()
        if not found.verdict.passes:
            assert not assess(id_, device, distance_cm=1e7).verdict.passes
            continue
        for distance_cm in (safe_cm, safe_cm + 1, max(safe_cm, 41), 1.7 * safe_cm, 100 * safe_cm):
            assert assess(id_, device, distance_cm=distance_cm).verdict.passes
        assert (
            found.distance_set_by or not assess(id_, device, distance_cm=safe_cm - 1).verdict.passes
        )


def test_passes_at_its_permitted_gains(id_):
    def fitted(device, gains_dbi):
        modes = (replace(m, gain_dbi=gains_dbi.get(m, m.gain_dbi)) for m in device.modes)
        return assess(id_, replace(device, modes=tuple(modes)))

    for device in devices(id_, "ABC"):
        asking = (
            replace(
                stronger(mode, -10),
                radiated_limit=RadiatedLimit(2000, "EIRP"),
                key_locations={**mode.key_locations, "radiated_limit": PLACE},
            )
            if mode.is_calculated
            else mode
            for mode in device.modes
        )
        module = replace(device, modes=tuple(asking), groups=(("A", "B"), ("A", "C")))
        gains = [g for g in permitted_gains(assess(id_, module)) if g.permitted_dbi is not None]
        alone = {gain.row.mode: gain.permitted_dbi for gain in gains}
        for mode, row in zip(module.modes, fitted(module, alone).rows, strict=True):
            assert row.verdict.passes or mode not in alone
        if shared := {g.row.mode: g.shared_dbi for g in gains if g.shared_dbi is not None}:
            assert all(group.verdict.passes for group in fitted(module, shared).groups)
            assert all(shared[mode] <= alone[mode] for mode in shared)


@pytest.mark.parametrize("extreme", [1e-20, 1e20])
def test_extreme_figures_give_plain_json(id_, extreme):
    for device in devices(id_, "A")[:5]:
        (mode,) = device.modes
        for changed in (
            replace(mode, conducted_power=Power(extreme), gain_dbi=10 * log10(extreme)),
            replace(mode, band=Band(extreme, extreme)).at(0),
            mode.at(extreme),
        ):
            pair = replace(
                device, modes=(changed, replace(changed, radio="B")), groups=(("A", "B"),)
            )
            figures = as_json(Results((assess(id_, pair),)))
            assert json.loads(json.dumps(figures, allow_nan=False)) == figures
