"""One gain, or one for each chain, out of all that a row states."""

from reportgen.model.values import ROUNDING_DB
from reportgen.tables.keys import IGNORE, value_of
from reportgen.tables.modes.antennas import are_together, chains_of
from reportgen.tables.modes.choices import Choice
from reportgen.tables.modes.drafts import Draft
from reportgen.tables.modes.figures import Figure, Figures, collected, stands_for, worst


def choose_gain(draft: Draft, figures: Figures, chain_count: int) -> Choice:
    gains, listed = figures.of("gain"), figures.of("chain_gains")
    if listed or not gains or worst(gains).value is None:
        choice = Choice(collected(*listed, figures.worst("gain")))
        if len(listed) == 1:
            message = 'chain_gains has a single figure. Give one for each chain, as in "3; 4".'
            choice.warn(None, message, listed[0])
        return choice
    top = worst(gains)
    highest = next(gain for gain in gains if stands_for(gain, top, top.severity - gain.severity))
    if (
        highest.guess and len(gains) == 1 and chain_count < 2 and "extra_gain" not in figures
    ):  # the results may show its unit
        number = highest.text.split()[0]
        return Choice(
            highest, *(highest.instead("gain", f"{number} {u}") for u in ("numeric", "dBd"))
        )
    of_all = ("directional", "total", *(["mimo"] if chains_of(gains) else []))
    single = [gain for gain in gains if not gain.says(*of_all)]
    if len(single) < len(gains):  # the lab has worked out the gain of all chains
        both = [highest, worst(single or gains)]
        return Choice(*(reversed(both) if are_together(draft) is False else both))
    if extra := figures.worst("extra_gain"):
        return _with_extra(highest, extra)
    each = _of_each_chain(draft, gains, chain_count)
    return _of_chains(draft, each, highest) if each else _of_one(gains, highest)


def _of_each_chain(draft: Draft, gains: list[Figure], count: int) -> list[Figure]:
    chains = chains_of(gains)
    if len(chains) > 1 and count != 1:
        is_used = count or are_together(draft) is not False
        return [worst([g for g in gains if g.chain in (c, "")]) for c in chains if is_used]
    # Beside a total of the lab's own, a lone gain is the one that goes with it.
    has_total = "total" in draft.ideas or any(level.says("total") for level in draft.levels)
    return [worst(gains)] * count if count > 1 and not has_total else []


def _of_chains(draft: Draft, each: list[Figure], highest: Figure) -> Choice:
    chains = [gain.instead("chain_gains", gain.text) for gain in each]
    uncorrelated = collected(*chains, highest.instead("correlated", "no"))
    if "uncorrelated" in draft.ideas or "correlated" in draft.figures:
        return Choice(collected(*chains) if "correlated" in draft.figures else uncorrelated)
    message = (
        f"{highest} was taken as the gain of one of {len(each)} correlated chains. "
        'If it is the gain of all, head it "Directional gain".'
    )
    return Choice(collected(*chains), uncorrelated, highest).query("chains-added", message, highest)


def _of_one(gains: list[Figure], highest: Figure) -> Choice:
    sure = [gain for gain in gains if not _could_be_result(gain)]
    if sure and _could_be_result(highest) and highest.severity > worst(sure).severity + ROUNDING_DB:
        message = f"{highest} was used, as the highest gain."
        mend = highest.column.mend("If it is a result", IGNORE)
        return Choice(highest, worst(sure)).query("levels-disagree", message, highest, mend)
    choice = Choice(highest)
    for other in gains:
        is_restated = other.is_in_db != highest.is_in_db and other.chain == highest.chain
        slack_db = max(other.rounding_db, highest.rounding_db)
        if is_restated and highest.severity - other.severity > slack_db:
            message = f"{highest} is above {other}, and was used. Correct one."
            choice.warn("table-result-differs", message, highest)
    return choice


def _could_be_result(gain: Figure) -> bool:
    """As "Gain according to MPE" is."""
    is_odd = gain.column.meaning.unknown or not gain.says("gain", "antenna")
    is_result = gain.says("density", "computed", "result", "eirp", "erp")
    return not gain.is_noted and not gain.column.meaning.is_mapped and bool(is_odd or is_result)


def _with_extra(gain: Figure, extra: Figure) -> Choice:
    """A gain of beamforming, or the tolerance of the gain."""
    rise = extra.instead("tolerance", extra.text.replace("dBi", "dB"))
    if value_of(rise.key, rise.text) is None:
        return Choice(gain).hold("unread-figure", f"{extra} cannot be added to the gain.", extra)
    return Choice(gain.instead("gain", f"{gain.severity + rise.severity:.4g} dBi"))
