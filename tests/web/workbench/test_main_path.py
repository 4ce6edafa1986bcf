"""From an empty folder and a client's workbook to a signed PDF, and on to a second revision."""

from concurrent.futures import ThreadPoolExecutor

import openpyxl
import pytest

from reportgen.signing import Answer
from reportgen.workflow.verify import verify
from tests.support.browser_firefox import firefox
from tests.support.lab import PDF, picture, text_of
from tests.web.workbench.users import FirefoxUser

ROWS = (
    ("Radio", "Frequency (MHz)", "Conducted power (dBm)", "Tolerance (dB)", "Antenna gain (dBi)"),
    ("Wi-Fi", "2412-2462", 17, 1, 2),
    ("Bluetooth LE", "2402-2480", 4, 1, 2),
)
DETAILS = {
    "Evaluator's name": "Zoë Exämple",
    "Approver's name": "Example Approver",
    "Client name": "Example Controls Inc.",
    "Client address": "2 Example Way",
    "Device name": "Smart hub",
    "Model": "HUB-2",
    "Distance to the body": "20 cm",
}


@pytest.fixture
def handed_in(tmp_path):
    book = openpyxl.Workbook()
    for row in ROWS:
        book.active.append(row)
    book.save(tmp_path / "Client power.xlsx")
    (tmp_path / "logo.png").write_bytes(picture("navy"))
    return tmp_path


def fill_in(user, handed_in, audit):
    audit()
    user.fill("Lab name", "Example Test Laboratory")
    user.fill("Lab address", "1 Example Road")
    user.attach("Logo", handed_in / "logo.png")
    user.press("Continue")
    user.press("Make the first report")
    user.fill("Report number", "RF-17")
    user.attach("Power table", handed_in / "Client power.xlsx")
    user.press("Create report")
    user.sees("Enter the client name.")
    user.sees("2 radios, 2 modes")
    audit()
    for label, text in DETAILS.items():
        user.fill(label, text)
    user.press("Today")
    user.choose("Category", "Mobile: 20 cm or more away")
    user.tick("United States (FCC)")
    user.tick("All at once")
    user.reads("Example Controls Inc.")
    user.sees("Together: Wi-Fi + Bluetooth LE")


def issue(user, number):
    user.press("Sign-off")
    user.sees("Nothing is missing.")
    user.press(f"Issue revision {number}")
    user.sees("can never be changed")
    user.press("Issue")
    user.sees(f"Revision {number} was issued on")


def sign(user, role, name):
    user.sees(f"Sign as {role}")
    user.fill("Password", "correct horse")
    user.fill("Repeat it", "correct horse")
    user.press(f"Sign as {role}")
    user.press("Sign")
    user.sees(f"Signed by {name} as {role}")


def go_the_whole_way(user, handed_in, folder, audit=lambda: None):
    fill_in(user, handed_in, audit)
    issue(user, "00")
    audit()
    sign(user, "evaluator", "Zoë Exämple")
    sign(user, "approver", "Example Approver")
    user.press("Verify revision 00")
    user.sees("Verification of revision 00")
    audit()
    user.press("Back to sign-off")
    user.fill("Reason for a new revision", "Mounted further off")
    user.press("Start a new revision")
    user.fill("Distance to the body", "40 cm")
    user.reads("40 cm")
    issue(user, "01")
    user.press("Changes in revision 01")
    user.sees("20 cm40 cm")  # two cells of one row: before, and after
    audit()

    with ThreadPoolExecutor() as thread:  # Playwright has this one's event loop
        verified = thread.submit(verify, folder / PDF).result()
    assert verified.answer is Answer.VALID
    assert [each.signer for each in verified.signatures] == ["Zoë Exämple", "Example Approver"]
    assert "Mounted further off" in text_of(folder / PDF.replace("00", "01"))
    assert "radios: Client-power.xlsx" in (folder / "RF-17.yaml").read_text(encoding="utf-8")
    assert not any(b"correct horse" in file.read_bytes() for file in folder.rglob("*.*"))


def test_in_chromium(user, workbench, handed_in, folder):
    user.page.goto(workbench.url)
    assert "token" not in user.page.url
    go_the_whole_way(user, handed_in, folder, user.finds_it_accessible)
    user.press("Back to sign-off")
    with user.page.expect_download() as download:
        user.press("PDF of revision 00")
    assert download.value.suggested_filename == "RF-17_rev00.pdf"
    assert download.value.path().read_bytes() == (folder / PDF).read_bytes()


def test_in_firefox(workbench, handed_in, folder, tmp_path):
    with firefox(tmp_path / "profile") as browser:
        browser.send("Navigate", url=workbench.url)
        go_the_whole_way(FirefoxUser(browser), handed_in, folder)
