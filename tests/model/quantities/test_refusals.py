"""What could mean two things, or the wrong thing, is refused with its cause."""

import pytest

from reportgen.model import quantities

REFUSALS = {
    quantities.read_band: [
        ("24,110 MHz", 'Write "24110" or "24.110"'),
        ("2400", "no unit"),
        ("2480-2402 MHz", "high to low"),
        ("2402-80 MHz", "both ends in full"),
        ("2.4-2483.5 MHz", "mix two units"),
        ("2402/2480 MHz", "several frequencies"),
        ("2412,2437 MHz", "several frequencies"),
        ("902 928 MHz", "several frequencies"),
        ("2412 mHz", "milli"),
        ("0 MHz", "not more than zero"),
        ("2402\n480 MHz", "several lines"),
    ],
    quantities.read_power: [
        ("16.5 dB", "a ratio, not a power"),
        ("5 MW", 'Write "mW" if that is what you mean, or "5000 kW"'),
        ("5 ㎿", 'Write "mW"'),
        ("-3 mW", "not more than zero"),
        ("1,000 mW", "thousands or decimals"),
        ("10 dBm/MHz", "spectral density"),
        ("10-17 dBm", "a range"),
        ("17 dBm (100 mW)", "two different powers"),
        ("17 dBm + 17 dBm", "not a power"),
        ("8 + 1 dBm", "not a power"),
        ("> 17 dBm", "worst case"),
        ("17 dBm typ", "not a unit"),
        ("17¹ dBm", "not a power"),
        ("\xad3 dBm", "not a power"),
        ("nan dBm", "not a power"),
        ("1e999 mW", "beyond any real value"),
        ("9999 dBm", "beyond any real value"),
        ("1" * 300 + " mW", "too long"),
    ],
    quantities.read_gain_dbi: [
        ("2", 'Write "2 dBi", "2 dBd" or "2 numeric"'),
        ("2 dB", "reference antenna"),
        ("2 dBic", "circular"),
        ("2±0.5 dBi", "not a gain"),
        ("0 numeric", "not more than zero"),
    ],
    quantities.read_field_strength: [
        ("92.5 dBuV/m", "no measuring distance"),
        ("92.5 dBuV/m @ 3", "no unit"),
        ("92.5 dBuV @ 3 m", "a voltage"),
        ("42 dBuA/m @ 10 m", "measured_h"),
        ("92.5 dBmV/m @ 3 m", "mis-copied"),
        ("50±5 mV/m @ 3 m", "of the field or of the power"),
    ],
    quantities.read_duty_cycle: [
        ("0.5", '"0.5 %" or "50 %"'),
        ("150 %", "over 100 %"),
        ("5/4", "over 100 %"),
        ("0 %", "not more than zero"),
        ("1/0", "not more than zero"),
        ("-6 dB", "10 log or 20 log"),
        ("10 min", "Add its period"),
        ("1:4", "not a duty cycle"),
    ],
    quantities.read_tolerance: [
        ("-1 dB", "would lower the maximum"),
        ("-10 %", "would lower the maximum"),
        ("8±1 dBm", "a power with its tolerance"),
        ("9 dBm", "a power, not a tolerance"),
    ],
    quantities.read_distance_cm: [
        ("20", "no unit"),
        ("< 5 mm", "worst case"),
        ("-5 mm", "not more than zero"),
        ("1½ in", "not a unit"),
    ],
    quantities.read_loss_db: [("-1 dB", "would be a gain"), ("1 dB/m", "not a unit")],
    quantities.read_sar_w_kg: [("0.8 W", "not a unit")],
    quantities.read_density_mw_cm2: [("0.2 mW/cm", "not a unit")],
}


@pytest.mark.parametrize(
    ("read", "typed", "cause"), [(read, *case) for read in REFUSALS for case in REFUSALS[read]]
)
def test_refusal_names_its_cause(read, typed, cause):
    with pytest.raises(quantities.QuantityError) as refusal:
        read(typed)
    assert cause in str(refusal.value)


def test_refusal_opens_with_the_text_as_typed():
    with pytest.raises(quantities.QuantityError, match=r'^"５ ㎿" '):
        quantities.read_power("５ ㎿")
