"""Signing an issued revision, and verifying it. A password lives only as long as its request."""

import os
import sys
from dataclasses import dataclass
from pathlib import Path

from pydantic import BaseModel, SecretStr
from starlette.exceptions import HTTPException
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from reportgen.inputs.editing import appended
from reportgen.model.problems import Problem, UserError
from reportgen.signing import ROLES, KeyFile, Role, TokenKey
from reportgen.system.files import safe_name
from reportgen.web.reading import ONE_PDF_AT_A_TIME, summarise
from reportgen.web.workbench.bench import Bench, Call
from reportgen.web.workbench.uploads import Upload
from reportgen.workflow.check import Checked, IssuedRevision
from reportgen.workflow.keygen import keygen
from reportgen.workflow.sign import Unconfirmed, open_roles, sign
from reportgen.workflow.verify import Verified, verify

_KEYS = "keys"
# A module is a program, so a page may choose among these and those that `app` was given: no other.
_USUAL_MODULES = (
    (
        r"%SystemRoot%\System32\eTPKCS11.dll",
        r"%SystemRoot%\System32\IDPrimePKCS11.dll",
        r"%ProgramFiles%\OpenSC Project\OpenSC\pkcs11\opensc-pkcs11.dll",
        r"%ProgramFiles%\Yubico\Yubico PIV Tool\bin\libykcs11.dll",
    )
    if sys.platform == "win32"
    else (
        "/usr/lib/libeTPkcs11.so",
        "/usr/lib/x86_64-linux-gnu/opensc-pkcs11.so",
        "/usr/lib/x86_64-linux-gnu/libykcs11.so",
        "/Library/OpenSC/lib/opensc-pkcs11.so",
    )
)


class Signing(BaseModel):
    revision: str
    role: Role
    key: str  # "new", "upload", "token", or a key of the folder by its name
    password: SecretStr
    again: SecretStr = SecretStr("")
    trust: bool = False  # a new key, in the lab profile
    file: Upload | None = None
    module: str = ""
    token: str = ""
    key_label: str = ""
    long_term: bool = False
    confirmed: bool = False  # the doubts have been heard


@dataclass(frozen=True)
class Signatory:
    role: Role
    name: str
    may_sign: bool
    signer: str | None  # the name in the certificate of their signature
    own_key: str | None


@dataclass(frozen=True)
class SigningView:
    revision: IssuedRevision
    verified: Verified | None = None
    signatories: tuple[Signatory, ...] = ()
    keys: tuple[str, ...] = ()
    modules: tuple[str, ...] = ()
    problems: tuple[Problem, ...] = ()


def routes(bench: Bench) -> list[Route]:
    at = "/reports/{report:path}/"
    return [bench.post(at + "sign", sign_revision), bench.get(at + "verify", verification)]


def signing_of(bench: Bench, checked: Checked) -> SigningView | None:
    """For the last revision that was issued."""
    if not (revision := checked.history.latest):
        return None
    try:
        verified = _verified(bench, checked, revision)
        roles, control = open_roles(revision.pdf_path), revision.report.control
    except UserError as error:
        return SigningView(revision, problems=error.problems)
    keys = _keys(bench, checked)
    signers = {signature.role: signature.signer for signature in verified.signatures}
    signatories = []
    for role in ROLES:
        if person := getattr(control, role):
            stem = safe_name(person.name).casefold()
            own = next((name for name, key in keys.items() if key.stem.casefold() == stem), None)
            signatories.append(Signatory(role, person.name, role in roles, signers.get(role), own))
    return SigningView(revision, verified, tuple(signatories), tuple(keys), tuple(_modules(bench)))


