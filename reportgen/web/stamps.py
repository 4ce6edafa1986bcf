"""Whether the files from which something was made have changed since."""

import os
import stat
import zlib
from bisect import bisect_left
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from itertools import islice, takewhile
from pathlib import Path

from reportgen.model.limits import MAX_TABLE_BYTES
from reportgen.system.files import folded

# A save may keep a file's size and its time, so the content counts too. These kinds are too
# large to be read at every look, and a change to one all but never keeps its size.
_COMPRESSED = {".jpeg", ".jpg", ".otf", ".pdf", ".png", ".ttf", ".woff", ".woff2"}


@dataclass(frozen=True)
class Stamp:
    status: tuple[object, ...] | None = None  # of a file. None: there is nothing to read
    names: tuple[str, ...] | None = None  # in a folder, folded and in order


Look = Callable[[Path], Stamp]


def looker() -> Look:
    """It looks at each path once. "RF-17_rev*" stands for the names that start so."""

    @cache
    def look(path: Path) -> Stamp:
        if not path.name.endswith("*"):
            return _stamp(path)
        names, start = look(path.parent).names or (), folded(path.name[:-1])
        later = islice(names, bisect_left(names, start), None)
        found: list[str] = list(takewhile(lambda name: name.startswith(start), later))
        return Stamp(tuple(found) or None)

    return look


class Stamps:
    """Add each path before it is read, so that a save during the reading counts as a change."""

    def __init__(self, look: Look | None = None) -> None:
        self._look = look or looker()
        self._stamps: dict[Path, Stamp] = {}

    def add(self, path: Path) -> None:
        self._stamps[path] = self._look(path)

    def changed(self, look: Look | None = None) -> bool:
        """Reports that share files can share a `look`."""
        look = look or looker()
        return any(look(path) != before for path, before in self._stamps.items())

    def folders(self) -> frozenset[str]:
        """Where to watch. A watch on a file itself would be lost when an editor replaces it."""
        return frozenset(
            os.path.realpath(path)
            if each.status is None
            else str(Path(os.path.realpath(path)).parent)
            for path, each in self._stamps.items()
            if each != Stamp()
        )


def _stamp(path: Path) -> Stamp:
    try:
        status = path.stat()
        if stat.S_ISDIR(status.st_mode):
            return Stamp(names=tuple(sorted(folded(entry.name) for entry in path.iterdir())))
    except (OSError, ValueError):
        return Stamp()
    facts = (status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino)
    return Stamp((*facts, stat.S_ISREG(status.st_mode) and _checksum(path, status.st_size)))


def _checksum(path: Path, size: int) -> int | None:
    """None while it cannot be read: on Windows, a program that lets go of it leaves no mark."""
    try:
        with path.open("rb") as file:
            is_read = size <= MAX_TABLE_BYTES and path.suffix.lower() not in _COMPRESSED
            return zlib.crc32(file.read()) if is_read else 0
    except OSError:
        return None
