import pytest

from reportgen.engine.gains import undeclared_gains
from tests.support.devices import assess, group, radio, reported, row


@pytest.mark.parametrize(
    ("power", "distance", "method", "verdict"),
    [
        ("20 mW", "20 cm", "eu-low-power", "exempt"),
        ("21 mW", "20 cm", "eu-mpe", "compliant"),
        ("21 mW", "19 cm", "eu-low-power", "evaluation-required"),
        ("6 W", "20 cm", "eu-mpe", "not-compliant"),
    ],
)
def test_automatic_choice(power, distance, method, verdict):
    found = row("eu", radio(power=power), distance=distance)
    assert (found.method.id, found.verdict) == (method, verdict)


def test_sum_can_rule_out_the_exclusion():
    pair = [radio(power="11 mW")] * 2
    assert group("eu", *pair, distance="5 mm").verdict == "evaluation-required"
    assert [each.method.id for each in assess("eu", *pair).rows] == ["eu-mpe", "eu-mpe"]


def test_power_density_decides_where_the_field_disagrees():
    found = row("eu-mpe", radio(power="5 W"))  # 9.947 W/m² is 61.24 V/m
    assert found.verdict == "compliant"
    assert found.extras["e_field_v_m"].value == pytest.approx(61.24, abs=0.005)
    assert found.extras["e_limit_v_m"].value == 61
    assert "power density decides" in found.notes[0]


def test_reported_values():
    assert row("eu", reported(density="1.1 mW/cm2")).verdict == "not-compliant"
    assert row("eu", reported(sar="2.1 W/kg")).verdict == "not-compliant"


@pytest.mark.parametrize("assessment", ["eu", "eu-low-power", "uk"])
@pytest.mark.parametrize(
    ("level", "bound_dbi", "is_upper"),
    [("conducted_power", 3.0103, True), ("eirp", -3.0103, False)],
)
def test_without_a_gain_the_one_known_power_is_compared(assessment, level, bound_dbi, is_upper):
    found = assess(assessment, radio(power=None, gain=None) | {level: "10 mW"})
    (bound,) = undeclared_gains(found)
    assert (found.verdict, found.rows[0].value) == ("exempt", pytest.approx(10))
    assert (bound.bound_dbi, bound.is_upper) == (pytest.approx(bound_dbi, abs=1e-4), is_upper)
    assert "No antenna gain is declared" in found.rows[0].notes[0]


def test_bound_on_an_undeclared_gain_leaves_room_for_the_sum():
    found = assess("eu-low-power", radio(power="1 mW", gain=None), radio(power="10 mW"))
    assert [bound.bound_dbi for bound in undeclared_gains(found)] == [pytest.approx(10)]


def test_far_field_never_assumes_the_gain_that_the_exclusion_does_without():
    found = row("eu", radio(power="21 mW", gain=None))
    assert found.verdict == "evaluation-required"
    assert "needs the antenna gain" in found.alternatives[-1].reason
