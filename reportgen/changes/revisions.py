"""Two revisions side by side: for the report's list of changes, and for the terminal."""

from collections.abc import Sequence
from dataclasses import replace

from reportgen.changes.input_changes import Pair, describe, input_changes, printed_changes
from reportgen.changes.result_changes import differing_figures, effects, from_to, result_changes
from reportgen.changes.version import Version
from reportgen.model.copy import Amendment, Change
from reportgen.model.device import Conditions

_FRONT = ("cover", "certificate", "lab", "product", "equipment", "conditions")
_BACK = ("conclusion", "figures")


def amendment(old: Version, new: Version) -> Amendment:
    """What `new` must say of the revision that it replaces (ISO/IEC 17025, 7.8.8)."""
    changes = printed_changes(old.report, new.report, old.holds + new.holds)
    outcomes = result_changes(old, new)

    modes = [mode for change in changes for pair in change.modes for mode in pair if mode]
    affected = {section for change in changes for section in change.sections} | {
        key
        for key, now in new.assessments.items()
        if key not in old.assessments
        or _judged_under(old, key) != _judged_under(new, key)
        or any(differing_figures(old.assessments[key], now))
        or not new.rows[key].keys().isdisjoint(modes)
    }
    if outcomes:
        affected |= {"certificate", "conclusion"}
    return Amendment(
        replaces=old.report.control.revision.number,
        inputs=tuple(change.change for change in changes),
        results=tuple(outcomes),
        sections=tuple(s for s in (*_FRONT, *new.assessments, *_BACK) if s in affected),
    )


def input_lines(old: Version, new: Version, *, printed_only: bool = False) -> list[str]:
    """Changes to the same modes share a line, as they share their effect."""
    by_modes: dict[Sequence[Pair], list[str]] = {}
    others: list[str] = []
    changes = printed_changes if printed_only else input_changes
    for change in changes(old.report, new.report, old.holds + new.holds):
        texts = by_modes.setdefault(change.modes, []) if change.modes else others
        texts.append(describe(change.change))
    lines = []
    for pairs, texts in by_modes.items():
        modes = [mode for pair in pairs for mode in pair if mode]
        lines.append("; ".join([*texts, *effects(old.rows, new.rows, modes)]))
    return lines + others


def result_lines(old: Version, new: Version) -> list[str]:
    return [_result_line(change) for change in result_changes(old, new)]


def side_by_side(old: Version, new: Version) -> dict[str, list[Change]]:
    """For a table. A new method comes first among the results, since it explains those below."""
    inputs = input_changes(old.report, new.report, old.holds + new.holds)
    results = sorted(result_changes(old, new), key=lambda c: not c.subject.startswith("Method "))
    return {"Inputs": [each.change for each in inputs], "Results": results}


def _judged_under(version: Version, key: str) -> Conditions:
    return replace(version.sections[key].conditions, usage=None, accessories=None)


def _result_line(change: Change) -> str:
    if change.before is None:
        return f"{change.subject}: now {change.after}"
    if change.after is None:
        return f"{change.subject}: was {change.before}"
    return f"{change.subject}: {from_to(change.before, change.after)}"
