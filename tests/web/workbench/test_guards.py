"""What the workbench refuses, so that it is safe on a shared computer."""

import json
import re

import pytest

from reportgen.web.workbench.app import make_app
from reportgen.web.workbench.bench import MAX_REQUEST_BYTES
from reportgen.web.workbench.guard import Secrets
from reportgen.web.workers import Workers
from tests.support.input_files import link, write
from tests.support.lab import LAB, REPORT, TABLE, picture, snapshot
from tests.web.workbench.serving import Tab, upload

NEW = json.dumps({"number": "RF-99"})


def test_every_address_needs_the_token_or_its_cookie(workbench, report, folder):
    routes = make_app(folder, Workers(), Secrets()).routes
    assert len(routes) > 30
    for route in routes:
        target = re.sub("{.*?}", "hub.yaml", route.path)
        for method in route.methods:
            assert workbench.request(method, target).status == 401, target
    wrong = f"reportgen-{workbench.port}=é"
    for target, headers in (("/?token=%C3%A9", {}), ("/?token=", {}), ("/", {"Cookie": wrong})):
        assert workbench.request("GET", target, **headers).status == 401


def test_the_token_gives_a_cookie_that_no_script_or_other_site_gets(workbench):
    answer = workbench.request("GET", f"/?token={workbench.secrets.token}")
    assert answer.headers["Set-Cookie"] == f"{workbench.cookie}; HttpOnly; Path=/; SameSite=Strict"
    assert workbench.secrets.token not in answer.html + workbench.cookie
    assert workbench.get("/").status == 200


def test_the_token_on_the_browsers_command_line_works_once(workbench):
    target = f"/?token={workbench.secrets.launch}"
    assert [workbench.request("GET", target).status for _ in range(2)] == [200, 401]


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "reports.example"},
        {"Host": "127.0.0.1.example"},
        {"Host": "localhost:80@reports.example"},
        {"Origin": "http://reports.example"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
        {"Sec_Fetch_Site": "same-site", "Sec_Fetch_Mode": "no-cors"},
        {"X_CSRF_Token": ""},
        {"X_CSRF_Token": "guess"},
    ],
)
def test_a_change_from_another_site_is_refused(workbench, folder, headers):
    own = {"Cookie": workbench.cookie, "X_CSRF_Token": workbench.secrets.csrf}
    assert workbench.request("POST", "/new", NEW, **own | headers).status == 403
    assert not snapshot(folder)
    assert workbench.request("POST", "/new", NEW, **own).status == 200


def test_no_page_may_run_or_load_what_is_not_its_own(workbench, report):
    for target in ("/", "/reports/hub.yaml/edit", "/reports/hub.yaml/sign-off", "/nowhere"):
        headers = workbench.get(target).headers
        policy = set(headers["Content-Security-Policy"].split("; "))
        assert {"default-src 'none'", "script-src 'self'"} <= policy
        assert headers["X-Frame-Options"] == "SAMEORIGIN"
    assert "sandbox" in workbench.get("/frame").headers["Content-Security-Policy"]


def test_no_address_leads_out_of_the_folder(workbench, report, folder, tmp_path):
    outside = write(tmp_path / "other" / "outside.yaml", REPORT.replace("RF-17", "SECRET"))
    for name in ("../other/outside.yaml", "..%2Fother%2Foutside.yaml", outside):
        assert workbench.get(f"/reports/{name}/edit").status == 404
    assert workbench.get("/output/..%2Fhub.yaml").status == 404
    link(folder / "link.yaml", outside)
    link(folder / "linked", outside.parent)
    assert "SECRET" not in workbench.get("/").html
    for target in (
        "/reports/link.yaml/edit",
        "/reports/linked/outside.yaml/pdf",
        "/new?from=link.yaml",
    ):
        assert workbench.get(target).status == 404


@pytest.mark.parametrize("typed", ["../power.csv", "link.csv", "{outside}"])
def test_no_path_in_a_report_leads_out_of_the_folder(tab, workbench, folder, tmp_path, typed):
    outside = write(tmp_path / "power.csv", TABLE.replace("Wi-Fi", "SECRET"))
    if typed == "link.csv":
        link(folder / typed, outside)
    tab.type("radios", value=typed.format(outside=outside))
    assert "is outside the folder" in tab.text
    assert "SECRET" not in json.dumps(tab.answer)
    assert (
        workbench.get(f"/reports/hub.yaml/table?name={typed.format(outside=outside)}").status == 422
    )
    assert tab.save()
    assert workbench.get("/reports/hub.yaml/pdf").status == 422
    assert "is outside" in workbench.post("/batch", job="build", reports=["hub.yaml"]).text


@pytest.mark.parametrize("name", ["issued", "output"])
def test_nothing_is_written_through_a_link(workbench, report, folder, tmp_path, name):
    (tmp_path / "elsewhere").mkdir()
    link(folder / name, tmp_path / "elsewhere")
    if name == "issued":
        answer = workbench.post("/reports/hub.yaml/issue", version="")
    else:
        answer = workbench.post("/batch", job="build", reports=["hub.yaml"])
    assert (answer.status, "is outside" in answer.text) == (422, True)
    assert not snapshot(tmp_path / "elsewhere")


def test_a_profile_above_is_used_and_shown_but_not_changed(workbench, folder, tmp_path):
    lab = write(tmp_path / "lab.yaml", LAB + "logo: logo.png\n")
    (tmp_path / "logo.png").write_bytes(picture("navy"))
    write(folder / "hub.yaml", REPORT)
    before = lab.read_bytes()
    assert "Example Test Laboratory" in Tab(workbench).sync().answer["document"]
    tab = Tab(workbench, "/lab/").type("name", value="Mine now")
    assert '<fieldset id="form" disabled' in tab.answer["parts"]
    assert not tab.save()
    logo = upload("new.png", picture("red"))
    assert workbench.post("/lab/upload", key="logo", file=logo).status == 422
    assert workbench.post("/reports/hub.yaml/remember", heading="P", key="eirp").status == 422
    assert lab.read_bytes() == before


def test_uploads_are_limited_in_kind_size_and_place(workbench, report, folder):
    def send(name, content=b"a,b\n"):
        return workbench.post("/reports/hub.yaml/upload", key="radios", file=upload(name, content))

    before = snapshot(folder)
    assert "not of a kind" in send("lab.yaml").text
    assert "limit of 10 MB" in send("big.csv", bytes(10 * 2**20 + 1)).text
    own = {"Cookie": workbench.cookie, "X_CSRF_Token": workbench.secrets.csrf}
    length = {"Content_Length": str(MAX_REQUEST_BYTES + 1)}
    assert workbench.request("POST", "/new", **own, **length).status == 413
    assert snapshot(folder) == before
    names = [send("..\\../t.csv"), send("t.csv"), send("t.csv", b"other")]
    assert [json.loads(each.content)["name"] for each in names] == ["t.csv", "t.csv", "t-2.csv"]
    assert (folder / "t.csv").read_bytes() == b"a,b\n"


def test_a_request_that_is_not_understood_is_not_quoted(workbench, report, capfd):
    answer = workbench.post("/reports/hub.yaml/sign", role="nobody", password="hunter2")
    assert answer.status == 400
    assert "hunter2" not in answer.html + "".join(capfd.readouterr())
