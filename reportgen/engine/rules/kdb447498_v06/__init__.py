"""United States: the older SAR test exclusion of KDB 447498 D01 v06."""

from reportgen.engine.procedures import Prescribed
from reportgen.engine.rules import cfr47
from reportgen.engine.rules.cfr47.mpe import MPE
from reportgen.engine.rules.kdb447498_v06.exclusion import EXCLUSION
from reportgen.engine.rules.kdb447498_v06.simultaneous import SAR_SUM

PROCEDURES = (
    Prescribed(
        id=EXCLUSION.id,
        title="FCC assessment under KDB 447498 D01 v06",
        market=cfr47.MARKET,
        methods=(MPE, EXCLUSION),
        together=SAR_SUM,
        # One filing may not mix v06 with the D04 exemptions.
        excludes=tuple(p.id for p in cfr47.PROCEDURES if any(m.is_exemption for m in p.methods)),
    ),
)
