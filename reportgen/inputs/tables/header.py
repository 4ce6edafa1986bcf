"""Finding the header among titles, and joining one that takes several rows."""

import re
from dataclasses import dataclass
from itertools import islice

from reportgen.inputs.tables.findings import one_line
from reportgen.inputs.tables.heading import read_heading
from reportgen.inputs.tables.mapping import ColumnMapping
from reportgen.inputs.tables.row_kinds import is_blank, is_figure
from reportgen.inputs.tables.sheet import Row, Sheet
from reportgen.inputs.tables.vocabulary import QUALIFIES_A_POWER

_MOST_TITLE_ROWS = 200
_MOST_ROWS = 3
_SUBHEADING = re.compile(
    "(?:low|lower|high|upper|min|max|minimum|maximum|start|stop|end|from|to|target|nominal"
    "|measured|peak|average|avg|units?)"
)


@dataclass(frozen=True)
class Header:
    rows: range
    texts: dict[int, str]  # by column


def find_header(sheet: Sheet, mapping: ColumnMapping) -> Header | None:
    """The first header that has figures under it; titles too can hold a column's name."""
    best, best_count = None, 1
    for number in islice(sheet.rows, _MOST_TITLE_ROWS):
        row = sheet.rows[number]
        if best and sum(map(is_figure, row.values())) >= 2:
            break
        if (best and number in best.rows) or not could_be_header(row, mapping):
            continue
        header = header_at(sheet, number)
        if (count := mapping.count_known(header.texts.values())) > best_count:
            best, best_count = header, count
    return best


def could_be_header(row: Row, mapping: ColumnMapping) -> bool:
    figure_count = sum(map(is_figure, row.values()))
    if figure_count * 3 > len(row):
        return False
    return mapping.count_known(cell.text for cell in row.values()) >= max(2, 2 * figure_count)


def header_at(sheet: Sheet, number: int) -> Header:
    first = number - 1 if _groups_columns(sheet, number) else number
    last = number
    while last - first + 1 < _MOST_ROWS and _continues_header(sheet.rows.get(last + 1, {})):
        last += 1
    rows = range(first, last + 1)
    return Header(rows, _joined([sheet.rows[number] for number in rows]))


def _groups_columns(sheet: Sheet, number: int) -> bool:
    """Whether the row above has the likes of "EIRP" over "Power (dBm)"."""
    above, row = sheet.rows.get(number - 1, {}), sheet.rows[number]
    if any(cell.from_above for cell in row.values()):
        return bool(above)
    return not any(map(is_figure, above.values())) and any(
        column > min(row) and QUALIFIES_A_POWER.fullmatch(read_heading(cell.text).name)
        for column, cell in above.items()
    )


def _continues_header(row: Row) -> bool:
    own = [cell for cell in row.values() if not cell.from_above and not is_blank(cell)]
    if any(map(is_figure, own)):
        return False
    headings = [read_heading(cell.text) for cell in own]
    fitting = sum(bool(h.is_unit_alone or h.key or _SUBHEADING.fullmatch(h.name)) for h in headings)
    is_merged_in = any(cell.from_above for cell in row.values())
    return is_merged_in or fitting * 2 > len(own)


def _joined(rows: list[Row]) -> dict[int, str]:
    texts: dict[int, str] = {}
    for row in rows:
        above = dict(texts)
        for first, cell in sorted(row.items()):
            heading = read_heading(cell.text)
            if cell.from_above or (above and (is_blank(cell) or heading.name in ("unit", "units"))):
                continue
            # Saved as text, a heading merged over "Low" and "High" stands over the first alone.
            is_subheading = heading.is_unit_alone or _SUBHEADING.fullmatch(heading.name)
            if first not in above and first - 1 in above and first - 1 in row and is_subheading:
                above[first] = above[first - 1]
            for column in range(first, first + cell.width):
                texts[column] = one_line(f"{above.get(column, '')} {cell.text}")
    return dict(sorted(texts.items()))
