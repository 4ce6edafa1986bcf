"""Importing WeasyPrint, which fails where the system lacks Pango."""

import io
import sys
import warnings
from contextlib import redirect_stdout
from typing import NamedTuple

from reportgen.model.problems import Problem, UserError

_INSTALLATION = {
    "win32": (
        "Windows: install MSYS2 from https://www.msys2.org, and in its UCRT64 window run\n"
        "    pacman -S mingw-w64-ucrt-x86_64-pango\n"
        "  then in a Command Prompt run\n"
        "    setx WEASYPRINT_DLL_DIRECTORIES C:\\msys64\\ucrt64\\bin\n"
        "  and open a new Command Prompt."
    ),
    "darwin": (
        "macOS, with Homebrew:\n"
        "    brew install pango\n"
        '    export DYLD_FALLBACK_LIBRARY_PATH="$(brew --prefix)/lib"'
    ),
    "linux": (
        "Linux, on Debian or Ubuntu (on Fedora: sudo dnf install pango):\n"
        "    sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0"
    ),
}


def _how_to_install() -> str:
    """For every system, this one first."""
    systems = sorted(_INSTALLATION, key=lambda system: system != sys.platform)
    return "\n".join(f"  {_INSTALLATION[system]}" for system in systems)


def require_weasyprint() -> None:
    try:
        # It prints advice of its own, and warns of a missing library that only costs speed.
        with redirect_stdout(io.StringIO()), warnings.catch_warnings(action="ignore"):
            import weasyprint  # noqa: F401
    except OSError as error:
        raise UserError(
            Problem(
                "PDFs need the Pango library, which could not be loaded. Install it:\n"
                f"{_how_to_install()}\n"
                'Until then "check", "preview" and "build --html" still work.'
            )
        ) from error


class Libraries(NamedTuple):
    weasyprint: str
    pango: str
    has_harfbuzz_subset: bool


def libraries() -> Libraries:
    require_weasyprint()
    from weasyprint import __version__
    from weasyprint.text.ffi import harfbuzz_subset, pango

    number = pango.pango_version()
    version = f"{number // 10000}.{number // 100 % 100}.{number % 100}"
    return Libraries(__version__, version, harfbuzz_subset is not None)
