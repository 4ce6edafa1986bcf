"""Spellings found in filings, data sheets and emails, each with the value that it means."""

from math import log10

import pytest

from reportgen.model import quantities


def dbm(level):
    return 10 ** (level / 10)


@pytest.mark.parametrize(
    ("typed", "mw"),
    [
        ("17dBm", dbm(17)),
        ("+3.8 DBM", dbm(3.8)),
        ("−3.04 dBm", dbm(-3.04)),
        ("– 3 dBm", dbm(-3)),
        ("20,37 dBm", dbm(20.37)),
        ("5 ㏈m", dbm(5)),
        ("１７ｄＢｍ", dbm(17)),
        ("\u200b17\u00a0dBm", dbm(17)),
        ("17 dB(mW)", dbm(17)),
        ("17 dBm,", dbm(17)),
        ("3.4 dBW", dbm(33.4)),
        ("3 ㎽", 3),
        ("5 mw", 5),
        ("1.633 Watts", 1633),
        ("0,125 W", 125),
        ("250 µW", 0.25),
        ("250 μW", 0.25),
        ("1.25E-03 mW", 0.00125),
        ("1.25 E-03 mW", 0.00125),
        ("1.25×10⁻³ mW", 0.00125),
        ("1,234.5 mW", 1234.5),
        ("1.234,5 mW", 1234.5),
        ("≤ 17 dBm", dbm(17)),
        ("17 dBm (max)", dbm(17)),
        ("17 dBm (50 mW)", dbm(17)),
        ("13 dBm / 20 mW", 20),
    ],
)
def test_power(typed, mw):
    power = quantities.read_power(typed)
    assert (power.mw, power.tolerance) == (pytest.approx(mw), None)


@pytest.mark.parametrize(
    ("typed", "mw", "factor"),
    [
        ("8±1 dBm", dbm(8), dbm(1)),
        ("(8 ± 1) dBm", dbm(8), dbm(1)),
        ("8dBm±1dBm", dbm(8), dbm(1)),
        ("-20.0dBm (+/- 3dB)", dbm(-20), dbm(3)),
        ("8 dBm +1/-2 dB", dbm(8), dbm(1)),
        ("8 dBm -1/+2 dB", dbm(8), dbm(2)),
        ("8 dBm +1 dB", dbm(8), dbm(1)),
        ("10 mW ±10%", 10, 1.1),
        ("10±1 mW", 10, 1.1),
        ("1 W ± 100 mW", 1000, 1.1),
    ],
)
def test_a_power_keeps_its_tolerance_apart(typed, mw, factor):
    power = quantities.read_power(typed)
    assert (power.mw, power.tolerance.factor) == pytest.approx((mw, factor))


@pytest.mark.parametrize(
    ("typed", "low_mhz", "high_mhz"),
    [
        ("2402MHz~2480MHz", 2402, 2480),
        ("2.412GHz ~ 2.462GHz", 2412, 2462),
        ("2412—2462MHz", 2412, 2462),
        ("4.90 to 4.99 GHz", 4900, 4990),
        ("2402 thru 2480 MHz", 2402, 2480),
        ("2402 → 2480 MHz", 2402, 2480),
        ("2.4 GHz - 2483,5 MHz", 2400, 2483.5),
        ("30-3000 MHz", 30, 3000),
        ("(2 402 – 2 480) MHz", 2402, 2480),
        ("433.92 MHz ± 75 kHz", 433.845, 433.995),
        ("2 480 ㎒", 2480, 2480),
        ("902,30 MHz", 902.3, 902.3),
        ("2402,125 MHz", 2402.125, 2402.125),
        ("2,402.5 MHz", 2402.5, 2402.5),
        ("14.25 Ghz", 14250, 14250),
        ("2412 MHZ", 2412, 2412),
        ("13560kHz", 13.56, 13.56),
        ("2.4E+09 Hz", 2400, 2400),
    ],
)
def test_frequency_is_exact(typed, low_mhz, high_mhz):
    """A rule's boundary must not depend on the unit in which it was typed."""
    band = quantities.read_band(typed)
    assert (band.low_mhz, band.high_mhz) == (low_mhz, high_mhz)


@pytest.mark.parametrize(
    ("typed", "dbuv_per_m", "distance_m"),
    [
        ("86.93 dBμV/m @3m", 86.93, 3),
        ("78.1dBµV/m at 3m", 78.1, 3),
        ("78.72dBuV/m(3m)", 78.72, 3),
        ("92,5 dB(µV/m), 300 cm", 92.5, 3),
        ("92.5 DBUV/M @ 10M", 92.5, 10),
        ("92.5 dBuV/m (peak) @ 3 m", 92.5, 3),
        ("92.5 dBuV/meter at a distance of 3 meters", 92.5, 3),
        ("92.5 dBuV/m @ 3 m distance", 92.5, 3),
        ("50 mV/m @ 3 m", 20 * log10(50_000), 3),
        ("1 V/m @ 1 m", 120, 1),
    ],
)
def test_field_strength(typed, dbuv_per_m, distance_m):
    field = quantities.read_field_strength(typed)
    assert (field.dbuv_per_m, field.distance_m) == pytest.approx((dbuv_per_m, distance_m))


