import os
import sys

import pytest

from reportgen.rendering.pango import require_weasyprint
from tests.support.issued import (  # noqa: F401 (fixtures)
    draft,
    issued,
    issued_once,
    revision,
    unprinted,
)


def pytest_sessionstart():
    if sys.platform == "win32":  # where a test that imports WeasyPrint itself would find no Pango
        require_weasyprint()


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    """CI installs every tool, so there a skipped test is a failed one."""
    report = yield
    if report.skipped and os.environ.get("REPORTGEN_NO_SKIPS"):
        report.outcome = "failed"
        report.longrepr = f"No test may skip here. {report.longrepr[-1]}"
    return report
