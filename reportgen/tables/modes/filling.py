"""What a row leaves unsaid: taken from notes, side tables, `defaults` and the row above."""

import re
from collections.abc import Iterator

from reportgen.model.radios import GAIN_KEYS
from reportgen.tables.grid import Cell, Grid
from reportgen.tables.keys import (
    ANY_LEVEL,
    CONDUCTED,
    FREQUENCIES,
    LEVELS,
    MEASURED,
    QUANTITIES,
    RADIOS,
)
from reportgen.tables.ledger import quoted
from reportgen.tables.meanings.heading import Meaning
from reportgen.tables.meanings.scope import overlap, scope_of
from reportgen.tables.meanings.units import kind_of
from reportgen.tables.modes.antennas import are_together
from reportgen.tables.modes.caveats import IDEAS
from reportgen.tables.modes.drafts import Draft
from reportgen.tables.modes.figures import Figure, worst
from reportgen.tables.modes.levels import level_key, takes_tolerance
from reportgen.tables.modes.statements import Statement, Statements, of_row
from reportgen.tables.shapes.records import Column

Above = dict[str, Draft]  # for each key, the last row that had it

_MILDENING = ("distance", "cable_loss", "duty_cycle")
_FILLED = (*_MILDENING, "gain", "measuring_distance", "chains")
_FRACTION = re.compile(r"0?[.,][0-9]+|1(?:[.,]0*)?")


def fill_table(drafts: list[Draft], statements: Statements) -> Iterator[tuple[Statement, Draft]]:
    """Yields each statement that fits a mode and was not taken, so that it can be checked."""
    _mark_duty_fractions(drafts)
    _hold_mixed_losses(drafts)
    above: Above = {}
    for draft in drafts:
        own = set(draft.figures)
        if not draft.record.of(*FREQUENCIES):
            _fill_frequency(draft, above, statements)
        found = dict(statements.about(draft))
        for statement in of_row(draft):
            found[statement.figure.key] = [*found.get(statement.figure.key, ()), statement]
        for key in sorted(found, key=lambda key: (key not in ANY_LEVEL, key != IDEAS)):
            keyed = list(filter(statements.is_keyed, found[key]))
            taken = _taken(draft, key, keyed or found[key])
            draft.figures.add(*taken)
            yield from ((said, draft) for said in found[key] if said.figure not in taken)
        _fill_defaults(draft)
        _fill_blanks(draft, above)
        above |= dict.fromkeys(own, draft)


def _fill_frequency(draft: Draft, above: Above, statements: Statements) -> None:
    blank = next((entry for entry in draft.record.blanks if entry.key in FREQUENCIES), None)
    listed = [said.figure for said in statements.about(draft).get("frequency", ())]
    named = next(filter(None, (scope_of(t).frequency for t in (draft.words, *draft.context))), "")
    if "frequency" in draft.table.ledger.options.defaults:
        return
    if len({figure.value for figure in listed}) == 1:
        draft.figures.add(listed[0])
    elif named:
        column = Column(draft.table.grid, draft.record.cell, draft.words, Meaning())
        draft.figures.add(Figure("frequency", named, column, column.cell))
    elif blank and "frequency" in above and _is_same_radio(draft, above["frequency"]):
        _copy(draft, above["frequency"].figures["frequency"][0], blank.cell)


def _taken(draft: Draft, key: str, said: list[Statement]) -> list[Figure]:
    """A note never overrules a row, and gives no level."""
    figures = [
        s.figure
        for s in said
        if s.figure.value is not None and not (s.figure.guess and key in _MILDENING)
    ]
    if key == IDEAS:
        draft.ideas.update(*(figure.ideas for figure in figures))
        draft.figures.add(*(figure.instead("chains", figure.text) for figure in figures))
        return figures
    if key in ANY_LEVEL:  # of a table of tune-up powers, by the name of the mode
        is_declared = any(f.is_declared and f.column in draft.table.columns for f in draft.levels)
        return [] if is_declared else [s.figure for s in said if s.labels and s.figure.value]
    if key == "gain" and draft.figures.of(*GAIN_KEYS):
        return [figure for figure in figures if figure.says("directional") and are_together(draft)]
    if key == "tolerance" and key not in draft.figures:
        takes = takes_tolerance(draft.figures)
        return [f for f in figures if f.says("excluded") or (takes and not f.says("included"))]
    return figures if key in _FILLED and key not in draft.figures else []


