"""Section numbers, given out once so that headings, contents and references agree."""

from collections.abc import Callable, Iterable, Mapping
from typing import NamedTuple

from reportgen.engine import PROCEDURES, Results
from reportgen.model.copy import Copy
from reportgen.model.report import Revision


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
    has_power = any(not row.mode.is_reported for a in results.assessments for row in a.rows)
    return [
        ("conditions", label("RF exposure conditions")),
        *[("power", label("Transmitter power"))] * has_power,
        *((assessment.id, label(assessment.title)) for assessment in results.assessments),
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
        if not keys.isdisjoint(PROCEDURES):
            keys.add("power")  # it holds the inputs of every assessment
        derived = ", ".join(name for key, name in names.items() if key in keys)
        affected[revision.number] = derived or revision.sections
    return affected
