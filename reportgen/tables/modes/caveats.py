"""What running text says about a table's own figures, such as "per chain" or "in dBd"."""

import re
from collections.abc import Iterator

from reportgen.tables.meanings.heading import split_chain
from reportgen.tables.meanings.scope import scope_of
from reportgen.tables.meanings.units import UNIT, plain
from reportgen.tables.meanings.words import vocabulary, words_in

UNEXPLAINED = "unexplained"  # the key of a figure in dB that nothing accounts for
OTHER_UNIT = "other_unit"  # of a text such as "gains are in dBd"
NO_TOLERANCE = "no_tolerance"  # of a text such as "the power is without tolerance"
IDEAS = "ideas"  # of a text such as "per chain", with any number of chains as its figure
OF_A_POWER = frozenset(("power", "tuneup", "output", "conducted", "eirp", "erp"))

Caveat = tuple[str, str, set[str]]  # a key, a text and ideas

_COUNT = re.compile(
    r"(?<![a-z0-9])(?<![0-9][.,])(?:([2-8]) ?(?:[x×*] ?[1-8](?![0-9.]| ?[cm]m)|t[1-8]r|tx)"
    r"|(?:n ?tx|n ?ant|chains|antennas) ?[=:]? ?([2-8])(?![0-9.,])"
    r"|[x×]?(?P<count>[2-8]|[a-z]{3,6}|[两兩双四])[x× -]*(?:(?:tx|transmit\w*|identical|rf) )*"
    r"(?:sende)?(?:chains?|antenn?[ae]n?s?|ports|paths|streams|ketten|pfade|cha[iî]nes|voies"
    r"|cadenas|puertos|[根个個路本개]|天[线線]|系統|チェーン|체인))",
    re.IGNORECASE,
)
_SEVERAL = re.compile(
    r"(?<![\w.])(?=([2-8]|[a-z]{3,6})x? (?:\S+ ){0,2}(?:module[ns]?|radios|modems|transmitters)\b)",
    re.IGNORECASE,
)
_ODD_UNIT = re.compile(
    r"dBd|dBW|(?:dBm|mW) ?/ ?MHz|per [0-9 ]*[kM]Hz|(?<=to a )\S* ?dipole"
    r"|(?:^|(?:is|are|as) (?:the |an )?)(ERP)\b(?!:)"
    rf"|(?i:values|figures|column|powers|gains|distances)\b.{{0,30}}\b(?:in|are) ({UNIT})\b"
)
_IN_WORDS = re.compile(
    r"(?i)(?:\b(?:an?|one|two|three|four|five|six|ten|few|ein|zwei|drei|une?|deux|trois|dos|tres) "
    r"|[一二两兩三四五六十] ?)dB(?![a-z])"
)
_BETWEEN_WORDS = {"of", "the", "its", "transmit", "tx", "active"}


def chain_count(text: str) -> int | None:
    return _counted(_COUNT, text)


def _counted(pattern: re.Pattern[str], text: str) -> int | None:
    counts = vocabulary()["counts"]
    words = (next(filter(None, match.groups())).lower() for match in pattern.finditer(plain(text)))
    return next((counts.get(w) or int(w) for w in words if w in counts or w.isdigit()), None)


def caveats_in(sentence: str, subject: frozenset[str], has_figures: bool) -> Iterator[Caveat]:
    ideas, count = words_in(sentence).ideas, chain_count(sentence)
    marks = _of_chains(sentence, ideas, subject, count) | _of_allowances(ideas, subject)
    if any("loss" in words_in(term.split("-")[0]).ideas for term in sentence.split("+")[1:]):
        marks.add("loss")  # it is added to a reading, and so is that of the test bench
    if marks or count:
        yield IDEAS, str(count or ""), marks
    if "continuous" in ideas and not ideas & {"excluded", "limit"}:
        yield "duty_cycle", "100 %", set(ideas & {"test", "measured"})
    if spelt := _IN_WORDS.search(sentence):
        yield UNEXPLAINED, spelt[0], set()
    # A figure speaks for its sentence, a formula explains itself, and a rule is not the device's.
    if not (has_figures or "=" in sentence or ideas & {"limit", "margin", "bound"}):
        yield from _unused(sentence, ideas | subject)


