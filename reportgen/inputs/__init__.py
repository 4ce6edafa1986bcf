"""Files to models: every problem with its file, its line and the mend."""

from reportgen.inputs.discovery import find_reports
from reportgen.inputs.lab import find_lab, load_lab
from reportgen.inputs.report import load

__all__ = ["find_lab", "find_reports", "load", "load_lab"]
