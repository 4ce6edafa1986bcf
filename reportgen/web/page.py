"""The server's own pages, which surround the drafts."""

import os
from dataclasses import dataclass, replace
from pathlib import Path

from jinja2 import Environment, PackageLoader, StrictUndefined

from reportgen.model import formatting
from reportgen.model.problems import Location
from reportgen.rendering import limit_tables
from reportgen.rendering.shares import VERDICT_WORDS
from reportgen.web.document import version_of

_VERSION_MARK = "VERSION-OF-THIS-PAGE"


@dataclass(frozen=True)
class Page:
    html: str
    version: str
    folders: frozenset[str]  # a change in one of these may change the page
    is_broken: bool = False
    is_unfinished: bool = False  # asking again will give more


def render(template: str, **values: object) -> str:
    html = _ENVIRONMENT.get_template(template).render(values)
    return html.encode(errors="replace").decode()  # a file's name need not be valid Unicode


def make_page(template: str, folders: frozenset[str], **values: object) -> Page:
    """One that the browser follows."""
    html = render(template, **values, page_version=_VERSION_MARK)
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
    auto_reload=False,
)
_ENVIRONMENT.policies["json.dumps_kwargs"] = {"sort_keys": False}  # their order reaches the file
_ENVIRONMENT.filters.update(
    distance=formatting.distance,
    table_entry=limit_tables.entry,
    margin=_margin,
    percent=formatting.percent,
    seen_from=_seen_from,
    words=VERDICT_WORDS.__getitem__,
)
