"""What a column's cells, its neighbours and the caption add to its heading."""

import re
from dataclasses import replace

from reportgen.tables.grid import Cell, Row
from reportgen.tables.keys import (
    ANY_LEVEL,
    CONDUCTED,
    FREQUENCIES,
    NAMES,
    POWERS,
    RADIOS,
    RESULTS,
    value_of,
)
from reportgen.tables.meanings.heading import read_heading
from reportgen.tables.meanings.scope import scope_of
from reportgen.tables.meanings.units import NUMBER, kind_of, number_in, plain, units_in
from reportgen.tables.regions.cells import is_blank, is_figure, text_of
from reportgen.tables.shapes.records import Column

Cells = dict[Column, list[Cell]]

_SPREAD = re.compile(rf"[-+]?{NUMBER} ?(?:dBm|mW)? ?\(?(?:±|\+/?-|\+[0-9.,]+ ?/ ?-)", re.IGNORECASE)
_ONE_AMOUNT = re.compile(r"[-+±−<≤0-9.,~–/ ]+\S+ *$")
_RANGE = re.compile(rf"{NUMBER} ?(?:dBm)? ?(?:~|-|to) ?{NUMBER}")
_COUNT = re.compile(r"[1-8] ?(?:[x×t*] ?[1-8]r?|tx)|siso", re.IGNORECASE)
_PLURAL = re.compile(r"(?i)(?:antenn?as|antenne[ns]|chains|streams|ports|paths)$")
_STATES_A_GAIN = re.compile(r"[0-9] ?dB[id]")  # a note, which heads no column
_MOST_TOLERANCE_DB = 5


def unit_of_cells(cells: list[Cell]) -> str:
    texts = (f"{cell.text[:60]} {cell.shown_unit}" for cell in cells if not is_blank(cell))
    units = {units_in(plain(text))[:1] if _ONE_AMOUNT.match(text) else () for text in texts}
    return "".join(units.pop()) if len(units) == 1 else ""


def refine(cells: Cells, captions: list[Row]) -> None:
    columns = [column for column in cells if not column.meaning.is_mapped]
    figures = {c: [plain(cell.text[:60]) for cell in cells[c] if is_figure(cell)] for c in columns}
    for index, column in enumerate(columns):
        if figures[column]:
            _by_neighbour(column, columns[index - 1] if index else None, captions)
            _by_figures(column, columns[:index], figures[column], cells)
    for column in columns:
        if (key := _by_company(column, figures[column], cells)) is not None:
            _set(column, key)
    _fill_gaps(cells, figures)


def _with(cells: Cells, *keys: str) -> list[Column]:
    return [column for column in cells if column.meaning.key in keys]


def _set(column: Column, key: str, *ideas: str) -> None:
    column.meaning = replace(column.meaning, key=key, ideas=column.meaning.ideas | {*ideas})


def _by_neighbour(column: Column, left: Column | None, captions: list[Row]) -> None:
    """A channel, a chain or a total does not say of what. The column before or the caption may."""
    meaning = column.meaning
    for caption in () if meaning.unit else (read_heading(text_of(row)) for row in captions[-3:]):
        is_about = caption.key == meaning.key or caption.says("unit")
        if (
            is_about
            and meaning.key in {*ANY_LEVEL, "gain"}
            and value_of(meaning.key, f"1 {caption.unit}")
        ):
            column.meaning = replace(meaning, units=(caption.unit,))
    is_bare = meaning.key == CONDUCTED and meaning.ideas <= {"low", "mid", "high", "channel"}
    if not is_bare and (meaning.unit or meaning.key not in ("", "antenna", "channel")):
        return
    if meaning.says("total") and left and left.meaning.key in {*ANY_LEVEL, "gain", *RESULTS}:
        ideas = left.meaning.ideas - {"each"} | meaning.ideas
        key = "result" if left.meaning.key in RESULTS else left.meaning.key
        column.meaning = replace(left.meaning, key=key, ideas=ideas, chain="", is_mapped=False)
    elif meaning.frequency or meaning.variant or meaning.chain or meaning.says("total"):
        for text in map(text_of, captions[-3:]):
            caption = read_heading(text)
            is_of_gains = caption.key == "gain" and not (is_bare or _STATES_A_GAIN.search(text))
            if caption.key in ANY_LEVEL or is_of_gains:
                ideas = caption.ideas - {"other", "low", "mid", "high"} | meaning.ideas
                column.meaning = replace(
                    meaning, key=caption.key, units=meaning.units or caption.units, ideas=ideas
                )


