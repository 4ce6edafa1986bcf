"""The radios as they were declared: their bands, antennas, markets and sources."""

from collections import Counter
from collections.abc import Iterable, Sequence

from reportgen.engine.formula import Step
from reportgen.engine.power import measured_excess_db
from reportgen.engine.source import Source
from reportgen.model.device import Device, Mode
from reportgen.model.values import Band

_NEIGHBOURING = 1.03  # low, middle and high channels lie within this ratio of each other


def radio_bands(device: Device) -> dict[str, list[Band]]:
    by_radio: dict[str, list[Band]] = {}
    for mode in device.modes:
        by_radio.setdefault(mode.radio, []).append(mode.band)
    return {radio: joined(bands) for radio, bands in by_radio.items()}


def joined(bands: Iterable[Band]) -> list[Band]:
    """In order, with neighbouring channels as one range."""
    found: list[Band] = []
    for band in sorted(bands, key=lambda band: band.low_mhz):
        is_channel = band.low_mhz == band.high_mhz
        if found and band.low_mhz <= found[-1].high_mhz * (_NEIGHBOURING if is_channel else 1):
            found[-1] = Band(found[-1].low_mhz, max(found[-1].high_mhz, band.high_mhz))
        else:
            found.append(band)
    return found


def _named(chosen: Iterable[Mode], counts: Counter[str]) -> list[str]:
    """By radio, with the names of the modes where not all of a radio's are meant."""
    by_radio: dict[str, list[str]] = {}
    for mode in chosen:
        by_radio.setdefault(mode.radio, []).append(mode.name or mode.radio)
    return [
        radio if len(names) == counts[radio] else f"{radio} ({', '.join(names)})"
        for radio, names in by_radio.items()
    ]


def origins(modes: Iterable[Mode]) -> dict[str, list[str]]:
    """Each statement of where figures came from, and what it covers."""
    by_source: dict[str | None, list[Mode]] = {}
    counts: Counter[str] = Counter()
    for mode in dict.fromkeys(modes):
        by_source.setdefault(mode.source, []).append(mode)
        counts[mode.radio] += 1
    return {source: _named(some, counts) for source, some in by_source.items() if source}


def described(device: Device, key: str) -> list[tuple[str, str]]:
    """Each radio, or those of its modes that agree, with its "antenna" or its "modulation"."""
    alike: dict[tuple[str, str], list[Mode]] = {}
    for mode in device.modes:
        if text := getattr(mode, key):
            alike.setdefault((mode.radio, text), []).append(mode)
    counts = Counter(mode.radio for mode in device.modes)
    return [(_named(some, counts)[0], text) for (_, text), some in alike.items()]


def not_on_the_air(device: Device, market: str) -> list[str]:
    absent = (mode for mode in device.modes if not mode.is_sold_in(market))
    return _named(absent, Counter(mode.radio for mode in device.modes))


def measured_too_high(modes: Sequence[Mode]) -> list[str]:
    distinct = dict.fromkeys(modes)
    return _named(filter(measured_excess_db, distinct), Counter(mode.radio for mode in distinct))


def antenna_arrays(sources: Iterable[Source]) -> list[tuple[Step, list[str]]]:
    """Each distinct directional gain's working, and the radios that have it."""
    found: dict[object, tuple[Step, list[str]]] = {}
    for source in sources:
        mode = source.mode
        for step in source.levels.working("G"):
            _, radios = found.setdefault((mode.chain_gains_dbi, mode.correlated), (step, []))
            radios += [mode.radio] * (mode.radio not in radios)
    return list(found.values())
