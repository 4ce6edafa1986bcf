"""`reportgen check`"""

import json
import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from reportgen.batch.finding import find_inputs
from reportgen.cli.arguments import add_paths
from reportgen.cli.remarks import warning_lines
from reportgen.cli.status import ANSWER_IS_NO, DONE, FAILED
from reportgen.cli.summary import summary
from reportgen.system.files import DEFAULT_OUTPUT
from reportgen.workflow.check import Checked, check, errors_as_json
from reportgen.workflow.faults import Failure, attempt
from reportgen.workflow.register import Register


def add_arguments(parser: ArgumentParser) -> None:
    add_paths(parser)
    parser.add_argument("--json", action="store_true", help="one line of JSON for each report")
    parser.add_argument(
        "--register", type=Path, metavar="FILE.xlsx", help="also list the reports in a spreadsheet"
    )


def run(arguments: Namespace) -> int:
    register = Register(arguments.register) if arguments.register else None
    status, gap = DONE, ""
    for path, problems in find_inputs(arguments.paths, skip=DEFAULT_OUTPUT):
        checked = Failure(problems) if problems else attempt(check, path)
        if isinstance(checked, Failure):
            if arguments.json:
                print(json.dumps(errors_as_json(path, checked.problems)), flush=True)
            print(*checked.problems, sep="\n", file=sys.stderr)
            if register:
                register.add_errors(path, checked.problems)
            status = FAILED
            continue
        print(json.dumps(checked.as_json()) if arguments.json else gap + _text(checked), flush=True)
        gap = "\n"
        for line in warning_lines(checked.warnings, path):
            print(line, file=sys.stderr)
        if register:
            register.add(checked)
        status = max(status, DONE if checked.results.verdict.passes else ANSWER_IS_NO)
    if register:
        register.save()
    return status


def _text(checked: Checked) -> str:
    """A hold is named beside the results, for whoever keeps only standard output."""
    codes = ", ".join(dict.fromkeys(hold.code for hold in checked.holds))
    return summary(checked.report, checked.results) + f"\n  Held from issue: {codes}" * bool(codes)
