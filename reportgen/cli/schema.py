"""`reportgen schema`."""

import argparse
import json

from reportgen.cli.status import DONE
from reportgen.inputs.schema import lab_schema, report_schema


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--lab", action="store_true", help="for a lab profile, not a report file")


def run(arguments: argparse.Namespace) -> int:
    print(json.dumps(lab_schema() if arguments.lab else report_schema(), indent=2))
    return DONE
