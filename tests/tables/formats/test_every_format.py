"""The same table gives the same cells, whatever kind of file holds it."""

from pathlib import Path

import pytest

from reportgen.tables.grid import Style
from tests.support.table_files import KINDS, STYLED, WORKBOOKS, Styled, write_table

FIXTURES = Path(__file__).parents[2] / "fixtures" / "tables"
HEADER = ["Radio", "Mode", "频率 (MHz)", "Power (dBm)"]


def table(kind, *rows):
    return write_table(kind, {"WLAN": [HEADER, *rows]})


@pytest.mark.parametrize("kind", KINDS)
def test_values_and_blanks_keep_their_columns(texts, kind):
    content = table(kind, ["Wi-Fi", "<b> & g", 2412, 17.25], ["BLE", None, "2402, 2480", -1])
    assert texts(content) == [
        HEADER,
        ["Wi-Fi", "<b> & g", "2412", "17.25"],
        ["BLE", None, "2402, 2480", "-1"],
    ]


@pytest.mark.parametrize("kind", KINDS)
def test_a_footnote_mark_is_no_digit(cells, kind):
    cell = cells(table(kind, ["BLE", "LE", 2402, Styled(20, mark="1")]))[1][3]
    assert cell.text == "20"
    assert cell.written(Style.RAISED) in (("1",), ("¹",))


@pytest.mark.parametrize("kind", STYLED)
def test_what_is_struck_out_is_kept_apart(cells, kind):
    row = cells(table(kind, ["BLE", "LE", Styled(2402, is_struck=True), Styled(19, old="14")]))[1]
    assert [(cell.text, cell.written(Style.STRUCK)) for cell in row[2:]] == [
        ("", ("2402",)),
        ("19", ("14",)),
    ]


@pytest.mark.parametrize("kind", STYLED)
def test_a_merged_cell_stands_in_each_of_its_rows(cells, kind):
    content = table(kind, [Styled("BLE", width=2, height=2), None, 2402, 4], [None, None, 2480, 5])
    _, first, second = cells(content)
    assert [(c.text, c.width, c.from_above) for c in (first[0], second[0])] == [
        ("BLE", 2, False),
        ("BLE", 2, True),
    ]
    assert (second[1], second[2].text) == (None, "2480")


@pytest.mark.parametrize("kind", [kind for kind in STYLED if kind != "xls"])
def test_comments(cells, kind):
    row = cells(table(kind, ["BLE", Styled(comment="LE"), 2402, Styled(4, comment="+2 dB")]))[1]
    assert [(cell.text, cell.comment) for cell in row[1::2]] == [("", "LE"), ("4", "+2 dB")]


@pytest.mark.parametrize("kind", WORKBOOKS)
def test_every_sheet_is_read_and_a_hidden_one_marked(grids, kind):
    found = grids(write_table(kind, {"Old": [[1]], "WLAN": [[], [None, 2]]}, hidden=["Old"]))
    assert [(grid.name, grid.is_hidden) for grid in found] == [("Old", True), ("WLAN", False)]
    assert str(found[1].location(found[1].rows[2][2])) == "power.xls:WLAN!B2"
    assert found[1].rows[2][2].is_number


@pytest.mark.parametrize("kind", [*WORKBOOKS, "docx"])
def test_a_truncated_file_is_refused(refusal, kind):
    assert "damaged" in refusal(table(kind)[:400])


@pytest.mark.parametrize("content", [b"%PDF-1.7", b"{\\rtf1 a,b,c}"])
def test_another_kind_of_file(refusal, content):
    assert "Save the table as" in refusal(content)


@pytest.mark.parametrize("extension", ["xlsx", "xls", "ods"])
def test_faulty_cells_as_libreoffice_saves_them(grids, extension):
    found = grids((FIXTURES / f"power.{extension}").read_bytes())
    (rows,) = (grid.rows for grid in found if grid.name == "Faults")
    assert "#DIV/0!" in rows[2][3].fault
    assert "date" in rows[2][4].fault
    assert "scaled" in rows[3][2].fault
    assert rows[4][3].shown_unit
