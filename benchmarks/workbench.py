"""The workbench as a user feels it: in Chromium, on the clock of the page itself."""

import shutil
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from statistics import median
from typing import Any
from urllib.parse import urljoin

from timing import REPORTGEN

_PATIENCE_MS = 600_000
# Each resolves in the frame that first draws what was waited for.
_TIME_AN_EDIT = """async (input, name) => {
    const shown = document.querySelector("iframe").contentDocument.body;
    const start = performance.now();
    await new Promise((resolve) => {
        new MutationObserver(() => shown.textContent.includes(name) && resolve())
            .observe(shown, { subtree: true, childList: true, characterData: true });
        input.value = name;
        input.dispatchEvent(new Event("input", { bubbles: true }));
    });
    await new Promise(requestAnimationFrame);
    return (performance.now() - start) / 1000;
}"""
_TIME_SINCE_ASKED = """async () => {
    for (const _ of "12") await new Promise(requestAnimationFrame);
    return performance.now() / 1000;
}"""


def seconds_to_edited_document(report: Path, edits: int) -> float:
    """From a keystroke in the form to the change in the document beside it."""
    with _workbench(report.parent) as page:
        page.goto(urljoin(page.url, f"/reports/{report.name}/edit"))
        page.frame_locator("iframe").get_by_text("Smart hub").first.wait_for()
        times = []
        for edit in range(edits):
            page.wait_for_timeout(300)
            times.append(page.get_by_label("Device name").evaluate(_TIME_AN_EDIT, f"Hub {edit}."))
    return median(times)


def seconds_to_home_page(folder: Path, reports: int, visits: int) -> float:
    """Once every report has been read: from the request to the drawn list."""
    with _workbench(folder) as page:
        verdicts, home = page.locator("#reports .verdict"), page.url
        verdicts.nth(reports - 1).wait_for(state="attached")
        times = []
        for _ in range(visits):
            page.goto(urljoin(home, "/new"))
            page.wait_for_timeout(1000)
            page.goto(home)
            times.append(page.evaluate(_TIME_SINCE_ASKED))
            if verdicts.count() != reports:
                sys.exit("The home page did not list every report.")
    return median(times)


@contextmanager
def _workbench(folder: Path) -> Iterator[Any]:
    from playwright.sync_api import sync_playwright

    if not (chromium := shutil.which("chromium")):
        sys.exit('This measure needs "chromium" on the PATH.')
    words = [*REPORTGEN, "app", str(folder), "--port", "0", "--no-open"]
    with (
        subprocess.Popen(words, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as server,
        sync_playwright() as playwright,
    ):
        try:
            assert server.stdout
            page = playwright.chromium.launch(executable_path=chromium).new_page()
            page.set_default_timeout(_PATIENCE_MS)
            page.goto(server.stdout.readline().decode().strip())
            yield page
        finally:
            server.terminate()
