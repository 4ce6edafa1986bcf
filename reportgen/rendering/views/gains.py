"""The largest antenna gains that may be fitted. Each is rounded down."""

from collections.abc import Iterable, Sequence

from reportgen.engine.gains import PermittedGain, radiated_excess_db
from reportgen.engine.results import Row
from reportgen.engine.rules.cfr47.radiated_limits import LikelyLimit, likely_limits
from reportgen.model import formatting
from reportgen.model.device import Mode
from reportgen.model.values import Band
from reportgen.rendering.views import cells
from reportgen.rendering.views.cells import Cells, each
from reportgen.rendering.views.radios import joined


def gain_cells(gains: Sequence[PermittedGain]) -> dict[str, Cells]:
    modes = [gain.row.mode for gain in gains]
    return {
        "band": [formatting.band(mode.band) for mode in modes],
        "limit": [radiated_limit(mode) for mode in modes],
        "by_exposure": _down(gain.by_exposure_dbi for gain in gains),
        "by_limit": _down(gain.by_limit_dbi for gain in gains),
        "permitted": _down(gain.permitted_dbi for gain in gains),
        "budget": cells.percentages(
            [g.budget if g.shared_dbi is not None else None for g in gains]
        ),
        "shared": _down(gain.shared_dbi for gain in gains),
    }


def _down(gains_dbi: Iterable[float | None]) -> Cells:
    return each(gains_dbi, lambda gain_dbi: formatting.rounded_down(gain_dbi, 1))


def radiated_limit(mode: Mode) -> str | None:
    limit = mode.radiated_limit
    return f"{formatting.plain(limit.mw / 1000, 4)} W {limit.kind}" if limit else None


def gain_to_work_through(gains: Iterable[PermittedGain]) -> PermittedGain | None:
    """The lowest of those that take the most steps."""
    known = (gain for gain in gains if gain.working)
    return min(known, key=lambda gain: (-len(gain.working), gain.permitted_dbi or 0), default=None)


def over_radiated_limit(rows: Iterable[Row]) -> list[tuple[Mode, float]]:
    return [(row.mode, db) for row in rows if (db := radiated_excess_db(row.mode))]


def limit_hints(rows: Iterable[Row]) -> dict[LikelyLimit, list[Band]]:
    """Each likely limit, with the frequencies of the modes that state none of their own."""
    hints: dict[LikelyLimit, list[Band]] = {}
    for row in sorted(rows, key=lambda row: row.mode.band.low_mhz):
        if row.max_gain_dbi is not None and not row.mode.asks_permitted_gain:
            for likely in likely_limits(row.mode):
                hints.setdefault(likely, []).append(row.mode.band)
    return {likely: joined(bands) for likely, bands in hints.items()}
