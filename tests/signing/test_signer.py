import io
import shutil
from contextlib import redirect_stderr
from datetime import UTC, datetime, timedelta
from types import SimpleNamespace

import pytest
from cryptography import x509
from pyhanko.sign.signers import pdf_signer
from pypdf import PdfReader, PdfWriter

from reportgen.cli import main
from reportgen.cli import sign as sign_command
from reportgen.model.problems import UserError
from reportgen.signing import KeyFile
from reportgen.signing.stamp import draw_stamp
from reportgen.workflow.sign import sign as sign_pdf
from tests.signing.certificates import PASSWORD, make_key
from tests.support.commands import done, refused, run


def sign(pdf, role, key):
    return done("sign", pdf, "--role", role, "--key", key.p12)


def refusal(pdf, role, key_file):
    before = pdf.read_bytes()
    errors = refused("sign", pdf, "--role", role, "--key", key_file)
    assert pdf.read_bytes() == before
    return errors


def signed_box(pdf):
    ((page, box),) = [
        (page, note.get_object())
        for page in PdfReader(pdf).pages
        for note in page.get("/Annots", ())
        if "/V" in note.get_object()
    ]
    return box["/T"], " ".join(page.extract_xform_text(box["/AP"]["/N"]).split())


def test_a_signature_is_appended_and_shows_its_name_in_its_box(pdf, evaluator):
    before = pdf.read_bytes()
    assert "signed by Zoë Exämple as evaluator" in sign(pdf, "evaluator", evaluator)
    assert pdf.read_bytes().startswith(before)
    field, text = signed_box(pdf)
    assert field == "signature-evaluator"
    assert "Zoë Exämple" in text


def test_the_box_shows_the_time_that_verify_gives(pdf, evaluator, monkeypatch):
    moment = datetime.now(UTC) + timedelta(hours=1)
    monkeypatch.setattr(pdf_signer, "datetime", SimpleNamespace(now=lambda tz: moment))
    sign(pdf, "evaluator", evaluator)
    expected = f"{moment:%Y-%m-%d %H:%M:%S} UTC"
    assert expected in signed_box(pdf)[1]
    assert expected in run("verify", pdf).out


def test_signing_a_copy_is_remarked_on(issued_pdf, pdf, tmp_path, approver):
    original = shutil.copytree(issued_pdf.parent, tmp_path / "revision") / issued_pdf.name
    words = ("--role", "approver", "--key", approver.p12)
    copy, archived = run("sign", pdf, *words), run("sign", original, *words)
    assert (copy.status, archived.status, archived.err) == (0, 0, "")
    assert "this is a copy" in copy.err


def test_the_longest_name_fits_beside_a_signature_picture():
    assert draw_stamp("Example Wörthington-Smythe " * 2 + "of Example", datetime.now(UTC), 140, 41)
    with pytest.raises(UserError, match="does not fit"):
        draw_stamp("Example Approver", datetime.now(UTC), 140, 15)


def test_the_approver_may_sign_alone_and_is_then_the_last(pdf, evaluator, approver):
    sign(pdf, "approver", approver)
    assert "already signed it as approver" in refusal(pdf, "approver", approver.p12)
    assert "evaluator must sign first" in refusal(pdf, "evaluator", evaluator.p12)


def test_a_wrong_password(pdf, approver, monkeypatch):
    monkeypatch.setenv("REPORTGEN_KEY_PASSWORD", "a guess")
    errors = refusal(pdf, "approver", approver.p12)
    assert "password is wrong" in errors
    assert "a guess" not in errors


@pytest.mark.parametrize(
    ("oddity", "expected"),
    [
        ({"days": (-30, -1)}, "expired on"),
        ({"days": (1, 30)}, "is not valid until"),
        (
            {"extensions": [x509.KeyUsage(False, False, True, *[False] * 6)]},
            "not issued for signing",
        ),
    ],
)
def test_a_certificate_that_may_not_sign(pdf, tmp_path, oddity, expected):
    assert expected in refusal(pdf, "approver", make_key(tmp_path / "key", "A", **oddity).p12)


def test_the_wrong_files(pdf, approver):
    assert "not a PKCS#12 key" in refusal(pdf, "approver", approver.pem)
    assert "does not exist" in refusal(pdf, "approver", pdf.with_name("none.p12"))
    assert "is not a PDF" in refusal(approver.pem, "approver", approver.p12)


def test_a_file_saved_since_it_was_issued(pdf, approver):
    writer = PdfWriter(pdf, incremental=True)
    writer.add_blank_page()
    writer.write(pdf)
    assert "changed since it was issued" in refusal(pdf, "approver", approver.p12)


def test_a_file_in_the_archive_must_match_its_manifest(issued_pdf, tmp_path, approver):
    pdf = shutil.copytree(issued_pdf.parent, tmp_path / "revision") / issued_pdf.name
    pdf.write_bytes(pdf.read_bytes().replace(b"%PDF-1.7", b"%PDF-1.6"))
    assert "not as it was issued" in refusal(pdf, "approver", approver.p12)


def test_a_file_changed_since_the_first_signature(pdf, evaluator, approver):
    sign(pdf, "evaluator", evaluator)
    pdf.write_bytes(pdf.read_bytes() + b"more")
    assert "changed since it was signed" in refusal(pdf, "approver", approver.p12)


def test_anothers_key_is_queried(pdf, evaluator):
    result = run("sign", pdf, "--role", "approver", "--key", evaluator.p12)
    assert result.status == 0
    assert "names Example Approver as approver, but the key belongs to Zoë Exämple" in result.err
    last_line = done("verify", pdf, "--trust", evaluator.pem).splitlines()[-1]
    assert last_line.endswith("names Example Approver as approver, but Zoë Exämple signed.")


@pytest.mark.parametrize(
    ("role", "typed", "signs"),
    [
        ("approver", "Y\n", True),
        ("approver", "\n", False),
        ("approver", "", False),
        ("evaluator", "", True),
    ],
)
def test_on_a_terminal_anothers_key_needs_a_yes(pdf, evaluator, monkeypatch, role, typed, signs):
    class Screen(io.StringIO):
        def isatty(self):
            return True

    monkeypatch.setattr(sign_command, "has_terminal", lambda: True)
    monkeypatch.setattr("sys.stdin", io.StringIO(typed))
    before = pdf.read_bytes()
    with redirect_stderr(Screen()) as screen:
        status = main(["sign", str(pdf), "--role", role, "--key", str(evaluator.p12)])
    assert (status, pdf.read_bytes() != before) == (0 if signs else 2, signs)
    assert ("Sign anyway?" in screen.getvalue()) == (role == "approver")


def test_a_signature_made_meanwhile_is_not_lost(pdf, evaluator, approver):
    def slow_to_type():
        sign(pdf, "evaluator", evaluator)
        return PASSWORD

    with pytest.raises(UserError, match="someone else signed"):
        sign_pdf(pdf, "approver", KeyFile(approver.p12), slow_to_type)
    assert "The approver has not signed" in done("verify", pdf, "--trust", evaluator.pem)
