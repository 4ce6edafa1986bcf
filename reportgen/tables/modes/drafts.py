"""A record's figures and names, before they are weighed against each other."""

import re
from dataclasses import dataclass, field
from functools import cached_property

from reportgen.model.values import Band
from reportgen.tables.grid import Style
from reportgen.tables.keys import ANY_LEVEL, FREQUENCIES, NAMES, QUANTITIES, RESULTS, TEXTS
from reportgen.tables.ledger import one_line, quoted
from reportgen.tables.meanings.heading import read_heading
from reportgen.tables.meanings.scope import Scope, around, scope_of
from reportgen.tables.modes.figures import Figure, Figures, Typist, worst
from reportgen.tables.modes.marks import DecimalMarks
from reportgen.tables.reading import Role
from reportgen.tables.regions.cells import is_blank, is_figure
from reportgen.tables.shapes.records import Entry, Record, Table

_DITTO = re.compile(r"[\"”″〃↑]|''|ditto|same(?: as above)?|同上", re.IGNORECASE)
_BETWEEN_WORDS = re.compile(r"[,;/&+\n]|\sand\s")


@dataclass(eq=False)
class Draft:
    table: Table
    record: Record
    figures: Figures = field(default_factory=dict)
    names: list[Entry] = field(default_factory=list)
    results: list[Entry] = field(default_factory=list)
    context: list[str] = field(default_factory=list)  # its section, caption and sheet
    ideas: set[str] = field(default_factory=set)  # what notes say of it, such as "mimo"
    radio: str = ""
    name: str = ""

    def add(self, *figures: Figure) -> None:
        for figure in figures:
            self.figures.setdefault(figure.key, []).append(figure)

    @cached_property
    def words(self) -> str:
        """All that names it in its own row."""
        return " ".join(map(name_in, self.names))

    @property
    def band(self) -> Band | None:
        bands = (figure.value for figure in self.figures.get("frequency", ()))
        return next((band for band in bands if isinstance(band, Band)), None)

    @property
    def scope(self) -> Scope:
        """The nearest name of a technology counts."""
        scopes = [scope_of(text) for text in (self.words, *self.context)]
        band = self.band
        spans = ((band.low_mhz, band.high_mhz),) if band else ()
        return Scope(
            next((scope.technologies for scope in scopes if scope.technologies), ()),
            next((scope.bands for scope in scopes if scope.bands), frozenset()),
            spans or next((scope.spans for scope in scopes if scope.spans), ()),
        )

    @property
    def reach(self) -> Scope:
        """Its scope, with a lone frequency standing for its band."""
        scope = self.scope
        return scope._replace(spans=tuple(around(*span) for span in scope.spans))

    @property
    def levels(self) -> list[Figure]:
        return [f for key, found in self.figures.items() if key in ANY_LEVEL for f in found]


def name_in(entry: Entry) -> str:
    """A bare 6 under "Channel" is "Channel 6"."""
    name = one_line(f"{entry.cell.name or entry.cell.text} {entry.cell.shown_unit}")
    needs_heading = name.isdigit() and entry.key in ("band", "channel", "modulation")
    return f"{entry.column.text} {name}" if needs_heading else name


def draft_table(table: Table) -> list[Draft]:
    cells = (e.cell for record in table.records for e in record.entries if e.key in QUANTITIES)
    typist = Typist(DecimalMarks.of(cells, table.grid.delimiter), table.ledger)
    drafts: list[Draft] = []
    for record in table.records:
        if drafts and _is_summary(record, drafts):
            for entry in record.entries:
                table.ledger.mark(table.grid, entry.cell, Role.PASSED_OVER, "a total, not a radio")
            continue
        draft = Draft(table, record)
        for entry in record.entries:
            _take(draft, entry, typist)
        _join_band(draft)
        _check_visible(draft)
        if drafts and record.section is drafts[-1].record.section:
            _continue_names(draft, drafts[-1])
        drafts.append(draft)
    return drafts


