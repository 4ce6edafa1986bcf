"""The words of a command as they were meant, where Windows splits them otherwise."""

import re
from collections.abc import Sequence
from pathlib import Path
from subprocess import list2cmdline

from reportgen.system.files import is_folder

_WORD = re.compile(r'(?:[^\s"]|"[^"]*"?)+')
_OUTPUT = ("-o", "--output")


def with_folders_closed(words: Sequence[str]) -> list[str]:
    r"""The shell completes a folder as "My out\", and Windows takes \" for a quotation mark in
    the word, which then swallows the next. A mark in any text but a folder's name is meant."""
    for index, word in enumerate(words):
        start, mark, _ = word.partition('"')
        is_output = start.startswith(_OUTPUT) or (index > 0 and words[index - 1] in _OUTPUT)
        if mark and start and (is_output or is_folder(Path(start))):
            as_typed = _WORD.findall(list2cmdline(words[index:]))
            return [*words[:index], *(typed.replace('"', "") for typed in as_typed)]
    return list(words)
