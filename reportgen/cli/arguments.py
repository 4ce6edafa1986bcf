"""Arguments that several commands share."""

import glob
import sys
from argparse import Action, ArgumentParser, ArgumentTypeError, Namespace
from pathlib import Path
from typing import Any

from reportgen.model.copy import Format
from reportgen.system.files import DEFAULT_OUTPUT

_FILES = {Format.HTML: "one self-contained HTML file", Format.DOCX: "a Word file"}


class Paths(Action):
    """Several paths, of which a shell on Windows leaves part of its work to the program."""

    def __call__(self, _: ArgumentParser, found: Namespace, typed: Any, __: object = None) -> None:
        if sys.platform == "win32":
            typed = [name for word in typed for name in _as_meant_on_windows(word)]
        setattr(found, self.dest, list(map(Path, typed)))


def _as_meant_on_windows(word: str) -> list[str]:
    """No name there holds a quote, a star or a question mark. Brackets are ordinary letters."""
    word = word.removesuffix('"')  # what becomes of the last backslash in "My jobs\"
    return sorted(glob.glob(word.replace("[", "[[]"))) or [word]  # noqa: PTH207 (it may be absolute)


def add_paths(parser: ArgumentParser) -> None:
    parser.add_argument(
        "paths",
        nargs="+",
        action=Paths,
        metavar="PATH",
        help="a report file, or a folder to search",
    )


def add_batch_arguments(parser: ArgumentParser) -> None:
    add_paths(parser)
    parser.add_argument(
        "-o", "--output", type=Path, default=DEFAULT_OUTPUT, metavar="DIR", help="default: output"
    )
    parser.add_argument(
        "-j", "--jobs", type=_count, metavar="N", help="use at most N processes; default: each core"
    )


def add_formats(parser: ArgumentParser, *others: Format) -> None:
    """A flag for each format that may be asked for instead of PDF."""
    flags = parser.add_mutually_exclusive_group()
    for kind in others:
        flags.add_argument(
            f"--{kind.name.lower()}",
            dest="kind",
            action="store_const",
            const=kind,
            help=f"{_FILES[kind]} each, instead of a PDF",
        )
    parser.set_defaults(kind=Format.PDF)


def _count(typed: str) -> int:
    if not typed.isdecimal() or int(typed) < 1:
        raise ArgumentTypeError(f'"{typed}" is not a number of processes. Write 1 or more.')
    return int(typed)
