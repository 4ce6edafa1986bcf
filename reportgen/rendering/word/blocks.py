"""What a Word document is made of: paragraphs of runs, and tables of cells."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from reportgen.rendering.word.css import Border, Style


@dataclass
class Run:
    style: Style
    text: str = ""  # with "\n" for a new line and "\t" for a tab
    xml: str = ""  # in place of text: a picture, or a part of a field
    script: str | None = None  # "subscript" or "superscript"
    language: str | None = None
    height_pt: float = 0  # of a picture


@dataclass
class Paragraph:
    style: Style
    content: list[Run | str] = field(default_factory=list)  # a string is XML that holds no run
    before_pt: float = 0
    after_pt: float = 0
    left_pt: float = 0
    right_pt: float = 0
    exact_height_pt: float = 0
    tab_stops: tuple[tuple[str, float], ...] = ()  # alignment and position
    borders: dict[str, tuple[Border, float]] = field(default_factory=dict)  # each with its padding
    background: str | None = None
    keeps_with_next: bool = False
    keeps_lines: bool = False
    starts_page: bool = False
    foot_width_pt: float = 0  # of a frame at the foot of the page, if it stands in one


@dataclass
class Cell:
    style: Style
    columns: range
    blocks: list["Block"]
    merge: str | None = None  # of a cell that spans rows: "restart", and then "continue"


@dataclass
class Row:
    cells: list[Cell]
    is_head: bool
    may_split: bool


@dataclass
class Table:
    style: Style
    widths_pt: list[float]
    rows: list[Row]
    before_pt: float = 0
    after_pt: float = 0
    left_pt: float = 0


Block = Paragraph | Table


def paragraphs(blocks: Iterable[Block]) -> Iterator[Paragraph]:
    for block in blocks:
        if isinstance(block, Paragraph):
            yield block
        else:
            for row in block.rows:
                for cell in row.cells:
                    yield from paragraphs(cell.blocks)


def keep_with_next(block: Block, rows: slice = slice(None)) -> None:
    """Word keeps a row of a table with what follows through the paragraphs of its cells."""
    inner = [block]
    if isinstance(block, Table):
        inner = [each for row in block.rows[rows] for cell in row.cells for each in cell.blocks]
    for paragraph in paragraphs(inner):
        paragraph.keeps_with_next = True
