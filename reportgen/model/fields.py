"""The base of every block of a file, and the kinds of value that its keys take.

A file's scalars arrive as text. Each kind converts it, or raises a ValueError with the mend.
"""

import datetime
import re
import unicodedata
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Annotated, Any, ClassVar, Literal, TypeVar, get_args

from pydantic import BaseModel, BeforeValidator, ConfigDict, PlainValidator, model_validator

from reportgen.model.dates import read_date
from reportgen.model.problems import did_you_mean
from reportgen.model.quantities import read_distance_cm

FORMAT = "1"
MAX_TEXT_LENGTH = 20_000
MAX_NAME_LENGTH = 500

Item = TypeVar("Item")

# They come along with pasted text, and could make a page show other words than it holds.
_INVISIBLE = re.compile("[\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]")
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_FLAGS = dict.fromkeys(("true", "yes"), True) | dict.fromkeys(("false", "no"), False)


class Block(BaseModel):
    """Keys and their values. A key's docstring is what an editor shows for it."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    # The key that text stands for where it is typed in place of the whole block.
    main_key: ClassVar[str | None] = None

    @model_validator(mode="before")
    @classmethod
    def _expand_text(cls, typed: object) -> object:
        return {cls.main_key: typed} if cls.main_key and isinstance(typed, str) else typed


class CutText(str):
    """Text that YAML ended at a "#" which looks like a part of it, as in `Sample #2`."""

    whole: str

    def refusal(self) -> ValueError:
        quoted = self.whole.replace("'", "''")
        return ValueError(
            f'YAML takes "{self.whole.removeprefix(self).strip()}" as a comment. To keep it, '
            f"write '{quoted}' in quotes; for a comment, put two spaces before the # and one after."
        )


def scalar(typed: object) -> str:
    if not isinstance(typed, str):
        found = "a block of keys" if isinstance(typed, dict) else "a list"
        raise ValueError(
            f"is {found}, where one value is wanted. "
            'If it is text with ": ", "-" or brackets in it, put it in quotes.'
        )
    if isinstance(typed, CutText) and not typed:
        raise typed.refusal()
    return typed


def _printable(typed: object) -> str:
    if isinstance(typed, CutText):
        raise typed.refusal()
    text = _INVISIBLE.sub("", scalar(typed)).strip()
    if control := _CONTROL.search(text):
        raise ValueError(
            f"has the control character U+{ord(control[0]):04X}. Remove it; "
            "to keep a backslash, write the text in 'single quotes'."
        )
    if "\ufffd" in text:
        raise ValueError('has "\ufffd", where a letter was lost in saving. Type the letter again.')
    if not text:
        raise ValueError("is empty. Fill it in, or remove it.")
    return text


def _no_longer_than(length: int, text: str) -> str:
    if len(text) > length:
        raise ValueError(f"is longer than the limit of {length:,} characters. Shorten it.")
    return text


def read_text(typed: object) -> str:
    text = _no_longer_than(MAX_TEXT_LENGTH, _printable(typed))
    return unicodedata.normalize("NFC", text).replace("\xa0", " ")  # pasted, it stops wrapping


def read_name(typed: object) -> str:
    return _no_longer_than(MAX_NAME_LENGTH, " ".join(read_text(typed).split()))


def _read_path(typed: object) -> str:
    if re.search("[\x00-\x1f]", scalar(typed).strip()):
        raise ValueError(
            "has a line break or control character, which is what a backslash makes inside "
            "double quotes. Write the path with forward slashes, or in 'single quotes'."
        )
    return _no_longer_than(MAX_NAME_LENGTH, _printable(typed)).replace("\\", "/")


def _read_page(typed: object) -> int:
    text = scalar(typed).strip()
    if not re.fullmatch("0*[1-9][0-9]{0,5}", text[:20]):
        raise ValueError(f'"{text[:20]}" is not a page number. Write a whole number, such as 12.')
    return int(text)


class NewerFormatError(ValueError):
    pass


def read_format(typed: object) -> str:
    text = scalar(typed).strip()[:20]
    if re.fullmatch(rf"0*{FORMAT}(\.0+)?", text):
        return FORMAT
    if re.fullmatch(r"[0-9]+(\.[0-9]+)?", text) and float(text) > int(FORMAT):
        raise NewerFormatError(
            f"{text} is newer than this reportgen, which reads format {FORMAT}. Upgrade reportgen."
        )
    raise ValueError(f'"{text}" is not a format. Write "format: {FORMAT}".')


@lru_cache(maxsize=1024)
def fold(word: str) -> str:
    """One spelling for a keyword in any case, with any marks between its words."""
    plain = unicodedata.normalize("NFKC", _INVISIBLE.sub("", word))
    return re.sub(r"[\s_/‐-―−-]+", "-", plain.strip().casefold())


def choose(
    typed: object,
    words: Mapping[str, Item],
    aliases: Mapping[str, Item] = {},
    hints: Mapping[str, str] = {},
) -> Item:
    """What a keyword stands for. A refusal lists `words`, but not `aliases`.

    `hints` has a sentence for each folded word that is too loose to be taken as an alias.
    """
    text = scalar(typed)[:MAX_NAME_LENGTH]
    folded = fold(text)
    for word, meaning in (*words.items(), *aliases.items()):
        if fold(word) == folded:
            return meaning
    hint = f" {hints[folded]}" if folded in hints else did_you_mean(text, words)
    raise ValueError(f'"{text}" is not known.{hint} Write one of: {", ".join(words)}.')


def keyword(literal: Any, hints: Mapping[str, str] = {}, /, **aliases: str) -> BeforeValidator:
    words = {word: word for word in get_args(literal)}
    return BeforeValidator(lambda typed: choose(typed, words, aliases, hints))


def read_with(read: Callable[[str], object]) -> PlainValidator:
    return PlainValidator(lambda typed: read(scalar(typed)), json_schema_input_type=str)


def _as_list(typed: object) -> object:
    return [typed] if isinstance(typed, str | dict) else typed


def split_words(typed: object) -> object:
    return re.split(r"\s*[,;]\s*", scalar(typed).strip(" ,;")) if isinstance(typed, str) else typed


Text = Annotated[str, BeforeValidator(read_text)]
Name = Annotated[str, BeforeValidator(read_name)]  # text of one line
FilePath = Annotated[str, BeforeValidator(_read_path)]
Date = Annotated[datetime.date, BeforeValidator(lambda typed: read_date(scalar(typed)))]
PageNumber = Annotated[int, BeforeValidator(_read_page)]
Flag = Annotated[bool, BeforeValidator(lambda typed: choose(typed, _FLAGS))]
Format = Annotated[Literal["1"], BeforeValidator(read_format)]
Distance = Annotated[float, read_with(read_distance_cm)]
Word = Annotated[str, BeforeValidator(lambda typed: read_name(str(scalar(typed))))]

Several = Annotated[tuple[Item, ...], BeforeValidator(_as_list)]  # a list, or its only item
Words = Annotated[tuple[Word, ...], BeforeValidator(split_words)]  # a list, or "fcc, ised"
