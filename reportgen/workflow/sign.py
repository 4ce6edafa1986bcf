"""Sign an issued PDF in place."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from reportgen.archive.finding import revision_of
from reportgen.archive.stored import IssuedRevision
from reportgen.model.problems import Location, Problem, UserError
from reportgen.signing import KeyFile, Role, Signature, TokenKey, verify_content
from reportgen.signing.lab import lab_settings
from reportgen.signing.long_term import make_long_term
from reportgen.signing.signer import with_signature
from reportgen.signing.storage import refusal
from reportgen.signing.timestamps import TimeStampService
from reportgen.signing.turns import SignablePdf
from reportgen.system.locking import replace_if_unchanged

NO_TIME_STAMP = "none"  # in place of a URL, to do without the lab's service

_IS_A_COPY = (
    "this is a copy, so it was not compared with the archive, and the PDF under issued/ does not "
    "get this signature."
)


@dataclass(frozen=True)
class Signed:
    signature: Signature
    summary: str
    notes: tuple[str, ...]


class Unconfirmed(UserError):  # noqa: N818 (it is an answer, not a fault)
    def __init__(self, pdf: Path, doubts: Sequence[str]) -> None:
        message = "not signed, and left as it was. Check the role and the key."
        super().__init__(Problem(message, Location(pdf)))
        self.doubts = tuple(doubts)


def open_roles(pdf: Path) -> tuple[Role, ...]:
    """Who may still sign, in order."""
    return SignablePdf.read(pdf).open_roles


def sign(
    pdf: Path,
    role: Role,
    key: KeyFile | TokenKey,
    ask_password: Callable[[], str],
    *,
    timestamp_url: str | None = None,
    long_term: bool = False,
    confirm: Callable[[Sequence[str]], bool] = lambda doubts: True,
) -> Signed:
    """Add the signature of `role`, or raise `UserError` and leave the file as it was.

    `confirm` hears any doubts, such as another person's key, and has the last word.
    """
    if issued := revision_of(pdf):
        issued.pdf()  # refuses a file that is not as issued, or has lost a signature
    signable = SignablePdf.read(pdf)
    if reason := signable.why_closed(role):
        raise refusal(pdf, reason)
    lab = lab_settings(pdf)
    url = lab.timestamp_url if timestamp_url is None else timestamp_url
    service = None if url is None or url == NO_TIME_STAMP else TimeStampService(url)

    with key.open(ask_password) as signer:
        doubts = signable.doubts(role, signer.signing_cert)
        if url is None and not lab.is_readable:
            doubts.append(f"the lab's time-stamp service, if any, is not used: {lab.problems[0]}")
        if doubts and not confirm(doubts):
            raise Unconfirmed(pdf, doubts)
        signed = with_signature(signable.content, role, signer, service)
    signed, notes = make_long_term(signed, lab.trusted, service) if long_term else (signed, [])

    signature = _checked(pdf, signed, role)
    notes += _store(signable, signed, role, signature.signer, issued)
    extras = ["a time stamp"] * bool(service) + ["long-term validation data"] * long_term
    how = f", with {' and '.join(extras)}" if extras else ""
    return Signed(signature, f"signed by {signature.signer} as {role}{how}.", tuple(notes))


def _checked(pdf: Path, signed: bytes, role: Role) -> Signature:
    outcome = verify_content(signed)
    if outcome.is_unchanged and (signature := outcome.signature_of(role)):
        return signature
    raise refusal(
        pdf,
        "not signed, as the signature would not verify. Check the key and any time-stamp "
        "service, and that no earlier signer has locked the document.",
    )


def _store(
    signable: SignablePdf, signed: bytes, role: Role, signer: str, issued: IssuedRevision | None
) -> list[str]:
    """Replace the file and log the signature, in one turn. Gives notes for the signer."""
    notes = [] if issued else [_IS_A_COPY]

    def log() -> None:
        try:
            if issued:
                issued.log_signature(signed, role, signer)
        except UserError as error:  # too late to refuse: the file is signed
            notes.append(f"the signature is in the file, but not in the archive's log: {error}")

    if not replace_if_unchanged(signable.path, signable.content, signed, then=log):
        raise refusal(
            signable.path,
            "someone else signed or changed it while you were signing, so your signature was not "
            "added. Sign it again.",
        )
    return notes
