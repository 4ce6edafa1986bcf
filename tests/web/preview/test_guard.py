"""What the server refuses."""

from reportgen.web.preview.draft import LiveDraft
from tests.support.input_files import edit, write
from tests.web.preview.serving import REPORT


def test_a_foreign_host_is_refused(serve, report):
    preview = serve(report)
    for host in ("reports.example", f"127.0.0.1.example:{preview.port}", "localhost.example"):
        for target in ("/", "/document", "/pdf", "/events"):
            answer = preview.get(target, Host=host)
            assert (answer.status, "RF-17" in answer.html) == (400, False)
    assert preview.get(Host=f"localhost:{preview.port}").status == 200


def test_it_serves_nothing_but_the_reports(serve, report, tmp_path):
    outside = write(tmp_path / "outside.yaml", REPORT)
    write(report.with_name("notes.txt"), "private")
    write(report.parent / "issued" / "old.yaml", REPORT)
    preview = serve(report.parent)
    assert preview.get("/reports/hub.yaml/").status == 200
    for target in (
        "/hub.yaml",
        "/static/",
        "/static/../app.py",
        "/reports/notes.txt/",
        "/reports/issued/old.yaml/",
        "/reports/../outside.yaml/",
        "/reports/..%2Foutside.yaml/document",
        "/reports/..%5Coutside.yaml/pdf",
        "/reports/../lab.yaml/events",
        f"/reports/{outside.as_posix()}/",
        "/reports/hub.yaml/fonts/..%2Fnotes.txt",
        "/reports/hub.yaml/fonts/notes.txt",
        "/reports/%00/",
    ):
        answer = preview.get(target)
        if answer.status == 307:  # to the same address with a final slash
            answer = preview.get(answer.headers["Location"].replace(preview.url, "/"))
        assert answer.status == 404, target


def test_text_stays_text(serve, report):
    edit(report, "Example Controls Inc.", "<img src=x> & Sons")
    edit(report, "name: Wi-Fi", "name: <img src=y>")
    preview = serve(report.parent)
    pages = [preview.get(), preview.get("/reports/hub.yaml/")]
    edit(report, "2 dBi", "<img src=z>")
    for page in (*pages, preview.get(), preview.get("/reports/hub.yaml/")):
        assert "&lt;img src=" in page.html
        assert "<img" not in page.html
        assert "default-src 'none'" in page.headers["Content-Security-Policy"]


def test_it_does_not_quote_a_file_that_is_no_input(report):
    write(report.with_name("notes.txt"), "# a private line\nname: [\n")
    edit(report, "format: 1", "format: 1\nlab: notes.txt")
    page = LiveDraft(report).page()
    assert "notes.txt" in page.html
    assert "a private line" not in page.html
