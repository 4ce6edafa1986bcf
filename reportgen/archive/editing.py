"""Changing a report file's revisions, and proving that nothing else changed."""

import os
import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from datetime import date

from ruamel.yaml.error import YAMLError

from reportgen.archive.input_changes import input_changes
from reportgen.archive.yaml_text import with_date, with_revision
from reportgen.inputs import load
from reportgen.inputs.text import CODE_PAGES, decode
from reportgen.model.loaded import InputFile, Report
from reportgen.model.problems import Location, Problem, UserError
from reportgen.model.report import Revision
from reportgen.system.files import cannot_write, write_atomically

# These keep a byte-order mark as a character, so it is written back as it was.
_UNICODE = ("utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be")


def dated(report: Report, day: date) -> Report:
    """`report` as it reads once its current revision is dated. Nothing is written."""
    *earlier, current = report.control.revisions
    return _edited(
        report,
        lambda text, encoding: with_date(text, _quoted(current.number, encoding), str(day)),
        (*earlier, current.model_copy(update={"date": day})),
        f'Give revision {current.number} the key "date: {day}" yourself, then run this again.',
    )


def revised(report: Report, revision: Revision) -> Report:
    """`report` as it reads with one more revision. Nothing is written."""

    def edit(text: str, encoding: str) -> str:
        fields = revision.model_dump(exclude_none=True)
        return with_revision(text, {key: _quoted(value, encoding) for key, value in fields.items()})

    return _edited(
        report,
        edit,
        (*report.control.revisions, revision),
        f'Add {{number: "{revision.number}", description: ...}} under "revisions:" yourself.',
    )


def check_writable(report: Report) -> None:
    if not all(os.access(path, os.W_OK) for path in (report.path, report.path.resolve().parent)):
        message = "is read-only, and its revisions must be updated. Allow writing to it."
        raise UserError(Problem(message, Location(report.path)))


def save(report: Report, edited: Report) -> None:
    """Write the edit, unless the file has been saved by someone else since `report` was read."""
    path = report.path.resolve()  # through a link, change the file itself
    try:
        content, permissions = path.read_bytes(), path.stat().st_mode
    except OSError as error:
        raise cannot_write(report.path, error) from error
    if content != report.files["report"].content:
        message = "was saved by someone else meanwhile, so it was left as they saved it."
        raise UserError(Problem(message, Location(report.path)))
    write_atomically(path, edited.files["report"].content)
    with suppress(OSError):  # a shared drive may have no permissions to set
        path.chmod(permissions)


def _edited(
    report: Report, edit: Callable[[str, str], str], revisions: tuple[Revision, ...], mend: str
) -> Report:
    file = report.files["report"]
    expected = replace(report, control=report.control.model_copy(update={"revisions": revisions}))
    with suppress(LookupError, ValueError, YAMLError, UserError):
        encoding = _encoding(file)
        content = edit(file.content.decode(encoding), encoding).encode(encoding)
        edited = load(report.path, stored={**report.files, "report": InputFile(file.path, content)})
        if edited.control == expected.control and not input_changes(expected, edited):
            return edited
    message = f"the revisions are written in a way that cannot be edited safely. {mend}"
    raise UserError(Problem(message, report.where("report", "revisions")))


def _encoding(file: InputFile) -> str:
    """One that gives the text that the loader read, and gives back the very same bytes."""
    read = decode(file.content, file.path).text.split()
    for encoding in (*_UNICODE, *CODE_PAGES):
        with suppress(UnicodeError):
            text = file.content.decode(encoding)
            if text.lstrip("\ufeff").split() == read and text.encode(encoding) == file.content:
                return encoding
    raise LookupError(file.path)


def _quoted(text: str, encoding: str) -> str:
    """Always quoted, as "00", "a: b" and "#2" would not otherwise stay text."""

    def kept(character: str) -> bool:
        # A code page is guessed from the file's letters, so new ones could change the guess.
        return character.isprintable() and (character.isascii() or encoding in _UNICODE)

    text = re.sub(r'["\\]', r"\\\g<0>", text)
    return '"' + "".join(c if kept(c) else c.encode("unicode_escape").decode() for c in text) + '"'
