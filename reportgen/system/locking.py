"""Changing a file that a colleague may be changing at the same moment."""

import os
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from reportgen.system.files import cannot_write, remove_temporaries, write_atomically

_ABANDONED_AFTER_S = 10  # a lock is held for one write
_POLL_S = 0.05


def replace_if_unchanged(
    path: Path, old: bytes, new: bytes, then: Callable[[], object] = lambda: None
) -> bool:
    """False, and nothing is written, unless the file still holds `old`.

    `then` is called after the write, before the next writer gets a turn.
    """
    target = path.resolve()  # through a link, change the file itself
    try:
        with locked(target):
            if target.read_bytes() != old:
                return False
            remove_temporaries(target)
            write_atomically(target, new)
            then()
    except OSError as error:
        raise cannot_write(path, error) from error
    return True


@contextmanager
def locked(path: Path) -> Iterator[None]:
    """Wait for other writers. Where it can, it takes a lock that ends with its process."""
    with ExitStack() as held:
        if not _lock_itself(path, held):
            _lock_beside(path, held)
        yield


def _lock_itself(path: Path, held: ExitStack) -> bool:
    if sys.platform == "win32":  # it cannot replace a file that is open
        return False
    import fcntl

    # NFS locks only a file that is open for writing.
    file = held.enter_context(path.open("r+b" if os.access(path, os.W_OK) else "rb"))
    try:
        fcntl.flock(file, fcntl.LOCK_EX)
    except OSError:  # a share without locks
        file.close()
        return False
    return True


def _lock_beside(path: Path, held: ExitStack) -> None:
    """The wait is timed by our own clock, since a share's may disagree."""
    lock = path.with_name(f".{path.name}.lock")
    flags = os.O_WRONLY | os.O_CREAT | os.O_EXCL | getattr(os, "O_TEMPORARY", 0)
    deadline = time.monotonic() + _ABANDONED_AFTER_S
    while time.monotonic() < deadline:
        # Windows denies access to a lock that is just being deleted.
        with suppress(FileExistsError, *[PermissionError] * os.path.lexists(lock)):
            descriptor = os.open(lock, flags)
            break
        time.sleep(_POLL_S)
    else:
        lock.unlink(missing_ok=True)
        descriptor = os.open(lock, flags)
    if sys.platform != "win32":  # there, closing deletes it
        held.callback(lock.unlink, missing_ok=True)
    held.callback(os.close, descriptor)
