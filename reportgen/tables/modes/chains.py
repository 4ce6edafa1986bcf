"""The power of all of a mode's chains."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from reportgen.model.values import from_db, to_db
from reportgen.tables.keys import ANY_LEVEL, CONDUCTED, IGNORE, MEASURED, POWERS
from reportgen.tables.meanings.words import words_in
from reportgen.tables.modes.antennas import are_together, chains_of, of_chain, strongest
from reportgen.tables.modes.caveats import IDEAS, chain_count
from reportgen.tables.modes.choices import Choice
from reportgen.tables.modes.drafts import Draft
from reportgen.tables.modes.figures import Figure, Figures, collected


class Chained(NamedTuple):
    figures: Figures  # with the total of the chains in place of each one's power
    chain_count: int  # of those whose gains add; 0 where only the gains can tell
    choice: Choice  # for the doubts


def ways_to_chain(draft: Draft) -> Iterator[Chained]:
    """The worst first."""
    figures, chains = draft.figures, chains_of(draft.levels)
    if len(chains) > 1:
        choice, together = Choice(), are_together(draft)
        if not together:
            level = next(level for level in draft.levels if level.chain)
            message = (
                f"{level} and the other antennas were added, as chains that transmit together."
            )
            choice.query(
                "chains-added", f'{message} If they take turns, put "SISO" in the mode.', level
            )
        yield Chained(_with_totals(figures), len(chains), choice)
        if not together:
            yield Chained(of_chain(figures, strongest(draft)), 1, Choice())
    elif chains:
        yield Chained(of_chain(figures, *chains), 1, Choice())
    else:
        yield from _by_count(draft)


def _with_totals(figures: Figures) -> Figures:
    """The total of each kind of column comes after any total of the lab's own."""
    kinds: dict[object, list[Figure]] = {}
    rest = []
    for figure in figures.of():
        if figure.chain and figure.key in ANY_LEVEL and figure.value:
            kind = figure.key, figure.ideas - {"antenna", "chain"}, figure.is_in_db
            kinds.setdefault(kind, []).append(figure)
        else:
            rest.append(figure)
    return collected(*rest, *map(_total, kinds.values()))


def _total(levels: list[Figure]) -> Figure:
    rise_db = max(level.rise_db for level in levels)
    total_dbm = to_db(sum(from_db(level.severity) for level in levels)) - rise_db
    text = f"{round(total_dbm, 3):g} dBm" + (f" ± {rise_db:.3g} dB" if rise_db else "")
    key = "eirp" if levels[0].key == "field_strength" else levels[0].key
    return levels[0].instead(key, text).saying("total")


def _by_count(draft: Draft) -> Iterator[Chained]:
    """For one power, where a column counts the chains or some text says "per chain"."""
    figures, choice = draft.figures, Choice()
    counts = [count for count in figures.of("chains") if count.value]
    listed = [count for count in counts if not count.is_noted]
    each = next((f for f in draft.levels + figures.of(IDEAS) if f.says("each")), None)
    about = each or next(iter(listed or counts), None)
    is_single = "siso" in words_in(draft.words).ideas or ("siso" in draft.ideas and not each)
    if not about or (is_single and not listed):
        yield Chained(figures, 0, choice)
        return
    count = _count(draft, listed, counts)
    is_total = any(f.says("total") for f in draft.levels) or ("total" in draft.ideas and not each)
    if is_total or count == 1:
        yield Chained(figures, count, choice)
    elif not count:
        if are_together(draft) is not False:
            message = f"{about.column.title} speaks of each chain, but not of their number."
            choice.hold("chains-added", f'{message} Add a column "Chains".', about)
        yield Chained(figures, 0, choice)
    elif each or listed or about.says("together"):
        message = f"the power was taken as that of each of {count} chains, by {about.column.title}."
        mends = [] if each or not listed else [about.column.mend("If it is their total", IGNORE)]
        choice.query("chains-added", message, about, *mends)
        yield Chained(_times(figures, count), count, choice)
        if not each:
            yield Chained(figures, count, Choice())
    else:
        message = (
            f"{about.column.title} speaks of {count} chains. The power was read as their total."
        )
        choice.query("chains-added", f'{message} If it is not, add "per chain".', about)
        yield Chained(figures, 0, choice)


def _count(draft: Draft, listed: list[Figure], counts: list[Figure]) -> int:
    """By the nearest that says."""
    found = (
        max((count.severity for count in listed), default=0),
        chain_count(draft.words),
        max((count.severity for count in counts), default=0),
        len(chains_of(draft.figures.of("gain")) or draft.figures.of("chain_gains")),
    )
    return int(next(filter(None, found), 0))


def _times(figures: Figures, count: int) -> Figures:
    keys = {CONDUCTED, MEASURED} if figures.of(CONDUCTED, MEASURED) else POWERS
    copies = (
        replace(figure, chain=str(number + 1)) if figure.key in keys else figure
        for figure in figures.of()
        for number in range(count if figure.key in keys else 1)
    )
    return _with_totals(collected(*copies))
