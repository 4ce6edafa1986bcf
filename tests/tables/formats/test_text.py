"""Delimited and aligned text, and what is raised in any text."""

import pytest

from reportgen.tables.formats.cells import text_cell
from reportgen.tables.grid import Run, Style


@pytest.mark.parametrize(
    ("before", "raised", "after", "text"),
    [
        ("20 cm", "2", "", "20 cm"),
        ("17", "1)", "±1", "17±1"),
        ("17", "a", "19", "17 19"),
        ("S (mW/cm", "2", ")", "S (mW/cm²)"),
        ("W m", "-2", "", "W m⁻²"),
        ("1.5 × 10", "−3", " W", "1.5E-3 W"),
        ("Gain", "#2\n", "(dBi)", "Gain (dBi)"),
        ("10", "3", "", "10"),
        ("Bluetooth", "®", " LE", "Bluetooth® LE"),
        ("", "1", "", "1"),
    ],
)
def test_an_exponent_is_told_from_a_mark(before, raised, after, text):
    assert text_cell([Run(before), Run(raised, Style.RAISED), Run(after)]).text == text


def test_a_typed_superscript_stays_in_a_name():
    cell = text_cell([Run("I²C link")])
    assert cell.name == "I²C link"


@pytest.mark.parametrize(
    "text",
    [
        "Radio;Power;Gain\nBLE;4,5;2",
        "sep=;\nRadio;Power;Gain\nBLE;4,5;2",
        'Radio,  Power,  Gain\nBLE,  "4,5",  2',
        "Radio | Power | Gain\n---|---|---\nBLE | 4,5 | 2",
        "Radio   Power   Gain\n-----   -----   ----\nBLE       4,5      2",
        "Radio  Power  Gain\n\n   BLE     4,5        2",
    ],
)
def test_the_columns_are_found(texts, text):
    assert texts(text) == [["Radio", "Power", "Gain"], ["BLE", "4,5", "2"]]


def test_aligned_text_with_a_title_blanks_and_a_full_column(texts):
    text = """\
Output power of the hub
Radio      Mode     Power (dBm)  Gain
Wi-Fi      802.11b           17     2
           802.11g           15
Bluetooth5 LE                 4     1
"""
    assert texts(text) == [
        ["Output power of the hub"],
        ["Radio", "Mode", "Power (dBm)", "Gain"],
        ["Wi-Fi", "802.11b", "17", "2"],
        [None, "802.11g", "15"],
        ["Bluetooth5", "LE", "4", "1"],
    ]


def test_several_tabs_are_one_only_where_they_line_the_columns_up(texts):
    assert texts("Transmitter\tPower\nBLE\t\t4")[1] == ["BLE", "4"]
    assert texts("Radio\tMode\tPower\nBLE\t\t4\t2")[1] == ["BLE", None, "4", "2"]


def test_a_pasted_cell_of_two_lines(texts):
    text = 'Radio\tMode\tGain\tPower\tLimit\nBLE\tLE\t"1.8\n(2.6 dBi)"\t4\t1'
    assert texts(text)[1] == ["BLE", "LE", "1.8\n(2.6 dBi)", "4", "1"]


def test_a_short_row_that_is_not_lined_up_is_not_guessed_at(cells):
    rows = cells("Radio  Frequency  Power  Gain\nWi-Fi  2412  17  2\nBLE  2402  4")
    assert not any(cell.fault for cell in rows[1])
    assert "not in line" in rows[2][2].fault


def test_a_quotation_mark_that_swallows_rows(refusal):
    assert "not closed" in refusal('Radio,Power,Gain\n"BLE,4,2\nWi-Fi,17,2\n')


def test_an_exported_error_is_a_fault(cells):
    assert "#REF!" in cells("BLE,#REF!,2")[0][1].fault
