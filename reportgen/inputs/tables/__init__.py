"""Radio tables as labs hold them: workbooks and delimited text, one row per mode.

file -> sheets (formats) -> header -> columns -> rows of figures (body) -> modes
"""

from collections.abc import Mapping
from pathlib import Path

from reportgen.inputs.tables import doubts, limits
from reportgen.inputs.tables.body import Body, ModeRow
from reportgen.inputs.tables.choice import named_sheet, only_table
from reportgen.inputs.tables.column import Column
from reportgen.inputs.tables.columns import find_columns
from reportgen.inputs.tables.findings import Findings
from reportgen.inputs.tables.formats import read_sheets
from reportgen.inputs.tables.mapping import ColumnMapping
from reportgen.inputs.tables.modes import read_modes
from reportgen.inputs.tables.rows import RadioTable, TableRow
from reportgen.inputs.tables.sheet import Sheet
from reportgen.inputs.tables.starter import starter_workbook
from reportgen.model.problems import Location, UserError

__all__ = ["RadioTable", "TableRow", "read_radio_table", "starter_workbook"]


def read_radio_table(
    path: Path,
    content: bytes,
    *,
    sheet: str | None,
    columns: Mapping[str, str],
    named_at: Location,
    lone_file: str | None = None,
) -> RadioTable:
    """Read the table that a report file names at `named_at`. Bad input is returned, not raised."""
    findings = Findings(lone_file)
    mapping = ColumnMapping(columns, named_at, findings)
    rows: list[TableRow] = []
    has_every_column = False
    try:
        sheets = read_sheets(path, content, mapping.count_known, findings)
        if sheet is not None:
            sheets = [named_sheet(sheets, sheet, path, named_at)]
        table, header = only_table(sheets, mapping, path, named_at, findings)
        limits.check_row_count(table.uncut_row_count or len(table.rows), path)
        found, are_usable = find_columns(table, header, mapping, findings)
        has_every_column = not findings.problems
        if any(column.key == "radio" for column in found):
            mode_rows = list(Body(table, header, found, findings).mode_rows(mapping))
            doubts.check_split_decimals(table, header, mode_rows, findings)
            if are_usable:  # or else every row would repeat the fault
                rows = _rows(table, found, mode_rows, findings)
    except UserError as error:
        findings.problems.extend(error.problems)
    return RadioTable(
        tuple(rows), tuple(findings.problems), tuple(findings.warnings), has_every_column
    )


def _rows(
    sheet: Sheet, columns: list[Column], mode_rows: list[ModeRow], findings: Findings
) -> list[TableRow]:
    if not mode_rows and not findings.problems:
        findings.problem("the table has no modes. Add a row for each.", columns[0].location)
    doubts.check_blanks(sheet, columns, mode_rows, findings)
    doubts.check_duty_fractions(sheet, columns, mode_rows, findings)
    return read_modes(sheet, columns, mode_rows, findings)
