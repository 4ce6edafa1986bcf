"""From HTML to PDF/A. WeasyPrint logs a fault and carries on; here every fault stops the job."""

import logging
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from hashlib import sha256
from typing import Any

from weasyprint import CSS
from weasyprint.text.fonts import FontConfiguration

from reportgen.model.problems import Location, Problem, UserError
from reportgen.rendering.confined import ConfinedHTML
from reportgen.rendering.contents import fill_page_numbers
from reportgen.rendering.document import Page
from reportgen.rendering.shortcuts import take_shortcuts
from reportgen.rendering.style_sheets import without_sheets
from reportgen.system.scratch import new_scratch_folder

_BASE_URL = "https://document.invalid/"  # gives relative links a name; nothing is ever sent there
_MOST_QUOTED = 200
_MOST_SHEETS = 16


def printer() -> "Printer":
    if not _kept_printer().has_its_fonts():
        _kept_printer.cache_clear()
    return _kept_printer()


@cache
def _kept_printer() -> "Printer":
    take_shortcuts()
    return Printer()


class Printer:
    """Keeps its fonts and style sheets loaded from one document to the next."""

    def __init__(self) -> None:
        self._fonts = FontConfiguration()
        self._fonts._folder = new_scratch_folder()  # its own outlasts a process that is stopped
        self._sheets: dict[str, CSS] = {}  # by their text, the last used last
        self._font_files = [self._fonts._folder]

    def has_its_fonts(self) -> bool:
        """A server may run for longer than the system keeps temporary files."""
        return all(path.exists() for path in self._font_files)

    def print(self, page: Page, blame: Location | None = None) -> "Pages":
        source = page.linked()
        rest, texts = without_sheets(source)
        files = {_BASE_URL + link: content for link, content in page.files.items()}
        with _no_faults(blame) as faults:
            html = ConfinedHTML(rest, _BASE_URL, files, lambda url: faults.append(_refusal(url)))
            sheets = [self._sheets.pop(text, None) or self._parsed(text, html) for text in texts]
            document = html.render(font_config=self._fonts, stylesheets=sheets)
        self._font_files[1:] = self._fonts._folder.iterdir()
        # Only now, since a sheet with a fault must be refused each time.
        kept = [*self._sheets.items(), *zip(texts, sheets, strict=True)]
        self._sheets = dict(kept[-_MOST_SHEETS:])
        fill_page_numbers(document)
        return Pages(document, page, sha256(source.encode()).hexdigest()[:32].encode(), blame)

    def _parsed(self, text: str, html: ConfinedHTML) -> CSS:
        return CSS(
            string=text, base_url=_BASE_URL, url_fetcher=html.url_fetcher, font_config=self._fonts
        )


@dataclass(frozen=True)
class Pages:
    _document: Any
    _page: Page
    _identifier: bytes
    _blame: Location | None

    def __len__(self) -> int:
        return len(self._document.pages)

    def pdf(self, finisher: Callable[..., None] | None = None) -> bytes:
        def finish(document: Any, file: Any) -> None:
            _unsmooth_pictures(file)
            if finisher:
                finisher(document, file)

        with _no_faults(self._blame) as faults:
            pdf: bytes = self._document.write_pdf(
                pdf_variant="pdf/a-3u", pdf_identifier=self._identifier, finisher=finish
            )
            ours = {name for face in self._page.faces for name in (face.family, face.own_family)}
            faults += [
                f'a style names a font that is not the lab\'s, so "{family}" of this machine would '
                'stand in. List its file under "fonts", and write {{ lab_font_family }} for it'
                for family in {font.family for font in self._document.fonts.values()} - ours
            ]
        return pdf


def _unsmooth_pictures(file: Any) -> None:
    """WeasyPrint asks viewers to interpolate, which PDF/A forbids (ISO 19005-3, 6.2.8)."""
    for each in file.objects:
        if "Interpolate" in getattr(each, "extra", ()):
            each.extra["Interpolate"] = "false"


def _refusal(url: str) -> str:
    return (
        f'"{url.removeprefix(_BASE_URL)[:_MOST_QUOTED]}" is not one of the report\'s files. Put a '
        'picture in the templates folder and write {{ asset("its name") }}'
    )


@contextmanager
def _no_faults(blame: Location | None) -> Iterator[list[str]]:
    faults: list[str] = []

    class Collector(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            faults.append(record.getMessage().replace(_BASE_URL, "")[:_MOST_QUOTED].rstrip("."))

    logger, collector = logging.getLogger("weasyprint"), Collector(logging.WARNING)
    logger.addHandler(collector)
    try:
        yield faults
    finally:
        logger.removeHandler(collector)
    if faults:
        messages = (f"the PDF would not be right: {fault}." for fault in dict.fromkeys(faults))
        raise UserError(*(Problem(message, blame) for message in messages))
