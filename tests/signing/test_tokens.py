"""Against SoftHSM2, a token in software."""

import shutil
import sys
from pathlib import Path

import pytest
from cryptography.hazmat.primitives.asymmetric import rsa

from tests.signing.certificates import make_key
from tests.signing.steps import answer, refusal
from tests.support.commands import done
from tests.support.signing_token import PIN, make_token, softhsm_module, token_store


@pytest.fixture(scope="module")
def module():
    return softhsm_module()


@pytest.fixture(scope="module")
def rsa_key(tmp_path_factory):
    private = rsa.generate_private_key(65537, 2048)
    return make_key(tmp_path_factory.mktemp("keys") / "rsa", "Zoë Exämple", private=private)


@pytest.fixture(scope="module")
def stores(module, tmp_path_factory, rsa_key, approver, certified):
    """Folders of tokens, by what is plugged in."""
    folders = {name: tmp_path_factory.mktemp(name) for name in ("none", "one", "many")}
    expired = make_key(tmp_path_factory.mktemp("keys") / "old", "Example Former", days=(-9, -1))
    with token_store(folders["one"]):
        make_token("Card", {"mine": certified}, tie="LABEL")
    with token_store(folders["many"]):
        make_token("Office", {"zoe": rsa_key, "boss": approver, "old": expired})
        make_token("Blank", {})
        make_token("Bare", {"lone": approver}, tie=None)
    return folders


@pytest.fixture
def plugged(request, stores, monkeypatch):
    monkeypatch.setenv("REPORTGEN_KEY_PASSWORD", PIN)
    with token_store(stores[getattr(request, "param", "many")]):
        yield


@pytest.mark.parametrize("plugged", ["one"], indirect=True)
def test_the_only_key_needs_no_label(pdf, module, plugged, authority):
    lasting = ("--long-term", "--timestamp-url", authority.time_url)
    said = done("sign", pdf, "--role", "approver", "--pkcs11", module, *lasting)
    assert "signed by Example Approver" in said
    assert answer(pdf, authority.root) == "VALID"


def test_rsa_and_elliptic_keys_are_chosen_by_label(pdf, module, plugged, rsa_key, approver):
    for role, label in (("evaluator", "zoe"), ("approver", "boss")):
        which = ("--token", "Office", "--key-label", label)
        done("sign", pdf, "--role", role, "--pkcs11", module, *which)
    assert answer(pdf, rsa_key, approver) == "VALID"


@pytest.mark.parametrize(
    ("plugged", "options", "expected"),
    [
        ("none", "", ["finds no token"]),
        ("many", "", ["several tokens", '"Office"', '"Blank"', "--token"]),
        ("many", "--token Home", ['no token "Home"', '"Office"']),
        ("many", "--token Office", ["several keys", '"zoe"', '"boss"', "--key-label"]),
        ("many", "--token Office --key-label mine", ['no key "mine"', '"zoe"']),
        ("many", "--token Office --key-label old", ["Example Former expired on"]),
        ("many", "--token Blank", ["holds no key"]),
        ("many", "--token Bare", ['"lone" has no certificate']),
    ],
    indirect=["plugged"],
)
def test_a_refusal_lists_what_is_there(pdf, module, plugged, options, expected):
    errors = refusal(pdf, "--pkcs11", module, *options.split())
    assert [words for words in expected if words not in errors] == []


@pytest.mark.parametrize("plugged", ["one"], indirect=True)
@pytest.mark.parametrize(("pin", "tries", "expected"), [("9999", 1, "wrong"), ("", 0, "empty")])
def test_a_wrong_pin_is_tried_once(pdf, module, plugged, monkeypatch, pin, tries, expected):
    from reportgen.signing import token_session

    tried, log_in = [], token_session._log_in
    monkeypatch.setattr(token_session, "_log_in", lambda *a: tried.append(a) or log_in(*a))
    monkeypatch.setenv("REPORTGEN_KEY_PASSWORD", pin)
    errors = refusal(pdf, "--pkcs11", module)
    assert (f"the PIN is {expected}" in errors, len(tried)) == (True, tries)
    assert "9999" not in errors.replace(str(module), "")


def test_a_module_that_is_missing_or_is_none(pdf, module, tmp_path):
    shutil.copy(module, tmp_path / "maker.so")
    errors = refusal(pdf, "--pkcs11", tmp_path / "makre.so")
    assert "does not exist" in errors
    assert "maker.so" in errors
    assert "cannot be loaded as a PKCS#11 module" in refusal(pdf, "--pkcs11", pdf)


def test_without_the_extra_its_name_is_given(pdf, monkeypatch):
    monkeypatch.setitem(sys.modules, "reportgen.signing.token_session", None)
    assert 'needs the "pkcs11" extra' in refusal(pdf, "--pkcs11", Path("maker.so"))


def test_labels_do_not_go_with_a_key_file(pdf, approver):
    assert "go with --pkcs11" in refusal(pdf, "--key", approver.p12, "--token", "Card")
