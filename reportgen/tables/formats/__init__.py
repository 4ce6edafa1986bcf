"""Files to sheets. The content decides the format, since files get renamed."""

from pathlib import Path

from reportgen.model.decoding import decode
from reportgen.model.problems import Location, Problem, ReviewWarning, UserError
from reportgen.tables import limits
from reportgen.tables.formats.delimited import HeaderScore, read_delimited
from reportgen.tables.formats.sheet import Sheet
from reportgen.tables.grid import Grid

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_TEXT_SUFFIXES = (".csv", ".tsv", ".txt", ".xls")  # instruments export text under the name .xls
_KINDS = "Save the table as .xlsx, .xls, .ods, .csv or .tsv."


def read_grids(
    path: Path, content: bytes, score: HeaderScore = lambda _: 0
) -> tuple[list[Grid], tuple[ReviewWarning, ...]]:
    if content.startswith((_ZIP, _COMPOUND_FILE)):
        return _read_workbook(path, content), ()
    if path.suffix.lower() not in _TEXT_SUFFIXES or content.startswith((b"<?xml", b"<html")):
        raise UserError(Problem(f"is not a table that can be read. {_KINDS}", Location(path)))
    decoded = decode(content, path)
    return [read_delimited(path, decoded.text, score)], decoded.warnings


def _read_workbook(path: Path, content: bytes) -> list[Grid]:
    from reportgen.tables.formats import ods, package, xls, xlsx

    try:
        if content.startswith(_ZIP):
            parts = package.unpack(path, content)
            is_ods = "content.xml" in parts
            sheets = ods.read_ods(path, parts) if is_ods else xlsx.read_xlsx(path, content, parts)
        else:
            sheets = xls.read_xls(path, content)
        checked: list[Grid] = []
        cell_count = 0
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
