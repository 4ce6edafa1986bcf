"""Talking to a token through its PKCS#11 module."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from threading import Lock
from typing import Any, TypeVar

import pkcs11
from asn1crypto.x509 import Certificate
from pkcs11 import Attribute, ObjectClass, PKCS11Error, Session, Token, TokenFlag
from pyhanko.sign.pkcs11 import PKCS11Signer

from reportgen.signing.certificates import chain_of, holder, one_line
from reportgen.signing.keys import check_may_sign, pss_of
from reportgen.signing.storage import refusal

_Thing = TypeVar("_Thing")

_ONE_AT_A_TIME = Lock()  # a login belongs to the whole process
_WRONG_PIN = "the PIN is wrong. It was tried once: a token locks after a few wrong tries."
_LOCKED = "the token is locked after too many wrong PINs. Unlock it with its maker's program."
_FAULTS: dict[type[PKCS11Error], str] = {
    pkcs11.PinIncorrect: _WRONG_PIN,
    pkcs11.PinInvalid: _WRONG_PIN,
    pkcs11.PinLenRange: _WRONG_PIN,
    pkcs11.PinLocked: _LOCKED,
    pkcs11.PinExpired: "the PIN has expired. Change it with the token maker's program.",
}


@contextmanager
def open_key(
    module: Path, token_label: str | None, key_label: str | None, ask_pin: Callable[[], str]
) -> Iterator[PKCS11Signer]:
    with _ONE_AT_A_TIME, _tokens(module) as tokens:
        found = [(token.label, token.serial.decode(errors="replace"), token) for token in tokens]
        if not found:
            raise refusal(module, "finds no token. Plug it in, and check that this is its module.")
        token = _choose(module, "token", "--token", token_label, found)
        pin = _pin(module, token, ask_pin)
        with _log_in(token, pin) as session:
            yield _signer(module, session, key_label, pin)


def _log_in(token: Token, pin: str | None) -> Session:
    return token.open(user_pin=pin or pkcs11.PROTECTED_AUTH)


@contextmanager
def _tokens(module: Path) -> Iterator[list[Token]]:
    """The module is loaded anew each time, so that a running server sees a token come and go."""
    name = str(module.absolute() if module.is_file() else module)  # else the system looks for it
    try:
        library = pkcs11.lib(name)
    except (RuntimeError, OSError) as error:
        raise refusal(module, _why_not_loaded(module, error)) from error
    try:
        tokens = (slot.get_token() for slot in library.get_slots(token_present=True))
        yield [token for token in tokens if token.flags & TokenFlag.TOKEN_INITIALIZED]
    except PKCS11Error as error:
        fault = f"the token failed ({type(error).__name__}). Plug it in again, and try once more."
        raise refusal(module, _FAULTS.get(type(error), fault)) from error
    finally:
        pkcs11.unload(name)


def _why_not_loaded(module: Path, error: Exception) -> str:
    mend = "Name the PKCS#11 module (.dll, .so or .dylib) that came with the token."
    if module.is_file():
        return f"cannot be loaded as a PKCS#11 module ({error or type(error).__name__}). {mend}"
    folder = module if module.is_dir() else module.parent
    there = sorted(f.name for f in folder.glob("*") if f.suffix in (".dll", ".so", ".dylib"))
    listed = f" In {folder}: {', '.join(there)}." if 0 < len(there) <= 12 else ""
    return f"{'is a folder' if module.is_dir() else 'does not exist'}. {mend}{listed}"


def _pin(module: Path, token: Token, ask_pin: Callable[[], str]) -> str | None:
    """None where the token has a keypad or a window of its own."""
    if token.flags & TokenFlag.USER_PIN_LOCKED:
        raise refusal(module, _LOCKED)
    if token.flags & TokenFlag.PROTECTED_AUTHENTICATION_PATH:
        return None
    if pin := ask_pin():
        return pin
    raise refusal(module, "the PIN is empty, so it was not tried. Give the token's PIN.")


def _signer(module: Path, session: Session, label: str | None, pin: str | None) -> PKCS11Signer:
    stored = list(session.get_objects({Attribute.CLASS: ObjectClass.CERTIFICATE}))
    certificates = [(each, Certificate.load(each[Attribute.VALUE])) for each in stored]
    keys: list[Any] = list(session.get_objects({Attribute.CLASS: ObjectClass.PRIVATE_KEY}))
    found = [(key.label, key.id.hex(), key) for key in keys if key[Attribute.SIGN]]
    if not found:
        raise refusal(module, f'the token "{session.token.label}" holds no key for signing.')
    key = _choose(module, "key", "--key-label", label, found)
    by_id, by_label = (
        [certificate for each, certificate in certificates if each[tie] == key[tie]]
        for tie in (Attribute.ID, Attribute.LABEL)
    )
    own = (key.id and by_id) or by_label  # some programs import a certificate with no ID
    others = [certificate for _, certificate in certificates]
    if not own:
        raise refusal(
            module,
            f'the key "{one_line(key.label)}" has no certificate on the token. Import it with the '
            f"maker's program. Certificates there: {', '.join(map(holder, others)) or 'none'}.",
        )
    certificate = max(own, key=lambda each: each.not_valid_after)  # it may have been renewed
    check_may_sign(module, certificate, others)
    pss = pss_of(certificate)
    return PKCS11Signer(
        session,
        signing_cert=certificate,
        ca_chain=chain_of(certificate, others),
        key_label=key.label or None,
        key_id=key.id or None,
        signature_mechanism=pss,
        use_raw_mechanism=pss is None,  # every token can sign a digest, but not all can make one
        base_sign_kwargs={"pin": pin} if pin and _wants_pin_again(key) else None,
    )


def _wants_pin_again(key: Any) -> bool:
    try:
        return bool(key[Attribute.ALWAYS_AUTHENTICATE])
    except pkcs11.AttributeTypeInvalid:
        return False


def _choose(
    module: Path,
    kind: str,
    option: str,
    wanted: str | None,
    found: Sequence[tuple[str, str, _Thing]],
) -> _Thing:
    """The one that is meant, of (label, number, thing). The number tells equal labels apart."""
    meant = [thing for label, number, thing in found if wanted in (None, label, number)]
    if len(meant) == 1:
        return meant[0]
    fault = f"finds several {kind}s" if meant else f'finds no {kind} "{wanted}"'
    there = ", ".join(one_line(f'"{label}" ({number})') for label, number, _ in found)
    raise refusal(module, f"{fault}. Give {option} the label or the number of one: {there}.")
