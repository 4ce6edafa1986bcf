"""A YAML file as plain dicts, lists and text, with the line of everything in it."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from pathlib import Path

from ruamel.yaml.error import MarkedYAMLError, YAMLError

from reportgen.inputs.document import Document
from reportgen.inputs.yaml_hints import syntax_problems
from reportgen.inputs.yaml_nodes import Node, compose, refuse_at_sight
from reportgen.model.decoding import decode
from reportgen.model.fields import CutText, fold
from reportgen.model.loaded import InputFile, KeyPath
from reportgen.model.problems import Location, Problem, UserError

# The keys under these are the user's own words. All others may be in any case and spacing.
_FREE_KEYED = frozenset(
    {"columns", "details", "labels", "registrations", "signatures", "table_headings"}
)
_BLANK = frozenset({"", "~", "null"})
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]")
_MOST_CONTROL_CHARACTERS = 20
ODD_SPACE = "\xa0\u2000-\u200a\u202f\u3000"
# A web page or an email gives these spaces in the indentation, after a colon and before a comment.
_ODD_LAYOUT = re.compile(
    rf"^[- {ODD_SPACE}]+|(?<=:)[{ODD_SPACE}]+|(?<![ {ODD_SPACE}])[ {ODD_SPACE}]++(?=#|$)", re.M
)
# "Sample #2", "Sample # 2 of 3", "Lot # AB-12" and "Suite # B", but not "Wi-Fi # 2.4 GHz only".
_PART_OF_TEXT = re.compile(
    r"\s+#[^\s#]| # [A-Z](?:,|\s*$)"
    r"| # [A-Z]*-?[0-9]++(?![.x][0-9]| ?(?:[kMG]?Hz|dB|[mc]?[mW]\b|%))"
)
_TIGHT_PAIR = re.compile(r"(\w+):(.+)")
_DATE_WITH_COMMA = re.compile(r"\w*date: [^,]+, ?[0-9]{4}", re.IGNORECASE)  # "March 10, 2022"


def read_yaml(file: InputFile) -> Document:
    """Raises UserError where nothing can be read; lesser faults are the document's `problems`."""
    return read_tree(file)[0]


def read_tree(file: InputFile) -> tuple[Document, Node, "Flattener"]:
    """The document, its top node, and what turns one into the other."""
    decoded = decode(file.content, file.path)
    refuse_at_sight(decoded.text, file.path)
    text = _plain_layout(decoded.text)
    document = Document(file.path, warnings=list(decoded.warnings))
    lines = _CONTROL.sub(" ", text).split("\n")
    document.problems += islice(_control_characters(text, file.path), _MOST_CONTROL_CHARACTERS)
    try:
        tops = [top for top in compose("\n".join(lines), file.path) if top.items or top.text]
    except MarkedYAMLError as error:
        raise UserError(*document.problems, *syntax_problems(error, lines, file.path)) from None
    except (YAMLError, AssertionError, ValueError, OverflowError):  # as for "%YAML 1.9"
        fault = "is not valid YAML. Check its lines that start with % and its backslashes."
        raise UserError(Problem(fault, Location(file.path, 1))) from None
    if not tops or not tops[0].is_mapping:
        fault = "is empty" if not tops else 'does not consist of "key: value" lines'
        mend = '"reportgen new" writes a report file and a lab profile to start from.'
        raise UserError(Problem(f"{fault}. {mend}", Location(file.path, 1)))
    flattener = Flattener(document, lines)
    if len(tops) > 1:
        flattener.refuse(
            tops[1], 'is a second document. Remove the "---" above, or split the file.'
        )
    document.data = flattener.mapping(tops[0], ())
    return document, tops[0], flattener


def _plain_layout(text: str) -> str:
    text = re.sub(r"(?m)^[ \t]++(?=#|$)", lambda blank: blank[0].replace("\t", " "), text)
    text = text.rstrip("\x1a")  # the end mark of DOS
    if text.isascii():
        return text
    # YAML would count the line and paragraph separators as lines, which no editor does.
    text = re.sub("[\u2028\u2029]", " ", text).replace("\ufeff", "")
    return _ODD_LAYOUT.sub(lambda found: re.sub("[^-]", " ", found[0]), text)


def _control_characters(text: str, path: Path) -> Iterator[Problem]:
    for number, line in enumerate(text.split("\n"), 1):
        if control := _CONTROL.search(line):
            yield Problem(
                f"has the invisible control character U+{ord(control[0]):04X} in column "
                f"{control.start() + 1}. Delete it, or type the line again.",
                Location(path, number),
            )


