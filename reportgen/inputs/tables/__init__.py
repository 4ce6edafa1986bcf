"""Radio tables as labs hold them: workbooks and delimited text, one row per mode."""

from reportgen.inputs.tables.rows import RadioTable, TableRow

__all__ = ["RadioTable", "TableRow"]
