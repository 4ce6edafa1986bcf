"""`reportgen new`."""

import argparse
from pathlib import Path

from reportgen.cli.status import DONE
from reportgen.cli.streams import print_path
from reportgen.workflow.new import new


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "path",
        type=Path,
        metavar="PATH",
        help="the report file to write, such as hub.yaml, or a folder for report.yaml",
    )
    parser.add_argument(
        "--workbook", action="store_true", help="keep the radios in an Excel workbook beside it"
    )


def run(arguments: argparse.Namespace) -> int:
    for path in new(arguments.path, with_workbook=arguments.workbook):
        print_path(path)
    return DONE