def _fill_defaults(draft: Draft) -> None:
    ledger = draft.table.ledger
    for key, typed in ledger.options.defaults.items():
        rivals = next((keys for keys in (LEVELS[:-2], GAIN_KEYS) if key in keys), (key,))
        if key in _MILDENING and all(figure.is_noted for figure in draft.figures.of(key)):
            draft.figures.pop(key, None)  # the default settles what a note left open
        is_stated = draft.figures.of(*rivals) or any(entry.key == key for entry in draft.names)
        if is_stated or (key == "tolerance" and not takes_tolerance(draft.figures)):
            continue
        cell = Cell("", ledger.named_at.line or 0)
        grid = Grid(ledger.named_at.file, places={cell.row: ("", None)})
        column = Column(grid, cell, "defaults", Meaning(key, is_mapped=True))
        texts = [typed] if isinstance(typed, str) else list(typed)
        if key == "chain_gains":
            texts = re.split(r"(?<=[a-zA-Z]) *[,;/] *", ", ".join(texts))
        if key not in QUANTITIES or texts[0].lower() != "none":
            draft.figures.add(*(Figure(key, text, column, cell) for text in texts))


def _fill_blanks(draft: Draft, above: Above) -> None:
    """A blank may mean "as above", as where a merged cell was saved as text. The worse counts."""
    for column, cell in draft.record.blanks:
        key = column.meaning.key
        if key in draft.figures or key not in above or not _is_same_radio(draft, above[key]):
            continue
        figure = worst(above[key].figures[key])
        if key == "tolerance":
            is_worse = figure.severity > 0 and takes_tolerance(draft.figures)
        elif key == "gain":
            is_needed = level_key(draft.figures) in (CONDUCTED, MEASURED) and not figure.chain
            is_near = overlap(draft.reach.spans, above[key].reach.spans)
            is_worse = is_needed and is_near and "chain_gains" not in draft.figures
        else:
            is_worse = key == "distance"
        if is_worse and figure.value is not None:
            _copy(draft, figure, cell)


def _is_same_radio(*drafts: Draft) -> bool:
    return len({tuple(e.name.casefold() for e in d.names if e.key in RADIOS) for d in drafts}) == 1


def _copy(draft: Draft, figure: Figure, blank: Cell) -> None:
    draft.figures.add(figure.saying("blank"))
    taken = "the nearer of that and the report's" if figure.key == "distance" else "the same"
    message = (
        f"{figure.column.title} is blank here, below {quoted(figure.text)}, and was read as "
        f'{taken}. Repeat the figure, or write "-" for none.'
    )
    draft.table.ledger.warn(
        "blank-cell", message, draft.table.grid.location(blank), once=figure.cell
    )


def _mark_duty_fractions(drafts: list[Draft]) -> None:
    """Under a heading in percent, 0.25 and 1 may be 25 % and 100 % that lost their format."""
    bare = [
        (draft, figure)
        for draft in drafts
        for figure in draft.figures.of("duty_cycle")
        if kind_of(figure.column.unit) == "percent" and not figure.cell.shown_unit
        if re.fullmatch("[0-9.,]+", figure.cell.text)
    ]
    if all(_FRACTION.fullmatch(figure.cell.text) for _, figure in bare):
        for draft, figure in bare:
            draft.figures["duty_cycle"] = [figure.saying("fraction")]


def _hold_mixed_losses(drafts: list[Draft]) -> None:
    """A column may write every loss with a minus. Beside losses without one, it is a gain."""
    losses = [loss for draft in drafts for loss in draft.figures.of("cable_loss") if loss.severity]
    negative = [loss for loss in losses if loss.cell.text.startswith(("-", "−"))]
    if 0 < len(negative) < len(losses):
        message = (
            f"{negative[0].column.title} has figures with and without a minus, and all were read "
            "as losses. Add any gain to the power, and write 0 here."
        )
        drafts[0].table.ledger.hold("unread-figure", message, negative[0].at)
