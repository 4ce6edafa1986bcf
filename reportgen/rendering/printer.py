"""From HTML to PDF/A. WeasyPrint logs a fault and carries on; here every fault stops the job."""

import atexit
import logging
import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from hashlib import sha256
from typing import Any

from reportgen.model.problems import Location, Problem, UserError
from reportgen.rendering.document import Page
from reportgen.rendering.pango import require_weasyprint

_BASE_URL = "https://document.invalid/"  # gives relative links a name; nothing is ever sent there
_ONLY_SLOWER = "Using fontTools instead of HarfBuzz-Subset"
_MOST_QUOTED = 200


@cache
def printer() -> "Printer":
    require_weasyprint()
    return Printer()


class Printer:
    """Keeps its fonts loaded from one document to the next."""

    def __init__(self) -> None:
        from weasyprint.text.fonts import FontConfiguration

        self._fonts = FontConfiguration()
        atexit.register(self._remove_font_folder)

    def _remove_font_folder(self) -> None:
        """WeasyPrint leaves this to a destructor, which runs too late or not at all."""
        self._fonts.__del__()
        self._fonts._folder = None

    def print(self, page: Page, blame: Location | None = None) -> "Pages":
        from reportgen.rendering.confined import ConfinedHTML
        from reportgen.rendering.contents import fill_page_numbers

        source = page.linked()
        files = {f"{_BASE_URL}fonts/{face.name}": face.content for face in page.faces}
        with _no_faults(blame) as faults:
            html = ConfinedHTML(source, _BASE_URL, files, lambda url: faults.append(_refusal(url)))
            document = html.render(font_config=self._fonts)
        fill_page_numbers(document)
        return Pages(document, page, sha256(source.encode()).hexdigest()[:32].encode(), blame)


@dataclass(frozen=True)
class Pages:
    _document: Any
    _page: Page
    _identifier: bytes
    _blame: Location | None

    def __len__(self) -> int:
        return len(self._document.pages)

    def pdf(self, finisher: Callable[..., None] | None = None) -> bytes:
        with _no_faults(self._blame) as faults, _frozen_font_dates():
            pdf: bytes = self._document.write_pdf(
                pdf_variant="pdf/a-3u", pdf_identifier=self._identifier, finisher=finisher
            )
            ours = {name for face in self._page.faces for name in (face.family, face.own_family)}
            faults += [
                f'a style names a font that is not the lab\'s, so "{family}" of this machine would '
                'stand in. List its file under "fonts", and write {{ lab_font_family }} for it'
                for family in {font.family for font in self._document.fonts.values()} - ours
            ]
        return pdf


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
            if not (message := record.getMessage()).startswith(_ONLY_SLOWER):
                faults.append(message.replace(_BASE_URL, "")[:_MOST_QUOTED].rstrip("."))

    logger, collector = logging.getLogger("weasyprint"), Collector(logging.WARNING)
    logger.addHandler(collector)
    try:
        yield faults
    finally:
        logger.removeHandler(collector)
    if faults:
        messages = (f"the PDF would not be right: {fault}." for fault in dict.fromkeys(faults))
        raise UserError(*(Problem(message, blame) for message in messages))


@contextmanager
def _frozen_font_dates() -> Iterator[None]:
    """Without HarfBuzz-Subset, fontTools would stamp each font with the time."""
    before = os.environ.get("SOURCE_DATE_EPOCH")
    os.environ["SOURCE_DATE_EPOCH"] = "0"
    try:
        yield
    finally:
        del os.environ["SOURCE_DATE_EPOCH"]
        if before is not None:
            os.environ["SOURCE_DATE_EPOCH"] = before
