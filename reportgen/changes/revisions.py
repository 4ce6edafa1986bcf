"""Two revisions side by side: for the report's list of changes, and for the terminal."""

from collections.abc import Sequence
from typing import NamedTuple

from reportgen.changes.input_changes import Pair, describe, input_changes, printed_changes
from reportgen.changes.result_changes import (
    Json,
    differing_figures,
    effects,
    from_to,
    result_changes,
    rows_by_mode,
)
from reportgen.model.copy import Amendment, Change
from reportgen.model.loaded import Report

_FRONT = ("cover", "certificate", "lab", "product", "conditions")


class Version(NamedTuple):
    report: Report
    results: Json


def amendment(old: Version, new: Version) -> Amendment:
    """What `new` must say of the revision that it replaces (ISO/IEC 17025, 7.8.8)."""
    changes = printed_changes(old.report, new.report)
    outcomes = result_changes(old.results, new.results)

    modes = [mode for change in changes for pair in change.modes for mode in pair if mode]
    old_assessments = {assessment["id"]: assessment for assessment in old.results["assessments"]}
    rows = rows_by_mode(new.report.device, new.results)
    reworked = [
        now["id"]
        for now in new.results["assessments"]
        if not (was := old_assessments.get(now["id"]))
        or any(differing_figures(was, now))
        or not rows[now["id"]].keys().isdisjoint(modes)
    ]
    affected = {section for change in changes for section in change.sections} | set(reworked)
    if outcomes:
        affected |= {"certificate", "conclusion"}
    return Amendment(
        replaces=old.report.control.revision.number,
        inputs=tuple(change.change for change in changes),
        results=tuple(outcomes),
        sections=tuple(s for s in (*_FRONT, *reworked, "conclusion") if s in affected),
    )


def input_lines(old: Version, new: Version) -> list[str]:
    """Changes to the same modes share a line, as they share their effect."""
    by_modes: dict[Sequence[Pair], list[str]] = {}
    others: list[str] = []
    for change in input_changes(old.report, new.report):
        texts = by_modes.setdefault(change.modes, []) if change.modes else others
        texts.append(describe(change.change))
    old_rows, new_rows = (rows_by_mode(each.report.device, each.results) for each in (old, new))
    lines = []
    for pairs, texts in by_modes.items():
        modes = [mode for pair in pairs for mode in pair if mode]
        lines.append("; ".join([*texts, *effects(old_rows, new_rows, modes)]))
    return lines + others


def result_lines(old: Version, new: Version) -> list[str]:
    return [_result_line(change) for change in result_changes(old.results, new.results)]


def _result_line(change: Change) -> str:
    if change.before is None:
        return f"{change.subject}: now {change.after}"
    if change.after is None:
        return f"{change.subject}: was {change.before}"
    return f"{change.subject}: {from_to(change.before, change.after)}"
