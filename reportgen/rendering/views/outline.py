"""Section numbers, given out once so that headings, contents and references agree."""

from collections.abc import Callable, Iterable, Mapping
from typing import NamedTuple

from reportgen.engine import PROCEDURES, Results
from reportgen.model.copy import Copy
from reportgen.model.report import Revision
from reportgen.rendering.views.conditions import titles
from reportgen.rendering.views.tiers import tier_pairs


class Section(NamedTuple):
    number: str
    title: str


def number_sections(
    titles: Iterable[tuple[str, str]], under: str | None = None
) -> dict[str, Section]:
    """From (key, title) pairs. Under section "5" they become 5.1, 5.2 and so on."""
    prefix = f"{under.rstrip('.')}." if under else ""
    return {key: Section(f"{prefix}{n}", title) for n, (key, title) in enumerate(titles, 1)}


def evaluation_sections(results: Results, label: Callable[[str], str]) -> list[tuple[str, str]]:
    """The sections that both layouts have."""
    has_power = any(row.mode.is_calculated for a in results.assessments for row in a.rows)
    return [
        ("conditions", label("RF exposure conditions")),
        *[("power", label("Transmitter power"))] * has_power,
        *titles(results, label).items(),
        *[("tiers", label("Both tiers side by side"))] * bool(tier_pairs(results)),
        ("conclusion", label("Conclusion")),
    ]


def sections_affected(
    revisions: Iterable[Revision],
    copy: Copy,
    outline: Mapping[str, Section],
    unnumbered: Mapping[str, str],
) -> dict[str, str | None]:
    """By revision: as the archive derived them, or else as they were typed."""
    names = {**unnumbered, **{key: section.number for key, section in outline.items()}}
    affected = {}
    for revision in revisions:
        amendment = copy.amendments.get(revision.number)
        keys = set(amendment.sections if amendment else ())
        if any(key in PROCEDURES or key.rpartition("-")[0] in PROCEDURES for key in keys):
            keys |= {"power", "tiers"}  # they hold figures of every assessment
        derived = ", ".join(name for key, name in names.items() if key in keys)
        affected[revision.number] = derived or revision.sections
    return affected
