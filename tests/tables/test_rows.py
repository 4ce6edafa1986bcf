import pytest

HEADER = "Radio,Mode,Frequency (MHz),Power (dBm),Gain (dBi)"
WIFI, BLE = "Wi-Fi,802.11b,2412,17,2", "BLE,1M,2402,4,0"


def lines(*rows):
    return "\n".join((HEADER, *rows))


def radios(rows):
    return [row["radio"] for row in rows]


def test_a_blank_radio_continues_and_the_gain_of_another_band_does_not(modes):
    _, second = modes(lines(WIFI, "", ",802.11a,5180,15,"))
    assert second["radio"] == "Wi-Fi"
    assert "gain" not in second


def test_a_radio_may_head_its_modes(modes):
    assert radios(modes(lines(WIFI, "BLE", ",1M,2402,4,0", "〃,2M,2402,4,0"))) == [
        "Wi-Fi",
        "BLE",
        "BLE",
    ]


def test_locations_name_the_cell(read):
    _, row = read(lines(WIFI, ",802.11a,5180,15,4")).rows
    assert (row.location.line, str(row.key_locations["gain"])) == (3, "power.csv:E3")
    assert row.key_locations["radio"].cell == "A2"


@pytest.mark.parametrize(
    "note",
    [
        "Note: declared by the client",
        "Notes",
        "Date,2026-03-10",
        "* worst case",
        "1. See the data sheet",
        "1,All of these figures were declared by the client",
        "Prepared by:,Example Evaluator,2026-03-10",
        "All of these figures were declared by the client",
        ",,,,",
        HEADER,
    ],
)
def test_notes_and_repeated_headers_are_passed_over(modes, note):
    assert radios(modes(lines(WIFI, note, BLE, note))) == ["Wi-Fi", "BLE"]


def test_a_radio_without_figures_further_below_is_queried(modes):
    assert len(modes(lines(WIFI, "", "NFC"), warnings=["unread-row"])) == 1


@pytest.mark.parametrize(
    "row", ["Note: new module,LE,2402,4,0", "# BLE,,2402,,", "Radio,Mode,2402,4,0", ",,,4,"]
)
def test_a_row_with_figures_is_never_a_note(read, row):
    assert len(read(lines(WIFI, row)).rows) == 2


@pytest.mark.parametrize(
    "text",
    [
        lines(WIFI, "", ",,,,,,BLE,2402,4"),
        f"{BLE}\n{lines(WIFI)}",
        f"NFC,13.56,,-20\n\n{lines(WIFI)}",
    ],
)
def test_figures_outside_the_table_hold(read, text):
    assert [(w.code, w.holds) for w in read(text).warnings] == [("unread-row", True)]


def test_a_second_table_has_its_own_units(modes):
    rows = modes(lines(WIFI, "", HEADER.replace("dBm", "mW"), BLE))
    assert [row["conducted_power"] for row in rows] == ["17 dBm", "4 mW"]


@pytest.mark.parametrize(
    ("text", "cell", "cause"),
    [
        (lines(WIFI, "BLE"), "A3", "no figures"),
        (lines(WIFI, "", "BLE,1M,TBD,TBD,TBD"), "A4", "no figures"),
        (lines(WIFI, "BLE,,to be supplied by the client later"), "A3", "no figures"),
        (lines(WIFI, "", "BLE;1M;2402;4;0"), "A4", "no figures"),
        (lines(WIFI, "Radio 2: BLE,1M,TBD,TBD,TBD"), "A3", "no figures"),
        (lines(",1M,2402,4,0"), "A2", "no radio"),
        (lines(WIFI, "Note: Bluetooth follows", ",1M,2402,4,0"), "A4", "no radio"),
        (lines('Wi-Fi,"802.11b,2412,17,2', BLE), "B2", "quotation mark"),
        (lines(WIFI, '",g,2412,15,2', '",n,2412,14,2'), "A3", "quotation mark"),
        (f"{HEADER},Source\n{WIFI},\nBLE,1M,2402,4,5,0,", "G3", "split a figure"),
    ],
)
def test_a_row_in_doubt_is_refused(refusal, text, cell, cause):
    problem = refusal(text)
    assert problem.startswith(f"power.csv:{cell}: ")
    assert cause in problem


TUNED = f"{HEADER},Tolerance (dB)\n{WIFI},1\n"


@pytest.mark.parametrize(
    "rows", [",g,2412,15,2,", ",a,5180,15,2,1\nWi-Fi,n,2412,15,2,\n,g,2412,15,2,"]
)
def test_a_blank_tolerance_is_the_one_above(modes, rows):
    assert modes(TUNED + rows, warnings=["blank-cell"])[-1]["tolerance"] == "1 dB"


@pytest.mark.parametrize("row", [",g,2412,15±1,2,", ",g,2412,15,2,-", f"{BLE},"])
def test_a_row_that_needs_no_tolerance_from_above(modes, row):
    assert "tolerance" not in modes(TUNED + row)[-1]


def test_a_delimiter_may_end_every_row(modes):
    assert modes(lines(f"{WIFI},", f"{BLE},")) == modes(lines(WIFI, BLE))


def test_row_numbers_need_no_heading(modes):
    text = f",{HEADER}\n0,{WIFI}\n1,{BLE}"
    assert modes(text) == modes(lines(WIFI, BLE))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252", "gbk", "cp932", "cp949"])
@pytest.mark.parametrize("delimiter", [",", ";", "\t", "|"])
def test_any_encoding_and_delimiter(modes, encoding, delimiter):
    text = lines(WIFI, "BLE,1M,2402,4±1,0")
    saved = text.replace(",", delimiter).replace("\n", "\r\n").encode(encoding)
    assert modes(saved, name="POWER.CSV") == modes(text)


@pytest.mark.parametrize(
    ("unit", "frequency", "power", "meant"),
    [
        ("GHz", "2,412", "17", "2.412 GHz"),
        ("MHz", "2,412", "17.5", "2412 MHz"),
        ("MHz", "13.560", "17.5", "13.560 MHz"),
        ("MHz", "433,920", "17", "433.920 MHz"),
        ("MHz", "2.412,5", "17", "2.412,5 MHz"),
        ("kHz", "134,200", "17,5", "134.200 kHz"),
    ],
)
def test_other_figures_tell_decimals_from_thousands(modes, unit, frequency, power, meant):
    (mode,) = modes(f"Radio;Freq ({unit});EIRP (dBm)\nTag;{frequency};{power}")
    assert mode["frequency"] == meant


@pytest.mark.parametrize("cells", ["2,412;17", "2.412;17", "2.412;17,5", "2,412;17,5"])
def test_a_mark_that_stays_in_doubt_is_refused(refusal, cells):
    assert "thousands or decimals" in refusal(f"Radio;Freq (MHz);EIRP (dBm)\nWi-Fi;{cells}")


@pytest.mark.parametrize("code", ["#DIV/0!", "#N/A", "#NAME?", "#WERT!"])
def test_a_failed_formula_in_a_text_file_is_named(refusal, code):
    assert f"holds the error {code}" in refusal(f"Radio,Freq (MHz),EIRP (dBm)\nBLE,{code},4")
