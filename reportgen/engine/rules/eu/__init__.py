"""European Union: EN 62479, EN 50663 and EN IEC 62311."""

from reportgen.engine.far_field import market_of
from reportgen.engine.procedures import automatic, one_method
from reportgen.engine.rules.eu.far_field import FAR_FIELD, LIMITS
from reportgen.engine.rules.eu.low_power import LOW_POWER
from reportgen.engine.sums import RatioSum

MARKET = market_of(
    "eu",
    LIMITS,
    FAR_FIELD,
    standard="EN IEC 62311, EN 62479 and EN 50663",
    requirements="the European Union’s limits for exposure to electromagnetic fields",
)

_EXPOSURE_SUM = RatioSum(FAR_FIELD.clause)
_ROUTES = (
    one_method(LOW_POWER, MARKET, "EU low-power exclusion", RatioSum(LOW_POWER.clause)),
    one_method(FAR_FIELD, MARKET, "EU reference levels", _EXPOSURE_SUM),
)
PROCEDURES = (
    automatic(MARKET, "EU assessment", _EXPOSURE_SUM, *_ROUTES, does_without_gain=True),
    *_ROUTES,
)
