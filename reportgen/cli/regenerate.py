"""`reportgen regenerate`"""

from argparse import ArgumentParser, Namespace
from collections import Counter
from pathlib import Path

from reportgen.archive import Finding, check_output_folder
from reportgen.batch.regenerating import Regenerated, find_issued, regenerate
from reportgen.batch.running import runner_for
from reportgen.cli.arguments import add_batch_arguments
from reportgen.cli.columns import aligned
from reportgen.cli.progress import Progress
from reportgen.cli.status import ANSWER_IS_NO, DONE, FAILED

_STATUS = {
    Finding.IDENTICAL: DONE,
    Finding.SAME_RESULTS: DONE,
    Finding.RESULTS_DIFFER: ANSWER_IS_NO,
    Finding.DAMAGED: ANSWER_IS_NO,
    Finding.NOT_REBUILT: FAILED,
}
_COUNTED_AS = {DONE: "as issued", ANSWER_IS_NO: "not as issued", FAILED: "failed"}


def add_arguments(parser: ArgumentParser) -> None:
    add_batch_arguments(parser)


def run(arguments: Namespace) -> int:
    check_output_folder(arguments.output)
    inputs = find_issued(arguments.paths, arguments.output)
    done: dict[Path, Regenerated] = {}
    with (
        Progress("Regenerating", len(inputs)) as progress,
        runner_for(len(inputs), arguments.jobs) as runner,
    ):
        for regenerated in regenerate(inputs, arguments.output, runner):
            outcome = regenerated.outcome
            done[outcome.folder] = regenerated
            if outcome.finding is Finding.NOT_REBUILT:
                progress.say_once(outcome.details)
            progress.advance(f"{outcome.folder}: {_COUNTED_AS[_STATUS[outcome.finding]]}")
    _print([done[path] for path, _ in inputs])
    return max(_STATUS[outcome.finding] for outcome, _ in done.values())


def _print(done: list[Regenerated]) -> None:
    for outcome, _ in done:
        if outcome.details and outcome.finding is not Finding.NOT_REBUILT:
            print("\n  ".join((f"{outcome.folder}:", *outcome.details)), end="\n\n")
    rows = [
        (str(outcome.folder), outcome.finding.value, verdict, str(outcome.rebuilt or ""))
        for outcome, verdict in done
    ]
    print(*aligned([("Revision", "Finding", "Verdict as issued", "Copy"), *rows]), sep="\n")
    counts = Counter(_STATUS[outcome.finding] for outcome, _ in done)
    print(", ".join(f"{counts[status]} {words}" for status, words in _COUNTED_AS.items()))
