import io

import openpyxl
import pytest
import xlwt

from tests.support.table_files import links, zipped


@pytest.fixture
def formatted(cells, workbook):
    def read(number, code):
        def edit(book, sheet):
            sheet.write("A1", number, book.add_format({"num_format": code}))

        return cells(workbook([], edit))[0][0]

    return read


@pytest.mark.parametrize(
    ("number", "code", "read"),
    [
        (0.07, "0%", "7 %"),
        (25, '0"%"', "25 %"),
        (25, r"0\%", "25 %"),
        (0.25, "# ?/?", "25 %"),
        (25, "[Red]0.0_)", "25 "),
        (17.449, "#,##0", "17.449 "),
        (4, "0.0 [$W]", "4 W"),
        (4, "[$mW-409] 0.0", "4 mW"),
        (4, "[$-409]0.0", "4 "),
        (4, "0.0 dBm", "4 dBm"),
        (4, 'General" dBm"', "4 dBm"),
        (6, '"CH "0', "6 "),
        (-2, '0" dBi";-0" dBd"', "-2 dBd"),
        (4, '[<1]0.0" mW";0.0" W"', "4 W"),
    ],
)
def test_the_unit_of_a_number_format(formatted, number, code, read):
    cell = formatted(number, code)
    assert (f"{cell.text} {cell.shown_unit}", cell.fault) == (read, "")


@pytest.mark.parametrize(
    ("code", "cause"),
    [(14, "date"), ("d-mmm", "date"), ("mm:ss.0", "date"), ("[h]", "date"), ('0.0,"G"', "scaled")],
)
def test_a_format_that_makes_a_number_mean_something_else(formatted, code, cause):
    assert cause in formatted(2402, code).fault


def test_hidden_rows_and_columns_are_read_and_marked(cells, workbook):
    def edit(_, sheet):
        sheet.set_column("B:B", None, None, {"hidden": True})
        sheet.set_row(1, None, None, {"hidden": True})

    rows = cells(workbook([[1, 2], [3, 4]], edit))
    assert [[cell.is_hidden for cell in row] for row in rows] == [[False, True], [True, True]]


def test_a_text_box(grids, workbook):
    (grid,) = grids(workbook([[1]], lambda _, sheet: sheet.insert_textbox("C8", "Per chain\n2×2")))
    assert [(box.text, box.location.cell) for box in grid.text_boxes] == [
        ("Per chain\n2×2", "WLAN!C8")
    ]


def test_the_footer_of_the_printed_page(grids, workbook):
    (grid,) = grids(workbook([[1]], lambda _, sheet: sheet.set_footer('&L&"Arial"&8Add 2 dB&R&P')))
    assert [box.text for box in grid.text_boxes] == ["Add 2 dB"]


def test_a_thread_of_comments_and_the_spelling_of_kanji(cells):
    cell = "<c><is><t>出力</t><rPh><t>シュツリョク</t></rPh></is></c>"
    replies = (f'<threadedComment ref="A1"><text>{t}</text></threadedComment>' for t in "ab")
    content = zipped(
        {
            "xl/workbook.xml": '<workbook><sheet name="A" r:id="r0"/></workbook>',
            "xl/_rels/workbook.xml.rels": links(("worksheet", "sheet.xml")),
            "xl/sheet.xml": f"<worksheet><row>{cell}</row></worksheet>",
            "xl/_rels/sheet.xml.rels": links(("threadedComment", "t.xml"), ("comments", "c.xml")),
            "xl/t.xml": f"<list>{''.join(replies)}</list>",
            "xl/c.xml": '<list><comment ref="A1"><t>[Threaded comment] a b</t></comment></list>',
        }
    )
    assert [(cell.text, cell.comment) for cell in cells(content)[0]] == [("出力", "a\nb")]


def test_a_formula_without_a_result(cells):
    book, content = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["=50*2"])
    book.save(content)
    assert "no stored result" in cells(content.getvalue())[0][0].fault


def test_a_formula_without_a_result_in_an_xls_file(cells):
    book, content = xlwt.Workbook(), io.BytesIO()
    book.add_sheet("A").write(0, 0, xlwt.Formula("50*2"))
    book.save(content)
    assert "no stored result" in cells(content.getvalue())[0][0].fault


@pytest.mark.parametrize(
    ("formula", "is_result"), [("=16+1", False), ("=MAX(A1,1)", False), ("=$A$1*2-8", True)]
)
def test_the_zero_of_a_program_that_cannot_calculate(cells, workbook, formula, is_result):
    cell = cells(workbook([[4, formula]]))[0][1]
    assert (cell.text, "no stored result" in cell.fault) == ("0" * is_result, not is_result)


@pytest.mark.parametrize(
    ("formula", "other_result", "is_doubted"),
    [("=A1+1", 8, True), ("=A1-4", 0, False), ("=MIN(A1,0)", 8, False), ("=MIN(A1,0)", 0, True)],
)
def test_a_zero_in_a_workbook_that_claims_to_be_calculated(
    cells, workbook, formula, other_result, is_doubted
):
    def edit(book, sheet):
        book.calc_on_load = False
        sheet.write_formula("C1", "=A1*2", None, other_result)

    cell = cells(workbook([[4, formula]], edit))[0][1]
    assert (cell.text, cell.fault, bool(cell.doubt)) == ("0", "", is_doubted)
