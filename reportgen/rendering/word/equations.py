"""The formulas that `rendering.equations` has typeset, as equations that Word can edit."""

import re
from collections.abc import Iterator, Sequence

from reportgen.rendering.word.blocks import Run
from reportgen.rendering.word.css import Style
from reportgen.rendering.word.markup import escaped, tag
from reportgen.rendering.word.tree import Node

_NEXT_STEP = "=\u00a0"  # from symbols to numbers, and from numbers to the result
_WORD = r"\u00a0?[^\W\d]+(?:/[^\W\d]+)?"  # a name, or a unit such as W/kg
_TOKEN = re.compile(rf"{_NEXT_STEP}|\u00a0/\u00a0|, |[\d.]+|{_WORD}|[^ ]")
# An equation spaces its own signs, and a root's sign comes with its radicand.
_RESPELT = {"\u00a0/\u00a0": "/", "\u00a0": "\u2009", "√": ""}
_OPERATORS = ("=", "+", "−", "×")

Token = Node | str


def is_equation(node: Node) -> bool:
    """A symbol in a sentence, or an entry of a limit table, is better left as text."""
    return node.is_a("math") and ("=" in node.text or any(n.is_a("fraction") for n in node.walk()))


def typeset(node: Node) -> Iterator[Run | str]:
    """Each step of a working is an equation of its own, so that the line can break between them."""
    step: list[Token] = []
    for token in _tokens(node):
        if token == _NEXT_STEP:
            yield tag("m:oMath", *_atoms(iter(step), node.style))
            yield Run(node.style, f" {_NEXT_STEP}")
            step = []
        elif token != "\n":
            step.append(token)
    yield tag("m:oMath", *_atoms(iter(step), node.style))


def _tokens(node: Node) -> Iterator[Token]:
    for child in node.children:
        yield from _TOKEN.findall(child) if isinstance(child, str) else [child]


def _atoms(tokens: Iterator[Token], style: Style) -> list[str]:
    """Up to the bracket that closes them."""
    atoms: list[str] = []
    for token in tokens:
        if token == ")":
            break
        if token == "(":
            atoms.append(tag("m:d", tag("m:e", *_atoms(tokens, style))))
        elif isinstance(token, str):
            if text := _RESPELT.get(token, token):
                atoms.append(_run(text, style))
        elif token.tag in ("sub", "sup"):
            base = tag("m:e", atoms.pop() if atoms else "")
            script = tag(f"m:{token.tag}", *_atoms(_tokens(token), style))
            atoms.append(tag(f"m:s{token.tag.title()}", base, script))
        else:
            atoms.append(_structure(token, style))
    return atoms


def _structure(node: Node, style: Style) -> str:
    if node.tag == "i":
        return _run(node.text, style, is_variable=True)
    if node.is_a("fraction") and len(node.nodes) == 2:
        above, below = (_atoms(_tokens(part), style) for part in node.nodes)
        return tag("m:f", tag("m:num", *above), tag("m:den", *below))
    if node.is_a("root"):
        inside = _atoms(iter(_unbracketed(list(_tokens(node)))), style)
        square = tag("m:radPr", tag("m:degHide", val=1)) + tag("m:deg")
        return tag("m:rad", square, tag("m:e", *inside))
    return "".join(_atoms(_tokens(node), style))


def _unbracketed(tokens: Sequence[Token]) -> Sequence[Token]:
    """The bar of a root does the work of the brackets that HTML needs."""
    return tokens[1:-1] if tokens and (tokens[0], tokens[-1]) == ("(", ")") else tokens


def _run(text: str, style: Style, *, is_variable: bool = False) -> str:
    is_mathematics = is_variable or text in _OPERATORS or text[0].isdigit()
    font = tag("w:rFonts", ascii="Cambria Math", hAnsi="Cambria Math")
    return tag(
        "m:r",
        "" if is_mathematics else tag("m:rPr", tag("m:nor")),
        tag("w:rPr", font, tag("w:sz", val=round(2 * style.size_pt))),
        tag("m:t", escaped(text), xml_space="preserve"),
    )
