"""The markets, assessments and unchecked rules that a file may name."""

from typing import NamedTuple


class MarketNames(NamedTuple):
    name: str
    aliases: tuple[str, ...]
    assessments: tuple[str, ...]
    unchecked: tuple[str, ...] = ()


MARKETS = {
    "fcc": MarketNames(
        "United States",
        ("us", "usa"),
        (
            "fcc",
            "fcc-1mw",
            "fcc-mpe-exemption",
            "fcc-sar-exemption",
            "fcc-mpe",
            "fcc-kdb447498-v06",
        ),
        ("d04-extremity", "v06-estimates", "oet65-feed", "kdb680106"),
    ),
    "ised": MarketNames(
        "Canada",
        ("canada", "ca", "ic"),
        ("ised", "ised-frl-exemption", "ised-mpe", "ised-sar-exemption"),
        ("rss102-frl", "rss102-sar", "sc6-pulse"),
    ),
    "eu": MarketNames("European Union", ("europe", "ce", "red"), ("eu", "eu-low-power", "eu-mpe")),
    "uk": MarketNames(
        "United Kingdom", ("gb", "great britain", "ukca"), ("uk",), ("uk-designated",)
    ),
    "icnirp-2020": MarketNames("ICNIRP 2020", ("icnirp",), ("icnirp-2020",), ("icnirp-brief",)),
    "au": MarketNames("Australia", ("aus", "acma"), ("au",), ("rps-s1-low-power",)),
    "nz": MarketNames("New Zealand", (), ("nz",), ("nzs2772",)),
    "jp": MarketNames("Japan", ("mic",), ("jp",), ("jp-averaging", "jp-low-power")),
}
# The market of each assessment.
ASSESSMENTS = {id_: market for market, names in MARKETS.items() for id_ in names.assessments}
UNCHECKED_IDS = tuple(id_ for names in MARKETS.values() for id_ in names.unchecked)
