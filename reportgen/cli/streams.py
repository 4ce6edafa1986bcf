"""Output in a code page that lacks some characters, as a pipe or a file has on Windows."""

import codecs
import io
import sys
from pathlib import Path

# An escape would run into the figure beside it: "\\u22123 dB" for -3 dB.
_PLAIN_SIGNS = {
    "−": "-",
    "–": "-",
    "×": "x",
    "≤": "<=",
    "≥": ">=",
    "µ": "u",
    "η": "eta",
    "λ": "lambda",
    "π": "pi",
    "√": "sqrt",
    "…": "...",
    "⁻": "^-",
} | dict(zip("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789", strict=True))


def spell_out_what_is_lacking() -> None:
    codecs.register_error(__name__, _spelled_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=__name__)


def with_plain_signs(text: str) -> str:
    return "".join(_PLAIN_SIGNS.get(character, character) for character in text)


def print_path(path: Path) -> None:
    """A path that a script will go on to use, so it is told if the path does not come out whole."""
    print(path)
    try:
        str(path).encode(sys.stdout.encoding or "utf-8")
    except UnicodeEncodeError:
        print(
            f"warning: the path has letters that {sys.stdout.encoding} lacks, so it is not printed "
            "as it is. Set PYTHONIOENCODING=utf-8, or name files from within their folder.",
            file=sys.stderr,
        )


def _spelled_out(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    plain = with_plain_signs(error.object[error.start : error.end])
    return plain.encode("ascii", "backslashreplace").decode(), error.end
