"""Excel's .xlsx files. Calamine reads the values; a survey adds what it does not tell."""

import io
import posixpath
import re
from collections.abc import Iterator, Mapping
from pathlib import Path

from reportgen.tables import limits
from reportgen.tables.formats.number_formats import BUILT_IN, formatted
from reportgen.tables.formats.package import elements, repack
from reportgen.tables.formats.sheet import DATE, Cell, Sheet
from reportgen.tables.formats.xlsx_survey import TRUE, Survey

_FILLED_CELL = re.compile(rb"</(?:\w+:)?(?:v|is)>")
_VALUE = re.compile(rb"[^>]</(?:\w+:)?[vt]>")  # not the empty result of a formula filled down
_ROW_END = re.compile(rb"</(?:\w+:)?row>")
_TOP_ROWS = 300  # more than the titles that may stand above a header


def read_xlsx(path: Path, content: bytes, parts: Mapping[str, bytes]) -> Iterator[Sheet]:
    from python_calamine import CalamineWorkbook

    settings = elements(parts["xl/workbook.xml"], "sheet", "calcPr")
    is_uncalculated = any(found.get("fullCalcOnLoad") in TRUE for _, found in settings)
    worksheets = _worksheets(parts, [found for name, found in settings if name == "sheet"])
    row_counts = {part: _filled_rows(parts[part]) for part in worksheets.values()}
    tops = {p: _top(parts[p]) for p, count in row_counts.items() if count > limits.MAX_FILLED_ROWS}
    if tops:  # such a sheet cannot be the table, and its top shows whether it was meant to be
        parts = {**parts, **tops}
        content = repack(parts)
    limits.check_cell_count(sum(len(_FILLED_CELL.findall(parts[p])) for p in row_counts), path)
    format_codes = _format_codes(parts.get("xl/styles.xml", b"<none/>"))

    with CalamineWorkbook.from_filelike(io.BytesIO(content)) as workbook:
        for name, part in worksheets.items():
            sheet = Sheet(path, name, uncut_row_count=row_counts[part] if part in tops else 0)
            # First, because calamine allocates the whole area up to the last cell.
            survey = Survey(sheet, parts[part], is_uncalculated)
            values = workbook.get_sheet_by_name(name).to_python(skip_empty_area=False)
            for row, column, style in survey.styled_values:
                # Calamine trims the area to the cells that it finds filled.
                if row <= len(values) and column <= len(values[0]):
                    value = values[row - 1][column - 1]
                    sheet.put(row, column, _cell(value, format_codes.get(style, "")))
            sheet.merge(survey.merged)
            yield sheet


def _worksheets(parts: Mapping[str, bytes], listed: list[dict[str, str]]) -> dict[str, str]:
    """The part that holds each sheet, by the sheet's name."""
    targets = {
        link["Id"]: posixpath.normpath(posixpath.join("/xl", link["Target"]))[1:].lower()
        for _, link in elements(parts["xl/_rels/workbook.xml.rels"], "Relationship")
        if link["Type"].endswith("/worksheet")
    }
    return {s["name"]: targets[s["id"]] for s in listed if s["id"] in targets}


def _filled_rows(xml: bytes) -> int:
    return sum(bool(_VALUE.search(row)) for row in _ROW_END.split(xml))


def _top(xml: bytes) -> bytes:
    ends = [end.end() for end in _ROW_END.finditer(xml)]
    return xml[: ends[:_TOP_ROWS][-1]] + xml[ends[-1] :]


def _format_codes(styles: bytes) -> dict[str, str]:
    """The number format of each cell style, by the style's index."""
    codes = dict(BUILT_IN)
    format_ids: list[str] = []
    section = ""
    sections = ("numFmts", "cellStyleXfs", "cellXfs", "dxfs")
    for name, found in elements(styles, "numFmt", "xf", *sections):
        if name in sections:
            section = name
        elif (section, name) == ("numFmts", "numFmt"):
            codes[found["numFmtId"]] = found["formatCode"]
        elif (section, name) == ("cellXfs", "xf"):
            format_ids.append(found.get("numFmtId", "0"))
    return {str(style): codes.get(format_id, "") for style, format_id in enumerate(format_ids)}


def _cell(value: object, format_code: str) -> Cell:
    if isinstance(value, str):
        return Cell(value)
    if isinstance(value, bool):
        return Cell(str(value).lower())
    if isinstance(value, int | float):
        return formatted(value, format_code)
    return Cell(str(value), fault=DATE)
