"""New Zealand: NZS 2772.1:1999, which follows ICNIRP 1998 as the EU does."""

from dataclasses import replace

from reportgen.engine.far_field import market_of
from reportgen.engine.finding import Unchecked
from reportgen.engine.procedures import first_that_clears
from reportgen.engine.rules.eu.far_field import FAR_FIELD, LIMITS

_STANDARD = "NZS 2772.1:1999"
_LEVELS = Unchecked(
    "nzs2772",
    _STANDARD,
    "Its levels and its averaging window are taken to be those of ICNIRP 1998, as in the EU.",
)
_LIMITS = replace(LIMITS, sar=None)
_FAR_FIELD = replace(
    FAR_FIELD,
    id="nz-mpe",
    edition=f"{_STANDARD}, with the methods of AS/NZS 2772.2:2016",
    clause=_STANDARD,
)
_MARKET = market_of(
    "nz",
    _LIMITS,
    _FAR_FIELD,
    standard=_FAR_FIELD.edition,
    requirements="New Zealand’s limits for RF exposure",
    unchecked=(_LEVELS,),
)
PROCEDURES = (first_that_clears(_MARKET, "New Zealand assessment", _FAR_FIELD),)
