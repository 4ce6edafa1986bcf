"""Which radio a mode belongs to. In doubt radios are kept apart, so that they add."""

import re

from reportgen.model.values import Band
from reportgen.tables.grid import Row
from reportgen.tables.keys import RADIOS
from reportgen.tables.ledger import one_line
from reportgen.tables.meanings.heading import read_heading
from reportgen.tables.meanings.scope import scope_of
from reportgen.tables.modes.drafts import Draft
from reportgen.tables.reading import Role
from reportgen.tables.regions.cells import is_figure, own_cells, text_of
from reportgen.tables.shapes.records import Column, Table

_NUMBERING = re.compile(r"(?i)^(?:(?:tab\w+|表|표) ?[0-9][0-9.-]*[:.： ]*|[0-9.]{1,7}[.)] |for )")
_AFTER_THE_NAME = re.compile(r"[;:：]|, | [-–] (?=\D*gain)|\((?=[^)]*dB)")
_BEFORE_ITS_RANGE = re.compile(r"[:：] ?(?=\(?[0-9][0-9.,~– -]*MHz\)?$)")
_UNNAMED_SHEET = re.compile(r"(?i)(?:sheet|tabelle|feuille?|hoja|工作表|シート|시트) ?[0-9]*")
_ONE_OF_SEVERAL = re.compile(r"(?i)(?:module?|radio|modem|transmitter|chip)[ #-]*[0-9a-d]\b|#[0-9]")
_ADDS_NO_NAME = re.compile(r"(?i)(?!.*mode)(?:test|operat|tx|rf|worst|eval)")  # "Test channel"
_MOST_WORDS = 7
_ONE_BAND = 1.05  # from the lowest channel of a band to its highest
_FAMILIES_MHZ = {"wlan": (2400, 7125), "bluetooth": (2400, 2500), "cellular": (400, 50_000)}
_WIFI_MHZ = {"2.4 GHz": (2400, 2500), "5 GHz": (4900, 5925), "6 GHz": (5925, 7125)}


def add_context(table: Table, drafts: list[Draft]) -> None:
    """The section, the caption and the sheet, where they could name a radio."""
    rows = [row for row in table.region.above[::-1][:4] if own_cells(row)]
    corner = [column.text for column in table.columns[:1] if column.meaning.unknown]
    captions = [_as_name(text) for text in (*corner, *map(_caption, rows))]
    named = [text for text in captions if len(scope_of(text).families) == 1 or scope_of(text).spans]
    last = [_as_name(text_of(row)) for row in rows[:1] if len(row) == 1]
    caption = next(iter(named or [text for text in last if read_heading(text).unknown]), "")
    sheet = "" if _UNNAMED_SHEET.fullmatch(table.grid.name or "") else table.grid.name or ""
    for draft in drafts:
        section = _as_name(draft.record.section.text) if draft.record.section else ""
        draft.context = list(filter(None, (section, caption, _as_name(sheet))))


def _caption(row: Row) -> str:
    first, *others = own_cells(row)
    label, _, name = first.text.replace("：", ":").partition(":")
    if read_heading(label).key in {*RADIOS, "mode", "band"} and (name or others):
        return name or others[0].text
    return "" if any(map(is_figure, others)) else text_of(row)


def _as_name(text: str) -> str:
    bare = _BEFORE_ITS_RANGE.sub(" ", _NUMBERING.sub("", one_line(text[:200])))
    name = _AFTER_THE_NAME.split(bare)[0].strip()
    return name if len(name.split()) <= _MOST_WORDS and len(name) <= 60 else ""


def name_modes(table: Table, drafts: list[Draft], is_alone: bool) -> list[Draft]:
    """The table may be the only one of its file. A row without a radio is refused."""
    radios, bands = _radio_columns(table), _bands(drafts)
    parts = _mode_columns(table, has_radios=bool(radios))
    for draft in drafts:
        for entry in draft.names:
            table.mark(entry.cell, Role.NAME, "radio" if entry.column in radios else entry.key)
        draft.name = " ".join(entry.name for entry in draft.names if entry.column in parts)
        if radios:
            section = _as_name(draft.record.section.text) if draft.record.section else ""
            draft.radio = " ".join(e.name for e in draft.names if e.column in radios) or section
        else:
            draft.radio = _by_context(draft, bands) or _by_own_name(draft, bands, is_alone)
            draft.name = "" if draft.name == draft.radio else draft.name
        if not draft.radio:
            message = "this row has figures but no radio, nor one directly above to continue."
            at = table.grid.at(draft.record.cell.row, radios[0].cell.column)
            table.ledger.refuse(f"{message} Name its radio.", at)
    return [draft for draft in drafts if draft.radio]


