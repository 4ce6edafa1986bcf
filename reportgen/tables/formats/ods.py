"""OpenDocument sheets, streamed here: calamine gives neither their merged cells nor percentages."""

import re
from collections.abc import Iterator, Mapping
from pathlib import Path

from reportgen.tables import limits
from reportgen.tables.formats.number_formats import fraction_cell, unit_in
from reportgen.tables.formats.package import Attributes, walk
from reportgen.tables.formats.sheet import (
    DATE,
    NO_STORED_VALUE,
    SCALED,
    Cell,
    Sheet,
    error_cell,
    number_cell,
)

_CELLS = ("table-cell", "covered-table-cell")
_SHOWN = re.compile(r"\D*[0-9](?:[0-9.,\s']*[0-9])?(?P<after>.*)", re.DOTALL)


def read_ods(path: Path, parts: Mapping[str, bytes]) -> Iterator[Sheet]:
    xml = parts["content.xml"]
    limits.check_cell_count(xml.count(b"office:value-type="), path)
    if xml.count(b"</table:table>") == 1:  # among several, a long sheet may be one that is not read
        rows = xml.split(b"</table:table-row>")
        limits.check_row_count(sum(b"</text:p>" in row for row in rows), path)
    styles = (xml, parts.get("styles.xml", b""))
    reader = _Reader(path, has_scaling=any(b"display-factor" in part for part in styles))
    walk(xml, reader.start, reader.end, reader.text)
    for sheet, merged in reader.sheets:
        sheet.merge(merged)
        yield sheet


class _Reader:
    def __init__(self, path: Path, has_scaling: bool) -> None:
        self.sheets: list[tuple[Sheet, list[tuple[int, int, int, int]]]] = []
        self._path = path
        self._has_scaling = has_scaling  # some number format shows 2402 as "2.402 GHz"
        self._rows = range(1, 1)  # those that the current element stands for
        self._column = self._declared_columns = self._cell_count = 0
        self._is_hidden = False
        self._cell: Attributes | None = None
        self._texts: list[str] = []
        self._depth_aside = 0  # within a comment or a drawing, which are not the cell's text

    def start(self, name: str, attributes: Attributes) -> None:
        if self._cell is not None:
            self._start_within_cell(name)
        elif name in _CELLS:
            self._cell, self._texts = attributes, []
        elif name == "table-row":
            repeats = int(attributes.get("table:number-rows-repeated", 1))
            self._rows, self._column = range(self._rows.stop, self._rows.stop + repeats), 0
            self._is_hidden = attributes.get("table:visibility", "visible") != "visible"
        elif name == "table-column":
            first = self._declared_columns + 1
            self._declared_columns += int(attributes.get("table:number-columns-repeated", 1))
            if attributes.get("table:visibility", "visible") != "visible":
                self.sheets[-1][0].hide_columns(first, self._declared_columns)
        elif name == "table":
            self.sheets.append((Sheet(self._path, attributes.get("table:name")), []))
            self._rows, self._declared_columns = range(1, 1), 0

    def _start_within_cell(self, name: str) -> None:
        if self._depth_aside or name not in ("p", "span", "a", "s", "tab", "line-break"):
            self._depth_aside += 1
        elif name not in ("span", "a"):
            self._texts.append(" " if name == "s" else "\n")

    def text(self, text: str) -> None:
        if self._cell is not None and not self._depth_aside:
            self._texts.append(text)

    def end(self, name: str) -> None:
        if self._depth_aside:
            self._depth_aside -= 1
        elif name in _CELLS and self._cell is not None:
            shown = "".join(self._texts).strip()
            cell = _cell(self._cell, shown)
            if self._has_scaling and _is_scaled(cell, shown):
                cell = cell._replace(fault=SCALED)
            self._add(self._cell, cell)
            self._cell = None

    def _add(self, attributes: Attributes, cell: Cell) -> None:
        sheet, merged = self.sheets[-1]
        first = self._column + 1
        self._column += int(attributes.get("table:number-columns-repeated", 1))
        height = int(attributes.get("table:number-rows-spanned", 1))
        width = int(attributes.get("table:number-columns-spanned", 1))
        if height > 1 or width > 1:
            merged.append((self._rows[0], first, self._rows[0] + height - 1, first + width - 1))
        if not cell.text and not cell.fault:
            return
        columns = range(first, self._column + 1)
        self._cell_count += len(self._rows) * len(columns)
        limits.check_cell_count(self._cell_count, self._path)
        for row in self._rows:
            for column in columns:
                sheet.put(row, column, cell)
        if self._is_hidden:
            sheet.hidden_rows.update(self._rows)


def _cell(attributes: Attributes, shown: str) -> Cell:
    kind = attributes.get("office:value-type")
    if attributes.get("calcext:value-type") == "error":
        return error_cell(shown)
    if kind in ("date", "time"):
        return Cell(shown, fault=DATE)
    if kind == "boolean":
        return Cell(attributes["office:boolean-value"])
    if "office:value" in attributes and kind != "string":
        return _number(float(attributes["office:value"]), kind, shown)
    if "table:formula" in attributes and kind != "string" and not shown:
        return Cell("", fault=NO_STORED_VALUE)
    return Cell(attributes.get("office:string-value") or shown)


def _number(number: float, kind: str | None, shown: str) -> Cell:
    if kind == "percentage":
        return number_cell(number * 100, "%")
    parts = _SHOWN.fullmatch(shown)
    if not parts or re.match("[eE][-+]?[0-9]", parts["after"]):
        return number_cell(number)
    if re.match("/[0-9]", parts["after"]):
        return fraction_cell(number)
    return number_cell(number, unit_in(parts["after"]))


def _is_scaled(cell: Cell, shown: str) -> bool:
    whole = re.search("[0-9]+", shown)
    if not whole or cell.shown_unit in ("", "%"):
        return False
    return abs(float(whole[0]) - abs(float(cell.text))) > 1
