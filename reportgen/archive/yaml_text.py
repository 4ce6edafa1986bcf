"""Adding to the revisions in a report file's text. Every other character stays where it is.

`LookupError` means that the text is laid out in a way that is not provided for.
"""

import re
from collections.abc import Mapping

from ruamel.yaml import YAML
from ruamel.yaml.nodes import MappingNode, Node, ScalarNode, SequenceNode

from reportgen.inputs.yaml_file import ODD_SPACE
from reportgen.model.fields import fold

# The loader takes these for spaces, or passes over them. A first byte-order mark takes no column.
_SPACE = re.compile(f"[\t\x1a\u2028\u2029{ODD_SPACE}]|(?<=.)\ufeff")
_LINE_END = re.compile(r"\r{0,2}\n|\r")
_COLON = re.compile(r"\s*:")
_DASH = re.compile(r"(?:^|(?<=\r))( *)-\s", re.MULTILINE)

Fields = Mapping[str, str]  # values as they are to be written


def with_date(text: str, number: str, date: str) -> str:
    """The last revision, `number`, gets a date. It is listed first if it was only implied."""
    revisions = _revisions(text)
    if revisions is None:
        return _with_first_revision(text, {"number": number, "date": date})
    last = revisions.value[-1] if isinstance(revisions, SequenceNode) else revisions
    if pair := _pair(last, "date"):
        return _replacing_value(text, *pair, f" {date}")
    key, value = _pair(last, "number") or last.value[-1]
    if last.flow_style:
        return _inserted(text, _end(text, key, value), f", date: {date}")
    return _with_lines(text, _end(text, key, value), [" " * _column(key) + f"date: {date}"])


def with_revision(text: str, fields: Fields) -> str:
    """One more revision, in the style of the last."""
    revisions = _revisions(text)
    if not isinstance(revisions, SequenceNode):
        raise LookupError("revisions")
    last = revisions.value[-1]
    end = _end(text, revisions, last)
    if revisions.flow_style:
        return _inserted(text, end, f", {_flow(fields)}")
    *_, dash = _DASH.finditer(_plain(text), 0, last.start_mark.index)
    column = max(_column(last if last.flow_style else last.value[0][0]), len(dash[1]) + 2)
    first, *rest = [_flow(fields)] if last.flow_style else [f"{k}: {v}" for k, v in fields.items()]
    lines = [f"{dash[1]}-".ljust(column) + first, *(" " * column + line for line in rest)]
    return _with_lines(text, end, lines)


def _with_first_revision(text: str, fields: Fields) -> str:
    control = _control(text)
    empty = _pair(control, "revisions")
    if control.flow_style:
        if empty:
            return _replacing_value(text, *empty, f" [{_flow(fields)}]")
        return _inserted(text, _end(text, *control.value[-1]), f", revisions: [{_flow(fields)}]")
    indent = " " * _column(control.value[0][0])
    entry = f"{indent}  - {_flow(fields)}"
    if empty:
        return _with_lines(_replacing_value(text, *empty, ""), empty[0].end_mark.index, [entry])
    return _with_lines(text, _end(text, *control.value[-1]), [f"{indent}revisions:", entry])


def _plain(text: str) -> str:
    """What the parser can read, with every character at the same index."""
    return _SPACE.sub(" ", text)


def _control(text: str) -> MappingNode:
    documents = YAML(typ="base", pure=True).compose_all(_plain(text))
    top = next(document for document in documents if document.value)
    _, node = _pair(top, "report") or (None, None)
    if not isinstance(node, MappingNode):
        raise LookupError("report")
    return node


def _revisions(text: str) -> SequenceNode | MappingNode | None:
    _, node = _pair(_control(text), "revisions") or (None, None)
    return node if isinstance(node, SequenceNode | MappingNode) and node.value else None


def _pair(mapping: Node, name: str) -> tuple[Node, Node] | None:
    if not isinstance(mapping, MappingNode):
        raise LookupError(name)
    return next(((k, v) for k, v in mapping.value if fold(str(k.value)) == name), None)


def _end(text: str, before: Node, node: Node) -> int:
    """Where the last character of `node` ends. A block's own mark lies past the comments below."""
    if isinstance(node, ScalarNode):
        if node.style in ("|", ">"):
            return len(text[: node.end_mark.index].rstrip())
        if node.value or node.style:
            return int(node.end_mark.index)
        return _after_colon(text, before)
    if isinstance(node, MappingNode) and not node.flow_style:
        return _end(text, *node.value[-1])
    if isinstance(node, SequenceNode) and not node.flow_style:
        return _end(text, node, node.value[-1])
    return int(node.end_mark.index)


def _after_colon(text: str, key: Node) -> int:
    """Between braces, the year of "March 10, 2026" is a key without one."""
    colon = _COLON.match(text, key.end_mark.index)
    return colon.end() if colon else int(key.end_mark.index)


def _replacing_value(text: str, key: Node, value: Node, new: str) -> str:
    return text[: _after_colon(text, key)] + new + text[_end(text, key, value) :]


def _with_lines(text: str, index: int, lines: list[str]) -> str:
    """`lines` go below the line that holds `index`, and so after its comment."""
    here = _LINE_END.search(text, index)
    sample = here or _LINE_END.search(text)
    line_end = sample[0] if sample else "\n"
    return _inserted(text, here.start() if here else len(text), line_end.join(["", *lines]))


def _inserted(text: str, index: int, new: str) -> str:
    return text[:index] + new + text[index:]


def _flow(fields: Fields) -> str:
    return "{" + ", ".join(f"{key}: {value}" for key, value in fields.items()) + "}"


def _column(node: Node) -> int:
    return int(node.start_mark.column)
