"""Which radio a mode belongs to. In doubt radios are kept apart, so that they add."""

import re

from reportgen.model.values import Band
from reportgen.tables.ledger import one_line
from reportgen.tables.meanings.heading import read_heading
from reportgen.tables.meanings.scope import scope_of
from reportgen.tables.modes.drafts import Draft, name_in
from reportgen.tables.reading import Role
from reportgen.tables.regions.cells import is_figure, own_cells, text_of
from reportgen.tables.shapes.records import Table

_NUMBERING = re.compile(
    r"(?i)^(?:(?:tab\w+|表|표) ?[0-9][0-9.-]*[:.： ]*|[0-9]{1,2}(?:\.[0-9]+)*[.)] |for )"
)
_UNNAMED_SHEET = re.compile(r"(?i)(?:sheet|tabelle|feuille?|hoja|工作表|シート|시트) ?[0-9]*")
_OWN_RADIO = re.compile(
    r"(?i)(?:module?|radio|modem|transmitter|chip|card)[ #-]*(?:[0-9]|[a-d])\b|#[0-9]"
)
_MOST_WORDS = 7
_ONE_BAND = 1.05  # from the lowest channel of a band to its highest
_BANDS_MHZ = {"wlan": (2400, 7125), "bluetooth": (2400, 2500), "cellular": (400, 50_000)}


def add_context(table: Table, drafts: list[Draft]) -> None:
    """The section, the caption and the sheet, where they could name a radio."""
    lone = [row for row in table.region.above[-4:] if not any(map(is_figure, own_cells(row)[1:]))]
    captions = [
        _as_name(
            own_cells(row)[-1].text
            if read_heading(own_cells(row)[0].text).key in ("radio", "technology", "mode")
            else text_of(row)
        )
        for row in reversed(lone)
        if own_cells(row)
    ]
    named = [text for text in captions if len(scope_of(text).families) == 1 or scope_of(text).spans]
    last = [
        text
        for text in captions[:1]
        if read_heading(text).unknown and len(table.region.above[-1]) == 1
    ]
    sheet = (
        "" if _UNNAMED_SHEET.fullmatch(table.grid.name or "") else _as_name(table.grid.name or "")
    )
    for draft in drafts:
        section = _as_name(draft.record.section.text) if draft.record.section else ""
        draft.context = list(filter(None, (section, *(named or last)[:1], sheet)))


def _as_name(text: str) -> str:
    name = re.split(
        r"[;:：]|, | [-–] (?=\D*gain)|\((?=[^)]*dB)", _NUMBERING.sub("", one_line(text[:200]))
    )[0].strip()
    return name if len(name.split()) <= _MOST_WORDS and len(name) <= 60 else ""


def name_modes(drafts: list[Draft], is_alone: bool) -> list[Draft]:
    """Of one table, which may be the only one of its file. A row without a radio is refused."""
    if not drafts:
        return []
    table = drafts[0].table
    radios = [c for c in table.columns if c.meaning.key == "radio"]
    radios = (
        [c for c in radios if c.meaning.is_mapped]
        or radios
        or [c for c in table.columns if c.meaning.key == "technology"]
    )
    keys = ("mode",) if "mode" in table.keys else ("band", "modulation", "channel")
    bands = _bands(drafts)
    is_one_band = len(set(bands.values())) < 2
    for draft in drafts:
        own = [entry for entry in draft.names if entry.column in radios]
        parts = [
            e
            for e in draft.names
            if (
                e.key in keys
                if radios
                else e.key != "antenna" and (e.key != "modulation" or e.key in keys)
            )
        ]
        for entry in draft.names:
            is_value = entry.key in ("antenna", "modulation") and entry not in parts
            table.ledger.mark(
                table.grid,
                entry.cell,
                Role.INPUT if is_value else Role.NAME,
                "radio" if entry in own else entry.key,
            )
        draft.name = " ".join(map(name_in, parts))
        section = draft.record.section.text if draft.record.section else ""
        if radios:
            draft.radio = " ".join(map(name_in, own)) or _as_name(section)
        else:
            draft.radio = _radio(draft, bands.get(draft.band, ""), is_one_band, is_alone)
        if not draft.radio:
            message = "this row has figures but no radio, nor one directly above to continue. Name its radio."
            table.ledger.refuse(
                message,
                table.grid.at(draft.record.cell.row, radios[0].cell.column if radios else 1),
            )
    if not radios:
        _part_wifi_bands(drafts)
    for draft in drafts:
        draft.name = "" if draft.name == draft.radio and not radios else draft.name
    return [draft for draft in drafts if draft.radio]


def _radio(draft: Draft, band: str, is_one_band: bool, is_alone: bool) -> str:
    own = scope_of(draft.words)
    low_mhz = draft.band.low_mhz if draft.band else 0
    if _OWN_RADIO.search(draft.words) or len(own.families) > 1:
        return next(
            name_in(e)
            for e in draft.names
            if _OWN_RADIO.search(name_in(e)) or len(own.families) > 1 or e is draft.names[-1]
        )
    technology = next(iter(own.technologies), "Cellular" if own.bands and low_mhz < 5000 else "")
    families = scope_of(technology).families
    for text in draft.context:
        named = scope_of(text).families
        low, high = _BANDS_MHZ.get(next(iter(named), ""), (0, 0))
        if len(named) == 1 and (
            named == families or (not own.families and (low <= low_mhz <= high or not high))
        ):
            return text if high or families or is_one_band else f"{text} {band}"
    place = next(
        (
            text
            for text in draft.context
            if not scope_of(text).families and (not is_alone or draft.record.section)
        ),
        "",
    )
    names = [
        name_in(e)
        for e in draft.names
        if e.key not in ("channel", "antenna")
        and not read_heading(name_in(e)).variant.startswith(("CH", "low", "mid", "high"))
    ]
    return one_line(f"{place} {technology or ' '.join(names[:1]) or band}") or "Radio"


def _bands(drafts: list[Draft]) -> dict[Band | None, str]:
    """A name for each run of frequencies that lie close together."""
    runs: list[list[Band]] = []
    for band in sorted(
        filter(None, {draft.band for draft in drafts}), key=lambda band: band.low_mhz
    ):
        if not runs or band.low_mhz > runs[-1][0].low_mhz * _ONE_BAND:
            runs.append([])
        runs[-1].append(band)
    ends = (
        (run, dict.fromkeys((run[0].low_mhz, max(band.high_mhz for band in run)))) for run in runs
    )
    return {
        band: "-".join(f"{mhz:g}" for mhz in both) + " MHz" for run, both in ends for band in run
    }


def _part_wifi_bands(drafts: list[Draft]) -> None:
    """Many devices send in two Wi-Fi bands at once."""
    for draft in drafts:
        if draft.radio.endswith("Wi-Fi") and draft.radio not in draft.context and draft.band:
            mhz = draft.band.low_mhz
            draft.radio += (
                " 2.4 GHz"
                if 2400 <= mhz < 2500
                else " 5 GHz"
                if 4900 <= mhz < 5925
                else " 6 GHz"
                if 5925 <= mhz < 7200
                else ""
            )
