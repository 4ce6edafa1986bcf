"""Cases take the path of a user's file: through the loader and the engine to the JSON."""

import json
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from reportgen import inputs
from reportgen.engine import as_json, assess_device, input_problems
from reportgen.model.loaded import InputFile, Report
from reportgen.validation.cases import Case, CaseSet, ThresholdTable
from reportgen.validation.checks import Check

_IDENTITY = {"report": {"number": "1"}, "client": {"name": "Example"}, "eut": {"name": "Example"}}


@dataclass(frozen=True)
class Outcome:
    case: Case | ThresholdTable
    checks: tuple[Check, ...]

    @property
    def mismatches(self) -> list[Check]:
        return [check for check in self.checks if not check.agrees]


@dataclass(frozen=True)
class Section:
    title: str
    tables: tuple[Outcome, ...]
    cases: tuple[Outcome, ...]

    @property
    def outcomes(self) -> tuple[Outcome, ...]:
        return self.tables + self.cases

    @property
    def checks(self) -> list[Check]:
        return [check for outcome in self.outcomes for check in outcome.checks]


@dataclass(frozen=True)
class Validation:
    sections: tuple[Section, ...]

    @property
    def checks(self) -> list[Check]:
        return [check for section in self.sections for check in section.checks]

    @property
    def mismatches(self) -> list[tuple[str, Check]]:
        """Each with the name of its case."""
        outcomes = (outcome for section in self.sections for outcome in section.outcomes)
        return [(outcome.case.name, check) for outcome in outcomes for check in outcome.mismatches]


def validate(case_sets: Iterable[CaseSet]) -> Validation:
    return Validation(
        tuple(
            Section(
                each.title, tuple(map(run_table, each.tables)), tuple(map(run_case, each.cases))
            )
            for each in case_sets
        )
    )


def load_input(keys: Mapping[str, Any]) -> Report:
    """A report from the keys of a case's `input`, with no file or lab profile from the disk."""
    file = InputFile(Path("case.yaml"), json.dumps({**_IDENTITY, **keys}).encode())
    return inputs.load(file.path, stored={"report": file}, needs=input_problems)


def run_case(case: Case) -> Outcome:
    return Outcome(case, tuple(_checks(case, _assessment(case.input))))


def run_table(table: ThresholdTable) -> Outcome:
    cells = [
        (f"{frequency} MHz", f"{distance} mm", threshold)
        for frequency, thresholds in table.thresholds_mw.items()
        for distance, threshold in zip(table.distances_mm, thresholds, strict=False)
    ]
    modes = [{"name": f"{f} at {d}", "frequency": f, "distance": d} for f, d, _ in cells]
    probe = {"name": "Probe", "conducted_power": "1 mW", "gain": "0 dBi", "modes": modes}
    exposure = {"category": "portable", "distance": "5 mm"}
    keys = {"assessments": [table.assessment], "exposure": exposure, "radios": [probe]}
    checks = (
        Check(frequency, distance, threshold, row.get(table.figure), "mW")
        for (frequency, distance, threshold), row in zip(
            cells, _assessment(keys)["rows"], strict=True
        )
    )
    return Outcome(table, tuple(checks))


def _assessment(keys: Mapping[str, Any]) -> Mapping[str, Any]:
    report = load_input(keys)
    (assessment,) = as_json(assess_device(report.device, report.sections))["assessments"]
    return dict(assessment)


def _checks(case: Case, found: Mapping[str, Any]) -> Iterator[Check]:
    for kind, parts in (("rows", case.expect.rows), ("groups", case.expect.groups)):
        if len(parts) != len(found[kind]):
            yield Check("Device", kind, str(len(parts)), len(found[kind]))
        for expected, part in zip(parts, found[kind], strict=False):
            subject = " + ".join(part.get("radios", ())) or part["mode"] or part["radio"]
            for key, figure in expected.items():
                block, _, inner = key.rpartition(".")
                is_density = bool(block) and not inner.endswith("_cm")
                unit = part["unit"] if is_density or key in ("value", "limit") else ""
                obtained = (part[block] or {}) if block else part
                yield Check(subject, inner, figure, obtained.get(inner), unit)
    if case.expect.distance_cm:
        yield Check("Device", "distance_cm", case.expect.distance_cm, found["distance_cm"])
    if case.expect.verdict:
        yield Check("Device", "verdict", case.expect.verdict, found["verdict"])
