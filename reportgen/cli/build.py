"""`reportgen build`"""

from argparse import ArgumentParser, Namespace
from collections import Counter
from itertools import chain
from pathlib import Path

from reportgen.batch.building import Build, Outcome, Result
from reportgen.batch.finding import Input, find_inputs
from reportgen.batch.running import runner_for
from reportgen.batch.searches import Searches
from reportgen.cli.arguments import add_batch_arguments, add_formats
from reportgen.cli.columns import aligned
from reportgen.cli.progress import Progress
from reportgen.cli.remarks import warning_lines
from reportgen.cli.status import DONE, FAILED
from reportgen.cli.streams import print_path
from reportgen.model.copy import Format
from reportgen.system.files import is_folder


def add_arguments(parser: ArgumentParser) -> None:
    add_batch_arguments(parser)
    add_formats(parser, Format.HTML, Format.DOCX)
    parser.add_argument("--force", action="store_true", help="build even what has not changed")


def run(arguments: Namespace) -> int:
    searches = Searches(arguments.output)
    inputs = find_inputs(arguments.paths, arguments.output, searches.search)
    outcomes = _build(inputs, arguments)
    searches.save()
    if len(arguments.paths) > 1 or is_folder(arguments.paths[0]):
        _print_table(outcomes)
    elif outcomes[0].output:
        print_path(outcomes[0].output)
    return FAILED if any(outcome.result is Result.FAILED for outcome in outcomes) else DONE


def _build(inputs: list[Input], arguments: Namespace) -> list[Outcome]:
    """The outcomes, in the order of the inputs."""
    reports = [path for path, problems in inputs if not problems]
    unusable = (Outcome.failed(path, *problems) for path, problems in inputs if problems)
    outcomes: dict[Path, Outcome] = {}
    with (
        Progress("Building", len(inputs)) as progress,
        runner_for(len(reports), arguments.jobs) as runner,
    ):
        build = Build(arguments.output, arguments.kind, runner, force=arguments.force)
        for outcome in chain(unusable, build.run(reports)):
            outcomes[outcome.report] = outcome
            progress.say_once(outcome.problems)
            progress.say_once(warning_lines(outcome.warnings, outcome.report))
            verdict = f", {outcome.verdict}" if outcome.verdict else ""
            progress.advance(f"{outcome.report}: {outcome.result}{verdict}")
    return [outcomes[path] for path, _ in inputs]


def _print_table(outcomes: list[Outcome]) -> None:
    rows = [
        (str(each.report), each.result, each.verdict, str(each.output or "")) for each in outcomes
    ]
    print(*aligned([("Report", "Result", "Verdict", "Output"), *rows]), sep="\n")
    counts = Counter(outcome.result for outcome in outcomes)
    print(", ".join(f"{counts[result]} {result}" for result in Result))
