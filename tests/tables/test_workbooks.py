import datetime
import io
from pathlib import Path

import openpyxl
import pytest

from reportgen.tables import limits
from reportgen.tables.starter import starter_workbook

FIXTURES = Path(__file__).parents[1] / "fixtures" / "tables"
FORMATS = ["xlsx", "xls", "ods"]
HEADER = ["Radio", "Frequency (MHz)", "Power (dBm)", "Gain (dBi)", "Duty cycle (%)"]
ROWS = [HEADER, ["Wi-Fi", 2412, 17, 2, 100]]


def saved_by_libreoffice(extension):
    return (FIXTURES / f"power.{extension}").read_bytes()


@pytest.mark.parametrize("extension", FORMATS)
def test_a_lab_workbook_reads_the_same_in_every_format(modes, extension):
    """Titles, a merged header, merged values, formulas, formats, a comment and a hidden row."""
    rows = modes(saved_by_libreoffice(extension), sheet=("radios",), warnings=["hidden-cells"])
    keys = ("radio", "mode", "conducted_power", "tolerance", "gain", "duty_cycle", "frequency")
    assert [[row[key] for key in keys] for row in rows] == [
        ["Wi-Fi", "802.11b", "17 dBm", "1 dB", "2 dBi", "100 %", "2412 MHz - 2462 MHz"],
        ["Wi-Fi", "802.11g", "15.5 dBm", "1 dB", "2 dBi", "98.5 %", "2412 MHz - 2462 MHz"],
        ["Wi-Fi", "802.11a", "14 dBm", "1 dB", "4.25 dBi", "25 %", "5180 MHz - 5825 MHz"],
        ["Z-Wave", None, "-1 dBm", "0.5 dB", "0.23 dBi", "7 %", "908.4 MHz"],
    ]


@pytest.mark.parametrize("extension", FORMATS)
def test_faulty_cells_are_named_in_every_format(read, extension):
    problems = read(saved_by_libreoffice(extension), sheet=("Faults",)).doubts
    assert [problem.location.cell for problem in problems] == [
        "Faults!C2",
        "Faults!D2",
        "Faults!B3",
        "Faults!C4",
    ]
    for problem, cause in zip(problems, ["#DIV/0!", "date", "scaled", "contradicts"], strict=True):
        assert cause in problem.message


@pytest.mark.parametrize("extension", FORMATS)
def test_a_truncated_workbook_is_refused(refusal, extension):
    assert "damaged" in refusal(saved_by_libreoffice(extension)[:2000])


def test_a_misspelt_sheet(refusal, workbook):
    assert 'Did you mean "WLAN"?' in refusal(workbook(ROWS), sheet=("WLN",))


def test_text_has_no_sheets(refusal):
    assert "has no sheets" in refusal("Radio,Freq (MHz)", sheet=("WLAN",))


def test_another_kind_of_file(refusal):
    assert "Save the table as" in refusal(b"%PDF-1.7", name="power.pdf")


@pytest.mark.parametrize(
    ("cells", "warnings"), [(["Cover page"], []), (["BLE", 2402, 4], ["unread-row"])]
)
def test_the_only_table_is_found(modes, workbook, cells, warnings):
    content = workbook(ROWS, lambda book, _: book.add_worksheet().write_row("A1", cells))
    assert len(modes(content, warnings=warnings)) == 1


def test_a_formula_without_a_result_is_refused(refusal):
    book, content = openpyxl.Workbook(), io.BytesIO()
    book.active.append(HEADER)
    book.active.append(["Wi-Fi", 2412, 17, 2, "=50*2"])
    book.save(content)
    assert "Sheet!E2" in refusal(content.getvalue())
    assert "no stored result" in refusal(content.getvalue())


def test_a_placeholder_zero_is_not_a_result(refusal, workbook):
    assert "no stored result" in refusal(workbook([HEADER, ["Wi-Fi", 2412, "=16+1", 2]]))


@pytest.mark.parametrize(
    ("number", "number_format", "text"),
    [(0.07, "0%", "7 %"), (25, '0"%"', "25 %"), (25, r"0\%", "25 %"), (25, "[Red]0.0_)", "25 %")],
)
def test_a_percent_sign_scales_only_as_a_format(modes, workbook, number, number_format, text):
    def edit(book, sheet):
        sheet.write("E2", number, book.add_format({"num_format": number_format}))

    assert modes(workbook(ROWS, edit))[0]["duty_cycle"] == text


def test_a_mode_that_became_a_date_is_refused(refusal, workbook):
    def edit(book, sheet):
        sheet.write("F1", "Mode")
        sheet.write("F2", datetime.date(2026, 3, 4), book.add_format({"num_format": 14}))

    assert "WLAN!F2" in refusal(workbook(ROWS, edit))


def test_a_stored_number_is_not_rounded_to_its_format(modes, workbook):
    def edit(book, sheet):
        sheet.write("C2", 17.449, book.add_format({"num_format": "#,##0"}))

    assert modes(workbook(ROWS, edit))[0]["conducted_power"] == "17.449 dBm"


def test_a_hidden_column_is_read_with_a_warning(modes, workbook):
    content = workbook(ROWS, lambda _, sheet: sheet.set_column("D:D", None, None, {"hidden": 1}))
    assert modes(content, warnings=["hidden-cells"])[0]["gain"] == "2 dBi"


def test_a_section_names_the_radio_of_rows_that_have_none(modes, workbook):
    rows = [*ROWS, [], [None, 5180, 15, 4]]
    content = workbook(rows, lambda _, sheet: sheet.merge_range("A3:E3", "Upper band"))
    assert [row["radio"] for row in modes(content)] == ["Wi-Fi", "Upper band"]


def test_the_number_of_modes(refusal, monkeypatch):
    monkeypatch.setattr(limits, "MAX_MODES", 2)
    assert "limit of 2 modes" in refusal("Radio,Freq (MHz),EIRP (dBm)" + "\nBLE,2402,4" * 3)


def test_a_long_sheet_is_refused_only_if_it_is_the_table(modes, refusal, workbook, monkeypatch):
    monkeypatch.setattr(limits, "MAX_FILLED_ROWS", 400)
    assert "filled rows" in refusal(workbook([HEADER, *[ROWS[1]] * 400]))
    content = workbook(ROWS, lambda book, _: book.add_worksheet().write_column(0, 0, [1] * 401))
    assert len(modes(content)) == 1


def test_the_starter_workbook_loads_quietly(modes):
    assert [row["mode"] for row in modes(starter_workbook())] == ["802.11b", "802.11a"]


def test_the_starter_workbook_holds_no_clock():
    book = openpyxl.load_workbook(io.BytesIO(starter_workbook()))
    assert book.properties.modified.year == 2000
    assert starter_workbook() == starter_workbook()
