"""How large a table may be. docs/limits.md states these figures."""

from pathlib import Path

from reportgen.model.limits import MAX_MODES
from reportgen.model.problems import Location, Problem, UserError

MAX_UNPACKED_MB = 50
MAX_XML_TAGS = 2_000_000
MAX_NESTING = 200
MAX_SHEETS = 1_000
MAX_CELLS = 300_000  # filled ones, in all sheets
MAX_CHARACTERS = 12_000_000  # in those cells, a repeated text counted each time
CHARACTERS_PER_RUN = 40  # what each change of style within a cell counts for
MAX_TEXT_CHARACTERS = 20_000
MAX_FILLED_ROWS = MAX_MODES + 1_000  # of a sheet, with its titles and notes
MAX_ROWS = 65_536  # with the columns, all that an .xls file can hold
MAX_COLUMNS = 256
MAX_AREA = 2_000_000  # from A1 to the last filled row and column of a sheet

_COPY = "Copy the radio table alone into a new file."


def check_unpacked_size(size_bytes: int, path: Path) -> None:
    if size_bytes > MAX_UNPACKED_MB * 2**20:
        message = f"unpacks to more than the limit of {MAX_UNPACKED_MB} MB. {_COPY}"
        raise UserError(Problem(message, Location(path)))


def check_tag_count(count: int, path: Path) -> None:
    if count > MAX_XML_TAGS:
        message = f"is too intricate, with more than {MAX_XML_TAGS:,} XML tags. {_COPY}"
        raise UserError(Problem(message, Location(path)))


def check_nesting(depth: int, path: Path) -> None:
    if depth > MAX_NESTING:
        message = f"is too intricate, with tags more than {MAX_NESTING} levels deep. {_COPY}"
        raise UserError(Problem(message, Location(path)))


def check_sheet_count(count: int, path: Path) -> None:
    if count > MAX_SHEETS:
        message = f"has more than the limit of {MAX_SHEETS:,} sheets. {_COPY}"
        raise UserError(Problem(message, Location(path)))


def too_many_cells(path: Path) -> UserError:
    message = f"has more than the limit of {MAX_CELLS:,} filled cells. {_COPY}"
    return UserError(Problem(message, Location(path)))


def check_mode_count(count: int, row: Location) -> None:
    if count > MAX_MODES:
        message = f"the table has more than the limit of {MAX_MODES:,} modes. Split the report."
        raise UserError(Problem(message, row))


def too_many_rows(sheet: Location) -> Problem:
    message = (
        f"has more than {MAX_FILLED_ROWS:,} filled rows, where the limit is {MAX_MODES:,} "
        "modes. Split the report."
    )
    return Problem(message, sheet)


def too_much_text(sheet: Location) -> Problem:
    return Problem(f"has more than the limit of {MAX_CHARACTERS:,} characters. {_COPY}", sheet)


def too_far(cell: Location) -> UserError:
    message = (
        f"is filled, and takes the sheet beyond the limit of {MAX_ROWS:,} rows, {MAX_COLUMNS} "
        f"columns or an area of {MAX_AREA:,} cells. If it is a stray entry, delete it. Otherwise, "
        "copy the radio table alone into a new file."
    )
    return UserError(Problem(message, cell))
