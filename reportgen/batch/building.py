"""Drafts of many reports: first settle who gets which file name, then make what is out of date."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import partial
from pathlib import Path

from reportgen.batch.drafting import Made, make_draft, output_name
from reportgen.batch.finding import identity
from reportgen.batch.records import Records
from reportgen.batch.running import Runner
from reportgen.model.copy import Format
from reportgen.model.problems import Location, Problem, ReviewWarning, UserError
from reportgen.system.files import folded, write_atomically
from reportgen.workflow.faults import Failure

_MEND_CLASH = "Give each report its own number, or build them into different folders with -o."


class Result(StrEnum):
    BUILT = "built"
    UNCHANGED = "unchanged"
    FAILED = "failed"


@dataclass(frozen=True)
class Outcome:
    report: Path
    result: Result
    output: Path | None = None
    verdict: str = ""
    warnings: tuple[ReviewWarning, ...] = ()
    problems: tuple[Problem, ...] = ()

    @classmethod
    def failed(cls, report: Path, *problems: Problem) -> "Outcome":
        return cls(report, Result.FAILED, problems=problems)


class Build:
    def __init__(self, output: Path, kind: Format, runner: Runner, *, force: bool) -> None:
        self._output = output
        self._kind = kind
        self._runner = runner
        self._force = force
        self._records = Records(output, kind)

    def run(self, reports: Sequence[Path]) -> Iterator[Outcome]:
        """An outcome for each report, as soon as it is known."""
        if len(reports) == 1 and not self._records:  # its name can clash with nothing
            yield from self._make({reports[0]: None})
            return
        names, failures = self._names(reports)
        failures |= self._clashes(names, reports)
        yield from (Outcome.failed(report, *each.problems) for report, each in failures.items())
        stale: dict[Path, str | None] = {}
        for report in (report for report in reports if report not in failures):
            if not self._force and (record := self._records.up_to_date(report)):
                output, warnings = self._output / record.name, record.warnings_for(report)
                yield Outcome(report, Result.UNCHANGED, output, record.verdict, warnings)
            else:
                stale[report] = names[report]
        yield from self._make(stale)

    def _names(self, reports: Sequence[Path]) -> tuple[dict[Path, str], dict[Path, Failure]]:
        names = {report: name for report in reports if (name := self._records.known_name(report))}
        unknown = [report for report in reports if report not in names]
        failures: dict[Path, Failure] = {}
        for report, answer in self._runner.map(partial(output_name, kind=self._kind), unknown):
            if isinstance(answer, Failure):
                failures[report] = answer
            else:
                names[report] = answer
        return names, failures

    def _clashes(self, names: dict[Path, str], reports: Sequence[Path]) -> dict[Path, Failure]:
        absent = {} if self._force else self._absent_makers(names, reports)
        claims: dict[str, list[Path]] = defaultdict(list)
        for report, name in sorted((names | absent).items()):
            claims[folded(name)].append(report)
        clashes = {}
        for report, name in names.items():
            if rival := next((other for other in claims[folded(name)] if other != report), None):
                mend = _MEND_CLASH + " --force replaces the other's draft." * (rival in absent)
                message = f"would get the same output, {self._output / name}, as {rival}. {mend}"
                clashes[report] = Failure((Problem(message, Location(report)),))
        return clashes

    def _absent_makers(self, names: dict[Path, str], reports: Sequence[Path]) -> dict[Path, str]:
        """Reports that are not in this run, but whose drafts it would replace, with their names."""
        present = set(map(identity, reports))
        makers = filter(None, map(self._records.maker_of, names.values()))
        return self._names([maker for maker in makers if identity(maker) not in present])[0]

    def _make(self, names: dict[Path, str | None]) -> Iterator[Outcome]:
        make = partial(make_draft, output=self._output, kind=self._kind)
        for report, draft in self._runner.map(make, names):
            if isinstance(draft, Failure):
                yield Outcome.failed(report, *draft.problems)
            elif names[report] not in (None, draft.name):
                message = "got another number or revision during the build. Build it again."
                yield Outcome.failed(report, Problem(message, Location(report)))
            else:
                yield self._write(report, draft)

    def _write(self, report: Path, draft: Made) -> Outcome:
        """Workers never write, so that however one ends it leaves no part of a file."""
        output = self._output / draft.name
        try:
            write_atomically(output, draft.content)
        except UserError as error:
            return Outcome(
                report, Result.FAILED, None, draft.verdict, draft.warnings, error.problems
            )
        self._records.add(report, draft)
        return Outcome(report, Result.BUILT, output, draft.verdict, draft.warnings)
