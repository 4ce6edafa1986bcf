"""Warm worker processes, of which any may die at the cost of one file.

The standard pools will not do: when a worker dies, one hangs and the other fails every task.
"""

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from multiprocessing.connection import wait
from pathlib import Path
from typing import Any, Self, TypeVar

from reportgen.batch.worker import Worker
from reportgen.workflow.faults import Failure

_Result = TypeVar("_Result")

_MOST_WORKERS = 60  # Windows cannot wait on more pipes
_TASKS_PER_WORKER = 100  # a fresh one costs a second, and returns what the C libraries have kept


class Pool:
    """Workers start when there is work for them, and all stop when the `with` block ends."""

    def __init__(self, size: int | None = None) -> None:
        self._size = min(size or _usable_cores(), _MOST_WORKERS)
        self._workers: list[Worker] = []

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        for worker in self._workers:
            worker.ask_to_stop()
        while self._workers:
            self._workers.pop().close()

    def map(
        self, function: Callable[[Path], _Result], paths: Iterable[Path]
    ) -> Iterator[tuple[Path, _Result | Failure]]:
        """In the order in which they finish. `function` must be importable by its name."""
        waiting = deque(paths)
        busy: dict[Any, tuple[Worker, Path]] = {}  # by connection
        finished: list[tuple[Path, _Result | Failure]] = []
        while waiting or busy or finished:
            while waiting and len(busy) < self._size:
                worker, path = self._idle_worker(), waiting.popleft()
                worker.start(function, path)
                busy[worker.connection] = worker, path
            yield from finished  # only now, so that no worker waits for the caller
            finished = []
            for connection in wait(list(busy)) if busy else ():
                worker, path = busy.pop(connection)
                finished.append((path, worker.result(path)))

    def _idle_worker(self) -> Worker:
        for worker in [worker for worker in self._workers if not worker.is_busy]:
            if worker.is_alive and worker.tasks_done < _TASKS_PER_WORKER:
                return worker
            worker.ask_to_stop()
            self._workers.remove(worker)
            worker.close()
        self._workers.append(Worker())
        return self._workers[-1]


def _usable_cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1
