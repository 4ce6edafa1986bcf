"""Rebuilding many issued revisions."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import NamedTuple

from reportgen.archive import Finding, Outcome, find_revisions, rebuilt_path, regenerate_revision
from reportgen.archive.stored import IssuedRevision
from reportgen.batch.digests import folded
from reportgen.batch.faults import Failure
from reportgen.batch.finding import Input, identity
from reportgen.batch.running import Runner
from reportgen.model.problems import Location, Problem, UserError


class Regenerated(NamedTuple):
    outcome: Outcome
    verdict: str = ""  # as issued


def find_issued(paths: Sequence[Path], output: Path) -> list[Input]:
    """Each revision's folder once. One whose copy would replace an earlier one's has a problem."""
    found: dict[str, Input] = {}
    claims: dict[str, Path] = {}
    for path in paths:
        try:
            for folder in _revisions_under(path, output):
                first = claims.setdefault(folded(rebuilt_path(folder, output).name), folder)
                clash = f"its copy would replace that of {first}. Use -o to keep them apart."
                problems = () if first == folder else (Problem(clash, Location(folder)),)
                found.setdefault(identity(folder), Input(folder, problems))
        except UserError as error:
            found.setdefault(identity(path), Input(path, error.problems))
    return list(found.values())


def regenerate(inputs: Sequence[Input], output: Path, runner: Runner) -> Iterator[Regenerated]:
    yield from (_not_rebuilt(path, problems) for path, problems in inputs if problems)
    folders = [path for path, problems in inputs if not problems]
    for folder, answer in runner.map(partial(_regenerate, output=output), folders):
        yield _not_rebuilt(folder, answer.problems) if isinstance(answer, Failure) else answer


def _revisions_under(path: Path, output: Path) -> list[Path]:
    if folders := find_revisions([path], skip=output):
        return folders
    message = 'has no issued revision. They are made by "reportgen issue", and kept under issued/.'
    raise UserError(Problem(message, Location(path)))


def _regenerate(folder: Path, output: Path) -> Regenerated:
    outcome = regenerate_revision(folder, output)
    with suppress(UserError):  # the outcome tells of any damage
        return Regenerated(outcome, IssuedRevision.open(folder).results()["verdict"])
    return Regenerated(outcome)


def _not_rebuilt(path: Path, problems: Sequence[Problem]) -> Regenerated:
    return Regenerated(Outcome(path, Finding.NOT_REBUILT, tuple(map(str, problems))))
