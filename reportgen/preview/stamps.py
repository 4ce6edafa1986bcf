"""Whether the files from which something was made have changed since."""

import hashlib
import os
import stat
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

# FAT counts time in steps of two seconds. Within one step, two saves of the same length can be
# told apart only by their content.
_CLOCK_STEP_S = 3
_LARGEST_HASHED_BYTES = 10 * 1024 * 1024


@dataclass(frozen=True)
class Stamp:
    status: tuple[object, ...] | None  # None: there is nothing to read
    is_folder: bool = False
    is_file: bool = False
    is_recent: bool = False


def stamp(path: Path) -> Stamp:
    try:
        status = path.stat()
        if stat.S_ISDIR(status.st_mode):
            return Stamp(tuple(sorted(entry.name for entry in path.iterdir())), is_folder=True)
    except (OSError, ValueError):
        return Stamp(None)
    is_file = stat.S_ISREG(status.st_mode)
    is_recent = (
        is_file
        and status.st_size <= _LARGEST_HASHED_BYTES
        and abs(time.time() - status.st_mtime) < _CLOCK_STEP_S
    )
    facts = (status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino)
    return Stamp(facts, is_file=is_file, is_recent=is_recent)


class Stamps:
    """Add each path before it is read, so that a save during the reading counts as a change."""

    def __init__(self) -> None:
        self._stamps: dict[Path, Stamp] = {}
        # Of the files whose stamp is not proof enough. None: it could not be read.
        self._digests: dict[Path, bytes | None] = {}

    def add(self, path: Path) -> None:
        if path not in self._stamps:
            self._stamps[path] = stamp(path)
            if self._stamps[path].is_recent:
                self._digests[path] = _digest(path)
            elif self._stamps[path].is_file and _is_locked(path):
                self._digests[path] = None

    def changed(self, look: Callable[[Path], Stamp] = stamp) -> bool:
        """Reports that share files can share a cached `look`."""
        for path, before in self._stamps.items():
            now = look(path)
            if now.status != before.status:
                return True
            if path in self._digests:
                if _digest(path) != self._digests[path]:
                    return True
                if not now.is_recent and self._digests[path] is not None:
                    del self._digests[path]
        return False

    def folders(self) -> frozenset[str]:
        """Where to watch. A watch on a file itself would be lost when an editor replaces it."""
        return frozenset(
            os.path.realpath(path) if each.is_folder else str(Path(os.path.realpath(path)).parent)
            for path, each in self._stamps.items()
            if each.status is not None
        )


def _digest(path: Path) -> bytes | None:
    try:
        return hashlib.sha256(path.read_bytes()).digest()
    except OSError:
        return None


def _is_locked(path: Path) -> bool:
    """On Windows, a program that lets go of a file leaves no mark on it."""
    try:
        path.open("rb").close()
    except OSError:
        return True
    return False
