import pytest

from tests.support.devices import assess, group, radio, reported, row


@pytest.mark.parametrize(
    ("frequency", "power", "distance", "method", "verdict"),
    [
        ("2450 MHz", "2 W", "20 cm", "ised-frl-exemption", "exempt"),
        ("2450 MHz", "3 W", "30 cm", "ised-mpe", "compliant"),
        ("2450 MHz", "3 W", "20 cm", "ised-mpe", "not-compliant"),
        ("2450 MHz", "245 mW", "19.9 cm", "ised-sar-exemption", "exempt"),
        ("2450 MHz", "246 mW", "19.9 cm", "ised-sar-exemption", "evaluation-required"),
    ],
)
def test_automatic_choice(frequency, power, distance, method, verdict):
    found = row("ised", radio(frequency, power), distance=distance)
    assert (found.method.id, found.verdict) == (method, verdict)


@pytest.mark.parametrize(
    ("frequency", "distance", "reason"),
    [
        ("125 kHz", "5 mm", "nerve stimulation"),
        ("9-11 MHz", "1 m", "nerve stimulation"),
        ("6.5 GHz", "19 cm", "absorbed power density"),
    ],
)
def test_no_power_is_low_enough_outside_the_tables(frequency, distance, reason):
    found = row("ised", radio(frequency, "-90 dBm"), distance=distance)
    assert found.verdict == "evaluation-required"
    assert any(reason in route.reason for route in found.alternatives)


def test_choices_at_the_edges_are_stated():
    assert "exactly 20 cm" in row("ised", distance="20 cm").notes[0]
    assert row("ised", distance="21 cm").notes == ()
    assert "last slope" in row("ised", radio("5801 MHz"), distance="1 cm").notes[0]
    assert row("ised", radio("5800 MHz"), distance="1 cm").notes == ()


def test_exempt_source_adds_a_quarter_of_its_ratio():
    at_limit = [radio(power="3 mW")] * 4
    assert group("ised", *at_limit, distance="5 mm").verdict == "exempt"
    assert group("ised", *at_limit, radio(), distance="5 mm").verdict == "evaluation-required"


def test_source_that_is_not_exempt_has_no_term():
    assert group("ised", radio(power="3.1 mW"), radio(), distance="5 mm").sum is None


def test_near_and_far_sources_share_a_sum():
    found = assess("ised", radio(power="3 mW", distance="5 mm"), radio("24 GHz", "1 W"))
    assert found.verdict.passes
    assert found.groups[0].sum == pytest.approx(
        0.25 + 0.198944
    )  # S / 10 W/m², just under 1 W / 5 W


def test_far_sources_sum_their_ratios():
    pair = [radio("24 GHz", "3 W")] * 2
    exemption = group("ised-frl-exemption", *pair)
    assert (exemption.sum, exemption.verdict) == (pytest.approx(1.2), "evaluation-required")
    assert group("ised", *pair).verdict == "not-compliant"
    assert group("ised", *pair, distance="30 cm").verdict == "compliant"


def test_reported_values():
    assert row("ised", reported("24 GHz", density="0.5 mW/cm2")).ratio == pytest.approx(0.5)
    assert row("ised", reported(sar="1.7 W/kg")).verdict == "not-compliant"
    assert "nerve stimulation" in row("ised", reported("6.78 MHz", sar="0.1 W/kg")).reason
