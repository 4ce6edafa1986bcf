"""`reportgen issue`"""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from reportgen import assess
from reportgen.archive.issuing import issue
from reportgen.cli.status import DONE
from reportgen.cli.streams import print_path
from reportgen.inputs import load
from reportgen.review import review


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="a report file")
    parser.epilog = "An undated revision gets today's date, in FILE too. Prints the PDF's path."


def run(arguments: Namespace) -> int:
    report = load(arguments.file)
    results = assess(report)
    warnings = review(report, results)
    issued = issue(report, results)
    for warning in warnings:
        print(warning, file=sys.stderr)
    for problem in issued.warnings:
        print(f"warning: {problem}", file=sys.stderr)
    print_path(issued.pdf)
    return DONE
