"""WeasyPrint's only way to the outside: embedded data and the files that it was handed."""

from collections.abc import Callable, Mapping
from typing import Any

from weasyprint.urls import URLFetcher, URLFetcherResponse


class ConfinedFetcher(URLFetcher):  # type: ignore[misc]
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
