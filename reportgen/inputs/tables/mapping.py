"""The report file's `columns`: what the user says that a column is."""

from collections.abc import Iterable, Mapping

from reportgen.inputs.tables.findings import Findings, one_line, quoted
from reportgen.inputs.tables.heading import read_heading, squashed
from reportgen.inputs.tables.keys import IGNORE, KEYS
from reportgen.inputs.tables.sheet import column_letters
from reportgen.model.problems import Location, did_you_mean


class ColumnMapping:
    def __init__(self, columns: Mapping[str, str], named_at: Location, findings: Findings) -> None:
        self._named_at = named_at
        self._findings = findings
        self._keys = {header: self._key(header, key) for header, key in columns.items()}
        self._headers = {_identity(header): header for header in columns}

    def count_known(self, texts: Iterable[str]) -> int:
        """How many different columns these texts would name, if they were a header."""
        keys = set()
        for text in texts:
            # Most cells are figures, and cannot be headings.
            if text.strip() and not text.lstrip()[0].isdigit():
                heading, entry = read_heading(text), self._entry(text)
                keys.add(entry or heading.key or heading.stand_in_for)
        return len(keys - {None})

    def keys_for(self, headers: Mapping[int, str]) -> dict[int, str]:
        """The key of each column that is named, by its heading or else by its letter."""
        entries = {at: entry for at, text in headers.items() if (entry := self._entry(text))}
        by_letter = {column_letters(column): column for column in headers}
        used = set(entries.values())
        for entry in [entry for entry in self._keys if entry not in used]:
            if entry in by_letter:
                entries[by_letter[entry]] = entry
                continue
            hint = did_you_mean(entry, map(one_line, headers.values()))
            self._findings.problem(
                f"columns: the table has no column {quoted(entry)}."
                + (hint or " Write the heading as it stands in the table, or the column's letter."),
                self._named_at,
            )
        return {column: self._keys[entry] for column, entry in entries.items()}

    def _entry(self, text: str) -> str | None:
        """The entry for a heading, which may leave out the heading's unit."""
        if not self._headers or not text:
            return None
        name, unit = _identity(text)
        return self._headers.get((name, unit)) or self._headers.get((name, ""))

    def _key(self, header: str, typed: str) -> str:
        known = (*KEYS, IGNORE)
        for key in known:
            if squashed(key) == squashed(typed):
                return key
        self._findings.problem(
            f"columns, {quoted(header)}: {quoted(typed)} is not a key."
            + (did_you_mean(typed, known) or f" Write one of: {', '.join(known)}."),
            self._named_at,
        )
        return IGNORE


def _identity(text: str) -> tuple[str, str]:
    heading = read_heading(text)
    if not heading.name:
        return one_line(text).casefold(), ""  # "#" and "±" are headings too
    return heading.name, heading.unit.casefold()
