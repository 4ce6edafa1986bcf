"""One worker process. It is spawned, never forked, so that every system behaves as Windows does."""

import multiprocessing
import signal
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from multiprocessing import resource_tracker
from multiprocessing.connection import Connection
from pathlib import Path
from typing import Any

from reportgen.model.problems import Location, Problem, UserError
from reportgen.system.collector import collect_seldom
from reportgen.system.libraries import silence_libraries
from reportgen.system.scratch import remove_abandoned_folders
from reportgen.workflow.faults import Failure, attempt

_GRACE_SECONDS = 1


class Worker:
    def __init__(self) -> None:
        self.tasks_done = 0
        self.is_busy = False
        context = multiprocessing.get_context("spawn")
        try:
            self.connection, theirs = context.Pipe()
            self._process = context.Process(target=_serve, args=(theirs,), daemon=True)
            with theirs, _interrupts_held():
                self._process.start()
        except OSError as error:
            message = f"A worker cannot be started ({error.strerror}). Ask for fewer with -j."
            raise UserError(Problem(message)) from error

    @property
    def is_alive(self) -> bool:
        return self._process.is_alive()

    def start(self, function: Callable[[Path], object], path: Path) -> None:
        self.is_busy = True
        with suppress(OSError):  # it has just died, which `result` will tell
            self.connection.send((function, path))

    def result(self, path: Path) -> Any:
        self.is_busy = False
        self.tasks_done += 1
        try:
            return self.connection.recv()
        except (EOFError, OSError):
            self.close()
            message = (
                f"the process that worked on it died (exit code {self._process.exitcode}). "
                "Try again; if memory ran out, ask for fewer processes with -j."
            )
            return Failure((Problem(message, Location(path)),))

    def ask_to_stop(self) -> None:
        self._process.terminate()

    def close(self) -> None:
        self._process.join(_GRACE_SECONDS)
        self._process.kill()
        self._process.join()
        self.connection.close()
        remove_abandoned_folders()  # it may have had no time to


def _serve(connection: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent to act on
    collect_seldom()
    silence_libraries()
    status = 0
    try:
        # Leaving by an exception lets a half-written temporary file be removed.
        signal.signal(signal.SIGTERM, lambda *_: sys.exit())
        while True:
            function, path = connection.recv()
            connection.send(attempt(function, path))
    except SystemExit:
        status = 128 + signal.SIGTERM
    except (EOFError, OSError):  # the parent is gone
        pass
    signal.signal(signal.SIGTERM, signal.SIG_IGN)  # so that the clean-up at exit can finish
    sys.exit(status)


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """A new process inherits this, and so prints no traceback at a Ctrl-C while it starts."""
    if sys.platform == "win32":
        yield
        return
    resource_tracker.ensure_running()  # starting it later would lift the hold
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)
