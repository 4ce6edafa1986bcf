"""Find the reports in a folder."""

from pathlib import Path

from reportgen import inputs
from reportgen.system.files import DEFAULT_OUTPUT


def find_reports(folder: Path, skip: Path = DEFAULT_OUTPUT) -> list[Path]:
    """In and below it, except in the archive and in `skip`. Finding none is an error."""
    return inputs.find_reports([folder], skip=[skip])
