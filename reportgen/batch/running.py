"""Where the work on each file is done: here, or in a pool of workers."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path
from typing import Protocol, TypeVar

from reportgen.workflow.faults import Failure, attempt

_Result = TypeVar("_Result")


class Runner(Protocol):
    def map(
        self, function: Callable[[Path], _Result], paths: Iterable[Path]
    ) -> Iterator[tuple[Path, _Result | Failure]]: ...


def runner_for(files: int, jobs: int | None) -> AbstractContextManager[Runner]:
    """One file has no others to be kept apart from, so it is spared the start of a worker."""
    if files <= 1:
        return nullcontext(_InProcess())
    from reportgen.batch.pool import Pool

    return Pool(jobs)


class _InProcess:
    def map(
        self, function: Callable[[Path], _Result], paths: Iterable[Path]
    ) -> Iterator[tuple[Path, _Result | Failure]]:
        return ((path, attempt(function, path)) for path in paths)
