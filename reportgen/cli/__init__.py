"""The `reportgen` command. A module per command, imported only when that command runs."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from reportgen.cli.status import FAILED, INTERRUPTED
from reportgen.collector import collect_seldom
from reportgen.problems import UserError
from reportgen.version import VERSION

# Each has a module here with `add_arguments(parser)` and `run(arguments) -> exit status`.
COMMANDS = {
    "new": "Write a commented starter report, and a lab profile if there is none.",
    "check": "Validate and calculate. No PDF.",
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
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a Windows code page lacks most signs
    try:
        status = main(sys.argv[1:])
        sys.stdout.flush()
    except KeyboardInterrupt:
        print("Stopped.", file=sys.stderr)
        status = INTERRUPTED
    except BrokenPipeError:
        # The reader has left; spare it Python's complaint at the final flush.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        status = FAILED
    sys.exit(status)
