"""Word's named styles. Each takes the look that most of its paragraphs have, and a paragraph
states only how it differs. Pasted into another document, it then follows that one's styles."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from reportgen.rendering.word import properties
from reportgen.rendering.word.blocks import Paragraph, Run
from reportgen.rendering.word.css import Style
from reportgen.rendering.word.markup import tag
from reportgen.rendering.word.properties import Properties

_NORMAL = "Normal"
# Word shows these names of its own with capitals, and stores them without.
_SHOWN_IN_CAPITALS = re.compile(r"(Heading|TOC) [1-9]|Caption|Header|Footer")
_HEADING = re.compile("heading ([1-9])")


class Look(NamedTuple):
    paragraph: Properties
    text: Properties

    @classmethod
    def of(cls, paragraph: Paragraph) -> "Look":
        return cls(properties.of_paragraph(paragraph), properties.of_run(Run(paragraph.style)))


# What Word assumes where nothing is stated.
_UNSTATED = Look.of(Paragraph(Style({}, size_pt=10)))


def name_of(paragraph: Paragraph) -> str:
    name = paragraph.style.word("--word-style") or _NORMAL
    return name.lower() if _SHOWN_IN_CAPITALS.fullmatch(name) else name


def style_id(name: str) -> str:
    return re.sub(r"\W", "", name.title())


def differences(own: Properties, inherited: Properties) -> str:
    return "".join(mine for mine, theirs in zip(own, inherited, strict=True) if mine != theirs)


class Styles:
    def __init__(self, paragraphs: Iterable[Paragraph]) -> None:
        looks: defaultdict[str, list[Look]] = defaultdict(list)
        for paragraph in paragraphs:
            looks[name_of(paragraph)].append(Look.of(paragraph))
        looks[_NORMAL].append(_UNSTATED)  # the others inherit from it
        self.looks = {
            name: Look(*map(_commonest, zip(*each, strict=True))) for name, each in looks.items()
        }

    def xml(self, font: str, language: str) -> str:
        fonts = tag("w:rFonts", ascii=font, hAnsi=font, cs=font)
        text = tag("w:rPr", fonts, tag("w:sz", val=20), tag("w:lang", val=language))
        defaults = tag(
            "w:docDefaults",
            tag("w:rPrDefault", text),
            tag("w:pPrDefault", tag("w:pPr", tag("w:widowControl"))),
        )
        return defaults + "".join(map(self._definition, self.looks))

    def _definition(self, name: str) -> str:
        look, is_normal = self.looks[name], name == _NORMAL
        base = _UNSTATED if is_normal else self.looks[_NORMAL]
        heading = _HEADING.fullmatch(name)
        level = tag("w:outlineLvl", val=int(heading[1]) - 1) if heading else ""
        return tag(
            "w:style",
            tag("w:name", val=name),
            "" if is_normal else tag("w:basedOn", val=_NORMAL),
            tag("w:next", val=_NORMAL) if heading else "",
            tag("w:qFormat"),
            tag("w:pPr", differences(look.paragraph, base.paragraph), level),
            tag("w:rPr", differences(look.text, base.text)),
            type="paragraph",
            default=1 if is_normal else None,
            styleId=style_id(name),
        )


def _commonest(looks: Iterable[Properties]) -> Properties:
    """A property that can be absent cannot be switched off again, so all must agree on it."""
    tallies = (Counter(values) for values in zip(*looks, strict=True))
    return tuple("" if "" in tally else tally.most_common(1)[0][0] for tally in tallies)
