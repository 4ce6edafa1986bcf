"""Entering a mode in the ledger: the part of each of its cells, and its doubts."""

from reportgen.model.values import Band
from reportgen.tables.keys import CONDUCTED, KEYS, LEVELS
from reportgen.tables.ledger import quoted
from reportgen.tables.modes.figures import Figure
from reportgen.tables.modes.settling import Settled
from reportgen.tables.modes.spellings import is_readable
from reportgen.tables.modes.witness import Check
from reportgen.tables.reading import Doubt, Mend, Role

_SURELY_MHZ = (300, 7200)
_LIKE_DB = 3
_USUAL_UNITS = (
    "MHz",
    "GHz",
    "dBm",
    "mW",
    "W",
    "dBi",
    "dBd",
    "numeric",
    "dB",
    "%",
    "mm",
    "cm",
    "m",
    "dBuV/m",
)


def enter(mode: Settled) -> None:
    table = mode.draft.table
    ledger, is_confirmed = table.ledger, mode.is_confirmed
    for choice in mode.choices:
        for doubt, column in choice.faults + ([] if is_confirmed else choice.queries):
            ledger.add(doubt, once=column)
    for entry in mode.draft.results:
        table.mark(entry.cell, Role.PASSED_OVER, "the lab's own limit or result")
    for figure in (figure for figure in mode.draft.figures.of() if not figure.is_noted):
        if figure.chain or figure.key in ("chains", "extra_gain", "measuring_distance"):
            ledger.mark(figure.column.grid, figure.cell, Role.INPUT, figure.key)
        else:
            ledger.mark(figure.column.grid, figure.cell, Role.PASSED_OVER, "restated, or milder")
    for figure in reversed(mode.values.of()):  # a level, over the "0 dB" that it implies
        ledger.mark(figure.column.grid, figure.cell, Role.INPUT, figure.key)
    # One that lost may have lost by the guess.
    for figure in (f for f in mode.draft.figures.of() if f.guess or f.column.is_guessed):
        _tell_guess(mode, figure)
    for check in mode.checks:
        if check.excess_db:
            _tell_difference(mode, check)
        else:
            table.mark(check.entry.cell, Role.RESULT, "follows from the inputs")


def _tell_guess(mode: Settled, figure: Figure) -> None:
    """The results, or a like figure beside it, can bear a guess out."""
    ledger, band, column = mode.draft.table.ledger, figure.value, figure.column
    rivals = [other for other in mode.draft.figures.of(figure.key) if other.cell != figure.cell]
    is_like = any(abs(f.severity - figure.severity) < _LIKE_DB and not f.guess for f in rivals)
    is_borne_out = mode.is_confirmed or is_like
    if is_borne_out and not isinstance(band, Band):
        return
    is_plain = isinstance(band, Band) and _SURELY_MHZ[0] <= band.low_mhz <= _SURELY_MHZ[1]
    is_lone_gain = (figure.key, column.unit) == ("gain", "dB") and not rivals
    # A tolerance is worse in dB than in percent, and a gain in "dB" is one in dBi by custom.
    is_plain = is_plain or figure.key == "tolerance" or is_lone_gain
    is_needed = figure.key in (*LEVELS, "frequency") or (
        figure.key == "gain" and CONDUCTED in mode.values
    )
    if not figure.guess:
        mend = column.mend("If it is the power into the antenna", figure.key)
        ledger.refuse(f"{column.title} is not understood.", column.location, mend)
    elif is_needed and not is_plain:
        ledger.refuse(figure.guess, figure.at, *_unit_mends(figure), once=column)
    else:
        message = f"{figure.guess} It was read as {figure.text}."
        ledger.add(
            Doubt("other-unit", message, figure.at, not is_plain, _unit_mends(figure)), once=column
        )


def _unit_mends(figure: Figure) -> tuple[Mend, ...]:
    key = figure.column.meaning.key
    units = (unit for unit in _USUAL_UNITS if is_readable(key, f"1 {unit}"))
    words = {unit: "a plain factor" if unit == "numeric" else f"in {unit}" for unit in units}
    return tuple(figure.column.mend(f"If it is {words[unit]}", f"{key} ({unit})") for unit in words)


def _tell_difference(mode: Settled, check: Check) -> None:
    table, (column, cell), at = mode.draft.table, check.entry, check.entry.at
    code, power = "table-result-differs", mode.values.worst(CONDUCTED)
    message = f"{column.title} has {quoted(cell.text)}, but the row's inputs give {check.worked}."
    table.mark(cell, Role.DOUBT, code)
    if check.excess_db > 0:
        message += " They may lack something that raises it. Correct the inputs or the result."
        table.ledger.hold(code, message, at, once=column)
    elif power and column.meaning.key in LEVELS and _could_be_radiated(power, mode):
        mends = (power.column.mend(f"If {power} is the {KEYS[k]}", k) for k in (CONDUCTED, "eirp"))
        table.ledger.hold(code, message, at, *mends, once=column)
    else:
        table.ledger.warn(code, f"{message} The inputs count.", at, once=column)


def _could_be_radiated(power: Figure, mode: Settled) -> bool:
    """Beside a measured EIRP, a "Tune-up power" may be an EIRP too, and must not lose the gain."""
    is_lowered = (mode.worked.eirp_dbm or 0) < (mode.worked.conducted_dbm or 0)
    return is_lowered and not power.says("conducted") and not power.column.meaning.is_mapped
