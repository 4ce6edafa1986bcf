import sys

import pytest
from cryptography import x509
from cryptography.hazmat.primitives.serialization import pkcs12

from reportgen.cli import passwords
from tests.signing.certificates import PASSWORD
from tests.support.commands import refused, run
from tests.support.lab import snapshot


def test_a_key_opens_only_with_its_password_which_is_kept_nowhere(tmp_path):
    key = tmp_path / "keys/zoe.p12"
    result = run("keygen", "--name", "Zoë Exämple", "-o", key)
    assert result.status == 0
    _, certificate, _ = pkcs12.load_key_and_certificates(key.read_bytes(), PASSWORD.encode())
    assert certificate.subject.rfc4514_string() == "CN=Zoë Exämple"
    assert x509.load_pem_x509_certificate(key.with_suffix(".pem").read_bytes()) == certificate
    with pytest.raises(ValueError, match="password"):
        pkcs12.load_key_and_certificates(key.read_bytes(), None)
    assert PASSWORD not in result.out + result.err
    assert b"PRIVATE" not in key.with_suffix(".pem").read_bytes()
    assert sys.platform == "win32" or key.stat().st_mode & 0o077 == 0


@pytest.mark.parametrize("existing", ["key.p12", "key.pem"])
def test_nothing_is_overwritten(tmp_path, existing):
    (tmp_path / existing).write_text("precious")
    before = snapshot(tmp_path)
    assert "never overwritten" in refused("keygen", "--name", "A", "-o", tmp_path / "key.p12")
    assert snapshot(tmp_path) == before


@pytest.mark.parametrize(
    ("name", "file", "password", "expected"),
    [
        (" ", "key.p12", "x", "Give the signer's name"),
        ("é" * 33, "key.p12", "x", "too long"),
        ("A", "key.pem", "x", 'must end in ".p12"'),
        ("A", "key.p12", " ", "The password is empty"),
    ],
)
def test_refusals(tmp_path, monkeypatch, name, file, password, expected):
    monkeypatch.setenv(passwords.VARIABLE, password)
    assert expected in refused("keygen", "--name", name, "-o", tmp_path / file)
    assert not snapshot(tmp_path)


def test_a_key_never_goes_into_the_archive(issued_pdf):
    key = issued_pdf.with_name("key.p12")
    assert "archive" in refused("keygen", "--name", "A", "-o", key)
    assert not key.exists()


def test_without_a_terminal_the_variable_is_named(tmp_path, monkeypatch):
    monkeypatch.delenv(passwords.VARIABLE)
    monkeypatch.setattr(sys, "stdin", None)
    assert passwords.VARIABLE in refused("keygen", "--name", "A", "-o", tmp_path / "key.p12")


def test_a_new_password_is_typed_twice(tmp_path, monkeypatch):
    typed = iter(["one", "two"])
    monkeypatch.delenv(passwords.VARIABLE)
    monkeypatch.setattr(passwords, "_prompt", lambda question: next(typed))
    assert "differ" in refused("keygen", "--name", "A", "-o", tmp_path / "key.p12")
