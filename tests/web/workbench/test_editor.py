"""Forms, and what they do to the file."""

import json
import re

import pytest

from reportgen.inputs.editing import edited
from reportgen.inputs.schema import lab_schema, report_schema
from reportgen.model.fields import Block, Several, Text
from reportgen.model.loaded import InputFile
from reportgen.web.forms.controls import Control
from reportgen.web.forms.fields import form_for, lab_form, report_form
from reportgen.web.forms.notes import plain
from reportgen.web.forms.wording import NEEDED_TO_ISSUE
from reportgen.workflow.check import check
from tests.support.input_files import edit, write
from tests.support.lab import LAB, REPORT, TABLE, WITH_TABLE
from tests.web.workbench.serving import Tab

SECOND_RADIO = "  - {name: BLE, frequency: 2440 MHz, eirp: 4 dBm, gain: 0 dBi}\n"


def keys_in(field):
    inner = filter(None, (field.item, *field.children.values()))
    return set(field.children).union(*map(keys_in, inner))


def test_the_forms_have_every_key_of_the_schemas():
    forms = (report_form(with_table=False), report_form(with_table=True), lab_form())
    blocks = [b for s in (report_schema(), lab_schema()) for b in (s, *s["$defs"].values())]
    assert set().union(*map(keys_in, forms)) == {k for b in blocks for k in b.get("properties", ())}


class Later(Block):
    ambient_temperature: Text | None = None
    """Such as 23 °C."""
    probes: Several[Text] = ()


def test_a_key_of_a_later_release_needs_no_page_code():
    form = Control.of(form_for(Later), {"probes": "E-1"})
    field = form.children["ambient_temperature"].field
    assert (field.label, field.hint) == ("Ambient temperature", "Such as 23 °C.")
    assert form.children["probes"].children[0].text == "E-1"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp1252", "utf-16"])
def test_a_save_changes_only_what_was_edited(workbench, report, encoding):
    text = REPORT.replace("\n", "\r\n")
    report.write_bytes(text.encode(encoding))
    tab = Tab(workbench).type("report", "number", value=" RF-18 ")
    assert report.read_bytes() == text.encode(encoding)
    assert tab.save()
    assert report.read_bytes() == text.replace("RF-17", "RF-18").encode(encoding)


def test_errors_on_one_line_stand_each_at_its_own_field(tab):
    tab.type("exposure", "distance", value="20").type("exposure", "category", value="")
    assert tab.notes_at("exposure", "distance").startswith('"20" has no unit.')
    assert tab.notes_at("exposure", "category") == "Required."
    assert tab.notes_at("exposure", "body") == ""
    assert tab.answer["document"] is None
    assert "Compliant" not in tab.text


def test_what_an_issue_needs_is_marked_beforehand(tab):
    tab.type("report", "approver", "name", value="").type("report", "approver", "title", value="")
    assert "approver" not in tab.working
    assert tab.notes_at("report", "approver", "name") == "Needed to issue."
    assert "Compliant" in tab.text


def test_a_shorthand_is_spelt_out_only_when_it_must_be(workbench, report):
    edit(report, "[fcc-mpe]", "fcc-mpe")
    tab = Tab(workbench).type("assessments", value="eu", tick=True)
    assert "assessments: [fcc-mpe, eu]\n" in tab.working
    tab.type("assessments", 1, "distance", value="50 cm")
    assert "assessments:\n  - fcc-mpe\n  - {id: eu, distance: 50 cm}\n" in tab.working
    assert "id: eu" not in tab.type("assessments", value="eu", tick=False).working


def press(tab, words):
    return tab.sync(
        *json.loads(re.search(f"data-edits='([^']*)'[^>]*>{words}<", tab.answer["parts"])[1])
    )


def test_a_calculated_distance_is_shown_for_both_tiers(tab):
    # 47 dBm + 2 dBi is 79.4 W, which falls to 1 mW/cm2 at 79.5 cm, and to 5 mW/cm2 at 35.6 cm.
    press(
        press(tab.type("radios", 0, "conducted_power", value="47 dBm"), "Calculate it"),
        "Report both tiers",
    )
    assert re.search(r"80\scm or more: .*general 36\scm or more: .*occupational", tab.text)
    assert "  - fcc-mpe\n  - {id: fcc-mpe, environment: occupational}\n" in tab.working
    assert "occupational" not in press(tab, "Report the general tier only").working


def test_a_misspelt_key_is_shown_and_can_be_removed(workbench, report):
    edit(report, "  model:", "  colour: Red\n  model:")
    tab = Tab(workbench).sync()
    assert "is not a key here" in tab.notes_at("eut", "colour")
    assert tab.type("eut", "colour", value=None).working == REPORT


