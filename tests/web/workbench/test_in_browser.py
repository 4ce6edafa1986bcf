"""What only a browser can show: typing, pasting, and what becomes of both."""

from datetime import date

import pytest
from playwright.sync_api import expect

from tests.support.input_files import edit, write
from tests.support.lab import REPORT

NO_RADIOS = REPORT.partition("radios:")[0]


@pytest.fixture
def editing(user, workbench, report):
    user.page.goto(f"{workbench.origin}/reports/hub.yaml/edit?token={workbench.secrets.token}")
    user.reads("Smart hub")
    return user


def saved(user, report):
    user.press("Save")
    expect(user.page.get_by_text("Saved", exact=True)).to_be_visible()
    return report.read_text(encoding="utf-8")


def test_an_error_stands_at_its_field_as_one_types_and_can_be_undone(editing, report):
    gain = editing.field("Gain, radio 1")
    editing.sees("1.6 %")
    gain.fill("2")
    expect(gain).to_have_accessible_description("Gain: 2 has no unit.")
    editing.sees("No verdict yet")
    editing.finds_it_accessible()
    assert saved(editing, report) == REPORT.replace("2 dBi", "2")
    editing.page.keyboard.press("Control+z")
    expect(gain).to_have_value("2 dBi")
    assert saved(editing, report) == REPORT
    editing.press("Redo")
    expect(gain).to_have_value("2")


def test_a_table_file_replaces_typed_radios_only_when_confirmed(editing, tmp_path):
    table = tmp_path / "other.csv"
    table.write_text("Radio,Frequency (MHz),EIRP (dBm),Gain (dBi)\nBLE,2440,4,0\n")
    editing.attach("Use a table file", table)
    editing.sees("It takes the place of the radios in the grid.")
    editing.press("Cancel")
    expect(editing.field("Gain, radio 1")).to_have_value("2 dBi")
    editing.attach("Use a table file", table)
    editing.press("Go on")
    editing.sees("1 radio, 1 mode")


def test_the_grid_works_by_keyboard(editing, report):
    keyboard = editing.page.keyboard
    editing.field("Gain, radio 1").focus()
    keyboard.press("Enter")
    expect(editing.field("Name, radio 2")).to_be_focused()
    for text, key in (("BLE", "Tab"), ("2440 MHz", "ArrowRight"), ("4 dBm", "ArrowUp")):
        keyboard.type(text)
        keyboard.press(key)
    keyboard.type("27 dBm")
    for key in ("Enter", "ArrowRight", "ArrowRight"):
        keyboard.press(key)
    keyboard.type("0 dBi")
    editing.field("In groups").focus()
    keyboard.press("Space")
    for name in ("Wi-Fi", "BLE"):
        editing.tick(name)
    editing.sees("Together: Wi-Fi + BLE")
    editing.sees("15.8 %")  # 27 dBm and 2 dBi are 794 mW, over 5027 cm2
    keyboard.press("Control+s")
    expect(editing.page.get_by_text("Saved", exact=True)).to_be_visible()
    text = report.read_text(encoding="utf-8")
    assert text.startswith(REPORT.replace("17 dBm", "27 dBm"))
    assert text.endswith("simultaneous: [[Wi-Fi, BLE]]\n")


def test_a_button_waits_for_the_ticks_before_it(editing, report):
    second = "  - {name: BLE, frequency: 2440 MHz, eirp: 4 dBm, gain: 0 dBi}\n"
    write(report, f"{REPORT}{second}simultaneous: [[]]\n")
    editing.control("Add group").evaluate(
        """(button) => {
            for (const box of document.querySelectorAll("#group-0 input")) box.click();
            button.click();
        }"""
    )
    editing.sees("Group 2")
    assert saved(editing, report).endswith("simultaneous: [[Wi-Fi, BLE], []]\n")


def test_a_radios_first_added_mode_does_not_displace_its_own(editing):
    editing.press("Add a mode to radio 1")
    editing.fill("Name, radio 1, mode 2", "Quiet")
    editing.fill("Conducted power, radio 1, mode 2", "0 dBm")
    editing.reads("Quiet")
    editing.sees("1.6 %")


