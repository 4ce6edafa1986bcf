"""A spreadsheet with a row for each report."""

import io
from collections.abc import Iterable
from datetime import date
from pathlib import Path

from reportgen.model.problems import Location, Problem, ReviewWarning, UserError
from reportgen.system.files import cannot_read, write_atomically
from reportgen.workflow.check import Checked

_Value = str | float | date | None

_SHEET = "Register"
_WIDTHS = {
    "Report": 22,
    "Revision": 11,
    "Date": 12,
    "State": 19,
    "Client": 30,
    "Equipment": 26,
    "Model": 16,
    "FCC ID": 18,
    "Assessments": 18,
    "Verdict": 20,
    "Share of limit": 16,
    "Margin (dB)": 14,
    "Evaluator": 20,
    "Approver": 20,
    "Warnings": 30,
    "File": 40,
    "Errors": 60,
    "Holds": 30,
}
_FIRST_RELEASE_COLUMNS = 17
_NUMBER_FORMATS = {"Date": "yyyy-mm-dd", "Share of limit": "0.000%", "Margin (dB)": "0.00"}


class Register:
    def __init__(self, path: Path) -> None:
        if path.suffix.lower() != ".xlsx":
            message = 'the register is an Excel workbook. Give a name that ends in ".xlsx".'
            raise UserError(Problem(message, Location(path)))
        _refuse_unless_ours(path)
        self._path = path
        self._rows: list[dict[str, _Value]] = []

    def add(self, checked: Checked) -> None:
        self._rows.append(_row(checked))

    def add_errors(self, path: Path, problems: Iterable[Problem]) -> None:
        errors = "\n".join(map(str, problems))
        self._rows.append({"File": str(path), "Verdict": "input error", "Errors": errors})

    def save(self) -> None:
        from xlsxwriter import Workbook

        content = io.BytesIO()
        with Workbook(content, {"in_memory": True}) as workbook:
            sheet = workbook.add_worksheet(_SHEET)
            heading = workbook.add_format({"bold": True, "bottom": 1})
            for column, (name, width) in enumerate(_WIDTHS.items()):
                style = workbook.add_format({"num_format": _NUMBER_FORMATS.get(name, "@")})
                sheet.set_column(column, column, width)
                sheet.write_string(0, column, name, heading)
                for line, row in enumerate(self._rows, 1):
                    value = row.get(name)
                    if isinstance(value, str):  # `write` would make a formula of "=1+1"
                        sheet.write_string(line, column, _storable(value), style)
                    elif value is not None:
                        sheet.write(line, column, value, style)
            sheet.freeze_panes(1, 1)
            sheet.autofilter(0, 0, len(self._rows), len(_WIDTHS) - 1)
        _refuse_unless_ours(self._path)  # a long check leaves time to save another there
        write_atomically(self._path, content.getvalue())


def _row(checked: Checked) -> dict[str, _Value]:
    report, results = checked.report, checked.results
    control = report.control
    return {
        "Report": control.number,
        "Revision": control.revision.number,
        "Date": control.revision.date,
        "State": checked.state(),
        "Client": report.client.name,
        "Equipment": report.eut.name,
        "Model": report.eut.model,
        "FCC ID": report.eut.fcc_id,
        "Assessments": ", ".join(report.assessments),
        "Verdict": results.verdict.value,
        "Share of limit": results.worst_share,
        "Margin (dB)": results.worst_margin_db,
        "Evaluator": control.evaluator.name if control.evaluator else None,
        "Approver": control.approver.name if control.approver else None,
        "Warnings": _codes(checked.warnings),
        "File": str(report.path),
        "Holds": _codes(checked.holds),
    }


def _codes(warnings: Iterable[ReviewWarning]) -> str | None:
    return ", ".join(dict.fromkeys(warning.code for warning in warnings)) or None


def _storable(text: str) -> str:
    """A file's name may hold bytes that are no Unicode; XlsxWriter takes "<r>…</r>" for markup."""
    text = text.encode(errors="backslashreplace").decode()
    return f"{text} " if text.startswith("<r>") and text.endswith("</r>") else text


def _refuse_unless_ours(path: Path) -> None:
    """A lab's own workbooks are one slip of the Tab key away, and may be called Register too."""
    try:
        if not path.is_file() or _is_register(path):
            return
    except OSError as error:
        raise cannot_read(path, error) from error
    message = (
        "is not a register as reportgen wrote it, and would be lost. "
        "Choose another name, or delete it."
    )
    raise UserError(Problem(message, Location(path)))


def _is_register(path: Path) -> bool:
    """With our one sheet and our columns, to which nobody has added a column or a comment."""
    from reportgen.tables.formats import read_grids

    try:
        (sheet, *others), _ = read_grids(path, path.read_bytes())
    except (UserError, ValueError):
        return False
    headings, ours = [cell.text for cell in sheet.rows.get(1, {}).values()], list(_WIDTHS)
    cells = (cell for row in sheet.rows.values() for cell in row.values())
    return (
        (sheet.name, others, sheet.text_boxes) == (_SHEET, [], [])
        and headings in (ours, ours[:_FIRST_RELEASE_COLUMNS])
        and not any(cell.comment or cell.column > len(headings) for cell in cells)
    )
