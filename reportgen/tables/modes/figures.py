"""A cell as it would be typed in a report file: its figure, joined to its unit."""

import re
from dataclasses import dataclass, field, replace
from functools import lru_cache

from reportgen.model.problems import Location
from reportgen.model.values import FieldStrength, Power, Tolerance, from_db, to_db
from reportgen.tables.grid import Cell
from reportgen.tables.keys import FREQUENCIES, POWERS, QUANTITIES, value_of
from reportgen.tables.ledger import Ledger, one_line, quoted
from reportgen.tables.meanings.heading import split_chain
from reportgen.tables.meanings.units import NUMBER, kind_of, plain, units_in
from reportgen.tables.modes.marks import AmbiguousMarkError, DecimalMarks
from reportgen.tables.shapes.records import Column, Entry

BARE = re.compile(rf"[-+]?{NUMBER}")
_FIRST_NUMBER = re.compile(r"[0-9][0-9.,]*")
_BETWEEN_GAINS = re.compile(r"[;/&\n]|,\s|(?<=[a-zA-Z]),|\sand\s")
_BETWEEN_PARTS = re.compile(
    r"[;\n()（）]|(?<!\+)/(?! ?[-+m])|,\s|(?<=[a-zA-Z]),| (?=(?i:ant|chain))"
)
_RANGE = re.compile(rf"[-+]?{NUMBER} ?(?:dBm|mW)? ?(?:~|-|to) ?([-+]?{NUMBER} ?[a-zA-Z]*)")
_RANGE_WORD = re.compile(r"(?<=[0-9z]) ?(?:à|a|bis|至|到|から|…) ?(?=[0-9])")
_LESS_IS_WORSE = ("distance", "measuring_distance", "cable_loss")


@dataclass(frozen=True, eq=False)
class Figure:
    key: str
    text: str
    column: Column
    cell: Cell
    ideas: frozenset[str] = frozenset()
    chain: str = ""
    guess: str = ""  # what had to be guessed to read it, and the mend

    def __str__(self) -> str:
        return f"{quoted(self.text)} in {self.column.title}"

    @property
    def at(self) -> Location:
        return self.column.grid.location(self.cell)

    @property
    def value(self) -> object | None:
        return value_of(self.key, self.text)

    @property
    def db(self) -> float:
        """Of a figure that can be read. Greater for more exposure, with any tolerance of its own."""
        return _severity(self.key, self.text)

    @property
    def rise_db(self) -> float:
        """Of the "±" typed with it."""
        tolerance = getattr(self.value, "tolerance", None)
        return to_db(tolerance.factor) if tolerance else 0

    def says(self, *ideas: str) -> bool:
        return not self.ideas.isdisjoint(ideas)

    def instead(self, key: str, text: str, *ideas: str) -> "Figure":
        """Another figure that this one gives rise to."""
        return replace(self, key=key, text=text, ideas=self.ideas | {*ideas}, chain="")


Figures = dict[str, list[Figure]]  # by key


@lru_cache(maxsize=32768)
def _severity(key: str, text: str) -> float:
    match value_of(key, text):
        case Power(mw=mw, tolerance=tolerance):
            return to_db(mw * (tolerance.factor if tolerance else 1))
        case FieldStrength(tolerance=tolerance) as strength:
            return strength.eirp_dbm + to_db(tolerance.factor if tolerance else 1)
        case Tolerance(factor=factor):
            return to_db(factor)
        case float(figure) | int(figure):
            return (
                to_db(figure)
                if key == "duty_cycle"
                else -figure
                if key in _LESS_IS_WORSE
                else figure
            )
    return 0


def worst(figures: list[Figure]) -> Figure:
    """One that cannot be read comes first, so that its fault is reported."""
    return max(figures, key=lambda figure: (figure.value is None, figure.db))


