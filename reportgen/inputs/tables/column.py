"""One column of the table, once its heading is understood."""

from dataclasses import dataclass

from reportgen.inputs.tables.findings import one_line, quoted, yaml_text
from reportgen.inputs.tables.heading import Heading
from reportgen.inputs.tables.sheet import column_letters
from reportgen.model.problems import Location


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
    is_measured: bool = False  # a plain power, beside the declared one with its spread
    has_namesake: bool = False  # its heading would name another column too

    @property
    def title(self) -> str:
        return f"column {quoted(self.text) if self.text else column_letters(self.number)}"

    def entry(self, key: str) -> str:
        """The entry of the report file's `columns` that makes this column `key`."""
        if self.text and not (self.has_namesake or self.is_mapped):
            return f"{yaml_text(one_line(self.text))}: {key}"
        return f"{column_letters(self.number)}: {key}"
