"""The top level of a report file."""

from typing import Annotated

from pydantic import BeforeValidator

from reportgen.model.exposure import AssessmentEntry, Exposure
from reportgen.model.fields import Block, FilePath, Format, Several, split_words
from reportgen.model.report import (
    Acknowledgement,
    Client,
    Control,
    Equipment,
    FigureEntry,
    Instrument,
)


class ReportFile(Block):
    """An RF-exposure report."""

    format: Format = "1"
    lab: FilePath | None = None
    """The lab profile. Default: the nearest lab.yaml in this folder or above it."""
    report: Control
    client: Client
    eut: Equipment
    exposure: Exposure
    assessments: Annotated[Several[AssessmentEntry], BeforeValidator(split_words)]
    """The rules to apply, one section of the report each."""
    radios: object
    """A list of radios, or the path of a table with one row per mode."""
    simultaneous: object = None
    """Which radios transmit together: "none", "all" or groups of names."""
    equipment: Several[Instrument] = ()
    """The lab's test equipment, if anything was measured."""
    figures: Several[FigureEntry] = ()
    """Photos and drawings, in the order in which they are printed."""
    acknowledge: Several[Acknowledgement] = ()
    """Review warnings that have been considered, each with the reason."""
