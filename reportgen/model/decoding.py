"""Bytes to text, however the file was saved."""

import codecs
import re
from dataclasses import dataclass
from pathlib import Path

from reportgen.model.problems import Location, Problem, ReviewWarning, UserError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # before UTF-16, whose mark it begins with
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_WESTERN = "cp1252"
CODE_PAGES = (*(f"cp{page}" for page in range(1250, 1259)), "cp932", "gb18030", "cp949", "cp950")
_SAMPLE_BYTES = 20_000

# Western text has its accented letters among plain ones, and no "£" or "¿" inside a word.
_NOT_WESTERN = re.compile(r"[^\x00-\x7f\xa0]{4}|¡[À-ÿ]|[£¥¹¼¾Ÿ¯][^\W\d]|[^\W\d][¿¹¼¾¥Ÿ]|³[^\W\d]")
# One accented letter, sign or dash of UTF-8, between plain characters.
_LONE_UTF8 = re.compile(rb"[ -~](?:[\xc2\xc3][\xa0-\xbf]|\xe2\x80[\x90-\xa6])[\n -~]")
# Any other sign outside ASCII depends on which code page is meant.
_GUESSED_SIGN = re.compile(r"[^\x00-\x7f\xa0±µ°§©®™·•…–—‘’“”]")
_BETWEEN_FIGURES = re.compile(r"[0-9 ,;\t(][±～〜∼–—] ?[0-9]")  # as in "8±1" and "2402～2480"
_SAVE_AS_UTF8 = 'Save it as UTF-8 (in Excel: "CSV UTF-8").'


@dataclass(frozen=True)
class DecodedText:
    text: str  # every line ends in "\n", and there is no byte-order mark
    warnings: tuple[ReviewWarning, ...] = ()


def decode(content: bytes, path: Path) -> DecodedText:
    """Read Unicode as it is marked, and a Windows code page with a warning that it is a guess."""
    declared = _unicode_encoding(content)
    try:
        return DecodedText(_as_lines(content.decode(declared or "utf-8"), path))
    except UnicodeDecodeError as error:
        before = error.object[: error.start].decode(declared or "utf-8", errors="replace")
        place = Location(path, before.count("\n") + 1)
    code_page = None if declared or _is_damaged_utf8(content) else _code_page(content)
    if not code_page:
        raise UserError(Problem(f"is damaged, or mixes encodings. {_SAVE_AS_UTF8}", place))
    text = _as_lines(content.decode(code_page, errors="replace"), path)
    return DecodedText(text, _guess_warnings(text, code_page, path))


def _unicode_encoding(content: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    # Unmarked UTF-16 shows by the zero in each of its ASCII characters.
    start = content[:400]
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 4 > 4 * min(even, odd):
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _as_lines(text: str, path: Path) -> str:
    if "\0" in text:
        raise UserError(Problem(f"is not a text file. {_SAVE_AS_UTF8}", Location(path)))
    return text.lstrip("\ufeff").replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def _is_damaged_utf8(content: bytes) -> bool:
    text = content.decode(errors="replace")
    faults = text.count("\ufffd")
    sound = len(text) - len(text.encode("ascii", errors="ignore")) - faults
    return b"\0" not in content and (sound > 3 * faults or bool(_LONE_UTF8.search(content)))


def _code_page(content: bytes) -> str | None:
    if b"\0" in content:
        return _WESTERN  # whichever it is, it is then refused as not being text
    western = content.decode(_WESTERN, errors="replace")
    likely = _best_for_figures(content[: 10 * _SAMPLE_BYTES])
    if _WESTERN in likely and "\ufffd" not in western and not _NOT_WESTERN.search(western):
        return _WESTERN
    if len(likely) == 1:
        return likely[0]

    from charset_normalizer import from_bytes

    # The keys and figures are ASCII in every code page, and would drown the evidence.
    words = b" ".join(word for word in content.split() if not word.isascii())
    sample = words if len(words) < _SAMPLE_BYTES else words[:_SAMPLE_BYTES].rpartition(b" ")[0]
    best = from_bytes(sample, cp_isolation=likely).best()
    if best:
        return best.encoding
    return None if "\ufffd" in western else _WESTERN


def _best_for_figures(sample: bytes) -> list[str]:
    """In a table, a "±" may be all that there is to tell the code page by."""
    counts = {
        page: len(_BETWEEN_FIGURES.findall(sample.decode(page, errors="replace")))
        for page in CODE_PAGES
    }
    return [page for page in CODE_PAGES if counts[page] == max(counts.values())]


def _guess_warnings(text: str, code_page: str, path: Path) -> tuple[ReviewWarning, ...]:
    sign = _GUESSED_SIGN.search(text)
    if not sign:
        return ()
    number = text.count("\n", 0, sign.start()) + 1
    start = max(text.rfind("\n", 0, sign.start()) + 1, sign.start() - 30)
    shown = text[start : sign.end() + 30].partition("\n")[0].strip()
    message = (
        f"does not say its encoding, so it was read as {code_page}, which gives "
        f'"{shown}". Check the accented and non-Latin letters. {_SAVE_AS_UTF8}'
    )
    return (ReviewWarning("encoding", message, Location(path, number)),)
