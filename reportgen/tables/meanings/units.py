"""Finding units in a text, and what kind of quantity each measures."""

import re
import unicodedata
from functools import lru_cache

from reportgen.tables.keys import CACHED_TEXTS

# A unit that begins another comes after it.
_KINDS = {
    "other": r"(?:dBm|[um]?W) ?/ ?[0-9]* ?[kM]Hz|[kMG]bps|[kM]bit/s|ppm|°C|[mu]s|dBc|[cm]?m\^?2",
    "density": r"[um]?W ?/ ?c?m ?\^?2?",
    "sar": r"m?W/k?g",
    "field": r"dB ?[um]?V/m|dB ?\([um]?V/m\)|[umk]?V/m",
    "magnetic": r"(?:dB)?[um]?A/m|[um]T",
    "power": r"dBmW?|dBW|[umk]?W|(?:milli)?watts?",
    "gain": r"dB[id]",
    "decibel": r"dB",
    "frequency": r"[kMG]?Hz",
    "length": r"[mc]?m|(?:centi|milli)?met(?:er|re)s?|inch(?:es)?|ft|feet|(?<=[(\[])in(?=[)\]])",
    "percent": r"%|percent|pct",
    "numeric": r"num[eé]ri(?:cal|que|sch|c[ao]?)|num|lin[eé]a(?:r|ire|l)|数值|數值|真数|倍",
}
UNIT = "(?:{})".format("|".join(_KINDS.values()))
NUMBER = r"[0-9]+(?:[.,][0-9]+)?"
_ALONE = re.compile(
    rf"(?:\bin )?(?P<unit>(?:(?<![a-zà-ÿ])|(?=dB[mid]|[kMG]Hz|[%数數真倍])){UNIT})"
    r"(?![a-zà-ÿ0-9]|-[a-z])",
    re.IGNORECASE,
)
_SPACED = re.compile(r"(?<=[(\[])(?:d ?B ?[midW]?|[kMG] Hz|[um] W)(?=[)\]])", re.IGNORECASE)
_FOOTNOTE = re.compile(
    r"[*†‡※]+[0-9]?(?![0-9.])|(?<![mM⁻])(?<![x×]10)[⁽]?[¹²³⁴⁵⁶⁷⁸⁹]+[⁾]?|[(\[]note ?[0-9]*[)\]]"
    r"|(?<=[a-z)]) ?note ?[0-9]\b",
    re.IGNORECASE,
)
_SIGNS = str.maketrans("μΜ_−–—‐‑〜∼【】", "uu -----~~()")
_NAMES = {"厘米": "cm", "公分": "cm", "毫米": "mm", "毫瓦": "mW", "兆赫": "MHz", "+/-": "±"}


@lru_cache(maxsize=CACHED_TEXTS)
def plain(typed: str) -> str:
    """On one line, without footnote marks, and with one spelling of each sign."""
    text = unicodedata.normalize("NFKC", _FOOTNOTE.sub("", typed)).translate(_SIGNS)
    for name, symbol in _NAMES.items():
        text = text.replace(name, symbol)
    return _SPACED.sub(lambda unit: unit[0].replace(" ", ""), " ".join(text.split()))


@lru_cache(maxsize=256)
def kind_of(unit: str) -> str:
    kinds = (k for k, units in _KINDS.items() if re.fullmatch(units, unit, re.IGNORECASE))
    return "length" if unit == "in" else next(kinds, "")


@lru_cache(maxsize=CACHED_TEXTS)
def units_in(text: str) -> tuple[str, ...]:
    units = (match["unit"] for match in _ALONE.finditer(text))
    return tuple(dict.fromkeys("numeric" if kind_of(u) == "numeric" else u for u in units))


def number_in(text: str) -> float | None:
    """Of a text that is one number and no more."""
    return float(text.replace(",", ".")) if re.fullmatch(f"[-+]?{NUMBER}", text) else None


def without_units(text: str) -> str:
    return _ALONE.sub(" ", text)
