"""Forty channels with the same fault are one warning, not forty."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from reportgen.engine.results import Row
from reportgen.model import formatting
from reportgen.model.device import Mode
from reportgen.model.loaded import Report
from reportgen.model.problems import Location, ReviewWarning
from reportgen.model.radios import LEVEL_KEYS

_MOST_NAMED = 5


@dataclass(frozen=True)
class Query:
    """A doubt about one mode."""

    mode: Mode
    location: Location
    text: str  # what is wrong, and the mend
    cause: str = ""  # tells apart the doubts that share a code
    gravity: float = 0  # the gravest speaks for its radio
    holds: bool = False  # for a code that is a hold only where a pass rests on it


def once_per_radio(
    code: str, queries: Iterable[Query], *, holds: bool = False
) -> Iterator[ReviewWarning]:
    alike: dict[tuple[str, str], list[Query]] = defaultdict(list)
    for query in queries:
        alike[query.mode.radio, query.cause].append(query)
    for (radio, _), group in alike.items():
        gravest = max(group, key=lambda query: (query.holds, query.gravity))
        others = len({query.mode.title for query in group}) - 1
        more = f" (and {others} more mode{'s' * (others > 1)})" if others else ""
        message = f"{gravest.mode.subject}{more}: {gravest.text}"
        yield ReviewWarning(code, message, gravest.location, radio, holds or gravest.holds)


def level_location(mode: Mode) -> Location:
    """Where the power was typed, in whichever form."""
    stated = (key for key in mode.key_locations if key in LEVEL_KEYS)
    return mode.where(next(stated, ""))


def distance_location(row: Row, report: Report) -> Location:
    """That of the mode, or else of its section, or else of `exposure`."""
    if row.mode.has_own_distance:
        return row.mode.where("distance")
    for section in report.sections:
        is_varied = section.conditions.distance_cm != report.exposure.distance_cm
        if section.conditions == row.source.conditions and is_varied:
            return section.location
    return report.where("exposure", "distance")


def named_radios(modes: Iterable[Mode]) -> str:
    names = [f'"{radio}"' for radio in dict.fromkeys(mode.radio for mode in modes)]
    if len(names) > _MOST_NAMED:
        names[_MOST_NAMED:] = [f"{len(names) - _MOST_NAMED} more"]
    return formatting.listed(names)
