"""How the inputs of two revisions differ, wherever they were typed."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from reportgen.changes.facts import CALCULATED, facts, revision_facts
from reportgen.changes.mode_facts import mode_facts, pair_modes, summary
from reportgen.model.copy import AnsweredHold, Change
from reportgen.model.device import Mode
from reportgen.model.formatting import distance
from reportgen.model.loaded import Report

Pair = tuple[Mode | None, Mode | None]

_AMONG_CONDITIONS = ("frequency", "antenna", "modulation")
_FIGURE = re.compile(r"[\d.e+–-]*\d(?:$| (?:×|dB|[mM]?W\b|MHz|[AV]/m|%|s$|[cm]?m$))")


@dataclass(frozen=True)
class InputChange:
    change: Change
    sections: tuple[str, ...] = ()
    modes: tuple[Pair, ...] = ()  # those that it concerns, before and after
    of_lab: bool = False


def input_changes(
    old: Report, new: Report, holds: Iterable[AnsweredHold] = ()
) -> list[InputChange]:
    """`holds` are those that either report prints."""
    return [*_radio_changes(old, new), *_other_changes(old, new, {hold.reason for hold in holds})]


def printed_changes(
    old: Report, new: Report, holds: Iterable[AnsweredHold] = ()
) -> list[InputChange]:
    return [change for change in input_changes(old, new, holds) if change.sections or change.modes]


def describe(change: Change) -> str:
    """As in: Wi-Fi gain 2 dBi to 5 dBi."""
    before, after = (_quoted(text) for text in (change.before, change.after))
    if before is None:
        return f"{change.subject} added: {after}"
    if after is None:
        return f"{change.subject} removed: was {before}"
    return f"{change.subject} {before} to {after}"


def _quoted(text: str | None) -> str | None:
    """Words need quotes to show where they end. Figures do not, and get a keyboard's minus."""
    if text is None:
        return None
    text = " ".join(text.split())
    figure = text.replace("−", "-")
    return figure if _FIGURE.match(figure) else f'"{text}"'


def _other_changes(old: Report, new: Report, reasons: set[str]) -> Iterator[InputChange]:
    # A revision that was added is no change to the report; rewriting an earlier one's entry is.
    shared = {r.number for r in old.control.revisions} & {r.number for r in new.control.revisions}
    before, after = (facts(each, reasons) | revision_facts(each, shared) for each in (old, new))
    for subject in before | after:
        sides = before.get(subject), after.get(subject)
        was, now = (fact.text if fact else None for fact in sides)
        if was != now:
            shown = max(filter(None, sides), key=lambda fact: fact.sections)
            yield InputChange(Change(subject, was, now), shown.sections, of_lab=shown.of_lab)


def _radio_changes(old: Report, new: Report) -> Iterator[InputChange]:
    """A change that several modes of a radio share is told once."""
    shared: dict[tuple[str, str, str | None, str | None], list[Pair]] = defaultdict(list)
    kept: Counter[str] = Counter()
    kept_radios = set(old.device.radios) & set(new.device.radios)
    for before, after in pair_modes(old.device.modes, new.device.modes):
        if before and after:
            kept[after.radio] += 1
            was, now = mode_facts(before), mode_facts(after)
            # A distance that is not the mode's own is told once, as that of the exposure.
            if _own_distance(before, old) or _own_distance(after, new):
                was["distance"], now["distance"] = _distances(before, old), _distances(after, new)
            for subject in was | now:
                if was.get(subject) != now.get(subject):
                    key = (after.radio, subject, was.get(subject), now.get(subject))
                    shared[key].append((before, after))
        elif mode := before or after:
            text = summary(mode_facts(mode) | _own_distance(mode, old if before else new))
            change = Change(mode.title, text, None) if before else Change(mode.title, None, text)
            cover = () if mode.radio in kept_radios else ("cover",)  # it names the radios
            yield InputChange(change, (*cover, "conditions"), ((before, after),))

    names = Counter((mode.radio, mode.name) for mode in new.device.modes)
    for (radio, subject, was_text, now_text), pairs in shared.items():
        title = f"{radio} {subject}"
        if len(pairs) < kept[radio] and subject != "mode name":
            labels = (_label(mode, names[radio, mode.name] > 1) for _, mode in pairs if mode)
            title += f" ({', '.join(labels)})"
        sections = ("conditions",) if subject in _AMONG_CONDITIONS else ()
        yield InputChange(Change(title, was_text, now_text), sections, tuple(pairs))


def _own_distance(mode: Mode, report: Report) -> dict[str, str]:
    """As a fact, unless every assessment would have used that distance anyway."""
    others = {section.conditions.distance_cm for section in report.sections} - {mode.distance_cm}
    return {"distance": distance(mode.distance_cm)} if mode.has_own_distance and others else {}


def _distances(mode: Mode, report: Report) -> str:
    if mode.has_own_distance:
        return distance(mode.distance_cm)
    each = (section.conditions.distance_cm for section in report.sections)
    return ", ".join(dict.fromkeys(CALCULATED if cm is None else distance(cm) for cm in each))


def _label(mode: Mode, name_repeats: bool) -> str:
    if mode.name and not name_repeats:
        return mode.name
    return " at ".join(filter(None, [mode.name, mode_facts(mode)["frequency"]]))
