"""Changes to WeasyPrint's internals, which make it quicker and leave the pages as they are.

Reports share nearly all their styles and much of their text, so a process works each out once.
"""

from collections.abc import Callable, Collection, Hashable
from functools import lru_cache
from typing import Any
from xml.etree.ElementTree import Element

from weasyprint.css import StyleFor
from weasyprint.layout import inline
from weasyprint.pdf.fonts import Font
from weasyprint.text.line_break import Layout, can_break_text

from reportgen.rendering.fonts import with_glyphs_only

_MOST_REMEMBERED = 10_000

_set_computed_styles = StyleFor.set_computed_styles
_split_first_line = inline.split_first_line
_strut = inline.strut
_reactivate = Layout.reactivate
_remembered: dict[Hashable, tuple[object, Any]] = {}


def take_shortcuts() -> None:
    Font.subset = _subset
    StyleFor.set_computed_styles = _share_computed_style
    inline.split_first_line = _split_line_once
    inline.can_break_text = lru_cache(_MOST_REMEMBERED)(can_break_text)
    inline.strut = lambda style: _once(style, "strut", lambda: _strut(style))
    Layout.reactivate = _shape_line_once


def _once(style: object, key: Hashable, work_out: Callable[[], Any]) -> Any:
    key = id(style), key
    if key not in _remembered:
        if len(_remembered) >= _MOST_REMEMBERED:
            _remembered.clear()
        _remembered[key] = style, work_out()  # the style is kept, so that no other takes its id
    return _remembered[key][1]


def _subset(font: Font, glyphs: Collection[int], hinting: bool) -> None:
    """WeasyPrint's own is slow without libharfbuzz-subset, and its bytes vary with that library."""
    if glyphs:
        font.file_content = with_glyphs_only(font.file_content, font.index, glyphs)


def _share_computed_style(
    styles: StyleFor,
    element: Any,
    parent: Any,
    root: Any = None,
    pseudo_type: Any = None,
    **more: Any,
) -> None:
    """The same declarations under the same parent give the same style, which fills in lazily."""
    _set_computed_styles(styles, element, parent, root, pseudo_type, **more)
    if isinstance(element, Element):  # and not a page, whose style the layout changes
        computed = styles.get_computed_styles()
        style = computed[element, pseudo_type]
        key = pseudo_type, styles.font_config, *map(_hashable, style.cascaded.items())
        computed[element, pseudo_type] = _once(style.parent_style, key, lambda: style)


def _hashable(declaration: tuple[str, tuple[object, object]]) -> Hashable:
    name, (value, weight) = declaration
    try:
        hash(value)
    except TypeError:
        return name, id(value), weight
    return declaration


def _split_line_once(text: str, style: Any, context: Any, *sizes: Any, **options: Any) -> Any:
    layout, *metrics = _once(
        style,
        (text, *sizes, *options.items()),
        lambda: _split_first_line(text, style, context, *sizes, **options),
    )
    own = Layout.__new__(Layout)
    vars(own).update(vars(layout))
    return own, *metrics


def _shape_line_once(layout: Layout, style: Any) -> None:
    """Drawing leaves Pango's glyphs as they are, unless it adds an ellipsis of the style's."""
    if style["block_ellipsis"] != "none":
        _reactivate(layout, style)
        return

    def shaped() -> dict[str, object]:
        _reactivate(layout, style)
        return dict(vars(layout))

    key = "glyphs", layout.text, layout.justification_spacing, layout.max_width
    vars(layout).update(_once(style, key, shaped))
