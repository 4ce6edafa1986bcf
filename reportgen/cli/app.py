"""`reportgen app`"""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from reportgen.cli.preview import add_server_arguments
from reportgen.cli.status import DONE
from reportgen.web.server import workbench


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "path",
        type=Path,
        nargs="?",
        default=Path(),
        metavar="PATH",
        help="the folder of the reports; default: the current one",
    )
    add_server_arguments(parser, first_port=8490)
    parser.add_argument(
        "--pkcs11",
        type=Path,
        action="append",
        default=[],
        metavar="MODULE",
        help="offer the keys on a token, through its maker's PKCS#11 library",
    )


def run(arguments: Namespace) -> int:
    workbench(
        arguments.path,
        port=arguments.port,
        open_browser=not arguments.no_open,
        token_modules=arguments.pkcs11,
    )
    return DONE
