"""The registry. A rule set is a module or package here that exports `PROCEDURES`."""

from reportgen.engine.procedures import Procedure
from reportgen.engine.rules import au, cfr47, eu, icnirp2020, jp, kdb447498_v06, nz, rss102, uk

PROCEDURES: dict[str, Procedure] = {
    procedure.id: procedure
    for rule_set in (cfr47, kdb447498_v06, rss102, eu, uk, icnirp2020, au, nz, jp)
    for procedure in rule_set.PROCEDURES
}
MARKETS = {procedure.market.id: procedure.market for procedure in PROCEDURES.values()}
_METHODS = [
    m for procedure in PROCEDURES.values() for m in (*procedure.methods, procedure.market.reading)
]
UNCHECKED = {item.id: item for method in _METHODS for item in method.unchecked} | {
    item.id: item for market in MARKETS.values() for item in market.unchecked
}
