"""The limits on radiated power that are likely for a band. They are hints, and never count."""

from typing import NamedTuple

from reportgen.model.device import Mode


class LikelyLimit(NamedTuple):
    limit: str
    clause: str


_LOWER_700 = "30 W ERP if mobile, 3 W ERP if hand-held"
_DIGITAL = LikelyLimit("4 W EIRP if digital and not point-to-point", "47 CFR 15.247(b)(3), (4)")
# By uplink in MHz. The edges are approximate.
_LIMITS = {
    (663, 698): LikelyLimit("3 W ERP", "47 CFR 27.50(c)(10)"),
    (698, 746): LikelyLimit(_LOWER_700, "47 CFR 27.50(c)"),
    (776, 788): LikelyLimit(_LOWER_700, "47 CFR 27.50(b)"),
    (824, 849): LikelyLimit("7 W ERP", "47 CFR 22.913(a)(5)"),
    (902, 928): _DIGITAL,
    (1695, 1780): LikelyLimit("1 W EIRP", "47 CFR 27.50(d)(4)"),
    (1850, 1915): LikelyLimit("2 W EIRP", "47 CFR 24.232(c)"),
    (2400, 2483.5): _DIGITAL,
    (2496, 2690): LikelyLimit("2 W EIRP", "47 CFR 27.50(h)(2)"),
    (5725, 5850): _DIGITAL,
}


def likely_limits(mode: Mode) -> tuple[LikelyLimit, ...]:
    """By the middle of the mode's band."""
    middle_mhz = (mode.band.low_mhz + mode.band.high_mhz) / 2
    return tuple(limit for (low, high), limit in _LIMITS.items() if low <= middle_mhz <= high)
