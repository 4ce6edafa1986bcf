"""Every warning's code. Report files and scripts use them, so none is ever renamed.

The sentence of a hold is printed in the report, above the reason that the lab gives for it.
"""

from reportgen.review.table_codes import TABLE_CODES

CODES = {
    "measured-above-declared": "A measured power is above the declared maximum.",
    "no-tolerance": "A conducted power has neither a tolerance nor a source.",
    "duty-cycle-source": "A duty cycle under 100 % has no source.",
    "duty-cycle-unused": "A duty cycle beside a reported or measured result is not used.",
    "duty-cycle-units": (
        "A duty cycle is a bare fraction of an hour or a day, which may stand for a long burst."
    ),
    "measured-power-unused": "A measured power beside a reported or measured result is not used.",
    "measured-power-ambiguous": (
        "A measured power stands beside a radiated level, which it would exceed if it is a "
        "conducted power."
    ),
    "example-text": "Example text from the starter file is still in place.",
    "frequency-mismatch": "A frequency contradicts the name of its radio or mode.",
    "implausible-value": "A value is far from what such a device has.",
    "occupational-consumer": "Occupational limits are applied to what looks like a consumer radio.",
    "occupational-unii": (
        "Occupational limits are applied in a U-NII band. Under 47 CFR 15.407(f), U-NII equipment "
        "must meet those for the general population."
    ),
    "ungrouped-radio": "A radio is in no simultaneous group, while others are.",
    "unassessed-mode": "A mode is in none of the markets that the report assesses.",
    "market-left-out": "A radio or mode is left out of a market, though it is for a similar one.",
    "conditions-unused": (
        "No section assesses the conditions of use that were stated for the equipment, under which "
        "it would not pass."
    ),
    "charger-unmeasured": "The equipment is a wireless charger, and no result is for its coil.",
    "dish-within-reach": "The limit is exceeded at the dish of a portable device.",
    "dish-efficiency": "A dish’s gain, diameter and frequency do not agree with its efficiency.",
    "radiated-limit": "With its gain, a radio exceeds its stated limit on radiated power.",
    "one-field": (
        "Only one of the electric and the magnetic field was measured, where the other does not "
        "follow from it."
    ),
    "sar-mass": "One reported SAR serves markets that average over different masses.",
    "reported-distance": "A reported result is for a greater distance than the one assessed.",
    "no-gain": (
        "No antenna gain is declared, and the result would not hold for every gain from −3 to "
        "6 dBi."
    ),
    "excluded-pulse": (
        "A source is excluded on its average power, though the density during its pulse is over "
        "1000 times the reference level."
    ),
    "portable-distance": "A portable device passes only at 20 cm or more.",
    "distance-unused": (
        "Every mode is assessed further off than the stated separation, at which the equipment "
        "would not pass."
    ),
    "distance-kept": "A mode fails at a distance of its own, though the report’s is calculated.",
    "near-field": "A far-field formula is used inside λ/2π.",
    "near-field-margin": "A far-field formula is used in the near field, with under 10 dB in hand.",
    "low-frequency-field": (
        "A power is worked out from an emission under 1 MHz, which need not show the power "
        "in a coil or the field beside it."
    ),
    "gain-taken-off": "A pass rests on taking the antenna gain off a radiated level.",
    "low-margin": "A radio or a group passes by less than 1 dB.",
    "unchecked-rule": "A result rests on a rule that has not been compared with its official text.",
    "evaluation-date": "The evaluation is dated after the report's issue.",
    "received-date": "The item was received after its evaluation had begun.",
    "calibration-due": "An instrument's calibration ran out before the evaluation.",
    "confirmation-date": "A rule's confirmation is dated in the future.",
    "signature-name": "A signatory has no picture, but a name very like theirs has one.",
    **TABLE_CODES,
    "tolerance-replaced": "A mode's own power comes with less tolerance than its radio has.",
    "encoding": "A file is not Unicode, so its code page was guessed.",
    "changed-since-issue": "The inputs have changed since the current revision was issued.",
    "similar-number": "The report’s number is very like that of another that the lab has issued.",
    "log-damaged": "A line of the archive’s log cannot be read.",
    "archive-damaged": "A file of an issued revision is missing or changed.",
    "archive-unreadable": "A file of an issued revision cannot be read just now.",
    "revision-missing": "An earlier revision was issued, but is no longer in the archive.",
    "unused-acknowledgement": "An entry under `acknowledge` silences nothing.",
}

# What to do instead, for the warnings that no reason excuses.
NEVER_ACKNOWLEDGED = {
    "unchecked-rule": 'Record the comparison under "confirmed_rules:" in the lab profile',
    "archive-damaged": "Restore the archive from a backup",
    "archive-unreadable": "Close the file in other programs, or get leave to read it",
    "unused-acknowledgement": "Mend the entry that it names",
}
