"""The codes of the doubts that reading a radio table can raise."""

TABLE_CODES = {
    "unknown-column": "A column of the radio table is not used.",
    "unread-row": "A row of the radio table is not read as a mode.",
    "unread-sheet": "Another sheet of the workbook has figures, and was not read.",
    "hidden-cells": "A hidden row or column of the radio table is read.",
    "other-unit": "A cell's unit differs from that of its column.",
    "duty-cycle-fraction": "A duty cycle in a column of percentages looks like a fraction.",
    "blank-cell": "A tolerance or distance is blank, below one of the same radio.",
    "tolerance-added": "A tolerance was added to a maximum that may already include it.",
    "levels-disagree": "A row's EIRP or ERP is lower than its declared level gives.",
}
