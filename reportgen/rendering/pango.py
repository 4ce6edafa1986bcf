"""Importing WeasyPrint, which needs Pango: from a wheel on Windows, and else from the system."""

import ctypes.util
import io
import os
import sys
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager, redirect_stdout
from functools import cache
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

from reportgen.model.problems import Problem, UserError
from reportgen.system.scratch import new_scratch_folder

_FOLDERS_VARIABLE = "WEASYPRINT_DLL_DIRECTORIES"
_WHEELS = ("gstreamer_libs", "gstreamer_ext_runtime")  # Pango, and the C++ library that it needs
_UNNEEDED = ("harfbuzz-subset", "harfbuzz-vector")
_FONTCONFIG = (
    "<fontconfig><dir>WINDOWSFONTDIR</dir>"
    "<cachedir>LOCAL_APPDATA_FONTCONFIG_CACHE</cachedir></fontconfig>"
)
_INSTALLATION = {
    "win32": (
        "Windows, with the Python that runs reportgen:\n"
        "    python -m pip install --force-reinstall gstreamer-libs\n"
        "  or in the UCRT64 window of MSYS2:\n"
        "    pacman -S mingw-w64-ucrt-x86_64-pango"
    ),
    "darwin": (
        "macOS, with Homebrew:\n"
        "    brew install pango\n"
        '    export DYLD_FALLBACK_LIBRARY_PATH="$(brew --prefix)/lib"'
    ),
    "linux": (
        "Linux, on Debian or Ubuntu (on Fedora: sudo dnf install pango):\n"
        "    sudo apt install libpango-1.0-0 libpangoft2-1.0-0"
    ),
}


@cache  # and so the process is set up for the search only once
def require_weasyprint() -> None:
    faults: list[OSError] = []  # the first says the most
    for way in _ways():
        try:
            with _searching(way, faults):
                import_module("weasyprint")
        except OSError as error:
            faults.append(error)
        else:
            return
    systems = sorted(_INSTALLATION, key=lambda system: system != sys.platform)
    lines = (
        f"PDFs need the Pango library, which could not be loaded: {faults[0]}",
        "Install it:",
        *(f"  {_INSTALLATION[system]}" for system in systems),
        'Until then "check", "preview" and "build --html" still work.',
    )
    raise UserError(Problem("\n".join(lines))) from faults[0]


class _Way(NamedTuple):
    """WeasyPrint asks for each library by six names, and searches for each one that fails."""

    files_named: Callable[[str], list[str]] | None  # None: by Python's own search
    folders: str | None = None


def _ways() -> list[_Way]:
    usual = _Way(None)
    if sys.platform == "linux":  # where the usual search starts a compiler for every name
        return [_Way(lambda name: [name] if ".so." in name else []), usual]
    folders = _wheel_folders() if sys.platform == "win32" else []
    if not folders:
        return [usual]
    _configure_fontconfig()
    # Never by PATH, where another program's copy of a library would not fit the rest.
    wheel = _Way(
        lambda name: [str(file) for file in folders[0].glob(f"{name}.dll")],
        ";".join(map(str, folders)),
    )
    return [usual, wheel] if os.environ.get(_FOLDERS_VARIABLE) else [wheel, usual]


def _configure_fontconfig() -> None:
    """It cannot open the wheel's own settings in a folder named outside the code page."""
    if "FONTCONFIG_FILE" not in os.environ:
        settings = new_scratch_folder() / "fonts.conf"
        settings.write_text(_FONTCONFIG, "ascii")
        os.environ["FONTCONFIG_FILE"] = str(settings)


def _wheel_folders() -> list[Path]:
    specs = filter(None, map(find_spec, _WHEELS))
    return [Path(spec.origin).with_name("bin") for spec in specs if spec.origin]


@contextmanager
def _searching(way: _Way, faults: list[OSError]) -> Iterator[None]:
    files_named, folders = way

    def find(name: str) -> str | None:
        for file in files_named(name) if files_named else ():
            try:
                ctypes.CDLL(file)
            except OSError as error:  # WeasyPrint would tell only of the first name that it tried
                if not any(unneeded in name for unneeded in _UNNEEDED):
                    faults.append(error)
            else:
                return file
        return None

    usual_find, usual_folders = ctypes.util.find_library, os.environ.get(_FOLDERS_VARIABLE)
    ctypes.util.find_library = find if files_named else usual_find
    _set_folders(folders or usual_folders)
    try:
        # It prints advice of its own, and warns of libraries and fonts that we do without.
        with redirect_stdout(io.StringIO()), warnings.catch_warnings(action="ignore"):
            yield
    finally:
        ctypes.util.find_library = usual_find
        _set_folders(usual_folders)


def _set_folders(folders: str | None) -> None:
    if folders is None:
        os.environ.pop(_FOLDERS_VARIABLE, None)
    else:
        os.environ[_FOLDERS_VARIABLE] = folders


class Libraries(NamedTuple):
    weasyprint: str
    pango: str


def libraries() -> Libraries:
    require_weasyprint()
    from weasyprint import __version__
    from weasyprint.text.ffi import pango

    number = pango.pango_version()
    return Libraries(__version__, f"{number // 10000}.{number // 100 % 100}.{number % 100}")
