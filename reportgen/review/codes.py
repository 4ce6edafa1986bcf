"""Every warning's code. Report files and scripts use them, so none is ever renamed."""

CODES = {
    "measured-above-declared": "A measured power is above the declared maximum.",
    "no-tolerance": "A conducted power has neither a tolerance nor a source.",
    "duty-cycle-source": "A duty cycle under 100 % has no source.",
    "frequency-mismatch": "A frequency contradicts the name of its radio or mode.",
    "implausible-value": "A value is far from what such a device has.",
    "occupational-consumer": "Occupational limits are applied to what looks like a consumer radio.",
    "ungrouped-radio": "A radio is in no simultaneous group, while others are.",
    "unassessed-mode": "A mode is in none of the markets that the report assesses.",
    "portable-distance": "A portable device passes only at 20 cm or more.",
    "near-field": "A far-field formula is used inside λ/2π.",
    "low-margin": "A radio or a group passes by less than 1 dB.",
    "unchecked-rule": "A result rests on a rule that has not been compared with its official text.",
    "evaluation-date": "The evaluation date is in the future, or after the revision's date.",
    "confirmation-date": "A rule's confirmation is dated in the future.",
    "signature-name": "A signatory has no picture, but a name very like theirs has one.",
    "unknown-column": "A column of the radio table is not used.",
    "unread-row": "A row of the radio table is not read as a mode.",
    "unread-sheet": "Another sheet of the workbook has figures, and was not read.",
    "hidden-cells": "A hidden row or column of the radio table is read.",
    "other-unit": "A cell's unit differs from that of its column.",
    "duty-cycle-fraction": "A duty cycle in a column of percentages looks like a fraction.",
    "blank-cell": "A tolerance or distance is blank, below one of the same radio.",
    "tolerance-added": "A tolerance was added to a maximum that may already include it.",
    "levels-disagree": "A row's EIRP or ERP is lower than its declared level gives.",
    "tolerance-replaced": "A mode's own power comes with less tolerance than its radio has.",
    "encoding": "A file is not Unicode, so its code page was guessed.",
    "changed-since-issue": "The inputs have changed since the current revision was issued.",
    "archive-damaged": "A file of an issued revision is missing or changed.",
    "unused-acknowledgement": "An entry under `acknowledge` silences nothing.",
}

# What to do instead, for the warnings that no reason excuses.
NEVER_ACKNOWLEDGED = {
    "unchecked-rule": 'Record the comparison under "confirmed_rules:" in the lab profile',
    "archive-damaged": "Restore the archive from a backup",
    "unused-acknowledgement": "Mend the entry that it names",
}
