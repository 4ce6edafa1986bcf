"""What the chosen assessments need of the input, beyond its being well formed."""

from collections.abc import Iterator, Sequence

from reportgen.engine.comparing import below
from reportgen.engine.dish import derived_efficiencies
from reportgen.engine.rules import PROCEDURES
from reportgen.engine.source import Source
from reportgen.model import formatting
from reportgen.model.device import Device, Mode, Section
from reportgen.model.problems import Problem


def input_problems(device: Device, sections: Sequence[Section]) -> list[Problem]:
    return [
        *(problem for mode in device.modes for problem in _of_mode(mode, sections)),
        *(problem for section in sections for problem in _of_section(section, sections)),
    ]


def _of_mode(mode: Mode, sections: Sequence[Section]) -> Iterator[Problem]:
    wanting = {
        f'"{section.id}"': None
        for section in sections
        if not mode.has_gain
        and mode.is_sold_in(PROCEDURES[section.id].market.id)
        and PROCEDURES[section.id].needs_gain(Source(mode, section.conditions))
    }
    if wanting:
        yield Problem(
            f"{mode.subject}, gain: missing. It is needed for {formatting.listed(wanting)}, "
            'and is never assumed. Add the antenna\'s peak gain, such as "gain: 2 dBi".',
            mode.where("gain"),
        )
    if mode.dish and below(1, efficiency := derived_efficiencies(mode)[1]):
        yield Problem(
            f"{mode.subject}, dish_diameter: a dish of "
            f"{formatting.distance(mode.dish.diameter_cm)} cannot have this gain at "
            f"{formatting.plain(mode.band.low_mhz)} MHz, as its efficiency would be "
            f"{formatting.percent(efficiency)}. Check the diameter, the gain and the frequency.",
            mode.where("dish_diameter"),
        )


def _of_section(section: Section, sections: Sequence[Section]) -> Iterator[Problem]:
    procedure = PROCEDURES[section.id]
    if clashes := {f'"{other.id}"': None for other in sections if other.id in procedure.excludes}:
        yield Problem(
            f'assessments: one filing may not mix "{section.id}" with '
            f"{formatting.listed(clashes)}. Remove one or the other.",
            section.location,
        )
    if section.conditions.distance_cm is None and all(m.furthest_cm for m in procedure.methods):
        yield Problem(
            f'assessments: "{section.id}" applies only near the body, so it cannot "calculate" a '
            f'distance from which the device passes. Write "{procedure.market.id}" instead, or '
            f'give it a distance, as in "{{id: {section.id}, distance: 10 cm}}".',
            section.location,
        )
