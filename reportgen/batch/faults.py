"""Whatever stops one report, as problems that can be shown before going on to the next."""

import traceback
from pathlib import Path

from reportgen.problems import Location, Problem, UserError
from reportgen.version import VERSION


def problems_of(error: Exception, path: Path) -> tuple[Problem, ...]:
    if isinstance(error, UserError):
        return tuple(Problem(p.message, p.location or Location(path)) for p in error.problems)
    if isinstance(error, MemoryError):
        return (Problem("needs more memory than is free. Try it alone.", Location(path)),)
    frame = traceback.extract_tb(error.__traceback__)[-1]
    message = (
        f"met a fault in reportgen {VERSION} ({type(error).__name__}: {error}, at "
        f"{Path(frame.filename).name}:{frame.lineno}). Please report it, with this file."
    )
    return (Problem(message, Location(path)),)
