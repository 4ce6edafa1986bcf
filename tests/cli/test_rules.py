import platform
from datetime import date
from pathlib import Path

import pytest

from reportgen import __version__, validation
from reportgen.cli import main
from reportgen.engine import PROCEDURES, UNCHECKED
from reportgen.engine.rules.cfr47 import sar_exemption
from tests.support.documents import one_line
from tests.support.lab import text_of


@pytest.fixture
def listing(capsys):
    assert main(["rules"]) == 0
    return capsys.readouterr().out


@pytest.fixture
def few_cases(monkeypatch):
    """The whole record takes seconds to lay out, and tests/validation runs every case."""
    (fcc,) = (each for each in validation.shipped_case_sets() if "47 CFR" in each.title)
    few = fcc.model_copy(update={"tables": fcc.tables[1:], "cases": fcc.cases[2:3]})
    monkeypatch.setattr(validation, "shipped_case_sets", lambda: [few])


def test_listing_has_every_method_and_unchecked_item(listing):
    text = one_line(listing)
    for procedure in PROCEDURES.values():
        assert f"{procedure.id} {procedure.title}" in text
        for method in procedure.methods:
            assert f"Edition {method.edition} Clause {method.clause} Range" in text
            assert all(table.title in text for table in method.tables)
    for item in UNCHECKED.values():
        assert f"{item.id} Unchecked {item.content} Compare {item.clause}" in text
    assert "confirmed_rules:" in text


def test_listing_shows_formulas_tables_and_sums(listing):
    text = one_line(listing)
    assert "P_th = ERP_20 * (d / 20)^x" in text
    assert "1.34-30 824 / f 2.19 / f 180 / f^2" in text
    assert "2450 3 7 16 32 56 89 128 170 209 245" in text
    assert "Together 47 CFR 1.1307(b)(3)(ii)(A)" in text


def test_listing_fits_a_plain_console(listing):
    assert listing.isascii()
    assert max(map(len, listing.splitlines())) < 80


def test_output_folder_needs_validate(capsys):
    assert main(["rules", "-o", "records"]) == 2
    assert "--validate" in capsys.readouterr().err


@pytest.mark.usefixtures("few_cases")
def test_validation_writes_a_record_and_keeps_an_earlier_one(tmp_path, capsys):
    earlier = tmp_path / f"validation_{__version__}_{date.today()}.pdf"
    earlier.write_bytes(b"signed")
    assert main(["rules", "--validate", "-o", str(tmp_path)]) == 0
    path = Path(capsys.readouterr().out.strip())
    assert (path.parent, earlier.read_bytes()) == (tmp_path, b"signed")
    text = text_of(path)
    assert "Passed: all 17 checks agree" in text
    assert f"reportgen {__version__}, on Python {platform.python_version()}" in text
    assert "FCC 19-126, Table 1" in text
    assert "1.60000 1.6000000 ± 0.000005 Agrees" in text
    assert "Accepted by" in text


@pytest.mark.usefixtures("few_cases")
def test_faulty_engine_fails_its_validation(tmp_path, capsys, monkeypatch):
    monkeypatch.setattr(sar_exemption, "_NEAREST_CM", 1.5)
    monkeypatch.chdir(tmp_path)
    assert main(["rules", "--validate"]) == 1
    printed = capsys.readouterr()
    assert "300 MHz, 5 mm: expected 39, obtained 88." in printed.err
    (path,) = Path("output").iterdir()
    assert printed.out.strip() == str(path)
    assert "Failed: 8 of 17 checks disagree" in text_of(path)