@dataclass
class Typist:
    marks: DecimalMarks
    ledger: Ledger
    _typed: dict[tuple[Column, str], list[Figure]] = field(default_factory=dict)  # figures repeat

    def figures(self, entry: Entry) -> list[Figure]:
        """None if the cell is refused, and several if it holds as many."""
        column, cell = entry
        if cell.fault:
            self.ledger.refuse(f"{column.title}: {cell.fault}", entry.at, once=entry.at)
            return []
        if cell.doubt:
            self.ledger.hold("doubtful-cell", f"{column.title}: {cell.doubt}", entry.at)
        if cell.shown_unit:
            return [self._with_shown_unit(entry)]
        try:
            text = (
                cell.text if cell.is_number else self.marks.settled(cell.text, column.meaning.unit)
            )
        except AmbiguousMarkError as error:
            self.ledger.refuse(f"{column.title}: {error}", entry.at)
            return []
        if (column, text) not in self._typed:
            self._typed[column, text] = self._read(entry, text)
            return self._typed[column, text]
        return [
            Figure(f.key, f.text, column, cell, f.ideas, f.chain, f.guess)
            for f in self._typed[column, text]
        ]

    def _with_shown_unit(self, entry: Entry) -> Figure:
        shown, headed = (
            _figure(entry, entry.cell.text, entry.cell.shown_unit),
            _figure(entry, entry.cell.text),
        )
        if not _is_other_unit(entry, entry.cell.shown_unit):
            return shown
        message = (
            f"{entry.column.title}: the cell's number format shows {quoted(shown.text)}, which "
            "contradicts the unit in the heading. Correct the format or the heading."
        )
        self.ledger.hold("doubtful-cell", message, entry.at)
        return max((headed, shown), key=lambda figure: (figure.value is not None, figure.db))

    def _read(self, entry: Entry, text: str) -> list[Figure]:
        if entry.key == "chain_gains":
            parts = [part for part in _BETWEEN_GAINS.split(text.strip("[]")) if part.strip()]
            return [_figure(entry, part.strip()) for part in parts]
        whole = _figure(entry, text)
        if whole.value is None:
            return _parts(entry, text) or [whole]
        if is_readable(entry.key, text) and _is_other_unit(entry, text):
            message = (
                f"{entry.column.title}: {quoted(text)} has another unit than the heading, and was "
                "read in its own. Check it, and any like it in this column."
            )
            self.ledger.warn("other-unit", message, entry.at, once=entry.column)
        return [whole]


def _figure(entry: Entry, typed: str, unit: str = "") -> Figure:
    meaning = entry.column.meaning
    text, guess = _with_unit(meaning.key, typed, unit or meaning.unit)
    if guess:
        guess = f"{entry.column.title} holds {quoted(typed)}, and {guess}"
    return Figure(meaning.key, text, entry.column, entry.cell, meaning.ideas, meaning.chain, guess)


def _with_unit(key: str, typed: str, unit: str) -> tuple[str, str]:
    """The text for a report file, and what is wrong if its unit had to be guessed."""
    for text in dict.fromkeys((typed, _respelt(key, typed, unit))):
        first = _FIRST_NUMBER.search(text)
        # The last is for "8 ± 1 dB" and "92.5 @ 3 m".
        inside = f"{text[: first.end()]} {unit} {text[first.end() :]}" if first else text
        for candidate in (text, f"{text} {unit}", inside):
            if is_readable(key, candidate):
                return one_line(candidate), ""
    usual = QUANTITIES[key].usual_unit.split(" @")[0]
    bare = re.sub(r" ?dB$", "", text) if key == "gain" else text
    if is_readable(key, f"1 {unit}") or not is_readable(key, f"{bare} {usual}"):
        return (typed if units_in(plain(typed)) else f"{typed} {unit}".strip()), ""
    fault = f'"{unit}" is not a unit of {key}' if unit else "neither has a unit"
    mend = (
        f'Put the unit in the heading, such as "({QUANTITIES[key].usual_unit})", or in each cell.'
    )
    return f"{bare} {usual}", f"{fault}. {mend}"


