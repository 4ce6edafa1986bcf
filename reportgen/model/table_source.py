"""The `radios` block, where it names a table file."""

from pydantic import Field

from reportgen.model.fields import Block, FilePath, Text


class TableSource(Block):
    """A table with one row per mode."""

    main_key = "file"

    file: FilePath
    sheet: Text | None = None
    columns: dict[Text, Text] = Field(default_factory=dict)
    """The key of a mode that a column holds, or "ignore", by the column's header."""
