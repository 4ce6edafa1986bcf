"""Whether a mode's antennas transmit together or take turns, and the modes that follow."""

import re
from dataclasses import replace

from reportgen.tables.keys import ANY_LEVEL, CONDUCTED
from reportgen.tables.ledger import Ledger
from reportgen.tables.meanings.heading import split_chain
from reportgen.tables.meanings.words import words_in
from reportgen.tables.modes.caveats import chain_count
from reportgen.tables.modes.drafts import Draft
from reportgen.tables.modes.figures import Figure, Figures, collected
from reportgen.tables.reading import Role
from reportgen.tables.shapes.records import Entry

_ONE_STREAM = re.compile(r"(?<![0-9])11[abg](?:/[abg])*(?![a-z/])", re.IGNORECASE)


def are_together(draft: Draft) -> bool | None:
    """By the nearest text that says. None if none does."""
    for text in (draft.words, *draft.context):
        ideas = words_in(text).ideas
        if ideas & {"mimo", "siso"} or chain_count(text):
            return "mimo" in ideas or "siso" not in ideas
    if any(level.says("total", "mimo") for level in draft.levels):
        return True
    is_single = _ONE_STREAM.search(draft.words) or draft.scope.families - {"wlan", "cellular"}
    if draft.ideas & {"mimo", "each"}:
        return None if is_single else True
    meanings = (column.meaning for column in draft.table.columns)
    has_blank_total = any(m.key in ANY_LEVEL and m.says("total", "mimo") for m in meanings)
    return False if "siso" in draft.ideas or is_single or has_blank_total else None


def join_rows(drafts: list[Draft]) -> list[Draft]:
    """Make one mode of the rows of its antennas."""
    groups: list[list[Draft]] = []
    latest: dict[object, list[Draft]] = {}
    for draft in drafts:
        names = tuple(entry.name for entry in _without_chain(draft)) if draft.chain else draft
        group = latest.get((names, draft.band, draft.record.section), [])
        if not group or any(draft.chain == other.chain for other in group):
            groups.append(group := [])
        latest[names, draft.band, draft.record.section] = group
        group.append(draft)
    return [draft for group in groups for draft in ([_joined(group)] if _add_up(group) else group)]


def _without_chain(draft: Draft) -> list[Entry]:
    rests = ((entry, split_chain(entry.name)[1].strip(" ,-_()")) for entry in draft.names)
    return [
        Entry(entry.column, entry.cell._replace(text=rest, runs=()))
        for entry, rest in rests
        if rest and entry.key != "antenna"
    ]


def _add_up(group: list[Draft]) -> bool:
    parts = [draft for draft in group if "+" not in draft.chain]
    totals = [draft for draft in group if "+" in draft.chain]
    if len(parts) < 2:
        return False
    if totals:  # one with every figure of its own is a mode beside them
        return not all(total.figures.keys() >= parts[0].figures.keys() for total in totals)
    together = are_together(parts[0])
    is_wlan = parts[0].scope.families <= {"wlan"}
    return is_wlan and not _has_own_results(parts[1]) if together is None else together


def _has_own_results(draft: Draft) -> bool:
    return any(not entry.cell.from_above for entry in draft.results)


def _joined(group: list[Draft]) -> Draft:
    first = group[0]
    joined = replace(first, figures=Figures(), names=_without_chain(first))
    for draft in group:
        is_total = "+" in draft.chain
        if is_total or (draft is not first and _has_own_results(draft)):
            joined.results = draft.results if is_total else []
        for figure in draft.figures.of():
            is_own = figure.column in draft.table.columns
            if is_total:
                joined.figures.add(figure.saying("total"))
            elif (
                is_own
                and figure.key in {*ANY_LEVEL, "gain"}
                and not figure.says("total", "directional")
            ):
                joined.figures.add(replace(figure, chain=draft.chain))
            elif draft is first or (is_own and not figure.cell.from_above):
                joined.figures.add(figure)
        for entry in draft.names + draft.results:
            draft.table.mark(entry.cell, Role.PASSED_OVER, "of one chain")
    return joined


def check_apart(drafts: list[Draft], ledger: Ledger) -> None:
    """The chains of one mode may each have a section or a sheet, where they cannot be joined."""
    chains: dict[object, set[str]] = {}
    for draft in drafts:
        chain = next(filter(None, (split_chain(text)[0] for text in draft.context)), "")
        if chain and "+" not in chain and are_together(draft):
            chains.setdefault((draft.words, draft.band), set()).add(chain)
            if len(chains[draft.words, draft.band]) > 1:
                message = "the chains of this mode stand apart, and were not added up as chains."
                mend = 'Give them adjacent rows, with a column "Antenna".'
                ledger.hold("chains-added", f"{message} {mend}", draft.location, once="apart")


def chains_of(figures: list[Figure]) -> list[str]:
    return list(dict.fromkeys(figure.chain for figure in figures if figure.chain))


def split_turns(draft: Draft) -> list[Draft]:
    """Antennas that take turns are a mode each. The row's results are the strongest one's."""
    chains = chains_of(draft.levels)
    if len(chains) < 2 or are_together(draft) is not False:
        return [draft]
    first = strongest(draft)
    return [
        replace(
            draft,
            figures=of_chain(draft.figures, chain),
            results=[e for e in draft.results if (e.column.meaning.chain or first) == chain],
            name=f"{draft.name} Ant {chain.capitalize()}".strip(),
        )
        for chain in chains
    ]


def of_chain(figures: Figures, chain: str) -> Figures:
    """Without a gain of its own, it has any of the others."""
    own = [figure for figure in figures.of() if figure.chain in ("", chain)]
    gains = [figure for figure in own if figure.key == "gain" and not figure.says("directional")]
    kept = [figure for figure in own if figure.key != "gain"] + (gains or figures.of("gain"))
    return collected(*(replace(figure, chain="") for figure in kept))


def strongest(draft: Draft) -> str:
    gains = {gain.chain: gain.severity for gain in draft.figures.of("gain")}
    levels = (level for level in draft.levels if level.chain)
    return max(levels, key=lambda f: (f.key == CONDUCTED, f.severity + gains.get(f.chain, 0))).chain