def _respelt(key: str, typed: str, unit: str) -> str:
    """Spellings that tables have, and report files need not."""
    text = re.sub(r"(?<=[0-9a-zA-Z]) ?(?:\([1-9a-e]\)|\[[1-9]\]|#[0-9])$", "", plain(typed))
    number = float(text.replace(",", ".")) if BARE.fullmatch(text) else None
    if key in FREQUENCIES:
        text = re.sub(
            r"(?i)\(?(?:ch(?:annel)? ?[0-9]+|low|mid(?:dle)?|high|tx|ul)\b\)?[:/]?", "", text
        )
        text = re.sub(
            r"^[0-9]{1,3} ?[/(] ?(?=[0-9]{4})|\([0-9]{1,3}\)$|(?<=[0-9])\)$", "", text.strip()
        )
        channels = re.split(
            r" ?[/;、] ?|, |(?<=[0-9]{3}) (?=[0-9]{4})", text := _RANGE_WORD.sub("-", text)
        )
        is_list = len(channels) > 1 and all(map(BARE.fullmatch, channels[:-1]))
        lows = [float(channel.replace(",", ".")) for channel in channels[:-1]] if is_list else []
        return f"{channels[0]}-{channels[-1]}" if lows and lows == sorted(lows) else text.strip()
    if key == "duty_cycle" and number is not None and kind_of(unit) == "decibel":
        return f"{100 * from_db(-min(abs(number), 90)):.4g} %"
    if key == "duty_cycle":
        return (
            f"{100 * number:g} %"
            if number and number <= 1 and kind_of(unit) != "percent"
            else text.replace(":", "/")
        )
    if key == "tolerance" and number is not None and kind_of(unit) == "power":
        return f"±{text}"
    if key == "cable_loss" and number is not None:
        return text.lstrip("-")
    if key == "chains":
        return re.sub(r"(?i)^siso$", "1", re.sub(r"(?i) ?(?:[x×t*] ?[0-9]r?|tx?)$", "", text))
    return text


def _parts(entry: Entry, text: str) -> list[Figure]:
    """Of "15~17", of "1.837 (2.64 dBi)" and of "Ant 1: 2 / Ant 2: 3"."""
    if entry.key not in (*POWERS, "measured_power", "gain"):
        return []
    if (span := _RANGE.fullmatch(plain(text))) and entry.key != "gain":
        top = _figure(entry, span[1])
        return (
            [replace(top, ideas=top.ideas | {"included"})]
            if top.value
            and float(BARE.findall(plain(text))[0].replace(",", "."))
            <= float(BARE.findall(span[1])[0].replace(",", "."))
            else []
        )
    parts = [plain(part) for part in _BETWEEN_PARTS.split(text) if part.strip()]
    units, figures = entry.column.meaning.units, []
    for index, part in enumerate(parts[:16]):
        chain, rest = split_chain(part)
        unit = units[index] if len(units) == len(parts) else ""
        figure = _figure(entry, rest.strip(" :="), unit)
        is_listed = len(parts) > 1 and len(units) < 2 and not re.search("[(（]", text)
        figures.append(
            replace(figure, chain=chain or (str(index + 1) if is_listed else figure.chain))
        )
    return figures if all(figure.value is not None for figure in figures) else []


def is_readable(key: str, text: str) -> bool:
    """A field strength counts without its distance, which may stand elsewhere in the table."""
    if key == "field_strength" and value_of(key, f"{text} @ 3 m") is not None:
        return True
    return value_of(key, text) is not None


def _is_other_unit(entry: Entry, text: str) -> bool:
    own = units_in(re.sub(r"[0-9.,]+(?<![mM]2)", " ", plain(text)))
    form = {"tolerance": "±1 {}", "field_strength": "1 {} @ 3 m"}.get(entry.key, "1 {}")
    headed = [value_of(entry.key, form.format(unit)) for unit in entry.column.meaning.units]
    return (
        len(own) == 1
        and any(v is not None for v in headed)
        and value_of(entry.key, form.format(own[0])) not in headed
    )
