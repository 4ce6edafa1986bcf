"""A folder's list."""

import re

from reportgen.web import listing
from reportgen.web.listing import Listing, ListPage
from tests.support.input_files import edit, write
from tests.web.preview.serving import REPORT
from tests.web.serving import words


def test_the_list_shows_good_and_broken_reports(serve, report, tmp_path):
    write(tmp_path / "loud.yaml", REPORT.replace("17 dBm", "37 dBm").replace("RF-17", "RF-18"))
    write(tmp_path / "typo.yaml", REPORT.replace("2 dBi", "2"))
    with serve(tmp_path).updates() as pages:
        text = next(page for page in pages if "Reading…" not in page)
    client = "Example Controls Inc. Smart hub · HUB-2"
    assert "3 reports" in text
    assert f"RF-17 reports/hub.yaml {client} 00 Draft Compliant 18.0 dB" in text
    assert f"RF-18 loud.yaml {client} 00 Draft Not compliant −2.0 dB" in text
    assert re.search("typo.yaml typo.yaml:19 .*has no unit.* 1 error", text)


def test_each_link_leads_to_its_draft_whatever_the_name(serve, tmp_path):
    write(tmp_path / "Zoë & co" / "fonts" / "50% #1.yaml", REPORT)
    preview = serve(tmp_path)
    (link,) = re.findall(r'href="(/reports/[^"]*)"', preview.get().html)
    assert preview.get(link).verdict == "compliant"
    assert "Example Controls Inc." in preview.get(link + "document").text


def test_reports_come_and_go(serve, tmp_path):
    preview = serve(tmp_path)
    with preview.updates() as pages:
        assert "holds no report file" in next(pages)
        report = write(tmp_path / "new" / "hub.yaml", REPORT)
        assert any("RF-17" in page for page in pages)
        assert preview.get("/reports/new/hub.yaml/").verdict == "compliant"
        report.unlink()
        assert any("0 reports" in page for page in pages)
    assert "does not exist" in preview.get("/reports/new/hub.yaml/").text


def test_only_changed_reports_are_read_again(report, lab, monkeypatch):
    other = write(report.with_name("other.yaml"), REPORT)
    folder = ListPage(Listing(report.parent), "preview/list.html")
    folder.page()
    check, were_read = listing.check, []
    monkeypatch.setattr(listing, "check", lambda p, **o: were_read.append(p) or check(p, **o))
    edit(other, "17 dBm", "37 dBm")
    folder.page()
    assert were_read == [other]
    edit(lab, "Test", "Radio")
    folder.page()
    assert were_read == [other, report, other]


def test_a_report_that_waits_its_turn_shows_no_verdict(report, monkeypatch):
    folder = ListPage(Listing(report.parent), "preview/list.html")
    assert "Compliant" in folder.page().html
    edit(report, "17 dBm", "37 dBm")
    with monkeypatch.context() as patch:
        patch.setattr(listing, "_READING_TURN_S", -1)
        waiting = folder.page()
    assert waiting.is_unfinished
    assert words(waiting.html).count("HUB-2 00 Reading…") == 1
    assert "Compliant" not in waiting.html
    assert "Not compliant" in folder.page().html
