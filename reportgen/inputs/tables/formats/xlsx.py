"""Excel's .xlsx files. Calamine reads the values; a survey adds what it does not tell."""

import io
import posixpath
import re
from collections.abc import Iterator, Mapping
from pathlib import Path

from reportgen.inputs.tables import limits
from reportgen.inputs.tables.formats.number_formats import BUILT_IN, formatted
from reportgen.inputs.tables.formats.package import elements
from reportgen.inputs.tables.formats.xlsx_survey import TRUE, Survey
from reportgen.inputs.tables.sheet import DATE, Cell, Sheet

_FILLED_CELL = re.compile(rb"</(?:\w+:)?(?:v|is)>")


def read_xlsx(path: Path, content: bytes, parts: Mapping[str, bytes]) -> Iterator[Sheet]:
    from python_calamine import CalamineWorkbook

    settings = elements(parts["xl/workbook.xml"], "sheet", "calcPr")
    is_uncalculated = any(found.get("fullCalcOnLoad") in TRUE for _, found in settings)
    worksheets = _worksheets(parts, [found for name, found in settings if name == "sheet"])
    cell_count = sum(1 for xml in worksheets.values() for _ in _FILLED_CELL.finditer(xml))
    limits.check_cell_count(cell_count, path)
    format_codes = _format_codes(parts.get("xl/styles.xml", b"<none/>"))

    with CalamineWorkbook.from_filelike(io.BytesIO(content)) as workbook:
        for name, xml in worksheets.items():
            sheet = Sheet(path, name)
            # First, because calamine allocates the whole area up to the last cell.
            survey = Survey(sheet, xml, is_uncalculated)
            values = workbook.get_sheet_by_name(name).to_python(skip_empty_area=False)
            for row, column, style in survey.styled_values:
                # Calamine trims the area to the cells that it finds filled.
                if row <= len(values) and column <= len(values[0]):
                    value = values[row - 1][column - 1]
                    sheet.put(row, column, _cell(value, format_codes.get(style, "")))
            sheet.merge(survey.merged)
            yield sheet


def _worksheets(parts: Mapping[str, bytes], listed: list[dict[str, str]]) -> dict[str, bytes]:
    targets = {
        link["Id"]: posixpath.normpath(posixpath.join("/xl", link["Target"]))[1:].lower()
        for _, link in elements(parts["xl/_rels/workbook.xml.rels"], "Relationship")
        if link["Type"].endswith("/worksheet")
    }
    return {s["name"]: parts[targets[s["id"]]] for s in listed if s["id"] in targets}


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
