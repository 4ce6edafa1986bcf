"""One report, made anew whenever a file that it depends on has changed."""

import threading
from dataclasses import replace
from pathlib import Path

from reportgen import rendering
from reportgen.model.problems import UserError
from reportgen.rendering.shares import shares
from reportgen.web.document import Document
from reportgen.web.excerpts import excerpts
from reportgen.web.page import Page, make_page
from reportgen.web.reading import ONE_PDF_AT_A_TIME, bugs_as_problems, summarise
from reportgen.web.stamps import Stamps
from reportgen.workflow.build import Draft, build
from reportgen.workflow.check import check


class LiveDraft:
    def __init__(self, path: Path, *, listed_in: Path | None = None) -> None:
        self._path = path
        self._listed_in = listed_in
        self._lock = threading.Lock()
        self._stamps = Stamps()
        self._page: Page | None = None
        self._last_good: Document | None = None

    def page(self) -> Page:
        with self._lock:
            if self._page is None or self._stamps.changed():
                self._page = self._make_page()
            return self._page

    def document(self) -> Document | None:
        """The last good one."""
        self.page()
        return self._last_good

    def pdf(self) -> Draft:
        with ONE_PDF_AT_A_TIME, bugs_as_problems(self._path):
            return build(check(self._path))

    def _make_page(self) -> Page:
        self._stamps = Stamps()
        for template in rendering.template_files():
            self._stamps.add(template)
        try:
            with bugs_as_problems(self._path):
                return self._draft_page()
        except UserError as error:
            page = self._page_of("broken.html", excerpts=excerpts(error.problems))
            return replace(page, is_broken=True)

    def _draft_page(self) -> Page:
        checked = check(self._path, on_read=self._stamps.add)
        report, results = checked.report, checked.results
        linked = rendering.render_linked(report, results, checked.copy())
        panel = {
            "summary": summarise(checked),
            "assessments": [(each, shares(each)) for each in results.assessments],
            "warnings": checked.warnings,
            "missing": checked.missing_for_issue(),
        }
        self._last_good = Document.of(linked)
        return self._page_of("draft.html", **panel)

    def _page_of(self, template: str, **values: object) -> Page:
        return make_page(
            f"preview/{template}",
            self._stamps.folders(),
            file=self._path,
            folder=self._listed_in or self._path.parent,
            is_listed=self._listed_in is not None,
            document=self._last_good,
            **values,
        )
