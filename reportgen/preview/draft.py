"""One report, made anew whenever a file that it depends on has changed."""

import threading
from dataclasses import dataclass, replace
from pathlib import Path

from reportgen import archive, rendering
from reportgen.model.problems import UserError
from reportgen.preview.document import Document
from reportgen.preview.excerpts import excerpts
from reportgen.preview.page import Page, make_page
from reportgen.preview.reading import bugs_as_problems, read, summarise
from reportgen.preview.stamps import Stamps
from reportgen.rendering.shares import shares
from reportgen.review import review
from reportgen.system.files import document_stem

_ONE_PDF_AT_A_TIME = threading.Lock()  # WeasyPrint is not thread-safe


@dataclass(frozen=True)
class Pdf:
    name: str
    content: bytes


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

    def pdf(self) -> Pdf:
        with _ONE_PDF_AT_A_TIME, bugs_as_problems(self._path):
            report, results = read(self._path, Stamps())
            content = rendering.render_pdf(report, results, archive.draft_copy(report, results))
        stem = document_stem(report.control.number, report.control.revision.number)
        return Pdf(f"{stem}.pdf", content)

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
        report, results = read(self._path, self._stamps)
        linked = rendering.render_linked(report, results, archive.draft_copy(report, results))
        panel = {
            "summary": summarise(report, results),
            "assessments": [(each, shares(each)) for each in results.assessments],
            "warnings": review(report, results),
            "missing": archive.missing_for_issue(report, results),
        }
        self._last_good = Document.of(linked)
        return self._page_of("draft.html", **panel)

    def _page_of(self, template: str, **values: object) -> Page:
        return make_page(
            template,
            self._stamps.folders(),
            file=self._path,
            folder=self._listed_in or self._path.parent,
            is_listed=self._listed_in is not None,
            document=self._last_good,
            **values,
        )
