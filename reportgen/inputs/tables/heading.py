"""One column's heading, taken apart into its name and its unit."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

from reportgen.inputs.tables import vocabulary

_LONGEST = 100  # anything longer is a title or a note

_UNIT = re.compile(
    r"(?:\bin )?(?P<unit>(?:dB ?[um]?V/m|dB ?\([um]?V/m\)|dB[mid]|[kMG]Hz|%|(?<![a-z])(?:dBW|dB|Hz"
    r"|[um]?W/(?:c?m\^?2|k?g)|[umk]?W|(?:milli)?watts?|[um]?V/m|[mc]m|m|inch(?:es)?|ft|feet"
    r"|(?<=[(\[])in(?=[)\]])|percent|pct|numeric(?:al)?|linear)))(?![a-z0-9]|/[a-z])",
    re.IGNORECASE,
)
_SPACED_UNIT = re.compile(r"(?<=[(\[])(?:d ?B ?[midW]?|[kMG] Hz|[um] W)(?=[)\]])", re.IGNORECASE)
_MEASURED_AT = re.compile(r"(?:@|\bat|(?<=[(,])) ?([0-9][0-9.,]* ?c?m)\b", re.IGNORECASE)
_FOOTNOTE = re.compile(r"[*†‡]|(?<![mM])[¹²³⁴]|\(note ?[0-9]*\)", re.IGNORECASE)


@dataclass(frozen=True)
class Heading:
    name: str  # letters and digits alone, in lower case
    unit: str
    measured_at: str  # the "3 m" of a field strength
    key: str | None
    stand_in_for: str | None

    @property
    def is_unit_alone(self) -> bool:
        return bool(self.unit) and not self.name


@lru_cache(maxsize=4096)
def read_heading(typed: str) -> Heading:
    if len(typed) > _LONGEST:
        return Heading(squashed(typed[: 10 * _LONGEST]), "", "", None, None)
    text = unicodedata.normalize("NFKC", _FOOTNOTE.sub("", typed))
    text = " ".join(re.sub("[μΜ_]", lambda sign: " " if sign[0] == "_" else "u", text).split())
    text = _SPACED_UNIT.sub(lambda unit: unit[0].replace(" ", ""), text)
    measured_at = ""
    if re.search("(?i)field|V/m", text) and (distance := _MEASURED_AT.search(text)):
        measured_at, text = distance[1], text.replace(distance[0], " ")
    units = {match["unit"] for match in _UNIT.finditer(text)}
    unit = units.pop() if len(units) == 1 else ""
    if unit:
        text = _UNIT.sub(" ", text)
    if typed.isupper() or typed.istitle():
        unit = unit.replace("MW", "mW").replace("Mw", "mW")  # the capital is not a prefix here
    name = squashed(re.sub(r"\+ ?(?=t)", "plus", text, flags=re.IGNORECASE))
    key = vocabulary.key_named(name, unit)
    return Heading(name, unit, measured_at, key, None if key else vocabulary.stand_in_named(name))


def squashed(text: str) -> str:
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", text).casefold())
