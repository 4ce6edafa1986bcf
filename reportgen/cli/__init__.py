"""The `reportgen` command. A module per command, imported only when that command runs."""

import argparse
import errno
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from reportgen.cli.status import FAILED, INTERRUPTED
from reportgen.cli.streams import spell_out_what_is_lacking
from reportgen.model.problems import UserError
from reportgen.system.collector import collect_seldom
from reportgen.system.libraries import silence_libraries
from reportgen.system.version import VERSION
from reportgen.workflow.faults import fault

# Each has a module here with `add_arguments(parser)` and `run(arguments) -> exit status`.
COMMANDS = {
    "app": "Open the workbench: make, issue and sign reports in the browser.",
    "new": "Write a commented starter report, and a lab profile if there is none.",
    "check": "Validate and calculate. No PDF.",
    "table": "Show how a table file is read.",
    "build": "Make draft PDFs.",
    "preview": "Show live drafts in the browser.",
    "issue": "Freeze the current revision as a final PDF under issued/.",
    "keygen": "Make a self-signed signing key and its certificate.",
    "sign": "Sign an issued PDF in place.",
    "verify": "Check the signatures of PDFs.",
    "revise": "Start the next revision.",
    "diff": "Show what changed between revisions.",
    "regenerate": "Rebuild issued revisions from their archived inputs, and compare.",
    "rules": "List the rules and their sources, or validate the engine.",
    "schema": "Print the JSON Schema that lets an editor complete the keys.",
    "doctor": "Say whether this machine can make PDFs.",
}


def main(words: Sequence[str]) -> int:
    parser = argparse.ArgumentParser(
        prog="reportgen",
        description="RF-exposure reports from one YAML file.",
        epilog="Exit status: 0 done, 1 the answer is no, 2 the job could not be done.",
    )
    parser.add_argument("--version", action="version", version=f"reportgen {VERSION}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name, summary in COMMANDS.items():
        command = commands.add_parser(name, help=summary, description=summary)
        if words and words[0] == name:
            module = import_module(f"{__name__}.{name}")
            module.add_arguments(command)
            command.set_defaults(run=module.run)
    arguments = parser.parse_args(words or ["--help"])
    try:
        return int(arguments.run(arguments))
    except UserError as error:
        print(error, file=sys.stderr)
        return FAILED


def run() -> None:
    collect_seldom()
    silence_libraries()
    spell_out_what_is_lacking()
    try:
        status = main(_typed_words())
        sys.stdout.flush()
    except KeyboardInterrupt:
        print("Stopped.", file=sys.stderr)
        status = INTERRUPTED
    except Exception as error:  # Python's own status for this is 1, which here is an answer
        _tell_of(error)
        status = FAILED
    sys.exit(status)


def _typed_words() -> list[str]:
    if sys.platform == "win32":
        from reportgen.system.shell_words import with_folders_closed

        return with_folders_closed(sys.argv[1:])
    return sys.argv[1:]


def _tell_of(error: Exception) -> None:
    try:
        sys.stdout.flush()
    except OSError:  # spare the user Python's complaint at its final flush
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    if not isinstance(error, OSError):
        print(f"The command {fault(error)}", file=sys.stderr)
    elif not _reader_has_left(error):
        print(f"The command could not finish: {error}.", file=sys.stderr)


def _reader_has_left(error: OSError) -> bool:
    on_windows = sys.platform == "win32" and error.errno == errno.EINVAL and not error.filename
    return on_windows or isinstance(error, BrokenPipeError)
