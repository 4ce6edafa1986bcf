"""United Kingdom: the Radio Equipment Regulations 2017, with the EU's standards and levels."""

from dataclasses import replace

from reportgen.engine.far_field import market_of
from reportgen.engine.finding import Unchecked
from reportgen.engine.procedures import first_that_clears
from reportgen.engine.rules.eu.far_field import FAR_FIELD, LIMITS
from reportgen.engine.rules.eu.low_power import LOW_POWER

_STANDARD = "Radio Equipment Regulations 2017 (SI 2017/1206), regulation 6(1)(a)"
_CLAUSE = "SI 2017/1206, 6(1)(a)"
_DESIGNATED = Unchecked(
    "uk-designated",
    "the designated standards under SI 2017/1206",
    "The designated standards and their levels are taken to be those of the EU.",
)
_LOW_POWER = replace(
    LOW_POWER,
    id="uk-low-power",
    edition=f"{_STANDARD}, by {LOW_POWER.edition}",
    clause=f"{_CLAUSE}: EN 62479",
)
_FAR_FIELD = replace(
    FAR_FIELD,
    id="uk-mpe",
    edition=f"{_STANDARD}, by {FAR_FIELD.edition}",
    clause=f"{_CLAUSE}: EN IEC 62311",
)
_MARKET = market_of(
    "uk",
    LIMITS,
    _FAR_FIELD,
    standard=_STANDARD,
    requirements="the United Kingdom’s limits for exposure to electromagnetic fields",
    unchecked=(_DESIGNATED,),
)
PROCEDURES = (first_that_clears(_MARKET, "UK assessment", _LOW_POWER, _FAR_FIELD),)
