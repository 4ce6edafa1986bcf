"""The problems and warnings met while a table is read."""

from collections.abc import Hashable
from dataclasses import dataclass, field

from reportgen.problems import Location, Problem, ReviewWarning


@dataclass
class Findings:
    """A finding with a `once` key is kept only the first time, not for every row of a column."""

    problems: list[Problem] = field(default_factory=list)
    warnings: list[ReviewWarning] = field(default_factory=list)
    _told: set[Hashable] = field(default_factory=set)

    def problem(self, message: str, location: Location, once: Hashable = None) -> None:
        if self._is_new(once):
            self.problems.append(Problem(message, location))

    def warn(self, code: str, message: str, location: Location, once: Hashable = None) -> None:
        if self._is_new(None if once is None else (code, once)):
            self.warnings.append(ReviewWarning(code, message, location))

    def _is_new(self, key: Hashable) -> bool:
        is_new = key is None or key not in self._told
        self._told.add(key)
        return is_new


def one_line(text: str) -> str:
    return " ".join(text.split())


def quoted(text: str) -> str:
    line = one_line(text)
    return f'"{line}"' if len(line) <= 80 else f'"{line[:77]}..."'
