"""`reportgen regenerate`"""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from reportgen.archive import (
    Finding,
    Outcome,
    check_output_folder,
    find_revisions,
    rebuilt_path,
    regenerate_revision,
)
from reportgen.cli.arguments import add_batch_arguments
from reportgen.cli.status import ANSWER_IS_NO, DONE, FAILED
from reportgen.problems import Location, Problem, UserError

_STATUS = {
    Finding.IDENTICAL: DONE,
    Finding.SAME_RESULTS: DONE,
    Finding.RESULTS_DIFFER: ANSWER_IS_NO,
    Finding.DAMAGED: ANSWER_IS_NO,
    Finding.NOT_REBUILT: FAILED,
}


def add_arguments(parser: ArgumentParser) -> None:
    add_batch_arguments(parser)


def run(arguments: Namespace) -> int:
    output = arguments.output
    check_output_folder(output)
    status = DONE
    claimed: dict[str, Path] = {}
    for path in arguments.paths:
        try:
            folders = _revisions_under(path, output)
        except UserError as error:
            print(error, file=sys.stderr)
            status = FAILED
            continue
        for folder in folders:
            name = rebuilt_path(folder, output).name.casefold()
            if name not in claimed:
                claimed[name] = folder
                outcome = regenerate_revision(folder, output)
            elif claimed[name].samefile(folder):
                continue
            else:
                clash = (
                    f"its copy would replace that of {claimed[name]}. Use -o to keep them apart."
                )
                outcome = Outcome(folder, Finding.NOT_REBUILT, (clash,))
            _print(outcome)
            status = max(status, _STATUS[outcome.finding])
    return status


def _revisions_under(path: Path, output: Path) -> list[Path]:
    if folders := find_revisions([path], skip=output):
        return folders
    message = 'has no issued revision. They are made by "reportgen issue", and kept under issued/.'
    raise UserError(Problem(message, Location(path)))


def _print(outcome: Outcome) -> None:
    copy = f" (rebuilt as {outcome.rebuilt})" if outcome.rebuilt else ""
    lines = [f"{outcome.folder}: {outcome.finding.value}{copy}", *outcome.details]
    stream = sys.stderr if outcome.finding is Finding.NOT_REBUILT else sys.stdout
    print("\n  ".join(lines), file=stream, flush=True)
