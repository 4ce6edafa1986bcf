import pytest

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
    assert row("eu", reported(sar="0.1 W/kg")).verdict == "evaluation-required"
