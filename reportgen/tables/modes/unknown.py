"""Columns and rows with figures that nothing explains."""

import re

from reportgen.model.problems import did_you_mean
from reportgen.model.values import DIPOLE_GAIN_DBI
from reportgen.tables.grid import Cell, Row
from reportgen.tables.keys import IGNORE, KEYS, POWERS
from reportgen.tables.ledger import Ledger, quoted
from reportgen.tables.meanings.heading import read_heading
from reportgen.tables.meanings.scope import scope_of
from reportgen.tables.meanings.units import NUMBER, kind_of, number_in
from reportgen.tables.modes.figures import Figure
from reportgen.tables.modes.settling import Settled
from reportgen.tables.modes.witness import Worked
from reportgen.tables.reading import Doubt, Mend, Role
from reportgen.tables.regions.cells import is_figure, own_cells, text_of
from reportgen.tables.shapes.records import Column, Table

_TELLING_UNITS = ("power", "gain", "decibel", "length", "percent", "field")
_TELLING_IDEAS = ("power", "gain", "tolerance", "loss", "distance", "chain", "extra")
_OF_AN_INPUT = (-50, 70)  # in which a power, a gain, a tolerance or a count lies
_REASONS = {IGNORE: "ignored", "other": "no input", "remark": "a remark", "": "not understood"}


def check_columns(table: Table, modes: list[Settled]) -> None:
    cells: dict[Column, list[Cell]] = {column: [] for column in table.columns}
    for column, cell in (entry for record in table.records for entry in record.entries):
        cells[column].append(cell)
    is_confirmed = bool(modes) and all(mode.is_confirmed for mode in modes)
    used = {figure.column for mode in modes for figure in mode.values.of()}
    for column, found in cells.items():
        for cell in found if column.meaning.key in _REASONS else ():
            table.mark(cell, Role.PASSED_OVER, _REASONS[column.meaning.key])
        if not column.meaning.key and _restates(column, modes):
            for cell in found:
                table.mark(cell, Role.RESULT, "follows from the inputs")
        elif column.meaning.key in ("other", "result"):
            _check_passed_over(table, column, modes)
        elif found and not column.meaning.key and not (is_confirmed and column in used):
            texts = [cell.text for cell in found if is_figure(cell)]
            _tell_unknown(table.ledger, column, texts, is_confirmed)
    if not is_confirmed:
        _check_twins(table, modes)


def _check_passed_over(table: Table, column: Column, modes: list[Settled]) -> None:
    """Whatever its name, a column may not hold a higher power unnoticed."""
    mend = column.mend("If it adds nothing to the radio's figures", IGNORE)
    if column.unit == "dB" and re.search("(?i)uncert|unsicher|incert|不[确確]|불확", column.text):
        table.ledger.warn(
            "unknown-column", f"{column.title} was not added to the power.", column.location, mend
        )
    elif kind_of(column.unit) == "power" and not column.meaning.says("margin", "limit"):
        pairs = _powers_in(column, modes)
        is_higher = any(
            own.severity > (w.conducted_dbm or w.eirp_dbm or 0) + own.rounding_db
            for own, w in pairs
        )
        if is_higher and not _restates(column, modes):
            message = f"{column.title} was not read, but is above the power that was."
            table.ledger.hold("unknown-column", message, column.location, mend)


def _powers_in(column: Column, modes: list[Settled]) -> list[tuple[Figure, Worked]]:
    return [
        (Figure("eirp", f"{entry.cell.text} {column.unit}", *entry), mode.worked)
        for mode in modes
        for entry in mode.draft.record.entries
        if entry.column is column and kind_of(column.unit) == "power" and is_figure(entry.cell)
    ]


def _restates(column: Column, modes: list[Settled]) -> bool:
    """Whether in every row it is the conducted power, the EIRP or the ERP, whatever its name."""
    fits = []
    for own, (conducted_dbm, eirp_dbm, _, duty_db) in _powers_in(column, modes):
        if eirp_dbm is None or not own.value:
            return False
        tops = (eirp_dbm, eirp_dbm - DIPOLE_GAIN_DBI, conducted_dbm or eirp_dbm)
        gap_db = min(abs(own.severity - top - duty) for top in tops for duty in (0, duty_db))
        fits.append(gap_db <= own.rounding_db)
    return bool(fits) and all(fits)


