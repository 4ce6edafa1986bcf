"""`reportgen schema`."""

import argparse
import json

from reportgen.cli.status import DONE
from reportgen.inputs.schema import lab_schema, report_schema


def add_arguments(parser: argparse.ArgumentParser) -> None:
    kind = parser.add_mutually_exclusive_group()
    kind.add_argument("--lab", action="store_true", help="for a lab profile, not a report file")
    kind.add_argument(
        "--labels", action="store_true", help="instead, every label to reword, as YAML"
    )


def run(arguments: argparse.Namespace) -> int:
    if arguments.labels:
        from reportgen.rendering.labels import standard_labels

        print("labels:")
        for label in sorted(map(json.dumps, standard_labels()), key=str.casefold):
            print(f"  {label}: {label}")
    else:
        print(json.dumps(lab_schema() if arguments.lab else report_schema(), indent=2))
    return DONE
