"""`defaults`, `table_headings`, and every key of a mode as a column."""

import pytest

from reportgen.inputs import load
from reportgen.model.radios import ModeKeys
from reportgen.tables.keys import KEYS
from reportgen.tables.meanings.heading import read_heading
from reportgen.tables.meanings.words import squashed, vocabulary
from tests.support.input_files import HEAD, only_problem, write

HEADER = "Radio,Mode,Frequency (MHz),Power (dBm),Tolerance (dB),Gain (dBi)"
DISH = {
    "dish_diameter": "1.2 m",
    "dish_efficiency": "65 %",
    "feed_diameter": "22 cm",
    "radiated_limit": "2 W EIRP",
    "antenna": "Dish",
    "modulation": "QPSK",
}


def report(folder, table, keys=""):
    write(folder / "power.csv", table)
    return write(folder / "hub.yaml", f"{HEAD}radios:\n  file: power.csv\n  {keys}\n")


def test_defaults_fill_only_what_a_row_leaves_out(tmp_path):
    table = f"{HEADER}\nLink,a,915,20,2,3\nLink,b,915,20,,\nLink,c,915,20±3,,"
    path = report(tmp_path, table, "defaults: {tolerance: 1 dB, gain: 5 dBi, markets: [fcc]}")
    loaded = load(path)
    assert [(round(m.tolerance.factor, 2), m.gain_dbi) for m in loaded.device.modes] == [
        (1.58, 3),
        (1.26, 5),
        (2, 5),
    ]
    assert loaded.device.modes[1].where("gain").file == path
    assert not loaded.input_warnings


def test_a_default_tolerance_is_not_added_to_a_maximum(tmp_path):
    table = "Radio,Max tune-up power (dBm)\nLink,20"
    keys = "defaults: {tolerance: 1 dB, frequency: 915 MHz, chain_gains: [2 dBi, 3 dBi]}"
    (mode,) = load(report(tmp_path, table, keys)).device.modes
    assert (mode.tolerance.factor, mode.band.low_mhz, mode.chain_gains_dbi) == (1, 915, (2, 3))


def test_a_faulty_default_is_refused_in_the_report_file(tmp_path):
    path = report(tmp_path, f"{HEADER}\nLink,a,915,20,2,3", "defaults: {gain: 5}")
    assert 'defaults, gain: "5" has no unit' in only_problem(path)


def test_the_lab_teaches_its_headings_and_a_report_overrules_them(tmp_path):
    headings = "{Tx: radio, QRG: frequency (MHz), Lvl: eirp (dBm), Pad: tolerance, Other: gain}"
    write(tmp_path / "lab.yaml", f"name: Example Lab\ntable_headings: {headings}\n")
    path = report(tmp_path, "Tx,QRG,Lvl,Pad (dB)\nLink,915,20,1", "columns: {Pad: ignore}")
    (mode,) = load(path).device.modes
    assert (mode.radio, mode.band.low_mhz, mode.eirp.mw, mode.tolerance) == ("Link", 915, 100, None)


@pytest.mark.parametrize("key", ModeKeys.model_fields)
def test_every_key_of_a_mode_is_its_own_heading(key):
    assert key in KEYS
    assert read_heading(key).key == key


@pytest.mark.parametrize("as_columns", [True, False])
def test_the_keys_of_a_dish(tmp_path, as_columns):
    header, row, keys = HEADER, "Link,a,5800,20,0,35", f"defaults: {DISH}"
    if as_columns:
        header, row, keys = ",".join((header, *DISH)), ",".join((row, *DISH.values())), ""
    (mode,) = load(report(tmp_path, f"{header}\n{row}", keys)).device.modes
    assert (mode.dish.diameter_cm, mode.antenna, mode.modulation) == (120, "Dish", "QPSK")
    assert mode.radiated_limit


def test_readings_are_one_level(modes):
    header = "Radio,Frequency (kHz),Measured E-field (V/m),Measured H (A/m),Distance (cm),Source"
    (mode,) = modes(f"{header}\nCoil,127,12,0.31,15,Report 7")
    assert (mode["measured_e"], mode["measured_h"]) == ("12 V/m", "0.31 A/m")


def test_no_word_has_two_meanings():
    meanings = {}
    for language in vocabulary().keys() - {"counts", "technologies"}:
        for idea, words in vocabulary()[language].items():
            for word in words.split(","):
                meanings.setdefault(squashed(word), set()).add(idea)
    assert {word: ideas for word, ideas in meanings.items() if len(ideas) > 1} == {}


def test_a_report_of_one_radio_still_loads_when_a_second_table_is_found(tmp_path):
    table = f"{HEADER}\nLink,a,915,20,2,3\n\nBand,Uplink (MHz),EIRP (dBm)\nLTE B2,1850,27"
    loaded = load(report(tmp_path, table))
    assert loaded.device.groups == (("Link", "LTE"),)
    assert [warning.code for warning in loaded.input_warnings] == ["ungrouped-radio"]
