"""Who may sign an issued PDF next, and what a signer should hear first."""

from dataclasses import dataclass
from io import BytesIO
from pathlib import Path
from typing import Self

from asn1crypto.x509 import Certificate
from pyhanko.pdf_utils.reader import PdfFileReader

from reportgen.signing.certificates import holder
from reportgen.signing.findings import Verification, is_another_name
from reportgen.signing.roles import ROLES, Role
from reportgen.signing.saves import END_OF_SAVE
from reportgen.signing.storage import refusal
from reportgen.signing.verifier import printed_names, read_pdf, verify_content

_RESTORE = "Restore the file from a backup, or issue a new revision."
_REVISE = 'start a new revision with "reportgen revise".'


@dataclass(frozen=True)
class SignablePdf:
    """An issued report that has gained nothing but signatures and their validation data."""

    path: Path
    content: bytes
    printed_names: dict[Role, str | None]  # of the roles that have a box, in order
    earlier: Verification

    @classmethod
    def read(cls, path: Path) -> Self:
        content = read_pdf(path)
        first_save = END_OF_SAVE.search(content)
        issued_size = first_save.end() if first_save else 0
        earlier = verify_content(content, since=issued_size)
        if not earlier.is_unchanged:
            raise refusal(
                path,
                f'has been changed since it was signed; "reportgen verify" says how. {_RESTORE}',
            )
        try:
            names = printed_names(PdfFileReader(BytesIO(content)))
        except Exception as error:  # a parser can trip over a foreign file in any way
            raise refusal(
                path, "is damaged or encrypted. Sign the PDF as it was issued."
            ) from error
        if not names:
            raise refusal(
                path,
                "is not an issued report: a draft or a rebuilt copy cannot be signed. "
                'Run "reportgen issue" on the report file, and sign the PDF that it names.',
            )
        if not earlier.signatures and content[issued_size:].strip():
            raise refusal(
                path,
                "has been changed since it was issued, perhaps by saving it in a viewer. "
                + _RESTORE,
            )
        return cls(path, content, names, earlier)

    @property
    def open_roles(self) -> tuple[Role, ...]:
        return tuple(role for role in self.printed_names if not self.why_closed(role))

    def why_closed(self, role: Role) -> str | None:
        if role not in self.printed_names:
            mend = "Check that the report names one, and that the lab's templates print the box."
            return f"has no box for the {role}'s signature. {mend}"
        if signature := self.earlier.signature_of(role):
            return (
                f"{signature.signer} has already signed it as {role}. "
                f"A signature cannot be replaced: {_REVISE}"
            )
        for later in ROLES[ROLES.index(role) + 1 :]:
            if signature := self.earlier.signature_of(later):
                return (
                    f"{signature.signer} has already signed it as {later}, and the {role} must "
                    f"sign first. For both signatures, {_REVISE}"
                )
        return None

    def doubts(self, role: Role, certificate: Certificate) -> list[str]:
        """A deputy may sign, and a small lab may have one signer, so these are only queried."""
        printed, signer = self.printed_names[role], holder(certificate)
        doubts = [
            f"the key of {signer} has already signed as {each.role}, and would sign two roles."
            for each in self.earlier.signatures
            if each.role and each.key_digest == certificate.public_key.sha256
        ]
        if is_another_name(printed, signer):
            doubts.append(f"the report names {printed} as {role}, but the key belongs to {signer}.")
        if "reviewer" in self.printed_names:  # without one, the approver often signs alone
            doubts += (
                f"the {skipped} has not signed, and cannot sign after the {role}."
                for skipped in self.open_roles[: self.open_roles.index(role)]
            )
        return doubts
