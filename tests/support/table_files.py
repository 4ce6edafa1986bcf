"""Writes the same sheets in every format that a table is read from."""

import csv
import io
import struct
import zipfile
from dataclasses import dataclass
from html import escape
from unicodedata import east_asian_width

import docx
import xlsxwriter
import xlwt

KINDS = {
    "xlsx": ".xlsx",
    "xlsb": ".xlsb",
    "xls": ".xls",
    "ods": ".ods",
    "xml2003": ".xls",
    "html": ".xls",
    "docx": ".docx",
    "csv": ".csv",
    "tsv": ".tsv",
    "aligned": ".txt",
}
WORKBOOKS = ("xlsx", "xlsb", "xls", "ods", "xml2003")  # the others join sheets, each under its name
STYLED = (*WORKBOOKS, "html", "docx")


@dataclass(frozen=True)
class Styled:
    """A cell with more than a value. Leave None in the cells that a merged one covers.

    Plain text keeps the value alone, with the mark as typed superscripts. .xls has no comment.
    """

    value: object = ""
    old: str = ""  # struck out, before the value
    mark: str = ""  # raised, after it
    is_struck: bool = False
    comment: str = ""
    width: int = 1
    height: int = 1

    @property
    def is_number(self):
        return isinstance(self.value, int | float) and not (self.old or self.mark)

    @property
    def runs(self):
        own = "struck" if self.is_struck else "plain"
        runs = [(self.old, "struck"), (str(self.value), own), (self.mark, "raised")]
        return [run for run in runs if run[0]]


def write_table(kind, sheets, hidden=()):
    """`sheets` has rows of numbers, texts, None or Styled, by name. Only workbooks hide any."""
    return globals()[f"_{kind}"]({name: _cells(rows) for name, rows in sheets.items()}, hidden)


def zipped(parts):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, part in parts.items():
            archive.writestr(name, part)
    return content.getvalue()


def _cells(rows):
    return {
        (row, column): cell if isinstance(cell, Styled) else Styled(cell)
        for row, cells in enumerate(rows)
        for column, cell in enumerate(cells)
        if cell is not None
    }


def _size(cells):
    height = max((row + cell.height for (row, _), cell in cells.items()), default=0)
    return height, max((column + cell.width for (_, column), cell in cells.items()), default=0)


def _rows(cells):
    """Each place has a cell, an empty one, or None where a merged cell covers it."""
    height, width = _size(cells)
    rows = [[Styled()] * width for _ in range(height)]
    for (row, column), cell in cells.items():
        for covered in rows[row : row + cell.height]:
            covered[column : column + cell.width] = [None] * cell.width
        rows[row][column] = cell
    return rows


def _tagged(cell, struck, raised):
    forms = {"plain": "{}", "struck": struck, "raised": raised}
    return "".join(forms[style].format(escape(text)) for text, style in cell.runs)


def _xlsx(sheets, hidden):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True, "strings_to_formulas": False}) as book:
        fonts = {"plain": {}, "struck": {"font_strikeout": True}, "raised": {"font_script": 1}}
        fonts = {style: book.add_format(font) for style, font in fonts.items()}
        for name, cells in sheets.items():
            sheet = book.add_worksheet(name)
            sheet.hide() if name in hidden else sheet.activate()
            for (row, column), cell in cells.items():
                if cell.width * cell.height > 1:
                    corner = (row + cell.height - 1, column + cell.width - 1)
                    sheet.merge_range(row, column, *corner, "")
                if len(cell.runs) > 1:
                    pieces = (piece for text, style in cell.runs for piece in (fonts[style], text))
                    sheet.write_rich_string(row, column, *pieces)
                else:
                    sheet.write(
                        row, column, cell.value, fonts["struck"] if cell.is_struck else None
                    )
                if cell.comment:
                    sheet.write_comment(row, column, cell.comment)
    return content.getvalue()


def _xls(sheets, hidden):
    book, content = xlwt.Workbook(), io.BytesIO()
    fonts = {"plain": "", "struck": "struck_out on", "raised": "escapement superscript"}
    fonts = {style: xlwt.easyfont(font) for style, font in fonts.items()}
    styles = [xlwt.easyxf(), xlwt.easyxf("font: struck_out on")]
    for name, cells in sheets.items():
        sheet = book.add_sheet(name, cell_overwrite_ok=True)
        sheet.visibility = int(name in hidden)
        for (row, column), cell in cells.items():
            if cell.width * cell.height > 1:
                sheet.merge(row, row + cell.height - 1, column, column + cell.width - 1)
            if len(cell.runs) > 1:
                sheet.write_rich_text(row, column, [(t, fonts[style]) for t, style in cell.runs])
            else:
                sheet.write(row, column, cell.value, styles[cell.is_struck])
    book.save(content)
    return content.getvalue()


def record(kind, data=b""):
    """One of an .xlsb part."""

    def varint(n):
        return bytes([n]) if n < 128 else bytes([n & 127 | 128]) + varint(n >> 7)

    return varint(kind) + varint(len(data)) + data


