import shutil

import pytest

from reportgen.model.copy import Change
from reportgen.workflow.check import check
from reportgen.workflow.diff import diff as compare
from tests.support.commands import done, refused, run
from tests.support.input_files import edit
from tests.support.lab import LAB, PDF, TABLE, WITH_TABLE, picture, write_lab

pytestmark = pytest.mark.usefixtures("unprinted")


@pytest.fixture(scope="module")
def issued_with_table(tmp_path_factory):
    report = write_lab(tmp_path_factory.mktemp("table"), WITH_TABLE, LAB + "logo: logo.png\n")
    report.with_name("power.csv").write_bytes(TABLE.encode())
    report.with_name("logo.png").write_bytes(picture("red"))
    done("issue", report)
    return report


@pytest.fixture
def tabled(issued_with_table, tmp_path):
    return shutil.copytree(issued_with_table.parent, tmp_path / "lab") / "hub.yaml"


def diff(*words):
    return [line.strip() for line in done("diff", *words).splitlines()[1:]]


def amendments(path):
    return check(path).copy().amendments


def test_a_change_is_shown_with_its_effect(issued):
    edit(issued, "2 dBi", "5 dBi")
    assert diff(issued) == [
        "Inputs:",
        "Wi-Fi gain 2 dBi to 5 dBi; 1.6 % to 3.2 % of the limit",
        "Results:",
        "Wi-Fi (FCC maximum permissible exposure): 1.6 % to 3.2 % of the limit",
    ]


def test_comments_and_spelling_are_no_change(issued):
    edit(issued, "2412-2462 MHz", "2.412-2.462 GHz  # checked")
    edit(issued, "\n", "\r\n")
    assert diff(issued) == ["Inputs: no change", "Results: no change"]


def test_a_verdict_that_turns(issued):
    edit(issued, "17 dBm", "37 dBm")
    assert "Verdict (FCC maximum permissible exposure): compliant to not compliant" in diff(issued)


def test_the_distance_is_told_once(issued):
    edit(issued, "20 cm", "25 cm")
    assert diff(issued)[1:] == [
        "Exposure distance 20 cm to 25 cm",
        "Results:",
        "Wi-Fi (FCC maximum permissible exposure): 1.6 % to 1.0 % of the limit",
        "Separation notice (FCC maximum permissible exposure): 20 cm to 25 cm",
    ]


def test_words_that_come_go_and_change(issued):
    edit(issued, "model: HUB-2", "model: HUB-3\n  fcc_id: XXX-HUB3")
    edit(issued, ", title: RF Engineer", "")
    assert set(diff(issued)[1:-1]) == {
        'Report evaluator title removed: was "RF Engineer"',
        'EUT model "HUB-2" to "HUB-3"',
        'EUT FCC ID added: "XXX-HUB3"',
    }


def test_the_rows_of_a_table_are_followed_wherever_they_move(tabled):
    head, first, second = TABLE.splitlines()
    added = "Wi-Fi,802.11g,2412 MHz,17 dBm,2 dBi"
    rows = [head, second.replace("2 dBi", "4 dBi"), added, first]
    tabled.with_name("power.csv").write_text("\n".join(rows))
    assert set(diff(tabled)[1:-1]) == {
        "Wi-Fi gain (802.11a) 2 dBi to 4 dBi; 1.0 % to 1.6 % of the limit",
        "Wi-Fi, 802.11g added: 2412 MHz, conducted power 17 dBm, gain 2 dBi; 1.6 % of the limit",
    }


def test_a_change_to_every_mode_is_told_once(tabled):
    edit(tabled.with_name("power.csv"), "2 dBi", "5 dBi")
    assert diff(tabled)[1:3] == [
        "Wi-Fi gain 2 dBi to 5 dBi; 1.6 % to 3.2 % of the limit",
        "Results:",
    ]


def test_a_mode_renamed_or_removed(tabled):
    tabled.with_name("power.csv").write_text(TABLE.rpartition("Wi-Fi")[0].replace("802.11b", "b"))
    assert set(diff(tabled)[1:-1]) == {
        'Wi-Fi mode name "802.11b" to "b"; still 1.6 % of the limit',
        "Wi-Fi, 802.11a removed: was 5180–5825 MHz, conducted power 15 dBm, gain 2 dBi",
    }


