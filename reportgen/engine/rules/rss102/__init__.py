"""Canada: RSS-102 Issue 6."""

from reportgen.engine.far_field import market_of
from reportgen.engine.procedures import automatic, one_method
from reportgen.engine.rules.rss102.frl_exemption import FRL_EXEMPTION
from reportgen.engine.rules.rss102.reference_levels import LIMITS, MPE
from reportgen.engine.rules.rss102.sar_exemption import SAR_EXEMPTION, sum_term
from reportgen.engine.rules.rss102.scope import EDITION
from reportgen.engine.sums import RatioSum

MARKET = market_of(
    "ised", LIMITS, MPE, standard=EDITION, requirements="the Canadian limits for RF exposure"
)

_SUM = RatioSum(
    EDITION,
    "Each source adds its value as a fraction of its limit; one that is exempt from SAR evaluation "
    "adds a quarter of that fraction. The sum may not exceed 1.",
    sum_term,
)
_ROUTES = (
    one_method(FRL_EXEMPTION, MARKET, "ISED field reference level exemption", _SUM),
    one_method(MPE, MARKET, "ISED reference levels", _SUM),
    one_method(SAR_EXEMPTION, MARKET, "ISED SAR exemption", _SUM),
)
PROCEDURES = (automatic(MARKET, "ISED assessment", _SUM, *_ROUTES), *_ROUTES)
