import shutil
import subprocess
from pathlib import Path

import pytest
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.validation import DocumentSecurityStore

from tests.signing.steps import answer, days_from_now, refusal, sign, verified
from tests.support.commands import done, run
from tests.support.lab import LAB, PDF
from tests.support.verapdf import assert_pdfa

NAMES = {"evaluator": "Zoë Exämple", "reviewer": "Example Reviewer", "approver": "Example Approver"}


def stamped(authority):
    return "--long-term", "--timestamp-url", authority.time_url


@pytest.fixture(scope="module")
def lasting_pdfs(issued_pdf, issued_with_reviewer, running_authority, tmp_path_factory):
    """Archived PDFs, by their number of long-term signatures."""
    keys = {role: running_authority.certify(name, (-1, 20)) for role, name in NAMES.items()}
    pdfs = {}
    for count, issued in ((2, issued_pdf), (3, issued_with_reviewer)):
        lab = shutil.copytree(issued.parents[2], tmp_path_factory.mktemp("lasting") / "lab")
        (lab / "lab.yaml").write_text(f"{LAB}timestamp_url: {running_authority.time_url}")
        pdfs[count] = lab / PDF
        for role in keys if count == 3 else ("evaluator", "approver"):
            sign(lab / PDF, role, keys[role], "--long-term")
    return pdfs


@pytest.fixture(params=[2, 3])
def lasting(request, lasting_pdfs):
    return lasting_pdfs[request.param], request.param


def test_the_chain_the_answers_and_a_document_time_stamp_are_embedded(lasting):
    pdf, count = lasting
    with pdf.open("rb") as file:
        reader = PdfFileReader(file)
        store = DocumentSecurityStore.read_dss(reader)
        names = {each.subject.native["common_name"] for each in store.load_certs()}
        assert len(reader.embedded_timestamp_signatures) == count
    assert names >= {"Example Root", "Example Issuer", "Example Time Service", "Example Approver"}
    assert len(store.ocsps) >= count + 2  # each signer, the issuer and the time service


def test_they_verify_offline_after_every_certificate_has_expired(lasting, authority):
    pdf, count = lasting
    with days_from_now(4000):
        word, said = verified(pdf, authority.root)
    assert (word, authority.requests) == ("VALID", [])
    for finding in ("by a trusted time stamp", "in good standing", "and expired on"):
        assert said.count(finding) == count


def test_regenerate_accepts_them(lasting_pdfs, tmp_path):
    assert "identical bytes" in done("regenerate", lasting_pdfs[3], "-o", tmp_path)


def test_poppler_accepts_them(lasting):
    if not shutil.which("pdfsig"):
        pytest.skip("pdfsig is not installed: it comes with poppler")
    pdf, count = lasting
    said = subprocess.run(["pdfsig", "-nocert", pdf], capture_output=True).stdout
    assert said.count(b"Signature is Valid") == count


def test_they_leave_the_file_pdfa(lasting_pdfs):
    assert_pdfa(*lasting_pdfs.values())


def test_a_changed_document_time_stamp_is_noticed(lasting_pdfs, authority, tmp_path):
    content = bytearray(lasting_pdfs[2].read_bytes())
    content[content.rindex(b"/Type /DocTimeStamp") - 1] ^= 0x2A  # a line feed becomes a space
    (tmp_path / "changed.pdf").write_bytes(content)
    assert answer(tmp_path / "changed.pdf", authority.root) == "ALTERED"


@pytest.mark.parametrize("down", [set(), {"ocsp"}], ids=["OCSP", "CRL"])
def test_a_revocation_spares_only_what_was_time_stamped_before(pdf, certified, authority, down):
    authority.down = down
    claimed = Path(shutil.copy(pdf, pdf.with_name("claimed.pdf")))
    with days_from_now(-2):
        sign(pdf, "approver", certified, *stamped(authority))
        sign(claimed, "approver", certified, "--long-term")
    authority.revoke(certified)
    assert answer(claimed, authority.root) == "VALID"  # nothing in the file tells of it
    word, said = verified(claimed, authority.root, online=True)
    assert word == "REVOKED"
    assert "the certificate of Example Approver was revoked on" in said
    word, said = verified(pdf, authority.root, online=True)
    assert word == "VALID"
    assert "after the signature was time-stamped" in said


def test_a_time_stamp_from_after_the_revocation_spares_nothing(pdf, certified, authority):
    with days_from_now(-2):
        authority.revoke(certified)
    sign(pdf, "approver", certified, "--timestamp-url", authority.time_url)
    assert answer(pdf, authority.root, authority.issuer, online=True) == "REVOKED"


def test_the_authority_of_a_signer_who_is_trusted_by_name_is_asked(pdf, certified, authority):
    sign(pdf, "approver", certified)
    assert answer(pdf, certified, online=True) == "VALID"
    authority.revoke(certified)
    assert answer(pdf, certified, online=True) == "REVOKED"
    authority.down = {"certificate"}
    assert answer(pdf, certified, online=True) == "UNTRUSTED"


@pytest.mark.parametrize("whose", ["certified", "issuer"])
def test_a_revoked_certificate_does_not_sign(pdf, certified, authority, whose):
    authority.revoke(certified if whose == "certified" else authority.issuer)
    assert "was revoked on" in refusal(pdf, "--key", certified.p12, "--long-term")


@pytest.mark.parametrize(
    ("fault", "services", "expected"),
    [
        ("down", {"ocsp", "crl"}, "gave no sound answer"),
        ("garbled", {"ocsp", "crl"}, "gave no sound answer"),
        ("down", {"certificate"}, "Add it to the lab profile's trusted_certificates"),
    ],
)
def test_nothing_is_signed_without_the_data(pdf, certified, authority, fault, services, expected):
    setattr(authority, fault, services)
    assert expected in refusal(pdf, "--key", certified.p12, "--long-term")


def test_a_silent_authority_counts_only_until_the_certificate_expires(pdf, certified, authority):
    sign(pdf, "approver", certified, *stamped(authority))
    authority.down = {"ocsp", "crl"}
    word, said = verified(pdf, authority.root, online=True)
    assert word == "UNTRUSTED"
    assert "gave no sound answer about revocation" in said
    with days_from_now(4000):
        assert answer(pdf, authority.root, online=True) == "VALID"


def test_the_authority_of_an_untrusted_signer_is_never_called(pdf, certified, authority):
    sign(pdf, "approver", certified, "--long-term")
    authority.requests.clear()
    assert (answer(pdf, online=True), authority.requests) == ("UNTRUSTED", [])


def test_a_self_signed_key_with_no_time_stamp_gets_a_note(pdf, approver):
    result = run("sign", pdf, "--role", "approver", "--key", approver.p12, "--long-term")
    assert "the time of signing is only your claim" in result.err
    assert answer(pdf, approver) == "VALID"


@pytest.mark.parametrize("service", ["ocsp", "crl"])
def test_an_answer_counts_only_if_the_issuer_signed_it(
    pdf, certified, authority, service, monkeypatch
):
    authority.down = {"ocsp", "crl"} - {service}
    for key in (authority.issuer, authority.responder):
        monkeypatch.setattr(key.signer, "signing_key", authority.clock.signer.signing_key)
    assert "gave no sound answer" in refusal(pdf, "--key", certified.p12, "--long-term")
