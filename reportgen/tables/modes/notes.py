"""The figures in running text: a title, a note, a remark or a comment."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from reportgen.tables.meanings.heading import split_chain
from reportgen.tables.meanings.scope import Scope, scope_of
from reportgen.tables.meanings.units import NUMBER, UNIT, kind_of, plain, without_units
from reportgen.tables.meanings.words import words_in

UNEXPLAINED = "unexplained"

_SENTENCE = re.compile(r"\n|(?<!max)(?<!min)(?<!ant)(?<!incl)\. |。", re.IGNORECASE)
_CLAUSE = re.compile(r"[;、，]|,(?![0-9])|(?<![0-9]),| / | (?:and|und|et|y|but) ")
_AMOUNT = re.compile(
    rf"(?<![0-9.,^a-z])(?P<bound>[<≤] ?)?(?P<number>(?:± ?|(?<![0-9])[-+])?{NUMBER}"
    rf"(?: ?(?:±|/ ?[-+]|~ ?\+) ?{NUMBER})?) ?\(?(?P<unit>{UNIT})(?![a-z0-9]|/[a-z])",
    re.IGNORECASE,
)
_UNIT_FIRST = re.compile(
    rf"[(\[]({UNIT})[)\]][ :=]*([-+±]?{NUMBER}(?: ?± ?{NUMBER})?)(?![0-9.,]*[a-z])", re.I
)
_NO_UNIT = re.compile(
    rf"(?:^|[:=] ?|\b(?:is|of|to|now) |(?<=gain) |(?<=tolerance) |(?=±))([-+±]?{NUMBER})\.?$", re.I
)
_COUNTS = {"two": 2, "both": 2, "dual": 2, "three": 3, "four": 4, "eight": 8, "zwei": 2, "deux": 2}
_COUNTS |= {"dos": 2, "两": 2, "兩": 2, "双": 2, "vier": 4, "quatre": 4, "cuatro": 4, "四": 4}
_COUNT = re.compile(
    rf"(?<![a-z0-9.,])(?:([2-8]) ?(?:[x×*] ?[1-8](?![0-9.]| ?[cm]m)|t[1-8]r|tx)|n ?(?:tx|ant) ?[=:]? ?([2-8])"
    rf"|([2-8]|{'|'.join(_COUNTS)})[ -]?(?:(?:tx|transmit\w*|identical|active|rf|sende) ?)*"
    r"(?:chains?|antenn?[ae]n?s?|ports|paths|streams|ketten|pfade|cha[iî]nes|voies|cadenas|[根个個路本개] ?)"
    r"|(?:chains|antennas) ?[:=]? ?([2-8])$)",
    re.IGNORECASE,
)
_BETWEEN_ANTENNAS = re.compile(
    r"(?i)(?!.*(?:user|body|person))(?=.*antenna(?:s|.to.ant| sep| spac))"
)
_SUBJECTS = {"gain", "tolerance", "tuneup", "loss", "duty", "distance", "power", "eirp", "erp"}
_SUBJECTS |= {"margin", "limit", "other", "field"}


class Said(NamedTuple):
    key: str
    text: str
    ideas: frozenset[str]
    scope: Scope
    chain: str
    is_plain: bool  # no word of its clause is unknown


def chain_count(text: str) -> int | None:
    match = _COUNT.search(plain(text))
    word = next(filter(None, match.groups())).lower() if match else ""
    return _COUNTS.get(word) or (int(word) if word.isdigit() else None)


@lru_cache(maxsize=4096)
def said_in(note: str, subject: frozenset[str] = frozenset(), unit: str = "") -> tuple[Said, ...]:
    """`subject` and `unit` are those of the column, for a comment on a cell."""
    found: list[Said] = []
    for sentence in _SENTENCE.split(note[:5000]) if re.search(r"\d", note) else ():
        found += _of_sentence(_UNIT_FIRST.sub(r" \2 \1", plain(sentence)), subject, unit)
    return tuple(found)


def _of_sentence(sentence: str, subject: frozenset[str], unit: str) -> Iterator[Said]:
    lead = ""
    for part in _clauses(sentence):
        clause, lead = f"{lead} {part}", ""
        amounts = [m for m in _AMOUNT.finditer(clause) if kind_of(m["unit"]) != "frequency"]
        chain, rest = split_chain(_AMOUNT.sub(" ", clause))
        ideas, unknown = words_in(without_units(rest))
        subject = ideas if ideas & _SUBJECTS else subject | ideas
        figures = [
            (m["number"], m["unit"])
            for m in amounts
            if not (m["bound"] and kind_of(m["unit"]) == "length")
        ]
        if not amounts and (bare := _NO_UNIT.search(clause.strip())):
            is_numeric = "gain" in ideas and re.search("(?i)numeric|linear", clause)
            usual = (
                "numeric"
                if is_numeric
                else "dBi"
                if "gain" in ideas
                else "dB"
                if "tolerance" in ideas
                else unit
            )
            figures = [(bare[1], usual)] if usual and "log" not in clause else []
        if not figures:
            lead = clause  # as in "Wi-Fi and Bluetooth: 2 dBi"
        for number, own_unit in figures[-1:] if "log" in clause else figures:
            if number.lstrip("+-").replace(",", ".") in ("2.15", "2.14") and re.search(
                "(?i)dBd|erp", sentence
            ):
                continue  # the dipole, in a formula
            if key := _key(number, kind_of(own_unit), subject, sentence):
                text = f"{number} {'dBi' if key == 'gain' and kind_of(own_unit) == 'decibel' else own_unit}"
                yield Said(key, text, subject, scope_of(clause), chain, not unknown)


def _clauses(sentence: str) -> Iterator[str]:
    """Also cut before each label, as in "2.4 GHz: 2 dBi 5 GHz: 3 dBi"."""
    for clause in _CLAUSE.split(sentence):
        amounts = [m for m in _AMOUNT.finditer(clause) if kind_of(m["unit"]) != "frequency"]
        start = 0
        for amount, following in zip(amounts, amounts[1:], strict=False):
            between = clause[amount.end() : following.start()]
            aside = re.match(r" ?\([^()]*\)| ?(?:@|at |for )[^:]*$", between)
            if "log" not in clause and (
                aside or words_in(between).ideas & _SUBJECTS or ":" in between
            ):
                end = amount.end() + (aside.end() if aside else 0)
                yield clause[start:end]
                start = end
        yield clause[start:]


def _key(number: str, kind: str, ideas: frozenset[str], sentence: str) -> str:
    """Empty for a figure that cannot bear on a result."""
    if ideas & {"limit", "allowed", "receive"} and not ideas & {"tuneup", "tolerance"}:
        return ""
    if kind == "gain" or (kind == "numeric" and "gain" in ideas):
        return "extra_gain" if "extra" in ideas and "directional" not in ideas else "gain"
    is_tolerance = ideas & {"tolerance", "tuneup"} or (
        number[0] == "±" and not ideas & {"margin", "other"}
    )
    if kind in ("decibel", "percent") or (kind == "power" and number[0] == "±"):
        if is_tolerance and "frequency" not in ideas:
            return (
                "extra_gain" if "gain" in ideas and not ideas & {"power", "tuneup"} else "tolerance"
            )
        if "duty" in ideas and kind == "percent":
            return "duty_cycle"
        if kind == "percent" or ideas & {"margin", "duty"}:
            return ""
        if "gain" in ideas:
            return "extra_gain" if ideas & {"extra", "excluded"} else "gain"
        return "cable_loss" if "loss" in ideas else UNEXPLAINED
    if kind == "length":
        if ideas & {"measured", "field"} or (
            "test" in ideas and re.search(r"[0-9] ?m\b", sentence)
        ):
            return "measuring_distance"
        is_other = ideas & {"margin", "loss", "cable"} or _BETWEEN_ANTENNAS.match(sentence)
        return "distance" if ideas & {"distance", "use"} and not is_other else ""
    if kind == "power" and "margin" not in ideas:
        return (
            "eirp"
            if ideas & {"eirp", "radiated"}
            else "erp"
            if "erp" in ideas
            else "conducted_power"
        )
    return ""
