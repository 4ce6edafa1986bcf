"""From a device to its results. Pure: no files, no clock, no templates."""

from collections.abc import Iterable

from reportgen.engine.output import as_json
from reportgen.engine.power import derive_levels
from reportgen.engine.requirements import input_problems
from reportgen.engine.results import Results, Verdict
from reportgen.engine.rules import MARKETS, PROCEDURES, UNCHECKED
from reportgen.engine.source import Source
from reportgen.model.device import Device, Section

__all__ = [
    "MARKETS",
    "PROCEDURES",
    "UNCHECKED",
    "Results",
    "Verdict",
    "as_json",
    "assess_device",
    "input_problems",
]


def assess_device(device: Device, sections: Iterable[Section | str]) -> Results:
    sources = {mode: Source(mode, device.conditions, derive_levels(mode)) for mode in device.modes}
    assessments = []
    for section in sections:
        procedure = PROCEDURES[section if isinstance(section, str) else section.id]
        sold = device.sold_in(procedure.market.id)
        assessments.append(procedure.assess([sources[mode] for mode in sold.modes], sold.groups))
    return Results(tuple(assessments))
