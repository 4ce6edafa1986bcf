"""`reportgen diff`"""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from reportgen.cli.status import DONE
from reportgen.workflow.diff import diff


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="a report file")
    parser.add_argument("old", nargs="?", metavar="REV", help="from; default: the last issued")
    parser.add_argument("new", nargs="?", metavar="REV", help="to; default: FILE as it stands")


def run(arguments: Namespace) -> int:
    comparison = diff(arguments.file, arguments.old, arguments.new)
    print(f"From {comparison.old}, to {comparison.new}")
    for heading, lines in (("Inputs", comparison.inputs), ("Results", comparison.results)):
        print(f"{heading}:" if lines else f"{heading}: no change")
        for line in lines:
            print(f"  {line}")
    return DONE
