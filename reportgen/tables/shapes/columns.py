"""What a column's cells, its neighbours and the caption add to its heading."""

import re
from dataclasses import replace

from reportgen.tables.grid import Cell, Row
from reportgen.tables.keys import ANY_LEVEL, FREQUENCIES, NAMES, POWERS, RESULTS
from reportgen.tables.meanings.heading import read_heading
from reportgen.tables.meanings.scope import scope_of
from reportgen.tables.meanings.units import NUMBER, kind_of, plain, units_in
from reportgen.tables.regions.cells import is_blank, is_figure, text_of
from reportgen.tables.shapes.records import Column

Cells = dict[Column, list[Cell]]

_SPREAD = re.compile(rf"[-+]?{NUMBER} ?(?:dBm|mW)? ?\(?(?:±|\+/?-|\+[0-9.,]+ ?/ ?-)", re.IGNORECASE)
_ONE_AMOUNT = re.compile(r"[-+±−<≤0-9.,~–/ ]+\S+ *$")
_RANGE = re.compile(rf"[-+]?{NUMBER} ?(?:dBm)? ?(?:~|-|to) ?-?{NUMBER}")
_MOST_TOLERANCE_DB = 5


def unit_of_cells(cells: list[Cell]) -> str:
    texts = (f"{c.text[:60]} {c.shown_unit}" for c in cells if not is_blank(c))
    units = {units_in(plain(text))[:1] if _ONE_AMOUNT.match(text) else () for text in texts}
    return "".join(units.pop()) if len(units) == 1 else ""


def refine(cells: Cells, captions: list[Row]) -> None:
    columns = [column for column in cells if not column.meaning.is_mapped]
    texts = {c: [plain(cell.text[:60]) for cell in cells[c] if is_figure(cell)] for c in columns}
    for left, column in zip([None, *columns], columns, strict=False):
        if texts[column]:
            _by_neighbour(column, left, captions)
            _by_figures(column, left, texts[column])
        elif (
            column.meaning.key in FREQUENCIES
            and cells[column]
            and len(_with(cells, *FREQUENCIES)) > 1
        ):
            _set(column, "band")  # "Frequency band", over "LTE B2"
    for column in _with(cells, "field_strength"):
        says_where = column.meaning.at or any("@" in text for text in texts.get(column, ["@"]))
        is_linear = not column.meaning.unit.lower().startswith(("db", "u", "m"))
        if is_linear and (
            _with(cells, *POWERS) or not (says_where or _with(cells, "measuring_distance"))
        ):
            _set(column, "measured_e" if column.meaning.says("measured") else "field")
    for column in _with(cells, "other"):
        if (
            column.meaning.says("margin")
            and column.meaning.unit == "dB"
            and not _with(cells, *RESULTS)
        ):
            _set(column, "")  # with no result to be the margin of, it may be one to add
    _fill_gaps(cells, texts)


def _with(cells: Cells, *keys: str) -> list[Column]:
    return [column for column in cells if column.meaning.key in keys]


def _set(column: Column, key: str, *ideas: str) -> None:
    column.meaning = replace(column.meaning, key=key, ideas=column.meaning.ideas | {*ideas})


def _by_neighbour(column: Column, left: Column | None, captions: list[Row]) -> None:
    """ "CH 6", "Ant 1" and "Total" do not say of what. The caption or the column before may."""
    meaning = column.meaning
    is_part = meaning.frequency or meaning.variant or meaning.chain or meaning.says("total", "mimo")
    if meaning.unit or not is_part or meaning.key not in ("", "antenna", "channel", "chains"):
        return
    if meaning.says("total") and left and left.meaning.key in (*POWERS, "measured_power", "gain"):
        ideas = left.meaning.ideas - {"each"} | meaning.ideas
        column.meaning = replace(left.meaning, ideas=ideas, chain="", is_mapped=False)
    elif meaning.says("total") and left and left.meaning.key in ("ratio", "density", "limit"):
        _set(column, "result")
    elif meaning.key != "chains":
        for row in reversed(captions[-3:]):
            caption = read_heading(text_of(row))
            if caption.key in ANY_LEVEL | {"gain"}:
                ideas = caption.ideas - {"other", "low", "mid", "high"} | meaning.ideas
                column.meaning = replace(meaning, key=caption.key, units=caption.units, ideas=ideas)
                return


def _by_figures(column: Column, left: Column | None, texts: list[str]) -> None:
    meaning = column.meaning
    if meaning.key not in ("", "tolerance", *POWERS):
        return
    level = meaning.key if meaning.key in POWERS else "eirp" if meaning.says("eirp") else POWERS[0]
    in_dbm = kind_of(meaning.unit) == "power"
    if all(text.startswith("±") for text in texts):
        column.meaning = replace(meaning, key="tolerance", unknown=())
        if left and left.meaning.key == "tolerance":  # "7.31" and "±1", under one heading
            _set(left, POWERS[0], "target")
            column.meaning = replace(column.meaning, units=left.meaning.units)
    elif any(map(_SPREAD.match, texts)) and (meaning.key or in_dbm or meaning.says("tuneup")):
        _set(column, level, *(["spread"] * all(map(_SPREAD.match, texts))))
    elif meaning.key == "tolerance" and in_dbm and any(map(_is_no_tolerance, texts)):
        _set(column, level, "tuneup", "max")


def _is_no_tolerance(text: str) -> bool:
    if re.fullmatch(f"-?{NUMBER}", text):
        return not 0 <= float(text.replace(",", ".")) <= _MOST_TOLERANCE_DB
    return bool(_RANGE.match(text)) and not text.startswith(("-", "+"))


def _fill_gaps(cells: Cells, texts: dict[Column, list[str]]) -> None:
    """Where a table lacks a frequency, a level or names, one of the other columns must be it."""
    if not _with(cells, *FREQUENCIES):
        for column, found in texts.items():
            is_frequency = kind_of(column.meaning.unit) == "frequency" and not column.meaning.says(
                "margin"
            )
            is_band = column.meaning.key in ("band", "channel", "") and all(
                scope_of(t).frequency for t in found
            )
            if found and (is_frequency or is_band):
                _set(column, "frequency")
                break
    if not _with(cells, *ANY_LEVEL):
        for column in _with(cells, "", "result"):
            if kind_of(column.meaning.unit) == "power" and _with(cells, *FREQUENCIES):
                _set(column, POWERS[0])
                column.is_guessed = True
    if not _with(cells, "radio", "technology"):
        for column in _with(cells, "", "other"):
            words = [cell for cell in cells[column] if not is_figure(cell) and not is_blank(cell)]
            names_one = any(scope_of(cell.text).technologies for cell in words[:50])
            is_first = column is next(iter(cells)) and not _with(cells, *NAMES - {"channel"})
            if words and (is_first or (names_one and not column.meaning.key)):
                _set(column, "label")
