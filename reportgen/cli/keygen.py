"""`reportgen keygen`"""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from reportgen.cli.passwords import VARIABLE, ask_new_password
from reportgen.cli.status import DONE
from reportgen.workflow.keygen import keygen


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--name", required=True, help="the signer's name, as reports print it")
    parser.add_argument(
        "-o",
        "--output",
        required=True,
        type=Path,
        metavar="KEY.p12",
        help="the key to write; its certificate goes beside it, as KEY.pem",
    )
    parser.epilog = f"The password is asked for, or taken from {VARIABLE}."


def run(arguments: Namespace) -> int:
    key = keygen(arguments.name, arguments.output, ask_new_password)
    print(f"Key:          {arguments.output} (keep it to yourself)")
    print(f"Certificate:  {key.certificate_file} (give it to whoever verifies your signature)")
    print(f"SHA-256:      {key.fingerprint}")
    print(f"Expires:      {key.expiry:%Y-%m-%d}")
    return DONE
