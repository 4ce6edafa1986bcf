"""What a user can mend, kept apart from bugs: where it is, what is wrong, and the mend."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from difflib import get_close_matches
from pathlib import Path

HOW_TO_RELEASE = (
    'Mend each hold, or list it under "acknowledge:" as {code: ..., reason: ...}. '
    "The report prints that reason."
)


@dataclass(frozen=True)
class Location:
    file: Path
    line: int | None = None  # from 1; a table's row number
    cell: str | None = None  # "WLAN!C7", or "C7" in a file without sheets
    # Of a YAML file, whether or not they are there yet.
    keys: tuple[str | int, ...] = field(default=(), compare=False, repr=False)

    def __str__(self) -> str:
        place = self.cell or self.line
        return f"{self.file}:{place}" if place else str(self.file)


@dataclass(frozen=True)
class Problem:
    message: str
    location: Location | None = None

    def __str__(self) -> str:
        return f"{self.location}: {self.message}" if self.location else self.message


class UserError(Exception):
    """The job cannot be done until the user mends every one of `problems`."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


def problems_of(errors: Iterable[UserError]) -> list[Problem]:
    return [problem for error in errors for problem in error.problems]


@dataclass(frozen=True)
class ReviewWarning:
    """What a second engineer would query. It never changes a result."""

    code: str
    message: str
    location: Location
    radio: str | None = None
    holds: bool = False  # the report cannot be issued until this is mended or acknowledged

    def __str__(self) -> str:
        kind = "hold" if self.holds else "warning"
        return f"{self.location}: {kind} [{self.code}]: {self.message}"


def did_you_mean(typed: str, known: Iterable[str], likeness: float = 0.6) -> str:
    """A sentence to append to a message, or nothing if no known word is close."""
    by_folded = {word.casefold(): word for word in known}
    close = get_close_matches(typed.casefold(), by_folded, n=1, cutoff=likeness)
    return f' Did you mean "{by_folded[close[0]]}"?' if close else ""