def test_the_lab_profile_and_its_pictures_are_covered(tabled):
    edit(tabled.with_name("lab.yaml"), "Test Laboratory", "Labs")
    tabled.with_name("logo.png").write_bytes(picture("blue"))
    name, logo = diff(tabled)[1:-1]
    assert name == 'Lab name "Example Test Laboratory" to "Example Labs"'
    assert logo.startswith('Lab logo "picture ')


def test_revisions_can_be_named(issued):
    done("revise", issued, "-m", "New antenna")
    edit(issued, "2 dBi", "5 dBi")
    assert diff(issued, "00", "01") == diff(issued, "0") == diff(issued)
    assert "Wi-Fi gain 5 dBi to 2 dBi; 3.2 % to 1.6 % of the limit" in diff(issued, "01", "00")
    assert "Choose from 00, 01" in refused("diff", issued, "07")


def test_nothing_issued(draft):
    assert "nothing to compare" in refused("diff", draft)


def test_an_amendment_lists_changes_and_sections(issued):
    done("revise", issued, "-m", "New antenna")
    edit(issued, "2 dBi", "5 dBi")
    edit(issued, "2 Example Way", "3 Example Way")
    amendment = amendments(issued)["01"]
    assert amendment.replaces == "00"
    assert amendment.inputs[0] == Change("Wi-Fi gain", "2 dBi", "5 dBi")
    assert [change.after for change in amendment.results] == ["3.2 % of the limit"]
    assert amendment.sections == ("certificate", "product", "fcc-mpe", "conclusion")


def test_each_amendment_stays_as_it_was_issued(issued):
    done("revise", issued, "-m", "New antenna")
    edit(issued, "2 dBi", "5 dBi")
    first = amendments(issued)["01"]
    done("issue", issued)
    done("revise", issued, "-m", "Another antenna")
    edit(issued, "5 dBi", "6 dBi")
    found = amendments(issued)
    assert found["01"] == first
    assert found["02"].inputs == (Change("Wi-Fi gain", "5 dBi", "6 dBi"),)


def test_what_is_not_printed_is_no_amendment(issued):
    done("revise", issued, "-m", "Reissued")
    issued.with_name("lab.yaml").write_text(LAB + "trusted_certificates: [approver.pem]")
    assert amendments(issued)["01"].inputs == ()
    assert "approver.pem" in done("diff", issued)
    assert compare(issued, printed_only=True).inputs == []


def test_the_document_gets_a_minus_sign_and_the_terminal_a_hyphen(issued):
    done("revise", issued, "-m", "New antenna")
    edit(issued, "2 dBi", "-4.5 dBi")
    edit(issued, "Example data sheet", "DS-4")
    assert [change.after for change in amendments(issued)["01"].inputs] == ["−4.5 dBi", "DS-4"]
    assert diff(issued)[1].startswith("Wi-Fi gain 2 dBi to -4.5 dBi;")


def test_a_new_radio_is_told_with_all_that_bears_on_it(issued):
    radio = (
        "  - {name: Link, frequency: 915 MHz, conducted_power: 10 dBm, gain: 0 dBi, markets: fcc,\n"
        "     cable_loss: 1 dB, duty_cycle: 25 %, distance: 30 cm, source: Example data sheet}\n"
    )
    edit(issued, "radios:\n", f"simultaneous: none\nradios:\n{radio}")
    assert diff(issued)[1].partition(";")[0] == (
        "Link added: 915 MHz, conducted power 10 dBm, gain 0 dBi, cable loss 1 dB, "
        "duty cycle 25 %, distance 30 cm, markets fcc"
    )


@pytest.mark.parametrize(
    ("edits", "warning"),
    [
        ({}, "revision 01 changes no input of revision 00"),
        ({"2 dBi": "5 dBi"}, "the evaluation date is still 2024-03-10"),
        ({"2 dBi": "5 dBi", "2024-03-10": "2024-04-10"}, None),
        ({"2 Example Way": "3 Example Way"}, None),
    ],
)
def test_what_looks_forgotten_is_issued_with_a_warning(issued, edits, warning):
    done("revise", issued, "-m", "Amended")
    for old, new in edits.items():
        edit(issued, old, new)
    result = run("issue", issued)
    assert (result.status, result.out) == (0, f"{issued.parent / PDF}\n".replace("rev00", "rev01"))
    assert warning in result.err if warning else not result.err
