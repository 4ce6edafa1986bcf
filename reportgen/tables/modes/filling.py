"""What a row leaves unsaid: taken from notes, side tables, `defaults` and the row above."""

from collections.abc import Iterator
from dataclasses import replace

from reportgen.model.radios import GAIN_KEYS
from reportgen.model.values import ROUNDING_DB
from reportgen.tables.grid import Cell, Grid
from reportgen.tables.keys import ANY_LEVEL, LEVELS, POWERS
from reportgen.tables.ledger import quoted
from reportgen.tables.meanings.heading import Meaning
from reportgen.tables.meanings.scope import overlap, scope_of
from reportgen.tables.modes.drafts import Draft
from reportgen.tables.modes.figures import BARE, Figure, worst
from reportgen.tables.modes.levels import is_maximum
from reportgen.tables.modes.statements import IDEAS, Statement, Statements, of_row
from reportgen.tables.shapes.records import Column

_FILLED = ("gain", "tolerance", "distance", "cable_loss", "duty_cycle", "measuring_distance")


def fill_table(drafts: list[Draft], statements: Statements) -> Iterator[tuple[Statement, Draft]]:
    """Yields each statement that fits a mode and was not taken, so that it can be checked."""
    _raise_duty_fractions(drafts)
    above: dict[str, tuple[Figure, Draft]] = {}
    for draft in drafts:
        _fill_frequency(draft, above, statements)
        found = {key: list(said) for key, said in statements.about(draft).items()}
        for statement in of_row(draft):
            statement.section = draft.record.cell  # it is for this row alone
            found.setdefault(statement.figure.key, []).append(statement)
        for key, said in found.items():
            for statement in said:
                statement.is_used = True
            if said and not _take(draft, key, said):
                yield from ((statement, draft) for statement in said)
        _fill_defaults(draft)
        _fill_blanks(draft, above)
        above |= {key: (worst(f), draft) for key, f in draft.figures.items() if f[0].column.entry}


def _fill_frequency(
    draft: Draft, above: dict[str, tuple[Figure, Draft]], statements: Statements
) -> None:
    if "frequency" in draft.figures or draft.record.of(
        "frequency", "frequency_low", "frequency_high"
    ):
        return
    named = (scope_of(text).frequency for text in (draft.words, *draft.context))
    if "frequency" in above and any(
        blank.key.startswith("frequency") for blank in draft.record.blanks
    ):
        if "frequency" not in draft.table.ledger.options.defaults:
            _copy(draft, above["frequency"][0], draft.record.cell)
    elif said := statements.about(draft).get("frequency"):
        if len({statement.figure.value for statement in said}) == 1:
            draft.add(said[0].figure)
    elif text := next(filter(None, named), ""):
        column = Column(draft.table.grid, draft.record.cell, draft.words, Meaning())
        draft.add(Figure("frequency", text, column, draft.record.cell))


def _take(draft: Draft, key: str, said: list[Statement]) -> bool:
    figures = [statement.figure for statement in said]
    if key == IDEAS:
        draft.ideas.update(*(figure.ideas for figure in figures))
        draft.add(*(f.instead("chains", f.text, "noted") for f in figures if f.text))
        draft.add(*(figure for figure in figures if figure.says("each")))
        return True
    if key == "gain" and any(own in draft.figures for own in GAIN_KEYS):
        figures = [f for f in figures if f.says("directional") and _has_chains(draft)]
    elif key in ANY_LEVEL:  # a table of tune-up powers, by the name of the mode
        figures = [s.figure for s in said if s.is_listed and s.names and not _is_declared(draft)]
    elif key in draft.figures or key not in (*_FILLED, "chains"):
        return key == "frequency"
    elif key == "tolerance":
        takes = _takes_tolerance(draft)
        figures = [f for f in figures if f.says("excluded") or (takes and not _is_included(f))]
        if not figures:
            return not any(level.rise_db for level in draft.levels)
        figures = [worst(figures)]
    draft.add(*(figure for figure in figures if figure.value is not None or figure.column.entry))
    return bool(figures) and all(figure.value is not None for figure in figures)


