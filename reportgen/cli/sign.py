"""`reportgen sign`"""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from reportgen.archive.finding import revision_of
from reportgen.cli.status import DONE
from reportgen.signing import ROLES, sign_pdf
from reportgen.signing.passwords import VARIABLE, ask_password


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
    signature = sign_pdf(pdf, role, arguments.key, ask_password, arguments.timestamp_url)
    if signature.names_differ:
        print(
            f"{pdf}: warning: the report names {signature.printed_name} as {role}, "
            f"but the key belongs to {signature.signer}.",
            file=sys.stderr,
        )
    stamped = ", with a time stamp" if arguments.timestamp_url else ""
    print(f"{pdf}: signed by {signature.signer} as {role}{stamped}.")
    return DONE
