"""A cell as it would be typed in a report file: its figure, joined to its unit."""

import re
from dataclasses import dataclass, field, replace

from reportgen.model.values import from_db
from reportgen.tables.keys import FREQUENCIES, POWERS, QUANTITIES, value_of
from reportgen.tables.ledger import Ledger, one_line, quoted
from reportgen.tables.meanings.heading import split_chain
from reportgen.tables.meanings.scope import scope_of
from reportgen.tables.meanings.units import NUMBER, kind_of, number_in, plain, units_in
from reportgen.tables.modes.figures import Figure
from reportgen.tables.modes.marks import AmbiguousMarkError, DecimalMarks
from reportgen.tables.shapes.records import Column, Entry

_FIRST_NUMBER = re.compile(r"[0-9][0-9.,]*")
_BETWEEN_GAINS = re.compile(r"[;/&\n]|,\s|(?<=[a-zA-Z]),|\sand\s")
_BETWEEN_PARTS = re.compile(r"[;\n()（）]|(?<!\+)/(?! ?[-+m])|,\s|(?<=[a-zA-Z]),| (?=(?i:ant|ch))")
_BETWEEN_CHANNELS = re.compile(r" ?[/;、] ?|, |(?<=[0-9]{3}) (?=[0-9]{4})")
_RANGE = re.compile(rf"([-+]?{NUMBER}) ?(?:dBm|mW)? ?(?:~|-|to) ?([-+]?{NUMBER})( ?[a-zA-Z]*)")
_SUM = re.compile(rf"{NUMBER}(?: ?\+ ?(?:[6-9]|[1-9][0-9])(?:[.,][0-9]+)?)+")  # and no tolerance
_LEVELS = (*POWERS, "measured_power")
_NAME_BEFORE_A_RANGE = re.compile(r"^.*?[ :(](?=[0-9.]{3,}(?: ?MHz)? ?[-~] ?[0-9.]{3,})")
_CALLED_NUMERIC = re.compile(rf"(?i)^(?:numeric|linear)(?: gain)?[ :=]+({NUMBER})$")
_RANGE_WORD = re.compile(r"(?<=[0-9z]) ?(?:à|a|bis|至|到|から) ?(?=[0-9])")
_REFERENCE = re.compile(r"(?<=[0-9a-zA-Z]) ?(?:\([a-e]\)|\[[1-9]\]|#[0-9])$")
_CHANNEL = re.compile(
    r"\(?(?:ch(?:annel)? ?[0-9]+|low|mid(?:dle)?|high|tx|ul)\b\)?[:/]?"
    r"|^[0-9]{1,3} ?[/(] ?(?=[0-9]{4})|\([0-9]{1,3}\)$|[()]",
    re.IGNORECASE,
)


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
            text = cell.text if cell.is_number else self.marks.settled(cell.text, column.unit)
        except AmbiguousMarkError as error:
            self.ledger.refuse(f"{column.title}: {error}", entry.at)
            return []
        if (column, text) not in self._typed:
            self._typed[column, text] = self._read(entry, text)
        return [replace(figure, cell=cell) for figure in self._typed[column, text]]

    def _with_shown_unit(self, entry: Entry) -> Figure:
        shown = _figure(entry, entry.cell.text, entry.cell.shown_unit)
        if not _is_other_unit(entry, entry.cell.shown_unit):
            return shown
        message = (
            f"{entry.column.title}: the cell's number format shows {quoted(shown.text)}, which "
            "contradicts the unit in the heading. Correct the format or the heading."
        )
        self.ledger.hold("doubtful-cell", message, entry.at)
        both = (_figure(entry, entry.cell.text), shown)
        return max(both, key=lambda figure: (figure.value is not None, figure.severity))

    def _read(self, entry: Entry, text: str) -> list[Figure]:
        if entry.key == "chain_gains":
            parts = map(str.strip, _BETWEEN_GAINS.split(text.strip("[]")))
            return [_figure(entry, part) for part in parts if part]
        is_bare = number_in(text) is not None
        if not is_bare and is_readable(entry.key, text) and _is_other_unit(entry, text):
            message = (
                f"{entry.column.title}: {quoted(text)} has another unit than the heading, and was "
                "read in its own. Check it, and any like it in this column."
            )
            self.ledger.warn("other-unit", message, entry.at, once=entry.column)
        if entry.key in _LEVELS and _SUM.fullmatch(text):
            return _parts(entry, text.replace("+", "/")) or [_figure(entry, text)]
        whole = _figure(entry, text)
        is_divisible = whole.value is None and entry.key in (*_LEVELS, "gain")
        return (is_divisible and _parts(entry, text)) or [whole]


def names_its_radio(frequency: str) -> bool:
    """As "WLAN 2412-2462" does."""
    return bool(_NAME_BEFORE_A_RANGE.match(plain(frequency)) and scope_of(frequency).technologies)


