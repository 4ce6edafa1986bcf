"""What can be typed under each key, as the models declare it."""

import datetime
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from enum import StrEnum
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from reportgen.inputs.schema import descriptions
from reportgen.model.fields import Block, FilePath
from reportgen.model.lab import Lab
from reportgen.model.radios import ModeEntry, RadioEntry
from reportgen.model.report_file import ReportFile
from reportgen.model.table_source import TableSource
from reportgen.web.forms import wording

_IS_A_PATH = get_args(FilePath)[1]


class Kind(StrEnum):
    TEXT = "text"
    DATE = "date"
    FILE = "file"
    CHOICE = "choice"
    BLOCK = "block"
    LIST = "list"
    PAIRS = "pairs"  # names of the user's own, each with a value


@dataclass(frozen=True)
class Field:
    key: str = ""
    kind: Kind = Kind.TEXT
    label: str = ""
    hint: str = ""
    default: str = ""
    is_required: bool = False
    is_common: bool = False
    choices: Mapping[str, str] = field(default_factory=dict)  # each with its label
    children: Mapping[str, "Field"] = field(default_factory=dict)
    main_key: str | None = None
    item: "Field | None" = None  # of a list, or the value of each pair

    @property
    def is_prose(self) -> bool:
        return self.key in wording.PROSE

    @property
    def takes_upload(self) -> bool:
        return self.kind is Kind.FILE and self.key not in wording.ONLY_NAMED

    @property
    def example(self) -> str:
        return found[1] if (found := re.search('"(.+?)"', self.hint)) else ""

    def inner(self, key: str | int) -> "Field":
        """One that the model does not know is plain text."""
        return self.item or self.children.get(str(key)) or Field(str(key), label=str(key))

    def spelt_out(self, value: object) -> object:
        """`value` without the shorthands that a file may use."""
        if self.main_key and isinstance(value, str):
            return {self.main_key: value}
        if self.kind is not Kind.LIST or value is None or isinstance(value, list):
            return value
        item = self.inner(0)
        is_keywords = item.choices or item.inner(item.main_key or "").choices
        return re.split(r"\s*[,;]\s*", value) if is_keywords and isinstance(value, str) else [value]


def form_for(model: type[Block], key: str = "") -> Field:
    return _field(key, model, "")


@cache
def lab_form() -> Field:
    return form_for(Lab, "profile")


@cache
def report_form(*, with_table: bool) -> Field:
    """The models leave `radios` and `simultaneous` open, since each has several shapes."""
    form = form_for(ReportFile)
    radio = form_for(RadioEntry, "radios")
    modes = _field("modes", tuple[ModeEntry, ...], "radios")
    listed = replace(
        _field("radios", tuple[str, ...], ""),
        item=replace(radio, label="Radio", children={**radio.children, "modes": modes}),
    )
    radios = form_for(TableSource, "radios") if with_table else listed
    return replace(form, children={**form.children, "radios": replace(radios, is_required=True)})


def _field(key: str, annotation: Any, block: str) -> Field:
    bare, notes = _unwrapped(annotation)
    named = Field(key, label=wording.label(key, block))
    if isinstance(bare, type) and get_origin(bare) is None and issubclass(bare, Block):
        return replace(
            named, kind=Kind.BLOCK, children=_children(bare, key), main_key=bare.main_key
        )
    if get_origin(bare) in (tuple, list):
        noun = wording.ITEM_NOUNS.get(key) or wording.in_a_sentence(named.label).removesuffix("s")
        item = replace(_field(key, get_args(bare)[0], block), label=wording.capitalised(noun))
        return replace(named, kind=Kind.LIST, item=item)
    if get_origin(bare) in (dict, Mapping):
        return replace(named, kind=Kind.PAIRS, item=_field(key, get_args(bare)[1], block))
    if choices := wording.CHOICES.get(f"{block}.{key}") or wording.CHOICES.get(key) or _words(bare):
        return replace(named, kind=Kind.CHOICE, choices=choices)
    if bare is datetime.date:
        return replace(named, kind=Kind.DATE)
    return replace(named, kind=Kind.FILE if _IS_A_PATH in notes else Kind.TEXT)


def _children(model: type[Block], block: str) -> dict[str, Field]:
    hints = dict(descriptions(model))
    children = {}
    for name, declared in model.model_fields.items():
        key, annotation = declared.alias or name, declared.annotation
        default = {True: "yes", False: "no"}[d] if isinstance(d := declared.default, bool) else d
        children[key] = replace(
            _field(key, Annotated[annotation, None, *declared.metadata], block),
            hint=wording.hint(key, block, hints.get(key, "")),
            default=default if isinstance(default, str) else "",
            is_required=declared.is_required(),
            is_common=declared.is_required() or f"{block}.{key}" in wording.COMMON,
        )
    return dict(sorted(children.items(), key=lambda pair: pair[0] == "format"))


def _unwrapped(annotation: Any) -> tuple[Any, list[object]]:
    """The type without its "| None", and all that it is annotated with."""
    notes: list[object] = []
    while get_origin(annotation) in (Annotated, Union, UnionType):
        if get_origin(annotation) is Annotated:
            notes += get_args(annotation)[1:]
        annotation = next(each for each in get_args(annotation) if each is not NoneType)
    return annotation, notes


def _words(bare: Any) -> dict[str, str]:
    words = ("yes", "no") if bare is bool else get_args(bare) * (get_origin(bare) is Literal)
    return {word: wording.CHOICE_LABELS.get(word) or wording.label(word) for word in words}
