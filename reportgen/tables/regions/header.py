"""Recognising a header, and joining one that takes several rows."""

import re
from dataclasses import dataclass

from reportgen.tables.grid import Cell, Row
from reportgen.tables.keys import ANY_LEVEL, FREQUENCIES, NAMES, QUANTITIES, RESULTS
from reportgen.tables.ledger import one_line
from reportgen.tables.meanings.heading import Meaning, read_heading
from reportgen.tables.meanings.mapping import Glossary
from reportgen.tables.meanings.scope import scope_of
from reportgen.tables.regions.cells import is_figure, is_note, is_unit, own_cells

_MOST_ROWS = 4
_CHANNEL = re.compile(r"[0-9]+|.*[0-9]{3}.*|.*(?:Hz|G)\)?", re.IGNORECASE | re.DOTALL)
_OVER_A_POWER = {"eirp", "erp", "radiated", "conducted", "measured", "tuneup", "timed", "each"}


@dataclass(frozen=True)
class Header:
    rows: list[Row]
    texts: dict[int, str]  # by column


def could_be_header(row: Row, below: Row, glossary: Glossary) -> bool:
    cells = own_cells(row)
    figures = [cell for cell in cells if is_figure(cell)]
    if len(cells) < 2 or cells[0].text.endswith((":", "：")):
        return False
    known = glossary.score(cell.text for cell in cells if not cell.text.endswith(":"))
    if len(figures) > 1 and all(read_heading(cell.text).frequency for cell in figures):
        corner = glossary.meaning(cells[0].text)
        is_corner = corner.key in NAMES | FREQUENCIES and not corner.unknown
        return is_corner and sum(map(is_figure, below.values())) >= len(figures)
    return known >= max(2, 2 * len(figures)) and len(figures) * 3 <= len(cells)


def looks_like_header(row: Row, below: Row, glossary: Glossary) -> bool:
    """Words over figures, whatever the words mean."""
    cells = own_cells(row)
    over_figures = [c for c in cells if c.column in below and is_figure(below[c.column])]
    if len(cells) < 2 or is_note(cells[0]) or any(map(is_figure, cells)):
        return False
    return len(over_figures) > 1 or glossary.score(cell.text for cell in over_figures) > 0


def header_at(rows: dict[int, Row], number: int, above: Row | None) -> Header:
    found = [above, rows[number]] if above and _groups(above, rows[number]) else [rows[number]]
    while len(found) < _MOST_ROWS and _continues(rows.get(number := number + 1, {}), found):
        found.append(rows[number])
    return Header(found, _joined(found))


def _groups(above: Row, row: Row) -> bool:
    """Whether the row above has the likes of "EIRP" over "Power (dBm)"."""
    if any(cell.from_above for cell in row.values()):
        return True
    if any(is_figure(cell) or cell.text.endswith(":") for cell in above.values()):
        return False
    meanings = [(read_heading(c.text), c) for c in above.values() if c.column > min(row)]
    return any(
        not meaning.unknown
        and (meaning.says(*_OVER_A_POWER) or meaning.key in QUANTITIES or meaning.chain)
        and (min(above) > min(row) or cell.width > 1)
        for meaning, cell in meanings
    )


def _continues(row: Row, header: list[Row]) -> bool:
    own, texts = own_cells(row), _joined(header)
    if not own:
        return any(cell.from_above for cell in row.values())
    first = read_heading(own[0].text)
    if own[0].column <= min(texts) and not (is_unit(own[0]) or _is_plain(first)):
        return False  # it names a mode, or a section
    if figures := [cell for cell in own if is_figure(cell)]:
        return len(figures) > 1 and all(
            _CHANNEL.fullmatch(cell.text) and _spans_channels(cell.column, texts)
            for cell in figures
        )
    fitting = sum(_is_subheading(cell) or bool(read_heading(cell.text).key) for cell in own)
    is_alone = len(own) == 1 and own[0].column <= min(texts)
    return any(c.from_above for c in row.values()) or (fitting * 2 > len(own) and not is_alone)


def _is_plain(meaning: Meaning) -> bool:
    return not meaning.unknown and (meaning.says("unit") or meaning.key in NAMES | FREQUENCIES)


def _spans_channels(column: int, texts: dict[int, str]) -> bool:
    start = max((at for at in texts if at <= column), default=min(texts))
    meaning = read_heading(texts[start])
    is_wide = start < column or texts.get(column + 1, texts[start]) == texts[start]
    is_wide = is_wide and meaning.key not in RESULTS | {"other"}
    return is_wide or bool(meaning.variant and meaning.key in {*ANY_LEVEL, "", "channel"})


def _is_subheading(cell: Cell) -> bool:
    """Whether it means little without the heading above, as "Low", "Ant 1" and "(mW)"."""
    meaning = read_heading(cell.text)
    if meaning.chain or meaning.frequency or scope_of(cell.text).technologies or is_figure(cell):
        return True
    return not meaning.unknown and (not meaning.key or not meaning.ideas or bool(meaning.variant))


def _joined(rows: list[Row]) -> dict[int, str]:
    texts: dict[int, str] = {}
    for row in rows:
        above, own = dict(texts), own_cells(row)
        corner = read_heading(own[0].text) if own else Meaning()
        for cell in own:
            if above and read_heading(cell.text).ideas == {"unit"} and cell is own[0]:
                continue
            # Saved as text, a heading merged over "Low" and "High" stands over the first alone.
            left = cell.column - 1
            if cell.column not in above and left in above and left in row and _is_subheading(cell):
                above[cell.column] = above[left]
            text = f"{cell.text} {cell.shown_unit}"
            if is_figure(cell) and corner.key == "channel" and not corner.unit:
                text = f"CH{text}"
            elif is_figure(cell) and corner.key == "frequency" and text.strip()[-1:].isdigit():
                text += corner.unit
            elif (
                cell is own[0] and corner.key in ("frequency", "channel") and _are_figures(own[1:])
            ):
                text = "" if above.get(cell.column) else "Mode"  # it heads its row, not its column
            for column in range(cell.column, cell.column + cell.width):
                texts[column] = one_line(f"{above.get(column, '')} {text}")
    return dict(sorted(texts.items()))


def _are_figures(cells: list[Cell]) -> bool:
    return sum(map(is_figure, cells)) > 1
