"""The `radios` block, where it names a table file."""

from pydantic import Field

from reportgen.model.fields import Block, FilePath, Several, Text
from reportgen.model.radios import ModeKeys


class TableSource(Block):
    """The lab's own power table: a workbook, a Word file or a text file."""

    main_key = "file"

    file: FilePath
    sheet: Several[Text] = ()
    """One name, or several. Default: every visible sheet that holds radios."""
    columns: dict[Text, Text] = Field(default_factory=dict)
    """The key of a mode that a column holds, or "ignore", by the column's header."""
    defaults: ModeKeys | None = None
    """Any key of a mode, for the rows that state none."""
