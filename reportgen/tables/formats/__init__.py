"""Files to grids. The content decides the format, since files get renamed."""

import re
from pathlib import Path

from reportgen.model.decoding import decode
from reportgen.model.problems import Location, Problem, ReviewWarning, UserError
from reportgen.tables.formats.book import Book
from reportgen.tables.formats.delimited import HeaderScore, read_text
from reportgen.tables.grid import Grid

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_OTHER_KINDS = (b"%PDF", b"{\\rtf", b"\x89PNG", b"\xff\xd8\xff", b"GIF8")
_MARKUP = re.compile(
    r"\s*(?:<[?!]|<[a-z][\w:]*[\s>]|MIME-Version:|Version:[\d.]+\s+StartHTML)|.*<table.*<t[dh]\b",
    re.IGNORECASE | re.DOTALL,
)
_KINDS = "Save the table as .xlsx, .xlsb, .xls, .ods, .docx, .csv or .txt."


def read_grids(
    path: Path, content: bytes, score: HeaderScore = lambda _: 0
) -> tuple[list[Grid], tuple[ReviewWarning, ...]]:
    """Every sheet, hidden ones too. `score` helps to find the delimiter of a text."""
    book = Book(path)
    try:
        warnings = _read(book, content, score)
        return book.grids(), warnings
    except UserError:
        raise
    except Exception as error:  # each parser has its own ways to fail on a damaged file
        message = f"cannot be read: it is damaged, has a password, or is of another kind. {_KINDS}"
        raise UserError(Problem(message, Location(path))) from error


def _read(book: Book, content: bytes, score: HeaderScore) -> tuple[ReviewWarning, ...]:
    if content.startswith(_ZIP):
        _read_package(book, content)
    elif content.startswith(_COMPOUND_FILE):
        from reportgen.tables.formats.xls import read_xls

        read_xls(book, content)
    elif content.startswith(_OTHER_KINDS):
        raise _other_kind(book.path)
    else:
        return _read_text(book, content, score)
    return ()


def _read_package(book: Book, content: bytes) -> None:
    from reportgen.tables.formats import docx, ods, xlsb, xlsx
    from reportgen.tables.formats.package import Package

    package = Package(book.path, content)
    main = package.linked("", "officeDocument")
    if package.get("mimetype", b"").endswith((b".text", b".presentation")):
        raise _other_kind(book.path)
    if "content.xml" in package:
        ods.read_ods(book, package.get("styles.xml", b"<none/>"), package["content.xml"])
    elif "xl/workbook.bin" in package:
        xlsb.read_xlsb(book, package, "xl/workbook.bin")
    elif main and main[0].startswith("word/"):
        docx.read_docx(book, package, main[0])
    elif main or "xl/workbook.xml" in package:
        xlsx.read_xlsx(book, package, main[0] if main else "xl/workbook.xml")
    if not book.sheets:
        raise _other_kind(book.path)


def _read_text(book: Book, content: bytes, score: HeaderScore) -> tuple[ReviewWarning, ...]:
    start = content[:1000].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe").decode("latin-1")
    if not _MARKUP.match(start):
        decoded = decode(content, book.path)
        read_text(book, decoded.text, score)
        return decoded.warnings

    from reportgen.tables.formats import html, ods, xml2003

    decoded = html.decode_markup(content, book.path)
    if re.search(r"<(\w+:)?Workbook\b", decoded.text[:2000]):
        xml2003.read_xml2003(book, decoded.text.lstrip())
    elif "<office:spreadsheet" in decoded.text:
        ods.read_ods(book, decoded.text)
    else:
        html.read_html(book, decoded.text)
    return decoded.warnings


def _other_kind(path: Path) -> UserError:
    return UserError(Problem(f"is not a table that can be read. {_KINDS}", Location(path)))
