"""`reportgen check`"""

import json
import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from reportgen.batch.checking import Checked, check_report
from reportgen.batch.finding import find_inputs
from reportgen.batch.register import Register
from reportgen.cli.arguments import add_paths
from reportgen.cli.status import ANSWER_IS_NO, DONE, FAILED
from reportgen.cli.summary import summary
from reportgen.system.files import DEFAULT_OUTPUT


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
        checked = Checked(path, problems) if problems else check_report(path)
        if arguments.json:
            print(json.dumps(checked.as_json()), flush=True)
        elif checked.assessed:
            print(gap + summary(*checked.assessed), flush=True)
            gap = "\n"
        for remark in (*checked.problems, *checked.warnings):
            print(remark, file=sys.stderr)
        if register:
            register.add(checked)
        status = max(status, _status(checked))
    if register:
        register.save()
    return status


def _status(checked: Checked) -> int:
    if not checked.assessed:
        return FAILED
    return DONE if checked.assessed.results.verdict.passes else ANSWER_IS_NO
