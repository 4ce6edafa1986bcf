"""Every figure in the file is an input, a result, or passed over for a reason. The rest is here."""

import re
from collections import Counter

from reportgen.model.problems import did_you_mean
from reportgen.model.values import DIPOLE_GAIN_DBI, ROUNDING_DB
from reportgen.tables.grid import Cell, Row
from reportgen.tables.keys import ANY_LEVEL, IGNORE, KEYS, POWERS
from reportgen.tables.ledger import Ledger, quoted
from reportgen.tables.meanings.heading import read_heading
from reportgen.tables.meanings.scope import overlap, scope_of
from reportgen.tables.meanings.units import kind_of
from reportgen.tables.modes.drafts import Draft
from reportgen.tables.modes.figures import BARE, worst
from reportgen.tables.modes.notes import UNEXPLAINED
from reportgen.tables.modes.settling import Settled
from reportgen.tables.modes.statements import Statement, names_of
from reportgen.tables.reading import Doubt, Mend, Role
from reportgen.tables.regions.cells import is_figure, own_cells, text_of
from reportgen.tables.shapes.records import Column, Table

_TELLING_UNITS = ("power", "gain", "decibel", "length", "percent", "field")
_TELLING_IDEAS = ("power", "gain", "tolerance", "loss", "distance", "chain", "extra", "frequency")
_OF_A_RADIO = (-50, 70)  # in which a power, gain, tolerance or count lies


def check_columns(table: Table, modes: list[Settled]) -> None:
    """A column that is not understood, and two that cannot be told apart."""
    cells: dict[Column, list[Cell]] = {column: [] for column in table.columns}
    for column, cell in (entry for record in table.records for entry in record.entries):
        cells[column].append(cell)
    is_confirmed = all(mode.is_confirmed for mode in modes)
    reasons = {
        IGNORE: "ignored",
        "other": "no figure of exposure",
        "remark": "a remark",
        "": "not understood",
    }
    for column, found in cells.items():
        key = column.meaning.key
        for cell in found if key in reasons else ():
            if (table.grid.name, cell.row, cell.column) not in table.ledger.marks:
                table.ledger.mark(table.grid, cell, Role.PASSED_OVER, reasons[key])
        if not key and found:
            _tell_unknown(
                table.ledger, column, [cell for cell in found if is_figure(cell)], is_confirmed
            )
    kinds = {
        c: (m.key, m.unit, m.ideas, m.chain, m.variant, m.frequency)
        for c in table.columns
        if (m := c.meaning).key in POWERS
    }
    for kind, count in Counter(kinds.values()).items():
        twins = [column for column in kinds if kinds[column] == kind]
        if count > 1 and not is_confirmed:
            message = (
                f"{twins[1].title} gives {kind[0]}, as {twins[0].title} does. "
                'If they are chains that transmit together, head them "Ant 1" and "Ant 2".'
            )
            used = {f.column for mode in modes for f in mode.values.get(kind[0], ())}
            idle = {column.entry: IGNORE for column in twins if column not in used}
            mends = [Mend("To use the higher", columns=idle)] * (len(idle) == count - 1)
            table.ledger.refuse(message, twins[1].location, *mends)


def _tell_unknown(ledger: Ledger, column: Column, figures: list[Cell], is_confirmed: bool) -> None:
    texts = [cell.text for cell in figures]
    if (
        not column.text
        and any(texts == [str(n + start) for n in range(len(texts))] for start in (0, 1))
        and (column.cell.column == 1 or not texts)
    ):
        return  # the rows' numbers
    fault = "is not understood" if column.text else "has figures but no heading"
    message = (
        f"{column.title} {fault}, and was not read.{did_you_mean(column.text, KEYS, likeness=0.85)}"
    )
    kind = kind_of(column.meaning.unit)
    is_telling = kind in _TELLING_UNITS or column.meaning.says(*_TELLING_IDEAS) or not column.text
    could_matter = (
        figures and (is_telling or any(map(_could_be_input, texts))) and kind != "frequency"
    )
    if not could_matter or (is_confirmed and kind not in ("power", "decibel")):
        if figures or not is_confirmed:
            ledger.warn(
                "unknown-column", message, column.location, column.mend("To confirm that", IGNORE)
            )
        return
    mends = (
        column.mend("If KEY is what it holds, such as conducted_power, tolerance or gain", "KEY"),
        column.mend("If it adds nothing to the radio's figures", IGNORE),
    )
    code = None if kind in _TELLING_UNITS or not column.text else "unknown-column"
    ledger.add(
        Doubt(code, f"{message} It could change a result.", column.location, bool(code), mends)
    )


def _could_be_input(text: str) -> bool:
    number = BARE.search(text)
    return bool(number and _OF_A_RADIO[0] <= float(number[0].replace(",", ".")) <= _OF_A_RADIO[1])


