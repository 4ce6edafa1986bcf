from math import log10

import pytest

from tests.support.devices import radio, row

ALLOWANCES = {"tolerance": "20 %", "duty_cycle": "50 %", "cable_loss": "3 dB", "gain": "13 dBi"}


def levels(**keys):
    return row("fcc", radio(power=None, **keys)).source.levels


def test_cable_loss_lowers_the_eirp_but_not_the_available_power():
    found = levels(conducted_power="100 mW", **ALLOWANCES)
    assert [found.mw(name) for name in ("P", "EIRP", "ERP")] == pytest.approx(
        [60, 600, 600 / 10**0.215]
    )


def test_available_power_is_worked_back_from_a_radiated_level():
    assert levels(eirp="1 W", **ALLOWANCES).mw("P") == pytest.approx(60)
    assert levels(eirp="1 mW", gain="-10 dBi").mw("P") == pytest.approx(10)
    assert levels(erp="1 mW", gain="0 dBd").mw("P") == pytest.approx(1)


def test_field_strength_uses_the_exact_constant():
    one_volt_per_metre = levels(field_strength="120 dBuV/m @ 3 m")
    assert one_volt_per_metre.mw("EIRP") == pytest.approx(300, rel=1e-12)


@pytest.mark.parametrize(
    ("gains", "correlated", "expected_dbi"),
    [
        (["3 dBi", "3 dBi"], None, 3 + 10 * log10(2)),
        (["3 dBi"] * 4, "true", 3 + 10 * log10(4)),
        (["3 dBi"] * 4, "false", 3),
        (["0 dBi", "20 dBi"], "true", 10 * log10(11**2 / 2)),
        (["0 dBi", "20 dBi"], "false", 10 * log10(101 / 2)),
    ],
)
def test_directional_gain(gains, correlated, expected_dbi):
    found = levels(conducted_power="1 mW", gain=None, chain_gains=gains, correlated=correlated)
    assert found.gain_dbi == pytest.approx(expected_dbi)
    assert found.mw("EIRP") == pytest.approx(10 ** (expected_dbi / 10))
    assert found.mw("P") == pytest.approx(1)


def test_working_holds_only_the_steps_that_lead_to_a_quantity():
    found = levels(conducted_power="100 mW")
    assert [step.formula.symbol for step in found.working("P")] == ["P_0", "P"]
    assert [step.formula.symbol for step in found.working("ERP")] == ["P_0", "P", "EIRP", "ERP"]
