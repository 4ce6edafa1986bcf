"""Naming, placing and writing files, so that nothing is lost and no name surprises."""

import os
import re
import secrets
import unicodedata
from pathlib import Path

from reportgen.model.problems import Location, Problem, UserError

DEFAULT_OUTPUT = Path("output")

_LONGEST_STEM_BYTES = 120  # leaves room for folders within Windows' 260 characters
_WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.IGNORECASE)


def is_folder(path: Path) -> bool:
    return os.path.isdir(path)  # noqa: PTH112 (Path.is_dir raises where it may not look)


def safe_name(text: str) -> str:
    """`text` as a file name for any system: "19660379/380 001" gives "19660379-380-001"."""
    name = re.sub(r"[^\w.+-]+", "-", unicodedata.normalize("NFC", text))
    name = name.encode()[:_LONGEST_STEM_BYTES].decode(errors="ignore").strip(".-") or "report"
    return f"_{name}" if _WINDOWS_DEVICE.match(name) else name


def document_stem(report_number: str, revision_number: str) -> str:
    return f"{safe_name(report_number)}_rev{safe_name(revision_number)[:20]}"


def write_atomically(path: Path, content: bytes) -> None:
    """Leave either the old file or the whole new one, whatever happens."""
    temporary = path.with_name(f".{secrets.token_hex(6)}.tmp")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            with temporary.open("xb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
            temporary.replace(path)
        finally:
            temporary.unlink(missing_ok=True)
    except OSError as error:
        raise cannot_write(path, error) from error


def cannot_write(path: Path, error: OSError) -> UserError:
    mend = (
        "If it is open in a viewer, close it; otherwise check that you may write to the folder."
        if isinstance(error, PermissionError)
        else "Check the folder's name and that the disk has room."
    )
    return UserError(Problem(f"cannot be written ({error.strerror}). {mend}", Location(path)))
