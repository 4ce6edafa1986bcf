"""The preview's own pages, which surround the drafts."""

import os
from dataclasses import dataclass, replace
from pathlib import Path

from jinja2 import Environment, PackageLoader, StrictUndefined

from reportgen.model import formatting
from reportgen.model.problems import Location
from reportgen.preview.document import version_of
from reportgen.rendering.shares import VERDICT_WORDS

_VERSION_MARK = "VERSION-OF-THIS-PAGE"


@dataclass(frozen=True)
class Page:
    html: str
    version: str
    folders: frozenset[str]  # a change in one of these may change the page
    is_broken: bool = False
    is_unfinished: bool = False  # asking again will give more


def make_page(template: str, folders: frozenset[str], **values: object) -> Page:
    html = _ENVIRONMENT.get_template(template).render(values, version=_VERSION_MARK)
    html = html.encode(errors="replace").decode()  # a file's name need not be valid Unicode
    version = version_of(html)
    return Page(html.replace(_VERSION_MARK, version, 1), version, folders)


def _seen_from(location: Location, folder: Path) -> Location:
    try:
        return replace(location, file=Path(os.path.relpath(location.file, folder)))
    except ValueError:  # on another drive
        return location


def _margin(margin_db: float) -> str:
    """Rounded down, so that a device just over its limit never shows a margin of zero."""
    return f"{formatting.rounded_down(margin_db, 1)} dB"


_ENVIRONMENT = Environment(
    loader=PackageLoader(__package__, "pages"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
_ENVIRONMENT.filters.update(
    margin=_margin,
    percent=formatting.percent,
    seen_from=_seen_from,
    words=VERDICT_WORDS.__getitem__,
)
