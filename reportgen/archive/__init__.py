"""Issued revisions: plain files under issued/, beside the report.

These are the questions that others ask of the archive. The steps that change it have their own
modules: `issuing` and `revising`.
"""

from reportgen.archive.drafts import archive_files, archive_warnings, draft_copy, state
from reportgen.archive.finding import find_revisions
from reportgen.archive.regeneration import (
    Finding,
    Outcome,
    check_output_folder,
    rebuilt_path,
    regenerate_revision,
)
from reportgen.archive.requirements import missing_for_issue

__all__ = [
    "Finding",
    "Outcome",
    "archive_files",
    "archive_warnings",
    "check_output_folder",
    "draft_copy",
    "find_revisions",
    "missing_for_issue",
    "rebuilt_path",
    "regenerate_revision",
    "state",
]
