"""Which sheet of a workbook holds the radio table."""

from pathlib import Path

from reportgen.inputs.tables.findings import Findings, quoted, yaml_text
from reportgen.inputs.tables.header import Header, find_header
from reportgen.inputs.tables.mapping import ColumnMapping
from reportgen.inputs.tables.row_kinds import is_figure
from reportgen.inputs.tables.sheet import Sheet
from reportgen.model.problems import Location, Problem, UserError, did_you_mean


def named_sheet(sheets: list[Sheet], name: str, path: Path, named_at: Location) -> Sheet:
    by_name = {sheet.name: sheet for sheet in sheets if sheet.name}
    if not by_name:
        raise UserError(Problem(f'sheet: {path.name} has no sheets. Remove "sheet".', named_at))
    close = [
        s for known, s in by_name.items() if known.casefold().split() == name.casefold().split()
    ]
    if name in by_name or len(close) == 1:
        return by_name.get(name, close[0])
    message = (
        f"sheet: {path.name} has no sheet {quoted(name)}.{did_you_mean(name, by_name)} "
        f"Its sheets are {_listed(sheets)}."
    )
    raise UserError(Problem(message, named_at))


def only_table(
    sheets: list[Sheet], mapping: ColumnMapping, path: Path, named_at: Location, findings: Findings
) -> tuple[Sheet, Header]:
    """The one sheet with a header. Reading the first of several would leave radios out."""
    tables = [(sheet, header) for sheet in sheets if (header := find_header(sheet, mapping))]
    if len(tables) > 1:
        message = (
            f"{path.name} has a table on each of the sheets {_listed([s for s, _ in tables])}, "
            "and one is read. Put every radio on one sheet, and name it, as with "
            f"{_naming(str(tables[0][0].name), findings)}."
        )
        raise UserError(Problem(message, named_at))
    if not tables:
        message = (
            'has no header row with a heading for each column, such as "Radio", "Frequency (MHz)" '
            'and "Conducted power (dBm)". Add one, or say what the headings mean, as with '
            f"{findings.columns('A: radio', 'B: frequency', 'C: conducted_power')}."
        )
        filled = [sheet.at(min(sheet.rows), 1) for sheet in sheets if sheet.rows]
        raise UserError(Problem(message, filled[0] if filled else Location(path)))
    for sheet in sheets:
        if sheet is not tables[0][0]:
            _check_unread(sheet, str(tables[0][0].name), findings)
    return tables[0]


def _check_unread(sheet: Sheet, chosen: str, findings: Findings) -> None:
    for number, row in sheet.rows.items():
        if sum(map(is_figure, row.values())) >= 2:
            message = (
                f"this sheet has figures, but only {quoted(chosen)} was read. If it has every "
                f"radio, write {_naming(chosen, findings)}."
            )
            findings.warn("unread-sheet", message, sheet.at(number, min(row)))
            return


def _naming(sheet: str, findings: Findings) -> str:
    return findings.setting(f"sheet: {yaml_text(sheet)}")


def _listed(sheets: list[Sheet]) -> str:
    return ", ".join(quoted(str(sheet.name)) for sheet in sheets)
