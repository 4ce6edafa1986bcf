"""What differs between two revisions, in words. It compares values, and reads no files."""

from reportgen.changes.input_changes import InputChange, describe, input_changes, printed_changes
from reportgen.changes.result_changes import differing_figures
from reportgen.changes.revisions import amendment, input_lines, result_lines, side_by_side
from reportgen.changes.version import Version

__all__ = [
    "InputChange",
    "Version",
    "amendment",
    "describe",
    "differing_figures",
    "input_changes",
    "input_lines",
    "printed_changes",
    "result_lines",
    "side_by_side",
]
