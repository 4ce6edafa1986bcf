import pytest

START = "Radio;Frequency (MHz);EIRP (dBm)"


@pytest.mark.parametrize(
    ("heading", "cell", "key", "text"),
    [
        ("Antenna Gain [dBi]", "2", "gain", "2 dBi"),
        ("ANT. GAIN (DBI)", "2", "gain", "2 DBI"),
        ("antenna_gain_dbi", "2", "gain", "2 dbi"),
        ("PeakGaindBi", "2", "gain", "2 dBi"),
        ("Gain, dBd", "2", "gain", "2 dBd"),
        ("Gain in dBi*", "2", "gain", "2 dBi"),
        ('"Antenna\ngain\n（dBi）"', "2", "gain", "2 dBi"),
        ("Gain (numeric)", "1.58", "gain", "1.58 numeric"),
        ("Antenna Gain (d Bi)", "2", "gain", "2 dBi"),
        ("Gain (dBi)", "－１．５", "gain", "-1.5 dBi"),
        ("G [dBi]", "2", "gain", "2 dBi"),
        ("Directional gain (dBi)", "5", "gain", "5 dBi"),
        ("duty_cycle_pct", "25", "duty_cycle", "25 pct"),
        ("gain", "2dBi", "gain", "2dBi"),
        ("Tune-up tolerance (±dB)", "±1", "tolerance", "±1 dB"),
        ("Tune-up (dB)", "+1/-2", "tolerance", "+1/-2 dB"),
        ("Duty factor (%)", "25", "duty_cycle", "25 %"),
        ("Duty cycle (%)", "1/4", "duty_cycle", "1/4"),
        ("Cable loss / dB", "1", "cable_loss", "1 dB"),
        ("Separation distance (mm)", "≥5", "distance", "≥5 mm"),
        ("Distance (in)", "8", "distance", "8 in"),
        ("Measured conducted power (dBm)", "3", "measured_power", "3 dBm"),
        ("Chain gains (dBi)", "3 / 4,5", "chain_gains", ("3 dBi", "4,5 dBi")),
        ("chain_gains", "[3 dBi,4 dBi]", "chain_gains", ("3 dBi", "4 dBi")),
        ("Markets", "fcc, ised", "markets", ("fcc", "ised")),
        ("Declared by client", "gain", "declared_by_client", ("gain",)),
        ("Correlated", "no", "correlated", "no"),
    ],
)
def test_usual_names(modes, heading, cell, key, text):
    (mode,) = modes(f"{START};{heading}\nBLE;2402;4;{cell}")
    assert mode[key] == text


@pytest.mark.parametrize(
    ("heading", "cell", "key", "text"),
    [
        ("Max. output power (dBm)", "8 ± 1 dB", "conducted_power", "8 dBm ± 1 dB"),
        ("Target (dBm)", "8±1", "conducted_power", "8±1 dBm"),
        ("POWER (MW)", "5", "conducted_power", "5 mW"),
        ("Power (µW)", "1.25E-03", "conducted_power", "1.25E-03 uW"),
        ("Power (dBm EIRP)", "5", "eirp", "5 dBm"),
        ("E.R.P. (W)", "5", "erp", "5 W"),
        ("Field strength (dBµV/m @ 3 m)", "92.5", "field_strength", "92.5 dBuV/m @ 3 m"),
        ("Field strength (dBuV/m)", "92.5 @ 10 m", "field_strength", "92.5 dBuV/m @ 10 m"),
        ("Field strength at 3m", "92.5 dBuV/m", "field_strength", "92.5 dBuV/m @ 3m"),
        ("Reported SAR (W/kg)", "0.8", "reported_sar", "0.8 W/kg"),
        ("reported_power_density (mW/cm²)", "0.2", "reported_power_density", "0.2 mW/cm2"),
    ],
)
def test_usual_names_of_levels(modes, heading, cell, key, text):
    assert modes(f"Radio;Freq.;{heading}\nBLE;2402 MHz;{cell}") == [
        {"radio": "BLE", "mode": None, "frequency": "2402 MHz", key: text}
    ]


@pytest.mark.parametrize(
    "header",
    [
        "Radio,Frequency,Power\n,MHz,dBm",
        "Radio,Frequency,Power\n-,(MHz),[dBm]",
        "Radio,Frequency,Power\nUnit,MHz,dBm",
        "Power table\nClient:,Example Inc.\n\nRadio,Freq (MHz),Power (dBm)",
        "Radio,Power\n\nRadio,Freq (MHz),Power (dBm)",
        "sep=,\nRadio,Freq (MHz),Power (dBm)",
    ],
)
def test_header_layouts(modes, header):
    assert modes(f"{header}\nBLE,2402,4") == [
        {"radio": "BLE", "mode": None, "frequency": "2402 MHz", "conducted_power": "4 dBm"}
    ]


def test_a_heading_above_the_heading_is_part_of_it(modes):
    (mode,) = modes(",,EIRP\nRadio,Frequency (MHz),Power (dBm)\nBLE,2402,4")
    assert mode["eirp"] == "4 dBm"


