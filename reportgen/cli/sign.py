"""`reportgen sign`"""

import sys
from argparse import ArgumentParser, Namespace
from functools import partial
from pathlib import Path

from reportgen.archive.finding import revision_of
from reportgen.cli.status import DONE
from reportgen.signing import ROLES, Signature, sign_pdf
from reportgen.signing.passwords import VARIABLE, ask_password, has_terminal


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("pdf", type=Path, metavar="PDF", help='as made by "reportgen issue"')
    parser.add_argument(
        "--role", required=True, type=str.lower, choices=ROLES, help="the evaluator signs first"
    )
    parser.add_argument("--key", required=True, type=Path, metavar="KEY.p12", help="a PKCS#12 key")
    parser.add_argument(
        "--timestamp-url", metavar="URL", help="an RFC 3161 service that vouches for the time"
    )
    parser.epilog = f"The key's password is asked for, or taken from {VARIABLE}."


def run(arguments: Namespace) -> int:
    pdf, role = arguments.pdf, arguments.role
    if issued := revision_of(pdf):
        issued.pdf()  # refuses bytes other than those that were issued
    confirm = partial(_confirm, pdf)
    signature = sign_pdf(pdf, role, arguments.key, ask_password, arguments.timestamp_url, confirm)
    if not issued:
        print(
            f"{pdf}: note: this is a copy, so it was not compared with the archive, and the "
            "PDF under issued/ does not get this signature.",
            file=sys.stderr,
        )
    stamped = ", with a time stamp" if arguments.timestamp_url else ""
    print(f"{pdf}: signed by {signature.signer} as {role}{stamped}.")
    return DONE


def _confirm(pdf: Path, signature: Signature) -> bool:
    """A deputy may sign, so another's key is only queried. A script is warned, and goes on."""
    if not signature.names_differ:
        return True
    print(
        f"{pdf}: warning: the report names {signature.printed_name} as {signature.role}, "
        f"but the key belongs to {signature.signer}.",
        file=sys.stderr,
    )
    if not (has_terminal() and sys.stderr.isatty()):
        return True
    print("A signature cannot be undone. Sign anyway? [y/N] ", end="", file=sys.stderr, flush=True)
    return sys.stdin.readline().strip().casefold() in ("y", "yes")
