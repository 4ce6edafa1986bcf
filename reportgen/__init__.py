"""RF-exposure reports from one YAML file.

    report = reportgen.load("hub.yaml")
    results = reportgen.assess(report)
    pdf = reportgen.render(report, results)

The names in `__all__` are the public API. Each stage is imported when it is first used.
"""

from os import PathLike
from typing import TYPE_CHECKING

from reportgen.model.copy import Format
from reportgen.model.problems import UserError
from reportgen.system.version import VERSION as __version__  # noqa: N811

if TYPE_CHECKING:
    from reportgen.engine import Results
    from reportgen.model.loaded import Report

__all__ = ["UserError", "__version__", "assess", "load", "render"]


def load(path: str | PathLike[str]) -> "Report":
    """Read a report file and all that it names. `UserError` holds every problem found."""
    from reportgen.workflow import check

    return check.load(path)


def assess(report: "Report") -> "Results":
    """Calculate each of the report's assessments."""
    from reportgen.workflow import check

    return check.assess(report)


def render(report: "Report", results: "Results", *, html: bool = False) -> bytes:
    """The draft as a PDF, or as one self-contained HTML file in UTF-8."""
    from reportgen.workflow.build import build
    from reportgen.workflow.check import reviewed

    return build(reviewed(report, results), Format.HTML if html else Format.PDF).content
