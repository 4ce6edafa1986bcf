"""Each piece of advice is applied to the input as a user would apply it, and must then be true."""

from dataclasses import replace

import pytest

from reportgen.engine import PROCEDURES, Results
from reportgen.engine.advice import left_failing, mends
from tests.engine import random_devices
from tests.support.devices import assess, radio, reported


def amounts(assessment, part):
    return {(mend.kind, mend.radios): mend.amount for mend in mends(assessment, part)}


def followed(mend, mode):
    if mode.radio not in mend.radios or not mode.is_calculated:
        return mode
    if mend.kind == "power":
        return random_devices.stronger(mode, -mend.amount)
    if mend.kind == "gain":
        return replace(mode, gain_dbi=mend.amount)
    return (
        mode if mode.has_own_distance and mode.distance_cm > mend.amount else mode.at(mend.amount)
    )


@pytest.mark.parametrize("id_", PROCEDURES)
@pytest.mark.parametrize("radios", ["A", "AAB"])
def test_report_passes_after_any_advice_that_says_so(id_, radios):
    tried = 0
    for device in random_devices.devices(id_, radios):
        found = random_devices.assess(id_, device)
        routes = (*found.groups, *(r for row in found.rows for r in row.alternatives or (row,)))
        for part, mend in [(route, each) for route in routes for each in mends(found, route)]:
            if left_failing(Results((found,)), found, part, mend):
                continue
            mended = replace(device, modes=tuple(followed(mend, mode) for mode in device.modes))
            assert random_devices.assess(id_, mended).verdict.passes
            tried += 1
    assert tried


def test_conducted_power_has_three_mends():
    found = assess("fcc-mpe", radio(power="34 dBm", gain="6 dBi"))  # 1.989 mW/cm²
    assert amounts(found, found.rows[0]) == {
        ("power", ("A",)): 2.99,
        ("gain", ("A",)): 3.01,
        ("distance", ("A",)): 28.3,
    }


def test_smaller_gain_is_not_advised_beside_a_radiated_level():
    found = assess("fcc-mpe", radio(power=None, eirp="40 dBm", gain="6 dBi"))
    assert [mend.kind for mend in mends(found, found.rows[0])] == ["power", "distance"]


def test_advice_for_a_mode_names_the_group_that_it_leaves_failing():
    found = assess("fcc-mpe", radio(power="10 W"), radio(power="1 W"))
    row, whole = found.rows[0], Results((found,))
    assert {left_failing(whole, found, row, mend) for mend in mends(found, row)} == {found.groups}


def test_advice_names_another_section_that_still_fails():
    fcc, ised = (assess(id_, radio(power="10 W")) for id_ in ("fcc-mpe", "ised-mpe"))
    row, whole = fcc.rows[0], Results((fcc, ised))
    assert [left_failing(whole, fcc, row, mend) for mend in mends(fcc, row)] == [(ised,)] * 3


def test_group_is_advised_as_a_whole_and_by_its_heaviest_radio():
    found = assess("fcc-mpe", radio(power="10 W"), radio(power="1 W"))  # 5.027 W is the limit
    assert amounts(found, found.groups[0]) == {
        ("power", ("A", "B")): 3.41,
        ("power", ("A",)): 3.96,
        ("distance", ("A", "B")): 29.6,
    }


def test_reported_result_is_never_cut():
    found = assess("fcc-mpe", reported(density="0.5 mW/cm2"), radio(power="5 W"))
    assert amounts(found, found.groups[0])["power", ("B",)] == 2.99
    found = assess("fcc", reported(sar="1 W/kg"), reported(sar="1 W/kg"), distance="5 mm")
    assert mends(found, found.groups[0]) == ()


def test_cut_that_first_gives_a_radio_its_term_then_clears_the_sum():
    found = assess("ised", *[radio(power="6 mW")] * 5, distance="5 mm")  # 5 × 0.25 × 2.4 / 3 = 1
    assert found.groups[0].sum is None
    assert amounts(found, found.groups[0]) == {
        ("power", tuple("ABCDE")): pytest.approx(3.98, abs=0.011)
    }