@pytest.mark.parametrize("typed", ["92.5±2 dBuV/m @ 3 m", "92.5 dBuV/m @ 3 m ± 2 dB"])
def test_a_field_strength_keeps_its_tolerance_apart(typed):
    field = quantities.read_field_strength(typed)
    assert (field.dbuv_per_m, field.tolerance.factor) == pytest.approx((92.5, dbm(2)))


@pytest.mark.parametrize(
    ("typed", "factor"),
    [
        ("±1 dB", dbm(1)),
        ("+/- 3dB", dbm(3)),
        ("± 1 dBm", dbm(1)),
        ("+1.5 dB / -1 dB", dbm(1.5)),
        ("-2/+1 dB", dbm(1)),
        ("-2 to 1 dB", dbm(1)),
        ("≤ 1 dB", dbm(1)),
        ("+0/-2 dB", 1),
        ("+10%", 1.1),
    ],
)
def test_tolerance_is_the_upward_part(typed, factor):
    assert quantities.read_tolerance(typed).factor == pytest.approx(factor)


@pytest.mark.parametrize(
    ("read", "typed", "value"),
    [
        (quantities.read_gain_dbi, ".75dBi", 0.75),
        (quantities.read_gain_dbi, "-1,5 DBI", -1.5),
        (quantities.read_gain_dbi, "0 dBd", 2.15),
        (quantities.read_gain_dbi, "2 numeric", 10 * log10(2)),
        (quantities.read_gain_dbi, "2 dBi (peak)", 2),
        (quantities.read_loss_db, "1,5dB", 1.5),
        (quantities.read_distance_cm, "0.2m", 20),
        (quantities.read_distance_cm, "25 Cm", 25),
        (quantities.read_distance_cm, "5㎜", 0.5),
        (quantities.read_distance_cm, "4 feet", 121.92),
        (quantities.read_distance_cm, "36 inches", 91.44),
        (quantities.read_distance_cm, '8"', 20.32),
        (quantities.read_distance_cm, "≥ 20 cm", 20),
        (quantities.read_duty_cycle, "11.00%", 0.11),
        (quantities.read_duty_cycle, "100 %", 1),
        (quantities.read_duty_cycle, "<1%", 0.01),
        (quantities.read_duty_cycle, "1/4", 0.25),
        (quantities.read_duty_cycle, "1⁄4", 0.25),
        (quantities.read_duty_cycle, "¼", 0.25),
        (quantities.read_duty_cycle, "2.5ms / 10ms", 0.25),
        (quantities.read_duty_cycle, "500 µs every 2 ms", 0.25),
        (quantities.read_duty_cycle, "1 h/day", 1 / 24),
        (quantities.read_duty_cycle, "36 s per hour", 0.01),
        (quantities.read_duty_cycle, "10 minutes a day", 1 / 144),
        (quantities.read_e_field_v_m, "1,2 V/m (rms)", 1.2),
        (quantities.read_e_field_v_m, "120 dBµV/m", 1),
        (quantities.read_h_field_a_m, "310 mA/m", 0.31),
        (quantities.read_h_field_a_m, "1.2566 µT", 1),
        (quantities.read_h_field_a_m, "12.566 mG", 1),
        (quantities.read_h_field_a_m, "0.012566 G", 1),
        (quantities.read_size_cm, "4 ft", 121.92),
        (quantities.read_efficiency, "65%", 0.65),
        (quantities.read_sar_w_kg, "0,8 W/Kg", 0.8),
        (quantities.read_sar_w_kg, "0.8 mW/g", 0.8),
        (quantities.read_density_mw_cm2, "0.2 mW/cm²", 0.2),
        (quantities.read_density_mw_cm2, "2 W/m^2", 0.2),
    ],
)
def test_plain_values(read, typed, value):
    assert read(typed) == pytest.approx(value)


@pytest.mark.parametrize(
    ("typed", "eirp_dbm"), [("1 W EIRP", 30), ("30 dBm (e.r.p.)", 32.15), ("1 W EIRP max", 30)]
)
def test_radiated_limit_names_its_kind(typed, eirp_dbm):
    assert quantities.read_radiated_limit(typed).eirp_dbm == pytest.approx(eirp_dbm)
