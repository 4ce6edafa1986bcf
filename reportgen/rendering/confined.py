"""WeasyPrint, kept from the outside world and from work that no report needs."""

import re
from collections.abc import Callable, Mapping
from copy import copy
from functools import cache
from typing import Any

from weasyprint import HTML
from weasyprint.html import UA_STYLESHEET
from weasyprint.urls import URLFetcher, URLFetcherResponse

_NEEDS_PSEUDO_STYLES = re.compile(r"<li\b|list-item|float:\s*footnote|position:\s*note")


class _Fetcher(URLFetcher):  # type: ignore[misc]
    def __init__(self, files: Mapping[str, bytes], on_refusal: Callable[[str], None]) -> None:
        super().__init__(allowed_protocols=["data"])
        self._files = files
        # WeasyPrint swallows some refusals, such as those inside an SVG, so we keep our own list.
        self._on_refusal = on_refusal

    def fetch(self, url: str, headers: Any = None) -> Any:
        if url in self._files:
            return URLFetcherResponse(url, self._files[url])
        if not url.startswith("data:"):
            self._on_refusal(url)
            raise ValueError("refused")
        return super().fetch(url, headers)


class ConfinedHTML(HTML):  # type: ignore[misc]
    """It can fetch embedded data and `files`, by their URLs, and nothing else."""

    def __init__(
        self,
        source: str,
        base_url: str,
        files: Mapping[str, bytes],
        on_refusal: Callable[[str], None],
    ) -> None:
        super().__init__(string=source, base_url=base_url, url_fetcher=_Fetcher(files, on_refusal))
        self._is_plain = not _NEEDS_PSEUDO_STYLES.search(source)

    def _ua_stylesheets(self, forms: bool = False) -> Any:
        return [_without_pseudo_styles()] if self._is_plain else super()._ua_stylesheets(forms)


@cache
def _without_pseudo_styles() -> Any:
    """The default sheet gives every element six styles for markers and notes: a third of the
    memory of a long table."""
    sheet = copy(UA_STYLESHEET)
    sheet.matcher = copy(sheet.matcher)
    selectors = sheet.matcher.other_selectors  # test, specificity, order, pseudo-element, rules
    sheet.matcher.other_selectors = [selector for selector in selectors if selector[3] is None]
    return sheet