def _tell_unknown(ledger: Ledger, column: Column, figures: list[str], is_confirmed: bool) -> None:
    is_count = any(figures == [str(n + start) for n in range(len(figures))] for start in (0, 1))
    if column.meaning.says("quantity") and set(figures) == {"1"}:
        return
    if (is_count and figures and column.cell.column == 1) or (not figures and is_confirmed):
        return
    fault = "is not understood" if column.text else "has no heading"
    hint = did_you_mean(column.text, KEYS, likeness=0.85)
    message, kind = f"{column.title} {fault}, and was not read.{hint}", kind_of(column.unit)
    is_telling = kind in _TELLING_UNITS or not column.text
    could_matter = (
        is_telling or column.meaning.says(*_TELLING_IDEAS) or any(map(_could_be_input, figures))
    )
    if (
        not (figures and could_matter)
        or kind == "frequency"
        or (is_confirmed and kind not in ("power", "decibel"))
    ):
        ledger.warn(
            "unknown-column", message, column.location, column.mend("To confirm that", IGNORE)
        )
        return
    mends = (
        column.mend("If KEY is what it holds, such as conducted_power, tolerance or gain", "KEY"),
        column.mend("If it adds nothing to the radio's figures", IGNORE),
    )
    code = None if is_telling and column.meaning.unit in column.text else "unknown-column"
    ledger.add(
        Doubt(code, f"{message} It could change a result.", column.location, bool(code), mends)
    )


def _could_be_input(text: str) -> bool:
    first = re.search(f"-?{NUMBER}", text)
    return bool(first and _OF_AN_INPUT[0] <= (number_in(first[0]) or 0) <= _OF_AN_INPUT[1])


def _check_twins(table: Table, modes: list[Settled]) -> None:
    """Two powers that nothing tells apart may be two chains."""
    kinds: dict[object, list[Column]] = {}
    for column in table.columns:
        if (m := column.meaning).key in POWERS and not m.says("other"):
            kinds.setdefault((m.key, m.unit, m.ideas, m.chain, m.variant, m.frequency), []).append(
                column
            )
    for first, *others in filter(lambda twins: len(twins) > 1, kinds.values()):
        used = {figure.column for mode in modes for figure in mode.values.of(first.meaning.key)}
        idle = {column.entry: IGNORE for column in (first, *others) if column not in used}
        mends = [Mend("To use the higher", columns=idle)] if len(idle) == len(others) else []
        message = (
            f"{others[0].title} gives {first.meaning.key}, as {first.title} does. "
            'If they are chains that transmit together, head them "Ant 1" and "Ant 2".'
        )
        table.ledger.refuse(message, others[0].location, *mends)


def check_loose_row(table: Table, row: Row, ledger: Ledger) -> None:
    """Figures under no heading, that look like a frequency and a power."""
    cells = own_cells(row)
    figures = [cell.text for cell in cells if is_figure(cell)]
    meanings = (read_heading(cell.text) for cell in cells if not is_figure(cell))
    is_labelled = any(
        m.says("total") or (m.key not in ("", "label") and not m.unknown) for m in meanings
    )
    if len(figures) < 2 or is_labelled or any(cell.text.endswith((":", "：")) for cell in cells):
        return
    has_frequency = any(re.match(r"[0-9]{3,5}\b|13[.,]56", text) for text in figures)
    has_power = any(_could_be_input(text) and not re.match(r"0[.,]", text) for text in figures)
    if has_power and (has_frequency or scope_of(text_of(row)).technologies):
        message = (
            f"the row of {quoted(cells[0].text)} has figures under no known heading, and was not "
            "read. If it is a mode, move it into the table."
        )
        ledger.hold("unread-row", message, table.grid.location(cells[0]), once=table)
