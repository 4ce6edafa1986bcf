"""One sheet of traps, as LibreOffice 7.4 saves it in each format."""

from pathlib import Path

import pytest

from reportgen.tables.grid import Style


@pytest.fixture(scope="module", params=["xlsx", "xls", "ods"])
def grid(request, grids):
    shown, hidden = grids(Path(__file__).with_name(f"traps.{request.param}").read_bytes())
    assert (shown.is_hidden, hidden.is_hidden) == (False, True)
    return shown


def test_runs_and_comments(grid):
    row = list(grid.rows[1].values())[:7]
    assert [cell.text for cell in row] == ["20", "19", "", "S (mW/cm²)", "2.5E-3", "4", ""]
    assert [cell.written(Style.STRUCK) for cell in row[1:3]] == [("14",), ("17",)]
    assert [cell.comment for cell in row[5:]] == ["Add 2 dB", "Bare"]


def test_units(grid):
    shown = [f"{cell.text} {cell.shown_unit}".strip() for cell in grid.rows[2].values()]
    assert shown[:7] == ["4 W", "4 W", "4 dBm", "25.5 %", "25 %", "6", "17.449"]


def test_formulas(grid):
    difference, _, text, maximum = list(grid.rows[3].values())[:4]
    assert [(c.text, c.doubt) for c in (difference, maximum)] == [("0", ""), ("0", "")]
    assert text.text == "3 dBi" or "stored 0" in text.doubt  # .xls gets a 0 in place of the text
    assert 6 not in grid.rows[3]  # it gives empty text


def test_what_is_hidden_and_what_floats(grid):
    assert (grid.hidden_rows, grid.hidden_columns) == ({4}, {14})
    boxes = [(box.text, box.row) for box in grid.text_boxes]
    assert boxes == [("Per chain\n2×2 MIMO", 8), ("Second box", 20)]
