"""A heading's key, from its ideas and the kind of its unit. The first rule that fits counts."""

from typing import NamedTuple

from reportgen.model.radios import DISH_KEYS, READING_KEYS


class _Rule(NamedTuple):
    key: str  # empty: not understood
    kinds: str  # of unit, with "none" for a heading without one; empty for any
    needs: str = ""  # every one of these ideas, or of "a|b" either
    never: str = ""  # "?" is any word that the vocabulary lacks


_POWER = "power|eirp|erp"
_OF_A_POWER = (
    "power|output|conducted|target|tuneup|measured|total|timed|max|high|peak|average|burst"
    "|antenna|chain|mimo|siso|included|setting"
)
_OWN = "tuneup tolerance"  # any other limit is the regulator's
_NAMED = (*DISH_KEYS, *READING_KEYS, "radiated_limit", "declared_by_client")

_RULES = (
    *(_Rule(key, "", key) for key in _NAMED),
    *(_Rule(key, "none", key, "? power gain other") for key in ("source", "markets", "correlated")),
    # What a lab works out, or notes down.
    _Rule("other", "", "margin|receive", _OWN),
    _Rule("other", "other"),
    _Rule("other", "none", "setting"),
    _Rule("safe_distance", "length", "computed|density|limit|result|ratio|allowed", "target"),
    _Rule("safe_distance", "none", "distance computed|limit|result|ratio", "density"),
    _Rule("ratio", "percent", "limit|density|result|ratio", f"duty {_OWN}"),
    _Rule("ratio", "none", "ratio", "duty gain"),
    _Rule("other", "gain decibel numeric", "limit|allowed gain"),
    _Rule("other", "power", "low limit"),
    _Rule("limit", "power frequency", "limit|allowed", f"{_OWN} high low"),
    _Rule("limit", "none density sar field magnetic decibel", "limit|allowed", _OWN),
    _Rule("reported_sar", "sar", "reported"),
    _Rule("reported_sar", "none", "reported sar"),
    _Rule("reported_power_density", "none density", "reported density"),
    _Rule("result", "sar"),
    _Rule("result", "none", "sar"),
    _Rule("density", "density"),
    _Rule("density", "none", "density"),
    _Rule("measured_h", "magnetic", "measured"),
    _Rule("other", "magnetic"),
    _Rule("other", "none", "magnetic"),
    # Inputs.
    _Rule("field_strength", "field"),
    _Rule("field_strength", "none", "field", "power eirp erp"),
    _Rule("duty_cycle", "none percent decibel numeric", "duty", "power eirp erp"),
    _Rule("extra_gain", "none gain decibel", "gain tolerance", "included"),
    _Rule("extra_gain", "none gain decibel", "gain extra", "directional total antenna"),
    _Rule("extra_gain", "decibel", "gain loss|cable", "antenna"),
    _Rule("chain_gains", "none gain", "gain chain", "antenna each max peak total directional ?"),
    _Rule("gain", "gain"),
    _Rule("gain", "none decibel numeric", "gain", "eirp erp power"),
    _Rule("cable_loss", "none decibel", "loss", "power eirp erp"),
    _Rule("tolerance", "decibel percent", "tolerance", "included frequency"),
    _Rule("tolerance", "none", "tolerance", "included frequency limit"),
    _Rule("tolerance", "power", "tolerance", "included limit max"),
    _Rule("tolerance", "power", "tolerance", "included limit power eirp erp"),
    _Rule("tolerance", "decibel percent", "tuneup", "eirp erp"),
    _Rule("other", "power", "min", "max"),
    _Rule("erp", "none power decibel", "erp", "eirp"),
    _Rule("eirp", "none power decibel", "eirp"),
    _Rule("eirp", "power", "radiated"),
    _Rule("measured_power", "power", "measured", "tuneup target included"),
    _Rule("measured_power", "none", f"measured {_POWER}|conducted", "tuneup target included"),
    _Rule("conducted_power", "power", _OF_A_POWER),
    _Rule("conducted_power", "none", "power|tuneup|conducted", "other mode label"),
    _Rule("conducted_power", "decibel", "power", "gain loss other extra ?"),
    _Rule("result", "power", "result|computed"),
    _Rule("conducted_power", "power", "", "? other label remark extra"),
    _Rule("", "frequency", "tolerance|other"),
    _Rule("", "frequency", "?", "frequency"),
    _Rule("frequency", "frequency", "low high|to"),
    _Rule("frequency_low", "frequency", "low|min"),
    _Rule("frequency_low", "none", "frequency low|min"),
    _Rule("frequency_high", "frequency", "high|to"),
    _Rule("frequency_high", "frequency", "max", "power channel test use"),
    _Rule("frequency_high", "none", "frequency high|to|max"),
    _Rule("frequency", "frequency"),
    _Rule("frequency", "none", "frequency", "tolerance other ?"),
    _Rule("", "length", "antenna|radio", "use to low"),
    _Rule("measuring_distance", "none length", "distance measured"),
    _Rule("distance", "none length", "distance"),
    # Names and words.
    _Rule("chains", "none", "count chain|radio"),
    _Rule("chains", "none", "count antenna", "other"),
    _Rule("chains", "none", "mimo", "? mode label total"),
    _Rule("other", "none", "unit", "?"),
    _Rule("", "none", "quantity", "channel other"),
    _Rule("remark", "none", "remark"),
    _Rule("result", "none", "result"),
    _Rule("mode", "none", "mode", "? antenna"),
    _Rule("other", "none", "other|cable"),
    _Rule("other", "length", "other"),
    _Rule("radio", "none", "radio", "? antenna"),
    _Rule("technology", "none", "technology", "?"),
    _Rule("antenna", "none", "antenna|chain", "?"),
    *(_Rule(key, "none", key, "?") for key in ("band", "modulation", "channel", "label")),
    _Rule("label", "none", "mode|band|radio|technology"),
    _Rule("result", "none", "computed", "?"),
    _Rule("other", "none", "count", "?"),
)


def key_of(ideas: frozenset[str], kind: str, has_unknown_words: bool) -> str:
    present = ideas | {"?"} if has_unknown_words else ideas
    for rule in _RULES:
        fits = not rule.kinds or (kind or "none") in rule.kinds.split()
        has_all = fits and all(present & {*need.split("|")} for need in rule.needs.split())
        if has_all and present.isdisjoint(rule.never.split()):
            return rule.key
    return ""
