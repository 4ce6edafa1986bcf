"""Several columns that bear on the power: none may be dropped, and none count twice."""

import pytest


def table(headings, cells):
    return f"Radio;Freq (MHz);{headings}\nBLE;2402;{cells}"


TARGET, TOLERANCE, MAXIMUM = "Target power (dBm)", "Tolerance (dB)", "Max tune-up power (dBm)"


@pytest.mark.parametrize(
    ("headings", "cells", "power", "tolerance"),
    [
        (MAXIMUM, "9", "9 dBm", "0 dB"),
        (MAXIMUM, "8±1", "8±1 dBm", None),
        (f"{MAXIMUM};{TOLERANCE}", "9;0", "9 dBm", "0 dB"),
        (f"{TARGET};{TOLERANCE}", "8;1", "8 dBm", "1 dB"),
        (f"Tune-up power (dBm);{TOLERANCE}", "8;1", "8 dBm", "1 dB"),
        (f"{TARGET};{TOLERANCE};{MAXIMUM}", "8;1;9", "8 dBm", "1 dB"),
        (f"{MAXIMUM};{TOLERANCE};{TARGET}", "9;±1;8", "8 dBm", "±1 dB"),
        (f"{TARGET};{TOLERANCE};{MAXIMUM}", "8;1;9.05", "9.05 dBm", "0 dB"),
        (f"{TARGET};{MAXIMUM}", "8±1;9", "8±1 dBm", None),
        (f"{TARGET};{TOLERANCE};{MAXIMUM}", "8±1;1;9", "8±1 dBm", None),
        (f"{TARGET};{MAXIMUM}", "8;9", "9 dBm", "0 dB"),
        (f"{TARGET};{MAXIMUM}", "9;9", "9 dBm", "0 dB"),
        (f"Tune-up limit (dBm);{TOLERANCE}", "9;1", "9 dBm", "0 dB"),
        (f"Power incl. tolerance (dBm);{TOLERANCE}", "9;1", "9 dBm", "0 dB"),
        ("Conducted power (dBm);Tune-up power (dBm)", "8.4;9", "9 dBm", "0 dB"),
        ("Tune-up tolerance (dBm)", "8±1", "8±1 dBm", None),
        (f"Tune-up tolerance (dBm);{MAXIMUM}", "8±1;9", "8±1 dBm", None),
        ("Conducted power (dBm);Tune-up tolerance (dBm)", "8.4;8±1", "8±1 dBm", None),
        (f"Conducted power (dBm);Tune-up (dBm);{MAXIMUM}", "8.4;8±1;9", "8±1 dBm", None),
        ("Power (dBm);Power (mW)", "17;50.12", "17 dBm", None),
        ("Power (dBm);Power (mW)", "17;51", "51 mW", None),
        ("Power (dBm);Power (mW)", ";50", "50 mW", None),
    ],
)
def test_the_tolerance_counts_once(modes, headings, cells, power, tolerance):
    (mode,) = modes(table(headings, cells))
    assert (mode["conducted_power"], mode.get("tolerance")) == (power, tolerance)


@pytest.mark.parametrize(("plain", "measured"), [("16.4", "16.4 dBm"), ("17", None)])
def test_a_plain_power_beside_a_spread_is_measured_unless_it_restates_it(modes, plain, measured):
    (mode,) = modes(table("Conducted power (dBm);Tune-up (dBm)", f"{plain};17±1"))
    assert (mode["conducted_power"], mode.get("measured_power")) == ("17±1 dBm", measured)


@pytest.mark.parametrize(
    ("headings", "cells", "cause"),
    [
        ("Power (dBm);Gain (dBi);Reported SAR (W/kg)", "17;2;1", "a mode takes one level"),
        ("Power (dBm);Power (dBm)", "17;17", "columns: {D: ignore}"),
        ("EIRP (dBm);Chain gains (dBi)", "4;3,4", "a single figure"),
        ("Field strength (dBuV/m @ 3 m);Measuring distance (m)", "92;10", "contradicts"),
    ],
)
def test_columns_that_allow_no_reading_are_refused(refusal, headings, cells, cause):
    assert cause in refusal(table(headings, cells))


@pytest.mark.parametrize(
    ("headings", "cells", "power", "tolerance", "code"),
    [
        ("Power (dBm);Tune-up tolerance (dBm)", "17.4;16±1", "17.4 dBm", None, "levels-disagree"),
        (f"{TARGET};{TOLERANCE};{MAXIMUM}", "8;1;10", "10 dBm", "0 dB", "levels-disagree"),
        (f"{TARGET};{TOLERANCE};{MAXIMUM}", "8;1;8", "8 dBm", "1 dB", "levels-disagree"),
        (f"{TARGET};{MAXIMUM}", "10;9", "10 dBm", "0 dB", "levels-disagree"),
        ("Power (dBm);Power (mW)", "17;100", "100 mW", None, "table-result-differs"),
        ("Power (dBm);Power (mW)", "20;50", "20 dBm", None, "table-result-differs"),
        ("Measured power (dBm)", "17", "17 dBm", None, "levels-disagree"),
        (f"Power (dBm);Tune-up power (dBm);{TOLERANCE}", "16.4;16;1", "16 dBm", "1 dB", None),
        ("Power (dBm);Tune-up (dBm)", "1;2", "2 dBm", "0 dB", None),
        ("Average power (dBm);Peak power (dBm)", "17;20", "20 dBm", None, None),
    ],
)
def test_the_highest_power_counts(modes, headings, cells, power, tolerance, code):
    (mode,) = modes(table(headings, cells), warnings=[code] if code else [])
    assert (mode["conducted_power"], mode.get("tolerance")) == (power, tolerance)


