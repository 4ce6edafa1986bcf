"""Whatever stops one report, as problems that can be shown before going on to the next."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from traceback import extract_tb
from typing import TypeVar

from reportgen.model.problems import Location, Problem, UserError
from reportgen.system.version import VERSION

_Result = TypeVar("_Result")


@dataclass(frozen=True)
class Failure:
    problems: tuple[Problem, ...]


def attempt(function: Callable[[Path], _Result], path: Path) -> _Result | Failure:
    try:
        return function(path)
    except UserError as error:
        return Failure(error.problems)
    except MemoryError:
        message = "needs more memory than is free. Close other programs, or try it alone."
    except Exception as error:
        message = fault(error)
    return Failure((Problem(message, Location(path)),))


def fault(error: Exception) -> str:
    """A bug, as the rest of a sentence about whatever met it."""
    frame = extract_tb(error.__traceback__)[-1]
    what = f"{type(error).__name__}: {error}, at {Path(frame.filename).name}:{frame.lineno}"
    return f"met a fault in reportgen {VERSION} ({what}). Please report it."
