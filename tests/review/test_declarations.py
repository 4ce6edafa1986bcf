import pytest

from tests.review.example import line_of, radio


def test_good_input_is_quiet(codes):
    assert codes(assessments=["fcc", "eu"]) == []


@pytest.mark.parametrize(
    ("keys", "warns"),
    [
        ({"measured_power": "18 dBm"}, False),
        ({"measured_power": "63.1 mW"}, False),  # 18 dBm, rounded up
        ({"measured_power": "18.01 dBm"}, True),
        ({"measured_power": "17.9 dBm", "duty_cycle": "10 %", "source": "Data sheet"}, False),
        ({"measured_power": "17.9 dBm", "conducted_power": "17±1 dBm", "tolerance": None}, False),
        (
            {"measured_power": "21 dBm", "conducted_power": None, "eirp": "19 dBm", "gain": None},
            True,
        ),
    ],
)
def test_measured_power_is_held_against_the_maximum(codes, keys, warns):
    assert codes(radio(**keys)) == ["measured-above-declared"] * warns


def test_the_worst_channel_speaks_for_its_radio(reviewed):
    levels = ["18.1 dBm", "19.5 dBm", "17 dBm", "18.2 dBm"]
    modes = [{"name": f"Ch {n}", "measured_power": level} for n, level in enumerate(levels)]
    [warning] = reviewed(radio(modes=modes))
    assert 'mode "Ch 1" (and 2 more modes)' in warning.message
    assert "1.50 dB above" in warning.message
    assert "19.5 dBm" in line_of(warning)
    assert warning.radio == "Wi-Fi"


@pytest.mark.parametrize(
    ("keys", "warns"),
    [
        ({}, True),
        ({"source": "Tune-up procedure"}, False),
        ({"tolerance": "0 dB"}, False),
        ({"conducted_power": "17±1 dBm"}, False),
        ({"conducted_power": None, "eirp": "19 dBm"}, False),
    ],
)
def test_a_conducted_power_needs_a_tolerance_or_a_source(codes, keys, warns):
    assert codes(radio(**{"tolerance": None} | keys)) == ["no-tolerance"] * warns


def test_a_duty_cycle_that_lowers_the_result_needs_a_source(codes):
    assert codes(radio(duty_cycle="25 %")) == ["duty-cycle-source"]
    assert codes(radio(duty_cycle="25 %", source="Protocol timing")) == []
    assert codes(radio(duty_cycle="100 %")) == []


@pytest.mark.parametrize(
    ("keys", "figure"),
    [
        ({"conducted_power": "50 dBm"}, "power"),  # for 50 mW
        ({"conducted_power": "-17 dBm"}, "power"),
        ({"gain": "35 dBi"}, "gain"),
        ({"gain": "-35 dBi"}, "gain"),
        ({"tolerance": "10 dB"}, "tolerance"),
        ({"cable_loss": "20 dB"}, "cable loss"),
        ({"duty_cycle": "0.005 %", "source": "Timing"}, "duty cycle"),
        ({"distance": "20 m"}, "distance"),
    ],
)
def test_slips_of_magnitude(reviewed, keys, figure):
    [warning] = [w for w in reviewed(radio(**keys)) if w.code == "implausible-value"]
    assert f"the {figure}," in warning.message
    assert next(iter(keys.values())) in line_of(warning)


def test_a_fixed_link_may_have_a_dish(codes):
    link = radio(name="Link", frequency="5800 MHz", gain="38 dBi")
    assert codes(link, exposure={"category": "fixed", "distance": "20 m"}) == []
