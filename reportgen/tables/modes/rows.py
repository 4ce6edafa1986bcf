"""The modes in the words of a report file, each under a name of its own."""

from collections import Counter
from collections.abc import Callable

from reportgen.tables.keys import LISTS, QUANTITIES, TEXTS
from reportgen.tables.modes.drafts import Draft, name_in
from reportgen.tables.modes.settling import Settled
from reportgen.tables.reading import TableRow


def table_rows(modes: list[Settled]) -> tuple[TableRow, ...]:
    spellings: dict[str, str] = {}
    for mode in modes:
        mode.draft.radio = spellings.setdefault(mode.draft.radio.casefold(), mode.draft.radio)
    # A table repeats a mode's name for each channel or antenna, or has no names at all.
    _tell_apart(modes, _frequency)
    _tell_apart(modes, lambda mode: f"row {mode.draft.record.cell.row}")
    _tell_apart(modes, lambda mode: _cell(mode.draft))
    return tuple(map(_row, modes))


def _tell_apart(modes: list[Settled], detail: Callable[[Settled], str]) -> None:
    namesakes = Counter((mode.draft.radio, mode.draft.name.casefold()) for mode in modes)
    siblings = Counter(mode.draft.radio for mode in modes)
    for mode in modes:
        radio, name = mode.draft.radio, mode.draft.name
        if namesakes[radio, name.casefold()] > 1 or (not name and siblings[radio] > 1):
            mode.draft.name = ", ".join(filter(None, (name, detail(mode))))


def _frequency(mode: Settled) -> str:
    if not (band := mode.draft.band):
        return ""
    return "-".join(dict.fromkeys(f"{mhz:.10g}" for mhz in (band.low_mhz, band.high_mhz))) + " MHz"


def _cell(draft: Draft) -> str:
    return str(draft.table.grid.location(draft.record.cell).cell)


def _row(mode: Settled) -> TableRow:
    draft = mode.draft
    values: dict[str, str | tuple[str, ...]] = {}
    places = {}
    for key in (*QUANTITIES, *TEXTS):
        if found := mode.values.get(key):
            is_list = key in LISTS and (len(found) > 1 or bool(found[0].column.entry))
            values[key] = tuple(figure.text for figure in found) if is_list else found[0].text
            places[key] = found[0].at
    for entry in reversed(draft.names):
        if entry.key == "antenna" or (
            entry.key == "modulation" and name_in(entry) not in draft.name
        ):
            values[entry.key], places[entry.key] = name_in(entry), entry.at
        else:
            places["radio" if entry.key in ("radio", "technology") else "mode"] = entry.at
    location = draft.table.grid.location(draft.record.cell)
    return TableRow(draft.radio, draft.name or None, values, location, places)
