"""A form filled in with a file's values."""

import dataclasses
import re
import zlib
from collections.abc import Iterator
from typing import NamedTuple, Self

from reportgen.model.fields import CutText, fold
from reportgen.model.loaded import KeyPath
from reportgen.web.forms.fields import Field, Kind


class Note(NamedTuple):
    tone: str  # "error", "hold", "warning"; where nothing is typed, "needed" or "to-issue"
    text: str


@dataclasses.dataclass
class Control:
    field: Field
    keys: KeyPath
    value: object
    children: dict[str | int, Self] = dataclasses.field(default_factory=dict)
    notes: list[Note] = dataclasses.field(default_factory=list)
    is_known: bool = True

    @classmethod
    def of(cls, form: Field, value: object, keys: KeyPath = ()) -> Self:
        control = cls(form, keys, value := form.spelt_out(value))
        typed = value if isinstance(value, dict) else {}
        inner: dict[str | int, object] = {}
        if form.kind is Kind.LIST and isinstance(value, list):
            inner = dict(enumerate(value))
        elif form.kind in (Kind.BLOCK, Kind.PAIRS):
            inner = {key: typed.get(key) for key in (*form.children, *typed)}
        for key, each in inner.items():
            control.children[key] = cls.of(form.inner(key), each, (*keys, key))
            control.children[key].is_known = form.kind is not Kind.BLOCK or key in form.children
        return control

    @property
    def id(self) -> str:
        return control_id(self.keys)

    @property
    def next(self) -> Self:
        """The item that would be added to a list."""
        return self.of(self.field.inner(0), None, (*self.keys, len(self.children)))

    @property
    def as_new_item(self) -> dict[str, object]:
        return {"keys": self.keys, "value": {}}

    @property
    def text(self) -> str:
        return as_text(self.value)

    @property
    def choices(self) -> dict[str, str]:
        """With what the file says, if that is none of the usual words."""
        usual = self.field.choices
        return (
            {**usual} if not self.text or self.choice in usual else {**usual, self.text: self.text}
        )

    @property
    def choice(self) -> str:
        return fold(self.text) if fold(self.text) in self.field.choices else self.text

    @property
    def ticked(self) -> list[str]:
        return [ticked_word(self.field, child.value) for child in self.children.values()]

    @property
    def is_blank(self) -> bool:
        return self.value is None

    @property
    def unit_choices(self) -> list[str]:
        """Where the text lacks only its unit, and each mend is the same number with one."""
        for note in self.notes:
            mends = re.findall('"(.+?)"', note.text.partition("has no unit.")[2])
            if mends and all(mend.startswith(f"{self.text} ") for mend in mends):
                return [mend.removeprefix(f"{self.text} ") for mend in mends]
        return []

    def with_unit(self, unit: str) -> dict[str, object]:
        return {"keys": self.keys, "value": f"{self.text} {unit}"}

    @property
    def has_error(self) -> bool:
        return any(note.tone == "error" for note in self.notes)

    @property
    def wants_attention(self) -> bool:
        return any(note.tone != "warning" for control in self.walk() for note in control.notes)

    def walk(self) -> Iterator[Self]:
        yield self
        for child in self.children.values():
            yield from child.walk()

    def nearest(self, keys: KeyPath) -> Self:
        child = self.children.get(keys[0]) if keys else None
        return child.nearest(keys[1:]) if child else self


def control_id(keys: KeyPath) -> str:
    """A name of the user's own may hold anything, and an id may not."""
    words = (str(k) if str(k).isalnum() or str(k).isidentifier() else _digest(k) for k in keys)
    return "-".join(("f", *words))


def as_text(value: object) -> str:
    if isinstance(value, dict):
        return ", ".join(f"{key}: {as_text(each)}" for key, each in value.items())
    if isinstance(value, list):
        return ", ".join(map(as_text, value))
    return value.whole if isinstance(value, CutText) else str(value or "")


def ticked_word(listed: Field, item: object) -> str:
    """What an item of a list of keywords stands for, whatever else it holds."""
    main_key = listed.inner(0).main_key
    return fold(as_text(item.get(main_key) if isinstance(item, dict) else item))


def _digest(key: str | int) -> str:
    return f"{zlib.crc32(str(key).encode(errors='replace')):x}"
