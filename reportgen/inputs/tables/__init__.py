"""The former home of the starter workbook."""

from reportgen.tables.starter import starter_workbook

__all__ = ["starter_workbook"]
