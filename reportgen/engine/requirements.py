"""What the chosen assessments need of the input, beyond its being well formed."""

from collections.abc import Iterator, Sequence
from typing import Any

from reportgen.engine.power import derive_levels
from reportgen.engine.rules import PROCEDURES
from reportgen.engine.source import Source
from reportgen.model import formatting
from reportgen.model.device import Device, Section
from reportgen.model.problems import Problem


def input_problems(device: Any, sections: Any, locate: Any = None) -> list[Problem]:
    if locate:  # the former arguments
        device, sections = sections, [Section(i, i, sections.conditions, locate(0)) for i in device]
    problems = list(_missing_gains(device, sections))
    for section in sections:
        excluded = PROCEDURES[section.id].excludes
        if clashes := {f'"{other.id}"': None for other in sections if other.id in excluded}:
            message = (
                f'assessments: one filing may not mix "{section.id}" with '
                f"{formatting.listed(clashes)}. Remove one or the other."
            )
            problems.append(Problem(message, section.location))
    return problems


def _missing_gains(device: Device, sections: Sequence[Section]) -> Iterator[Problem]:
    procedures = [PROCEDURES[section.id] for section in sections]
    for mode in device.modes:
        if mode.has_gain or mode.is_reading:
            continue
        source = Source(mode, device.conditions, derive_levels(mode))
        wanting = [
            f'"{procedure.id}"'
            for procedure in procedures
            if mode.is_sold_in(procedure.market.id) and procedure.needs_gain(source)
        ]
        if wanting:
            yield Problem(
                f"{mode.subject}, gain: missing. It is needed for {formatting.listed(wanting)}, "
                'and is never assumed. Add the antenna\'s peak gain, such as "gain: 2 dBi".',
                mode.where("gain"),
            )
