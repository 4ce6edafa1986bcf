"""One revision of a report, as it is compared."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from reportgen.changes.wording import stated
from reportgen.engine import PROCEDURES, assess_device
from reportgen.engine.results import Assessment
from reportgen.model.copy import AnsweredHold
from reportgen.model.device import Mode, Section
from reportgen.model.loaded import Report

Json = dict[str, Any]


@dataclass(frozen=True)
class Version:
    """Each mapping is by a section's key, since one id may be assessed twice."""

    report: Report
    results: Json  # as issued, where it was: a later release may calculate others
    holds: tuple[AnsweredHold, ...] = ()

    @cached_property
    def assessments(self) -> dict[str, Json]:
        return dict(zip(self.sections, self.results["assessments"], strict=False))

    @cached_property
    def recalculated(self) -> dict[str, Assessment]:
        """For what the JSON does not hold."""
        results = assess_device(self.report.device, self.report.sections)
        return dict(zip(self.sections, results.assessments, strict=True))

    @cached_property
    def rows(self) -> dict[str, dict[Mode, Json]]:
        """An assessment has a row for each mode that is sold in its market, in order."""
        return {
            key: dict(zip(self._modes(assessment["id"]), assessment["rows"], strict=False))
            for key, assessment in self.assessments.items()
        }

    @property
    def sections(self) -> dict[str, Section]:
        return {section.key: section for section in self.report.sections}

    def title(self, key: str) -> str:
        """With the conditions that tell it from others of its id."""
        section = self.sections[key]
        alike = [vars(other.conditions) for other in self.report.sections if other.id == section.id]
        apart = (
            text
            for name, value in vars(section.conditions).items()
            if any(other[name] != value for other in alike)
            for _, text in stated(name, value)
        )
        return ", ".join([PROCEDURES[section.id].title, *apart])

    def _modes(self, assessment_id: str) -> tuple[Mode, ...]:
        return self.report.device.sold_in(PROCEDURES[assessment_id].market.id).modes
