"""European Union: EN 62479, EN 50663 and EN IEC 62311."""

from reportgen.engine.method import Market
from reportgen.engine.procedures import automatic, one_method
from reportgen.engine.rules.eu.far_field import FAR_FIELD, REPORTED
from reportgen.engine.rules.eu.low_power import LOW_POWER
from reportgen.engine.sums import RatioSum

MARKET = Market(id="eu", name="European Union", aliases=("europe", "ce", "red"), reported=REPORTED)

_RULE = "Each source adds its value as a fraction of its own limit. The sum may not exceed 1."
_EXPOSURE_SUM = RatioSum(FAR_FIELD.clause, _RULE)
_ROUTES = (
    one_method(LOW_POWER, MARKET, "EU low-power exclusion", RatioSum(LOW_POWER.clause, _RULE)),
    one_method(FAR_FIELD, MARKET, "EU reference levels", _EXPOSURE_SUM),
)
PROCEDURES = (automatic(MARKET, "EU assessment", _EXPOSURE_SUM, *_ROUTES), *_ROUTES)
