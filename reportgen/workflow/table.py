"""Read a table file alone, to see what a report would take from it."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from reportgen.inputs.document import Document
from reportgen.inputs.lab import find_lab, load_lab
from reportgen.inputs.sources import Sources
from reportgen.inputs.table_rows import radios_of
from reportgen.model.exposure import Exposure
from reportgen.model.limits import MAX_TABLE_BYTES
from reportgen.model.problems import Problem, ReviewWarning
from reportgen.tables.reader import read_table
from reportgen.tables.reading import Options, Reading
from reportgen.workflow.check import remark_as_json

# Conditions that ask nothing of a mode beyond what every report does.
_ANY_EXPOSURE = {"category": "portable", "distance": "20 cm"}


@dataclass(frozen=True)
class TableCheck:
    path: Path
    reading: Reading
    problems: tuple[Problem, ...]
    warnings: tuple[ReviewWarning, ...]

    @property
    def radios(self) -> list[dict[str, object]]:
        return self.reading.radios

    def as_json(self) -> dict[str, Any]:
        return {
            "radios": self.radios,
            "warnings": [remark_as_json(warning, self.path) for warning in self.warnings],
            "errors": [remark_as_json(problem, self.path) for problem in self.problems],
        }


def table(path: Path, options: Options | None = None, content: bytes | None = None) -> TableCheck:
    """Without `options`, the nearest lab profile counts. `content` stands in for the file."""
    document, reading = Document(path), Reading()
    with document.collecting():
        if content is None:
            content = Sources().read("radios", path, MAX_TABLE_BYTES, None).content
        if options is None:
            lab = find_lab(path.parent)
            headings = load_lab(lab).table_headings if lab else {}
            options = Options(table_headings=headings, lone_file=path.name)
        reading = read_table(path, content, options)
        radios_of(reading, document, Exposure.model_validate(_ANY_EXPOSURE))
    return TableCheck(
        path, reading, tuple(dict.fromkeys(document.problems)), tuple(document.warnings)
    )
