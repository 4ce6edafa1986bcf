from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from reportgen.model.device import Conditions, Device, Mode
from reportgen.model.problems import Location
from reportgen.model.values import Band
from reportgen.review.names import contradicted_names


def contradictions(radio, mode, low_mhz, high_mhz=None):
    band = Band(low_mhz, high_mhz or low_mhz)
    only = Mode(radio=radio, name=mode, band=band, distance_cm=20, location=Location(Path("a")))
    return list(contradicted_names(Device(Conditions("mobile"), (only,))))


@pytest.mark.parametrize(
    ("radio", "mode", "right_mhz", "wrong_mhz"),
    [
        ("BLE", None, 2402, 5180),
        ("Bluetooth 5.0", "GFSK", 2480, 2.48),
        ("BT5", None, 2441, 915),
        ("Wi-Fi/BT", None, 5180, 915),
        ("Wi-Fi", "BLE", 2402, 5180),
        ("BLE", "802.11a", 5180, 2412),
        ("WLAN", "802.11b", 2412, 5180),
        ("WLAN", "802.11a/b/g/n", 2412, 915),
        ("Wi-Fi 2.4 GHz", "802.11n", 2412, 5180),
        ("WiFi_5G", None, 5825, 2412),
        ("Wi-Fi 2.4/5 GHz", None, 2412, 6500),
        ("Wi-Fi 2.4 and 5 GHz", None, 2412, 6500),
        ("Wi-Fi 6/6E", None, 2412, 915),
        ("Wi-Fi", "Band 1", 5180, 1950),
        ("WLAN", "n40", 2422, 2300),
        ("Wi-Fi HaLow", None, 915, 433),
        ("Z-Wave", None, 868.4, 2402),
        ("ZigBee", None, 868.3, 5180),
        ("NFC", None, 13.56, 13_560),
        ("LTE band 5", None, 824, 1710),
        ("LTE band 5", None, 880, 1710),  # the downlink
        ("lte-b4", None, 1710, 824),
        ("LTEB13", None, 782, 710),
        ("LTE", "B5", 836.5, 1710),
        ("LTE", "FDD 20 MHz", 1880, 13.56),
        ("Modem", "B5", 836.5, 1710),
        ("Cellular", "Band 2/4/5", 824, 2500),
        ("LTE Cat-M1", "B12 10 MHz", 707, 1880),
        ("NB-IoT", "Band 20", 847, 900),
        ("5G", "n78", 3500, 2600),
        ("5G NR", "n260", 39_000, 28_000),
        ("5G NR", "DC_2A_n77A", 1880, 13.56),
        ("WCDMA", "Band V", 826.4, 1852.4),
        ("GSM850", None, 850, 1850),
        ("GSM 900/1800", None, 1747, 836),
        ("LTE", "B106", 898, 13.56),
    ],
)
def test_a_name_allows_some_frequencies(radio, mode, right_mhz, wrong_mhz):
    assert not contradictions(radio, mode, right_mhz)
    assert contradictions(radio, mode, wrong_mhz)


@pytest.mark.parametrize(
    "name", ["Cable modem", "Table", "Antenna B5", "B1", "n20", "Band 5", "5G"]
)
def test_other_names_say_nothing(name):
    assert not contradictions(name, None, 433.92)


def test_both_ends_of_a_range_count():
    assert not contradictions("Wi-Fi", None, 2412, 5825)
    [warning] = contradictions("LTE", "Band 5", 824, 949)
    assert "band 5 uses 824–849 or 869–894 MHz" in warning.message


_NAME = st.lists(
    st.sampled_from([*"bn/ .,-g0257٣", "LTE", "Wi-Fi", "band ", "GSM", "802.11", "GHz"]), max_size=9
).map("".join)


@settings(derandomize=True, deadline=None, database=None)
@given(_NAME, _NAME)
def test_any_name_gives_one_warning_at_most(radio, mode):
    assert len(contradictions(radio, mode, 2412)) <= 1