def wide(text):
    return struct.pack("<I", len(text)) + text.encode("utf-16-le")


def links(*targets):
    """The relationships of a part, from kinds and targets. Their ids are r0, r1 and so on."""
    schemas = "http://schemas.openxmlformats.org"
    listed = "".join(
        f'<Relationship Id="r{n}" Type="{schemas}/officeDocument/2006/relationships/{kind}" '
        f'Target="{target}"/>'
        for n, (kind, target) in enumerate(targets)
    )
    return f'<Relationships xmlns="{schemas}/package/2006/relationships">{listed}</Relationships>'


def _xlsb(sheets, hidden):
    parts, listed, texts = {}, b"", []
    for n, (name, cells) in enumerate(sheets.items()):
        listed += record(
            156, struct.pack("<II", name in hidden, n + 1) + wide(f"r{n}") + wide(name)
        )
        parts[f"xl/worksheets/sheet{n}.bin"], parts[f"xl/comments{n}.bin"] = _binary(cells, texts)
        parts[f"xl/worksheets/_rels/sheet{n}.bin.rels"] = links(("comments", f"../comments{n}.bin"))
    fonts = b"".join(
        record(43, struct.pack("<4H", 220, struck, 400, raised) + bytes(13) + wide("Arial"))
        for struck, raised in ((0, 0), (8, 0), (0, 1))
    )
    styles = [record(47, struct.pack("<3H10x", 0, 0, font)) for font in (0, 1)]
    lists = ((611, 3, fonts), (626, 1, styles[0]), (617, 2, b"".join(styles)))
    lists = (record(k, struct.pack("<I", n)) + items + record(k + 1) for k, n, items in lists)
    parts["xl/styles.bin"] = record(278) + b"".join(lists) + record(279)
    counts = struct.pack("<II", len(texts), len(texts))
    parts["xl/sharedStrings.bin"] = record(159, counts) + b"".join(texts) + record(160)
    parts["xl/workbook.bin"] = record(131) + record(143) + listed + record(144) + record(132)
    parts["xl/_rels/workbook.bin.rels"] = links(
        *(("worksheet", f"worksheets/sheet{n}.bin") for n in range(len(sheets))),
        ("styles", "styles.bin"),
        ("sharedStrings", "sharedStrings.bin"),
    )
    parts["_rels/.rels"] = links(("officeDocument", "xl/workbook.bin"))
    parts["[Content_Types].xml"] = (
        '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Default '
        'Extension="bin" ContentType="application/vnd.ms-excel.sheet.binary.macroEnabled.main"/>'
        "</Types>"
    )
    return zipped(parts)


def _binary(cells, texts):
    data, merged, comments, last_row = [], b"", b"", None
    for (row, column), cell in cells.items():
        if row != last_row:
            data.append(record(0, struct.pack("<IIH7x", last_row := row, 0, 300)))
        start = struct.pack("<II", column, cell.is_struck)
        if cell.is_number:
            data.append(record(5, start + struct.pack("<d", cell.value)))
        else:
            data.append(record(7, start + struct.pack("<I", len(texts))))
            whole, runs = "", struct.pack("<I", len(cell.runs))
            for text, style in cell.runs:
                runs += struct.pack("<HH", len(whole), ("plain", "struck", "raised").index(style))
                whole += text
            texts.append(record(19, b"\1" + wide(whole) + runs))
        area = struct.pack("<4I", row, row + cell.height - 1, column, column + cell.width - 1)
        if cell.width * cell.height > 1:
            merged += record(176, area)
        if cell.comment:
            comments += record(635, bytes(4) + area + bytes(16))
            comments += record(637, b"\0" + wide(cell.comment)) + record(636)
    sheet = [record(129), record(148, bytes(16)), record(145), *data, record(146)]
    sheet += [record(177, bytes(4)), merged, record(178), record(130)]
    return b"".join(sheet), record(628) + record(633) + comments + record(634) + record(629)


def _ods(sheets, hidden):
    def written(cell):
        if cell is None:
            return "<table:covered-table-cell/>"
        span = '<text:span text:style-name="{}">{{}}</text:span>'.format
        value = f'office:value-type="float" office:value="{cell.value}"' if cell.is_number else ""
        comment = f"<office:annotation><text:p>{escape(cell.comment)}</text:p></office:annotation>"
        text = _tagged(cell, span("struck"), span("raised")).replace("\n", "<text:line-break/>")
        return (
            f'<table:table-cell {value} table:style-name="cell{cell.is_struck}" '
            f'table:number-columns-spanned="{cell.width}" '
            f'table:number-rows-spanned="{cell.height}">'
            f"{comment if cell.comment else ''}<text:p>{text}</text:p></table:table-cell>"
        )

    style = '<style:style style:name="{}" style:family="{}"><style:{}/></style:style>'.format
    struck = 'text-properties style:text-line-through-style="solid"'
    styles = style("struck", "text", struck) + style("cellTrue", "table-cell", struck)
    styles += style("raised", "text", 'text-properties style:text-position="super 58%"')
    styles += style("sheetTrue", "table", 'table-properties table:display="false"')
    tables = "".join(
        f'<table:table table:name="{escape(name)}" table:style-name="sheet{name in hidden}">'
        + "".join(
            f"<table:table-row>{''.join(map(written, r))}</table:table-row>" for r in _rows(cells)
        )
        + "</table:table>"
        for name, cells in sheets.items()
    )
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "style", "table", "text")
    )
    content = (
        f"<office:document-content {spaces}><office:automatic-styles>{styles}"
        f"</office:automatic-styles><office:body><office:spreadsheet>{tables}"
        "</office:spreadsheet></office:body></office:document-content>"
    )
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    return zipped({"mimetype": kind, "content.xml": content})


