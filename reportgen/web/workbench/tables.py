"""A table file in the editor: how it was read, and a table that is pasted into the grid."""

import csv
import io
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from reportgen.inputs.editing.values import Data, value_at
from reportgen.inputs.lab import find_lab
from reportgen.inputs.sources import beside
from reportgen.inputs.yaml_file import read_yaml
from reportgen.model.exposure import Exposure
from reportgen.model.limits import MAX_MODES, MAX_TABLE_BYTES
from reportgen.model.loaded import InputFile, KeyPath
from reportgen.model.problems import Problem, UserError
from reportgen.tables.reader import read_table
from reportgen.tables.reading import Options, Reading
from reportgen.web.forms.controls import as_text
from reportgen.web.forms.edits import cleaned, with_typed
from reportgen.web.forms.fields import report_form
from reportgen.web.forms.sheets import grid_radios, open_doubts
from reportgen.web.workbench.folder import Folder

_PASTED = "pasted-table.txt"
_Pairs = tuple[tuple[str, str], ...]


def names_a_table(data: Data) -> bool:
    return isinstance(data.get("radios"), str | dict)


@dataclass(frozen=True)
class ReportTables:
    folder: Folder
    report: Path

    def lab(self, data: Data) -> Path | None:
        typed = as_text(data.get("lab"))
        return beside(self.report, typed) if typed else find_lab(self.report.parent)

    def reading(self, data: Data) -> Reading | None:
        """None where there is no file to read, of which the report's problems tell."""
        source = report_form(with_table=True).inner("radios").spelt_out(data.get("radios"))
        if not (isinstance(source, dict) and (name := as_text(source.get("file")))):
            return None
        try:
            file = self.folder.read(beside(self.report, name.replace("\\", "/")), MAX_TABLE_BYTES)
        except UserError:
            return None
        sheet = source.get("sheet", [])
        sheets = tuple(map(as_text, sheet if isinstance(sheet, list) else [sheet]))
        columns, defaults = _pairs(source.get("columns")), _pairs(source.get("defaults"))
        return _read(file, self.lab_headings(data), _distance_cm(data), sheets, columns, defaults)

    def pasted(
        self, data: Data, at: KeyPath, text: str, columns: list[str], notes: list[str]
    ) -> Data:
        """A table with headings is read as a file would be. Bare cells go in from `at` on."""
        file = InputFile(self.report.with_name(_PASTED), text.encode(errors="replace"))
        reading = _read(file, self.lab_headings(data), _distance_cm(data))
        if sum(bool(heading.key) for heading in reading.headings) < 2:
            return _with_cells(data, at, text, columns)
        listed = data.get("radios")
        radios = [radio for radio in listed if radio] if isinstance(listed, list) else []
        doubts = open_doubts(reading)
        if not doubts:
            notes += [doubt.message for doubt in reading.doubts]
            return data | {"radios": [*radios, *grid_radios(reading)]}
        if radios:  # in the grid, the doubts would be lost
            refusal = "Nothing was pasted, as the table leaves doubts. Fix it, and paste it again."
            raise UserError(Problem(refusal), *(Problem(doubt.message) for doubt in doubts))
        name = self.folder.create(file.path, file.content, share=True).name
        notes.append(f'The table leaves doubts, so it is kept as "{name}". Answer them below.')
        return data | {"radios": name}

    def lab_headings(self, data: Data) -> _Pairs:
        with suppress(UserError):
            if lab := self.lab(data):
                return _pairs(read_yaml(self.folder.read(lab)).data.get("table_headings"))
        return ()


@lru_cache(maxsize=4)
def _read(
    file: InputFile,
    headings: _Pairs,
    distance_cm: float | None,
    sheet: tuple[str, ...] = (),
    columns: _Pairs = (),
    defaults: _Pairs = (),
) -> Reading:
    options = Options(
        sheet=sheet,
        columns=dict(columns),
        defaults=dict(defaults),
        table_headings=dict(headings),
        distance_cm=distance_cm,
    )
    return read_table(file.path, file.content, options)


def _distance_cm(data: Data) -> float | None:
    """A table's own distances are read in the light of the report's."""
    typed = {"category": "fixed", "distance": value_at(data, ("exposure", "distance"))}
    with suppress(ValueError):
        return Exposure.model_validate(typed).least_distance_cm
    return None


def _pairs(typed: object) -> _Pairs:
    items = typed.items() if isinstance(typed, Mapping) else ()
    return tuple((key, as_text(value)) for key, value in items)


def _with_cells(data: Data, at: KeyPath, text: str, columns: list[str]) -> Data:
    """Down the radios, or down the modes of one radio, adding as many as it takes."""
    rows = [row for row in csv.reader(io.StringIO(text), "excel-tab") if any(map(str.strip, row))]
    if len(rows) > MAX_MODES or any(any(row[len(columns) :]) for row in rows):
        message = (
            "Nothing was pasted, as there are more cells than the grid has room for from here. "
            "Add columns, or copy the table with its headings."
        )
        raise UserError(Problem(message))
    *rows_at, first = at
    form = report_form(with_table=False)
    for index, cells in enumerate(rows, first if isinstance(first, int) else 0):
        old = value_at(data, (*rows_at, index))
        row = (old if isinstance(old, dict) else {}) | dict(zip(columns, cells, strict=False))
        data = with_typed(form, data, (*rows_at, index), cleaned(row))
    return data
