"""The problems and warnings met while a table is read."""

import json
import re
from collections.abc import Hashable
from dataclasses import dataclass, field

from reportgen.model.problems import Location, Problem, ReviewWarning


@dataclass
class Findings:
    """A finding with a `once` key is kept only the first time, not for every row of a column."""

    lone_file: str | None = None  # as typed, where the report file says just "radios: FILE"
    problems: list[Problem] = field(default_factory=list)
    warnings: list[ReviewWarning] = field(default_factory=list)
    _told: set[Hashable] = field(default_factory=set)

    def problem(self, message: str, location: Location, once: Hashable = None) -> None:
        if self._is_new(once):
            self.problems.append(Problem(message, location))

    def warn(self, code: str, message: str, location: Location, once: Hashable = None) -> None:
        if self._is_new(None if once is None else (code, once)):
            self.warnings.append(ReviewWarning(code, message, location))

    def setting(self, text: str) -> str:
        """What to write in the report file, so that `radios` has this key and value."""
        if self.lone_file:
            is_plain = re.fullmatch(r"[\w./][\w./ -]*", self.lone_file)
            file = self.lone_file if is_plain else yaml_text(self.lone_file)
            return f"radios: {{file: {file}, {text}}} in the report file"
        return f"{text} under radios in the report file"

    def columns(self, *entries: str) -> str:
        return self.setting(f"columns: {{{', '.join(entries)}}}")

    def _is_new(self, key: Hashable) -> bool:
        is_new = key is None or key not in self._told
        self._told.add(key)
        return is_new


def one_line(text: str) -> str:
    return " ".join(text.split())


def yaml_text(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def quoted(text: str) -> str:
    line = one_line(text)
    return f'"{line}"' if len(line) <= 80 else f'"{line[:77]}..."'