def is_readable(key: str, text: str) -> bool:
    """A field strength counts without its distance, which may stand elsewhere in the table."""
    if key == "field_strength" and value_of(key, f"{text} @ 3 m") is not None:
        return True
    return value_of(key, text) is not None


def _figure(entry: Entry, typed: str, unit: str = "") -> Figure:
    key, meaning, unit = entry.key, entry.column.meaning, unit or entry.column.unit
    if unit and number_in(typed) is not None and is_readable(key, f"{typed} {unit}"):
        # Nearly every cell, so worth sparing the trials below.
        return Figure(key, f"{typed} {unit}", *entry, meaning.ideas, meaning.chain)
    respelt = _respelt(key, typed, unit)
    text, guess = _with_unit(key, typed, unit) or _with_unit(key, respelt, unit), ""
    if not text and not is_readable(key, f"1 {unit}"):
        usual = "dBd" if key == "gain" and meaning.says("dipole") else QUANTITIES[key].usual_unit
        if text := _with_unit(key, respelt.removesuffix("dB"), usual.split()[0] if usual else ""):
            fault = f'"{unit}" is not a unit of {key}' if unit else "no unit is given"
            guess = (
                f"{entry.column.title} holds {quoted(typed)}, and {fault}. "
                f'Put the unit in the heading, such as "({usual})".'
            )
    text = text or (typed if units_in(plain(typed)) else f"{typed} {unit}".strip())
    return Figure(key, text, *entry, meaning.ideas, meaning.chain, guess)


def _with_unit(key: str, text: str, unit: str) -> str:
    """Empty if it cannot be read. The unit goes inside "8 ± 1 dB" and "92.5 @ 3 m"."""
    inside = _FIRST_NUMBER.sub(lambda number: f"{number[0]} {unit} ", text, count=1)
    return next((one_line(t) for t in (text, f"{text} {unit}", inside) if is_readable(key, t)), "")


def _respelt(key: str, typed: str, unit: str) -> str:
    """Spellings that tables have, and report files need not."""
    text = _REFERENCE.sub("", plain(typed))
    if key in FREQUENCIES:
        text = _NAME_BEFORE_A_RANGE.sub("", text) if names_its_radio(text) else text
        channels = _BETWEEN_CHANNELS.split(_RANGE_WORD.sub("-", _CHANNEL.sub("", text).strip()))
        numbers = [number_in(channel.split()[0]) if channel else None for channel in channels]
        is_list = len(channels) > 1 and numbers == sorted(filter(None, numbers))
        return f"{channels[0]}-{channels[-1]}" if is_list else "/".join(channels)
    if key == "chains":
        return re.sub(r"(?i) ?(?:[x×t*] ?[0-9]r?|tx?|[.,]0)$", "", re.sub("(?i)^siso$", "1", text))
    if (number := number_in(text)) is None:
        return text.replace(":", "/") if key == "duty_cycle" else text
    match key, kind_of(unit):
        case "duty_cycle", "decibel":
            return f"{100 * from_db(-min(abs(number), 90)):.4g} %"
        case "duty_cycle", "" | "numeric" if number <= 1:
            return f"{100 * number:g} %"
        case "tolerance", "power":
            return f"±{text}"
    return text.lstrip("-") if key == "cable_loss" else text


def _parts(entry: Entry, text: str) -> list[Figure]:
    """Of "15~17", of "1.837 (2.64 dBi)" and of "Ant 1: 2 / Ant 2: 3"."""
    span = _RANGE.fullmatch(plain(text))
    if span and (number_in(span[1]) or 0) <= (number_in(span[2]) or 0):
        return [_figure(entry, span[2] + span[3]).saying("included")]
    parts = [plain(part) for part in _BETWEEN_PARTS.split(text) if part.strip()]
    units, figures, count = entry.column.meaning.units, [], len(parts)
    if entry.key == "gain":  # less the kind of antenna, as in "PCB / 2 dBi"
        parts = [part for part in parts if re.search("[0-9]|dB", part)]
    are_chains = 1 < len(parts) == count and len(units) < 2 and not re.search("[(（]", text)
    for index, part in enumerate(parts):
        chain, rest = split_chain(_CALLED_NUMERIC.sub(r"\1 numeric", part))
        figure = _figure(entry, rest.strip(" :="), units[index] if len(units) == len(parts) else "")
        figures.append(replace(figure, chain=chain or str(index + 1) * are_chains or figure.chain))
    return figures if all(figure.value is not None for figure in figures) else []


def _is_other_unit(entry: Entry, text: str) -> bool:
    """By the value of one of each unit, which is the same for all of its spellings."""
    own = units_in(re.sub(r"[0-9.,]+(?<![mM]2)", " ", plain(text)))
    form = {"tolerance": "±1 {}", "field_strength": "1 {} @ 3 m"}.get(entry.key, "1 {}")
    headed = {value_of(entry.key, form.format(unit)) for unit in entry.column.meaning.units}
    is_headed = bool(headed - {None})
    return is_headed and len(own) == 1 and value_of(entry.key, form.format(*own)) not in headed
