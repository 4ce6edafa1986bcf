"""Arguments that several commands share."""

from argparse import ArgumentParser, ArgumentTypeError
from pathlib import Path

DEFAULT_OUTPUT = Path("output")


def add_paths(parser: ArgumentParser) -> None:
    parser.add_argument(
        "paths", nargs="+", type=Path, metavar="PATH", help="a report file, or a folder to search"
    )


def add_batch_arguments(parser: ArgumentParser) -> None:
    add_paths(parser)
    parser.add_argument(
        "-o", "--output", type=Path, default=DEFAULT_OUTPUT, metavar="DIR", help="default: output"
    )
    parser.add_argument(
        "-j", "--jobs", type=_count, metavar="N", help="use at most N processes; default: each core"
    )


def _count(typed: str) -> int:
    if not typed.isdecimal() or int(typed) < 1:
        raise ArgumentTypeError(f'"{typed}" is not a number of processes. Write 1 or more.')
    return int(typed)