def _unused(sentence: str, ideas: frozenset[str]) -> Iterator[Caveat]:
    """Words that bear on the exposure, with no figure to say how far."""
    is_of_level = ideas & {"gain", "antenna", *OF_A_POWER}
    is_denied = "excluded" in ideas or bool(re.search(r"(?i)\b(?:no|kein\w*|aucun\w*) ", sentence))
    if odd := _ODD_UNIT.search(sentence):
        yield OTHER_UNIT, next(filter(None, odd.groups()), odd[0]), set()
    elif {"dipole", "gain"} <= ideas:
        yield OTHER_UNIT, "dBd", set()
    elif "erp" in ideas and "eirp" not in ideas:
        yield OTHER_UNIT, "ERP", {"vague"}
    if is_denied and "tolerance" in ideas and is_of_level:
        yield NO_TOLERANCE, "tolerance", set()
    elif "extra" in ideas and (is_denied == ("included" in ideas)):
        yield "extra_gain", "a further gain", set()
    elif "raised" in ideas and is_of_level and not ideas & {"included", "tolerance"}:
        yield UNEXPLAINED, "a higher level", set()
    is_of_one = "identical" in ideas or len(scope_of(sentence).families) == 1
    if ideas & {"module", "radio"} and is_of_one and _counted(_SEVERAL, sentence):
        yield UNEXPLAINED, "several radios", set()


def _of_chains(
    sentence: str, ideas: frozenset[str], subject: frozenset[str], count: int | None
) -> set[str]:
    marks, is_of_power = (
        set(ideas & {"mimo", "siso", "uncorrelated"}),
        (ideas | subject) & OF_A_POWER,
    )
    is_joint = ideas & {"chain", "antenna"} and "together" in ideas
    if is_joint and scope_of(sentence).families <= {"wlan"}:
        marks |= {"mimo", "together"}
    if "excluded" in ideas and "mimo" in marks:
        marks = {"siso"}
    if "siso" in marks:
        return marks
    is_of_table = "gain" not in ideas | subject and ("single" not in ideas or count)
    if (is_of_power or is_of_table) and "each" in ideas and _is_per_chain(sentence):
        return marks | {"each"}
    is_partial = "together" in marks or (
        split_chain(sentence)[0] and re.search(r"\bonly\b", sentence)
    )
    if is_of_power and is_partial and "total" not in ideas and not scope_of(sentence).spans:
        return marks | {"each"}
    if is_of_power and "total" in ideas:
        return marks | {"total"}
    return marks | {"together"} if count and (is_of_power or "chain" in ideas) else marks


def _is_per_chain(sentence: str) -> bool:
    """Whether "each" stands beside "chain" or the like."""
    skipped = _BETWEEN_WORDS | vocabulary()["counts"].keys()
    tokens = [
        t for t in re.findall(r"[a-zà-ÿ]+|[^\W\d]", sentence[:300].lower()) if t not in skipped
    ]
    windows = (tokens[at : at + (3 if token.isascii() else 8)] for at, token in enumerate(tokens))
    found = (words_in(" ".join(window)).ideas for window in windows)
    return any("each" in i and i & {"chain", "antenna"} and "gain" not in i for i in found)


def _of_allowances(ideas: frozenset[str], subject: frozenset[str]) -> set[str]:
    """Whether the loss, or the duty cycle, is in the figures already."""
    if "excluded" in ideas:
        return set()
    is_timed = "timed" in ideas and (ideas | subject) & OF_A_POWER
    is_average = is_timed and not ideas & {"limit", "max", "computed", "bound"}
    marks = {"timed"} if is_average or {"included", "duty"} <= ideas else set()
    return marks | {"loss"} if "included" in ideas and ideas & {"loss", "cable"} else marks
