"""The samples as PDFs. Their figures are those of the reference cases, or worked by the rule."""

import pytest
from pypdf import PdfReader

import reportgen
from reportgen.inputs import find_reports
from tests.support.documents import SAMPLES
from tests.support.verapdf import assert_pdfa

PRINTED = {
    "zwave-thermostat": ["0.4810", "0.7147 mW ≤ 1 mW", "47 CFR 1.1307(b)(3)(i)(A)", "† 0.75"],
    "nfc-reader": ["−37.21 dBm", "0.0001991 mW", "5.3 FCC 1 mW exemption", "Page 12 of 27"],
    "zwave-wifi-hub": ["0.00006079 / 0.6107", "0.01569 mW/cm²", "0.01579", "1842 /"],
    "fhss-wifi-camera": [
        "3.39",
        "42.66 mW ≤ 768 mW",
        "−0.70",
        "Declared by the client",
        "never transmit at the same time",
        "Form TR-EXP-03, version 2.1",
    ],
    "multi-radio-gateway": ["0.1335", "Appendix 10", "Seite 1 von", "at least 20 cm between"],
    "wearable-sensor": ["1.259 mW ≤ 2.717 mW", "0.4633 + 0.1992 = 0.6626"],
    "handheld-needs-evaluation": [
        "Evaluation required",
        "50.12 mW exceeds the threshold of 10.22 mW",
        "distance of at least 24 mm",
    ],
    "cellular-router": ["LTE band 71", "802.11ax U-NII-3"],
    "three-market-module": ["6.52 dBi", "00000-LW3", "Cet équipement", "4.315", "rss102-frl"],
    "key-fob-v06": ["0.9960", "0.9 ≤ 3.0", "0.1328 / 1.6 W/kg"],
    "doorbell-with-photos": ["DB-3B, DB-3W", "Reviewed by", "Figure 2 The main board", "0.01989"],
    "gateway-workbook": ["Cellular module", "25.54", "27.40", "21.50"],
    "base-station": ["407 cm (160.3 in)", "182 cm (71.7 in)", "Distance to keep, occupational"],
    "earth-station": ["Far field begins", "Access must be prevented"],
    "wireless-charger": ["0.42 1.63", "Every condition is met", "KDB 680106 D01 Field measurement"],
    "cellular-module": ["1 W EIRP 13.0 6.0 6.0 Radiated limit", "min(9.69, 12.92) = 9.69"],
    "eight-market-gateway": ["Summary across markets", "Japan"],
}


def test_every_sample_is_tested():
    assert {path.stem for path in find_reports([SAMPLES])} == PRINTED.keys()


def test_the_samples_can_be_built_into_one_folder():
    numbers = {reportgen.load(path).control.number for path in find_reports([SAMPLES])}
    assert len(numbers) == len(PRINTED)


@pytest.mark.parametrize("name", PRINTED)
def test_sample_prints_its_figures(sample, name):
    pages = sample(name).pages
    text = " ".join(pages)
    assert [words for words in PRINTED[name] if words not in text] == []
    assert all("DRAFT" in page for page in pages)
    if "End of exhibit" in pages[-1]:
        assert len(pages) <= 3
    else:
        assert "End of report" in pages[-1]


def test_every_sample_is_pdfa(sample):
    assert_pdfa(*(sample(name).path for name in PRINTED))


@pytest.mark.parametrize("name", ["nfc-reader", "zwave-thermostat", "base-station"])
def test_a_short_conclusion_is_not_alone_on_the_last_page(sample, name):
    assert len(sample(name).pages[-1].partition(" Conclusion ")[0]) > 300


def test_every_page_after_the_cover_is_identified(sample):
    cover, *pages = sample("zwave-thermostat").pages
    assert "Page 1" not in cover
    for number, page in enumerate(pages, 2):
        assert "Report RF-2026-0017.10 · Revision 00" in page
        assert f"Page {number} of {len(pages) + 1}" in page


def test_bookmarks_contents_and_metadata(sample):
    reader = PdfReader(sample("zwave-thermostat").path)
    starts = {
        item.title: reader.get_destination_page_number(item) + 1
        for item in reader.outline
        if not isinstance(item, list)
    }
    contents = sample("zwave-thermostat").pages[2].replace(".", "").replace(" ", "")
    assert starts["Certificate of evaluation"] == 2
    assert f"Conclusion{starts['6 Conclusion']}" in contents
    assert [round(side) for side in reader.pages[0].mediabox[2:]] == [595, 842]  # A4
    assert "RF-2026-0017.10" in reader.metadata.title
    assert reader.metadata.author == "Example Radio Laboratory Ltd"
