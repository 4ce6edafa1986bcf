"""Rebuilding many issued revisions."""

from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path

from reportgen.batch.finding import Input, identity
from reportgen.batch.running import Runner
from reportgen.model.copy import Format
from reportgen.model.problems import Location, Problem, UserError
from reportgen.system.files import folded
from reportgen.workflow.faults import Failure
from reportgen.workflow.regenerate import (
    Finding,
    Outcome,
    rebuilt_path,
    regenerate,
    revisions_under,
)


def find_issued(paths: Sequence[Path], output: Path, kind: Format) -> list[Input]:
    """Each revision's folder once. One whose copy would replace an earlier one's has a problem."""
    found: dict[str, Input] = {}
    claims: dict[str, Path] = {}
    for path in paths:
        try:
            for folder in revisions_under(path, output):
                first = claims.setdefault(folded(rebuilt_path(folder, output, kind).name), folder)
                clash = f"its copy would replace that of {first}. Use -o to keep them apart."
                problems = () if first == folder else (Problem(clash, Location(folder)),)
                found.setdefault(identity(folder), Input(folder, problems))
        except UserError as error:
            found.setdefault(identity(path), Input(path, error.problems))
    return list(found.values())


def regenerate_all(
    inputs: Sequence[Input], output: Path, kind: Format, runner: Runner
) -> Iterator[Outcome]:
    yield from (_not_rebuilt(path, problems) for path, problems in inputs if problems)
    folders = [path for path, problems in inputs if not problems]
    for folder, answer in runner.map(partial(regenerate, output=output, kind=kind), folders):
        yield _not_rebuilt(folder, answer.problems) if isinstance(answer, Failure) else answer


def _not_rebuilt(path: Path, problems: Sequence[Problem]) -> Outcome:
    return Outcome(path, Finding.NOT_REBUILT, tuple(map(str, problems)))
