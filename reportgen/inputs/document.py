"""What was read from one YAML file, and what is wrong with it so far."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from reportgen.model.loaded import KeyPath
from reportgen.model.problems import Location, Problem, ReviewWarning, UserError


@dataclass
class Document:
    path: Path
    data: dict[str, object] = field(default_factory=dict)
    lines: dict[KeyPath, int] = field(default_factory=dict)
    # Keys with nothing after them, which `data` lacks, by each block that they stand below.
    blank_keys: dict[KeyPath, list[KeyPath]] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    warnings: list[ReviewWarning] = field(default_factory=list)

    def where(self, *keys: str | int) -> Location:
        """The line of a key, or of the nearest block that would hold it."""
        found = keys
        while found and found not in self.lines:
            found = found[:-1]
        return Location(self.path, self.lines.get(found, 1), keys=keys)

    def add(self, message: str, location: Location) -> None:
        self.problems.append(Problem(message, location))

    @contextmanager
    def collecting(self) -> Iterator[None]:
        """Keep the problems of a step that fails, and go on to the next."""
        try:
            yield
        except UserError as error:
            self.problems += error.problems

    def raise_problems(self) -> None:
        """Each once, file by file and from the top down."""
        problems = dict.fromkeys(self.problems)
        places = {problem: problem.location or Location(self.path) for problem in problems}
        files = list(dict.fromkeys([self.path, *(place.file for place in places.values())]))
        if problems:
            raise UserError(
                *sorted(problems, key=lambda p: (files.index(places[p].file), places[p].line or 0))
            )
