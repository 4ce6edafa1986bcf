"""The Word copy of a report, converted from the same HTML and CSS as its PDF.

`tree` gives each element its style, `flow` turns the elements into `blocks`, `body` writes those
as XML against the named `styles`, and `package` makes the file. None of them knows a method.
"""

from dataclasses import replace

from reportgen.engine import Results
from reportgen.model.copy import Copy
from reportgen.model.lab import Lab
from reportgen.model.loaded import Report
from reportgen.model.problems import Problem, UserError
from reportgen.model.report import Exhibit
from reportgen.rendering.document import Page, compose
from reportgen.rendering.word.blocks import paragraphs
from reportgen.rendering.word.body import written
from reportgen.rendering.word.fields import Bookmarks
from reportgen.rendering.word.flow import Flow
from reportgen.rendering.word.markup import tag
from reportgen.rendering.word.package import packed
from reportgen.rendering.word.pages import Pages, file_name
from reportgen.rendering.word.pictures import PictureError, Pictures
from reportgen.rendering.word.styles import Styles
from reportgen.rendering.word.theme import theme
from reportgen.rendering.word.tree import Tree

_COMMON_FONT = "Arial"  # on every machine that has Word, and about as wide as the PDF's
_END = "the end"  # a bookmark; no id holds a space


def word_copy(report: Report, results: Results, copy: Copy) -> bytes:
    if copy.kind == "final":  # so that no template, a lab's own included, takes it for the original
        copy = replace(copy, kind="rebuilt")
    place = report.control.exhibit if report.control.layout == "exhibit" else Exhibit()
    page = compose(report, results, copy, for_word=True, last_page=place.total_pages)
    try:
        return _converted(page, report.lab, place.first_page)
    except PictureError as fault:
        message = f"the Word copy would not be right: {fault}."
        raise UserError(Problem(message, report.where_in_lab("templates"))) from fault


def _converted(page: Page, lab: Lab, first_page: int) -> bytes:
    tree, pictures = Tree(page.linked()), Pictures(page)
    bookmarks = Bookmarks([*_targets(tree), _END])
    count_field = "NUMPAGES" if first_page == 1 else f"PAGEREF {bookmarks.name(_END)}"
    pages = Pages(tree, lab.paper, first_page, count_field)
    blocks = Flow(pictures, bookmarks).blocks(tree.root, pages.text_width_pt)
    lines = list(paragraphs(blocks))
    if lines:
        lines[-1].content.append(bookmarks.mark(_END))
    styles = Styles([*lines, *pages.running.values()])
    body = written(blocks, styles) + pages.xml()
    parts = {file_name(*key): written([line], styles) for key, line in pages.running.items()}
    font = _font(tree, page)
    parts["styles.xml"] = styles.xml(font, tree.html.get("lang", "en"))
    parts["fontTable.xml"] = tag("w:font", tag("w:family", val="swiss"), name=font)
    parts["theme/theme1.xml"] = theme(font, lab.accent_colour)
    parts["settings.xml"] = _settings(has_contents="PAGEREF" in body)
    return packed(body, parts, pictures.names, _about(tree))


def _targets(tree: Tree) -> list[str]:
    elements = [node.element for node in tree.root.walk()]
    wanted = {e.get("data-page-of") or e.get("href", "").removeprefix("#") for e in elements}
    return [id_ for element in elements if (id_ := element.get("id")) and id_ in wanted]


def _font(tree: Tree, page: Page) -> str:
    """The lab's own, if its house style sets the body in one."""
    family = tree.root.nodes[-1].style.word("font-family") if tree.root.nodes else ""
    own = {face.family: face.own_family for face in page.faces}
    return _COMMON_FONT if family == page.faces[0].family else own.get(family, _COMMON_FONT)


def _settings(*, has_contents: bool) -> str:
    """Only Word can know on which page a section starts, so it is asked to look on opening."""
    uri = "http://schemas.microsoft.com/office/word"
    as_word_2013 = tag("w:compatSetting", name="compatibilityMode", uri=uri, val=15)
    return tag("w:updateFields", val="true") * has_contents + tag("w:compat", as_word_2013)


def _about(tree: Tree) -> dict[str, str]:
    named = {meta.get("name"): meta.get("content", "") for meta in tree.html.iter("meta")}
    return {
        "title": tree.html.findtext("head/title", ""),
        "subject": named.get("description", ""),
        "creator": named.get("author", ""),
    }
