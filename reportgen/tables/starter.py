"""A workbook that is ready to fill."""

import datetime
import io

_HEADINGS = {
    "Radio": "The transmitter. Leave it blank, or merge it, to continue the radio above.",
    "Mode": "A band, channel or modulation. One mode of a radio is on the air at a time.",
    "Frequency (MHz)": "One frequency, or a range such as 2402-2480.",
    "Conducted power (dBm)": "The target power, before tolerance.",
    "EIRP (dBm)": "In place of the conducted power, where only the radiated power is known.",
    "Tolerance (dB)": "The tune-up tolerance, which is added to the power. 0 for none.",
    "Antenna gain (dBi)": "The peak gain. Needed in every row: it is never assumed.",
    "Cable loss (dB)": "Blank for none.",
    "Duty cycle (%)": "Source-based, as in 25. Blank for 100.",
    "Measured power (dBm)": "Optional. Printed beside the declared power, and checked against it.",
    "Source": "Where the figures came from.",
}
_SOURCE = "Example figures: replace them"
_EXAMPLES = (
    ("Wi-Fi", "802.11b", "2412-2462", 17, None, 1, 2, None, None, None, _SOURCE),
    ("Wi-Fi", "802.11a", "5180-5825", 15, None, 1, 4, None, None, None, _SOURCE),
)
_TEXT_COLUMNS = ("Radio", "Mode", "Frequency (MHz)", "Source")  # or Excel makes dates of ranges
_WIDTHS = {"Radio": 18, "Mode": 22, "Frequency (MHz)": 16, "Source": 36}
_ROWS_WITH_HINTS = 500


def starter_workbook() -> bytes:
    """An .xlsx file with the usual columns and one example radio. Always the same bytes."""
    import xlsxwriter

    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as workbook:
        workbook.set_properties({"created": datetime.datetime(2000, 1, 1)})
        sheet = workbook.add_worksheet("Radios")
        as_text = workbook.add_format({"num_format": "@"})
        as_heading = workbook.add_format(
            {"bold": True, "text_wrap": True, "valign": "top", "bottom": 1, "bg_color": "#E8EDF2"}
        )
        for column, (heading, hint) in enumerate(_HEADINGS.items()):
            cell_format = as_text if heading in _TEXT_COLUMNS else None
            sheet.set_column(column, column, _WIDTHS.get(heading, 13), cell_format)
            sheet.write_string(0, column, heading, as_heading)
            prompt = {"validate": "any", "input_title": heading, "input_message": hint}
            sheet.data_validation(0, column, _ROWS_WITH_HINTS, column, prompt)
        for row, example in enumerate(_EXAMPLES, 1):
            sheet.write_row(row, 0, example)
        sheet.set_row(0, 32)
        sheet.freeze_panes(1, 2)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
    return content.getvalue()
