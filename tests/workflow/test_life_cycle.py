import re
import shlex
import shutil
import subprocess
from pathlib import Path

import pytest

from reportgen.workflow.check import check
from tests.support.commands import done, refused
from tests.support.input_files import edit
from tests.support.lab import PDF, REPORT, snapshot, text_of, write_lab
from tests.support.verapdf import assert_pdfa

ROOT = Path(__file__).parents[2]
SIGNERS = {"evaluator": "Zoë Exämple", "approver": "Example Approver"}


@pytest.fixture(scope="module")
def signed(tmp_path_factory):
    """A full report, drafted, issued and signed twice."""
    folder = tmp_path_factory.mktemp("life")
    report = write_lab(folder / "lab", REPORT.replace("layout: exhibit", "layout: full"))
    done("build", report, "-o", folder / "drafts")
    pdf = done("issue", report)
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("REPORTGEN_KEY_PASSWORD", "example password")
        for role, name in SIGNERS.items():
            done("keygen", "--name", name, "-o", folder / f"{role}.p12")
            done("sign", pdf, "--role", role, "--key", folder / f"{role}.p12")
    return folder


def test_the_whole_life_of_a_report(signed, tmp_path):
    (draft,) = (signed / "drafts").glob("*.pdf")
    assert "DRAFT" in text_of(draft)
    key = signed / "approver.p12"
    assert "not an issued report" in refused("sign", draft, "--role", "approver", "--key", key)

    lab = shutil.copytree(signed / "lab", tmp_path / "lab")
    report = lab / "hub.yaml"
    trust = [word for role in SIGNERS for word in ("--trust", signed / f"{role}.pem")]
    assert "VALID" in done("verify", lab / PDF, *trust)
    assert check(report).state() == "signed"

    done("revise", report, "-m", "New antenna")
    edit(report, "2 dBi", "5 dBi")
    text = text_of(done("issue", report))
    assert "replaces revision 00" in text.lower()
    assert all(words in text for words in ("New antenna", "Wi-Fi gain", "2 dBi", "5 dBi"))
    assert "Wi-Fi gain 2 dBi to 5 dBi" in done("diff", report, "00", "01")

    moved = shutil.move(lab, tmp_path / "years later")
    edit(moved / "lab.yaml", "Example Test Laboratory", "Example Group")
    before = snapshot(moved)
    assert (
        done("regenerate", moved, "-o", tmp_path / "output", "-j", 1).count("identical bytes") == 2
    )
    assert snapshot(moved) == before
    assert "VALID" in done("verify", moved / PDF, *trust)


def test_the_signed_file_is_pdfa(signed):
    assert_pdfa(signed / "lab" / PDF)


@pytest.mark.skipif(not shutil.which("pdfsig"), reason="Poppler's pdfsig is not installed")
def test_poppler_accepts_the_signatures(signed):
    command = ["pdfsig", "-nocert", signed / "lab" / PDF]
    said = subprocess.run(command, capture_output=True, text=True, errors="replace").stdout
    assert said.count("Signature is Valid") == said.count("ETSI.CAdES.detached") == 2
    assert "Total document signed" in said


def test_the_manuals_commands_run(tmp_path, monkeypatch):
    """Each console block is run, and must print what the page shows. A diff block is an edit."""
    report = write_lab(tmp_path)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("REPORTGEN_KEY_PASSWORD", "example password")
    page = (ROOT / "docs/sign-off.md").read_text("utf-8")
    ran = set()
    for kind, block in re.findall(r"```(console|diff|yaml)\n(.*?)```", page, re.DOTALL):
        if kind == "diff":
            edit(report, *(line[1:] for line in block.splitlines()))
        elif kind == "yaml":
            with (tmp_path / "lab.yaml").open("a") as profile:
                profile.write(block)
        for step in block.split("$ reportgen ")[1:]:
            command, *shown = step.splitlines()
            said = done(*shlex.split(command)).replace("\\", "/")
            assert all(part.strip() in said for line in shown for part in line.split("…")), said
            ran.add(command.split()[0])
    assert ran >= {"issue", "keygen", "sign", "verify", "revise", "diff", "regenerate"}
