"""The ideas in a text, by the vocabulary of words.toml."""

import re
import tomllib
import unicodedata
from functools import cache, lru_cache
from importlib.resources import files
from typing import Any, NamedTuple

from reportgen.tables.keys import CACHED_TEXTS

_LONGEST_WORD = 45
_LONGEST_TEXT = 600
_IDEOGRAPH = "\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af"  # scripts that set no spaces
_TOKEN = re.compile(rf"[{_IDEOGRAPH}]|[0-9]+|[^\W\d_{_IDEOGRAPH}]+")


class Words(NamedTuple):
    ideas: frozenset[str]
    unknown: tuple[str, ...]


@cache
def vocabulary() -> dict[str, Any]:
    return tomllib.loads(files(__package__).joinpath("words.toml").read_text(encoding="utf-8"))


@cache
def _ideas_by_word() -> dict[str, list[str]]:
    known: dict[str, list[str]] = {}
    for language, ideas in vocabulary().items():
        for idea, words in ideas.items() if language not in ("technologies", "counts") else ():
            for word in words.split(","):
                known.setdefault(squashed(word), idea.split("+"))
    return known


def folded(text: str) -> str:
    """In lower case, without accents or full-width forms."""
    bare = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", text))
    return unicodedata.normalize("NFC", bare).casefold()


def squashed(text: str) -> str:
    return re.sub(r"[\W_]", "", folded(text))


@lru_cache(maxsize=CACHED_TEXTS)
def words_in(text: str) -> Words:
    """The split into known words that leaves the fewest letters over, then has the fewest words."""
    tokens = _TOKEN.findall(folded(text[:_LONGEST_TEXT]))
    letters, known = "".join(tokens), _ideas_by_word()
    token_at, start = {}, 0
    for token in tokens:
        token_at[start] = token
        start += len(token)
    best: dict[int, tuple[int, int, tuple[str, ...], tuple[str, ...]]] = {0: (0, 0, (), ())}
    for start in range(len(letters)):
        if start not in best:
            continue
        over, count, ideas, unknown = best[start]
        steps = []
        if token := token_at.get(start):
            left = () if token.isdigit() else (token,)
            steps.append((start + len(token), (over + len(token), count, ideas, unknown + left)))
        for end in range(start + 1, min(start + _LONGEST_WORD, len(letters)) + 1):
            is_whole = start in token_at and (end in token_at or end == len(letters))
            # Any word can be spelt from the likes of "p", "of" and "d".
            if (word := letters[start:end]) in known and (is_whole or _can_join(word)):
                steps.append((end, (over, count + 1, (*ideas, *known[word]), unknown)))
        if start not in token_at and letters[start] == "s":  # of a plural, or of a compound
            steps.append((start + 1, (over, count + 1, ideas, unknown)))
        for end, step in steps:
            best[end] = min(best.get(end, step), step)
    _, _, ideas, unknown = best[len(letters)]
    return Words(frozenset(ideas) - {"filler"}, unknown)


def _can_join(word: str) -> bool:
    return len(word) > 3 or word in ("ant", "max", "min", "tx", "rf", "pwr", "tol", "avg", "low")
