"""The codes of the doubts that reading a radio table can raise."""

TABLE_CODES = {
    "unknown-column": "A column of the radio table is not used.",
    "unread-row": "A row of the radio table is not read as a mode.",
    "unread-sheet": "A sheet or table of the file has figures, and was not read.",
    "hidden-cells": "A hidden row or column of the radio table is read.",
    "other-unit": "A cell's unit differs from that of its column.",
    "duty-cycle-fraction": "A duty cycle in a column of percentages looks like a fraction.",
    "blank-cell": "A blank cell of the radio table is read as the figure above it.",
    "tolerance-added": "A tolerance was added to a maximum that may already include it.",
    "levels-disagree": "Two powers or tolerances in one row of the radio table disagree.",
    "table-result-differs": "A result in the radio table is not what the inputs of its row give.",
    "unread-figure": "A note or side table states a figure that the modes do not allow for.",
    "unused-figure": "A duty cycle or a loss in the radio table was not applied.",
    "chains-added": "The radio table leaves open how several antennas transmit together.",
    "doubtful-distance": "A distance in the radio table may not be the distance in use.",
    "doubtful-cell": "A cell of the radio table may not hold the figure that was meant.",
    "struck-out": "A figure that is struck out in the radio table is read.",
}
