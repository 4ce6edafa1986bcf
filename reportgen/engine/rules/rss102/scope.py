"""The bounds that the methods of RSS-102 share."""

from reportgen.engine.averaging import Window
from reportgen.engine.formula import Formula
from reportgen.engine.source import Source
from reportgen.model.values import Band

EDITION = "RSS-102 Issue 6"
RANGE = Band(10, 300_000)
WINDOW = Window(
    6,
    shortens_above_mhz=15_000,
    shortened=Formula("Averaging window", "W = 616000 / f ** 1.2", "min"),
)


def no_nerve_stimulation(source: Source) -> str | None:
    if source.mode.band.low_mhz < RANGE.low_mhz:
        return "Below 10 MHz nerve stimulation must be assessed too."
    return None
