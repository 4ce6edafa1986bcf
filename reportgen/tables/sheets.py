"""Which sheets are read, and what the others may not hold."""

from reportgen.model.problems import Location, Problem, UserError, did_you_mean
from reportgen.model.values import ROUNDING_DB
from reportgen.tables.grid import Grid
from reportgen.tables.keys import ANY_LEVEL, RADIOS
from reportgen.tables.ledger import Ledger, quoted
from reportgen.tables.meanings.mapping import Glossary
from reportgen.tables.meanings.scope import overlap
from reportgen.tables.modes import read_modes
from reportgen.tables.modes.settling import Settled
from reportgen.tables.reading import Doubt, Mend
from reportgen.tables.regions import find_regions
from reportgen.tables.shapes import shape_tables
from reportgen.tables.shapes.records import Table


def chosen_tables(grids: list[Grid], glossary: Glossary, ledger: Ledger) -> list[Table]:
    """Of the sheets that are named, or else of the visible ones."""
    names = {_named(name, grids, ledger) for name in ledger.options.sheet}
    chosen = [grid for grid in grids if (grid.name in names if names else not grid.is_hidden)]
    tables = _tables(chosen, glossary, ledger)
    if names or len(chosen) == len(grids) or any(table.keys & ANY_LEVEL for table in tables):
        return tables
    message = "no visible sheet has a table, so the hidden ones were read. Unhide what counts."
    ledger.hold("unread-sheet", message, Location(grids[0].file))
    return _tables(grids, glossary, ledger)


def _named(name: str, grids: list[Grid], ledger: Ledger) -> str:
    known = [grid.name for grid in grids if grid.name]
    close = [other for other in known if other.casefold().split() == name.casefold().split()]
    if name in known or len(close) == 1:
        return name if name in known else close[0]
    fault = 'has no sheets. Remove "sheet".'
    if known:
        listed = ", ".join(map(quoted, known))
        fault = f"has no sheet {quoted(name)}.{did_you_mean(name, known)} Its sheets are {listed}."
    raise UserError(Problem(f"sheet: {grids[0].file.name} {fault}", ledger.named_at))


def _tables(grids: list[Grid], glossary: Glossary, ledger: Ledger) -> list[Table]:
    """The top of a sheet that is over a limit is never taken for its table."""
    regions = [region for grid in grids for region in find_regions(grid, glossary)]
    tables = shape_tables(regions, glossary, ledger)
    whole = [table for table in tables if not table.grid.excess]
    for table in tables:
        if (excess := table.grid.excess) and table.keys & ANY_LEVEL:
            if not any(other.keys & RADIOS and other.keys & ANY_LEVEL for other in whole):
                raise UserError(excess)
            message = f"this sheet was not read: it {excess.message}"
            ledger.hold("unread-sheet", message, table.grid.at(1, 1))
    return whole


def check_hidden(grid: Grid, modes: list[Settled], glossary: Glossary, ledger: Ledger) -> None:
    """A hidden sheet that was not read may not hold more than the visible ones."""
    apart = Ledger(ledger.options, ledger.named_at)
    own = [] if grid.excess else read_modes(_tables([grid], glossary, apart), apart)
    if not own:
        return
    shown = {(mode.draft.scope.spans, _top_dbm(mode) + ROUNDING_DB) for mode in modes}
    stronger = [
        mode
        for mode in own
        if not any(
            _top_dbm(mode) <= dbm and overlap(mode.draft.reach.spans, at) for at, dbm in shown
        )
    ]
    visible = tuple(dict.fromkeys(str(mode.draft.table.grid.name) for mode in modes))
    holding = "a radio or a power that the visible ones lack" if stronger else "a table"
    message = f"this sheet is hidden, and was not read. It has {holding}."
    mends = Mend("If it counts", sheet=(*visible, str(grid.name))), Mend("If not", sheet=visible)
    ledger.add(
        Doubt("unread-sheet", message, (stronger or own)[0].draft.location, bool(stronger), mends)
    )


def _top_dbm(mode: Settled) -> float:
    return mode.worked.eirp_dbm or mode.worked.conducted_dbm or 0
