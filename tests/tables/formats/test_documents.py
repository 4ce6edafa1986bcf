"""Word and HTML."""

import pytest

from reportgen.tables.grid import Style
from tests.support.table_files import links, zipped


def docx(body, **parts):
    return zipped(
        {
            "_rels/.rels": links(("officeDocument", "word/document.xml")),
            "word/document.xml": f"<w:body>{body}</w:body>",
            "word/_rels/document.xml.rels": links(*((name, f"{name}.xml") for name in parts)),
            **{f"word/{name}.xml": f"<w:list>{xml}</w:list>" for name, xml in parts.items()},
        }
    )


def run(text, properties=""):
    return f"<w:r><w:rPr>{properties}</w:rPr><w:t>{text}</w:t></w:r>"


def paragraph(content):
    return f"<w:p>{content if '<' in content else run(content)}</w:p>"


def table(*cells):
    inner = (cell if cell.startswith("<w:tbl>") else paragraph(cell) for cell in cells)
    return f"<w:tbl><w:tr><w:tc>{'</w:tc><w:tc>'.join(inner)}</w:tc></w:tr></w:tbl>"


def test_paragraphs_and_tables_are_named_as_a_reader_finds_them(grids):
    (grid,) = grids(
        docx(paragraph("Wi-Fi") + table("1", "2") + table("3", "4") + paragraph("Note"))
    )
    found = [(row, grid.location(c).cell) for row in grid.rows for c in grid.rows[row].values()]
    assert found == [
        (1, "paragraph 1"),
        (3, "Table 1!A1"),
        (3, "Table 1!B1"),
        (6, "Table 2!A1"),
        (6, "Table 2!B1"),
        (8, "paragraph 2"),
    ]
    assert [grid.rows[row][1].is_paragraph for row in (1, 3)] == [True, False]


@pytest.mark.parametrize(
    ("content", "text", "style", "left_out"),
    [
        (
            f"<w:del><w:r><w:delText>14</w:delText></w:r></w:del><w:ins>{run('19')}</w:ins>",
            "19",
            Style.STRUCK,
            "14",
        ),
        (run("14", "<w:dstrike/>") + run("19", '<w:strike w:val="0"/>'), "19", Style.STRUCK, "14"),
        (run("19") + run("old", "<w:vanish/>"), "19", Style.HIDDEN, "old"),
        (run("20") + run("1", '<w:rStyle w:val="Mark"/>'), "20", Style.RAISED, "1"),
    ],
)
def test_what_word_leaves_out_of_a_figure(cells, content, text, style, left_out):
    mark = '<w:style w:styleId="Mark"><w:rPr><w:vertAlign w:val="superscript"/></w:rPr></w:style>'
    cell = cells(docx(table(content, "x"), styles=mark))[0][0]
    assert (cell.text, cell.written(style)) == (text, (left_out,))


def test_signs_that_word_stores_as_no_text(texts):
    signs = '<w:r><w:noBreakHyphen/><w:t>3</w:t><w:sym w:char="F0B1"/><w:t>1</w:t></w:r>'
    struck_mark = "<w:pPr><w:rPr><w:strike/></w:rPr></w:pPr>"
    field = "<w:r><w:instrText>SEQ Table 2</w:instrText></w:r>"
    assert texts(docx(table(signs, struck_mark + field + run("4")))) == [["-3±1", "4"]]


def test_a_footnote_belongs_to_its_cell(cells):
    note = f'<w:footnote w:id="2">{paragraph("Per chain")}</w:footnote>'
    marked = run("17") + '<w:r><w:footnoteReference w:id="2"/></w:r>'
    (row,) = cells(docx(table(marked, "2"), footnotes=note))
    assert [(cell.text, cell.comment) for cell in row] == [("17", "Per chain"), ("2", "")]


def test_a_text_box_is_read_once_and_apart(grids):
    box = f"<w:txbxContent>{paragraph('Add 2 dB')}</w:txbxContent>"
    both = f"<w:r><mc:Choice>{box}</mc:Choice><mc:Fallback>{box}</mc:Fallback></w:r>"
    (grid,) = grids(docx(paragraph(run("Power") + both)))
    assert (grid.rows[1][1].text, [box.text for box in grid.text_boxes]) == ("Power", ["Add 2 dB"])


def test_a_table_within_a_frame_is_a_table(texts):
    assert texts(docx(table(table("1", "2")) + table("Note"))) == [["1", "2"], ["Note"]]


def test_the_html_that_excel_puts_on_the_clipboard(cells):
    html = """<html xmlns:x="urn:schemas-microsoft-com:office:excel"><head><style><!--
    .font5 {text-decoration:line-through;}
    td.xl65 {mso-number-format:"0\\.0"; text-decoration:none}
    --></style><!--[if gte mso 9]><xml><x:Name>Sheet 7</x:Name></xml><![endif]--></head>
    <table><col span=3><col style='display:none'>
    <tr><td class=xl65 x:num="17.449">17.4</td><td x:num="0.25">25%</td>
    <td><font class="font5">14</font>19<a class=msocomanch>[1]</a></td><td>2&nbsp;dBi</td></tr>
    <![if supportMisalignedColumns]><tr style='display:none'><td></td></tr><![endif]></table>"""
    (row,) = cells(html)
    assert [(cell.text, cell.shown_unit, cell.is_hidden) for cell in row] == [
        ("17.449", "", False),
        ("25", "%", False),
        ("19", "", False),
        ("2\xa0dBi", "", True),
    ]


@pytest.mark.parametrize(
    "content",
    [
        "<tr><td>功率<td>4",
        "\xa0<table><td>功率<td>4",
        "Version:0.9\nStartHTML:105\n<table><tr><th>功率</th><td><p>4</table>",
        "<meta charset=gb2312><table><td>功率<td>4".encode("gbk"),
        "<table><td>功率<td>4".encode("utf-16"),
        "MIME-Version: 1.0\nContent-Type: text/html\nContent-Transfer-Encoding: quoted-printable\n"
        "\n<table><td>=E5=8A=9F=E7=8E=87<td>4",
    ],
)
def test_html_however_it_is_wrapped(texts, content):
    assert texts(content) == [["功率", "4"]]
