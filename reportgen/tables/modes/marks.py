"""Whether "2,412" and "2.412" hold decimals or thousands, judged by the table's other figures."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from reportgen.model.quantities.units import NEVER_THOUSANDS
from reportgen.tables.grid import Cell

_NARROW = {code + 0xFEE0: code for code in range(0x21, 0x7F)}  # from full-width "１７．５"
_NUMBER = re.compile(r"[0-9]*(?:[.,][0-9]+)+")
_EITHER = re.compile(r"(?<![0-9.,])[1-9][0-9]{0,2}[.,][0-9]{3}(?![.,]?[0-9])")
_OWN_UNIT = re.compile(r"(?!to\b)[^\W\d_]+|%")
_TOP_OF_THE_RULES_MHZ = 300_000


class AmbiguousMarkError(ValueError):
    """What is in doubt, and the mend."""


@dataclass(frozen=True)
class DecimalMarks:
    seen: frozenset[str]
    has_semicolons: bool  # as files have that were saved where the comma is the decimal mark

    @classmethod
    def of(cls, cells: Iterable[Cell], delimiter: str | None) -> "DecimalMarks":
        texts = (cell.text.translate(_NARROW) for cell in cells if not cell.is_number)
        numbers = (number for text in texts for number in _NUMBER.findall(text))
        marks = (re.findall("[.,]", number) for number in numbers if not _EITHER.fullmatch(number))
        return cls(frozenset(m[-1] for m in marks if m.count(m[-1]) == 1), delimiter == ";")

    def settled(self, text: str, header_unit: str) -> str:
        """`text` with no number left that could be read in two ways."""
        text = text.translate(_NARROW)

        def settle(number: re.Match[str]) -> str:
            own_unit = _OWN_UNIT.search(text, number.end())
            return self._settled(number[0], own_unit[0] if own_unit else header_unit)

        return _EITHER.sub(settle, text)

    def _settled(self, number: str, unit: str) -> str:
        decimals, thousands = number.replace(",", "."), re.sub("[.,]", "", number)
        is_mhz = unit.lower() == "mhz"
        if NEVER_THOUSANDS.match(unit) or (is_mhz and int(thousands) > _TOP_OF_THE_RULES_MHZ):
            return decimals
        if "." in number:
            if "," not in self.seen and ("." in self.seen or not self.has_semicolons):
                return decimals
        elif self.seen == {"."}:
            return thousands
        elif self.seen == {","} and not is_mhz:  # "2,412 MHz" is pasted into tables of any origin
            return decimals
        raise AmbiguousMarkError(
            f'"{number}" could hold thousands or decimals. Write "{thousands}" or "{decimals}0".'
        )