@pytest.mark.parametrize(
    "header",
    [
        "Radio,Low freq. (MHz),High freq. (MHz),EIRP (dBm)",
        "Radio,Fmin [MHz],Fmax [MHz],EIRP (dBm)",
        "Radio,From (MHz),To (MHz),EIRP (dBm)",
        "Radio,Frequency (MHz),,EIRP (dBm)\n,Start,Stop,",
    ],
)
def test_a_range_in_two_columns(modes, header):
    assert modes(f"{header}\nBLE,2402,2480,4")[0]["frequency"] == "2402 MHz - 2480 MHz"


def test_half_a_range_is_refused(refusal):
    assert "one end of a range" in refusal("Radio,Fmin (MHz),Fmax (MHz),EIRP (dBm)\nBLE,2402,,4")


def test_band_and_channel_name_a_mode_that_has_no_column(modes):
    (mode,) = modes("Technology,Band,Channel,Freq (MHz),EIRP (dBm)\nLTE,B5,20525,836.5,23")
    assert (mode["radio"], mode["mode"]) == ("LTE", "B5 Channel 20525")


@pytest.mark.parametrize(
    "heading",
    [
        *("Remarks", "Bandwidth (MHz)", "Data rate", "No.", "RX frequency (MHz)", "Power setting"),
        *("Limit (W/m2)", "Threshold (mW)", "Power limit (dBm)", "Power (dBm/MHz)"),
    ],
)
def test_a_column_that_is_no_input_is_passed_over(modes, heading):
    assert modes(f"{START};{heading}\nBLE;2402;4;20") == modes(f"{START}\nBLE;2402;4")


@pytest.mark.parametrize(("heading", "cell"), [("Stufe", "hoch"), ("Lot", "4711")])
def test_a_harmless_unknown_column_is_named_in_a_warning(read, heading, cell):
    table = read(f"{START};{heading}\nBLE;2402;4;{cell}")
    (warning,) = table.warnings
    assert (warning.code, warning.holds, warning.location.cell) == ("unknown-column", False, "D1")
    assert heading in warning.message


@pytest.mark.parametrize("heading", ["Margin (dB)", "Zuschlag (dB)", "Scaling (%)", ""])
def test_an_unknown_column_in_a_telling_unit_is_refused(refusal, heading):
    problem = refusal(f"{START};{heading}\nBLE;2402;4;1")
    assert problem.startswith("power.csv:D1: ")
    assert "could change a result" in problem


@pytest.mark.parametrize("heading", ["Array factor", "Scaling factor", "Tolerence", "Dutty cycle"])
def test_any_other_unknown_column_that_could_matter_holds(read, heading):
    (warning,) = read(f"{START};{heading}\nBLE;2402;4;2").warnings
    assert (warning.code, warning.holds, warning.location.cell) == ("unknown-column", True, "D1")
    assert ('Did you mean "tolerance"?' in warning.message) == (heading == "Tolerence")


def test_columns_are_mapped_by_heading_or_letter(modes):
    text = "Funk;Frequenz (MHz);Leistung (dBm);Stufe (dB);\nBLE;2402;4;7;2 dBi"
    columns = {"funk": "Radio", "Frequenz": "frequency", "Leistung [dBm]": "eirp"}
    assert modes(text, columns=columns | {"Stufe": "ignore", "E": "gain"}) == [
        {"radio": "BLE", "mode": None, "frequency": "2402 MHz", "eirp": "4 dBm", "gain": "2 dBi"}
    ]


def test_several_columns_may_be_mapped_to_chains(modes):
    text = f"{START};Ant 1 (dBi);Ant 2 (dBi)\nWi-Fi;2412;4;3;5"
    (mode,) = modes(text, columns={"Ant 1": "chain_gains", "Ant 2": "chain_gains"})
    assert mode["chain_gains"] == ("3 dBi", "5 dBi")


@pytest.mark.parametrize(
    ("columns", "hint"), [({"Remark": "ignore"}, "Remarks"), ({"Remarks": "sorce"}, "source")]
)
def test_a_faulty_mapping_is_refused_in_the_report_file(refusal, columns, hint):
    problem = refusal(f"{START};Remarks\nBLE;2402;4;x", columns=columns)
    assert problem.startswith("hub.yaml:12: ")
    assert f'Did you mean "{hint}"?' in problem


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "no header row"),
        ("BLE,2402,4", "no header row"),
        (START, "no modes"),
        ("Radio,EIRP (dBm)\nBLE,4", "no frequency"),
        ("Radio,Freq (MHz),EIRP\nBLE,2402,4\nBLE,2480,5", "Put the unit in the heading"),
        ("Radio,Freq (MHz),Gain (dBi)\nBLE,2402,4", "no power"),
        ("Radio,Freq (MHz),Power (MW)\nBLE,2402,4", '"MW" is not a unit'),
    ],
)
def test_what_a_table_lacks_is_said_once(refusal, text, cause):
    assert cause in refusal(text)
