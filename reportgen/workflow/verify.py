"""Verify the signatures of a PDF."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from reportgen.archive.finding import revision_of
from reportgen.model.problems import UserError
from reportgen.signing import Answer, Signature, read_trust, verify_content, wording
from reportgen.signing.lab import lab_settings
from reportgen.signing.trust import Trust
from reportgen.signing.verifier import read_pdf


@dataclass(frozen=True)
class Verified:
    answer: Answer
    conclusion: str
    signatures: tuple[Signature, ...]
    warnings: tuple[str, ...]
    trusted: tuple[Trust, ...]

    def findings(self, signature: Signature) -> list[tuple[str, str]]:
        return list(wording.findings(signature, self.trusted))


def verify(pdf: Path, trust_files: Sequence[Path] = (), *, online: bool = False) -> Verified:
    """Only with `online` is the network used, to ask the authorities about revocation."""
    lab = lab_settings(pdf)
    trusted = (*(trust for file in trust_files for trust in read_trust(file)), *lab.trusted)
    warnings = [f"passed over as a source of trust: {problem}" for problem in lab.problems]
    try:
        issued = revision_of(pdf)  # the log is read first, as signing writes it last
    except UserError as error:
        issued = None
        warnings.append(f"not compared with the archive's log: {error}")
    content = read_pdf(pdf)
    found = verify_content(content, trusted, online=online)
    if lost := issued and issued.lost_signature(content):
        found = replace(found, loss=lost.message)
    return Verified(
        found.answer, wording.conclusion(found), found.signatures, tuple(warnings), trusted
    )
