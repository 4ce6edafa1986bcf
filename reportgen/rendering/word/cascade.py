"""Which rules of a page's style sheets apply to each of its elements."""

from collections import defaultdict
from collections.abc import Iterable
from contextlib import suppress
from functools import lru_cache
from importlib.resources import files
from typing import Any

import cssselect2
import tinycss2

from reportgen.rendering.word.css import Declarations, Style, Tokens, declarations


class Cascade:
    def __init__(self, sheets: Iterable[str]) -> None:
        defaults = files(__package__).joinpath("defaults.css").read_text(encoding="utf-8")
        self._sheets = [_sheet(text) for text in (defaults, *sheets)]
        self._computed: dict[object, Style] = {}

    def styles(self, element: cssselect2.ElementWrapper, parent: Style) -> dict[str | None, Style]:
        """The element's own under None, and those of its "before" and "after" if it has them."""
        matches = [
            (rank > 0, specificity, rank, order, pseudo, declared)
            for rank, sheet in enumerate(self._sheets)
            for specificity, order, pseudo, declared in sheet.matcher.match(element)
        ]
        rules: defaultdict[str | None, list[Declarations]] = defaultdict(list)
        for *_, pseudo, declared in sorted(matches, key=lambda match: match[:4]):
            rules[pseudo].append(declared)
        own = self._style(parent, rules.pop(None, []), element.etree_element.get("style", ""))
        return {None: own} | {pseudo: self._style(own, rules[pseudo]) for pseudo in rules}

    def page(self, *selectors: str) -> dict[str, dict[str, Tokens]]:
        """The declarations of such a page under "", and those of each box in its margins."""
        boxes: defaultdict[str, dict[str, Tokens]] = defaultdict(dict)
        for wanted in ("", *selectors):
            for sheet in self._sheets:
                for box, declared in sheet.pages.get(wanted, ()):
                    boxes[box].update(declared)
        return boxes

    def _style(self, parent: Style, rules: list[Declarations], inline: str = "") -> Style:
        key = (parent, inline, *map(id, rules))  # the cells of a long table share a few styles
        if key not in self._computed:
            declared = {name: value for rule in rules for name, value in rule.items()}
            self._computed[key] = parent.child(declared | declarations(inline))
        return self._computed[key]


class _Sheet:
    def __init__(self, text: str) -> None:
        self.matcher = cssselect2.Matcher()
        self.pages: dict[str, list[tuple[str, Declarations]]] = {}
        self._add(tinycss2.parse_stylesheet(text))

    def _add(self, rules: Iterable[Any]) -> None:
        for rule in rules:
            if rule.type == "qualified-rule":
                declared = declarations(rule.content)
                with suppress(cssselect2.SelectorError):
                    for selector in cssselect2.compile_selector_list(rule.prelude):
                        self.matcher.add_selector(selector, declared)
            elif rule.type == "at-rule" and rule.content:
                prelude = tinycss2.serialize(rule.prelude).strip()
                if rule.lower_at_keyword == "media" and prelude in ("print", "all"):
                    self._add(tinycss2.parse_rule_list(rule.content))
                elif rule.lower_at_keyword == "page":
                    self._add_page(prelude, rule.content)

    def _add_page(self, selector: str, content: Tokens) -> None:
        boxes = self.pages.setdefault(selector, [])
        boxes.append(("", declarations(content)))
        for box in tinycss2.parse_blocks_contents(content):
            if box.type == "at-rule":
                boxes.append((box.lower_at_keyword, declarations(box.content or ())))


_sheet = lru_cache(maxsize=16)(_Sheet)  # the reports of a batch share most of their sheets
