import io
import struct
import zipfile
from pathlib import Path

import pytest

from reportgen.inputs.tables import limits

HEADER = ["Radio", "Frequency (MHz)", "EIRP (dBm)"]
ROWS = [HEADER, ["BLE", 2402, 4]]
XLS = Path(__file__).parents[2] / "fixtures" / "tables" / "power.xls"


def zipped(name, part):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr(name, part)
    return content.getvalue()


def ods(*rows, prologue=""):
    table = f'<table:table table:name="WLAN">{"".join(rows)}</table:table>'
    return zipped("content.xml", f"{prologue}<office:document>{table}</office:document>")


def ods_row(cells, rows=1, columns=1):
    cell = '<table:table-cell table:number-columns-repeated="{}"><text:p>{}</text:p>'
    inner = "".join(f"{cell.format(columns, text)}</table:table-cell>" for text in cells)
    return f'<table:table-row table:number-rows-repeated="{rows}">{inner}</table:table-row>'


def test_a_workbook_that_unpacks_too_large(refusal):
    assert "50 MB" in refusal(zipped("content.xml", bytes(50 * 2**20 + 1)))


def test_a_workbook_of_countless_empty_tags(refusal):
    assert "2,000,000 XML tags" in refusal(zipped("content.xml", "<a>" * 2_000_001))


def test_a_part_that_is_larger_than_it_claims(refusal):
    content = zipped("content.xml", bytes(1_000_000))
    assert "damaged" in refusal(content.replace(struct.pack("<I", 1_000_000), b"\x10\0\0\0"))


def test_entities_are_not_expanded(refusal):
    content = ods(ods_row(["&a;"]), prologue='<!DOCTYPE x [<!ENTITY a "aaaa">]>')
    assert "damaged" in refusal(content)


@pytest.mark.parametrize("cell", ["XFD1048576", "A65537", "IW1", "IV60000"])
def test_a_far_cell_is_named(refusal, workbook, cell):
    problem = refusal(workbook(ROWS, lambda _, sheet: sheet.write(cell, "x")))
    assert problem.startswith(f"power.xlsx:WLAN!{cell}: ")
    assert "beyond the limit" in problem


def test_a_far_cell_that_is_only_formatted_is_harmless(modes, workbook):
    def edit(book, sheet):
        sheet.write_blank("XFD1048576", None, book.add_format({"bold": True}))

    assert len(modes(workbook(ROWS, edit))) == 1


def test_empty_repeats_are_free_and_filled_ones_are_rows(modes):
    empty = ods_row([""], rows=1_000_000, columns=16_384)
    assert len(modes(ods(ods_row(HEADER), ods_row(ROWS[1], rows=3), empty))) == 3


def test_filled_repeats_are_counted_before_they_are_made(refusal):
    assert "300,000 filled cells" in refusal(ods(ods_row(["1"], rows=1_000_000, columns=16_384)))


def test_cells_are_counted_in_every_format(refusal, workbook, monkeypatch):
    monkeypatch.setattr(limits, "MAX_CELLS", 5)
    for content in (workbook(ROWS), XLS.read_bytes(), ods(*map(ods_row, ROWS)), "a,b,c\n1,2,3"):
        assert "filled cells" in refusal(content)


def test_the_number_of_modes(modes, refusal):
    text = ",".join(HEADER) + "\nBLE,2402,4" * 10_000
    assert len(modes(text)) == 10_000
    assert "10,000 modes" in refusal(text + "\nBLE,2402,4")


def test_rows_are_counted_before_they_are_read(refusal, workbook, monkeypatch):
    monkeypatch.setattr(limits, "MAX_FILLED_ROWS", 1)
    for content in (workbook(ROWS), ods(*map(ods_row, ROWS)), "a,b,c\n1,2,3"):
        assert "filled rows" in refusal(content)
    assert "filled rows" in refusal(XLS.read_bytes(), sheet="Radios")


def test_the_top_of_a_long_sheet_is_never_taken_for_the_table(refusal, workbook, monkeypatch):
    monkeypatch.setattr(limits, "MAX_FILLED_ROWS", 400)
    assert "filled rows" in refusal(workbook([HEADER, *[ROWS[1]] * 400]))


def test_a_long_sheet_that_is_not_read_is_harmless(modes, workbook, monkeypatch):
    monkeypatch.setattr(limits, "MAX_FILLED_ROWS", 400)
    content = workbook(ROWS, lambda book, _: book.add_worksheet().write_column(0, 0, [1] * 401))
    assert len(modes(content)) == 1


def test_empty_lines_are_free_at_the_end_alone(modes, refusal):
    text = ",".join(HEADER) + "\nBLE,2402,4" + "\r\n,," * 400_000
    assert len(modes(text)) == 1
    assert "beyond the limit" in refusal(text + "x")
