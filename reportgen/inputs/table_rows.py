"""The rows of a radio table as modes, checked just as if they stood in the report file."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from reportgen.inputs.document import Document
from reportgen.inputs.limits import MAX_TABLE_BYTES
from reportgen.inputs.modes import Radios, complete_mode
from reportgen.inputs.sources import Sources, beside
from reportgen.inputs.stated import Stated, stated, subject_of
from reportgen.inputs.tables import TableRow, read_radio_table
from reportgen.inputs.validation import check
from reportgen.model.exposure import Exposure
from reportgen.model.loaded import KeyPath
from reportgen.model.problems import Location
from reportgen.model.radios import ModeEntry, RadioEntry
from reportgen.model.table_source import TableSource


@dataclass
class _Row:
    radio: str
    mode: str | None
    keys: Stated

    @property
    def identity(self) -> tuple[str, str]:
        return self.radio, (self.mode or "").casefold()


def table_radios(
    source: TableSource, document: Document, exposure: Exposure, sources: Sources
) -> Radios:
    named_at = document.where("radios")
    file = sources.read("radios", beside(document.path, source.file), MAX_TABLE_BYTES, named_at)
    lone_file = source.file if isinstance(document.data["radios"], str) else None
    table = read_radio_table(
        file.path,
        file.content,
        sheet=source.sheet,
        columns=source.columns,
        named_at=named_at,
        lone_file=lone_file,
    )
    document.problems += table.problems
    document.warnings += table.warnings
    rows = list(filter(None, (_checked(row, document) for row in table.rows)))
    spellings: dict[str, str] = {}
    for row in rows:
        row.radio = spellings.setdefault(row.radio.casefold(), row.radio)
    if not table.has_every_column:
        return Radios(list(spellings.values()), all_named=False)
    # A table repeats a mode's name for each channel or antenna, or has no names at all.
    _tell_apart(rows, lambda keys: keys.frequency_text)
    _tell_apart(rows, lambda keys: f"row {keys.location.line}")
    modes = (complete_mode(row.radio, row.mode, row.keys, None, exposure, document) for row in rows)
    all_named = len(rows) == len(table.rows) and not table.problems
    return Radios(list(spellings.values()), list(filter(None, modes)), all_named)


def _checked(row: TableRow, document: Document) -> _Row | None:
    def where(keys: KeyPath) -> Location:
        return row.key_locations.get(str(keys[0]), row.location)

    radio = check(RadioEntry, {"name": row.radio}, document, subject="radio", where=where)
    subject = subject_of("radio", {"name": row.radio})
    typed: dict[str, object] = dict(row.values)
    if row.mode:
        typed["name"] = row.mode
        subject += f", {subject_of('mode', typed)}"
    mode = check(ModeEntry, typed, document, subject=subject, where=where)
    keys = stated(mode, subject, row.location, {key: where((key,)) for key in typed}, document)
    return None if radio.failed else _Row(radio.value.name, mode.value.name, keys)


def _tell_apart(rows: Sequence[_Row], detail: Callable[[Stated], str | None]) -> None:
    namesakes = Counter(row.identity for row in rows)
    rows_of_radio = Counter(row.radio for row in rows)
    for row in rows:
        if namesakes[row.identity] > 1 or (not row.mode and rows_of_radio[row.radio] > 1):
            row.mode = ", ".join(filter(None, (row.mode, detail(row.keys))))
