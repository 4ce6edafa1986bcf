"""Which modes a text is about: the technologies, bands and frequencies that it names."""

import re
from functools import cache, lru_cache
from math import inf
from typing import NamedTuple

from reportgen.tables.keys import CACHED_TEXTS
from reportgen.tables.meanings.units import NUMBER, plain
from reportgen.tables.meanings.words import folded, vocabulary

Span = tuple[float, float]  # in MHz

_BAND = re.compile(
    r"(?<![a-z])(?:band[eas]? ?|b|n(?![24]0|[ivx])|频段 ?|(?:wcdma|umts|[ft]dd) )"
    r"((?:[0-9]{1,2}|[ivx]+)(?:(?:[/&]|, ?)[0-9]{1,2}(?![.,]?[0-9]| ?d))*)(?![a-z0-9]|[.,][0-9])"
)
_FREQUENCY = re.compile(
    rf"(?<![0-9.])({NUMBER})(?: ?(?:[mg]hz)? ?(?:[-~]|to) ?({NUMBER}))? ?(mhz|ghz|g(?![a-z]| ?nr))"
    r"|(?<![0-9.])([0-9]{3,4}(?:\.[0-9]+)?) ?[-~] ?([0-9]{3,4}(?:\.[0-9]+)?)(?![0-9-])"
)
_ROMAN = {"i": "1", "ii": "2", "iii": "3", "iv": "4", "v": "5", "vi": "6", "viii": "8"}
_NAMED_BAND = re.compile(r"(?:gsm|gprs|edge|pcs|dcs|umts|wcdma) ?([0-9]{3,4})|u-?nii[ -]?([1-8])")
_CELLULAR_BANDS = {"850": "5", "900": "8", "1800": "3", "1900": "2", "2100": "1"}
_OPEN_RANGE = re.compile(rf"(below|under|<|above|over|>) ?({NUMBER}) ?([mg])hz")
# What people mean by "5 GHz" and the like. Any other round figure covers 6 % to each side.
_LOOSE_MHZ = {5000: (4900, 5925), 6000: (5925, 7125), 5200: (5150, 5250), 5300: (5250, 5350)}
_LOOSE_MHZ |= {5500: (5470, 5725), 5600: (5470, 5725), 5800: (5725, 5895)}


class Scope(NamedTuple):
    technologies: tuple[str, ...] = ()
    bands: frozenset[str] = frozenset()
    spans: tuple[Span, ...] = ()
    frequency: str = ""  # as a report file takes it, if the text gives just one in full

    @property
    def families(self) -> set[str]:
        return {vocabulary()["technologies"][name]["family"] for name in self.technologies}

    def or_else(self, other: "Scope") -> "Scope":
        return self if any(self) else other

    def rules_out(self, mode: "Scope") -> bool:
        return False in self._tests(mode)

    def fit(self, mode: "Scope") -> int | None:
        """How many of its marks a mode shares. None if it has marks, and they do not fit."""
        tests = self._tests(mode)
        if False in tests or (any(self) and not tests):
            return None
        return len(tests) + bool({*self.technologies} & {*mode.technologies})

    def _tests(self, mode: "Scope") -> list[bool]:
        """One for each kind of mark that both have."""
        pairs = ((self.families, mode.families), (self.bands, mode.bands))
        tests = [bool(own & other) for own, other in pairs if own and other]
        return tests + ([overlap(self.spans, mode.spans)] if self.spans and mode.spans else [])


def overlap(first: tuple[Span, ...], second: tuple[Span, ...]) -> bool:
    return any(a[0] <= b[1] and b[0] <= a[1] for a in first for b in second)


def around(low_mhz: float, high_mhz: float) -> Span:
    """A range as it stands, or the band that a lone frequency stands for."""
    if low_mhz != high_mhz:
        return low_mhz, high_mhz
    return _LOOSE_MHZ.get(round(low_mhz), (low_mhz * 0.94, low_mhz * 1.06))


@cache
def _technologies() -> dict[str, re.Pattern[str]]:
    return {
        name: re.compile(f"(?:(?<![a-z])|(?<=[0-9]g))(?:{entry['words']})(?![a-z])")
        for name, entry in vocabulary()["technologies"].items()
    }


@lru_cache(maxsize=CACHED_TEXTS)
def scope_of(typed: str) -> Scope:
    text = folded(plain(typed[:600]))
    technologies = tuple(name for name, words in _technologies().items() if words.search(text))
    spans, exact = [], []
    for low, high, unit, bare_low, bare_high in _FREQUENCY.findall(re.sub(r"802\.1[15]", "", text)):
        scale = 1000 if unit.startswith("g") else 1
        ends = [
            float(end.replace(",", ".")) * scale for end in (low, high, bare_low, bare_high) if end
        ]
        # Not "4G", nor a bandwidth of 20 MHz.
        if ends[0] <= ends[-1] and ends[0] not in (2000, 3000, 4000) and ends[0] > 160:
            spans.append(around(ends[0], ends[-1]))
            if len(ends) == 2 or ends[0] % 100:
                exact.append("-".join(f"{end:.10g}" for end in ends) + " MHz")
    bands = frozenset(_ROMAN.get(b, b) for b in re.findall(r"\w+", " ".join(_BAND.findall(text))))
    bands |= {_CELLULAR_BANDS.get(mhz, f"{mhz}u{nii}") for mhz, nii in _NAMED_BAND.findall(text)}
    if edge := _OPEN_RANGE.search(text):
        mhz = float(edge[2].replace(",", ".")) * (1000 if edge[3] == "g" else 1)
        spans, exact = [(0, mhz) if edge[1] in ("below", "under", "<") else (mhz, inf)], []
    return Scope(technologies, bands, tuple(spans), exact[0] if len(exact) == 1 else "")