@pytest.mark.parametrize(
    ("headings", "cells", "ours"),
    [
        ("Power (dBm);Gain (dBi);EIRP (dBm)", "17;2;22", "19.00 dBm"),
        (f"EIRP (dBm);{MAXIMUM};Gain (dBi)", "14.5;17;-2", "15.00 dBm"),
        ("Power (dBm);Gain (dBi);ERP (dBm)", "17;2;19", "16.85 dBm"),
        ("Power (dBm);Gain (dBi);Cable loss (dB);EIRP (dBm)", "17;2;1;19", "18.00 dBm"),
    ],
)
def test_a_radiated_level_that_may_be_the_true_one_holds(read, headings, cells, ours):
    (warning,) = read(table(headings, cells)).warnings
    assert (warning.code, warning.holds) == ("table-result-differs", True)
    assert ours in warning.message


@pytest.mark.parametrize(
    ("headings", "cells", "key", "text", "warnings"),
    [
        ("EIRP (dBm)", "19", "gain", "2 dBi", []),
        ("Gain (dBi);Gain (numeric)", "3;1.50", "gain", "3 dBi", ["table-result-differs"]),
        (
            "Ant 1 gain (dBi);Ant 2 gain (dBi)",
            "2;3",
            "chain_gains",
            ("2 dBi", "3 dBi"),
            ["chains-added"],
        ),
        (
            "Ant 1 gain (dBi);Ant 2 gain (dBi);Directional gain (dBi)",
            "2;3;5.5",
            "gain",
            "5.5 dBi",
            [],
        ),
    ],
)
def test_the_gain(modes, headings, cells, key, text, warnings):
    content = table(f"Power (dBm);{headings}", f"17;{cells}").replace("BLE", "Link")
    assert modes(content, warnings=warnings)[0][key] == text


def test_a_distance_that_fits_a_field_strength_is_that_of_its_measurement(modes):
    text = table("Field strength (dBuV/m @ 3 m);Distance (m)", "92;3")
    assert "distance" not in modes(text, warnings=["doubtful-distance"])[0]


@pytest.mark.parametrize(
    ("columns", "tolerance"),
    [({TOLERANCE: "ignore"}, "0 dB"), ({MAXIMUM: "conducted_power"}, "1 dB")],
)
def test_the_report_file_settles_whether_a_tolerance_is_included(modes, columns, tolerance):
    (mode,) = modes(table(f"{MAXIMUM};{TOLERANCE}", "9;1"), columns=columns)
    assert (mode["conducted_power"], mode["tolerance"]) == ("9 dBm", tolerance)


def test_a_tolerance_that_may_be_included_is_added_with_a_warning(modes):
    (mode,) = modes(table(f"{MAXIMUM};{TOLERANCE}", "9;1"), warnings=["tolerance-added"])
    assert (mode["conducted_power"], mode["tolerance"]) == ("9 dBm", "1 dB")


@pytest.mark.parametrize(
    ("headings", "cells", "kept"),
    [
        ("Power (dBm);EIRP (dBm);EIRP (mW);ERP (dBm)", "17;19;79.4;16.85", "conducted_power"),
        (f"EIRP (dBm);Power (dBm);{TOLERANCE}", "19;17;1", "conducted_power"),
        (f"EIRP (dBm);Power (dBm);{TOLERANCE}", "20;17;1", "conducted_power"),
        ("Power (dBm);EIRP (dBm);Max tune-up EIRP (dBm)", "17±1;19;20", "conducted_power"),
        ("Power (dBm);Duty (%);Cable loss (dB);EIRP (dBm)", "17;10;1;8", "conducted_power"),
        ("EIRP (dBm);Field strength (dBuV/m @ 3 m)", "-5.2;90", "field_strength"),
        ("ERP (dBm);EIRP (dBm)", "16.85;19", "eirp"),
    ],
)
def test_a_level_worked_out_from_another_is_checked_and_dropped(modes, headings, cells, kept):
    (mode,) = modes(table(f"Gain (dBi);{headings}", f"2;{cells}"))
    assert mode.keys() & {"conducted_power", "field_strength", "eirp", "erp"} == {kept}


def test_a_lower_eirp_gives_way_with_a_warning(modes):
    text = table("Power (dBm);Gain (dBi);EIRP (dBm)", "17;2;15")
    (mode,) = modes(text, warnings=["table-result-differs"])
    assert (mode["conducted_power"], mode.get("eirp")) == ("17 dBm", None)


def test_each_row_may_use_its_own_level(modes):
    first, second = modes(table("Power (dBm);EIRP (dBm)", "4;-\nNFC;13.56;N/A;-20"))
    assert (first["conducted_power"], second["eirp"]) == ("4 dBm", "-20 dBm")
    assert "eirp" not in first
    assert "conducted_power" not in second


def test_the_measuring_distance_may_have_a_column(modes):
    (mode,) = modes(table("Field strength (dBuV/m);Measurement distance (m)", "92;3"))
    assert mode["field_strength"] == "92 dBuV/m @ 3 m"
    assert "distance" not in mode


def test_a_cell_keeps_its_own_unit_with_a_warning(modes):
    (mode,) = modes(table("Power (dBm)", "50 mW"), warnings=["other-unit"])
    assert mode["conducted_power"] == "50 mW"


def test_duty_cycles_that_look_like_fractions_are_taken_for_them(modes):
    (mode,) = modes(table("EIRP (dBm);Duty (%)", "4;0.25"), warnings=["duty-cycle-fraction"])
    assert mode["duty_cycle"] == "25 %"
