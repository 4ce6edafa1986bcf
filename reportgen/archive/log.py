"""The log of an issued/ folder: a line of JSON for each issue and signature, only ever added to.

A revision's own folder cannot show that it is gone, nor its PDF that it once had more signatures.
"""

import datetime
import os
import sys
from collections.abc import Iterable
from contextlib import suppress
from hashlib import sha256
from pathlib import Path
from typing import Literal, NamedTuple

from pydantic_core import from_json, to_json

from reportgen.archive.manifest import FileName, Record
from reportgen.model.problems import Location
from reportgen.system.files import LOG, cannot_read, cannot_write, folded, safe_name, sync_folder
from reportgen.system.locking import locked

_READ_AND_WRITE = 0o666


class Entry(Record):
    event: Literal["issued", "signed"]
    at: datetime.datetime  # for a signature that is older than the log, when it was found
    report: str
    revision: str
    date: datetime.date  # as printed
    folder: FileName
    # Of the PDF after the event. Signing only appends, so it starts so for good.
    size: int | None = None
    sha256: str | None = None  # None: the line was cut short
    role: str | None = None
    signer: str | None = None

    def is_start_of(self, pdf: bytes) -> bool:
        return self.sha256 in (None, sha256(pdf[: self.size]).hexdigest())


class Log(NamedTuple):
    entries: list[Entry]
    unreadable: list[Location]  # lines that do not even say which revision they are about


def read_log(issued: Path, report: str | None = None) -> Log:
    """All of it, or at least what concerns `report` and those that share its file name."""
    log = Log([], [])
    try:
        text = (issued / LOG).read_bytes().decode("utf-8-sig", errors="replace")
    except (FileNotFoundError, NotADirectoryError):
        return log
    except OSError as error:
        raise cannot_read(issued / LOG, error) from error
    # Thousands of lines are other reports', and are not worth parsing.
    own, name = (
        (to_json(report).decode(), folded(f"{safe_name(report)}_rev")) if report else ("", "")
    )
    for number, line in enumerate(text.split("\n"), 1):
        if line.strip() and (own in line or name in line.casefold() or '"revision"' not in line):
            try:
                log.entries.append(Entry.model_validate(from_json(line, allow_partial=True)))
            except ValueError:
                log.unreadable.append(Location(issued / LOG, number))
    return log


def append_to_log(issued: Path, entries: Iterable[Entry]) -> None:
    path = issued / LOG
    lines = b"".join(entry.model_dump_json(exclude_none=True).encode() + b"\n" for entry in entries)
    try:
        with suppress(FileExistsError):
            path.touch(exist_ok=False)
            _share_as_its_folder(path)
        with locked(path), path.open("a+b") as file:  # on a share, two appends can overlap
            file.seek(max(file.tell() - 1, 0))
            file.write(lines if file.read() in (b"", b"\n") else b"\n" + lines)
            file.flush()
            os.fsync(file.fileno())
    except OSError as error:
        raise cannot_write(path, error) from error
    sync_folder(issued)


def _share_as_its_folder(path: Path) -> None:
    """Whoever may issue into the folder must be able to log it."""
    with suppress(OSError):
        folder = path.parent.stat()
        path.chmod(folder.st_mode & _READ_AND_WRITE)
        if sys.platform != "win32":
            os.chown(path, -1, folder.st_gid)
