"""The pages in a real browser."""

import select
import socket

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.support.input_files import edit, write
from tests.support.lab import LAB
from tests.web.preview.serving import REPORT
from tests.web.serving import PATIENCE_S

expect.set_options(timeout=1000 * PATIENCE_S)

LAPTOP = {"width": 1366, "height": 768}
HALF_SCREEN = {"width": 683, "height": 768}
SHOWN = "#sheets iframe:not(.loading)"
WORDS_AT_THE_TOP = """() => {
    const frame = document.querySelector("#sheets iframe");
    const box = frame.getBoundingClientRect();
    const y = (100 - box.top) * frame.offsetWidth / box.width;
    const parts = [...frame.contentDocument.querySelectorAll("p, td, h1, h2, h3")];
    return parts.find((part) => part.getBoundingClientRect().top > y).textContent;
}"""


@pytest.fixture
def page(browser):
    with browser.new_context(viewport=LAPTOP) as context:
        page, faults = context.new_page(), []
        page.on("pageerror", lambda error: faults.append(error))
        yield page
    assert not faults


def draft(page):
    return page.frame_locator(SHOWN).locator("body")


def visit(page, preview):
    page.goto(preview.url)
    expect(page.locator(f"{SHOWN}[style*=scale]")).to_be_visible()


def test_edit_break_mend_and_download(page, serve, report):
    visit(page, serve(report))
    expect(draft(page)).to_contain_text("Example Controls Inc.")
    page.evaluate("scrollTo(0, 1500); window.wasNotReloaded = true")

    edit(report, "Example Controls", "Example Sensors")
    expect(draft(page)).to_contain_text("Example Sensors Inc.")
    assert page.evaluate("scrollY") == 1500

    edit(report, "2 dBi", "2")
    expect(page.get_by_role("alert")).to_contain_text("has no unit")
    expect(page.locator(".at-fault")).to_contain_text("gain: 2")
    expect(page.locator(".at-fault")).to_be_in_viewport()
    expect(draft(page)).to_contain_text("Example Sensors Inc.")
    assert page.evaluate("scrollY") == 1500
    page.get_by_role("link", name="Download PDF").click()
    expect(page.get_by_role("dialog")).to_contain_text("has no unit")
    page.get_by_role("button", name="Close").click()

    edit(report, "gain: 2", "gain: 5 dBi")  # twice the gain: 3.2 %
    expect(page.locator("#panel")).to_contain_text("3.2 %")
    expect(page.locator("#errors")).to_be_empty()
    assert page.evaluate("[scrollY, window.wasNotReloaded]") == [1500, True]

    with page.expect_download(timeout=1000 * PATIENCE_S) as download:
        page.get_by_role("link", name="Download PDF").click()
    assert download.value.suggested_filename == "RF-17_rev00.pdf"
    assert "Example Sensors Inc." in PdfReader(download.value.path()).pages[0].extract_text()


def test_a_narrow_page_fits_and_keeps_its_place_when_the_panel_grows(page, serve, report):
    page.set_viewport_size(HALF_SCREEN)
    visit(page, serve(report))
    panel, frame = page.locator("#panel").bounding_box(), page.locator(SHOWN).bounding_box()
    assert panel["y"] + panel["height"] <= frame["y"] + 1
    assert 0 <= frame["x"] < frame["x"] + frame["width"] <= HALF_SCREEN["width"] + 1
    page.evaluate("scrollTo(0, 2500)")
    before = page.evaluate(WORDS_AT_THE_TOP)
    write(report, REPORT.replace("  model: HUB-2\n", "").replace("  evalua", "  # evalua"))
    expect(page.locator("#missing")).to_contain_text("model is missing")
    assert page.locator("#panel").bounding_box()["height"] > panel["height"]
    assert page.evaluate(WORDS_AT_THE_TOP) == before


def test_a_link_in_the_draft_scrolls_the_window_and_a_reload_stays_there(page, serve, report):
    visit(page, serve(report))
    link = draft(page).locator("a[href^='#']").last
    link.click()
    heading = draft(page).locator(f"[id='{link.get_attribute('href')[1:]}']")
    expect(heading).to_be_in_viewport()
    page.reload()
    expect(heading).to_be_in_viewport()


def test_a_link_in_the_panel_scrolls_only_the_panel(page, serve, report):
    page.set_viewport_size(LAPTOP | {"height": 300})
    edit(report, "  model: HUB-2\n", "")
    visit(page, serve(report))
    expect(page.locator("#missing")).not_to_be_in_viewport()
    page.get_by_role("link", name="1 to do before issue").click()
    expect(page.locator("#missing")).to_be_in_viewport()
    assert page.evaluate("scrollY") == 0


def test_a_first_load_that_is_broken_recovers(page, serve, report):
    edit(report, "2 dBi", "2")
    page.goto(serve(report).url)
    expect(page.get_by_role("alert")).to_contain_text("There is no draft yet")
    write(report, REPORT)
    expect(draft(page)).to_contain_text("Example Controls Inc.")
    expect(page.locator("#panel")).to_be_visible()
    report.unlink()
    expect(page.get_by_role("alert")).to_contain_text("does not exist")
    expect(draft(page)).to_contain_text("Example Controls Inc.")


def test_it_says_when_the_server_has_gone_and_finds_it_again(page, serve, report):
    preview = serve(report)
    visit(page, preview)
    preview.stop()
    expect(page.locator("#offline")).to_be_visible()
    edit(report, "Example Controls", "Example Sensors")
    serve(report, port=preview.port)
    expect(draft(page)).to_contain_text("Example Sensors Inc.")
    expect(page.locator("#offline")).to_be_hidden()


def test_the_search_lasts_through_updates_and_the_back_button(page, serve, report):
    write(report.with_name("lock.yaml"), REPORT.replace("Smart hub", "Zoë lock"))
    page.goto(serve(report.parent).url)
    page.get_by_role("searchbox").fill("zoe CONTROLS")
    expect(page.locator("#count")).to_have_text("1 of 2 reports")
    write(report.with_name("third.yaml"), REPORT)
    expect(page.locator("#count")).to_have_text("1 of 3 reports")
    page.get_by_role("link", name="RF-17").click()
    expect(draft(page)).to_contain_text("Zoë lock")
    page.go_back()
    expect(page.locator("#count")).to_have_text("1 of 3 reports")


def test_a_template_cannot_run_script_or_reach_another_server(page, serve, report, lab):
    with socket.create_server(("127.0.0.1", 0)) as other:
        url = f"http://127.0.0.1:{other.getsockname()[1]}/"
        write(lab, LAB + "templates: house\n")
        write(
            lab.parent / "house" / "sections" / "cover.html",
            f"""<p>House cover</p> <a href="{url}">Our site</a>
            <script>document.body.dataset.ran = "yes"</script>
            <img src="{url}logo.png" onerror="document.body.dataset.ran = 'yes'">
            <style>@import "{url}house.css";</style>
            <link rel="preconnect" href="{url}"> <iframe src="{url}"></iframe>
            <meta http-equiv="refresh" content="0; url={url}">""",
        )
        preview = serve(report)
        visit(page, preview)
        draft(page).get_by_text("Our site").click()
        expect(draft(page)).to_contain_text("House cover")
        assert draft(page).get_attribute("data-ran") is None
        page.goto(preview.url + "document")  # without the frame's sandbox around it
        assert page.locator("body").get_attribute("data-ran") is None
        assert select.select([other], [], [], 0)[0] == []
