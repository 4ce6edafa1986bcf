"""`reportgen verify`"""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from reportgen.cli.arguments import Paths
from reportgen.cli.status import ANSWER_IS_NO, DONE, FAILED
from reportgen.model.problems import UserError
from reportgen.signing import Answer, read_trust
from reportgen.workflow.verify import verify


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("pdfs", nargs="+", action=Paths, metavar="PDF")
    parser.add_argument(
        "--trust",
        action="append",
        default=[],
        type=Path,
        metavar="CERT.pem",
        help="the certificate of a signer, an authority or a time-stamp service; may be repeated",
    )
    parser.add_argument(
        "--online",
        action="store_true",
        help="ask each trusted signer's authority whether the certificate has been revoked",
    )
    parser.epilog = "The trusted_certificates of the lab profile also count."


def run(arguments: Namespace) -> int:
    for file in arguments.trust:
        read_trust(file)  # a wrong one is told of once, not for each PDF
    return max([_verify(pdf, arguments) for pdf in arguments.pdfs])


def _verify(pdf: Path, arguments: Namespace) -> int:
    try:
        verified = verify(pdf, arguments.trust, online=arguments.online)
    except UserError as error:
        print(error, file=sys.stderr)
        return FAILED
    for warning in verified.warnings:
        print(f"warning: {warning}", file=sys.stderr)
    print(pdf)
    for signature in verified.signatures:
        print(f"  {signature.title}")
        for label, finding in verified.findings(signature):
            print(f"    {label + ':':15}{finding}")
    print(f"  {verified.conclusion}", flush=True)
    return DONE if verified.answer is Answer.VALID else ANSWER_IS_NO
