"""Where the bytes of input files come from: the disk, or an archive's copies."""

import os
import stat
from collections.abc import Callable, Mapping
from pathlib import Path, PureWindowsPath

from reportgen.model.limits import MB
from reportgen.model.loaded import InputFile
from reportgen.model.problems import Location, Problem, UserError, did_you_mean


class Sources:
    """Reads each file of one report, and keeps it by its role."""

    def __init__(
        self,
        stored: Mapping[str, InputFile] | None = None,
        on_read: Callable[[Path], None] | None = None,
        unsaved: bytes | None = None,
    ) -> None:
        self.stored = stored
        self.files: dict[str, InputFile] = {}
        self._on_read = on_read
        self._unsaved = unsaved  # stands in for what the report file holds

    def tried(self, path: Path) -> None:
        if self._on_read:
            self._on_read(path)

    def read(self, role: str, path: Path, max_bytes: int, named_at: Location | None) -> InputFile:
        try:
            if self.stored is None:
                self.tried(path)
                unsaved = self._unsaved if role == "report" else None
                self.files[role] = InputFile(path, _content(path, max_bytes, unsaved))
            elif role in self.stored:
                self.files[role] = self.stored[role]
            else:
                raise ValueError("is not in the archive. Restore the archive from a backup.")
        except ValueError as fault:
            if named_at:
                raise UserError(Problem(f'"{path}" {fault}', named_at)) from None
            raise UserError(Problem(str(fault), Location(path))) from None
        return self.files[role]


def beside(holder: Path, typed: str) -> Path:
    """The file that a path typed in the file `holder` names."""
    if PureWindowsPath(typed).drive:
        return Path(typed)
    path = holder.parent / typed
    # "reports/../lab.yaml" reads better as "lab.yaml", unless a link makes that another file.
    short = Path(os.path.normpath(path))
    return short if short == path or os.path.realpath(short) == os.path.realpath(path) else path


def _content(path: Path, max_bytes: int, unsaved: bytes | None) -> bytes:
    too_large = f"is larger than the limit of {max_bytes // MB} MB. Make it smaller, or split it."
    if unsaved is not None:
        if len(unsaved) > max_bytes:
            raise ValueError(too_large)
        return unsaved
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            kind = "a folder" if stat.S_ISDIR(status.st_mode) else "a device or a pipe"
            raise ValueError(f"is {kind}. Name a file.")
        if status.st_size > max_bytes:
            raise ValueError(too_large)
        return path.read_bytes()
    except (FileNotFoundError, NotADirectoryError):
        raise ValueError(f"does not exist.{_similar(path) or ' Check the path.'}") from None
    except OSError as error:
        raise ValueError(
            f"cannot be read ({error.strerror}). "
            "Close it in other programs, and check that you may read it."
        ) from None


def _similar(path: Path) -> str:
    try:
        return did_you_mean(path.name, sorted(other.name for other in path.parent.iterdir()))
    except OSError:
        return ""
