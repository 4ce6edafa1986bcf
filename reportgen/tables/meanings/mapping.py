"""What the user says that a column is: `columns`, and the lab's `table_headings`."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from reportgen.model.problems import did_you_mean
from reportgen.tables.keys import IGNORE, KEYS
from reportgen.tables.ledger import Ledger, one_line, quoted
from reportgen.tables.meanings.heading import Meaning, read_heading
from reportgen.tables.meanings.units import plain, units_in, without_units
from reportgen.tables.meanings.words import squashed


class Glossary:
    """The meaning of any heading: the user's, or else the vocabulary's."""

    def __init__(self, ledger: Ledger) -> None:
        self._ledger = ledger
        self._keys = self._checked("table_headings", ledger.options.table_headings)
        self._keys |= self._checked("columns", ledger.options.columns)
        self._entries = [
            {_identity(entry): entry for entry in entries}
            for entries in (ledger.options.columns, ledger.options.table_headings)
        ]
        self._used: set[str] = set()
        self._headings: set[str] = set()

    def meaning(self, text: str) -> Meaning:
        return self._as(self._entry(text), text)

    def of_column(self, text: str, addresses: Iterable[str] = (), unit: str = "") -> Meaning:
        """The heading's entry comes before one for its letter or address. `unit` is its cells'."""
        columns = self._ledger.options.columns
        by_address = next((address for address in addresses if address in columns), None)
        entry = self._entry(text)
        entry = entry if entry in columns else by_address or entry
        self._used.update(filter(None, (entry, by_address)))
        self._headings.add(one_line(text))
        return self._as(entry, f"{text} ({unit})" if unit and not entry else text)

    def score(self, texts: Iterable[str]) -> int:
        """How many different columns these texts would name, if they were a header."""
        words = (text for text in texts if text.strip() and not text.lstrip()[0].isdigit())
        return len({self._entry(text) or read_heading(text).key for text in words} - {""})

    def check_all_used(self) -> None:
        for entry in self._ledger.options.columns:
            if entry not in self._used:
                hint = did_you_mean(entry, sorted(self._headings))
                self._ledger.refuse(
                    f"columns: the table has no column {quoted(entry)}."
                    + (hint or " Write the heading as it stands in the table, or its letter."),
                    self._ledger.named_at,
                )

    def _as(self, entry: str | None, text: str) -> Meaning:
        meaning = read_heading(text)
        if entry is None:
            return meaning
        key, units = self._keys[entry]
        own = Meaning(key, units or meaning.units, is_mapped=True)
        return replace(own, chain=meaning.chain, frequency=meaning.frequency, at=meaning.at)

    def _entry(self, text: str) -> str | None:
        """The entry for a heading, which may leave out the heading's unit."""
        if not self._keys or not text:
            return None
        name, unit = _identity(text)
        found = (entries.get((name, u)) for entries in self._entries for u in (unit, ""))
        return next(filter(None, found), None)

    def _checked(
        self, block: str, entries: Mapping[str, str]
    ) -> dict[str, tuple[str, tuple[str, ...]]]:
        """Each key, with the unit that may follow it, as in "gain (dBi)"."""
        known, checked = {squashed(key): key for key in KEYS}, {}
        for heading, typed in entries.items():
            name, _, unit = typed.partition("(")
            key, units = known.get(squashed(name)), units_in(plain(f"({unit}"))
            checked[heading] = key or IGNORE, units
            if not key or (unit and not units):
                hint = did_you_mean(typed, KEYS) or f" Write one of: {', '.join(KEYS)}."
                message = f"{block}, {quoted(heading)}: {quoted(typed)} is not a key.{hint}"
                self._ledger.refuse(message, self._ledger.named_at)
        return checked


def _identity(typed: str) -> tuple[str, str]:
    text = plain(typed[:1000])
    if name := squashed(without_units(text)):
        return name, "".join(units_in(text)).casefold()
    return text.casefold(), ""  # "#" and "±" are headings too
