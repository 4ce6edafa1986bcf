"""Which keys and certificates may sign."""

import shutil
import subprocess

import pytest
from cryptography import x509
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.x509 import ExtendedKeyUsageOID as Purpose
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import PdfSignatureMetadata, sign_pdf

from tests.signing.certificates import PASSWORD, Key, make_key
from tests.signing.steps import answer, refusal, sign, verified
from tests.support.commands import done

NAME = "Example Approver"


def openssl_key(path, *options):
    """Of a kind that the cryptography package will not make."""
    if not shutil.which("openssl"):
        pytest.skip("openssl is not installed")
    key = Key(path.with_suffix(".p12"), path.with_suffix(".pem"), None, None)
    bare = path.with_suffix(".key")
    make = ["req", "-x509", "-nodes", "-subj", f"/CN={NAME}", "-keyout", bare, "-out", key.pem]
    pack = ["pkcs12", "-export", "-in", key.pem, "-inkey", bare, "-out", key.p12]
    for words in ([*make, *options], [*pack, "-passout", f"pass:{PASSWORD}"]):
        subprocess.run(["openssl", *words], check=True, capture_output=True)
    return key


def purposes(*oids):
    return lambda path: make_key(path, NAME, extensions=[x509.ExtendedKeyUsage(oids)])


def sign_elsewhere(pdf, key, **settings):
    with pdf.open("r+b") as file:
        metadata = PdfSignatureMetadata("signature-approver", **settings)
        sign_pdf(IncrementalPdfFileWriter(file), metadata, key.signer, in_place=True)


ENCRYPTING = x509.KeyUsage(False, False, True, *[False] * 6)
UNFIT = {
    "expired": lambda path: make_key(path, NAME, days=(-30, -1)),
    "is not valid until": lambda path: make_key(path, NAME, days=(1, 30)),
    "not issued for signing": lambda path: make_key(path, NAME, extensions=[ENCRYPTING]),
    "meant for a web server": purposes(Purpose.SERVER_AUTH, Purpose.CLIENT_AUTH),
    "of 1024 bits": lambda path: make_key(
        path, NAME, private=rsa.generate_private_key(65537, 1024)
    ),
    "of 192 bits": lambda path: make_key(
        path, NAME, private=ec.generate_private_key(ec.SECP192R1())
    ),
    "made with SHA-1": lambda path: openssl_key(path, "-newkey", "rsa:2048", "-sha1"),
}
PSS = ("-newkey", "rsa-pss", "-pkeyopt", "rsa_keygen_bits:2048")
BOUND_TO_SHA384 = ("-pkeyopt", "rsa_pss_keygen_md:sha384", "-pkeyopt", "rsa_pss_keygen_saltlen:48")
FIT = {
    "e-mail too": purposes(Purpose.SERVER_AUTH, Purpose.EMAIL_PROTECTION),
    "RSA-PSS": lambda path: openssl_key(path, *PSS),
    "RSA-PSS with its own digest": lambda path: openssl_key(path, *PSS, *BOUND_TO_SHA384),
}


@pytest.mark.parametrize("fault", UNFIT)
def test_an_unfit_one_does_not_sign_and_is_not_trusted(archived, tmp_path, fault):
    key = UNFIT[fault](tmp_path / "key")
    assert fault in refusal(archived, "--key", key.p12)
    sign_elsewhere(archived, key)
    word, said = verified(archived, key)
    assert word == "UNTRUSTED"
    assert fault in said


@pytest.mark.parametrize("kind", FIT)
def test_a_fit_one_signs(pdf, tmp_path, kind):
    key = FIT[kind](tmp_path / "key")
    sign(pdf, "approver", key)
    assert answer(pdf, key) == "VALID"


def test_a_sha1_signature_is_not_trusted_but_harms_no_archive(archived, approver, tmp_path):
    sign_elsewhere(archived, approver, md_algorithm="sha1")
    word, said = verified(archived, approver)
    assert word == "UNTRUSTED"
    assert "the signature is made with SHA-1" in said
    assert "identical bytes" in done("regenerate", archived, "-o", tmp_path / "out")
