"""`reportgen regenerate`"""

from argparse import ArgumentParser, Namespace
from collections import Counter
from pathlib import Path

from reportgen.batch.regenerating import find_issued, regenerate_all
from reportgen.batch.running import runner_for
from reportgen.cli.arguments import add_batch_arguments, add_formats
from reportgen.cli.columns import aligned
from reportgen.cli.progress import Progress
from reportgen.cli.status import ANSWER_IS_NO, DONE, FAILED
from reportgen.model.copy import Format
from reportgen.workflow.regenerate import Finding, Outcome, check_copy_folder

_STATUS = {
    Finding.IDENTICAL: DONE,
    Finding.SAME_RESULTS: DONE,
    Finding.COPIED: DONE,
    Finding.RESULTS_DIFFER: ANSWER_IS_NO,
    Finding.DAMAGED: ANSWER_IS_NO,
    Finding.NOT_REBUILT: FAILED,
}
_COUNTED_AS = {DONE: "as issued", ANSWER_IS_NO: "not as issued", FAILED: "failed"}


def add_arguments(parser: ArgumentParser) -> None:
    add_batch_arguments(parser)
    add_formats(parser, Format.DOCX)


def run(arguments: Namespace) -> int:
    check_copy_folder(arguments.output)
    inputs = find_issued(arguments.paths, arguments.output, arguments.kind)
    done: dict[Path, Outcome] = {}
    with (
        Progress("Regenerating", len(inputs)) as progress,
        runner_for(sum(not problems for _, problems in inputs), arguments.jobs) as runner,
    ):
        for outcome in regenerate_all(inputs, arguments.output, arguments.kind, runner):
            done[outcome.folder] = outcome
            if outcome.finding is Finding.NOT_REBUILT:
                progress.say_once(outcome.details)
            progress.advance(f"{outcome.folder}: {_COUNTED_AS[_STATUS[outcome.finding]]}")
    _print([done[path] for path, _ in inputs])
    return max(_STATUS[outcome.finding] for outcome in done.values())


def _print(done: list[Outcome]) -> None:
    for outcome in done:
        if outcome.details and outcome.finding is not Finding.NOT_REBUILT:
            print("\n  ".join((f"{outcome.folder}:", *outcome.details)), end="\n\n")
    rows = [
        (str(outcome.folder), outcome.finding.value, outcome.verdict, str(outcome.rebuilt or ""))
        for outcome in done
    ]
    print(*aligned([("Revision", "Finding", "Verdict as issued", "Copy"), *rows]), sep="\n")
    counts = Counter(_STATUS[outcome.finding] for outcome in done)
    print(", ".join(f"{counts[status]} {words}" for status, words in _COUNTED_AS.items()))