class Flattener:
    def __init__(self, document: Document, lines: list[str]) -> None:
        self._document = document
        self._lines = lines

    def refuse(self, node: Node, message: str) -> None:
        self._document.add(message, Location(self._document.path, node.line + 1))

    def value(self, node: Node, path: KeyPath) -> object:
        """None where the value is left blank."""
        if node.is_mapping:
            return self.mapping(node, path)
        if node.items is None:
            return self._scalar(node)
        items: list[object] = []
        for item in node.items:
            self._document.lines[(*path, len(items))] = item.line + 1
            if (value := self.value(item, (*path, len(items)))) is not None:
                items.append(value)
        return items

    def mapping(self, node: Node, path: KeyPath) -> dict[str, object]:
        data: dict[str, object] = {}
        for key, (key_node, value_node) in self.entries(node, path).items():
            self._document.lines[(*path, key)] = key_node.line + 1
            if (value := self.value(value_node, (*path, key))) is not None:
                data[key] = value
            else:
                for depth in range(len(path) + 1):
                    below = self._document.blank_keys.setdefault(path[:depth], [])
                    below.append((*path[depth:], key))
        return data

    def entries(self, node: Node, path: KeyPath) -> dict[str, tuple[Node, Node]]:
        """The nodes of each key and its value, with those that "<<" brings in."""
        own: dict[str, tuple[Node, Node]] = {}
        merged: dict[str, tuple[Node, Node]] = {}
        for key_node, value_node in self._pairs(node):
            typed = key_node.text.strip()
            key = typed if path and path[-1] in _FREE_KEYED else fold(typed).replace("-", "_")
            bases = [value_node] if value_node.is_mapping else value_node.items
            if key == "<<" and bases and all(base.is_mapping for base in bases):
                for base in bases:
                    merged = self.entries(base, path) | merged
            elif key_node.items is not None:
                self.refuse(key_node, "has brackets where a key is wanted. Put text in quotes.")
            elif key in own:
                self.refuse(
                    key_node,
                    f'"{typed}" is repeated: it is on line {own[key][0].line + 1} too. '
                    'Keep one, or start a new item of the list with "- ".',
                )
            else:
                own[key] = key_node, value_node
        return merged | own

    def _pairs(self, node: Node) -> list[tuple[Node, Node]]:
        """Between braces, a comma in a value makes what follows it a key with no value."""
        items = node.items or []
        pairs: list[tuple[Node, Node]] = []
        for key, value in zip(items[::2], items[1::2], strict=True):
            if node.is_flow and (tight := _TIGHT_PAIR.fullmatch(key.text)) and not value.text:
                self.refuse(key, f'needs a space after the colon. Write "{tight[1]}: {tight[2]}".')
                key, value = replace(key, text=tight[1]), replace(key, text=tight[2])
            if not (node.is_flow and pairs and self._is_stray(key, value, pairs[-1][1])):
                pairs.append((key, value))
                continue
            owner, head = pairs[-1]
            touching = head.end == (key.line, key.column - 1)
            whole = f"{head.text},{'' if touching else ' '}{key.text}"[:1000]
            pairs[-1] = owner, replace(head, text=whole, end=key.end)
            is_decimal = touching and head.text[-1].isdigit() and key.text[0].isdigit()
            if not (is_decimal or _DATE_WITH_COMMA.fullmatch(f"{owner.text}: {whole}")):
                self.refuse(
                    key,
                    f'{owner.text}: between {{ and }} a comma ends the value, which cuts off "'
                    f'{key.text}". Put the whole text in quotes, or give "{key.text}" its key.',
                )
        return pairs

    def _is_stray(self, key: Node, value: Node, previous: Node) -> bool:
        if value.text or not (value.is_plain and key.text and previous.text and previous.is_plain):
            return False
        return not self._after(key).lstrip().startswith(":")

    def _after(self, node: Node) -> str:
        line, column = node.end
        return self._lines[line][column : column + 200] if line < len(self._lines) else ""

    def _scalar(self, node: Node) -> str | None:
        if node.swallowed:
            self.refuse(
                node, f'YAML drops "{node.swallowed}". Put the text in quotes, or remove it.'
            )
        if node.is_plain and _PART_OF_TEXT.match(rest := self._after(node)):
            cut = CutText(node.text)
            cut.whole = (node.text + re.sub(r"(?<=\S)\s\s+# .*", "", rest)).strip()
            return cut
        blank = node.text in _BLANK if node.is_plain else not node.text.strip()
        return None if blank else node.text
