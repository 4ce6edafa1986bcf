"""Fingerprints of content. A file's time says nothing after a copy, a checkout or a restore."""

import hashlib
import os
import stat
from collections.abc import Iterable, Iterator
from functools import cache
from importlib import metadata
from pathlib import Path

from reportgen.rendering import template_files
from reportgen.system.files import ISSUED, LOG, folded
from reportgen.system.version import VERSION

_PACKAGE = Path(__file__).parents[1]
_OWN_FILES = (".py", ".toml", ".txt", ".xml", ".yaml")
# Those that decide what is read, or how it is printed.
_LIBRARIES = (
    "charset-normalizer",
    "cssselect2",
    "fontpkg-fira-sans",
    "fonttools",
    "gstreamer-libs",
    "jinja2",
    "noto-cjk-sans-jp-regular",
    "pillow",
    "pydantic",
    "pydyf",
    "resvg-py",
    "ruamel.yaml",
    "tinycss2",
    "tinyhtml5",
    "uharfbuzz",
    "weasyprint",
    "xlrd",
)


def of_bytes(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def of_path(path: Path) -> str:
    """Of a file's bytes or a folder's names. "issued/RF-1*" stands for one report's share of it."""
    if path.name.endswith("*"):
        prefix = path.name[:-1]
        return _of_names(path.parent, prefix) + _of_log(path.with_name(LOG), prefix)
    try:
        mode = path.stat().st_mode
        if not stat.S_ISREG(mode):
            return _of_names(path, "") if stat.S_ISDIR(mode) else "not a file"
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError:
        return "unreadable" if os.path.lexists(path) else "absent"


@cache
def of_software() -> str:
    """Our version, code and templates, and the versions of the libraries."""
    files = (*_package_files(), *template_files())
    own = (f"{path.name} {of_path(path)}" for path in files)
    return _of_lines([VERSION, *map(_version, _LIBRARIES), *own])


def of_yaml_under(folder: Path) -> str:
    """Of all that could make a search of the folder find other reports."""
    return _of_lines(_yaml_under(folder))


def _package_files() -> list[Path]:
    """The code, and the data that it reads, such as the words of a table's headings."""
    return sorted(path for path in _PACKAGE.rglob("*") if path.suffix in _OWN_FILES)


def _yaml_under(top: Path) -> Iterator[str]:
    errors: list[OSError] = []
    seen = set()
    for parent, folders, names in os.walk(top, onerror=errors.append, followlinks=True):
        if (real := os.path.realpath(parent)) in seen:
            folders.clear()
            continue
        seen.add(real)
        folders[:] = sorted(name for name in folders if name[0] != "." and name != ISSUED)
        for name in sorted(names):
            if name.casefold().endswith((".yaml", ".yml")):
                yield f"{Path(parent, name).relative_to(top)} {of_path(Path(parent, name))}"
    yield from map(str, errors)


def _of_names(folder: Path, prefix: str) -> str:
    try:
        names = [entry.name for entry in folder.iterdir() if entry.name[0] != "."]
    except (FileNotFoundError, NotADirectoryError):
        names = []
    except OSError:
        return "unreadable"
    return _of_lines(sorted(name for name in names if folded(name).startswith(folded(prefix))))


def _of_log(log: Path, prefix: str) -> str:
    try:
        lines = log.read_text("utf-8", errors="replace").splitlines()
    except OSError:
        lines = ["unreadable"] * os.path.lexists(log)
        prefix = ""
    return _of_lines(line for line in lines if prefix in line)


def _of_lines(lines: Iterable[str]) -> str:
    return of_bytes("\n".join(lines).encode(errors="backslashreplace"))


def _version(library: str) -> str:
    try:
        return metadata.version(library)
    except metadata.PackageNotFoundError:
        return "absent"
