"""The look of paragraphs, runs and cells in Word's terms, in the order that its schema demands."""

from functools import lru_cache

from reportgen.rendering.word.blocks import Paragraph, Run
from reportgen.rendering.word.css import Border, Style
from reportgen.rendering.word.markup import tag, twips

Properties = tuple[str, ...]  # each is XML, and keeps its place from one paragraph to the next

_SIDES = ("top", "left", "bottom", "right")
_ALIGNMENTS = {"center": "center", "right": "right", "end": "right", "justify": "both"}
_VERTICAL_ALIGNMENTS = {"middle": "center", "baseline": "center", "bottom": "bottom"}
_SINGLE_LINE_EM = 1.15
_WIDEST_PADDING_PT = 31


def of_paragraph(paragraph: Paragraph) -> Properties:
    frame = ""
    if paragraph.foot_width_pt:
        width = twips(paragraph.foot_width_pt)
        frame = tag("w:framePr", w=width, hAnchor="margin", vAnchor="margin", yAlign="bottom")
    stops = (tag("w:tab", val=kind, pos=twips(at_pt)) for kind, at_pt in paragraph.tab_stops)
    return (
        "<w:keepNext/>" * paragraph.keeps_with_next,
        "<w:keepLines/>" * paragraph.keeps_lines,
        "<w:pageBreakBefore/>" * paragraph.starts_page,
        frame,
        _box(paragraph.borders),
        _shading(paragraph.background),
        tag("w:tabs", *stops) if paragraph.tab_stops else "",
        _spacing(paragraph),
        _indents(paragraph.left_pt, paragraph.right_pt),
        _alignment(paragraph.style),
    )


def of_run(run: Run) -> Properties:
    return _of_text(run.style, run.script, run.language)


def outline(name: str, style: Style) -> str:
    """The borders of a table or a cell."""
    borders = {side: (border, 0.0) for side, border in style.borders.items()}
    return tag(name, *(_border(side, *borders[side]) for side in _SIDES if side in borders))


@lru_cache(maxsize=256)
def of_cell(style: Style) -> str:
    margins = (
        tag(f"w:{side}", w=twips(style.length_pt(f"padding-{side}")), type="dxa") for side in _SIDES
    )
    return (
        outline("w:tcBorders", style)
        + (_shading(colour) if (colour := style.colour("background")) else "")
        + tag("w:tcMar", *margins)
        + tag("w:vAlign", val=_VERTICAL_ALIGNMENTS.get(style.word("vertical-align"), "top"))
    )


@lru_cache(maxsize=256)
def _of_text(style: Style, script: str | None, language: str | None) -> Properties:
    return (
        _switch("w:b", style.is_bold),
        _switch("w:i", style.word("font-style") in ("italic", "oblique")),
        _switch("w:caps", style.word("text-transform") == "uppercase"),
        tag("w:color", val=style.colour("color") or "auto"),
        tag("w:sz", val=max(2, int(2 * style.size_pt + 0.01))),  # down, so that cells still fit
        tag("w:u", val="single" if style.word("text-decoration") == "underline" else "none"),
        tag("w:vertAlign", val=script) if script else "",
        tag("w:lang", val=language) if language else "",
    )


def _switch(name: str, is_on: bool) -> str:
    return f"<{name}/>" if is_on else f'<{name} w:val="0"/>'


def _box(borders: dict[str, tuple[Border, float]]) -> str:
    sides = [_border(side, *borders.get(side, (None, 0))) for side in _SIDES]
    if borders.keys() == {"bottom"}:  # or Word would rule only the last of several such lines
        sides.append(_border("between", *borders["bottom"]))
    return tag("w:pBdr", *sides)


@lru_cache(maxsize=64)
def _border(side: str, border: Border | None, padding_pt: float) -> str:
    if border is None:
        return tag(f"w:{side}", val="nil")
    eighths = min(96, max(2, round(8 * border.width_pt)))
    space = min(_WIDEST_PADDING_PT, round(padding_pt))
    return tag(f"w:{side}", val=border.line, sz=eighths, space=space, color=border.colour)


@lru_cache(maxsize=64)
def _shading(colour: str | None) -> str:
    return tag("w:shd", val="clear", color="auto", fill=colour or "auto")


@lru_cache(maxsize=64)
def _indents(left_pt: float, right_pt: float) -> str:
    return tag("w:ind", left=twips(left_pt), right=twips(right_pt))


@lru_cache(maxsize=256)
def _alignment(style: Style) -> str:
    return tag("w:jc", val=_ALIGNMENTS.get(style.word("text-align"), "left"))


def _spacing(paragraph: Paragraph) -> str:
    style = paragraph.style
    line_em = style.number("line-height") or style.length_pt("line-height") / style.size_pt
    line, rule = round(240 * max(1, line_em / _SINGLE_LINE_EM)), "auto"
    if paragraph.exact_height_pt:
        line, rule = twips(paragraph.exact_height_pt), "exact"
    elif any(isinstance(run, Run) and run.height_pt for run in paragraph.content):
        line = 240
    before, after = twips(paragraph.before_pt), twips(paragraph.after_pt)
    return tag("w:spacing", before=before, after=after, line=line, lineRule=rule)