def _takes_tolerance(draft: Draft) -> bool:
    """A maximum, a power such as "8±1" and a reported value have theirs already."""
    keys = (*POWERS, "field_strength", "measured_power")
    leading = min(draft.levels, key=lambda f: (*LEVELS, f.key).index(f.key), default=None)
    own = [f for f in draft.levels if leading and f.key == leading.key]
    return not any(is_maximum(f) or f.rise_db or f.key not in keys for f in own)


def _has_chains(draft: Draft) -> bool:
    return "mimo" in draft.words.lower() or sum(bool(level.chain) for level in draft.levels) > 1


def _is_declared(draft: Draft) -> bool:
    return any(
        level.says("tuneup", "target") and level.column in draft.table.columns
        for level in draft.levels
    )


def _is_included(figure: Figure) -> bool:
    """ "With a tolerance of 1 dB" does not say that the power has it."""
    words = figure.column.text.lower()
    return (
        figure.says("included")
        and figure.says("noted")
        and not any(f" {w} " in f" {words}" for w in ("with", "plus", "mit", "avec", "con"))
    )


def _fill_defaults(draft: Draft) -> None:
    ledger = draft.table.ledger
    if not ledger.options.defaults:
        return
    stated = set(draft.figures)
    for rivals in (LEVELS, GAIN_KEYS):
        stated |= set() if stated.isdisjoint(rivals) else set(rivals)
    stated |= set() if _takes_tolerance(draft) else {"tolerance"}
    stated |= {"antenna", "modulation"} & {entry.key for entry in draft.names}
    for key, typed in ledger.options.defaults.items():
        texts = [typed] if isinstance(typed, str) else typed
        if key not in stated and (texts != ["none"] or key == "declared_by_client"):
            cell = Cell("", ledger.named_at.line or 0)
            grid = Grid(ledger.named_at.file, places={cell.row: ("", None)})
            column = Column(grid, cell, "defaults", Meaning(key, is_mapped=True))
            draft.add(*(Figure(key, text, column, column.cell) for text in texts))


def _fill_blanks(draft: Draft, above: dict[str, tuple[Figure, Draft]]) -> None:
    """A blank may mean "as above", as where a merged cell was saved as text. The worse counts."""
    for column, cell in draft.record.blanks:
        key = column.meaning.key
        if key in draft.figures or key not in above or above[key][0].value is None:
            continue
        figure, source = above[key]
        radios = [
            [e.cell.text.casefold() for e in d.names if e.key in ("radio", "technology")]
            for d in (draft, source)
        ]
        is_same_radio = radios[0] == radios[1]
        if key == "tolerance" and is_same_radio and figure.db and _takes_tolerance(draft):
            _copy(draft, figure, cell)
        elif key == "distance" and is_same_radio:
            _copy(draft, replace(figure, ideas=figure.ideas | {"blank"}), cell)
        elif key == "gain" and is_same_radio and not column.meaning.chain:
            is_conducted = all(f.key in ("conducted_power", "measured_power") for f in draft.levels)
            if (
                is_conducted
                and "chain_gains" not in draft.figures
                and overlap(draft.reach.spans, source.reach.spans)
            ):
                _copy(draft, figure, cell)


def _copy(draft: Draft, figure: Figure, blank: Cell) -> None:
    draft.add(figure)
    taken = "the nearer of it and the report's" if figure.key == "distance" else "the same"
    draft.table.ledger.warn(
        "blank-cell",
        f"{figure.column.title} is blank here, below {quoted(figure.text)}, and was read as {taken}. "
        'Repeat the figure, or write "-" for none.',
        draft.table.grid.location(blank),
        once=figure.cell,
    )


def _raise_duty_fractions(drafts: list[Draft]) -> None:
    """Under a heading in percent, 0.25 and 1 may be 25 % and 100 % that lost their format."""
    bare = [
        (draft, figure)
        for draft in drafts
        for figure in draft.figures.get("duty_cycle", ())
        if figure.column.meaning.unit in ("%", "pct", "percent") and not figure.cell.shown_unit
        if BARE.fullmatch(figure.cell.text.replace(".", "0.", figure.cell.text.startswith(".")))
    ]
    if all(figure.value and figure.db <= -20 + ROUNDING_DB / 100 for _, figure in bare):
        for draft, figure in bare:
            draft.figures["duty_cycle"] = [replace(figure, ideas=figure.ideas | {"fraction"})]
