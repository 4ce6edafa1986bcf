"""The `radios` of a report file: a list, or a table."""

from collections.abc import Mapping, Sequence

from reportgen.inputs.document import Document
from reportgen.inputs.modes import Radios, complete_mode
from reportgen.inputs.sources import Sources
from reportgen.inputs.stated import Stated, stated, subject_of
from reportgen.inputs.validation import check, repeats
from reportgen.model.device import Mode
from reportgen.model.exposure import Exposure
from reportgen.model.limits import MAX_MODES
from reportgen.model.loaded import KeyPath
from reportgen.model.problems import Location, Problem, UserError
from reportgen.model.radios import ModeEntry, RadioEntry
from reportgen.model.table_source import TableSource


def read_radios(
    document: Document, exposure: Exposure, sources: Sources, table_headings: Mapping[str, str] = {}
) -> Radios:
    typed = document.data.get("radios")
    if isinstance(typed, list) and typed:
        return _listed(typed, document, exposure)
    if isinstance(typed, str) or (isinstance(typed, dict) and typed.keys() & {"file", "sheet"}):
        source = check(TableSource, typed, document, ("radios",), subject="radios")
        if not source.failed:
            with document.collecting():
                from reportgen.inputs.table_rows import table_radios

                return table_radios(source.value, document, exposure, sources, table_headings)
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
        subject = subject_of("radio", entry, index)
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
    modes, names, places = [], [], []
    for index, entry in enumerate(entries):
        at = (*radio_at, "modes", index)
        if at not in document.lines:  # a lone mode without its "- "
            at = at[:-1]
        subject = f"{defaults.subject}, {subject_of('mode', entry, index)}"
        mode = check(ModeEntry, entry, document, at, subject=subject)
        if not isinstance(entry, dict):
            continue
        own = stated(mode, subject, document.where(*at), _places(entry, at, document), document)
        name = mode.value.name
        if not name and len(entries) > 1:
            name = own.frequency_text or f"Mode {index + 1}"
        if name:
            names.append(name)
            places.append(own.location)
        modes.append(complete_mode(radio, name, own, defaults, exposure, document))
    _check_distinct(names, places, f"{defaults.subject}, mode", document)
    return [mode for mode in modes if mode]


def _places(entry: Mapping[str, object], at: KeyPath, document: Document) -> dict[str, Location]:
    return {key: document.where(*at, key) for key in entry}


def _check_distinct(
    names: Sequence[str], places: Sequence[Location], noun: str, document: Document
) -> None:
    for index, earlier in repeats(names):
        document.add(
            f'{noun} "{names[index]}": is on line {places[earlier].line} too. '
            "Give each its own name.",
            places[index],
        )
