"""A dish's regions, each against the limit of one tier or of both."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from reportgen.engine.formula import Step
from reportgen.engine.results import Assessment, Row
from reportgen.model import formatting


class RegionLine(NamedTuple):
    name: str
    extent: str | None
    findings: list[tuple[str, str, bool]]  # by tier: density, limit, and whether it exceeds


def dishes(tiers: Sequence[Assessment]) -> list[list[Row]]:
    """For each mode with a dish, its row in each tier that calculates it. The strongest first."""
    by_mode = zip(*(tier.rows for tier in tiers), strict=True)
    found = filter(None, ([row for row in rows if row.aperture] for rows in by_mode))
    return sorted(found, key=lambda rows: -(rows[0].share or 0))


def region_lines(rows: Sequence[Row]) -> Iterator[RegionLine]:
    apertures = [row.aperture for row in rows if row.aperture]
    near, far = metres(apertures[0].near_field_end_cm), metres(apertures[0].far_field_start_cm)
    for regions in zip(*(aperture.regions for aperture in apertures), strict=True):
        key, name = regions[0].key, regions[0].name
        findings = [
            (*formatting.against(region.density, row.limit or 0), row.exceeds(region))
            for row, region in zip(rows, regions, strict=True)
        ]
        extent = {"near_field": f"Up to {near}", "far_field": f"From {far}"}.get(key)
        yield RegionLine(name, extent, findings)
        if key == "near_field":  # the transition begins at the same density
            yield RegionLine("Transition region", f"{near} to {far}", findings)


def dish_working(row: Row) -> list[Step]:
    """Less what the row's own working has shown."""
    assert row.aperture
    steps = (step for region in row.aperture.regions for step in region.steps)
    return [step for step in steps if step not in row.working]


def closed_regions(assessment: Assessment) -> list[str]:
    """Those that decide no verdict, but that people must be kept out of."""
    names = (
        region.name
        for row in assessment.rows
        if row.aperture
        for region in row.aperture.regions
        if not region.decides and row.exceeds(region)
    )
    return list(dict.fromkeys(names))


def metres(distance_cm: float) -> str:
    return f"{formatting.figure(distance_cm / 100)} m"
