"""`reportgen preview`"""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from pathlib import Path

from reportgen.cli.status import DONE
from reportgen.web.server import preview

_HIGHEST_PORT = 65535


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("path", type=Path, metavar="PATH", help="a report file, or a folder")
    add_server_arguments(parser, first_port=8470)


def add_server_arguments(parser: ArgumentParser, first_port: int) -> None:
    usual = f"default: the first free one from {first_port}; 0: any"
    parser.add_argument("--port", type=_port, metavar="N", help=usual)
    parser.add_argument("--no-open", action="store_true", help="do not open the browser")
    parser.epilog = "Prints its URL, and runs until Ctrl-C."


def run(arguments: Namespace) -> int:
    preview(arguments.path, port=arguments.port, open_browser=not arguments.no_open)
    return DONE


def _port(typed: str) -> int:
    if not typed.isdecimal() or int(typed) > _HIGHEST_PORT:
        raise ArgumentTypeError(f'"{typed}" is not a port. Give a number up to {_HIGHEST_PORT}.')
    return int(typed)
