"""Recognising a header, and joining one that takes several rows."""

import re
from dataclasses import dataclass
from itertools import filterfalse, takewhile

from reportgen.tables.grid import Cell, Row
from reportgen.tables.keys import ANY_LEVEL, FREQUENCIES, NAMES, QUANTITIES, RESULTS
from reportgen.tables.ledger import one_line
from reportgen.tables.meanings.heading import Meaning, read_heading
from reportgen.tables.meanings.mapping import Glossary
from reportgen.tables.meanings.scope import scope_of
from reportgen.tables.regions.cells import is_awaited, is_figure, is_note, is_unit, own_cells
from reportgen.tables.regions.labels import quantities_in

_MOST_ROWS = 4
_MOST_LINES = 12  # that are looked at, below what may be the top of a calculator
_CHANNEL = re.compile(r"[0-9]+|.*[0-9]{3}.*|.*(?:Hz|G|bps)\)?", re.IGNORECASE | re.DOTALL)
_OVER_A_POWER = {"eirp", "erp", "radiated", "conducted", "measured", "tuneup", "timed", "each"}
_KEYS = re.compile(r"[(\[=]*[A-Za-z][)\]]?(?: ?[-+=×*] ?[(\[]?[A-Za-z][)\]]?)*")  # "(A)", "(A+B)"
_COLONS = (":", "：")


@dataclass(frozen=True)
class Header:
    rows: list[Row]
    texts: dict[int, str]  # by column


def is_header(rows: dict[int, Row], number: int, glossary: Glossary) -> bool:
    cells, below = own_cells(rows[number]), rows.get(number + 1) or rows.get(number + 2, {})
    if len(cells) < 2 or cells[0].text.endswith(_COLONS):
        return False
    figures = [cell for cell in cells if is_figure(cell)]
    known = glossary.score(cell.text for cell in cells if not cell.text.endswith(_COLONS))
    if _tops_a_calculator(rows, number, glossary):
        return False
    if len(figures) > 1 and all(read_heading(cell.text).frequency for cell in figures):
        corner = glossary.meaning(cells[0].text)
        is_corner = corner.key in NAMES | FREQUENCIES and not corner.unknown
        return is_corner and sum(map(is_figure, below.values())) >= len(figures)
    if known < 4 and quantities_in(rows[number], glossary):
        return False
    if known >= max(2, 3 * len(figures)) and len(figures) * 3 <= len(cells):
        return True
    # Words over figures, whatever the words mean.
    over = [cell.text for cell in cells if cell.column in below and is_figure(below[cell.column])]
    is_words = not figures and not is_note(cells[0]) and not any(map(is_awaited, cells))
    return is_words and (len(over) > 1 or glossary.score(over) > 0)


def _tops_a_calculator(rows: dict[int, Row], number: int, glossary: Glossary) -> bool:
    """As "Parameter | Value | Unit" does. A lone line of frequencies is a header's own."""
    row = rows[number]
    meanings = (glossary.meaning(cell.text) for cell in row.values() if not is_unit(cell))
    if len({meaning.key for meaning in meanings} & QUANTITIES.keys()) > 1:
        return False
    band = takewhile(bool, (rows.get(number + step, {}) for step in range(1, _MOST_LINES)))
    found = [quantities_in(below, glossary)[:1] for below in band]
    lines = [line for first in found for line in first if line.label.column <= min(row) + 1]
    keys = {line.key for line in lines}
    return bool(keys & ANY_LEVEL and len(keys) > 1) or bool(
        lines and found[0] and keys != {"frequency"}
    )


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
    if _is_of_keys(row):
        return True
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


def _is_of_keys(row: Row) -> bool:
    """Whether it only gives each column a letter, for a formula."""
    texts = [cell.text for cell in own_cells(row)]
    is_bracketed = any(text.startswith(("(", "[")) and text[1:2] in "Aa" for text in texts)
    return len(texts) > 1 and is_bracketed and all(map(_KEYS.fullmatch, texts))


def _is_plain(meaning: Meaning) -> bool:
    return not meaning.unknown and (meaning.says("unit") or meaning.key in NAMES | FREQUENCIES)


def _spans_channels(column: int, texts: dict[int, str]) -> bool:
    start = max((at for at in texts if at <= column), default=min(texts))
    text, meaning = texts[start], read_heading(texts[start])
    is_wide = start < column or text in (texts.get(column - 1), texts.get(column + 1, text))
    if is_wide and meaning.key not in RESULTS | {"other"}:
        return True
    return bool(meaning.variant) and meaning.key in {*ANY_LEVEL, "", "channel"}


def _is_subheading(cell: Cell) -> bool:
    """Whether it means little without the heading above, as "Low", "Ant 1" and "(mW)"."""
    meaning = read_heading(cell.text)
    if meaning.chain or meaning.frequency or scope_of(cell.text).technologies or is_figure(cell):
        return True
    is_qualifier = not meaning.key or meaning.variant or meaning.ideas <= {"total", "max", "min"}
    return not meaning.unknown and bool(is_qualifier)


def _joined(rows: list[Row]) -> dict[int, str]:
    texts: dict[int, str] = {}
    for row in filterfalse(_is_of_keys, rows):
        above = dict(texts)
        for cell, text in _texts_of(row, is_first=not above):
            # Saved as text, a heading merged over "Low" and "High" stands over the first alone.
            left = cell.column - 1
            if cell.column not in above and left in above and left in row and _is_subheading(cell):
                above[cell.column] = above[left]
            for column in range(cell.column, cell.column + cell.width):
                texts[column] = one_line(f"{above.get(column, '')} {text}")
    return dict(sorted(texts.items()))


def _texts_of(row: Row, is_first: bool) -> list[tuple[Cell, str]]:
    """A first cell such as "Unit" or "Channel" may head its row, and not its column."""
    cells = own_cells(row)
    corner = read_heading(cells[0].text) if cells else Meaning()
    texts = [(cell, f"{cell.text} {cell.shown_unit}".strip()) for cell in cells]
    if corner.ideas == {"unit"} and not is_first:
        return texts[1:]
    if corner.key not in ("frequency", "channel") or sum(map(is_figure, cells)) < 2:
        return texts
    form = "CH{}" if corner.key == "channel" else f"{{}} {corner.unit}"
    named = [(cell, form.format(text) if text[-1:].isdigit() else text) for cell, text in texts[1:]]
    return [(cells[0], "Mode" if is_first else ""), *named]