def test_a_table_is_pasted_from_word_with_its_merged_cells(editing, report):
    write(report, NO_RADIOS)
    editing.sees("Add the radios")
    cells = (
        "<td><p>Radio</p><td>Mode<td><p>Frequency</p><p>(MHz)</p>"
        "<td>Conducted power (dBm)<td>Gain (dBi)",
        "<td rowspan=2 style='width: 9pt'>Wi-Fi<td>b<td>2412<td>17<td>2",
        "<td>a<td>5180<td>27<td>2",
    )
    editing.paste("Name, radio 1", "Radio\n", "<table><tr>" + "<tr>".join(cells) + "</table>")
    expect(editing.field("Frequency, radio 1, mode 2")).to_have_value("5180 MHz")
    editing.sees("15.8 %")
    editing.paste("Conducted power, radio 1, mode 1", "7\t0 dB\r\n17\t0 dB\r\n")
    editing.press("Conducted power in dBm")
    editing.sees("1.6 %")


def test_a_change_made_elsewhere_is_shown_and_never_overwritten(editing, report):
    editing.fill("Device name", "My hub")
    editing.fill("Model", "HUB-3")
    editing.reads("HUB-3")
    edit(report, "Smart hub", "Their hub  # renamed")
    editing.press("Save")
    editing.sees("The file was changed elsewhere.")
    editing.finds_it_accessible()
    expect(editing.field("Device name")).to_have_value("Their hub")
    assert "Their hub" in report.read_text(encoding="utf-8")
    editing.press("Use mine: Device name")
    expected = REPORT.replace("Smart hub", "My hub  # renamed").replace("HUB-2", "HUB-3")
    assert saved(editing, report) == expected


def test_typing_outlives_a_reload_and_a_stopped_server(editing, report, workbench, start, folder):
    editing.fill("Model", "HUB-3")
    editing.page.reload()
    editing.reads("HUB-3")
    workbench.stop()
    editing.fill("Device name", "Typed in the dark")
    editing.sees("The workbench has stopped.")
    context = editing.page.context
    editing.page.close()
    editing.page = context.new_page()
    editing.page.goto(start(folder, workbench.port).url)
    editing.press("RF-17")
    editing.reads("Typed in the dark")
    expected = REPORT.replace("Smart hub", "Typed in the dark").replace("HUB-2", "HUB-3")
    assert saved(editing, report) == expected


def test_a_hold_keeps_the_report_from_issue_until_it_has_a_reason(editing, report):
    editing.fill("Evaluation date", f"{date.today().year + 1}-01-01")
    editing.press("Sign-off")
    editing.sees("Held: fix each")
    editing.finds_it_accessible()
    expect(editing.control("Issue revision 00")).to_be_disabled()
    editing.fill("Reason", "The lab's calendar differs.")
    editing.page.reload()
    editing.press("Record the reason")
    expect(editing.control("Issue revision 00")).to_be_enabled()
    entry = "acknowledge:\n  - {code: evaluation-date, reason: The lab's calendar differs.}\n"
    assert report.read_text(encoding="utf-8").endswith(entry)


def test_the_list_is_searched_and_what_it_shows_is_rebuilt(user, workbench, report, folder):
    write(folder / "fan.yaml", REPORT.replace("RF-17", "RF-18").replace("Smart hub", "Ceiling fän"))
    user.page.goto(workbench.url)
    user.fill("Search the reports", "ceiling fan")
    user.sees("1 of 2 reports")
    user.finds_it_accessible()
    user.press("Rebuild drafts")
    user.sees("1 of 1 done.")
    assert [path.name for path in (folder / "output").glob("*.pdf")] == ["RF-18_rev00.pdf"]
    with user.page.expect_download() as download:
        user.press("fan.yaml")
    assert download.value.path().read_bytes().startswith(b"%PDF")
    user.press("Close")
    user.press("Lab profile")
    user.sees("The profile is sound.")
    user.finds_it_accessible()


def test_markup_in_a_report_stays_text(editing):
    markup = "<img src=x onerror=alert(1)>"
    for label in ("Device name", "Name, radio 1"):
        editing.fill(label, markup)
    editing.reads(markup)
    editing.press("Sign-off")
    editing.sees(markup)
    assert editing.page.locator("img[src=x]").count() == 0
