"""Files to sheets. The content decides the format, since files get renamed."""

from pathlib import Path

from reportgen.inputs.tables import limits
from reportgen.inputs.tables.findings import Findings
from reportgen.inputs.tables.formats.delimited import HeaderScore, read_delimited
from reportgen.inputs.tables.sheet import Sheet
from reportgen.inputs.text import decode
from reportgen.model.problems import Location, Problem, UserError

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_TEXT_SUFFIXES = (".csv", ".tsv", ".txt", ".xls")  # instruments export text under the name .xls
_KINDS = "Save the table as .xlsx, .xls, .ods, .csv or .tsv."


def read_sheets(path: Path, content: bytes, score: HeaderScore, findings: Findings) -> list[Sheet]:
    if content.startswith((_ZIP, _COMPOUND_FILE)):
        return _read_workbook(path, content)
    if path.suffix.lower() not in _TEXT_SUFFIXES or content.startswith((b"<?xml", b"<html")):
        raise UserError(Problem(f"is not a table that can be read. {_KINDS}", Location(path)))
    decoded = decode(content, path)
    findings.warnings.extend(decoded.warnings)
    return [read_delimited(path, decoded.text, score)]


def _read_workbook(path: Path, content: bytes) -> list[Sheet]:
    from reportgen.inputs.tables.formats import ods, package, xls, xlsx

    try:
        if content.startswith(_ZIP):
            parts = package.unpack(path, content)
            is_ods = "content.xml" in parts
            sheets = ods.read_ods(path, parts) if is_ods else xlsx.read_xlsx(path, content, parts)
        else:
            sheets = xls.read_xls(path, content)
        checked, cell_count = [], 0
        for sheet in sheets:
            cell_count += sum(map(len, sheet.rows.values()))
            limits.check_cell_count(cell_count, path)
            checked.append(sheet)
    except (UserError, KeyboardInterrupt, SystemExit):
        raise
    # Each parser has its own ways to fail on a damaged file, and a panic in Rust is no Exception.
    except BaseException as error:
        message = (
            "cannot be read as a workbook: it is damaged, has a password, or is of another kind. "
            f"{_KINDS}"
        )
        raise UserError(Problem(message, Location(path))) from error
    return checked
