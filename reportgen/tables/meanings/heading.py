"""A heading's key, from its ideas and its unit."""

import re
from dataclasses import dataclass
from functools import lru_cache

from reportgen.tables.meanings.scope import scope_of
from reportgen.tables.meanings.units import NUMBER, kind_of, plain, units_in, without_units
from reportgen.tables.meanings.words import words_in

_LONGEST = 160  # anything longer is a title or a note
_AT = re.compile(rf"(?:(?:@|\bat|\b[rd] ?=) ?)*(?<![0-9.,/^])({NUMBER} ?[cm]?m)(?![a-z/0-9])", re.I)
_RANGE = rf"{NUMBER}(?: ?[-~] ?{NUMBER})?"
_FREQUENCY = re.compile(
    rf"(?<![0-9.,/])({_RANGE} ?[kMG]Hz)|(?<![\w.])((?:[2-6]\.[0-9]|[56]))G(?![a-z])"
    r"|(?<![0-9.,])(?<!ch)(?<!ch )(?!802\.1)([1-9][0-9]{2,3}(?:\.[0-9]+)?(?: ?[-~] ?[0-9.]{3,})?)"
    r"(?![0-9%]| ?%)",
    re.IGNORECASE,
)
_CHANNEL = re.compile(r"(?<![a-z])(?:ch(?:annel)?|kanal|canal|信道|채널)[ .#]*([0-9]+)", re.I)
_CHAIN = re.compile(
    r"(?<![a-z])(?:ant(?:enn?[ae])?|chain|port|path|core|tx|kette|cha[iî]ne|cadena|天[线線]|链路|アンテナ"
    r"|안테나)(?:[ .#-]*([0-9](?: ?[+&] ?(?:[a-z]+ ?)?[0-9])*)(?![0-9]|[.,][0-9]| ?(?:g|dB))"
    r"|[ .#-]+([a-d](?: ?[+&] ?[a-d])*)(?![a-z']))|(?<![a-z])(main|aux|primary|secondary)(?![a-z])",
    re.IGNORECASE,
)
_OWN_KEYS = (
    *("dish_diameter", "dish_efficiency", "feed_diameter", "radiated_limit"),
    *("measured_e", "measured_h", "declared_by_client"),
)
_OF_A_POWER = {"power", "output", "conducted", "target", "tuneup", "measured", "total", "timed"}
_OF_A_POWER |= {"max", "peak", "average", "burst", "antenna", "chain", "mimo", "siso"}


@dataclass(frozen=True)
class Meaning:
    key: str = ""  # of keys.py, or empty if the heading is not understood
    units: tuple[str, ...] = ()
    ideas: frozenset[str] = frozenset()
    unknown: tuple[str, ...] = ()  # its other words
    chain: str = ""  # the "1" of "Ant 1"
    variant: str = ""  # the channel or mode that the column is for
    frequency: str = ""  # that the column is for
    at: str = ""  # the "3 m" of a field strength, the "20 cm" of a power density
    is_mapped: bool = False

    @property
    def unit(self) -> str:
        return self.units[0] if self.units else ""

    def says(self, *ideas: str) -> bool:
        return not self.ideas.isdisjoint(ideas)


def split_chain(text: str) -> tuple[str, str]:
    """The chain that a text names, as "1" or "1+2", and the rest of the text."""
    if not (match := _CHAIN.search(text)):
        return "", text
    chain = next(filter(None, match.groups())).lower().replace("&", "+")
    return chain, text.replace(match[0], " ")


@lru_cache(maxsize=8192)
def read_heading(typed: str) -> Meaning:
    if len(typed) > _LONGEST:
        return Meaning(unknown=(typed,))
    text = re.sub(
        r"(?i)(?<=[a-z)]) ?#[0-9](?= ?\(|$)(?<!ant #.)|100 ?%|\b(?:1|10) ?-?g\b", " ", plain(typed)
    )
    text = re.sub(r"(?i)\+ ?(?=t)|\bw/ ", " plus ", text).replace("#", " no " * (text[:1] == "#"))
    at, channel = _AT.search(text), _CHANNEL.search(text)
    text = _CHANNEL.sub(" ", _AT.sub(" ", text))
    frequency = ""
    if found := _FREQUENCY.search(text):
        frequency = found[1] or (f"{found[2]} GHz" if found[2] else f"{found[3]} MHz")
        text = text.replace(found[0], " ")
    chain, text = split_chain(text)
    units = units_in(text)
    if typed.isupper() or typed.istitle():  # the capital is no prefix here
        units = tuple(unit.replace("MW", "mW").replace("Mw", "mW") for unit in units)
    if frequency:
        units = tuple(unit for unit in units if kind_of(unit) != "frequency")
    ideas, unknown = words_in(without_units(text))
    if frequency:
        ideas -= {"frequency", "channel", "band"}
    if "+" in chain:
        chain, ideas = "", ideas | {"total"}
    if "±" in text and not ideas & {"power", "target", "tuneup", "eirp", "erp"}:
        ideas |= {"tolerance"}
    if "excluded" in ideas:
        ideas -= {"included", "tolerance", "tuneup"}
    units = tuple(sorted(units, key=lambda unit: kind_of(unit) in ("decibel", "other")))
    key = _key(ideas | {"antenna"} if chain else ideas, kind_of(units[0]) if units else "", unknown)
    if frequency and not units and key in ("", "antenna"):
        key = ""
    variant = f"CH{channel[1]}" if channel else " ".join(sorted(ideas & {"low", "mid", "high"}))
    if not variant and scope_of(typed).technologies:
        words = re.findall(r"[\w.+-]+", without_units(text))
        variant = " ".join(w for w in words if words_in(w).unknown or scope_of(w).technologies)
    return Meaning(key, units, ideas, unknown, chain, variant, frequency, at[1] if at else "")


