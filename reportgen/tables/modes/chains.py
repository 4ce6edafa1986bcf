"""Several antennas: their powers add, and so do their gains, unless they take turns."""

import re
from collections.abc import Iterator
from dataclasses import replace

from reportgen.model.values import from_db, to_db
from reportgen.tables.keys import ANY_LEVEL, IGNORE
from reportgen.tables.meanings.heading import split_chain
from reportgen.tables.meanings.words import words_in
from reportgen.tables.modes.choices import Choice, doubt, only
from reportgen.tables.modes.drafts import Draft, name_in
from reportgen.tables.modes.figures import Figure, Figures, worst
from reportgen.tables.modes.levels import NEGLIGIBLE_DB, rounding_db
from reportgen.tables.modes.notes import chain_count
from reportgen.tables.modes.statements import IDEAS, chain_in
from reportgen.tables.reading import Role

_ONE_STREAM = re.compile(r"(?<![0-9])11[abg](?:/[abg])*(?![a-z/])", re.IGNORECASE)
_CONDUCTED = ("conducted_power", "measured_power")


def are_together(draft: Draft) -> bool | None:
    """Whether its antennas transmit at once, by the nearest text that says. None if none does."""
    for text in (draft.words, *draft.context):
        ideas = words_in(text).ideas
        if "mimo" in ideas or chain_count(text):
            return True
        if "siso" in ideas:
            return False
    if any(level.says("total", "mimo") for level in draft.levels):
        return True
    is_single = _ONE_STREAM.search(draft.words) or draft.scope.families - {"wlan", "cellular"}
    if draft.ideas & {"mimo", "each"}:
        return None if is_single else True
    has_blank_total = any(
        c.meaning.says("total", "mimo") and c.meaning.key in ANY_LEVEL for c in draft.table.columns
    )
    return False if "siso" in draft.ideas or is_single or has_blank_total else None


def join_rows(drafts: list[Draft]) -> list[Draft]:
    """Make one mode of the rows of its antennas."""
    groups: dict[object, list[tuple[str, Draft]]] = {}
    for draft in drafts:
        chain = next(
            filter(
                None,
                (chain_in(e.key, name_in(e)) or _total_in(name_in(e), e.key) for e in draft.names),
            ),
            "",
        )
        names = tuple(split_chain(name_in(e))[1].strip() for e in draft.names if e.key != "antenna")
        identity = (names, draft.band, draft.record.section) if chain else draft
        while (
            any(chain == other for other, _ in groups.get(identity, ()))
            and len(groups[identity]) > 0
        ):
            identity = identity, len(groups)
        groups.setdefault(identity, []).append((chain, draft))
    return [draft for group in groups.values() for draft in _joined(group)]


def _total_in(name: str, key: str) -> str:
    return "+" if key == "antenna" and words_in(name).ideas & {"total", "mimo"} else ""


def _joined(group: list[tuple[str, Draft]]) -> list[Draft]:
    drafts = [draft for _, draft in group]
    parts = [draft for chain, draft in group if "+" not in chain]
    totals = [draft for draft in drafts if draft not in parts]
    for total in totals:
        total.ideas.add("total")
    if len(parts) < 2 or (
        totals and all(own in total.figures for total in totals for own in parts[0].figures)
    ):
        return drafts
    together = bool(totals) or are_together(parts[0])
    has_own_results = all(any(not e.cell.from_above for e in draft.results) for draft in parts)
    if together is False or (
        together is None and (has_own_results or parts[0].scope.families - {"wlan"})
    ):
        return drafts
    first = parts[0]
    joined = replace(
        first,
        figures={},
        results=[] if has_own_results else first.results,
        ideas=first.ideas | ({"mimo"} if totals else set()),
    )
    joined.names = [
        e._replace(cell=e.cell._replace(text=rest, runs=()))
        for e in first.names
        if e.key != "antenna" and (rest := split_chain(name_in(e))[1].strip(" ,-_()"))
    ]
    for chain, draft in group:
        for figure in (figure for found in draft.figures.values() for figure in found):
            is_own = (
                figure.key in (*ANY_LEVEL, "gain")
                and figure.column in draft.table.columns
                and not figure.says("total", "directional")
            )
            if draft in totals:
                joined.add(replace(figure, ideas=figure.ideas | {"total"}))
            elif is_own:
                joined.add(replace(figure, chain=chain))
            elif draft is first or (
                figure.column.entry and not figure.cell.from_above and figure.key != "frequency"
            ):
                joined.add(figure)
        for entry in draft.names + draft.results * has_own_results:
            draft.table.ledger.mark(draft.table.grid, entry.cell, Role.PASSED_OVER, "of one chain")
    if totals:
        joined.results = totals[0].results or joined.results
    return [joined]