def _take(draft: Draft, entry: Entry, typist: Typist) -> None:
    key, cell = entry.key, entry.cell
    if is_blank(cell) or (key in NAMES and _DITTO.fullmatch(cell.text)):
        return
    if key in QUANTITIES:
        draft.add(*typist.figures(entry))
    elif key in RESULTS:
        draft.results += [entry] * is_figure(cell)
    elif cell.fault and key in {"radio", "technology", "mode", *TEXTS}:
        typist.ledger.refuse(f"{entry.column.title}: {cell.fault}", entry.at)
    elif key in NAMES or key == "antenna":
        draft.names.append(entry)
    elif key in TEXTS:
        is_list = key in ("markets", "declared_by_client")
        texts = _BETWEEN_WORDS.split(cell.text.strip("[]")) if is_list else [name_in(entry)]
        draft.add(*(Figure(key, text.strip(), *entry) for text in texts if text.strip()))


def _continue_names(draft: Draft, above: Draft) -> None:
    """Saved as text, a merged name stands in its first row alone."""
    own = {entry.column for entry in draft.names} | {
        e.column for e in draft.record.entries if is_blank(e.cell)
    }
    has_radios = not draft.table.keys.isdisjoint(("radio", "technology"))
    first = min((entry.cell.column for entry in draft.names), default=10**6)
    draft.names[:0] = [
        entry
        for entry in above.names
        if entry.column not in own and draft.table.region.header
        if entry.key in ("radio", "technology") or (not has_radios and entry.cell.column < first)
    ]


def _is_summary(record: Record, above: list[Draft]) -> bool:
    """A row "Total" at the frequency of the two above it is that of their chains, and a mode."""
    words = next(
        (e.cell for e in record.entries if not is_figure(e.cell) and not is_blank(e.cell)), None
    )
    meaning = read_heading(words.text) if words else None
    if not meaning or meaning.chain or words is None or words.from_above:
        return False
    if meaning.says("total", "together") and not read_heading(words.text).says("mimo"):
        bands = [
            [e.cell.text for e in r.of(*FREQUENCIES)]
            for r in (record, *(d.record for d in above[-2:]))
        ]
        is_of_chains = len(bands) == 3 and bands[1] == bands[2] and bands[0] in ([], bands[1])
        is_named = bool(meaning.unknown) and bool(bands[0])
        return not is_named and not (is_of_chains and record.of(*ANY_LEVEL))
    if meaning.unknown or not meaning.says("max", "average", "min", "limit", "result"):
        return False
    return not record.of(*FREQUENCIES) or (
        all(
            any(
                e.cell.text == other.cell.text
                for draft in above
                for other in draft.record.of(e.key)
            )
            for e in record.of(*ANY_LEVEL, *FREQUENCIES)
        )
        and meaning.ideas <= {"max", "average", "min", "result"}
        and len(above) > 1
    )


def _join_band(draft: Draft) -> None:
    ends = [
        draft.figures.pop(key)
        for key in ("frequency_low", "frequency_high")
        if key in draft.figures
    ]
    if len(ends) == 2:
        low, high = ends[0][0], ends[1][0]
        text = low.text if low.text == high.text else f"{low.text} - {high.text}"
        draft.figures["frequency"] = [
            low.instead("frequency", text),
            *(f for f in draft.figures.get("frequency", ()) if not f.says("mid")),
        ]
        draft.table.ledger.mark(draft.table.grid, high.cell, Role.INPUT, "frequency")
    elif ends and "frequency" not in draft.figures:
        end = worst(ends[0])
        if {"frequency_low", "frequency_high"} <= draft.table.keys:
            message = f"{end} is one end of a range. Fill in the other, with the same figure"
            draft.table.ledger.refuse(f"{message} for a single frequency.", end.at)
        draft.add(end.instead("frequency", end.text))


def _check_visible(draft: Draft) -> None:
    table = draft.table
    for entry in draft.record.of(*QUANTITIES):
        column, cell = entry
        if cell.runs and cell.text == " ".join(cell.written(Style.STRUCK)):
            message = f"{quoted(cell.text)} is struck out, and was read like any other."
            table.ledger.hold(
                "struck-out", f"{message} Delete it, or remove the line.", entry.at, once=cell.row
            )
        if cell.row in table.grid.hidden_rows:
            message = "this row is hidden, and was read like any other. Unhide or delete it."
            table.ledger.warn(
                "hidden-cells", message, table.grid.location(draft.record.cell), once=cell.row
            )
        elif cell.column in table.grid.hidden_columns:
            message = f"{column.title} is hidden, and was read like any other. Unhide or ignore it."
            table.ledger.warn("hidden-cells", message, column.location, once=column)
