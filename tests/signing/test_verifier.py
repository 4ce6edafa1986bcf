import random
import re
import shutil
import socket
from pathlib import Path

import pytest
from asn1crypto.cms import ContentInfo
from cryptography import x509
from pypdf import PdfWriter
from pypdf.annotations import FreeText

from reportgen.signing import Answer, read_trust, verify_content
from tests.signing.certificates import make_key
from tests.signing.steps import answer, days_from_now, sign
from tests.support.commands import done, refused, run
from tests.support.lab import LAB, PDF, REPORT, write_lab


def test_each_signature_is_described_with_no_network(signed, evaluator, approver, monkeypatch):
    monkeypatch.setattr(socket, "getaddrinfo", lambda *_, **__: pytest.fail("used the network"))
    said = " ".join(
        done("verify", signed, "--trust", evaluator.pem, "--trust", approver.pem).split()
    )
    assert "Evaluator: Zoë Exämple when: 20" in said
    assert "Approver: Example Approver when: 20" in said
    assert said.count("intact: yes trusted: yes") == said.count("changed since: no") == 2


def test_what_the_first_release_signed():
    folder = Path(__file__).parents[1] / "fixtures" / "signed-by-first-release"
    said = done("verify", folder / "signed.pdf", "--trust", folder / "trusted.pem")
    assert said.count("by a trusted time stamp") == 1
    assert said.count("changed since: no") == 2


def test_unsigned(pdf):
    assert answer(pdf) == "UNSIGNED"


def test_every_signer_must_be_trusted(signed, approver, tmp_path):
    namesake = make_key(tmp_path / "namesake", "Zoë Exämple")
    assert answer(signed) == answer(signed, approver, namesake) == "UNTRUSTED"


def test_a_changed_byte(signed, evaluator, approver):
    content = bytearray(signed.read_bytes())
    content[content.index(b"stream") + 20] ^= 1
    signed.write_bytes(content)
    assert answer(signed, evaluator, approver) == "ALTERED"


def test_no_changed_byte_or_cut_passes(signed, issued_pdf, evaluator, approver):
    content, trusted = signed.read_bytes(), read_trust(evaluator.pem) + read_trust(approver.pem)
    places = random.Random(1).sample(range(issued_pdf.stat().st_size // 2, len(content)), 25)
    for place in places:
        changed = content[:place] + bytes([content[place] ^ 1]) + content[place + 1 :]
        assert verify_content(changed, trusted).answer is not Answer.VALID, place
        assert verify_content(content[:place], trusted).answer is not Answer.VALID, place


def test_no_changed_digit_of_the_last_signatures_envelope_passes(pdf, approver):
    """These lengths, versions and digest names stand in the one place that nothing signs."""
    sign(pdf, "approver", approver)
    content, trusted = pdf.read_bytes(), read_trust(approver.pem)
    start, end = map(int, re.findall(rb"/ByteRange \[0 (\d+) (\d+)", content)[-1])
    envelope = bytes.fromhex(content[start + 1 : end - 1].decode())
    signer = ContentInfo.load(envelope)["content"]["signer_infos"][0]
    at = envelope.index(signer.contents)
    digest_end = envelope.index(signer["digest_algorithm"].dump(), at) + 15
    for byte in (*range(43), *range(at, at + 3), digest_end - 2, digest_end - 1):
        for place in (start + 1 + 2 * byte, start + 2 + 2 * byte):
            changed = content[:place] + bytes([content[place] ^ 1]) + content[place + 1 :]
            assert verify_content(changed, trusted).answer is Answer.ALTERED, byte


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        (PdfWriter.add_blank_page, "PAGES ADDED"),
        (lambda pdf: pdf.add_annotation(0, FreeText(text="x", rect=(9, 9, 99, 99))), "EDITED"),
    ],
)
def test_a_later_save(signed, evaluator, approver, change, expected):
    writer = PdfWriter(signed, incremental=True)
    change(writer)
    writer.write(signed)
    assert answer(signed, evaluator, approver) == expected


@pytest.mark.parametrize("tail", [b"\n", b"% a comment\n", b"\0" * 5000])
def test_appended_bytes(signed, evaluator, approver, tail):
    signed.write_bytes(signed.read_bytes() + tail)
    assert answer(signed, evaluator, approver) == "BYTES APPENDED"


@pytest.mark.parametrize(("is_authority", "expected"), [(True, "VALID"), (False, "UNTRUSTED")])
def test_only_an_authority_vouches_for_others(pdf, tmp_path, is_authority, expected):
    issuer = make_key(tmp_path / "ca", "B", extensions=[x509.BasicConstraints(is_authority, None)])
    key = make_key(tmp_path / "key", "Example Approver", issuer=issuer)
    sign(pdf, "approver", key)
    assert answer(pdf, issuer) == expected


def test_a_signature_outlives_its_certificate(pdf, tmp_path):
    key = make_key(tmp_path / "key", "Example Approver", days=(-400, -300))
    with days_from_now(-365):
        sign(pdf, "approver", key)
    assert "and expired on" in done("verify", pdf, "--trust", key.pem)


def test_the_nearest_lab_profile_names_whom_to_trust(signed, evaluator, approver):
    signed.with_name("staff.pem").write_bytes(
        evaluator.pem.read_bytes() + approver.pem.read_bytes()
    )
    signed.with_name("lab.yaml").write_text(LAB + "trusted_certificates: [staff.pem, gone.pem]")
    result = run("verify", signed)
    assert result.status == 0
    assert "gone.pem" in result.err


@pytest.mark.usefixtures("unprinted")
def test_so_does_the_profile_that_the_report_names(signed_twice, tmp_path, evaluator, approver):
    report = write_lab(tmp_path / "job", REPORT + "lab: ../house.yaml\n")
    names = [Path(shutil.copy(key.pem, tmp_path)).name for key in (evaluator, approver)]
    (tmp_path / "house.yaml").write_text(f"{LAB}trusted_certificates: {names}")
    done("issue", report)
    shutil.copy(signed_twice, report.parent / PDF)
    assert answer(report.parent / PDF) == "VALID"


def test_one_bad_file_does_not_stop_the_others(signed, evaluator):
    result = run("verify", evaluator.pem, signed)
    assert result.status == 2
    assert "is not a PDF" in result.err
    assert "UNTRUSTED" in result.out
    assert "is not a certificate" in refused("verify", signed, "--trust", evaluator.p12)
