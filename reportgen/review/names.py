"""What the names of a radio and its mode say of the frequency. In doubt they say nothing."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache

from reportgen.model import formatting
from reportgen.model.device import Device, Mode
from reportgen.model.problems import ReviewWarning
from reportgen.model.values import Band
from reportgen.review import bands
from reportgen.review.bands import CELLULAR, TECHNOLOGIES, WIFI, Technology
from reportgen.review.queries import Query, once_per_radio

Claim = tuple[str, Sequence[Band]]  # what is named, and where that transmits

_SLACK = 0.01  # for a nominal frequency, such as 850 MHz for a band that ends at 849 MHz
_NUMBER = r"\d{1,3}(?![\w.]| mhz)"  # neither a bandwidth nor part of "DC_2A_n77A"
_NUMBERED_BANDS = re.compile(
    rf"(?:\b|(?<=lte)|(?<=nr))(?:bands?|b|n|fdd|tdd) ?({_NUMBER}(?: ?[/,+&] ?{_NUMBER})*)"
)
_ROMAN_BAND = re.compile(r"\b(?:band|fdd) ([ivx]+)\b")
_GSM_BANDS = re.compile(r"(?:gsm|gprs|edge|dcs|pcs) ?(\d{3,4}(?:[ /]+\d{3,4})*)")
# These need no "LTE" beside them. B1 to B4, n20 and n40 are also how Wi-Fi modes are named.
_PLAINLY_CELLULAR = re.compile(r"(?:5g )?(?!b[1-4]$|n[24]0$)[bn]\d{1,3}")
_GHZ = r"[2567](?:[.,]\d+)?"
_WIFI_GHZ = re.compile(rf"(?<![\d.])({_GHZ}(?:(?:[ /&+]|and){{1,5}}{_GHZ}){{0,3}}) ?g(?:hz)?\b")
_WIFI_BY_GHZ = {
    "2": bands.WIFI_2400,
    "5": bands.WIFI_5000,
    "6": bands.WIFI_6000,
    "7": bands.WIFI_6000,
}
_WIFI_BY_LETTERS = {"a": "5", "b": "2", "g": "2", "b/g": "2"}
_WIFI_LETTERS = re.compile(r"(?:wi ?fi |wlan |ieee )*802\.11 ?(a|b|g|b/g)")


def contradicted_names(device: Device) -> Iterator[ReviewWarning]:
    return once_per_radio("frequency-mismatch", filter(None, map(_contradiction, device.modes)))


def technologies(mode: Mode) -> frozenset[Technology]:
    """A mode's own name comes first: a module named "Wi-Fi" may have a Bluetooth mode."""
    names = _names(mode)
    if named := next(filter(None, map(_named_in, names)), None):
        return named
    return frozenset({CELLULAR} if any(map(_PLAINLY_CELLULAR.fullmatch, names)) else ())


def _contradiction(mode: Mode) -> Query | None:
    if not (claim := _claim(mode)):
        return None
    named, allowed = claim
    ends_mhz = (mode.band.low_mhz, mode.band.high_mhz)
    if all(any(_holds(band, end_mhz) for band in allowed) for end_mhz in ends_mhz):
        return None
    ranges = formatting.listed(dict.fromkeys(map(formatting.band, allowed)), "or")
    text = (
        f"{formatting.band(mode.band)} MHz does not fit the name: {named} uses {ranges} MHz. "
        "Correct the frequency or the name."
    )
    return Query(mode, mode.where("frequency"), text, cause=named)


def _holds(band: Band, frequency_mhz: float) -> bool:
    return band.low_mhz * (1 - _SLACK) <= frequency_mhz <= band.high_mhz * (1 + _SLACK)


def _claim(mode: Mode) -> Claim | None:
    named = technologies(mode)
    if not named:
        return None
    if narrow := {frozenset({CELLULAR}): _cellular_claim, frozenset({WIFI}): _wifi_claim}.get(
        named
    ):
        own_names = (name for name in _names(mode) if _named_in(name) <= named)
        if claim := next(filter(None, map(narrow, own_names)), None):
            return claim
    in_order = [technology for technology in TECHNOLOGIES if technology in named]
    allowed = [band for technology in in_order for band in technology.bands]
    return formatting.listed((technology.name for technology in in_order), "or"), allowed


def _cellular_claim(name: str) -> Claim | None:
    numbers = [
        *map(int, _numbers(_NUMBERED_BANDS, name)),
        *(bands.GSM_BAND_NUMBERS.get(mhz, 0) for mhz in _numbers(_GSM_BANDS, name)),
        *(bands.UMTS_BAND_NUMBERS.get(numeral, 0) for numeral in _ROMAN_BAND.findall(name)),
    ]
    if not numbers:
        return None
    if not all(number in bands.CELLULAR_BANDS for number in numbers):
        return CELLULAR.name, CELLULAR.bands
    allowed = [band for number in numbers for band in bands.CELLULAR_BANDS[number]]
    return f"band {formatting.listed(map(str, dict.fromkeys(numbers)), 'or')}", allowed


def _wifi_claim(name: str) -> Claim | None:
    ghz = [figure[0] for figure in re.findall(_GHZ, " ".join(_WIFI_GHZ.findall(name)))]
    if letters := _WIFI_LETTERS.fullmatch(name):
        ghz = [_WIFI_BY_LETTERS[letters[1]]]
    return ("such Wi-Fi", [_WIFI_BY_GHZ[digit] for digit in ghz]) if ghz else None


def _numbers(pattern: re.Pattern[str], name: str) -> list[str]:
    return re.findall(r"\d+", " ".join(pattern.findall(name)))


def _names(mode: Mode) -> list[str]:
    names = filter(None, (mode.name, mode.radio))
    return [re.sub(r"[\s_‐‑–-]+", " ", name.casefold()) for name in names]


@lru_cache(maxsize=256)
def _named_in(name: str) -> frozenset[Technology]:
    return frozenset(
        technology
        for technology in TECHNOLOGIES
        if re.search(rf"(?<![a-z\d.])(?:{technology.pattern})(?![a-z])", name)
    )
