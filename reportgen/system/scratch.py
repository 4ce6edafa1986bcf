"""Temporary folders that do not pile up, however their process ends.

Windows stops a process without a word to it, and cannot delete a font that is in use. So each
folder has a claim beside it, a file that its process holds, and any other can clear up after it.
"""

import atexit
import os
import shutil
import sys
import tempfile
from contextlib import suppress
from pathlib import Path

_PREFIX, _CLAIM = "reportgen-", ".claim"
_SHARED_ON_WINDOWS = ("PROGRAMDATA", "PUBLIC")


def new_scratch_folder() -> Path:
    """It lasts as long as this process."""
    remove_abandoned_folders()
    *preferred, usual = _places()
    for place in preferred:
        with suppress(OSError):
            return _claimed_folder(place)
    return _claimed_folder(usual)


def remove_abandoned_folders() -> None:
    with suppress(OSError):  # there is no temporary folder at all
        for claim in [claim for place in _places() for claim in place.glob(f"{_PREFIX}*{_CLAIM}")]:
            with suppress(OSError):  # its process is at work, or it is another user's
                _remove_if_unheld(claim)


def _places() -> list[Path]:
    """Fontconfig on Windows finds no file whose path has a letter outside ASCII, as in Müller."""
    usual = tempfile.gettempdir()
    if sys.platform != "win32" or usual.isascii():
        return [Path(usual)]
    shared = (os.environ.get(name, "") for name in _SHARED_ON_WINDOWS)
    return [*(Path(place) for place in shared if place and place.isascii()), Path(usual)]


def _claimed_folder(place: Path) -> Path:
    # Not by mkstemp, which on Windows tries for ever in a folder that it may not write to.
    claim = place / f"{_PREFIX}{os.urandom(8).hex()}{_CLAIM}"
    descriptor = os.open(claim, os.O_CREAT | os.O_EXCL | os.O_RDWR, 0o600)
    if sys.platform != "win32":
        import fcntl

        with suppress(OSError):  # a drive without locks, where no other takes it for abandoned
            fcntl.flock(descriptor, fcntl.LOCK_EX)
    claim.with_suffix("").mkdir(0o700)
    atexit.register(_release, claim, descriptor)
    return claim.with_suffix("")


def _release(claim: Path, descriptor: int) -> None:
    os.close(descriptor)
    with suppress(OSError):
        _remove(claim)


def _remove_if_unheld(claim: Path) -> None:
    if sys.platform == "win32":
        claim.rename(claim)  # refused while the file is open
        _remove(claim)
    elif claim.is_file():
        import fcntl

        with claim.open("r+b") as file:
            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
            _remove(claim)


def _remove(claim: Path) -> None:
    """The claim goes last, so that what cannot be removed yet is tried again."""
    with suppress(FileNotFoundError):
        shutil.rmtree(claim.with_suffix(""))
    claim.unlink()
