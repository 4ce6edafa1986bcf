"""The registry. A rule set is a module or package here that exports `PROCEDURES`."""

from reportgen.engine.procedures import Procedure
from reportgen.engine.rules import cfr47, eu, kdb447498_v06, rss102

PROCEDURES: dict[str, Procedure] = {
    procedure.id: procedure
    for rule_set in (cfr47, kdb447498_v06, rss102, eu)
    for procedure in rule_set.PROCEDURES
}
MARKETS = {procedure.market.id: procedure.market for procedure in PROCEDURES.values()}
METHODS = {method.id: method for procedure in PROCEDURES.values() for method in procedure.methods}
UNCHECKED = {item.id: item for method in METHODS.values() for item in method.unchecked}
