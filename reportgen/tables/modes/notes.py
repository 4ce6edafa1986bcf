"""The figures in running text: a title, a note, a remark or a comment."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from reportgen.tables.keys import CONDUCTED
from reportgen.tables.meanings.heading import split_chain
from reportgen.tables.meanings.scope import Scope, scope_of
from reportgen.tables.meanings.units import NUMBER, UNIT, kind_of, plain, units_in, without_units
from reportgen.tables.meanings.words import words_in
from reportgen.tables.modes.caveats import OF_A_POWER, UNEXPLAINED, caveats_in

_SENTENCE = re.compile(r"\n|(?<!max)(?<!min)(?<!ant)(?<!incl)\. |。", re.IGNORECASE)
_CLAUSE = re.compile(r"[;、，]|,(?![0-9])|(?<![0-9]),| / | (?:and|und|et|y|but) ")
_SIGNED = rf"(?:± ?|(?<![0-9])[-+])?{NUMBER}(?: ?(?:±|/ ?[-+]|~ ?\+) ?{NUMBER})?"
_AMOUNT = re.compile(
    rf"(?<![0-9.,^a-z])({_SIGNED}) ?\(?(?![kMG]?Hz)({UNIT})(?![a-z0-9]|/[0-9]* ?[a-z])", re.I
)
_UNIT_FIRST = re.compile(
    rf"[(\[]({UNIT})[)\]][ :=]*({_SIGNED})(?![0-9.,]*(?:[a-z]| [kMG]Hz))", re.IGNORECASE
)
_NO_UNIT = re.compile(
    rf"(?:^|[:=] ?|\b(?:is|of|to|be|now|gain|tolerance) |(?=±))({_SIGNED})(?=\.?$| (?:in|for|by) )",
    re.IGNORECASE,
)
_DECIBELS = re.compile(r"(?i)\bd[eé][cz]ibel(?:s|ios?|es)?\b|分[贝貝]|デシベル|데시벨")
_BETWEEN_ANTENNAS = re.compile(r"(?i)(?!.*(?:user|body|person))(?=.*antenna(?:s|.to| sep| spac))")
_BOUND = re.compile(rf"[<≤] ?{NUMBER} ?[mc]m")
_SUBJECTS = {"gain", "tolerance", "loss", "duty", "distance", "margin", "limit", "other", "field"}
_SUBJECTS |= OF_A_POWER - {"output", "conducted"}


class Said(NamedTuple):
    key: str
    text: str
    ideas: frozenset[str]
    scope: Scope
    chain: str = ""


@lru_cache(maxsize=4096)
def said_in(note: str, subject: frozenset[str] = frozenset(), unit: str = "") -> tuple[Said, ...]:
    """`subject` and `unit` are those of the column, for a comment on a cell."""
    found: list[Said] = []
    for sentence in map(plain, _SENTENCE.split(_DECIBELS.sub("dB", note[:5000]))):
        found += _figures(_UNIT_FIRST.sub(r" \2 \1", sentence), subject, unit)
        for key, text, ideas in caveats_in(sentence, subject, bool(_AMOUNT.search(sentence))):
            found.append(Said(key, text, frozenset({*ideas, "noted"}), scope_of(sentence)))
    return tuple(found)


def _figures(sentence: str, subject: frozenset[str], unit: str) -> Iterator[Said]:
    lead = ""
    for part in _clauses(sentence) if re.search("[0-9]", sentence) else ():
        clause = f"{lead} {part}".strip()
        chain, rest = split_chain(_AMOUNT.sub(" ", clause))
        ideas, unknown = words_in(without_units(rest))
        subject = ideas if ideas & _SUBJECTS else subject | ideas
        amounts = _amounts(clause, ideas, unit)
        lead = "" if amounts else clause  # as in "Wi-Fi and Bluetooth: 2 dBi"
        for number, own_unit in amounts:
            is_dipole = re.fullmatch("-?2[.,]1[45]", number) and re.search("(?i)dBd|erp", sentence)
            if not is_dipole and (key := _key(number, own_unit, subject, sentence)):
                text = f"{number} {'dBi' if (key, own_unit) == ('gain', 'dB') else own_unit}"
                marks = {"noted", "vague"} if unknown else {"noted"}
                yield Said(key, text, subject | marks, scope_of(clause), chain)


def _clauses(sentence: str) -> Iterator[str]:
    """Also cut between two figures that have a label each, as in "BLE: 2 dBi LoRa: 3 dBi"."""
    for clause in _CLAUSE.split(sentence):
        start = 0
        for amount, following in pairwise([] if "log" in clause else _AMOUNT.finditer(clause)):
            between = clause[amount.end() : following.start()]
            aside = re.match(r" ?\([^()]*\)| ?(?:@|at |for )[^:]*$", between)
            if aside or ":" in between or words_in(between).ideas & _SUBJECTS:
                end = amount.end() + (aside.end() if aside else 0)
                yield clause[start:end]
                start = end
        yield clause[start:]


def _amounts(clause: str, ideas: frozenset[str], unit: str) -> list[tuple[str, str]]:
    """Of a formula, only its result."""
    found = _AMOUNT.findall(clause)
    if found or "log" in clause:
        return found[-1:] if "log" in clause else found
    if "gain" in ideas:
        unit = "numeric" if "numeric" in units_in(clause) else "dBi"
    elif (
        ideas & {"tolerance"}
        or ("tuneup" in ideas and "±" in clause)
        or re.fullmatch(rf"[+±]{NUMBER}", clause)
    ):
        unit = "dB"
    return [(number, unit) for number in _NO_UNIT.findall(clause) if unit]


def _key(number: str, unit: str, ideas: frozenset[str], sentence: str) -> str:
    """Empty for a figure that cannot bear on a result."""
    kind = kind_of(unit)
    if unit == "dBm" or ("grade" in ideas and unit == "dB"):  # "on mains supply", "in class 2"
        ideas -= {"margin"}
    is_own = ideas & {"tuneup", "tolerance"} or (kind == "decibel" and ideas & OF_A_POWER)
    if ideas & {"limit", "allowed", "receive"} and not is_own:
        return ""
    if kind == "gain" or (kind == "numeric" and "gain" in ideas):
        return "extra_gain" if "extra" in ideas and "directional" not in ideas else "gain"
    if kind in ("decibel", "percent") or (kind == "power" and number[0] == "±"):
        return _key_of_ratio(number, kind, ideas)
    if "bound" in words_in(sentence).ideas or _BOUND.search(sentence):
        return ""  # "1.5 W or more" and "under 5 mm" quote a rule
    if kind == "length":
        if ideas & {"measured", "field"} or ("test" in ideas and unit == "m"):
            return "measuring_distance"
        is_other = ideas & {"margin", "loss", "cable"} or _BETWEEN_ANTENNAS.match(sentence)
        return "distance" if ideas & {"distance", "use"} and not is_other else ""
    if kind != "power" or ("margin" in ideas and not ideas & OF_A_POWER - {"power"}):
        return ""
    return "eirp" if ideas & {"eirp", "radiated"} else "erp" if "erp" in ideas else CONDUCTED


def _key_of_ratio(number: str, kind: str, ideas: frozenset[str]) -> str:
    is_spread = number[0] == "±" and not ideas & {"margin", "other"}
    if (is_spread or ideas & {"tolerance", "tuneup"}) and "frequency" not in ideas:
        return "extra_gain" if "gain" in ideas and not ideas & OF_A_POWER else "tolerance"
    if ideas & {"margin", "duty"} and "excluded" not in ideas:
        return "duty_cycle" if kind == "percent" and "duty" in ideas else ""
    if kind == "percent":
        is_share = ideas & {"ratio", "limit", "density", "result"}
        return UNEXPLAINED if ideas & OF_A_POWER and not is_share and number != "100" else ""
    if "gain" in ideas:
        return "extra_gain" if ideas & {"extra", "excluded"} else "gain"
    return "cable_loss" if "loss" in ideas else UNEXPLAINED
