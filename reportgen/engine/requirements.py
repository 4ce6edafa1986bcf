"""What the chosen assessments need of the input, beyond its being well formed."""

from collections.abc import Callable, Iterator, Sequence

from reportgen.engine.power import derive_levels
from reportgen.engine.rules import PROCEDURES
from reportgen.engine.source import Source
from reportgen.model import formatting
from reportgen.model.device import Device
from reportgen.model.problems import Location, Problem


def input_problems(
    assessment_ids: Sequence[str],
    device: Device,
    locate: Callable[[int], Location],
    *,
    complete: bool = True,
) -> list[Problem]:
    """`locate` finds an assessment by its index. `complete` says that no mode failed to load."""
    problems = list(_missing_gains(assessment_ids, device))
    for index, assessment_id in enumerate(assessment_ids):
        procedure = PROCEDURES[assessment_id]
        if clashes := [f'"{other}"' for other in assessment_ids if other in procedure.excludes]:
            message = (
                f'assessments: one filing may not mix "{assessment_id}" with '
                f"{formatting.listed(clashes)}. Remove one or the other."
            )
            problems.append(Problem(message, locate(index)))
        if complete and not device.sold_in(procedure.market.id).modes:
            message = (
                f'assessments: "{assessment_id}" has nothing to assess, as no radio is for that '
                f'market. Remove it, or add "{procedure.market.id}" to the markets of a radio.'
            )
            problems.append(Problem(message, locate(index)))
    return problems


def _missing_gains(assessment_ids: Sequence[str], device: Device) -> Iterator[Problem]:
    procedures = [PROCEDURES[assessment_id] for assessment_id in assessment_ids]
    for mode in device.modes:
        if mode.has_gain:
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
