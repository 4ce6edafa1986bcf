"""The modes in the words of a report file, each under a name of its own."""

from collections import Counter
from collections.abc import Callable

from reportgen.tables.keys import LISTS, QUANTITIES, RADIOS, TEXTS
from reportgen.tables.modes.drafts import Draft
from reportgen.tables.modes.naming import band_text
from reportgen.tables.modes.settling import Settled
from reportgen.tables.reading import TableRow


def table_rows(modes: list[Settled]) -> tuple[TableRow, ...]:
    drafts = [mode.draft for mode in modes]
    spellings: dict[str, str] = {}
    for draft in drafts:
        draft.radio = spellings.setdefault(draft.radio.casefold(), draft.radio)
    # A table repeats a mode's name for each channel or antenna, or has no names at all.
    _tell_apart(drafts, lambda draft: band_text(draft.band))
    _tell_apart(drafts, lambda draft: f"row {draft.record.cell.row}")
    _tell_apart(drafts, lambda draft: str(draft.location.cell))
    return tuple(map(_row, modes))


def _tell_apart(drafts: list[Draft], detail: Callable[[Draft], str]) -> None:
    namesakes = Counter((draft.radio, draft.name.casefold()) for draft in drafts)
    siblings = Counter(draft.radio for draft in drafts)
    for draft in drafts:
        has_namesake = namesakes[draft.radio, draft.name.casefold()] > 1
        if has_namesake or (not draft.name and siblings[draft.radio] > 1):
            draft.name = ", ".join(filter(None, (draft.name, detail(draft))))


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
        if entry.key in TEXTS:
            values[entry.key], places[entry.key] = entry.name, entry.at
        else:
            places["radio" if entry.key in RADIOS else "mode"] = entry.at
    return TableRow(draft.radio, draft.name or None, values, draft.location, places)
