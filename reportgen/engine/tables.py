"""Limit tables. The table that a report prints is the very data that the engine looks up."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from reportgen.engine.comparing import at_most
from reportgen.engine.formula import Formula, Step
from reportgen.model.values import Band

Entry = Band | Formula | float | str | None


class Column(NamedTuple):
    name: str
    unit: str = ""
    symbol: str = ""  # of the formulas in it


class Table:
    def __init__(
        self,
        title: str,
        columns: Sequence[Column],
        rows: Iterable[Sequence[Entry]],
        footnote: str = "",
    ) -> None:
        self.title = title
        self.columns = tuple(columns)
        self.rows = tuple(map(tuple, rows))
        self.footnote = footnote


class Cell(NamedTuple):
    table: Table
    row: int
    column: int


class Lookup(NamedTuple):
    frequency_mhz: float
    step: Step
    cell: Cell


class BandTable(Table):
    """A row per range of frequencies in MHz, holding expressions in `f`."""

    def __init__(
        self,
        title: str,
        columns: Sequence[Column],
        rows: Mapping[tuple[float, float], Sequence[str | None]],
        footnote: str = "",
        *,
        upper_ends_included: bool = True,
    ) -> None:
        self._bands = [Band(*ends) for ends in rows]
        self._upper_ends_included = upper_ends_included
        formulas = (map(_formula, columns, expressions) for expressions in rows.values())
        super().__init__(
            title,
            (Column("Frequency", "MHz"), *columns),
            ((band, *row) for band, row in zip(self._bands, formulas, strict=True)),
            footnote,
        )

    @property
    def range(self) -> Band:
        return Band(self._bands[0].low_mhz, self._bands[-1].high_mhz)

    @property
    def unit(self) -> str:
        """That of the last column, which decides."""
        return self.columns[-1].unit

    def corners(self, band: Band) -> Iterator[tuple[int, float]]:
        """Each row that meets `band`, with each end of the overlap.

        Every entry is monotonic within its row, so its lowest value is at one of these.
        """
        for index, span in enumerate(self._bands):
            low, high = max(band.low_mhz, span.low_mhz), min(band.high_mhz, span.high_mhz)
            if low <= high and (low < span.high_mhz or self._upper_ends_included):
                yield from ((index, frequency_mhz) for frequency_mhz in sorted({low, high}))

    def look_up(self, row: int, column: int, frequency_mhz: float, **values: float) -> Lookup:
        formula = self.rows[row][column]
        assert isinstance(formula, Formula)
        cell = Cell(self, row, column % len(self.columns))
        return Lookup(frequency_mhz, formula(f=frequency_mhz, **values), cell)

    def lowest(self, band: Band, column: int = -1, **values: float) -> Lookup:
        """The lowest entry anywhere in `band`; on a boundary, that of the lower row."""
        return first_lowest(
            [self.look_up(row, column, f, **values) for row, f in self.corners(band)]
        )


def first_lowest(found: Sequence[Lookup]) -> Lookup:
    least = min(lookup.step.result for lookup in found)
    return next(lookup for lookup in found if at_most(lookup.step.result, least))


def _formula(column: Column, expression: str | None) -> Formula | None:
    if expression is None:
        return None
    return Formula(f"{column.name}, from the table", f"{column.symbol} = {expression}", column.unit)
