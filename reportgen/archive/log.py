"""The log of an issued/ folder: a line of JSON for each issue and signature, only ever added to.

A revision's own folder cannot show that it is gone, nor its PDF that it once had more signatures.
"""

import datetime
import os
from codecs import BOM_UTF8
from collections.abc import Iterable
from contextlib import suppress
from hashlib import sha256
from pathlib import Path
from typing import Literal

from pydantic_core import to_json

from reportgen.archive.manifest import FileName, Record
from reportgen.system.files import LOG, cannot_read, cannot_write, sync_folder
from reportgen.system.locking import locked

_READ_AND_WRITE = 0o666


class Entry(Record):
    event: Literal["issued", "signed"]
    at: datetime.datetime  # for a signature that is older than the log, when it was found
    report: str
    revision: str
    date: datetime.date  # as printed
    folder: FileName
    size: int  # of the PDF after the event. Signing only appends, so it starts so for good
    sha256: str
    role: str | None = None
    signer: str | None = None

    def is_start_of(self, pdf: bytes) -> bool:
        return sha256(pdf[: self.size]).hexdigest() == self.sha256


def read_log(issued: Path, report: str | None = None) -> list[Entry]:
    """Of one report, or of all. A line that a crash cut short is passed over."""
    try:
        lines = (issued / LOG).read_bytes().splitlines()
    except (FileNotFoundError, NotADirectoryError):
        return []
    except OSError as error:
        raise cannot_read(issued / LOG, error) from error
    wanted = to_json(report) if report else b""  # thousands of lines are other reports'
    entries = []
    for line in (line for line in lines if wanted in line):
        with suppress(ValueError):
            entries.append(Entry.model_validate_json(line.removeprefix(BOM_UTF8)))
    return [entry for entry in entries if report in (None, entry.report)]


def append_to_log(issued: Path, entries: Iterable[Entry]) -> None:
    path = issued / LOG
    lines = b"".join(entry.model_dump_json(exclude_none=True).encode() + b"\n" for entry in entries)
    try:
        with suppress(FileExistsError):
            path.touch(exist_ok=False)
            with suppress(OSError):  # whoever may issue into the folder must be able to log it
                path.chmod(issued.stat().st_mode & _READ_AND_WRITE)
        with locked(path), path.open("a+b") as file:  # on a share, two appends can overlap
            file.seek(max(file.tell() - 1, 0))
            file.write(lines if file.read() in (b"", b"\n") else b"\n" + lines)
            file.flush()
            os.fsync(file.fileno())
    except OSError as error:
        raise cannot_write(path, error) from error
    sync_folder(issued)
