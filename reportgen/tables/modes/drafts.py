"""A record's figures and names, before they are weighed against each other."""

import re
from dataclasses import dataclass, field
from functools import cached_property

from reportgen.model.problems import Location
from reportgen.model.values import Band
from reportgen.tables.grid import Style
from reportgen.tables.keys import (
    ANY_LEVEL,
    LISTS,
    NAMES,
    QUANTITIES,
    RADIOS,
    RESULTS,
    TEXTS,
)
from reportgen.tables.ledger import quoted
from reportgen.tables.meanings.heading import split_chain
from reportgen.tables.meanings.scope import Scope, around, scope_of
from reportgen.tables.meanings.words import squashed, words_in
from reportgen.tables.modes.figures import Figure, Figures
from reportgen.tables.modes.marks import DecimalMarks
from reportgen.tables.modes.spellings import Typist, names_its_radio
from reportgen.tables.reading import Role
from reportgen.tables.regions.cells import is_blank, is_figure
from reportgen.tables.shapes.records import Entry, Record, Table

_BETWEEN_WORDS = re.compile(r"[,;/&+\n]|\sand\s")


@dataclass(eq=False)
class Draft:
    table: Table
    record: Record
    figures: Figures = field(default_factory=Figures)
    names: list[Entry] = field(default_factory=list)
    results: list[Entry] = field(default_factory=list)
    context: list[str] = field(default_factory=list)  # its section, caption and sheet
    ideas: set[str] = field(default_factory=set)  # what notes say of it, such as "mimo"
    radio: str = ""
    name: str = ""

    @cached_property
    def words(self) -> str:
        """All that names it in its own row."""
        return " ".join(entry.name for entry in self.names)

    @cached_property
    def labels(self) -> frozenset[str]:
        """The names by which another table may speak of it."""
        names = (*(entry.name for entry in self.names), self.words, *self.context)
        return frozenset(map(squashed, names)) - {""}

    @cached_property
    def chain(self) -> str:
        """The one that its row is for, or with a "+" the total of several."""
        for entry in self.names:
            is_antenna = entry.key == "antenna"
            if is_antenna and words_in(entry.name).ideas & {"total", "mimo"}:
                return "+"
            if chain := split_chain("Ant " * (is_antenna and len(entry.name) < 4) + entry.name)[0]:
                return chain
        return ""

    @property
    def location(self) -> Location:
        return self.table.grid.location(self.record.cell)

    @property
    def levels(self) -> list[Figure]:
        return [figure for key in self.figures if key in ANY_LEVEL for figure in self.figures[key]]

    @property
    def frequency(self) -> Figure | None:
        """A channel says more than its range, and "Band (MHz)" may be only a name."""

        def vagueness(figure: Figure) -> tuple[bool, float]:
            if not isinstance(band := figure.value, Band):
                return True, 1
            width_mhz = band.high_mhz - band.low_mhz
            return figure.says("band") and not width_mhz, width_mhz

        return min(self.figures.of("frequency"), key=vagueness, default=None)

    @property
    def band(self) -> Band | None:
        band = figure.value if (figure := self.frequency) else None
        return band if isinstance(band, Band) else None

    @property
    def scope(self) -> Scope:
        """For each of its marks, the nearest text that has one counts."""
        scopes, band = [scope_of(text) for text in (self.words, *self.context)], self.band
        spans = ((band.low_mhz, band.high_mhz),) if band else ()
        return Scope(
            next((scope.technologies for scope in scopes if scope.technologies), ()),
            next((scope.bands for scope in scopes if scope.bands), frozenset()),
            spans or next((scope.spans for scope in scopes if scope.spans), ()),
        )

    @property
    def reach(self) -> Scope:
        """Its scope, with a lone frequency standing for its band."""
        return self.scope._replace(spans=tuple(around(*span) for span in self.scope.spans))


def draft_table(table: Table) -> list[Draft]:
    cells = (entry.cell for record in table.records for entry in record.of(*QUANTITIES))
    typist = Typist(DecimalMarks.of(cells, table.grid.delimiter), table.ledger)
    drafts: list[Draft] = []
    for record in table.records:
        draft = Draft(table, record)
        for entry in record.entries:
            if not is_blank(entry.cell):
                _take(draft, entry, typist)
        _join_band(draft)
        if drafts and table.region.header and record.section is drafts[-1].record.section:
            _continue_names(draft, drafts[-1])
        drafts.append(draft)
    return drafts


def _take(draft: Draft, entry: Entry, typist: Typist) -> None:
    key, cell = entry.key, entry.cell
    if key in QUANTITIES:
        draft.figures.add(*typist.figures(entry))
        _check_visible(draft, entry)
        if key == "frequency" and names_its_radio(cell.text):
            draft.names.append(entry)
    elif key in RESULTS and is_figure(cell):
        draft.results.append(entry)
    elif cell.fault and key in {*RADIOS, "mode", *TEXTS} - {"antenna"}:
        typist.ledger.refuse(f"{entry.column.title}: {cell.fault}", entry.at)
    elif key in NAMES or key == "antenna":
        if not cell.fault:
            draft.names.append(entry)
    elif key in TEXTS:
        texts = _BETWEEN_WORDS.split(cell.text.strip("[]")) if key in LISTS else [entry.name]
        draft.figures.add(*(Figure(key, text.strip(), *entry) for text in texts if text.strip()))


def _check_visible(draft: Draft, entry: Entry) -> None:
    (column, cell), grid, ledger = entry, draft.table.grid, draft.table.ledger
    if cell.runs and cell.text == " ".join(cell.written(Style.STRUCK)):
        message = f"{quoted(cell.text)} is struck out, and was read like any other. Delete it."
        ledger.hold("struck-out", message, entry.at, once=cell.row)
    if cell.row in grid.hidden_rows:
        message = "this row is hidden, and was read like any other. Unhide or delete it."
        ledger.warn("hidden-cells", message, draft.location, once=cell.row)
    elif cell.column in grid.hidden_columns:
        message = f"{column.title} is hidden, and was read like any other. Unhide or ignore it."
        ledger.warn("hidden-cells", message, column.location, once=column)


def _continue_names(draft: Draft, above: Draft) -> None:
    """A blank radio is the one above. Without radios, so is any name before the row's first."""
    filled = {entry.column for entry in draft.record.entries}
    first = min((entry.cell.column for entry in draft.names), default=None)
    has_radios = bool(draft.table.keys & RADIOS)
    draft.names[:0] = [
        entry
        for entry in above.names
        if entry.column not in filled
        if (entry.key in RADIOS if has_radios else not first or entry.cell.column < first)
    ]


def _join_band(draft: Draft) -> None:
    figures, table = draft.figures, draft.table
    ends = [figures.pop(key)[0] for key in ("frequency_low", "frequency_high") if key in figures]
    if len(ends) == 2:
        text = " - ".join(dict.fromkeys(end.text for end in ends))
        others = [figure for figure in figures.pop("frequency", ()) if not figure.says("mid")]
        figures.add(ends[0].instead("frequency", text), *others)
        table.mark(ends[1].cell, Role.INPUT, "frequency")
    elif ends and "frequency" not in figures:
        figures.add(ends[0].instead("frequency", ends[0].text))
        if {"frequency_low", "frequency_high"} <= table.keys:
            message = f"{ends[0]} is one end of a range. Fill in the other, with the same figure"
            table.ledger.refuse(f"{message} for a single frequency.", ends[0].at)
