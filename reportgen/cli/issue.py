"""`reportgen issue`"""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from reportgen.cli.status import DONE
from reportgen.cli.streams import print_path
from reportgen.workflow.issue import issue


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="a report file")
    parser.epilog = "An undated revision gets today's date, in FILE too. Prints the PDF's path."


def run(arguments: Namespace) -> int:
    issued = issue(arguments.file)
    for warning in issued.warnings:
        print(warning, file=sys.stderr)
    for problem in issued.notes:
        print(f"warning: {problem}", file=sys.stderr)
    print_path(issued.pdf)
    return DONE
