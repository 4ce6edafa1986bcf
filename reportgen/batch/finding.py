"""The reports that a command line names."""

import os
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import NamedTuple

from reportgen.model.problems import Problem, UserError
from reportgen.system.files import is_folder

Search = Callable[[Path, Path], list[Path]]


class Input(NamedTuple):
    """A report file, or with `problems` a folder that gave none."""

    path: Path
    problems: tuple[Problem, ...] = ()


def search_folder(folder: Path, skip: Path) -> list[Path]:
    from reportgen.workflow.find import find_reports

    return find_reports(folder, skip)


def find_inputs(paths: Iterable[Path], skip: Path, search: Search = search_folder) -> list[Input]:
    """Each once, in the order given."""
    found: dict[str, Input] = {}
    for path in paths:
        try:
            for report in search(path, skip) if is_folder(path) else [path]:
                found.setdefault(identity(report), Input(report))
        except UserError as error:
            found.setdefault(identity(path), Input(path, error.problems))
    return list(found.values())


def identity(path: Path) -> str:
    """The same for every way to name one file."""
    return os.path.normcase(os.path.realpath(path))
