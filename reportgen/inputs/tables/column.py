"""One column of the table, once its heading is understood."""

from dataclasses import dataclass

from reportgen.inputs.tables.findings import quoted
from reportgen.inputs.tables.heading import Heading
from reportgen.inputs.tables.sheet import column_letters
from reportgen.problems import Location


@dataclass(frozen=True, eq=False)
class Column:
    number: int
    text: str
    heading: Heading
    key: str | None
    is_mapped: bool
    location: Location
    is_maximum: bool = False  # a power with its tolerance already in it
    has_spread: bool = False  # every figure is like "16±1"

    @property
    def title(self) -> str:
        return f"column {quoted(self.text) if self.text else column_letters(self.number)}"

    def entry(self, key: str) -> str:
        """What to write under `radios` in the report file to make this column `key`."""
        return f'columns: {{"{self.text or column_letters(self.number)}": {key}}}'
