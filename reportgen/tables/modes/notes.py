"""What running text says: a title, a note, a remark or a comment."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from reportgen.tables.keys import CONDUCTED
from reportgen.tables.meanings.heading import split_chain
from reportgen.tables.meanings.scope import Scope, scope_of
from reportgen.tables.meanings.units import NUMBER, UNIT, kind_of, plain, units_in, without_units
from reportgen.tables.meanings.words import vocabulary, words_in

UNEXPLAINED = "unexplained"  # the key of a figure in dB that nothing accounts for
OTHER_UNIT = "other_unit"  # of a text such as "gains are in dBd"
IDEAS = "ideas"  # of a text such as "per chain", with any number of chains as its figure

_SENTENCE = re.compile(r"\n|(?<!max)(?<!min)(?<!ant)(?<!incl)\. |。", re.IGNORECASE)
_CLAUSE = re.compile(r"[;、，]|,(?![0-9])|(?<![0-9]),| / | (?:and|und|et|y|but) ")
_SIGNED = rf"(?:± ?|(?<![0-9])[-+])?{NUMBER}(?: ?(?:±|/ ?[-+]|~ ?\+) ?{NUMBER})?"
_AMOUNT = re.compile(
    rf"(?<![0-9.,^a-z])([<≤] ?)?({_SIGNED}) ?\(?(?![kMG]?Hz)({UNIT})(?![a-z0-9]|/[a-z])", re.I
)
_UNIT_FIRST = re.compile(
    rf"[(\[]({UNIT})[)\]][ :=]*({_SIGNED})(?![0-9.,]*(?:[a-z]| [kMG]Hz))", re.IGNORECASE
)
_NO_UNIT = re.compile(
    rf"(?:^|[:=] ?|\b(?:is|of|to|be|now|gain|tolerance) |(?=±))({_SIGNED})(?=\.?$| (?:in|for|by) )",
    re.IGNORECASE,
)
_COUNT = re.compile(
    r"(?<![a-z0-9])(?<![0-9][.,])(?:([2-8]) ?(?:[x×*] ?[1-8](?![0-9.]| ?[cm]m)|t[1-8]r|tx)"
    r"|(?:n ?tx|n ?ant|chains|antennas) ?[=:]? ?([2-8])(?![0-9.,])"
    r"|[x×]?(?P<count>[2-8]|[a-z]{3,6}|[两兩双四])[x× -]*(?:(?:tx|transmit\w*|identical|rf) )*"
    r"(?:sende)?(?:chains?|antenn?[ae]n?s?|ports|paths|streams|ketten|pfade|cha[iî]nes|voies"
    r"|cadenas|[根个個路本개]|天[线線]|系統|チェーン|체인))",
    re.IGNORECASE,
)
_BETWEEN_ANTENNAS = re.compile(r"(?i)(?!.*(?:user|body|person))(?=.*antenna(?:s|.to| sep| spac))")
_OF_A_POWER = {"power", "tuneup", "output", "conducted", "eirp", "erp"}
_SUBJECTS = {"gain", "tolerance", "loss", "duty", "distance", "margin", "limit", "other", "field"}
_SUBJECTS |= _OF_A_POWER - {"output", "conducted"}


class Said(NamedTuple):
    key: str
    text: str
    ideas: frozenset[str]
    scope: Scope
    chain: str = ""


def chain_count(text: str) -> int | None:
    counts = vocabulary()["counts"]
    words = (next(filter(None, match.groups())).lower() for match in _COUNT.finditer(plain(text)))
    return next((counts.get(w) or int(w) for w in words if w in counts or w.isdigit()), None)


@lru_cache(maxsize=4096)
def said_in(note: str, subject: frozenset[str] = frozenset(), unit: str = "") -> tuple[Said, ...]:
    """`subject` and `unit` are those of the column, for a comment on a cell."""
    found: list[Said] = []
    for sentence in map(plain, _SENTENCE.split(note[:5000])):
        found += _figures(_UNIT_FIRST.sub(r" \2 \1", sentence), subject, unit)
        found += _caveats(sentence, subject)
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
    """Of a formula, only its result. "≤ 50 mm" quotes a rule."""
    found = _AMOUNT.findall(clause)
    if found or "log" in clause:
        amounts = [(n, u) for bound, n, u in found if not (bound and kind_of(u) == "length")]
        return amounts[-1:] if "log" in clause else amounts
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
    is_own = ideas & {"tuneup", "tolerance"} or (kind == "decibel" and ideas & _OF_A_POWER)
    if ideas & {"limit", "allowed", "receive"} and not is_own:
        return ""
    if kind == "gain" or (kind == "numeric" and "gain" in ideas):
        return "extra_gain" if "extra" in ideas and "directional" not in ideas else "gain"
    if kind in ("decibel", "percent") or (kind == "power" and number[0] == "±"):
        return _key_of_ratio(number, kind, ideas)
    if kind == "length":
        if ideas & {"measured", "field"} or ("test" in ideas and unit == "m"):
            return "measuring_distance"
        is_other = ideas & {"margin", "loss", "cable"} or _BETWEEN_ANTENNAS.match(sentence)
        return "distance" if ideas & {"distance", "use"} and not is_other else ""
    if kind != "power" or "margin" in ideas:
        return ""
    return "eirp" if ideas & {"eirp", "radiated"} else "erp" if "erp" in ideas else CONDUCTED


def _key_of_ratio(number: str, kind: str, ideas: frozenset[str]) -> str:
    is_spread = number[0] == "±" and not ideas & {"margin", "other"}
    if (is_spread or ideas & {"tolerance", "tuneup"}) and "frequency" not in ideas:
        return "extra_gain" if "gain" in ideas and not ideas & _OF_A_POWER else "tolerance"
    if ideas & {"margin", "duty"}:
        return "duty_cycle" if kind == "percent" and "duty" in ideas else ""
    if kind == "percent":
        return UNEXPLAINED if ideas & _OF_A_POWER and number[0] == "+" else ""
    if "gain" in ideas:
        return "extra_gain" if ideas & {"extra", "excluded"} else "gain"
    return "cable_loss" if "loss" in ideas else UNEXPLAINED


def _caveats(sentence: str, subject: frozenset[str]) -> Iterator[Said]:
    """What it says about the table's own figures."""
    ideas, scope = words_in(sentence).ideas, scope_of(sentence)
    is_of_power, is_denied = bool((ideas | subject) & _OF_A_POWER), "excluded" in ideas
    marks = set(ideas & {"mimo", "siso", "uncorrelated"})
    if ideas & {"chain", "antenna"} and "together" in ideas and scope.families <= {"wlan"}:
        marks |= {"mimo", "together"}
    if is_denied and "mimo" in marks:
        marks = {"siso"}
    is_of_table = "gain" not in ideas | subject and ("single" not in ideas or chain_count(sentence))
    if (is_of_power or is_of_table) and _is_per_chain(sentence):
        marks.add("each")
    elif is_of_power and "total" in ideas:
        marks.add("total")
    if "included" in ideas and not is_denied:
        marks |= {"loss"} & ideas | ({"timed"} if "duty" in ideas else set())
    if (
        is_of_power
        and "timed" in ideas
        and not ideas & {"limit", "max", "computed"}
        and not is_denied
    ):
        marks.add("timed")
    if marks or chain_count(sentence):
        yield Said(IDEAS, str(chain_count(sentence) or ""), frozenset({*marks, "noted"}), scope)
    if not re.search("[=0-9]", sentence.lstrip("0123456789")) and not ideas & {"limit", "margin"}:
        odd = re.search(
            r"dBd|dBW|(?:dBm|mW) ?/ ?MHz|(?:^|(?:is|are|as) (?:the )?)(ERP)\W*$", sentence
        )
        if odd:
            yield Said(OTHER_UNIT, odd[1] or odd[0], frozenset({"noted"}), scope)


def _is_per_chain(sentence: str) -> bool:
    """Whether "each" stands beside "chain" or the like."""
    tokens = re.findall(r"[a-zà-ÿ]+|\w", sentence[:300].lower())
    windows = (tokens[at : at + (3 if token.isascii() else 8)] for at, token in enumerate(tokens))
    found = (words_in(" ".join(window)).ideas for window in windows)
    is_possible = {"each"} < words_in(sentence).ideas and "siso" not in words_in(sentence).ideas
    return is_possible and any(
        "each" in i and i & {"chain", "antenna"} and "gain" not in i for i in found
    )
