"""United States: 47 CFR 1.1307(b)(3) and 1.1310, with KDB 447498 D04."""

from dataclasses import replace

from reportgen.engine.method import Market
from reportgen.engine.procedures import automatic, one_method
from reportgen.engine.reported import reported_method
from reportgen.engine.rules.cfr47.chargers import LOW_READING, READING, charger_conditions
from reportgen.engine.rules.cfr47.mpe import LIMITS, MPE
from reportgen.engine.rules.cfr47.mpe_exemption import MPE_EXEMPTION
from reportgen.engine.rules.cfr47.one_milliwatt import ONE_MILLIWATT
from reportgen.engine.rules.cfr47.sar_exemption import SAR_EXEMPTION
from reportgen.engine.rules.cfr47.simultaneous import EXEMPTION_SUM, MILLIWATT_SUM, MPE_SUM

MARKET = Market(
    id="fcc",
    standard="47 CFR 1.1307(b) and 1.1310",
    requirements="the FCC’s limits for RF exposure",
    reported=replace(reported_method(LIMITS, MPE), clause="47 CFR 1.1310"),
    reading=READING,
    low_reading=LOW_READING,
    charger=charger_conditions,
)

_ROUTES = (  # simplest first
    one_method(ONE_MILLIWATT, MARKET, "FCC 1 mW exemption", MILLIWATT_SUM),
    one_method(MPE_EXEMPTION, MARKET, "FCC MPE-based exemption", EXEMPTION_SUM),
    one_method(SAR_EXEMPTION, MARKET, "FCC SAR-based exemption", EXEMPTION_SUM),
    one_method(MPE, MARKET, "FCC maximum permissible exposure", MPE_SUM),
)
PROCEDURES = (automatic(MARKET, "FCC assessment", EXEMPTION_SUM, *_ROUTES), *_ROUTES)