def check_statement(statement: Statement, modes: list[Settled], ledger: Ledger) -> None:
    """One that was not taken, against the modes that it fits. It may not say more than they do."""
    figure = statement.figure
    if figure.key == UNEXPLAINED or (
        figure.key == "extra_gain" and not any(map(_has_array_gain, modes))
    ):
        fault = "is not accounted for"
    elif figure.value is None:
        fault = "cannot be read" if figure.key in ("gain", "tolerance") and modes else ""
    elif figure.key in ANY_LEVEL:
        tops = [
            top
            for mode in modes
            if (top := _comparable_db(mode, figure.key, figure.says("power"))) is not None
        ]
        is_missing = not modes and bool(statement.scope.technologies)
        is_higher = bool(tops) and figure.db > max(tops) + ROUNDING_DB
        fault = (
            "is of a radio that has no row"
            if is_missing
            else "is above the power that was read" * is_higher
        )
    elif figure.key in ("gain", "tolerance", "distance"):
        own = [db for mode in modes for db in _own_db(mode, figure.key)]
        is_known = any(abs(db - figure.db) <= ROUNDING_DB for db in own)
        is_worse = any(
            figure.db > max(_own_db(mode, figure.key), default=figure.db) + ROUNDING_DB
            for mode in modes
        )
        is_computed = figure.key == "distance" and figure.says("computed", "result")
        fault = f"is worse than the {KEYS[figure.key]} that was read" * (
            is_worse and not is_known and not is_computed
        )
    else:
        fault = ""
    if fault:
        message = f"{figure} {fault}. If it applies, put it in the rows that it is for."
        ledger.hold("unread-figure", message, figure.at)


def _has_array_gain(mode: Settled) -> bool:
    gains = mode.values.get("gain", ())
    return (
        "chain_gains" in mode.values
        or "extra_gain" in mode.draft.figures
        or any(f.says("directional") for f in gains)
    )


def _comparable_db(mode: Settled, key: str, is_conducted: bool) -> float | None:
    worked = mode.worked
    if worked.eirp_dbm is None or (
        key not in ("eirp", "erp") and is_conducted and worked.conducted_dbm is not None
    ):
        return worked.conducted_dbm
    return max(worked.eirp_dbm - DIPOLE_GAIN_DBI * (key == "erp"), worked.conducted_dbm or -999)


def _own_db(mode: Settled, key: str) -> list[float]:
    if key == "tolerance":
        return [mode.worked.rise_db]
    return [
        f.db
        for own in (key, "chain_gains" * (key == "gain"))
        for f in mode.draft.figures.get(own, ())
    ]


def is_covered(
    draft: Draft, top_dbm: float | None, modes: list[Settled], key: str = POWERS[0]
) -> bool:
    """Whether a row only repeats a mode, or gives a lower figure for it."""
    reach, names = draft.reach, names_of(draft)
    for mode in modes:
        scope = mode.draft.scope
        if reach.spans and not overlap(reach.spans, scope.spans):
            continue
        if reach.families and scope.families and not reach.families & scope.families:
            continue
        is_same = reach.spans or reach.families & scope.families or names & names_of(mode.draft)
        own_dbm = _comparable_db(mode, key, is_conducted=True)
        if is_same and (
            top_dbm is None or (own_dbm is not None and top_dbm <= own_dbm + ROUNDING_DB)
        ):
            return True
    return False


def top_of(draft: Draft) -> tuple[float | None, str]:
    """A row's highest level as it stands, and its key."""
    level = worst(draft.levels) if draft.levels else None
    return (level.db, level.key) if level and level.value else (None, POWERS[0])


def check_loose_row(table: Table, row: Row, ledger: Ledger) -> None:
    """Figures under no heading, that look like a frequency and a power."""
    cells = own_cells(row)
    figures = [cell.text for cell in cells if is_figure(cell)]
    words = [read_heading(cell.text) for cell in cells if not is_figure(cell)]
    is_labelled = any(cell.text.endswith((":", "：")) for cell in cells) or any(
        (m.key and m.key != "label" and not m.unknown) or m.says("total") for m in words
    )
    is_named = bool(scope_of(text_of(row)).technologies)
    has_frequency = any(re.match(r"[0-9]{3,5}\b|13[.,]56", text) for text in figures)
    has_power = any(_could_be_input(text) and not re.match(r"0[.,]", text) for text in figures)
    if len(figures) > 1 and has_power and (has_frequency or is_named) and not is_labelled:
        message = (
            f"the row of {quoted(cells[0].text)} has figures under no heading, and was not read."
        )
        ledger.hold(
            "unread-row",
            f"{message} If it is a mode, move it into the table.",
            table.grid.location(cells[0]),
            once=table,
        )
