"""Someone at a browser, who finds each control by its role or its label."""

import json
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.support.browser_firefox import ELEMENT
from tests.web.serving import PATIENCE_S

AXE = Path(__file__).parents[3] / ".tools" / "axe" / "node_modules" / "axe-core" / "axe.min.js"

expect.set_options(timeout=1000 * PATIENCE_S)


class ChromiumUser:
    def __init__(self, page):
        self.page = page

    def field(self, label):
        return self.page.get_by_label(label, exact=True).filter(visible=True)

    def control(self, name):
        asking = self.page.get_by_role("dialog")
        scope = asking if asking.count() else self.page
        return scope.get_by_role("button", name=name, exact=True).or_(
            scope.get_by_role("link", name=name, exact=True)
        )

    def fill(self, label, text):
        self.field(label).fill(text)

    def choose(self, label, option):
        self.field(label).select_option(label=option)

    def tick(self, label):
        self.field(label).check()

    def attach(self, label, file):
        self.page.get_by_label(label, exact=True).set_input_files(file)

    def press(self, name):
        self.control(name).wait_for()
        self.page.wait_for_load_state()
        self.control(name).click()

    def sees(self, text):
        expect(self.page.get_by_text(text).filter(visible=True).first).to_be_visible()

    def reads(self, text):
        """In the live document."""
        expect(self.page.frame_locator("iframe").locator("body")).to_contain_text(text)

    def paste(self, label, text, html=""):
        self.field(label).evaluate(
            """(input, [text, html]) => {
                const clipboardData = new DataTransfer();
                clipboardData.setData("text/plain", text);
                clipboardData.setData("text/html", html);
                input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
            }""",
            [text, html],
        )

    def finds_it_accessible(self):
        if not AXE.exists():
            pytest.skip("axe-core is not installed: run .ci/install-browsers")
        self.page.evaluate(AXE.read_text(encoding="utf-8"))
        found = self.page.evaluate("axe.run({ iframes: false, resultTypes: ['violations'] })")
        serious = {
            each["id"]: [node["html"][:200] for node in each["nodes"][:3]]
            for each in found["violations"]
            if each["impact"] in ("serious", "critical")
        }
        assert not serious, json.dumps(serious, indent=1)
        assert self.page.evaluate("document.documentElement.scrollWidth <= innerWidth")


class FirefoxUser:
    SHOWN = "not(ancestor::details[not(@open)] or ancestor::dialog[not(@open)])"
    # Marionette's own clearing sends no input event, so the page would put the text back.
    CLEAR = """arguments[0].value = "";
        arguments[0].dispatchEvent(new Event("input", { bubbles: true }));"""
    ONCE_LOADED = """const done = () => arguments[0]();
        document.readyState === "complete" ? done() : window.addEventListener("load", done);"""

    def __init__(self, browser):
        self._browser = browser

    def _label(self, label):
        return f'//label[normalize-space()="{label}"][{self.SHOWN}]'

    def _field(self, label):
        return f"//*[@id={self._label(label)}/@for]"

    def _on_loaded_page(self, xpath):
        """A page that is still loading may yet move the focus, or replace its frame."""
        element = self._browser.find(xpath)
        self._browser.send("ExecuteAsyncScript", script=self.ONCE_LOADED, args=[])
        return element

    def _click(self, xpath):
        self._browser.send("ElementClick", id=self._on_loaded_page(xpath))

    def fill(self, label, text):
        field = self._on_loaded_page(self._field(label))
        self._browser.send("ExecuteScript", script=self.CLEAR, args=[{ELEMENT: field}])
        self._browser.send("ElementSendKeys", id=field, text=text)

    def choose(self, label, option):
        self._click(f'{self._field(label)}/option[.="{option}"]')

    def tick(self, label):
        self._click(self._label(label))

    def attach(self, label, file):
        field = self._on_loaded_page(self._field(label))
        self._browser.send("ElementSendKeys", id=field, text=str(file))

    def press(self, name):
        is_named = f'normalize-space()="{name}" or @aria-label="{name}"'
        self._click(f"//*[self::a or self::button][{is_named}][{self.SHOWN}]")

    def sees(self, text):
        self._browser.find(
            f'//body//*[contains(normalize-space(translate(., "\xa0", " ")), "{text}")]'
        )

    def reads(self, text):
        self._browser.send("SwitchToFrame", id=0)
        self.sees(text)
        self._browser.send("SwitchToFrame", id=None)
