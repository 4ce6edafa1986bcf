"""`reportgen sign`"""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from functools import partial
from pathlib import Path

from reportgen.cli.passwords import VARIABLE, ask_password, has_terminal
from reportgen.cli.status import DONE
from reportgen.model.problems import Problem, UserError
from reportgen.signing import ROLES, KeyFile, TokenKey
from reportgen.workflow.sign import NO_TIME_STAMP, sign


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("pdf", type=Path, metavar="PDF", help='as made by "reportgen issue"')
    parser.add_argument(
        "--role", required=True, type=str.lower, choices=ROLES, help="they sign in this order"
    )
    key = parser.add_mutually_exclusive_group(required=True)
    key.add_argument("--key", type=Path, metavar="KEY.p12", help="a PKCS#12 key")
    key.add_argument(
        "--pkcs11", type=Path, metavar="MODULE", help="a token's .dll, .so or .dylib library"
    )
    parser.add_argument("--token", metavar="LABEL", help="which token, if there are several")
    parser.add_argument("--key-label", metavar="LABEL", help="which of the token's keys")
    parser.add_argument(
        "--timestamp-url",
        metavar="URL",
        help=f'an RFC 3161 service that vouches for the time, or "{NO_TIME_STAMP}"; '
        "default: the lab profile's timestamp_url",
    )
    parser.add_argument(
        "--long-term",
        action="store_true",
        help="fetch and embed what verifies the signature after its certificate has expired",
    )
    parser.epilog = f"The key's password or the token's PIN is asked for, or taken from {VARIABLE}."


def run(arguments: Namespace) -> int:
    pdf = arguments.pdf
    signed = sign(
        pdf,
        arguments.role,
        _key(arguments),
        partial(ask_password, "Token PIN: " if arguments.pkcs11 else "Key password: "),
        timestamp_url=arguments.timestamp_url,
        long_term=arguments.long_term,
        confirm=partial(_confirm, pdf),
    )
    for note in signed.notes:
        print(f"{pdf}: note: {note}", file=sys.stderr)
    print(f"{pdf}: {signed.summary}")
    return DONE


def _key(arguments: Namespace) -> KeyFile | TokenKey:
    if arguments.pkcs11:
        return TokenKey(arguments.pkcs11, arguments.token, arguments.key_label)
    if arguments.token or arguments.key_label:
        raise UserError(Problem("--token and --key-label go with --pkcs11, not with --key."))
    return KeyFile(arguments.key)


def _confirm(pdf: Path, doubts: Sequence[str]) -> bool:
    """A script is warned, and goes on."""
    for doubt in doubts:
        print(f"{pdf}: warning: {doubt}", file=sys.stderr)
    if not (has_terminal() and sys.stderr.isatty()):
        return True
    print("A signature cannot be undone. Sign anyway? [y/N] ", end="", file=sys.stderr, flush=True)
    return sys.stdin.readline().strip().casefold() in ("y", "yes")
