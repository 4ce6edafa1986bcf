"""Problems and warnings at their fields, in the words of a form and not of a file."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache

from reportgen.inputs.editing.values import value_at
from reportgen.model.loaded import KeyPath
from reportgen.web.forms import wording
from reportgen.web.forms.controls import Control, Note, as_text
from reportgen.web.forms.fields import Field, Kind, lab_form, report_form

_SUBJECT = re.compile(r'(?:"[^"]*"|[\w ,-])+?: ')  # 'radio "Wi-Fi", gain: '
_KEY_WITH_VALUE = re.compile(r'(\b[Ww]rite )?"(\w+): ([^"]+)"')
_QUOTED_KEY = re.compile(r'(?<=as |nd |or )"([a-z]+(?:_[a-z]+)+)"')
_KEY = re.compile(r'"(\w+):"|(?<![\w"/\\.-])([a-z]+(?:_[a-z]+)+|e?i?erp|eirp)(?![\w"/\\-]|\.\w)')
# The answers to a table's doubt are buttons here.
_LINES_TO_WRITE = re.compile(r"(?<=[.?]) [A-Z](?:[^.?]|\.\S)*?, write .* in the report file\.")
_RULES = re.compile(r'(?:(?<=passes )|(?<=needed for ))"([a-z0-9-]+)"')
_MISSING = re.compile(r"(\w+): (?:is )?missing|: has no (frequency)")
_ON_LINE = re.compile(r"is on line \d+ too")
_PHRASES = {
    ' Start the next with "reportgen revise".': " Start a new revision.",
    '"reportgen revise"': "a new revision",
    " Add it, with its value.": "",
    "name it with --trust": "add it to the trusted certificates of the lab profile",
    "(from lab.yaml)": "(in the lab profile)",
    "the signer's own claim": "by the signer's clock",
}
_NEEDS = {
    "assessments": "Tick the rules to apply.",
    "radios": "Add the radios, or a table file that lists them.",
    "simultaneous": "Say which radios transmit together.",
}


@dataclass(frozen=True)
class Finding:
    """A line of the summary."""

    tone: str
    text: str
    target: str | None  # the id of its field
    place: str = ""


def put(form: Control, keys: KeyPath, message: str, tone: str) -> list[Finding]:
    """Note `message` at the field of `keys`, or at the nearest that holds it."""
    keys = _meant(form, keys, message)
    control = form.nearest(keys)
    if control.is_blank and control.keys == keys and tone in ("error", "to-issue"):
        tone = "needed" if tone == "error" else tone
        notes = [(each, Note(tone, _needed(each.field))) for each in _wanted(control)]
    elif ": has no power." in message:
        notes = [
            (control, Note("needed", "Enter the power, or add a column for EIRP or another level."))
        ]
    elif keys[:1] == ("simultaneous",) and "two radios or more" in message:
        notes = [(control, Note("needed", "Tick two radios or more in each group."))]
    else:
        notes = [(control, Note(tone, plain(message, at_field=True)))]
    found = []
    for each, note in notes:
        if note not in each.notes:
            each.notes.append(note)
            found.append(Finding(note.tone, note.text, each.id, _place(form, each)))
    return found


def plain(message: str, *, at_field: bool = False, capital: bool = True) -> str:
    """At its field, a message need not say what it is about."""
    if at_field and (subject := _SUBJECT.match(message)):
        message = message[subject.end() :]
        if re.match("(is|has|needs|does|differs|cannot|repeats|names) ", message):
            message = f"It {message}"
    for old, new in _PHRASES.items():
        message = message.replace(old, new)
    message = _ON_LINE.sub("has the name of another", _LINES_TO_WRITE.sub("", message))
    message = _RULES.sub(lambda rules: _rule_words(rules[1]) or rules[0], message)
    message = _KEY_WITH_VALUE.sub(_key_with_value, message)
    message = _QUOTED_KEY.sub(lambda key: _words(key[1]) or key[0], message)
    message = _KEY.sub(lambda key: _words(key[1] or key[2]) or key[0], message)
    return wording.capitalised(message) if capital else message


def describe(filled: Control, keys: KeyPath) -> str:
    """Such as "Radio LoRa, gain", or "Radio 2, gain" while it has no name."""
    words: list[str] = []
    form = filled.field
    for depth, key in enumerate(keys, 1):
        is_own_name, form = form.kind is Kind.PAIRS, form.inner(key)
        if isinstance(key, int):
            name = as_text(value_at(filled.value, (*keys[:depth], "name")))
            words[-1] = f"{form.label} {name or key + 1}"
        else:
            words.append(key if is_own_name else form.label)
    if len(words) > 1 and all(isinstance(key, str) for key in keys):
        del words[0]
    return wording.capitalised(", ".join(map(wording.in_a_sentence, words)))


def _meant(form: Control, keys: KeyPath, message: str) -> KeyPath:
    """A key that is missing has no line, so its problem is at whatever needs it."""
    missing = _MISSING.search(message)
    key = missing and (missing[1] or missing[2])
    for holder in (keys, ()):
        if key and key in form.nearest(holder).children:
            return (*holder, key)
    return keys


def _wanted(control: Control) -> Iterable[Control]:
    required = [child for child in control.children.values() if child.field.is_required]
    return [each for child in required for each in _wanted(child)] or [control]


def _needed(field: Field) -> str:
    verb = "Choose" if field.choices or field.kind is Kind.FILE else "Enter"
    return _NEEDS.get(field.key) or f"{verb} the {wording.in_a_sentence(field.label)}."


def _place(form: Control, control: Control) -> str:
    is_listed = any(isinstance(key, int) for key in control.keys)
    if control.is_blank:  # its note names it
        return describe(form, control.keys[:-1]) if is_listed else ""
    return describe(form, control.keys)


def _key_with_value(found: re.Match[str]) -> str:
    verb, words, value = found[1], _words(found[2]), found[3]
    if not words:
        return found[0]
    value = wording.CHOICE_LABELS.get(value, "").partition(":")[0] or value
    if not verb:
        return f'{words} "{value}"'
    return f'{"Set" if verb.istitle() else "set"} the {words} to "{value}"'


def _rule_words(id_: str) -> str | None:
    title = wording.CHOICES["assessments.id"].get(id_)
    return title and f"the {title}"


def _words(key: str) -> str | None:
    return wording.in_a_sentence(wording.label(key)) if key in _all_keys() else None


@cache
def _all_keys() -> frozenset[str]:
    def keys(field: Field) -> Iterable[str]:
        yield field.key
        for inner in filter(None, (field.item, *field.children.values())):
            yield from keys(inner)

    forms = (lab_form(), report_form(with_table=False), report_form(with_table=True))
    return frozenset(key for form in forms for key in keys(form))
