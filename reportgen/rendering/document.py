"""A report as one page of HTML, with the fonts that it needs."""

import html
from base64 import b64encode
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from hashlib import sha256
from typing import Any

from markupsafe import Markup

from reportgen.engine import UNCHECKED, Results
from reportgen.model.copy import Copy
from reportgen.model.loaded import InputFile, Picture, Report
from reportgen.model.problems import Problem, UserError, did_you_mean
from reportgen.rendering import characters, fonts
from reportgen.rendering.environment import fill
from reportgen.rendering.filters import data_uri
from reportgen.rendering.labels import labeller
from reportgen.rendering.shares import VERDICT_WORDS
from reportgen.system.version import VERSION

# Which fonts are needed is known only once the text is. Users' text cannot hold these marks,
# since its "<" is escaped.
_FONT_RULES = Markup("/*<font rules>*/")
_FONT_FAMILIES = Markup("/*<font families>*/")
_TEXT_WIDTH_MM = {"a4": 174, "letter": 179.9}


@dataclass(frozen=True)
class Page:
    _html: str
    faces: tuple[fonts.Face, ...]
    pictures: Mapping[str, bytes] = field(default_factory=dict)  # those not embedded, by their link

    @property
    def files(self) -> dict[str, bytes]:
        """What the linked page refers to."""
        return {f"fonts/{face.name}": face.content for face in self.faces} | dict(self.pictures)

    def linked(self) -> str:
        return self._with_fonts(lambda face: f"fonts/{face.name}")

    def self_contained(self) -> str:
        text = html.unescape(self._html)
        return self._with_fonts(
            lambda face: f"data:font/ttf;base64,{b64encode(face.subset(text)).decode()}"
        )

    def _with_fonts(self, url: Callable[[fonts.Face], str]) -> str:
        rules = "\n".join(face.rule(url(face)) for face in self.faces)
        page = self._html.replace(_FONT_FAMILIES, fonts.families(self.faces))
        return page.replace(_FONT_RULES, rules)


def compose(
    report: Report,
    results: Results,
    copy: Copy,
    *,
    for_screen: bool = False,
    for_word: bool = False,
    last_page: int | None = None,
) -> Page:
    lab_faces = fonts.lab_faces(report.assets.fonts)
    label = labeller(report)
    signatures = {} if for_word else report.assets.signatures
    context = {
        "report": report.control,
        "client": report.client,
        "eut": report.eut,
        "equipment": report.equipment,
        "figures": [
            (caption, data_uri(picture) if for_screen else _link(picture))
            for caption, picture in report.figures
        ],
        "exposure": report.exposure,
        "device": report.device,
        "lab": report.lab,
        "logo": report.assets.logo,
        "signatures": {name.casefold(): picture for name, picture in signatures.items()},
        "asset": lambda name: _asset(report, name),
        "results": results,
        "copy": copy,
        "label": label,
        "verdict_words": {verdict: label(words) for verdict, words in VERDICT_WORDS.items()},
        "unchecked_rules": UNCHECKED,
        "lab_font_family": Markup(f"{fonts.families(lab_faces)}, " * bool(lab_faces))
        + _FONT_FAMILIES,
        "text_width_mm": _TEXT_WIDTH_MM[report.lab.paper],
        "for_screen": for_screen,
        "for_word": for_word,
        "last_page": last_page,
    }
    name = f"layouts/{report.control.layout}.html"
    page = _page(name, context, report.assets.templates, lab_faces, report.files.values())
    return replace(page, pictures={_link(each): each.content for _, each in report.figures})


def compose_plain(template_name: str, context: Mapping[str, Any]) -> Page:
    return _page(template_name, context, {}, (), ())


def _page(
    template_name: str,
    context: Mapping[str, Any],
    overrides: Mapping[str, InputFile],
    lab_faces: tuple[fonts.Face, ...],
    inputs: Iterable[InputFile],
) -> Page:
    common = {"font_css": _FONT_RULES, "font_family": _FONT_FAMILIES, "version": VERSION}
    page = characters.tidy(fill(template_name, {**common, **context}, overrides))
    return Page(page, characters.faces_for(page, fonts.standard_faces() + lab_faces, inputs))


def _link(picture: Picture) -> str:
    """Embedded in the page, twenty photos would be copied and parsed with every step."""
    return f"pictures/{sha256(picture.content).hexdigest()[:16]}"


def _asset(report: Report, name: str) -> str:
    pictures = report.assets.template_pictures
    if name not in pictures:
        message = f'a template asks for the picture "{name}", which is not in the templates folder.'
        location = report.where_in_lab("templates")
        raise UserError(Problem(message + did_you_mean(name, pictures), location))
    return data_uri(pictures[name])
