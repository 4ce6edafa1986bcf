"""The antenna gain that a module may be given."""

from math import log10, pi

import pytest

from reportgen.engine.gains import permitted_gains, radiated_excess_db
from reportgen.engine.rules.cfr47.radiated_limits import likely_limits
from tests.support.devices import assess, radio, reported, row

AT_LIMIT_DBM = 10 * log10(4 * pi * 400)  # the EIRP that gives 1 mW/cm² at 20 cm


def module(limit="none", power="24 dBm", **keys):
    return radio(power=power, radiated_limit=limit, **keys)


def gains(*radios, assessment="fcc-mpe", **exposure):
    return permitted_gains(assess(assessment, *radios, **exposure))


@pytest.mark.parametrize(
    ("keys", "permitted_dbi", "limited_by"),
    [
        (module("1 W EIRP"), 6, "radiated-limit"),
        (module("1 W ERP"), 8.15, "radiated-limit"),
        (module("1 W EIRP", tolerance="1 dB", cable_loss="2 dB"), 7, "radiated-limit"),
        (module("1 W EIRP", duty_cycle="10 %"), 6, "radiated-limit"),
        (module("1 W EIRP", measured_power="25 dBm"), 5, "radiated-limit"),
        (module("1 W EIRP", None, eirp="27 dBm", gain="3 dBi"), 6, "radiated-limit"),
        (module("10 W EIRP"), AT_LIMIT_DBM - 24, "exposure"),
        (module(duty_cycle="10 %"), AT_LIMIT_DBM - 14, "exposure"),
    ],
)
def test_lesser_of_two_gains_is_permitted(keys, permitted_dbi, limited_by):
    (found,) = gains(keys)
    assert (found.permitted_dbi, found.limited_by) == (pytest.approx(permitted_dbi), limited_by)


def test_method_that_ignores_the_gain_leaves_the_radiated_limit():
    (found,) = gains(module("1 W EIRP", "0 dBm"), assessment="fcc-1mw")
    assert (found.by_exposure_dbi, found.permitted_dbi) == (None, pytest.approx(30))


def test_no_gain_is_permitted_where_none_would_pass():
    (found,) = gains(module("1 W EIRP"), assessment="fcc-sar-exemption", distance="5 mm")
    assert (found.permitted_dbi, found.limited_by) == (None, None)


def test_gain_above_the_radiated_limit_is_no_verdict():
    found = row("fcc-mpe", module("1 W EIRP", gain="8 dBi", duty_cycle="50 %"))
    assert (found.verdict, radiated_excess_db(found.mode)) == ("compliant", pytest.approx(2))
    assert radiated_excess_db(row("fcc-mpe", module("1 W EIRP", gain="6 dBi")).mode) is None


def test_radios_share_the_sum_equally():
    found = gains(module(), module(power="14 dBm"))
    assert [each.budget for each in found] == pytest.approx([0.5, 0.5])
    half_dbm = AT_LIMIT_DBM - 10 * log10(2)
    assert [each.shared_dbi for each in found] == pytest.approx([half_dbm - 24, half_dbm - 14])
    assert [step.formula.symbol for step in found[0].working] == ["G_exp", "G_shared"]
    assert found[0].working[0].result == pytest.approx(AT_LIMIT_DBM - 24)


def test_what_a_radio_cannot_use_goes_to_the_others():
    capped, free = gains(module("1 W EIRP"), module(), reported(density="0.25 mW/cm2"))
    assert capped.shared_dbi == pytest.approx(6)
    assert free.budget == pytest.approx(0.75 - 1000 / (4 * pi * 400))


def test_radio_in_two_groups_takes_its_lower_gain():
    groups = [["A", "B"], ["A", "C", "D"]]
    found = gains(*[module()] * 4, simultaneous=groups)
    assert [each.budget for each in found] == pytest.approx([1 / 3, 1 / 2, 1 / 3, 1 / 3])


def test_no_shared_gain_where_the_others_fill_the_sum():
    (found,) = gains(module(), radio(power="6 W"))
    assert (found.shared_dbi, found.permitted_dbi) == (None, pytest.approx(AT_LIMIT_DBM - 24))


def test_likely_limit_is_only_a_hint():
    found = assess("fcc-mpe", radio("1710-1755 MHz", "24 dBm"))
    assert [each.limit for each in likely_limits(found.rows[0].mode)] == ["1 W EIRP"]
    assert permitted_gains(found) == ()
