"""47 CFR 1.1307(b)(3)(i)(B)."""

from math import inf

from reportgen.engine.comparing import at_most, below
from reportgen.engine.finding import Finding, Unchecked
from reportgen.engine.formula import Formula, Step
from reportgen.engine.method import Method
from reportgen.engine.rules.cfr47 import editions
from reportgen.engine.source import Source
from reportgen.model import formatting
from reportgen.model.values import Band

_RANGE = Band(300, 6000)
_BREAK_MHZ = 1500  # where 2040 f reaches 3060
_NEAREST_CM, _PLATEAU_CM, _FURTHEST_CM = 0.5, 20, 40
_EXTREMITY_FACTOR = 2.5

_AT_20_CM = Formula("Threshold at 20 cm, with f in GHz", "ERP_20 = min(2040 * f, 3060)", "mW")
_EXPONENT = Formula("Exponent", "x = -log(60 / (ERP_20 * sqrt(f)))")
_THRESHOLD = Formula("Threshold up to 20 cm, with d in cm", "P_th = ERP_20 * (d / 20) ** x", "mW")
_PLATEAU = Formula("Threshold from 20 to 40 cm", "P_th = ERP_20", "mW")
_FOR_EXTREMITY = Formula(
    "Threshold for an extremity", f"P_ext = min({_EXTREMITY_FACTOR} * P_th, ERP_20)", "mW"
)
_COMPARED = Formula("Power compared", "P_max = max(P, ERP)", "mW")

_EXTREMITY = Unchecked(
    "d04-extremity",
    "KDB 447498 D04, on the SAR-based exemption for extremities",
    f"The threshold is multiplied by {_EXTREMITY_FACTOR} for an extremity.",
)
CAPPED = (
    "As a cautious choice, the threshold for an extremity stops at that for 20 cm, which is the "
    "MPE limit of the whole body."
)
_TOO_NEAR = "The separation is under 5 mm, where the formula stops: calculated at 5 mm."


def _why_not(source: Source) -> str | None:
    if below(_FURTHEST_CM, source.distance_cm):
        stated = formatting.distance(source.distance_cm)
        return f"It applies up to {_FURTHEST_CM} cm, and the separation is {stated}."
    return source.no_implant() or source.band_within(_RANGE)


def _threshold(frequency_mhz: float, distance_cm: float, *, on_limb: bool) -> tuple[Step, ...]:
    at_20_cm = _AT_20_CM(f=frequency_mhz / 1000)
    known = {"ERP_20": at_20_cm.result, "f": frequency_mhz / 1000}
    if at_most(_PLATEAU_CM, distance_cm):
        return at_20_cm, _PLATEAU(**known)
    exponent = _EXPONENT(**known)
    threshold = _THRESHOLD(d=max(distance_cm, _NEAREST_CM), x=exponent.result, **known)
    for_limb = (_FOR_EXTREMITY(P_th=threshold.result, **known),) if on_limb else ()
    return at_20_cm, exponent, threshold, *for_limb


def _least_distance_cm(power_mw: float, frequency_mhz: float, factor: float) -> float | None:
    at_20_cm, exponent, _ = _threshold(frequency_mhz, _NEAREST_CM, on_limb=False)
    if not at_most(power_mw, at_20_cm.result):
        return None
    share = power_mw / factor / at_20_cm.result
    return max(_NEAREST_CM, _PLATEAU_CM * float(share ** (1 / exponent.result)))


def _calculate(source: Source) -> Finding:
    band, on_limb = source.mode.band, source.is_on_limb
    # The threshold is a power of f on each side of the break, so its minimum is at one of these.
    clipped_break_mhz = min(max(band.low_mhz, _BREAK_MHZ), band.high_mhz)
    candidates = sorted({band.low_mhz, clipped_break_mhz, band.high_mhz})

    def lowest(distance_cm: float) -> tuple[float, tuple[Step, ...]]:
        found = ((f, _threshold(f, distance_cm, on_limb=on_limb)) for f in candidates)
        return min(found, key=lambda each: each[1][-1].result)

    worst_mhz, steps = lowest(source.distance_cm)
    threshold_mw, has_factor = steps[-1].result, steps[-1].formula is _FOR_EXTREMITY
    compared = _COMPARED(P=source.mw("P"), ERP=source.mw("ERP"))
    factor = _EXTREMITY_FACTOR if on_limb else 1
    distances = [_least_distance_cm(compared.result, f, factor) for f in candidates]
    return Finding(
        source=source,
        value=compared.result,
        limit=threshold_mw,
        frequency_mhz=worst_mhz,
        min_distance_cm=None if None in distances else max(filter(None, distances)),
        max_gain_dbi=source.largest_gain_for_greater_dbi("ERP", threshold_mw),
        ratio_at=lambda cm: (
            compared.result / lowest(cm)[1][-1].result if cm >= _NEAREST_CM else inf
        ),
        working=(compared, *steps),
        notes=(_TOO_NEAR,) * below(source.distance_cm, _NEAREST_CM)
        + (CAPPED,) * (has_factor and below(threshold_mw, factor * steps[-2].result)),
        unchecked=(_EXTREMITY,) * has_factor,
    )


SAR_EXEMPTION = Method(
    id="fcc-sar-exemption",
    title="SAR-based exemption",
    edition=editions.EXEMPTIONS,
    clause="47 CFR 1.1307(b)(3)(i)(B)",
    scope="300 MHz to 6 GHz, up to 40 cm; under 5 mm it is calculated at 5 mm.",
    is_exemption=True,
    compares="Greater of power and ERP",
    unit="mW",
    window=editions.WINDOW,
    uses=("P", "ERP"),
    furthest_cm=_FURTHEST_CM,
    formulas=(_AT_20_CM, _EXPONENT, _THRESHOLD, _PLATEAU),
    unchecked=(_EXTREMITY,),
    why_not=_why_not,
    calculate=_calculate,
)
