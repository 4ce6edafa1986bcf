"""The reports that a command line names."""

import os
from collections.abc import Iterable
from pathlib import Path

from reportgen.inputs.discovery import find_reports
from reportgen.problems import Problem, UserError


def find_inputs(paths: Iterable[Path], skip: Path) -> list[tuple[Path, tuple[Problem, ...]]]:
    """Each report once, in order. A folder that gives none stands there with its problems."""
    found: dict[str, tuple[Path, tuple[Problem, ...]]] = {}
    for path in paths:
        try:
            for report in find_reports([path], skip=[skip]):
                found.setdefault(identity(report), (report, ()))
        except UserError as error:
            found.setdefault(identity(path), (path, error.problems))
    return list(found.values())


def identity(path: Path) -> str:
    return os.path.normcase(os.path.realpath(path))
