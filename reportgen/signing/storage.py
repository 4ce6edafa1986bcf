"""Reading the user's files, and replacing a PDF without losing someone else's signature."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from reportgen.model.problems import Location, Problem, UserError
from reportgen.system.files import cannot_write, write_atomically


def refusal(path: Path, message: str) -> UserError:
    return UserError(Problem(message, Location(path)))


def read_file(path: Path) -> bytes:
    try:
        if path.is_dir():
            raise refusal(path, "is a folder. Name a file in it.")
        return path.read_bytes()
    except FileNotFoundError as error:
        raise refusal(path, "does not exist. Check its name and folder.") from error
    except OSError as error:
        raise refusal(path, f"cannot be read ({error.strerror}).") from error


def replace_if_unchanged(path: Path, old: bytes, new: bytes) -> None:
    target = path.resolve()  # through a link, sign the file itself
    try:
        with _only_writer(target):
            if target.read_bytes() == old:
                permissions = target.stat().st_mode
                write_atomically(target, new)
                with suppress(OSError):  # a shared drive may have no permissions to set
                    target.chmod(permissions)
                return
    except FileExistsError:
        pass  # another signer holds the lock
    except OSError as error:
        raise cannot_write(path, error) from error
    raise refusal(
        path,
        "someone else signed or changed it while you were signing, so your signature was not "
        "added. Run the command again.",
    )


@contextmanager
def _only_writer(path: Path) -> Iterator[None]:
    """A lock that the system drops with its process, so a crash leaves none behind."""
    if sys.platform == "win32":
        # Windows cannot replace an open file, so the lock is a file beside it.
        flags = os.O_WRONLY | os.O_CREAT | os.O_EXCL | os.O_TEMPORARY
        with os.fdopen(os.open(path.with_name(f".{path.name}.lock"), flags), "wb"):
            yield
    else:
        import fcntl

        # NFS locks only a file that is open for writing.
        with path.open("r+b" if os.access(path, os.W_OK) else "rb") as file:
            fcntl.flock(file, fcntl.LOCK_EX)
            yield
