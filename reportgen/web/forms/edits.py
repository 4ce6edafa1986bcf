"""What the user did in a form, applied to the file's values."""

from pydantic import BaseModel, JsonValue

from reportgen.inputs.editing.values import Data, value_at, with_value
from reportgen.model.loaded import KeyPath
from reportgen.web.forms.controls import ticked_word
from reportgen.web.forms.fields import Field
from reportgen.web.forms.radios import together


class Edit(BaseModel):
    keys: tuple[str | int, ...]
    value: JsonValue = None  # None, or blank: take it out
    tick: bool | None = None  # `value` goes into the list at `keys`, or out of it
    paste: list[str] | None = None  # `value` is a table; these are the columns from `keys` on


def apply(form: Field, data: Data, edit: Edit) -> Data:
    value = cleaned(edit.value)
    if edit.tick is not None and edit.keys[:1] == ("simultaneous",):
        return data | {"simultaneous": _regrouped(data, edit.keys[-1], str(value), edit.tick)}
    if edit.tick is not None:
        value = _with_tick(form, data, edit.keys, str(value), edit.tick)
    changed = with_typed(form, data, edit.keys, value)
    if value is None and edit.keys[:-1] == ("radios",) and isinstance(edit.keys[-1], int):
        return _without_traces(changed, value_at(data, (*edit.keys, "name")))
    return _following_a_new_name(data, changed, edit.keys)


def with_typed(form: Field, data: Data, keys: KeyPath, value: object) -> Data:
    changed = _set(form, data, keys, value)
    return changed if isinstance(changed, dict) and changed else {"format": "1"}


def cleaned(value: object) -> object:
    """As a file would give it back."""
    if isinstance(value, dict):
        return {key: each for key in value if (each := cleaned(value[key])) is not None}
    if isinstance(value, list):
        return [each for each in map(cleaned, value) if each is not None]
    return None if value is None else str(value).strip() or None


def _set(field: Field, old: object, keys: KeyPath, value: object) -> object:
    if not keys:
        return value
    key, old = keys[0], field.spelt_out(old)
    inner = _set(field.inner(key), value_at(old, (key,)), keys[1:], value)
    if isinstance(key, str) and inner in ({}, []):  # an empty item of a list is a row to fill in
        inner = None
    return with_value(old, (key,), inner)


def _with_tick(form: Field, data: Data, keys: KeyPath, word: str, is_on: bool) -> list[object]:
    for key in keys:
        form = form.inner(key)
    old = form.spelt_out(value_at(data, keys))
    is_same = ticked_word(form, word).__eq__
    items = old if isinstance(old, list) else []
    return [item for item in items if not is_same(ticked_word(form, item))] + [word] * is_on


def _regrouped(data: Data, index: str | int, radio: str, is_on: bool) -> list[list[str]]:
    return [
        [name for name in group if name.casefold() != radio.casefold()] + [radio] * is_on
        if place == index
        else group
        for place, group in enumerate(together(data.get("simultaneous"), ()).groups)
    ]


def _without_traces(data: Data, name: object) -> Data:
    """A radio that was removed leaves its groups, and takes its answers along."""
    radios, answers, groups = (data.get(key) for key in ("radios", "acknowledge", "simultaneous"))
    names = [value_at(radio, ("name",)) for radio in radios] if isinstance(radios, list) else []
    if not name or name in names:
        return data
    left: dict[str, list[object]] = {}
    if isinstance(answers, list):
        left["acknowledge"] = [each for each in answers if value_at(each, ("radio",)) != name]
    if isinstance(groups, list) and name in (ticked := together(groups, ())).names:
        members = ([each for each in group if each != name] for group in ticked.groups)
        left["simultaneous"] = [group for group in members if len(group) > 1]
    return {key: value for key, value in (data | left).items() if value or key not in left}


def _following_a_new_name(old: Data, new: Data, keys: KeyPath) -> Data:
    """A radio keeps its groups and its answers, unless either name is another radio's too."""
    radios = old.get("radios")
    if keys[::2] != ("radios", "name") or len(keys) != 3 or not isinstance(radios, list):
        return new
    was, now = value_at(old, keys), value_at(new, keys)
    names = [value_at(radio, ("name",)) for radio in radios]
    if not (was and now) or names.count(was) > 1 or now in names:
        return new

    def renamed(value: object, key: str) -> object:
        if isinstance(value, list):
            return [renamed(item, key) for item in value]
        if isinstance(value, dict):
            return {name: renamed(each, name) for name, each in value.items()}
        return now if value == was and key in ("simultaneous", "radio") else value

    return new | {
        key: renamed(new[key], key) for key in new.keys() & {"simultaneous", "acknowledge"}
    }
