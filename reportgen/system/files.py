"""Naming, placing and writing files, so that nothing is lost and no name surprises."""

import errno
import os
import re
import secrets
import shutil
import sys
import time
import unicodedata
import zlib
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from reportgen.model.problems import Location, Problem, UserError

DEFAULT_OUTPUT = Path("output")
ISSUED = "issued"  # the archive, beside its reports
LOG = "log.jsonl"  # in the archive
LONGEST_WINDOWS_PATH = 259  # 260 with the null that ends it

_RETRY_WAITS_S = (0.02, 0.05, 0.1, 0.2, 0.4, 0.8)
_LONGEST_STEM_BYTES = 120  # leaves room for folders within Windows' 260 characters
_WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.IGNORECASE)


def is_folder(path: Path) -> bool:
    return os.path.isdir(path)  # noqa: PTH112 (Path.is_dir raises where it may not look)


def folded(name: str) -> str:
    """Two names that fold alike are one file on Windows or macOS."""
    return unicodedata.normalize("NFC", name).casefold()


def safe_name(text: str) -> str:
    """`text` as a file name for any system: "19660379/380 001" gives "19660379-380-001"."""
    name = re.sub(r"[^\w.+-]+", "-", unicodedata.normalize("NFC", text))
    name = name.encode()[:_LONGEST_STEM_BYTES].decode(errors="ignore").strip(".-") or "report"
    return f"_{name}" if _WINDOWS_DEVICE.match(name) else name


def document_stem(report_number: str, revision_number: str) -> str:
    return f"{safe_name(report_number)}_rev{safe_name(revision_number)[:20]}"


def write_atomically(path: Path, content: bytes) -> None:
    """Leave either the old file or the whole new one, which the same people may use."""
    temporary = path.with_name(f"{_temporary_prefix(path)}{secrets.token_hex(4)}.tmp")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            write_new(temporary, content, like=path)
            patiently(lambda: temporary.replace(path))
        finally:
            with suppress(OSError):
                temporary.unlink()
    except OSError as error:
        raise cannot_write(path, error) from error
    sync_folder(path.parent)


def remove_temporaries(path: Path) -> None:
    """Those that killed writers of `path` left. Call it only while no other can be at work."""
    for abandoned in path.parent.glob(f"{_temporary_prefix(path)}*.tmp"):
        with suppress(OSError):
            abandoned.unlink()


def write_new(path: Path, content: bytes, like: Path | None = None) -> None:
    with path.open("xb") as file:
        if like:
            _copy_access(like, path)
        file.write(content)
        file.flush()
        os.fsync(file.fileno())


def patiently(rename: Callable[[], object]) -> None:
    """A virus scanner or an indexer holds a new file open for a moment, which blocks a rename."""
    for wait_s in _RETRY_WAITS_S:
        try:
            rename()
        except OSError as error:
            if not isinstance(error, PermissionError) and error.errno != errno.EBUSY:
                raise
            time.sleep(wait_s)
        else:
            return
    rename()


def sync_folder(folder: Path) -> None:
    """Make its entries outlast a power cut, on the systems that allow it."""
    with suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def too_long_for_windows(path: Path) -> str | None:
    """What to tell the user, if it is."""
    length = len(os.path.abspath(path))  # noqa: PTH100 (resolve would spell out a mapped drive)
    if length <= LONGEST_WINDOWS_PATH:
        return None
    return (
        f"The path has {length} characters, and Windows needs fewer than 260. "
        "Use a folder nearer to the top of the drive, or shorter names."
    )


def cannot_read(path: Path, error: OSError) -> UserError:
    mend = "Close it in other programs, and check that you may read it."
    return UserError(Problem(f"cannot be read ({error.strerror}). {mend}", Location(path)))


def cannot_write(path: Path, error: OSError) -> UserError:
    mend = (
        "If it is open in a viewer, close it; otherwise check that you may write to the folder."
        if isinstance(error, PermissionError)
        else "Check the folder's name and that the disk has room."
    )
    if sys.platform == "win32":
        mend = too_long_for_windows(Path(error.filename or path)) or mend
    return UserError(Problem(f"cannot be written ({error.strerror}). {mend}", Location(path)))


def _temporary_prefix(path: Path) -> str:
    """Short whatever the file's name, so that a path that fits has room for its temporary."""
    return f".{zlib.crc32(os.fsencode(path.name)):08x}"


def _copy_access(source: Path, target: Path) -> None:
    """As far as this user and this drive allow. On Windows a file has its folder's access."""
    if sys.platform != "win32" and os.path.isfile(source):  # noqa: PTH113 (as in is_folder)
        status = source.stat()
        for owner, group in ((-1, status.st_gid), (status.st_uid, -1)):
            with suppress(OSError):
                os.chown(target, owner, group)
        with suppress(OSError):
            shutil.copystat(source, target)  # the mode, and any access control list
