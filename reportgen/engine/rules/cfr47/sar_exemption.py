"""47 CFR 1.1307(b)(3)(i)(B)."""

from reportgen.engine.comparing import at_most, below
from reportgen.engine.formula import Formula, Step
from reportgen.engine.method import Method, Unchecked
from reportgen.engine.results import Row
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
_FOR_EXTREMITY = Formula("Threshold for an extremity", f"P_ext = {_EXTREMITY_FACTOR} * P_th", "mW")
_COMPARED = Formula("Power compared", "P_max = max(P, ERP)", "mW")

_EXTREMITY = Unchecked(
    "d04-extremity",
    "KDB 447498 D04, on the SAR-based exemption for extremities",
    f"The threshold is multiplied by {_EXTREMITY_FACTOR} for an extremity.",
)


def _why_not(source: Source) -> str | None:
    if below(_FURTHEST_CM, source.mode.distance_cm):
        stated = formatting.distance(source.mode.distance_cm)
        return f"It applies up to {_FURTHEST_CM} cm, and the separation is {stated}."
    return source.no_implant() or source.band_within(_RANGE)


def _threshold(frequency_mhz: float, distance_cm: float) -> tuple[Step, ...]:
    at_20_cm = _AT_20_CM(f=frequency_mhz / 1000)
    if distance_cm >= _PLATEAU_CM:
        return at_20_cm, _PLATEAU(ERP_20=at_20_cm.result)
    exponent = _EXPONENT(ERP_20=at_20_cm.result, f=frequency_mhz / 1000)
    return at_20_cm, exponent, _THRESHOLD(ERP_20=at_20_cm.result, d=distance_cm, x=exponent.result)


def _least_distance_cm(power_mw: float, frequency_mhz: float) -> float | None:
    at_20_cm, exponent, _ = _threshold(frequency_mhz, _NEAREST_CM)
    if not at_most(power_mw, at_20_cm.result):
        return None
    return max(
        _NEAREST_CM, _PLATEAU_CM * float((power_mw / at_20_cm.result) ** (1 / exponent.result))
    )


def _calculate(source: Source) -> Row:
    band, distance_cm = source.mode.band, max(source.mode.distance_cm, _NEAREST_CM)
    # The threshold is a power of f on each side of the break, so its minimum is at one of these.
    clipped_break_mhz = min(max(band.low_mhz, _BREAK_MHZ), band.high_mhz)
    candidates = sorted({band.low_mhz, clipped_break_mhz, band.high_mhz})
    worst_mhz = min(candidates, key=lambda f: _threshold(f, distance_cm)[-1].result)
    steps = _threshold(worst_mhz, distance_cm)
    if source.is_on_limb:
        steps += (_FOR_EXTREMITY(P_th=steps[-1].result),)
    compared = _COMPARED(P=source.mw("P"), ERP=source.mw("ERP"))
    factor = _EXTREMITY_FACTOR if source.is_on_limb else 1
    distances = [_least_distance_cm(compared.result / factor, f) for f in candidates]
    too_near = below(source.mode.distance_cm, _NEAREST_CM)
    return Row(
        source=source,
        method=SAR_EXEMPTION,
        value=compared.result,
        limit=steps[-1].result,
        frequency_mhz=worst_mhz,
        min_distance_cm=None if None in distances else max(filter(None, distances)),
        max_gain_dbi=source.largest_gain_for_greater_dbi("ERP", steps[-1].result),
        working=(compared, *steps),
        notes=("The separation is under 5 mm, where the formula stops: calculated at 5 mm.",)
        * too_near,
        unchecked=(_EXTREMITY,) * source.is_on_limb,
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
    uses=("P", "ERP"),
    formulas=(_AT_20_CM, _EXPONENT, _THRESHOLD, _PLATEAU),
    unchecked=(_EXTREMITY,),
    why_not=_why_not,
    calculate=_calculate,
)
