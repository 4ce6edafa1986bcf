"""What the file states beside its modes may not say more than they do."""

import re

from reportgen.model.values import DIPOLE_GAIN_DBI, ROUNDING_DB
from reportgen.tables.keys import ANY_LEVEL, CONDUCTED, KEYS
from reportgen.tables.ledger import Ledger
from reportgen.tables.meanings.scope import overlap
from reportgen.tables.modes.caveats import NO_TOLERANCE, OTHER_UNIT, UNEXPLAINED
from reportgen.tables.modes.drafts import Draft
from reportgen.tables.modes.figures import Figure
from reportgen.tables.modes.settling import Settled
from reportgen.tables.modes.statements import Statement


def check_statement(statement: Statement, modes: list[Settled], ledger: Ledger) -> None:
    """One that was not taken, against the modes that it fits."""
    figure = statement.figure
    if figure.key in ANY_LEVEL and figure.value:
        fault = _fault_of_level(statement, modes)
    elif figure.key in ("gain", "tolerance", "distance", "duty_cycle", "cable_loss"):
        fault = _fault_of_own(figure, modes)
    elif figure.key == OTHER_UNIT:
        headings = " ".join(c.text for mode in modes[:1] for c in mode.draft.table.columns)
        unit = {"watts": "W", "milliwatts": "mW"}.get(figure.text, figure.text)
        is_headed = not modes or bool(re.search(rf"(?i)(?<![a-z]){re.escape(unit)}", headings))
        is_headed |= figure.says("vague") and not any("eirp" in mode.values for mode in modes)
        fault = "" if is_headed else "is not what the headings say"
    elif figure.key == NO_TOLERANCE:
        has_one = all(mode.worked.rise_db or "tolerance" in mode.values for mode in modes)
        fault = "" if has_one else "is stated nowhere"
    elif figure.key == "extra_gain":
        is_borne_out = statement.section is figure.cell and all(m.is_confirmed for m in modes)
        is_in_the_gain = (modes and is_borne_out) or any(map(_has_array_gain, modes))
        fault = "" if is_in_the_gain else "is not accounted for"
    else:
        fault = "is not accounted for" if figure.key == UNEXPLAINED else ""
    if fault:
        message = f"{figure} {fault}. If it applies, put it in the table, for the rows concerned."
        ledger.hold("unread-figure", message, figure.at)


def _fault_of_level(statement: Statement, modes: list[Settled]) -> str:
    if not modes:
        is_radio = any(statement.scope) or not statement.figure.is_noted
        return "is of a radio that has no row" if is_radio else ""
    is_within = any(_is_within(statement.figure, mode) for mode in modes)
    return "" if is_within else "is above the power that was read"


def _is_within(level: Figure, mode: Settled) -> bool:
    """A power of which nothing says where it was taken may be the EIRP, if it is just that."""
    conducted_dbm, eirp_dbm = mode.worked[:2]
    loss = mode.draft.figures.worst("cable_loss")
    is_fed = any(power.says("fed") for power in mode.values.of(CONDUCTED))
    if conducted_dbm is not None and is_fed and loss and loss.value:
        conducted_dbm += abs(loss.severity)  # the level may be the one before the cable
    if conducted_dbm is None or level.key in ("eirp", "erp", "field_strength"):
        as_eirp_dbm = level.severity + DIPOLE_GAIN_DBI * (level.key == "erp")
        return eirp_dbm is None or as_eirp_dbm <= eirp_dbm + level.rounding_db
    is_the_eirp = eirp_dbm is not None and abs(level.severity - eirp_dbm) <= level.rounding_db
    is_open = not level.says("power", "conducted", "grade")
    return level.severity <= conducted_dbm + level.rounding_db or (is_open and is_the_eirp)


def _fault_of_own(figure: Figure, modes: list[Settled]) -> str:
    if figure.value is None:
        return "cannot be read" if modes and figure.key in ("gain", "tolerance") else ""
    if figure.key == "distance" and figure.says("computed", "result"):
        return ""
    if figure.key == "duty_cycle" and figure.says("test", "measured"):
        return ""
    own = [found for mode in modes if (found := _severities(mode, figure.key))]
    is_known = any(abs(one - figure.severity) <= ROUNDING_DB for found in own for one in found)
    is_worse = any(figure.severity > max(found) + ROUNDING_DB for found in own)
    return (
        f"is worse than the {KEYS[figure.key]} that was read" if is_worse and not is_known else ""
    )


def _severities(mode: Settled, key: str) -> list[float]:
    if key == "tolerance":  # a maximum has one of unknown size in it
        return [mode.worked.rise_db] if mode.worked.rise_db or key in mode.draft.figures else []
    keys = (key, "chain_gains") if key == "gain" else (key,)
    return [figure.severity for figure in mode.draft.figures.of(*keys)]


def _has_array_gain(mode: Settled) -> bool:
    is_directional = any(gain.says("directional") for gain in mode.values.of("gain"))
    return is_directional or "chain_gains" in mode.values or "extra_gain" in mode.draft.figures


def is_covered(draft: Draft, modes: list[Settled]) -> bool:
    """Whether a row only repeats one of the modes, or gives lower levels for it."""
    scope, reach = draft.scope, draft.reach
    for mode in modes:
        other = mode.draft.scope
        is_named = scope.families & other.families or draft.labels & mode.draft.labels
        if is_named:
            is_same = not scope.spans or overlap(reach.spans, other.spans)
        else:
            is_same = not (scope.families and other.families) and overlap(scope.spans, other.spans)
        if is_same and all(level.value and _is_within(level, mode) for level in draft.levels):
            return True
    return False