def test_a_renamed_radio_stays_in_its_groups(workbench, report):
    write(report, REPORT + SECOND_RADIO + "simultaneous: [Wi-Fi, BLE]\n")
    tab = Tab(workbench).type("radios", 0, "name", value="WLAN")
    assert "simultaneous: [WLAN, BLE]" in tab.working
    assert "simultaneous: [[WLAN]]" in tab.type("simultaneous", 0, value="BLE", tick=False).working


def test_two_tabs_keep_each_others_changes(workbench, report):
    first, second = Tab(workbench), Tab(workbench)
    assert first.type("radios", 0, "gain", value="3 dBi").save()
    assert not second.sync({"keys": ["eut", "model"], "value": "HUB-3"}, save=True).answer["saved"]
    assert "Radio Wi-Fi, gain: from 2 dBi to 3 dBi" in second.notice
    assert second.save()
    expected = REPORT.replace("2 dBi", "3 dBi").replace("HUB-2", "HUB-3")
    assert report.read_text(encoding="utf-8") == expected


def test_typing_never_lands_on_another_radio(tab, report):
    tab.type("radios", 0, "gain", value="-9 dBi")
    edit(report, "radios:\n", "radios:\n" + SECOND_RADIO)
    assert "you had typed" in tab.sync().notice
    assert "-9 dBi" not in tab.working


@pytest.mark.parametrize("mishap", ["broken", "deleted"])
def test_typing_waits_for_a_file_that_cannot_be_read(tab, report, mishap):
    tab.type("eut", "model", value="HUB-3")
    report.unlink() if mishap == "deleted" else write(report, "report: [")
    assert not tab.save()
    assert "your typing is kept" in tab.text
    write(report, REPORT)
    assert tab.save()
    assert "HUB-3" in report.read_text(encoding="utf-8")


def test_a_file_that_is_not_yaml_is_quoted_until_it_is_mended(workbench, report):
    edit(report, "name: Smart hub", "name: [Smart hub")
    tab = Tab(workbench).sync()
    assert "cannot be shown as a form" in tab.text
    write(report, REPORT)
    assert "Compliant" in tab.sync().text


def test_the_lab_profile_is_edited_in_the_same_way(workbench, report, folder):
    tab = Tab(workbench, "/lab/").type("logo", value="none.png")
    assert "does not exist" in tab.notes_at("logo")
    assert 'Did you mean "Client"' in tab.type("labels", "Clint", value="x").notes_at(
        "labels", "Clint"
    )
    tab.type("labels", "Clint", value=None)
    assert tab.type("logo", value="").type("labels", "Client", value="Applicant").save()
    assert (folder / "lab.yaml").read_text() == LAB + "labels:\n  Client: Applicant\n"


def test_a_column_is_corrected_and_remembered_for_the_lab(workbench, report, folder):
    write(folder / "power.csv", "Radio,Frequency (MHz),Zorp (dBm),Gain (dBi)\nWi-Fi,2412,17,2\n")
    write(report, WITH_TABLE)
    tab = Tab(workbench).sync()
    assert 'class="as-doubt"' in tab.answer["parts"]
    assert "in the report file" not in tab.text
    tab.type("radios", "columns", "Zorp (dBm)", value="conducted_power")
    assert "1.6 %" in tab.text
    assert 'title="Used: conducted power">17' in tab.answer["parts"]
    assert "radios:\n  file: power.csv\n  columns:\n" in tab.working
    workbench.post("/reports/hub.yaml/remember", heading="Zorp (dBm)", key="conducted_power")
    assert "Remembered for the lab" in tab.sync().text
    assert "1.6 %" in Tab(workbench).sync().text


DOUBTFUL = "Radio\tFrequency (MHz)\tPower\tGain (dBi)\nBLE\t2440\t4\t0\n"


def test_a_paste_with_doubts_never_enters_the_grid(tab, folder):
    tab.type("radios", 0, value=DOUBTFUL, paste=["name"])
    assert "Nothing was pasted" in tab.notice
    assert tab.working == REPORT
    tab.type("radios", value=None).type("radios", 0, value=DOUBTFUL, paste=["name"])
    assert "radios: pasted-table.txt" in tab.working
    assert (folder / "pasted-table.txt").read_text() == DOUBTFUL


def test_no_pasted_cell_is_dropped_or_given_a_unit(tab):
    assert "more cells" in tab.type("radios", 0, value="3 dBi\t50 %", paste=["gain"]).notice
    tab.type("radios", 0, value="1\t3\n", paste=["tolerance", "gain"])
    assert "Gain: 3 has no unit. It is in dBi It is in dBd" in tab.text


