"""A heading taken apart: its unit, its ideas, and the chain or channel that it is for."""

import re
from dataclasses import dataclass
from functools import lru_cache

from reportgen.tables.keys import CACHED_TEXTS
from reportgen.tables.meanings.rules import key_of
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
    r"|안테나)(?:[ .#-]*([0-9](?: ?[+&] ?(?:[a-z]+ ?)?[0-9])*)"
    r"(?![0-9]|[.,][0-9]| ?(?:g(?:hz)?\b|dB))"
    r"|[ .#-]+([a-d](?: ?[+&] ?[a-d])*)(?![a-z']))|(?<![a-z])(main|aux|primary|secondary)(?![a-z])",
    re.IGNORECASE,
)
_ASIDE = re.compile(
    r"(?<=[a-z)]) ?#[0-9](?= ?\(|$)(?<!ant #.)|100 ?%|\b10? ?-?g\b"
    rf"|(?:@|\bat|\bfor) ?{NUMBER} ?m?W/c?m\^?2"
    rf"|(?:(?<=[,(]) ?tol\w*\.? ?)?[±+] ?{NUMBER} ?(?:dB\b|%)",  # a note, and read as one
    re.IGNORECASE,
)
_SIGNS = {
    r"\+ ?(?=t)|\bw/(?= |t)": " plus ",
    r"\bw/o\b": " without ",
    r"/ ?(?=limit)": " of ",
    "^#": "no ",
    "∑": " total ",
    r"(?:(?<=power)|(?<=dBm)) ?/ ?(?=chain|ant|port)": " per ",
    "ERP ?20 ?cm": "threshold",
}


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


@lru_cache(maxsize=CACHED_TEXTS)
def read_heading(typed: str) -> Meaning:
    if len(typed) > _LONGEST:
        return Meaning(unknown=(typed,))
    text = _ASIDE.sub(" ", plain(typed))
    for sign, word in _SIGNS.items():
        text = re.sub(sign, word, text, flags=re.IGNORECASE)
    at, channel = _AT.search(text), _CHANNEL.search(text)
    frequency, text = _split_frequency(_CHANNEL.sub(" ", _AT.sub(" ", text)))
    chain, text = split_chain(text)
    units = [unit for unit in units_in(text) if not frequency or kind_of(unit) != "frequency"]
    if typed.isupper() or typed.istitle():  # the capital is no prefix here
        units = [unit.replace("MW", "mW").replace("Mw", "mW") for unit in units]
    units.sort(key=lambda unit: kind_of(unit) in ("decibel", "other", "length"))
    ideas, unknown = words_in(without_units(text))
    ideas = _in_context(ideas, text, chain, frequency)
    key = key_of(
        ideas | {"antenna"} if chain else ideas, kind_of("".join(units[:1])), bool(unknown)
    )
    if at and ideas <= {"distance"} and not unknown:
        key = "limit"  # of a rule's table, by distance
    variant = f"CH{channel[1]}" if channel else " ".join(sorted(ideas & {"low", "mid", "high"}))
    if not variant and scope_of(typed).technologies:
        words = re.findall(r"[\w.+-]+", without_units(text))
        variant = " ".join(w for w in words if words_in(w).unknown or scope_of(w).technologies)
        key = key or key_of(ideas, kind_of("".join(units[:1])), has_unknown_words=False)
    chain = "" if "+" in chain else chain
    return Meaning(
        key, tuple(units), ideas, unknown, chain, variant, frequency, at[1] if at else ""
    )


def _split_frequency(text: str) -> tuple[str, str]:
    if not (found := _FREQUENCY.search(text)):
        return "", text
    frequency = found[1] or (f"{found[2]} GHz" if found[2] else f"{found[3]} MHz")
    return frequency, text.replace(found[0], " ")


def _in_context(ideas: frozenset[str], text: str, chain: str, frequency: str) -> frozenset[str]:
    if "beside" in ideas:
        ideas |= {"included"}
    if frequency:
        ideas -= {"frequency", "channel", "band"}
    if "other" in map(kind_of, units_in(text)):
        ideas |= {"other"}
    if "+" in chain:
        ideas |= {"total"}
    if "±" in text and not ideas & {"power", "target", "tuneup", "eirp", "erp"}:
        ideas |= {"tolerance"}
    if "excluded" in ideas:
        return ideas - {"included", "tolerance", "tuneup", "duty", "loss", "timed"}
    if {"included", "duty"} <= ideas:
        ideas |= {"timed"}
    # "Power with beamforming" does not have its tolerance in it, but "Gain with it" has that gain.
    if "included" in ideas and not ideas & {"tolerance", "tuneup"}:
        return ideas - {"included", "extra"} | ({"directional"} if "extra" in ideas else set())
    return ideas