def split_turns(draft: Draft) -> list[Draft]:
    """Antennas that take turns are a mode each."""
    chains = list(dict.fromkeys(level.chain for level in draft.levels if level.chain))
    if len(chains) < 2 or are_together(draft) is not False:
        return [draft]
    strongest = _strongest(draft.figures)
    return [
        replace(
            draft,
            figures=_of_chain(draft.figures, chain),
            results=[
                e
                for e in draft.results
                if e.column.meaning.chain == chain
                or (chain == strongest and not e.column.meaning.chain)
            ],
            name=f"{draft.name} Ant {chain.upper() if len(chain) == 1 else chain}".strip(),
        )
        for chain in chains
    ]


def _of_chain(figures: Figures, chain: str) -> Figures:
    """Without a gain of its own, it has any of the others."""
    own = {
        key: [f for f in found if f.chain in ("", chain)] or found * (key == "gain")
        for key, found in figures.items()
    }
    own["gain"] = [f for f in own.get("gain", ()) if not f.says("directional")] or own.get(
        "gain", []
    )
    return {key: [replace(f, chain="") for f in found] for key, found in own.items() if found}


def _strongest(figures: Figures) -> str:
    gains = {figure.chain: figure.db for figure in figures.get("gain", ())}
    levels = [f for key in ANY_LEVEL for f in figures.get(key, ()) if f.chain]
    return max(levels, key=lambda f: (f.key == _CONDUCTED[0], f.db + gains.get(f.chain, 0))).chain


def interpretations(draft: Draft) -> Iterator[tuple[Figures, Choice]]:
    """The row's figures with the chains added up, and the choice of gain that goes with them."""
    figures, together = dict(draft.figures), None
    chains = {level.chain for level in draft.levels if level.chain}
    if len(chains) > 1 or any(gain.chain for gain in figures.get("gain", ())):
        together = are_together(draft)
    count, doubts = len(chains), Choice([])
    if count > 1:
        figures |= {key: _summed(figures[key]) for key in ANY_LEVEL & figures.keys()}
        level = next(level for level in draft.levels if level.chain)
        message = f"{level} and the other antennas were added, as chains that transmit together."
        doubts.doubts += [
            doubt(
                "chains-added",
                f'{message} If they take turns, put "SISO" in the name of the mode.',
                level,
            )
        ] * (not together)
    elif count == 1:
        figures, together = _of_chain(figures, *chains), False
    else:
        count = _multiply(draft, figures, doubts)
    has_total = any(f.says("total") for f in draft.levels) or "total" in draft.ideas
    choice = _choose_gain(figures, count, together, has_total, "uncorrelated" in draft.ideas)
    yield (
        figures,
        Choice(choice.options, doubts.doubts + choice.doubts, doubts.lasting + choice.lasting),
    )
    if len(chains) > 1 and not together:
        figures = _of_chain(draft.figures, _strongest(draft.figures))
        yield figures, _choose_gain(figures, 1, False, False, False)


def _summed(levels: list[Figure]) -> list[Figure]:
    """The total of each kind of column, after any total of the lab's own."""
    kinds: dict[object, list[Figure]] = {}
    for level in levels:
        kind = level.ideas - {"antenna", "chain"}, level.column.meaning.unit
        kinds.setdefault(kind if level.chain and level.value else level, []).append(level)
    totals = []
    for first, *others in kinds.values():
        rise_db = max(f.rise_db for f in (first, *others))
        total_dbm = to_db(sum(from_db(f.db) for f in (first, *others))) - rise_db
        spread = f" ± {rise_db:.3g} dB" if rise_db else ""
        key = "eirp" if first.key == "field_strength" else first.key
        totals.append(
            first.instead(key, f"{round(total_dbm, 3):g} dBm{spread}", "total") if others else first
        )
    return sorted(totals, key=lambda total: total not in levels)