def test_a_bare_share_gets_no_button_that_could_make_a_fraction_a_percentage(tab):
    tab.type("radios", 0, "duty_cycle", value="0.5")
    assert '"0.5 %" or "50 %"' in tab.notes_at("radios", 0)
    assert "It is in %" not in tab.text


def test_a_table_is_downloaded_or_taken_into_the_grid(workbench, report, folder):
    write(folder / "power.csv", TABLE)
    write(report, WITH_TABLE)
    assert workbench.get("/reports/hub.yaml/table?name=power.csv").html == TABLE
    tab = Tab(workbench).sync()
    assert "802.11a 5180-5825 MHz C3 15 dBm D3" in tab.text
    assert "1.6 %" in press(tab, "Edit in a grid").text
    assert "{name: 802.11a, frequency: 5180-5825 MHz," in tab.working


def test_a_new_report_is_offered_the_next_number_and_the_same_people(workbench, report, folder):
    assert 'value="RF-18"' in workbench.get("/new").html
    workbench.post("/new", number="RF-18", latest="hub.yaml", same_people=True)
    tab = Tab(workbench, "/reports/RF-18.yaml/").sync()
    assert "Zoë Exämple" in tab.working
    assert "Example Controls" not in tab.working
    assert tab.notes_at("eut", "model") == "Needed to issue."


def test_the_keys_marked_from_the_start_are_those_that_an_issue_needs(report):
    file = InputFile(report, report.read_bytes())
    bare = check(report, unsaved=edited(file, dict.fromkeys(NEEDED_TO_ISSUE)))
    assert {problem.location.keys for problem in bare.missing_for_issue()} == set(NEEDED_TO_ISSUE)


def test_a_duplicate_loses_what_belongs_to_the_original(workbench, report, folder):
    edit(report, "  model:", "  fcc_id: XXX-HUB2\n  model:")
    edit(report, "radios:", "acknowledge: [{code: low-margin, reason: Seen}]\nradios:")
    assert "has the number" in workbench.post("/new", number="rf-17", original="hub.yaml").text
    answer = workbench.post("/new", number="RF/18", original="hub.yaml")
    assert json.loads(answer.content)["go"] == "/reports/RF-18.yaml/edit"
    copy = (folder / "RF-18.yaml").read_text(encoding="utf-8")
    assert "number: RF/18  # from the job sheet" in copy
    assert REPORT[REPORT.index("radios:") :] in copy
    for gone in ("RF-17", "2024", "HUB", "First issue", "acknowledge"):
        assert gone not in copy


def with_a_coil(tab):
    coil = {"name": "Coil", "frequency": "125 kHz", "field_strength": "65 dBuV/m @ 3 m"}
    tab.type("assessments", value=["fcc"]).type("radios", 1, value=coil | {"gain": "0 dBi"})
    return tab.type("simultaneous", value="none")


def test_a_hold_names_the_fields_of_the_form(tab):
    assert "as measured E field and measured H field" in with_a_coil(tab).notes_at("radios", 1)


def test_advice_keeps_the_whole_of_its_value():
    assert plain('Write "duty_cycle: 1:8".') == 'Set the duty cycle to "1:8".'
    assert plain('Write "category: portable".') == 'Set the category to "Portable".'


def test_an_answer_stays_in_sight_and_goes_with_its_radio(tab):
    answer = {"code": "low-frequency-field", "radio": "Coil", "reason": "It is a tag reader."}
    with_a_coil(tab).type("acknowledge", value=[answer])
    assert 'to be printed: "It is a tag reader."' in tab.notes_at("radios", 1)
    tab.type("simultaneous", value=[["Wi-Fi", "Coil"]]).type("radios", 1, value=None)
    assert "Coil" not in tab.working
    assert "No verdict yet" not in tab.text


def test_a_radio_that_no_method_can_judge_says_why(tab):
    with_a_coil(tab).type("assessments", value=["fcc-mpe"])
    assert "Coil Evaluation required The MPE calculation cannot be used." in tab.text
    assert "Worst margin" not in tab.text


def test_a_cell_that_the_report_refuses_is_marked(workbench, report):
    write(report, WITH_TABLE)
    rows = "Radio,Frequency (MHz),EIRP (dBm),Gain (dBi)\nWi-Fi,2412,23 (TBC),2\n"
    write(report.with_name("power.csv"), rows)
    assert re.search(r'class="as-doubt"[^>]*>23 \(TBC\)', Tab(workbench).sync().answer["parts"])
