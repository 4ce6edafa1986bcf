import io
from pathlib import Path

import pytest
import xlsxwriter

from reportgen.model.problems import Location
from reportgen.tables.reader import read_table
from reportgen.tables.reading import Options


@pytest.fixture(scope="session")
def read():
    """Read text as a CSV file, or bytes as a workbook."""

    def read_content(content, name=None, **options):
        is_text = isinstance(content, str)
        return read_table(
            Path(name or ("power.csv" if is_text else "power.xlsx")),
            content.encode() if is_text else content,
            Options(named_at=Location(Path("hub.yaml"), 12), **options),
        )

    return read_content


@pytest.fixture(scope="session")
def modes(read):
    """Each row as a dict, from a table that must have no problems, and just these warnings."""

    def read_modes(content, warnings=(), **options):
        table = read(content, **options)
        assert table.problems == ()
        assert [warning.code for warning in table.warnings] == list(warnings)
        return [{"radio": row.radio, "mode": row.mode, **row.values} for row in table.rows]

    return read_modes


@pytest.fixture(scope="session")
def refusal(read):
    """The one problem of a table, as the user sees it."""

    def read_refusal(content, **options):
        (problem,) = read(content, **options).problems
        return str(problem)

    return read_refusal


@pytest.fixture(scope="session")
def workbook():
    """An .xlsx file with these rows on the sheet WLAN, after `edit(book, sheet)`."""

    def write(rows, edit=None):
        content = io.BytesIO()
        with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
            sheet = book.add_worksheet("WLAN")
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
            if edit:
                edit(book, sheet)
        return content.getvalue()

    return write
