"""`reportgen keygen`"""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from reportgen.archive.finding import keep_out_of_archive
from reportgen.cli.status import DONE
from reportgen.signing import generate_key
from reportgen.signing.passwords import VARIABLE, ask_new_password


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
    keep_out_of_archive(arguments.output, "a private key")
    key = generate_key(arguments.name, arguments.output, ask_new_password)
    print(f"Key:          {arguments.output} (keep it to yourself)")
    print(f"Certificate:  {key.certificate_file} (give it to whoever verifies your signature)")
    print(f"SHA-256:      {key.fingerprint}")
    print(f"Expires:      {key.expiry:%Y-%m-%d}")
    return DONE
