"""ICNIRP 2020, Australia, New Zealand, the UK and Japan, and what every market must declare."""

from math import ceil, pi, sqrt
from pathlib import Path

import pytest

import reportgen
from reportgen.engine import PROCEDURES, UNCHECKED
from reportgen.model import markets
from reportgen.validation.running import load_input
from tests.support.devices import assess, device, group, radio, reported, results, row

NEW = ["icnirp-2020", "au", "nz", "uk", "jp"]
NEAR = {"distance": "5 mm"}


def test_files_may_name_just_what_the_engine_has():
    assert {id_: each.market.id for id_, each in PROCEDURES.items()} == markets.ASSESSMENTS
    assert sorted(markets.UNCHECKED_IDS) == sorted(UNCHECKED)


@pytest.mark.parametrize("market", NEW)
def test_far_field_needs_20_cm_and_a_quarter_wave(market):
    assert row(market, radio(power="1 W")).verdict == "compliant"
    assert row(market, radio(power="1 W"), distance="19.9 cm").verdict == "evaluation-required"
    assert row(market, radio("100 MHz", "1 W"), distance="75 cm").verdict == "compliant"
    assert row(market, radio("100 MHz", "1 W"), distance="74 cm").verdict == "evaluation-required"


@pytest.mark.parametrize("market", NEW)
def test_implant_is_never_cleared(market):
    found = row(market, radio(power="1 uW"), category="implant", **NEAR)
    assert found.verdict == "evaluation-required"


@pytest.mark.parametrize("market", NEW)
def test_group_sums_its_ratios_and_modes_follow_their_markets(market):
    radios = radio(power="3 W"), radio(power="3 W", markets=market), radio(markets="eu")
    found = group(market, *radios)
    assert (found.radios, found.verdict) == (("A", "B"), "not-compliant")
    assert found.sum == pytest.approx(6000 / (4 * pi * 400))


@pytest.mark.parametrize("market", ["au", "uk", "jp"])
def test_low_powers_add_up(market):
    assert group(market, *[radio(power="10 mW")] * 2, **NEAR).verdict == "exempt"
    assert group(market, *[radio(power="11 mW")] * 2, **NEAR).verdict == "evaluation-required"


@pytest.mark.parametrize(
    ("market", "exposure", "limit", "mass_g"),
    [
        ("fcc", {}, 1.6, 1),
        ("ised", {"environment": "occupational"}, 8, 1),
        ("ised", {"body": "extremity"}, 4, 10),
        ("eu", {"environment": "occupational"}, 10, 10),
        ("uk", {"environment": "occupational", "body": "extremity"}, 20, 10),
        ("jp", {"environment": "occupational"}, 2, 10),
        ("jp", {"body": "extremity"}, 4, 10),
        ("icnirp-2020", {}, None, None),
        ("au", {}, None, None),
        ("nz", {}, None, None),
    ],
)
def test_reported_sar_has_its_limit_and_its_mass(market, exposure, limit, mass_g):
    found = row(market, reported(sar="1 W/kg"), **NEAR | exposure)
    assert (found.limit, found.sar_mass_g) == (limit, mass_g)
    assert not limit or f"over {mass_g} g" in found.notes[0]


@pytest.mark.parametrize(
    ("duty_cycle", "share", "limit", "note"),
    [
        ("10 %", 0.1, 10, None),
        ("20 min / 1 h", 2 / 3, 10, None),
        ("6 min / 1 h", 1, 40, "local level"),
        ("90 s / 1 h", 1, 360 * 40 * (0.05 + 0.95 * sqrt(0.25)) / 90, "energy of one burst"),
    ],
)
def test_icnirp_shows_the_largest_of_its_three_ratios(duty_cycle, share, limit, note):
    found = row("icnirp-2020", radio("3500 MHz", "100 W", duty_cycle=duty_cycle), distance="1 m")
    assert (found.value, found.limit) == pytest.approx((100 * share / (4 * pi), limit))
    assert note in found.notes[0] if note else not found.notes


def test_brief_bursts_count_only_above_400_mhz():
    def notes(frequency):
        return row("icnirp-2020", radio(frequency, duty_cycle="1 s / 1 h"), distance="1 m").notes

    assert not notes("400 MHz")
    assert "one burst" in notes("380-401 MHz")[0]


def test_australian_exclusion_is_on_the_power_into_the_antenna():
    lossy = radio(power="200 mW", cable_loss="10 dB", gain="20 dBi")
    found = row("au", lossy, **NEAR)
    assert (found.verdict, found.value) == ("exempt", pytest.approx(20))
    assert row("au", lossy, category="fixed").method.id == "au-mpe"


def test_japan_says_where_it_stretches_its_article():
    assert row("jp", category="fixed", distance="21 cm").notes == ()
    notes = " ".join(row("jp", category="mobile", environment="occupational").notes)
    assert all(words in notes for words in ("exactly 20 cm", "not mobile", "one tier"))


def test_japan_cites_the_article_for_its_distance():
    near = assess("jp", radio(), reported(sar="1 W/kg"), **NEAR)
    assert all("article 14-2" in part.clause for part in near.parts)
    assert all("article 14-2" in each.method.edition for each in near.rows)
    assert all("article 21-4" in part.clause for part in assess("jp", radio(), radio()).parts)


def test_each_market_cites_its_own_standard():
    found = results(["eu", *NEW], radio(power="1 W")).assessments
    assert len({each.rows[0].clause for each in found}) == len(found)


def test_market_of_the_manual_needs_no_more_than_its_module(monkeypatch):
    page = (Path(__file__).parents[2] / "docs" / "adding-a-market.md").read_text(encoding="utf-8")
    module = {}
    exec(page.split("```python")[1].split("```")[0], module)
    monkeypatch.setitem(PROCEDURES, "utopia", module["PROCEDURES"][0])
    monkeypatch.setitem(markets.MARKETS, "utopia", markets.MarketNames("Utopia", (), ("utopia",)))
    monkeypatch.setitem(markets.ASSESSMENTS, "utopia", "utopia")
    keys = device("utopia", radio("800 MHz", "100 W"), category="fixed", distance="calculate")
    report = load_input(keys)
    found = reportgen.assess(report)
    assert found.assessments[0].distance_cm == ceil(100 * sqrt(100 / (4 * pi * 2)))
    assert "Utopian Radio Code" in reportgen.render(report, found, html=True).decode()
