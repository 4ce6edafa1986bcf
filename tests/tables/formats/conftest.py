import io
from pathlib import Path

import pytest
import xlsxwriter

from reportgen.model.problems import UserError
from reportgen.tables.formats import read_grids


@pytest.fixture(scope="session")
def grids():
    """Of text or bytes, under a name that says nothing of the format."""

    def read(content):
        content = content.encode() if isinstance(content, str) else content
        return read_grids(Path("power.xls"), content)[0]

    return read


@pytest.fixture(scope="session")
def cells(grids):
    """The rows of the first grid, each as a list that has None for an empty cell."""

    def read(content):
        rows = grids(content)[0].rows.values()
        return [[row.get(column + 1) for column in range(max(row))] for row in rows]

    return read


@pytest.fixture(scope="session")
def texts(cells):
    return lambda content: [[cell and cell.text for cell in row] for row in cells(content)]


@pytest.fixture(scope="session")
def refusal(grids):
    def read(content):
        with pytest.raises(UserError) as raised:
            grids(content)
        return str(raised.value)

    return read


@pytest.fixture(scope="session")
def workbook():
    """An .xlsx file with these rows on the sheet WLAN, after `edit(book, sheet)`."""

    def write(rows, edit=lambda book, sheet: None):
        content = io.BytesIO()
        with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
            sheet = book.add_worksheet("WLAN")
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
            edit(book, sheet)
        return content.getvalue()

    return write
