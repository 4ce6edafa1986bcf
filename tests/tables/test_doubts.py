"""The worse reading is taken and said, or the report is held; and each mend works."""

import pytest

from reportgen.tables.reading import Role
from tests.support.table_cases import Taken
from tests.support.table_files import Styled

HEADER = "Radio|Frequency (MHz)|Power (dBm)|Gain (dBi)"
WIFI = "Wi-Fi|2412|18|2"


def with_column(headings, cells):
    return f"{HEADER}|{headings}\n{WIFI}|{cells}"


def holds(taken):
    return [warning.code for warning in taken.warnings if warning.holds]


def mended(text, when):
    (mend,) = (m for d in Taken(text).reading.doubts for m in d.mends if when in m.when)
    return Taken(text, columns=mend.columns, defaults=mend.defaults, sheet=mend.sheet)


# 20 dBm at 20 cm is 100 mW / (4 pi 400 cm²) = 0.0199 mW/cm², or 8.66 V/m.
@pytest.mark.parametrize(
    ("headings", "cells"),
    [
        ("EIRP (dBm)|EIRP (mW)|ERP (W)", "20|100|0.061"),
        ("Power density (mW/cm2)|Limit (mW/cm2)|Ratio", "0.02|1|0.0199"),
        ("S (W/m²)|Limit (W/m²)|Ratio (%)", "0.199|5.37|3.7"),
        ("E-field (V/m)|Limit (V/m)", "8.66|61"),
        ("Power density at 30 cm (mW/cm2)", "0.0088"),
        ("Result", "1.99E-02"),
    ],
)
def test_results_that_follow_confirm_the_reading(headings, cells):
    taken = Taken(with_column(headings, cells))
    assert (taken.codes, taken.eirps_dbm) == ([], [20])
    assert taken.reading.marks["Sheet1", 2, 5].role is Role.RESULT


@pytest.mark.parametrize(
    ("headings", "cells", "ours", "is_held"),
    [
        ("EIRP (dBm)", "23", "20.00 dBm", True),
        ("EIRP (mW)", "50", "100 mW", False),
        ("Power density (mW/cm2)", "0.199", "0.01989 mW/cm2", True),
        ("Power density (mW/cm2)", "0.002", "0.01989 mW/cm2", False),
        ("Limit (mW/cm2)|Ratio", "1|0.04", "0.01989", True),
        ("Ratio", "0.9", "at most 0.199", True),
        ("Power (mW)", "31.6", "18 dBm", False),
    ],
)
def test_a_result_that_differs_is_shown_beside_ours(headings, cells, ours, is_held):
    taken = Taken(with_column(headings, cells))
    (warning,) = taken.warnings
    assert (warning.code, warning.holds, taken.eirps_dbm) == ("table-result-differs", is_held, [20])
    assert cells.split("|")[-1] in warning.message
    assert ours in warning.message


@pytest.mark.parametrize(
    ("headings", "cells", "result", "worse_dbm", "milder_dbm", "code"),
    [
        ("Max tune-up power (dBm)|Tolerance (dB)", "18|1", "0.0199", 21, 20, "tolerance-added"),
        ("Power (dBm)|Duty (%)", "18|0.5", "0.0000995", 16.99, -3.01, "duty-cycle-fraction"),
        ("Average power (dBm)|Duty (%)", "18|50", "0.00995", 20, 16.99, "unused-figure"),
        ("Power (dBm)|Chains", "18|2", "0.0199", 26.02, 20, "chains-added"),
    ],
)
def test_the_worse_reading_counts_unless_a_result_bears_out_the_milder(
    headings, cells, result, worse_dbm, milder_dbm, code
):
    text = f"Radio|Frequency (MHz)|Gain (dBi)|{headings}{{}}\nLink|2412|2|{cells}{{}}"
    alone, witnessed = Taken(text.format("", "")), Taken(text.format("|S (mW/cm2)", f"|{result}"))
    assert (alone.eirps_dbm, set(alone.codes)) == ([worse_dbm], {code})
    assert (witnessed.eirps_dbm, witnessed.codes) == ([milder_dbm], [])


@pytest.mark.parametrize(
    ("text", "when", "dbm"),
    [
        (with_column("Zuschlag (dB)", "1"), "adds nothing", 20),
        (with_column("Power (dBm)", "21"), "higher", 23),
        (with_column("Ntx", "2"), "their total", 20),
        ("Radio|Frequency (MHz)|Power|Gain (dBi)\nLink|2412|100|2", "in mW", 22),
        ("Radio|Frequency (MHz)|Power (dBm)|Gain\nLink|2412|18|2", "in dBd", 22.15),
        (f"{HEADER}\n{WIFI}\nNote: a pigtail has a loss of 1 dB", "applies", 19),
    ],
)
def test_a_mend_leaves_no_doubt(text, when, dbm):
    taken = mended(text, when)
    assert (taken.problems, taken.codes, taken.eirps_dbm) == ([], [], [dbm])