def _radio_columns(table: Table) -> list[Column]:
    found = [column for column in table.columns if column.meaning.key in RADIOS]
    plain = [column for column in found if column.meaning.key == "radio"]
    return [column for column in plain if column.meaning.is_mapped] or plain or found


def _mode_columns(table: Table, has_radios: bool) -> list[Column]:
    """Archives and acknowledgements go by these names, so they must stay as they are."""
    keys = {"mode"} if "mode" in table.keys else {"band", "modulation", "channel"}
    if not has_radios:
        keys |= {"band", "channel", "label"}
    found = [column for column in table.columns if column.meaning.key in keys]
    return [column for column in found if not (has_radios and _ADDS_NO_NAME.match(column.text))]


def _by_context(draft: Draft, bands: dict[Band | None, str]) -> str:
    """The nearest text that names the mode's technology, or one that could be its."""
    own, band = scope_of(draft.words).families, draft.band
    for text in () if _ONE_OF_SEVERAL.search(draft.words) else draft.context:
        families = scope_of(text).families
        if len(families) != 1 or (own and own != families):
            continue
        usual = _FAMILIES_MHZ.get(min(families))
        if own or not band or (usual and usual[0] <= band.low_mhz <= usual[1]):
            return text
        if not usual:
            return text if bands[band] == bands[None] else f"{text} {bands[band]}"
    return ""


def _by_own_name(draft: Draft, bands: dict[Band | None, str], is_alone: bool) -> str:
    own, mhz = scope_of(draft.words), draft.band.low_mhz if draft.band else 0
    names = [entry.name for entry in draft.names if entry.key not in ("channel", "antenna")]
    if numbered := next(filter(_ONE_OF_SEVERAL.search, names), ""):
        return numbered
    if own.families == {"wlan"}:  # many devices send in two of its bands at once
        name = " ".join(["Wi-Fi", *(k for k, (low, top) in _WIFI_MHZ.items() if low <= mhz < top)])
    elif len(own.families) == 1:
        name = own.technologies[0]
    elif own.bands and not own.families and mhz < _WIFI_MHZ["5 GHz"][0]:
        name = "Cellular"
    else:
        others = (
            name for name in names if not read_heading(name).says("low", "mid", "high", "channel")
        )
        name = next(others, bands.get(draft.band, "Radio"))
    places = (text for text in draft.context if not scope_of(text).families)
    place = "" if is_alone and not draft.record.section else next(places, "")
    return one_line(f"{place} {name}")


def part_namesakes(drafts: list[Draft]) -> None:
    """One name at one frequency, on two sheets or under two captions, may be two modules."""
    tables: dict[str, dict[Table, list[Draft]]] = {}
    for draft in drafts:
        tables.setdefault(draft.radio.casefold(), {}).setdefault(draft.table, []).append(draft)
    for groups in (list(found.values()) for found in tables.values() if len(found) > 1):
        places = [next((t for t in g[0].context if t != g[0].radio), "") for g in groups]
        bands = [{draft.band for draft in group} for group in groups]
        if all(places) and sum(map(len, bands)) > len(set().union(*bands)):
            for group, place in zip(groups, places, strict=True):
                for draft in group if len(set(places)) > 1 else ():
                    draft.radio = f"{draft.radio} ({place})"


def _bands(drafts: list[Draft]) -> dict[Band | None, str]:
    """A name for each run of frequencies that lie close together, and under None for a lone run."""
    runs: list[list[Band]] = []
    for band in sorted(filter(None, {draft.band for draft in drafts}), key=lambda b: b.low_mhz):
        if not runs or band.low_mhz > runs[-1][0].low_mhz * _ONE_BAND:
            runs.append([])
        runs[-1].append(band)
    names = [band_text(Band(run[0].low_mhz, max(b.high_mhz for b in run))) for run in runs]
    found: dict[Band | None, str] = {
        b: name for run, name in zip(runs, names, strict=True) for b in run
    }
    return found | {None: names[0] if len(runs) == 1 else "Radio"}


def band_text(band: Band | None) -> str:
    ends = dict.fromkeys(f"{mhz:.10g}" for mhz in (band.low_mhz, band.high_mhz)) if band else ()
    return f"{'-'.join(ends)} MHz" if band else ""
