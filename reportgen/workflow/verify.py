"""Verify the signatures of a PDF."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from reportgen.signing import Answer, Signature, read_trust, verify_pdf, wording
from reportgen.signing.lab import lab_settings
from reportgen.signing.trust import Trust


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
    found = verify_pdf(pdf, trusted, online=online)
    warnings = [f"passed over as a source of trust: {problem}" for problem in lab.problems]
    return Verified(
        found.answer, wording.conclusion(found), found.signatures, tuple(warnings), trusted
    )
