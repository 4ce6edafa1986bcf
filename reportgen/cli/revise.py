"""`reportgen revise`"""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from reportgen.cli.status import DONE
from reportgen.workflow.revise import revise


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="a report file")
    parser.add_argument(
        "-m", "--message", required=True, metavar="TEXT", help="the reason, as the report prints it"
    )


def run(arguments: Namespace) -> int:
    revision = revise(arguments.file, arguments.message)
    print(f"{arguments.file}: revision {revision.number} started. Make the changes, then issue it.")
    return DONE