def _xml2003(sheets, hidden):
    def written(column, cell):
        comment = f"<Comment><Data>{escape(cell.comment)}</Data></Comment>" if cell.comment else ""
        text = cell.value if cell.is_number else _tagged(cell, "<S>{}</S>", "<Sup>{}</Sup>")
        return (
            f'<Cell ss:Index="{column}" ss:MergeAcross="{cell.width - 1}" '
            f'ss:MergeDown="{cell.height - 1}" ss:StyleID="s{cell.is_struck:d}">'
            f'<Data ss:Type="{"Number" if cell.is_number else "String"}">{text}</Data>'
            f"{comment}</Cell>"
        )

    space = "urn:schemas-microsoft-com:office:spreadsheet"
    xml = (
        f'<?xml version="1.0"?><Workbook xmlns="{space}" xmlns:ss="{space}"><Styles>'
        '<Style ss:ID="s0"/><Style ss:ID="s1"><Font ss:StrikeThrough="1"/></Style></Styles>'
    )
    for name, cells in sheets.items():
        rows = ("".join(written(n, c) for n, c in enumerate(r, 1) if c) for r in _rows(cells))
        xml += (
            f'<Worksheet ss:Name="{escape(name)}"><Table><Row>{"</Row><Row>".join(rows)}</Row>'
            f"</Table><WorksheetOptions><Visible>Sheet{'Hidden' if name in hidden else 'Visible'}"
            "</Visible></WorksheetOptions></Worksheet>"
        )
    return f"{xml}</Workbook>".encode()


def _html(sheets, _):
    def written(cell):
        text = _tagged(cell, "<s>{}</s>", "<sup>{}</sup>").replace("\n", "<br>")
        spans = f"colspan={cell.width} rowspan={cell.height}"
        return f'<td {spans} title="{escape(cell.comment)}">{text}'

    html = "<html><meta charset=utf-8>"
    for name, cells in sheets.items():
        rows = "".join(f"<tr>{''.join(map(written, filter(None, r)))}\n" for r in _rows(cells))
        html += f"<h2>{escape(name)}</h2>" * (len(sheets) > 1) + f"<table>{rows}</table>"
    return html.encode()


def _docx(sheets, _):
    document, content = docx.Document(), io.BytesIO()
    for name, cells in sheets.items():
        if len(sheets) > 1:
            document.add_paragraph(name)
        table = document.add_table(*_size(cells))
        places = [row.cells for row in table.rows]
        for (row, column), cell in cells.items():
            place = places[row][column]
            for text, style in cell.runs or [("", "plain")]:
                run = place.paragraphs[0].add_run(text)
                if style != "plain":
                    setattr(run.font, "strike" if style == "struck" else "superscript", True)
            if cell.comment:
                document.add_comment(run, cell.comment)
            if cell.width * cell.height > 1:
                place.merge(places[row + cell.height - 1][column + cell.width - 1])
    document.save(content)
    return content.getvalue()


def _texts(sheets):
    raised = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
    for index, (name, cells) in enumerate(sheets.items()):
        yield from [[], [name]][index == 0 :] if len(sheets) > 1 else []
        for row in _rows(cells):
            yield [f"{c.value}{c.mark.translate(raised)}" if c else "" for c in row]


def _csv(sheets, _, delimiter=","):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(_texts(sheets))
    return text.getvalue().encode()


def _tsv(sheets, hidden):
    return _csv(sheets, hidden, "\t")


def _aligned(sheets, _):
    def width(text):
        return sum(2 if east_asian_width(letter) in ("W", "F") else 1 for letter in text)

    rows = [[" ".join(text.split()) for text in row] for row in _texts(sheets)]
    wide_rows = [row for row in rows if any(row[1:])]
    widths = [
        max((width(row[column]) for row in wide_rows if column < len(row)), default=0) + 2
        for column in range(max(map(len, rows)))
    ]
    lines = (
        "".join(t + " " * (w - width(t)) for t, w in zip(row, widths, strict=False)) for row in rows
    )
    return "\n".join(line.rstrip() for line in lines).encode()
