import struct
import tracemalloc

import pytest

from reportgen.tables import limits
from tests.support.table_files import KINDS, WORKBOOKS, write_table, zipped

ROWS = [["Radio", "Frequency (MHz)", "EIRP (dBm)"], ["BLE", 2402, 4]]


def ods(*rows, prologue=""):
    table = f'<table:table table:name="WLAN">{"".join(rows)}</table:table>'
    return zipped({"content.xml": f"{prologue}<office:document>{table}</office:document>"})


def ods_row(text, rows=1, columns=1):
    return (
        f'<table:table-row table:number-rows-repeated="{rows}">'
        f'<table:table-cell table:number-columns-repeated="{columns}"><text:p>{text}</text:p>'
        "</table:table-cell></table:table-row>"
    )


def test_a_file_that_unpacks_too_large(refusal):
    assert "50 MB" in refusal(zipped({"word/document.xml": bytes(50 * 2**20 + 1)}))


def test_countless_tags(refusal):
    tags = "<a>" * 2_000_001
    assert "2,000,000 XML tags" in refusal(zipped({"content.xml": tags}))
    assert "2,000,000 XML tags" in refusal(tags)


def test_tags_nested_without_end(refusal):
    assert "levels deep" in refusal("<table><tr><td>" * 100)


def test_a_part_that_is_larger_than_it_claims(refusal):
    content = zipped({"content.xml": bytes(1_000_000)})
    assert "damaged" in refusal(content.replace(struct.pack("<I", 1_000_000), b"\x10\0\0\0"))


def test_entities_are_not_expanded(refusal):
    prologue = '<!DOCTYPE x [<!ENTITY a "aaaa">]>'
    assert "damaged" in refusal(ods(ods_row("&a;"), prologue=prologue))
    assert "damaged" in refusal(f"{prologue}<Workbook>&a;</Workbook>")


@pytest.mark.parametrize("cell", ["XFD1048576", "A65537", "IW1", "IV60000"])
def test_a_far_cell_is_named(refusal, workbook, cell):
    problem = refusal(workbook(ROWS, lambda _, sheet: sheet.write(cell, "x")))
    assert problem.startswith(f"power.xls:WLAN!{cell}: ")
    assert "beyond the limit" in problem


def test_a_far_cell_that_is_only_formatted_is_harmless(texts, workbook):
    def edit(book, sheet):
        sheet.write_blank("XFD1048576", None, book.add_format({"bold": True}))

    assert len(texts(workbook(ROWS, edit))) == 2


def test_empty_repeats_are_free_and_filled_ones_are_rows(texts):
    assert texts(ods(ods_row("x", rows=3), ods_row("", 1_000_000, 16_384))) == [["x"]] * 3


def test_filled_repeats_are_counted_before_they_are_made(refusal):
    assert "300,000 filled cells" in refusal(ods(ods_row("1", 1_000_000, 16_384)))


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize(
    ("limit", "value", "named"),
    [("CELLS", 5, "filled cells"), ("FILLED_ROWS", 1, "filled rows"), ("CHARACTERS", 20, "charac")],
)
def test_the_limits_hold_in_every_format(refusal, monkeypatch, kind, limit, value, named):
    monkeypatch.setattr(limits, f"MAX_{limit}", value)
    assert named in refusal(write_table(kind, {"WLAN": ROWS}))


@pytest.mark.parametrize("kind", WORKBOOKS)
def test_a_long_sheet_among_others_is_cut_and_says_so(grids, monkeypatch, kind):
    monkeypatch.setattr(limits, "MAX_FILLED_ROWS", 400)
    log, table = grids(write_table(kind, {"Log": [[1]] * 401, "WLAN": ROWS}))
    assert str(log.excess).startswith("power.xls:Log: has more than 400 filled rows")
    assert (len(log.rows), len(table.rows), table.excess) == (300, 2, None)


def test_one_long_text_in_countless_cells_costs_little(grids, workbook):
    def edit(book, _):
        sheet = book.add_worksheet("Remarks")
        for row in range(100):
            sheet.write_row(row, 0, ["x " * 9_500] * 20)

    content = workbook(ROWS, edit)
    tracemalloc.start()
    table, remarks = grids(content)
    peak_bytes = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak_bytes < 5 * 2**20  # a copy for each cell would take 36 MB
    assert (len(table.rows), table.excess) == (2, None)
    assert "12,000,000 characters" in remarks.excess.message


def test_a_text_over_the_limit(cells):
    assert "20,000 characters" in cells(f"a,b,{'x' * 20_001}")[0][2].fault


def test_empty_lines_are_free_at_the_end_alone(texts, refusal):
    text = "BLE,2402,4" + "\r\n,," * 400_000
    assert len(texts(text)) == 1
    assert "beyond the limit" in refusal(text + "x")


def test_a_tag_without_end_is_told_from_a_long_picture(refusal, texts):
    assert "damaged" in refusal("<table>" + "<a " * 100_000)
    assert texts(f'<img src="data:image/png;base64,{"A" * 300_000}"><td>1<td>2') == [["1", "2"]]