def _multiply(draft: Draft, figures: Figures, doubts: Choice) -> int:
    """Where the power is that of each chain, raise it to that of all. Returns their number."""
    counts = figures.get("chains", [])
    listed = [f for f in counts if not f.says("noted") and f.value]
    each = next((f for f in (*draft.levels, *figures.get(IDEAS, ())) if f.says("each")), None)
    if not (each or counts) or (not listed and "siso" in words_in(draft.words).ideas):
        return 1
    count = int(
        worst(listed).db
        if listed
        else chain_count(draft.words) or max((f.db for f in counts), default=0)
    )
    count = (
        count
        or len({gain.chain for gain in figures.get("gain", ())} - {""})
        or len(figures.get("chain_gains", ()))
    )
    is_total = any(f.says("total") for f in draft.levels) or ("total" in draft.ideas and not each)
    if is_total or count == 1:
        return count or 1
    if each and not count:
        message = f'{each.column.title} gives the power of each chain, and nothing says how many there are. Add a column "Chains".'
        doubts.lasting += [doubt("chains-added", message, each, holds=True)] * (
            are_together(draft) is not False
        )
        return 1
    about = each or counts[0]
    if not (each or listed):
        message = f'{about.column.title} speaks of {count} chains. The power was read as their total, and the gain as that of all. If it is not, add "per chain".'
        is_directional = any(gain.says("directional") for gain in figures.get("gain", ()))
        doubts.doubts += [
            doubt(
                "chains-added",
                message,
                about,
                holds="mimo" in draft.ideas
                and not is_directional
                and "mimo" not in words_in(about.column.text).ideas,
            )
        ]
        return 1
    for key in {*_CONDUCTED, "eirp", "erp"} & figures.keys():
        if key in _CONDUCTED or figures.keys().isdisjoint(_CONDUCTED):
            copies = (
                replace(f, chain=str(n + 1))
                for f in figures[key]
                for n in range(count if f.value else 1)
            )
            figures[key] = _summed(list(copies))
    message = f"the power was taken as that of each of {count} chains, by {about.column.title}."
    mends = [about.column.mend("If it is their total, with the gain of all", IGNORE)] * (not each)
    doubts.doubts.append(doubt("chains-added", message, about, *mends))
    return count


def _choose_gain(
    figures: Figures, count: int, together: bool | None, has_total: bool, is_uncorrelated: bool
) -> Choice:
    gains = figures.get("gain", [])
    if "chain_gains" in figures:
        return Choice(
            [{"chain_gains": figures["chain_gains"]} | only(worst(gains) if gains else None)]
        )
    if not gains or worst(gains).value is None:
        return Choice([only(worst(gains)) if gains else {}])
    highest = worst(gains)
    highest = next(
        g
        for g in gains
        if highest.db - g.db <= NEGLIGIBLE_DB
        or (0.1 < highest.db - g.db <= rounding_db(highest) and "db" in g.text.lower())
    )
    of_chains = {g.chain: worst([o for o in gains if o.chain == g.chain]) for g in gains if g.chain}
    single = [gain for gain in gains if not gain.says("directional", "total")]
    choice = Choice([only(highest)])
    if len(single) < len(gains):  # the lab has worked out the directional gain
        if single and together is False:
            choice.options = [only(worst(single)), only(highest)]
        choice.options += [only(worst(single))] if single else []
    elif (
        len(of_chains) > 1
        and together is not False
        and len(of_chains) == len({g.chain for g in gains})
    ) or (count > 1 and not has_total):
        each = list(of_chains.values()) if len(of_chains) > 1 else [highest] * count
        chains = {"chain_gains": [gain.instead("chain_gains", gain.text) for gain in each]}
        apart = chains | only(highest.instead("correlated", "no"))
        choice.options = [*[chains] * (not is_uncorrelated), apart, only(highest)]
        message = f"{highest} was taken as the gain of one of {len(each)} correlated chains."
        mend = highest.column.mend("If it is the most that the antennas give together", "gain")
        choice.doubts += [
            doubt(
                "chains-added",
                message,
                highest,
                *[mend] * bool(highest.column.entry and not of_chains),
            )
        ] * (not is_uncorrelated)
    elif not of_chains:
        for other in gains:
            is_restated = ("db" in other.text.lower()) != ("db" in highest.text.lower())
            if is_restated and highest.db - other.db > max(
                rounding_db(other), rounding_db(highest)
            ):
                message = f"{highest} is above {other}, and was used. Correct one."
                choice.lasting.append(doubt("table-result-differs", message, highest))
    return choice
