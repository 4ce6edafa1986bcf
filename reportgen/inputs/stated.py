"""What one radio, mode or row of a table states, before defaults are applied."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from reportgen.inputs.document import Document
from reportgen.inputs.validation import Checked
from reportgen.model.fields import choose
from reportgen.model.markets import MARKETS
from reportgen.model.problems import Location
from reportgen.model.radios import GAIN_KEYS, LEVEL_KEYS, READING_KEYS, ModeKeys

_MODE_KEYS = frozenset(ModeKeys.model_fields)
_EVERY_MARKET = "all"


@dataclass(frozen=True)
class Stated:
    """The keys that one radio, mode or row states."""

    subject: str  # how a message names it
    location: Location
    key_locations: Mapping[str, Location] = field(default_factory=dict)  # failed keys too
    values: Mapping[str, Any] = field(default_factory=dict)

    @property
    def frequency_text(self) -> str | None:
        if not (band := self.values.get("frequency")):
            return None
        ends = dict.fromkeys(f"{mhz:.10g}" for mhz in (band.low_mhz, band.high_mhz))
        return f"{'-'.join(ends)} MHz"


def subject_of(noun: str, entry: object, index: int = 0) -> str:
    """How a message names a radio or mode that may have no sound name."""
    name = entry.get("name") if isinstance(entry, dict) else None
    if not isinstance(name, str):
        return f"{noun} {index + 1}"
    return f'{noun} "{" ".join(name[:100].split())}"'


def stated(
    checked: Checked[Any],
    subject: str,
    location: Location,
    key_locations: Mapping[str, Location],
    document: Document,
) -> Stated:
    """What a checked block states, once the keys that stand together in it agree."""
    values = {
        key: getattr(checked.value, key) for key in checked.value.model_fields_set & _MODE_KEYS
    }
    keys = sorted(values.keys() | checked.failed & _MODE_KEYS)
    own = Stated(subject, location, {key: key_locations.get(key, location) for key in keys}, values)
    for rivals in (LEVEL_KEYS, GAIN_KEYS):
        given = [key for key in rivals if key in own.key_locations and key in key_locations]
        if len(given) > 1 and tuple(given) != READING_KEYS:
            message = f"{subject}: has {' and '.join(given)}. Keep exactly one of them."
            document.add(message, key_locations[given[1]])
    for key in ("chain_gains", "markets"):
        if values.get(key) == ():
            document.add(f"{subject}, {key}: is empty. Fill it in.", own.key_locations[key])
            del values[key]
    try:
        if "markets" in values:
            values["markets"] = _markets(values["markets"])
    except ValueError as fault:
        document.add(f"{subject}, markets: {fault}", own.key_locations["markets"])
        del values["markets"]
    return own


def _markets(words: tuple[str, ...]) -> frozenset[str] | None:
    ids = {market: market for market in (*MARKETS, _EVERY_MARKET)}
    names = {
        name: id_ for id_, market in MARKETS.items() for name in (market.name, *market.aliases)
    }
    markets = frozenset(choose(word, ids, names) for word in words)
    return None if _EVERY_MARKET in markets else markets
