"""Issuing, signing and downloading, and what the list then says."""

import json
from datetime import date

import pytest

from tests.signing.certificates import PASSWORD, make_key
from tests.support.input_files import edit, write
from tests.support.lab import PDF, REPORT, snapshot
from tests.support.signing_token import PIN, make_token, softhsm_module, token_store
from tests.web.workbench.serving import upload

SIGN_OFF = "/reports/hub.yaml/sign-off"


@pytest.fixture(scope="module")
def key(tmp_path_factory):
    return make_key(tmp_path_factory.mktemp("keys") / "approver", "Example Approver")


def sign(workbench, role="approver", **form):
    return workbench.post("/reports/hub.yaml/sign", revision="00", role=role, **form)


def test_what_is_missing_links_to_its_field(workbench, report):
    edit(report, "  model: HUB-2\n", "")
    assert '<a href="edit#f-eut-model">Enter the model.</a>' in workbench.get(SIGN_OFF).html
    assert workbench.act("issue").status == 422
    edit(report, "  name: Smart hub\n", "")
    assert 'href="edit#f-eut-name">Enter the device name.' in workbench.get(SIGN_OFF).html


def test_a_report_that_has_changed_since_the_page_was_shown_is_not_issued(
    workbench, report, folder
):
    version = workbench.get(SIGN_OFF).html.partition('"version" value="')[2][:64]
    edit(report, "17 dBm", "18 dBm")
    assert "has changed" in workbench.post("/reports/hub.yaml/issue", version=version).text
    assert not (folder / "issued").exists()


def test_an_unchecked_rule_says_what_to_compare_and_is_recorded(workbench, report, folder):
    edit(report, "[fcc-mpe]", "[ised-frl-exemption]")
    edit(report, "20 cm", "25 cm")
    page = workbench.get(SIGN_OFF).text
    assert "RSS-102 Issue 6" in page
    assert "0.6834" in page  # the exponent of its threshold above 300 MHz
    assert "Nothing is missing" not in page
    assert "names no one" in workbench.act("confirm-rule", rule="rss102-frl", by="TBD").text
    workbench.act("confirm-rule", rule="rss102-frl", by="Example Checker")
    assert "{id: rss102-frl, by: Example Checker, date: 20" in (folder / "lab.yaml").read_text()
    assert "Nothing is missing" in workbench.get(SIGN_OFF).text


@pytest.mark.usefixtures("issued")
def test_the_list_tells_each_state_and_who_signed(workbench, folder, key):
    write(
        folder / "held.yaml",
        REPORT.replace("RF-17", "RF-18").replace("2024", str(date.today().year + 1)),
    )
    write(folder / "begun.yaml", "report: {number: RF-19}\nclient: {name: Example Other}\n")
    assert "Issued Revision 00" in workbench.get("/").text
    file = upload("mine.p12", key.p12.read_bytes())
    before = snapshot(folder).keys()
    sign(workbench, key="upload", file=file, password=PASSWORD, confirmed=True)
    assert snapshot(folder).keys() == before
    text = workbench.get("/").text
    assert "Compliant Signed by 1 of 2 Revision 00, signed by Example Approver" in text
    assert "Compliant Held" in text
    assert "RF-19 begun.yaml Example Other None yet Unfinished" in text


@pytest.mark.usefixtures("issued")
def test_a_wrong_password_or_another_persons_key_leaves_the_pdf_alone(workbench, folder, key):
    (folder / "boss.p12").write_bytes(key.p12.read_bytes())
    before = snapshot(folder)
    assert "password" in sign(workbench, key="boss.p12", password="wrong").text
    assert "differ" in sign(workbench, key="new", password="a", again="b").text
    assert "Choose the key" in sign(workbench, key=str(key.p12), password=PASSWORD).text
    doubted = sign(workbench, "evaluator", key="boss.p12", password=PASSWORD)
    assert "Example Approver" in json.loads(doubted.content)["doubts"][0]
    assert snapshot(folder) == before


@pytest.mark.usefixtures("issued")
def test_a_token_signs_only_through_a_module_that_was_offered(start, folder, key, tmp_path):
    module = softhsm_module()
    form = {"key": "token", "module": str(module), "password": PIN, "confirmed": True}
    assert "Choose the key" in sign(start(folder), **form).text
    (tmp_path / "tokens").mkdir()
    with token_store(tmp_path / "tokens"):
        make_token("Card", {"mine": key})
        answer = sign(start(folder, token_modules=[module]), **form, long_term=True)
    assert "Signed by Example Approver as approver, with long-term" in answer.text


@pytest.mark.usefixtures("issued")
def test_downloads_and_regeneration(workbench, folder):
    assert workbench.get("/reports/hub.yaml/pdf?revision=00").content == (folder / PDF).read_bytes()
    assert workbench.get("/reports/hub.yaml/pdf?revision=07").status == 404
    for target in ("docx", "docx?revision=00"):
        answer = workbench.get(f"/reports/hub.yaml/{target}")
        assert answer.content.startswith(b"PK")
        assert answer.headers["Content-Disposition"].endswith(".docx")
    answer = workbench.post("/batch", job="regenerate", reports=["hub.yaml"])
    total, done = map(json.loads, answer.content.splitlines())
    assert (total["total"], done["fine"], "Identical bytes" in done["row"]) == (1, True, True)