def _key(ideas: frozenset[str], kind: str, unknown: tuple[str, ...]) -> str:
    for key in _OWN_KEYS:
        if key in ideas:
            return key
    for key in ("source", "markets", "correlated"):
        if ideas - {"chain"} == {key} and not unknown and not kind:
            return key
    key = _result(ideas, kind) or _by_unit(ideas, kind, unknown)
    return key or ("" if kind else _by_words(ideas, unknown))


def _result(ideas: frozenset[str], kind: str) -> str:
    """What a lab works out or notes down, and no input."""
    is_own_limit = bool(ideas & {"tuneup", "tolerance"}) or (
        bool(ideas & {"high", "low"}) and kind in ("power", "frequency")
    )
    if ideas & {"margin", "receive"} or kind == "other":
        return "other"
    if kind == "length" or ("distance" in ideas and not kind and "density" not in ideas):
        is_computed = ideas & {"computed", "density", "limit", "result", "ratio", "allowed"}
        return "safe_distance" if is_computed and "target" not in ideas else ""
    is_share = kind == "percent" and ideas & {"limit", "density", "result"}
    if is_share or {"density", "limit", "result"} <= ideas - {kind and "result"}:
        return "ratio"
    if "ratio" in ideas and kind in ("", "percent") and not ideas & {"duty", "gain", "limit"}:
        return "ratio"
    if ideas & {"limit", "allowed"} and not is_own_limit:
        return "other" if "gain" in ideas or kind == "gain" else "limit"
    if kind == "sar" or ("sar" in ideas and not kind):
        return "reported_sar" if "reported" in ideas else "result"
    if kind == "density" or ("density" in ideas and not kind):
        return "reported_power_density" if "reported" in ideas else "density"
    if kind == "magnetic" or "magnetic" in ideas:
        return "measured_h" if "measured" in ideas else "other"
    return ""


def _by_unit(ideas: frozenset[str], kind: str, unknown: tuple[str, ...]) -> str:
    is_power = bool(ideas & {"power", "eirp", "erp"})
    if kind == "field" or ("field" in ideas and not kind and not is_power):
        return "field_strength"
    if "duty" in ideas and kind in ("", "percent", "decibel", "numeric") and not is_power:
        return "duty_cycle"
    if kind == "gain" or ("gain" in ideas and kind in ("", "decibel", "numeric") and not is_power):
        if "tolerance" in ideas or (
            "extra" in ideas and not ideas & {"included", "directional", "total"}
        ):
            return "extra_gain"
        return "chain_gains" if ideas == {"chain", "gain"} else "gain"
    if kind in ("", "decibel") and "loss" in ideas and not is_power:
        return "cable_loss" if not unknown and "chain" not in ideas else ""
    if "tolerance" in ideas and not ideas & {"included", "frequency"}:
        is_sum = kind == "power" and is_power and "max" in ideas
        if kind in ("", "decibel", "percent", "power") and not (is_sum or "limit" in ideas):
            return "tolerance"
    if kind in ("decibel", "percent") and "tuneup" in ideas and not ideas & {"max", "limit"}:
        return "" if is_power and kind == "decibel" else "tolerance"
    if kind == "power" or (not kind and (is_power or ideas & {"tuneup", "conducted"})):
        return _power(ideas, unknown)
    if kind == "frequency" or ("frequency" in ideas and not kind):
        return _frequency(ideas, unknown)
    if "distance" in ideas and kind in ("", "length"):
        if ideas & {"antenna", "radio"} and not ideas & {"use", "to", "low"}:
            return ""
        return "measuring_distance" if "measured" in ideas else "distance"
    return ""


def _power(ideas: frozenset[str], unknown: tuple[str, ...]) -> str:
    if ("min" in ideas and "max" not in ideas) or {"low", "limit"} <= ideas:
        return "other"
    if ideas & {"eirp", "radiated"} and "erp" not in ideas:
        return "eirp"
    if "erp" in ideas:
        return "erp"
    if not ideas & {*_OF_A_POWER, "high", "included"} and (
        unknown or ideas - {"low", "mid", "channel"}
    ):
        return "result" if ideas & {"result", "computed"} else ""
    is_measured = ideas & {"measured", "result"} and not ideas & {"tuneup", "target", "included"}
    return "measured_power" if is_measured else "conducted_power"


def _frequency(ideas: frozenset[str], unknown: tuple[str, ...]) -> str:
    if ideas & {"tolerance", "other"} or (unknown and "frequency" not in ideas):
        return ""
    if ideas & {"low", "min"} and not ideas & {"high", "to"}:
        return "frequency_low"
    if ideas & {"high", "to"} or ideas == {"max", "frequency"} or ideas == {"max"}:
        return "frequency" if "low" in ideas else "frequency_high"
    return "frequency"


def _by_words(ideas: frozenset[str], unknown: tuple[str, ...]) -> str:
    if ("count" in ideas and ideas & {"chain", "radio"}) or ideas in ({"mimo"}, {"mimo", "siso"}):
        return "chains"
    for key in ("remark", "result", "mode", "other", "radio", "technology", "antenna", "chain"):
        if key in ideas and (key in ("remark", "result", "other") or not unknown):
            return "antenna" if key == "chain" else key
    if unknown:
        return "label" if ideas & {"mode", "band", "radio", "technology"} else ""
    for key in ("band", "modulation", "channel", "label"):
        if key in ideas:
            return key
    return "result" if "computed" in ideas else "other" if ideas == {"count"} else ""
