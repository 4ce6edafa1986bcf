import io
import os
import shutil
import subprocess
import sys
from contextlib import redirect_stderr
from datetime import UTC, datetime, timedelta
from types import SimpleNamespace

import pytest
from pyhanko.sign.signers import pdf_signer
from pypdf import PdfReader, PdfWriter

from reportgen.cli import main
from reportgen.cli import sign as sign_command
from reportgen.model.problems import UserError
from reportgen.signing import KeyFile
from reportgen.signing.stamp import draw_stamp
from reportgen.workflow.sign import open_roles
from reportgen.workflow.sign import sign as sign_pdf
from tests.signing.certificates import PASSWORD
from tests.signing.steps import answer, refusal, sign, verified
from tests.support.commands import done, run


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


def test_signing_a_copy_is_remarked_on(archived, pdf, approver):
    words = ("--role", "approver", "--key", approver.p12)
    copy, original = run("sign", pdf, *words), run("sign", archived, *words)
    assert (copy.status, original.status, original.err) == (0, 0, "")
    assert "this is a copy" in copy.err


def test_the_longest_name_fits_beside_a_signature_picture():
    """Among three signatories, that leaves it 85 by 41 points."""
    assert draw_stamp("Example Wörthington-Smythe " * 2 + "of Example", datetime.now(UTC), 85, 41)
    with pytest.raises(UserError, match="does not fit"):
        draw_stamp("Example Approver", datetime.now(UTC), 140, 15)


def test_the_approver_may_sign_alone_and_is_then_the_last(pdf, evaluator, approver):
    sign(pdf, "approver", approver)
    assert "already signed it as approver" in refusal(pdf, "--key", approver.p12)
    assert "evaluator must sign first" in refusal(pdf, "--key", evaluator.p12, role="evaluator")


def test_a_wrong_password(pdf, approver, monkeypatch):
    monkeypatch.setenv("REPORTGEN_KEY_PASSWORD", "a guess")
    errors = refusal(pdf, "--key", approver.p12)
    assert "password is wrong" in errors
    assert "a guess" not in errors


def test_the_wrong_files(pdf, approver):
    assert "not a PKCS#12 key" in refusal(pdf, "--key", approver.pem)
    assert "does not exist" in refusal(pdf, "--key", pdf.with_name("none.p12"))
    assert "is not a PDF" in refusal(approver.pem, "--key", approver.p12)


def test_a_file_saved_since_it_was_issued(pdf, approver):
    writer = PdfWriter(pdf, incremental=True)
    writer.add_blank_page()
    writer.write(pdf)
    assert "changed since it was issued" in refusal(pdf, "--key", approver.p12)


def test_a_file_in_the_archive_must_match_its_manifest(archived, approver):
    archived.write_bytes(archived.read_bytes().replace(b"%PDF-1.7", b"%PDF-1.6"))
    assert "not as it was issued" in refusal(archived, "--key", approver.p12)


def test_a_file_changed_since_the_first_signature(pdf, evaluator, approver):
    sign(pdf, "evaluator", evaluator)
    pdf.write_bytes(pdf.read_bytes() + b"more")
    assert "changed since it was signed" in refusal(pdf, "--key", approver.p12)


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


def test_a_key_may_come_as_bytes(pdf, approver):
    upload = KeyFile(pdf.with_name("never stored.p12"), approver.p12.read_bytes())
    assert sign_pdf(pdf, "approver", upload, lambda: PASSWORD).signature.role == "approver"


def test_one_key_in_two_roles_is_remarked_on(pdf, evaluator):
    sign(pdf, "evaluator", evaluator)
    result = run("sign", pdf, "--role", "approver", "--key", evaluator.p12)
    assert "would sign two roles" in result.err
    assert "One key signed as evaluator and as approver" in verified(pdf, evaluator)[1]


def test_a_reviewer_signs_only_where_the_report_names_one(pdf, approver):
    assert open_roles(pdf) == ("evaluator", "approver")
    assert "no box for the reviewer" in refusal(pdf, "--key", approver.p12, role="reviewer")


def test_a_reviewer_who_is_passed_over(issued_with_reviewer, tmp_path, evaluator, approver):
    pdf = tmp_path / "reviewed.pdf"
    shutil.copy(issued_with_reviewer, pdf)
    sign(pdf, "evaluator", evaluator)
    assert open_roles(pdf) == ("reviewer", "approver")
    result = run("sign", pdf, "--role", "approver", "--key", approver.p12)
    assert "the reviewer has not signed, and cannot sign after the approver" in result.err
    assert "reviewer must sign first" in refusal(pdf, "--key", approver.p12, role="reviewer")
    assert verified(pdf, evaluator, approver)[1].endswith("The reviewer has not signed.")


def test_a_posix_time_zone(pdf, approver, authority):
    """In a new process, as the zone is looked up only once."""
    words = ["sign", pdf, "--role", "approver", "--key", approver.p12, "--long-term"]
    command = [sys.executable, "-m", "reportgen", *words, "--timestamp-url", authority.time_url]
    result = subprocess.run(command, env=os.environ | {"TZ": "JST-9"}, capture_output=True)
    assert result.returncode == 0, result.stderr
    assert b"Warning" not in result.stderr
    assert answer(pdf, approver) == "VALID"


@pytest.mark.skipif(sys.platform == "win32", reason="Windows files have no mode")
def test_the_file_keeps_its_mode(pdf, approver):
    pdf.chmod(0o664)
    sign(pdf, "approver", approver)
    assert pdf.stat().st_mode & 0o777 == 0o664
