"""The software that shapes a PDF's bytes, for the records that must name it."""

import platform
from functools import cache
from importlib.metadata import version

from reportgen.rendering.pango import libraries
from reportgen.system.version import VERSION

_PACKAGES = (
    "weasyprint",
    "pydyf",
    "fonttools",
    "fontpkg-fira-sans",
    "pillow",
    "jinja2",
    "uharfbuzz",
)


@cache  # reading a version takes milliseconds
def software_versions() -> dict[str, str]:
    return {
        "reportgen": VERSION,
        "python": platform.python_version(),
        "system": platform.system(),
        "pango": libraries().pango,
    } | {package: version(package) for package in _PACKAGES}