def sign_revision(call: Call) -> Response:
    bench, form = call.bench, call.form(Signing)
    checked = bench.folder.check(call.report)
    revision = issued_revision(checked, form.revision)
    _admit_lab(bench, checked)
    notes: list[str] = []
    key = _new_key(bench, checked, revision, form, notes) if form.key == "new" else None
    try:
        with ONE_PDF_AT_A_TIME:
            signed = sign(
                bench.folder.inside(revision.pdf_path),
                form.role,
                key or _chosen_key(bench, checked, form),
                form.password.get_secret_value,
                long_term=form.long_term,
                confirm=lambda _: form.confirmed,
            )
    except Unconfirmed as unconfirmed:
        doubts = [bench.say(doubt) for doubt in unconfirmed.doubts]
        return JSONResponse({"doubts": doubts}, 409)
    return bench.go("sign-off", [signed.summary, *notes, *signed.notes])


def verification(call: Call) -> Response:
    checked = call.bench.folder.check(call.report)
    revision = issued_revision(checked, call.asked("revision"))
    return call.bench.page(
        "verify.html",
        path=call.report,
        summary=summarise(checked),
        revision=revision,
        waiting=_is_waiting(revision),
        verified=_verified(call.bench, checked, revision, online=bool(call.asked("online"))),
    )


def issued_revision(checked: Checked, number: str | None) -> IssuedRevision:
    if revision := checked.history.revisions.get(number or ""):
        return revision
    raise HTTPException(404, "No such revision has been issued.")


def _verified(
    bench: Bench, checked: Checked, revision: IssuedRevision, *, online: bool = False
) -> Verified:
    _admit_lab(bench, checked)
    return verify(revision.pdf_path, online=online)


def _is_waiting(revision: IssuedRevision) -> bool:
    try:
        return bool(open_roles(revision.pdf_path))
    except UserError:  # the verification says what is wrong with it
        return False


def _admit_lab(bench: Bench, checked: Checked) -> None:
    if lab := checked.report.files.get("lab"):
        bench.folder.admit_lab(lab)


def _chosen_key(bench: Bench, checked: Checked, form: Signing) -> KeyFile | TokenKey:
    if form.key == "upload" and form.file:
        return KeyFile(Path(safe_name(form.file.name)), form.file.content)
    if form.key == "token" and (module := _modules(bench).get(form.module)):
        return TokenKey(module, form.token.strip() or None, form.key_label.strip() or None)
    if path := _keys(bench, checked).get(form.key):
        return KeyFile(path)
    raise UserError(Problem("Choose the key to sign with."))


def _new_key(
    bench: Bench, checked: Checked, revision: IssuedRevision, form: Signing, notes: list[str]
) -> KeyFile:
    folder, person = bench.folder, getattr(revision.report.control, form.role)
    if not person:
        raise UserError(Problem(f"This revision names no {form.role}."))
    path = folder.inside(folder.root / _KEYS / f"{safe_name(person.name)}.p12")
    if path.exists() and form.confirmed:  # it was made before the doubts were heard
        return KeyFile(path)
    if form.password != form.again:
        raise UserError(Problem("The two passwords differ. Type them again."))
    made = keygen(person.name, path, form.password.get_secret_value)
    notes.append(f'The new key is "{path}". Keep its password: it cannot be recovered.')
    if form.trust and (lab := checked.report.files.get("lab")) and folder.holds(lab.path):
        name = Path(os.path.relpath(made.certificate_file, lab.path.parent)).as_posix()
        folder.change(lab, appended(lab, "trusted_certificates", name))
    return KeyFile(path)


def _keys(bench: Bench, checked: Checked) -> dict[str, Path]:
    root = bench.folder.root
    places = (root / _KEYS, root, checked.report.path.parent)
    paths = (path for place in places for path in sorted(place.glob("*.[pP][1fF][2xX]")))
    return {path.relative_to(root).as_posix(): path for path in paths if bench.folder.holds(path)}


def _modules(bench: Bench) -> dict[str, Path]:
    usual = (Path(os.path.expandvars(module)) for module in _USUAL_MODULES)
    return {str(path): path for path in (*bench.token_modules, *filter(Path.is_file, usual))}