def test_a_hold_without_a_mend_says_how_to_acknowledge_it():
    (warning,) = Taken(f"{HEADER}\n{WIFI}\nAlso sold with an 8 dBi antenna").warnings
    assert (warning.holds, warning.location.cell) == (True, "Sheet1!A3")
    assert "acknowledge: [{code: unread-figure" in warning.message


@pytest.mark.parametrize(
    ("note", "distance_cm", "is_held"),
    [
        ("Separation distance: 30 cm", 30, False),
        ("Separation distance: 10 cm", 20, True),
        ("The calculated safe distance is 2.8 cm.", 20, False),
        ("The separation between the antennas is 5 cm.", 20, False),
    ],
)
def test_a_distance_in_a_note(note, distance_cm, is_held):
    taken = Taken(f"{HEADER}\n{WIFI}\n{note}")
    assert (taken.modes[0].distance_cm, taken.is_stopped) == (distance_cm, is_held)


def test_a_comment_may_withdraw_a_duty_cycle():
    assert holds(Taken(with_column("Duty (%)", "10{100 % when streaming}"))) == ["unread-figure"]


@pytest.mark.parametrize("kind", ["xlsx", "xls", "ods", "docx", "html"])
def test_marks_and_struck_figures(kind):
    row = ["Wi-Fi", 2412, Styled(18, old="14"), 2, Styled(20, mark="1")]
    struck = [Styled(cell, is_struck=True) for cell in ("LTE", 1850, 24, 3, 20)]
    taken = Taken({"WLAN": [[*HEADER.split("|"), "Distance (cm)"], row, struck]}, kind)
    assert (taken.eirps_dbm, taken.modes[0].distance_cm) == ([20, 27], 20)
    assert holds(taken) == ["struck-out"]


def two_sheets(second):
    return f"# WLAN\n{HEADER}\n{WIFI}\n# Other\n{second}"


@pytest.mark.parametrize(
    ("row", "is_held"),
    [("Wi-Fi|2412|15|2", False), ("Wi-Fi|2412|21|2", True), ("LTE|700|9|0", True)],
)
def test_a_hidden_sheet_is_not_read_but_may_not_hold_more(row, is_held):
    taken = Taken(two_sheets(f"{HEADER}\n{row}"), hidden=["Other"])
    assert (taken.eirps_dbm, taken.codes, taken.is_stopped) == ([20], ["unread-sheet"], is_held)


@pytest.mark.parametrize(
    ("sheet", "dbm"), [((), [20, 27]), (("other",), [27]), (("WLAN", "Other"), [20, 27])]
)
def test_sheets_are_chosen_by_name(sheet, dbm):
    taken = Taken(two_sheets(f"{HEADER}\nLTE|1850|24|3"), sheet=sheet)
    assert (taken.eirps_dbm, taken.codes) == (dbm, [])


@pytest.mark.parametrize("row", ["B2|1850|high|3", "B2|1850|24|"])
def test_a_faulty_further_table_holds_a_report_that_loaded_without_it(row):
    taken = Taken(two_sheets(f"Band|Uplink (MHz)|Pout (dBm)|Gain (dBi)\n{row}\nB5|824|24|1"))
    assert (taken.problems, taken.eirps_dbm, holds(taken)) == ([], [20], ["unread-sheet"])


@pytest.mark.parametrize(
    ("text", "radios"),
    [
        ("# LTE\nMode|{}\nB2|1850|20\nB5|824|20", ["LTE", "LTE"]),
        ("Table 2: Zigbee\nChannel|{}\n11|2405|9\n26|2480|9", ["Zigbee", "Zigbee"]),
        ("Mode|{}\n11b|2412|9\n11g|2412|9\n11a|5180|9", [*["Wi-Fi 2.4 GHz"] * 2, "Wi-Fi 5 GHz"]),
        ("# WLAN\nMode|{}\n11b|2412|9\nBLE|2402|9\nRemote|433|9", ["WLAN", "BLE", "Remote"]),
        ("Mode|{}\nWLAN module 1|2412|9\nWLAN module 2|2412|9", ["WLAN module 1", "WLAN module 2"]),
        ("{}\n868|9\n2402|9\n2480|9", ["868 MHz", "2402-2480 MHz", "2402-2480 MHz"]),
    ],
)
def test_radios_without_a_column(text, radios):
    taken = Taken(text.format("Frequency (MHz)|EIRP (dBm)"))
    assert [mode.radio for mode in taken.modes] == radios
