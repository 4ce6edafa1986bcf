"""What messages say about particular keys."""

# Words that people reach for, and that do not look like the key that they mean.
OTHER_NAMES = {
    "antenna_gain": "gain",
    "applicant": "client",
    "band": "frequency",
    "channels": "modes",
    "color": "accent_colour",
    "colour": "accent_colour",
    "customer": "client",
    "date": "evaluation_date",
    "device": "eut",
    "dut": "eut",
    "duty": "duty_cycle",
    "freq": "frequency",
    "ic": "ised_id",
    "ic_id": "ised_id",
    "loss": "cable_loss",
    "output_power": "conducted_power",
    "paper_size": "paper",
    "power": "conducted_power",
    "product": "eut",
    "radiated_power": "eirp",
    "sar": "reported_sar",
    "separation": "distance",
    "serial": "serial_number",
    "tune_up": "tolerance",
    "tx_power": "conducted_power",
}

HOW_TO_ADD = {
    "report": 'Add it, with the report\'s "number" indented below it.',
    "client": 'Add it, with the client\'s "name" indented below it.',
    "eut": 'Add it, with the equipment\'s "name" indented below it.',
    "exposure": 'Add it, with "category" and "distance" indented below it.',
    "category": "Add it, as one of: portable, mobile, fixed, implant.",
    "distance": 'Add the least distance to the body, such as "distance: 20 cm".',
    "assessments": 'Add the rules to apply, such as "assessments: [fcc]".',
    "radios": 'Add a list of radios, or name a table as in "radios: power.xlsx".',
}
