"""`reportgen new`."""

import argparse
from pathlib import Path

from reportgen.cli.status import DONE
from reportgen.cli.streams import print_path
from reportgen.inputs.starter import write_starter
from reportgen.model.problems import Location, Problem, UserError
from reportgen.system.files import is_folder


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
    for path in write_starter(_report_path(arguments.path), with_workbook=arguments.workbook):
        print_path(path)
    return DONE


def _report_path(path: Path) -> Path:
    # The ".10" of "RF-0017.10" is no file type.
    if is_folder(path) or not path.suffix[1:].isalpha():
        return path / "report.yaml"
    if path.suffix.lower() not in (".yaml", ".yml"):
        message = f'is not a name for a report file. Use "{path.stem}.yaml".'
        raise UserError(Problem(message, Location(path)))
    return path
