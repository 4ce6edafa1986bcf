"""What to do about columns that compete for one key. The worst case is never the one to ignore."""

from collections.abc import Sequence

from reportgen.inputs.tables import vocabulary
from reportgen.inputs.tables.column import Column
from reportgen.inputs.tables.findings import Findings
from reportgen.inputs.tables.keys import IGNORE, POWERS, READERS
from reportgen.inputs.tables.severity import severity_in, worst_column
from reportgen.inputs.tables.sheet import Row

_NO_WORST = "give each a row of its own, under one heading"


def repeat_mend(
    pair: Sequence[Column], columns: Sequence[Column], rows: Sequence[Row], findings: Findings
) -> str:
    key = str(pair[0].key)
    if key == "gain":
        return gains_mend(pair, rows, findings)
    if key not in READERS or key.startswith("frequency"):
        return (
            f"If both apply, {_NO_WORST}. If one does not, ignore it, as with "
            f"{findings.columns(pair[1].entry(IGNORE))}."
        )
    if measured := _measured(pair, columns, rows):
        setting = findings.columns(measured.entry("measured_power"))
        return f"If {measured.title} is what was measured, write {setting}."
    chains = "If they are chains that transmit together, give their total in one column. "
    return f"{chains * (key in POWERS)}To use the worst case, {_worst(pair, key, rows, findings)}."


def gains_mend(gains: Sequence[Column], rows: Sequence[Row], findings: Findings) -> str:
    chains = [column for column in gains if column.key != "gain"]
    if len(chains) < 2:
        chains = list(gains)
    overall = [column for column in gains if column not in chains]  # such as a directional gain
    highest = _worst(gains, "gain", rows, findings)
    if overall and worst_column(gains, "gain", rows) not in chains:
        return f"To use the highest gain, {highest}."
    setting = findings.columns(
        *(column.entry("chain_gains") for column in chains),
        *(column.entry(IGNORE) for column in overall),
    )
    return (
        f"If the antennas transmit together (MIMO), write {setting}; the power is then their "
        f"total. If one transmits at a time, the highest gain counts: {highest}."
    )


def _worst(rivals: Sequence[Column], key: str, rows: Sequence[Row], findings: Findings) -> str:
    if not (worst := worst_column(rivals, key, rows)):
        return _NO_WORST
    entries = [] if worst.key == key else [worst.entry(key)]
    entries += [column.entry(IGNORE) for column in rivals if column is not worst]
    return f"write {findings.columns(*entries)}"


def _measured(
    pair: Sequence[Column], columns: Sequence[Column], rows: Sequence[Row]
) -> Column | None:
    """A plain power that stays within the declared one beside it, with that one's tolerance."""
    plain = [c for c in pair if not vocabulary.SAYS_IT_IS_DECLARED.search(c.heading.name)]
    key = str(pair[0].key)
    if key not in POWERS or len(plain) != 1 or any(c.key == "measured_power" for c in columns):
        return None
    declared = next(column for column in pair if column not in plain)
    tolerance = next((column for column in columns if column.key == "tolerance"), None)
    for row in rows:
        measured_dbm, declared_dbm = (severity_in(row, c, key) for c in (plain[0], declared))
        rise_db = (severity_in(row, tolerance, "tolerance") if tolerance else None) or 0
        if measured_dbm is None:
            continue
        if declared_dbm is None or measured_dbm > declared_dbm + rise_db:
            return None
    return plain[0]
