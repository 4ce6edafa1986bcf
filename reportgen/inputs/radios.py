"""The `radios` of a report file: a list, or a table."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from reportgen.inputs.document import Document
from reportgen.inputs.limits import MAX_MODES, MAX_TABLE_BYTES
from reportgen.inputs.modes import Stated, check_mobile_distance, complete_mode, stated
from reportgen.inputs.sources import Sources, beside
from reportgen.inputs.validation import check, repeats
from reportgen.model.device import Mode
from reportgen.model.loaded import KeyPath
from reportgen.model.radios import ModeEntry, RadioEntry, TableSource
from reportgen.model.report import Exposure
from reportgen.problems import Location, Problem, UserError

if TYPE_CHECKING:
    from reportgen.inputs.tables import TableRow


@dataclass
class Radios:
    names: list[str] = field(default_factory=list)  # of those with problems too
    modes: list[Mode] = field(default_factory=list)
    all_named: bool = True  # False where `names` may lack some


def read_radios(document: Document, exposure: Exposure, sources: Sources) -> Radios:
    typed = document.data.get("radios")
    if isinstance(typed, list) and typed:
        return _listed(typed, document, exposure)
    if isinstance(typed, str) or (isinstance(typed, dict) and typed.keys() & {"file", "sheet"}):
        source = check(TableSource, typed, document, ("radios",), subject="radios")
        if not source.failed:
            with document.collecting():
                return _tabled(source.value, document, exposure, sources)
    elif typed is not None:
        document.add(
            'radios: needs a list, with "- name: ..." to start each radio, or a table\'s "file".',
            document.where("radios"),
        )
    return Radios(all_named=False)


def _listed(entries: Sequence[object], document: Document, exposure: Exposure) -> Radios:
    lists = (entry.get("modes") if isinstance(entry, dict) else None for entry in entries)
    count = sum(len(modes) or 1 if isinstance(modes, list) else 1 for modes in lists)
    if count > MAX_MODES:
        message = f"radios: has {count:,} modes, over the limit of {MAX_MODES:,}. Split the report."
        raise UserError(Problem(message, document.where("radios")))
    radios = Radios()
    places = []
    for index, entry in enumerate(entries):
        at = ("radios", index)
        subject = _subject("radio", entry, index)
        radio = check(RadioEntry, entry, document, at, subject=subject)
        if "name" in radio.failed:
            radios.all_named = False
        else:
            radios.names.append(radio.value.name)
            places.append(document.where(*at))
        if not isinstance(entry, dict):
            continue
        name = f"number {index + 1}" if "name" in radio.failed else radio.value.name
        keys = stated(radio, subject, document.where(*at), _places(entry, at, document), document)
        if radio.value.modes:
            radios.modes += _modes_of(name, radio.value.modes, keys, at, document, exposure)
        elif "modes" not in radio.failed:
            radios.modes += filter(
                None, [complete_mode(name, None, keys, None, exposure, document)]
            )
    _check_distinct(radios.names, places, "radio", document)
    return radios


def _modes_of(
    radio: str,
    entries: Sequence[object],
    defaults: Stated,
    radio_at: KeyPath,
    document: Document,
    exposure: Exposure,
) -> list[Mode]:
    if exposure.category == "mobile" and "distance" in defaults.values:
        place = defaults.key_locations["distance"]
        check_mobile_distance(defaults.values["distance"], defaults.subject, place, document)
    modes, names, places = [], [], []
    for index, entry in enumerate(entries):
        at = (*radio_at, "modes", index)
        if at not in document.lines:  # a lone mode without its "- "
            at = at[:-1]
        subject = f"{defaults.subject}, {_subject('mode', entry, index)}"
        mode = check(ModeEntry, entry, document, at, subject=subject)
        if not isinstance(entry, dict):
            continue
        own = stated(mode, subject, document.where(*at), _places(entry, at, document), document)
        name = mode.value.name or (_frequency(own) or f"Mode {index + 1}" if entries[1:2] else None)
        if name:
            names.append(name)
            places.append(own.location)
        modes.append(complete_mode(radio, name, own, defaults, exposure, document))
    _check_distinct(names, places, f"{defaults.subject}, mode", document)
    return [mode for mode in modes if mode]


def _subject(noun: str, entry: object, index: int) -> str:
    name = entry.get("name") if isinstance(entry, dict) else None
    return (
        f'{noun} "{" ".join(name[:100].split())}"'
        if isinstance(name, str)
        else f"{noun} {index + 1}"
    )


def _places(entry: Mapping[str, object], at: KeyPath, document: Document) -> dict[str, Location]:
    return {key: document.where(*at, key) for key in entry}


def _frequency(keys: Stated) -> str | None:
    if not (band := keys.values.get("frequency")):
        return None
    ends = dict.fromkeys(f"{mhz:.10g}" for mhz in (band.low_mhz, band.high_mhz))
    return f"{'-'.join(ends)} MHz"


def _check_distinct(
    names: Sequence[str], places: Sequence[Location], noun: str, document: Document
) -> None:
    for index, earlier in repeats(names):
        document.add(
            f'{noun} "{names[index]}": is on line {places[earlier].line} too. '
            "Give each its own name.",
            places[index],
        )


def _tabled(
    source: TableSource, document: Document, exposure: Exposure, sources: Sources
) -> Radios:
    from reportgen.inputs.tables import read_radio_table

    named_at = document.where("radios")
    file = sources.read("radios", beside(document.path, source.file), MAX_TABLE_BYTES, named_at)
    table = read_radio_table(
        file.path, file.content, sheet=source.sheet, columns=source.columns, named_at=named_at
    )
    document.problems += table.problems
    document.warnings += table.warnings
    rows = [row for row in (_row(row, document) for row in table.rows) if row]
    spellings: dict[str, str] = {}
    radio_names = [spellings.setdefault(radio.casefold(), radio) for radio, _, _ in rows]
    mode_names = _row_names(radio_names, [name for _, name, _ in rows], [k for _, _, k in rows])
    modes = (
        complete_mode(radio, name, keys, None, exposure, document)
        for radio, name, (_, _, keys) in zip(radio_names, mode_names, rows, strict=True)
    )
    all_named = len(rows) == len(table.rows) and not table.problems
    return Radios(list(spellings.values()), [mode for mode in modes if mode], all_named)


def _row(row: "TableRow", document: Document) -> tuple[str, str | None, Stated] | None:
    def where(keys: KeyPath) -> Location:
        return row.key_locations.get(str(keys[0]), row.location)

    radio = check(RadioEntry, {"name": row.radio}, document, subject="radio", where=where)
    subject = _subject("radio", {"name": row.radio}, 0)
    typed: dict[str, object] = dict(row.values)
    if row.mode:
        typed["name"] = row.mode
        subject += f", {_subject('mode', typed, 0)}"
    mode = check(ModeEntry, typed, document, subject=subject, where=where)
    keys = stated(mode, subject, row.location, {key: where((key,)) for key in typed}, document)
    return None if radio.failed else (radio.value.name, mode.value.name, keys)


def _row_names(
    radios: Sequence[str], typed: Sequence[str | None], rows: Sequence[Stated]
) -> list[str | None]:
    """A table repeats a mode for each channel: tell such rows apart by frequency, then by row."""
    names = list(typed)
    for detail in (_frequency, lambda row: f"row {row.location.line}"):
        keys = [(radio, (name or "").casefold()) for radio, name in zip(radios, names, strict=True)]
        counts, rows_of = Counter(keys), Counter(radios)
        for index, key in enumerate(keys):
            if counts[key] > 1 or (not names[index] and rows_of[key[0]] > 1):
                names[index] = ", ".join(filter(None, (names[index], detail(rows[index]))))
    return names
