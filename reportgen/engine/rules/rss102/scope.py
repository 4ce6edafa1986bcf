"""The bounds that the methods of RSS-102 share."""

from reportgen.engine.comparing import at_most
from reportgen.engine.source import Source
from reportgen.model.device import MOBILE_DISTANCE_CM
from reportgen.model.values import Band

EDITION = "RSS-102 Issue 6"
RANGE = Band(10, 300_000)


def no_nerve_stimulation(source: Source) -> str | None:
    if source.mode.band.low_mhz < RANGE.low_mhz:
        return "Below 10 MHz nerve stimulation must be assessed too."
    return None


def why_not_far(source: Source) -> str | None:
    return (
        source.no_implant()
        or no_nerve_stimulation(source)
        or source.band_within(RANGE)
        or source.no_closer_than(MOBILE_DISTANCE_CM)
    )


def far_side_notes(source: Source) -> tuple[str, ...]:
    on_boundary = at_most(source.mode.distance_cm, MOBILE_DISTANCE_CM)
    return ("A separation of exactly 20 cm is counted as beyond 20 cm.",) * on_boundary