def _by_figures(column: Column, before: list[Column], figures: list[str], cells: Cells) -> None:
    """Powers and tolerances stand under each other's headings: "16±1", "16 | ±1", "16 | ± | 1"."""
    meaning = column.meaning
    if meaning.key not in ("", "tolerance", *POWERS):
        return
    level = "eirp" if meaning.says("eirp") else meaning.key if meaning.key in POWERS else CONDUCTED
    in_dbm = kind_of(meaning.unit) == "power"
    is_power = in_dbm or (meaning.says("max", "limit", "power") and not meaning.says("tolerance"))
    has_sign = bool(before) and {plain(cell.text) for cell in cells[before[-1]]} == {"±"}
    if has_sign or all(text.startswith("±") for text in figures):
        left = before[-1 - has_sign :][:1]
        units = meaning.units or tuple(
            unit for c in left for unit in c.meaning.units if unit == "dBm"
        )
        column.meaning = replace(meaning, key="tolerance", units=units, unknown=())
        for sign in before[-1:] if has_sign else ():
            _set(sign, "other")
        for power in (
            c for c in left if c.meaning.key == "tolerance" and column.text in ("", c.text)
        ):
            _set(power, level, "target")
    elif any(map(_SPREAD.match, figures)) and (meaning.key or in_dbm):
        _set(column, level)
    elif meaning.key == "tolerance" and is_power and not all(map(_could_be_tolerance, figures)):
        _set(column, level, "tuneup", "max")


def _could_be_tolerance(text: str) -> bool:
    number = number_in(text)
    return not _RANGE.match(text) if number is None else 0 <= number <= _MOST_TOLERANCE_DB


def _by_company(column: Column, figures: list[str], cells: Cells) -> str | None:
    """Its key, where its cells or the other columns tell against the heading."""
    meaning, texts = column.meaning, [cell.text for cell in cells[column] if not is_blank(cell)]
    if meaning.key in FREQUENCIES and texts and not figures and len(_with(cells, *FREQUENCIES)) > 1:
        return "band"  # "Frequency band", over "LTE B2"
    if meaning.key == "field_strength" and meaning.unit in ("V/m", ""):
        says_where = meaning.at or _with(cells, "measuring_distance") or "@" in "".join(texts)
        if meaning.says("measured") and not says_where and not _with(cells, *POWERS):
            return "measured_e"
        return None if says_where or "V/m" in "".join(texts) else "field"
    if meaning.key == "measuring_distance" and not _with(cells, "field_strength"):
        _set(column, "distance", "noted", "vague")
    is_permitted = (
        meaning.key == "limit"
        and {"allowed", "power"} <= meaning.ideas
        and not meaning.says("limit", "eirp", "erp")
    )
    if is_permitted and kind_of(meaning.unit) == "power" and not _with(cells, *POWERS):
        _set(column, CONDUCTED, "included")  # the maker's own maximum, beside what was measured
    if meaning.says("margin") and meaning.unit == "dB" and not _with(cells, *RESULTS):
        return ""  # with no result to be the margin of, it may be one to add
    if meaning.key == "antenna" and meaning.chain and figures:
        return ""  # figures for "Ant. 2", but not of what
    if meaning.key in ("", "antenna", "chains") and texts:
        is_count = meaning.key == "chains" or _PLURAL.search(column.text)
        if all(_COUNT.fullmatch(text) or (is_count and number_in(text)) for text in texts):
            return "chains"
        return "label" if meaning.key == "chains" and not figures else None
    return None


def _is_frequency(text: str) -> bool:
    return bool(scope_of(text).frequency or value_of("frequency", text))


def _fill_gaps(cells: Cells, figures: dict[Column, list[str]]) -> None:
    """Where a table lacks a frequency, a level or names, one of the other columns must be it."""
    for column, found in figures.items():
        meaning, kind = column.meaning, kind_of(column.unit)
        is_band = meaning.key in ("band", "channel", "") and all(map(_is_frequency, found))
        is_frequency = is_band or (
            (kind == "frequency" or meaning.says("frequency")) and not meaning.says("margin")
        )
        if found and is_frequency and not _with(cells, *FREQUENCIES):
            _set(column, "frequency")
    if _with(cells, *FREQUENCIES) and not _with(cells, *ANY_LEVEL):
        for column in (c for c in _with(cells, "", "result") if kind_of(c.unit) == "power"):
            _set(column, CONDUCTED)
            column.is_guessed = True
    for column in () if _with(cells, *RADIOS) else _with(cells, "", "other"):
        words = [cell.text for cell in cells[column] if not is_figure(cell) and not is_blank(cell)]
        names_one = not column.meaning.key and any(scope_of(w).technologies for w in words[:50])
        is_first = column is next(iter(cells)) and not _with(cells, *NAMES - {"channel"})
        if words and (is_first or names_one):
            _set(column, "label")
