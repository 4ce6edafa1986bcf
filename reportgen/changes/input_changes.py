"""How the inputs of two revisions differ, wherever they were typed."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from reportgen.changes.facts import facts, revision_facts
from reportgen.changes.mode_facts import mode_facts, pair_modes, summary
from reportgen.model.copy import Change
from reportgen.model.device import Mode
from reportgen.model.loaded import Report

Pair = tuple[Mode | None, Mode | None]

_FIGURE = re.compile(r"[\d.e+–-]*\d(?:$| (?:×|dB|[mM]W|MHz|W/kg|%|[cm]?m$))")


@dataclass(frozen=True)
class InputChange:
    change: Change
    sections: tuple[str, ...] = ()
    modes: tuple[Pair, ...] = ()  # those that it concerns, before and after
    of_lab: bool = False


def input_changes(old: Report, new: Report) -> list[InputChange]:
    return [*_radio_changes(old, new), *_other_changes(old, new)]


def printed_changes(old: Report, new: Report) -> list[InputChange]:
    return [change for change in input_changes(old, new) if change.sections or change.modes]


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


def _other_changes(old: Report, new: Report) -> Iterator[InputChange]:
    # A revision that was added is no change to the report; rewriting an earlier one's entry is.
    shared = {r.number for r in old.control.revisions} & {r.number for r in new.control.revisions}
    before, after = (facts(report) | revision_facts(report, shared) for report in (old, new))
    for subject, fact in (before | after).items():
        was, now = (side[subject].text if subject in side else None for side in (before, after))
        if was != now:
            yield InputChange(Change(subject, was, now), fact.sections, of_lab=fact.of_lab)


def _radio_changes(old: Report, new: Report) -> Iterator[InputChange]:
    """A change that several modes of a radio share is told once."""
    shared: dict[tuple[str, str, str | None, str | None], list[Pair]] = defaultdict(list)
    kept: Counter[str] = Counter()
    kept_radios = set(old.device.radios) & set(new.device.radios)
    for before, after in pair_modes(old.device.modes, new.device.modes):
        if before and after:
            kept[after.radio] += 1
            was, now = mode_facts(before), mode_facts(after)
            if _at_default_distance(before, old) and _at_default_distance(after, new):
                del was["distance"], now["distance"]  # told once, as the exposure distance
            for subject in was | now:
                if was.get(subject) != now.get(subject):
                    key = (after.radio, subject, was.get(subject), now.get(subject))
                    shared[key].append((before, after))
        elif mode := before or after:
            text = summary(mode, (old if before else new).exposure.distance_cm)
            change = Change(mode.title, text, None) if before else Change(mode.title, None, text)
            cover = () if mode.radio in kept_radios else ("cover",)  # it names the radios
            yield InputChange(change, (*cover, "conditions"), ((before, after),))

    names = Counter((mode.radio, mode.name) for mode in new.device.modes)
    for (radio, subject, was_text, now_text), pairs in shared.items():
        title = f"{radio} {subject}"
        if len(pairs) < kept[radio] and subject != "mode name":
            labels = (_label(mode, names[radio, mode.name] > 1) for _, mode in pairs if mode)
            title += f" ({', '.join(labels)})"
        sections = ("conditions",) if subject == "frequency" else ()
        yield InputChange(Change(title, was_text, now_text), sections, tuple(pairs))


def _at_default_distance(mode: Mode, report: Report) -> bool:
    return mode.distance_cm == report.exposure.distance_cm


def _label(mode: Mode, name_repeats: bool) -> str:
    if mode.name and not name_repeats:
        return mode.name
    return " at ".join(filter(None, [mode.name, mode_facts(mode)["frequency"]]))
