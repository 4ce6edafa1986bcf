"""The rows of a radio table as modes, checked just as if they stood in the report file."""

from collections.abc import Mapping
from typing import Any

from reportgen.inputs.document import Document
from reportgen.inputs.modes import Radios, complete_mode
from reportgen.inputs.sources import Sources, beside
from reportgen.inputs.stated import stated, subject_of
from reportgen.inputs.validation import check
from reportgen.model.exposure import Exposure
from reportgen.model.limits import MAX_TABLE_BYTES
from reportgen.model.loaded import KeyPath
from reportgen.model.problems import Location, ReviewWarning
from reportgen.model.radios import ModeEntry, RadioEntry
from reportgen.model.table_source import TableSource
from reportgen.tables.reader import read_table
from reportgen.tables.reading import Options, Reading, TableRow


def table_radios(
    source: TableSource,
    document: Document,
    exposure: Exposure,
    sources: Sources,
    table_headings: Mapping[str, str],
) -> Radios:
    named_at = document.where("radios")
    file = sources.read("radios", beside(document.path, source.file), MAX_TABLE_BYTES, named_at)
    typed: Any = document.data["radios"]
    is_lone = isinstance(typed, str)
    options = Options(
        sheet=tuple(source.sheet),
        columns=source.columns,
        defaults={} if is_lone else typed.get("defaults", {}),
        table_headings=table_headings,
        distance_cm=exposure.least_distance_cm,
        named_at=named_at,
        lone_file=source.file if is_lone else None,
    )
    reading = read_table(file.path, file.content, options)
    _group_further_radios(reading, document)
    return radios_of(reading, document, exposure)


def _group_further_radios(reading: Reading, document: Document) -> None:
    """A report of one radio needs no `simultaneous`, and must load when another sheet adds more."""
    listed = {row.radio for row in reading.rows if "radio" in row.key_locations}
    further = next((row for row in reading.rows if row.radio not in listed), None)
    if further and len(listed) == 1 and "simultaneous" not in document.data:
        document.data["simultaneous"] = "all"
        message = (
            f'radio "{further.radio}" was taken to transmit together with every other. '
            'Write "simultaneous: all", or the groups that do, in the report file.'
        )
        document.warnings.append(ReviewWarning("ungrouped-radio", message, further.location))


def radios_of(reading: Reading, document: Document, exposure: Exposure) -> Radios:
    """The table's doubts, and the problems of its modes, are added to `document`."""
    document.problems += reading.problems
    document.warnings += reading.warnings
    radios = Radios(list(dict.fromkeys(row.radio for row in reading.rows)))
    # What a row lacks may stand in a cell that was refused.
    radios.all_named = not reading.problems
    refused = {
        (problem.location.file, problem.location.line)
        for problem in reading.problems
        if problem.location
    }
    for row in reading.rows:
        if (row.location.file, row.location.line) not in refused:
            _add_mode(row, radios, document, exposure)
    return radios


def _add_mode(row: TableRow, radios: Radios, document: Document, exposure: Exposure) -> None:
    def where(keys: KeyPath) -> Location:
        return row.key_locations.get(str(keys[0]), row.location)

    if check(RadioEntry, {"name": row.radio}, document, subject="radio", where=where).failed:
        radios.all_named = False
        return
    subject = subject_of("radio", {"name": row.radio})
    typed: dict[str, object] = dict(row.values)
    if row.mode:
        typed["name"] = row.mode
        subject += f", {subject_of('mode', typed)}"
    entry = check(ModeEntry, typed, document, subject=subject, where=where)
    keys = stated(entry, subject, row.location, {key: where((key,)) for key in typed}, document)
    if mode := complete_mode(row.radio, entry.value.name, keys, None, exposure, document):
        radios.modes.append(mode)
