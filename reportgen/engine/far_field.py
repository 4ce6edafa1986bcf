"""The far-field calculation as a method, and the market that is made of one."""

from collections.abc import Callable
from dataclasses import replace

from reportgen.engine.beam import UNITS
from reportgen.engine.density import FEED, calculated_density
from reportgen.engine.finding import Finding, Unchecked
from reportgen.engine.formula import Formula
from reportgen.engine.limits import Limits
from reportgen.engine.method import Market, Method
from reportgen.engine.readings import reading_method
from reportgen.engine.reported import reported_method
from reportgen.engine.source import Source, wavelength_cm
from reportgen.engine.tables import Table

_RULE = (
    "The power density S at the separation R is calculated for the far field, or by its regions "
    "for a dish, and may not exceed the level at the frequency concerned. As a cautious choice, "
    "the calculation is used only at 20 cm or more and from λ/4 outward."
)


def far_field_method(
    limits: Limits,
    *,
    id_: str,
    edition: str,
    clause: str,
    frequencies: str,
    calculate: Callable[[Source], Finding] | None = None,
    more_rule: str = "",
    more_formulas: tuple[Formula, ...] = (),
    more_tables: tuple[Table, ...] = (),
    unchecked: tuple[Unchecked, ...] = (),
) -> Method:
    """`calculate` is for a market that asks more than a comparison with its table."""

    def why_not(source: Source) -> str | None:
        quarter_wave_cm = wavelength_cm(source.mode.band.low_mhz) / 4  # our own cautious choice
        return limits.why_not(source) or source.no_closer_than(quarter_wave_cm, "λ/4")

    unit = limits.densities.general.unit
    return Method(
        id=id_,
        kind="far-field",
        title="far-field calculation",
        edition=edition,
        clause=clause,
        scope=f"{frequencies}, at 20 cm or more and at least λ/4.",
        rule=f"{_RULE} {more_rule}".strip(),
        is_exemption=False,
        compares="Power density",
        unit=unit,
        uses=("EIRP",),
        window=limits.window,
        formulas=(UNITS[unit].density, *more_formulas),
        tables=(*dict.fromkeys(limits.densities), *more_tables),
        unchecked=(*unchecked, FEED),
        why_not=why_not,
        calculate=calculate or (lambda s: calculated_density(s, limits.densities.of(s))),
    )


def market_of(
    id_: str,
    limits: Limits,
    calculation: Method,
    *,
    standard: str,
    requirements: str,
    unchecked: tuple[Unchecked, ...] = (),
) -> Market:
    """It judges reported results and readings against the limits of its `calculation`."""
    reported = reported_method(limits, calculation)
    if limits.sar and limits.sar.clause:  # which the calculation's edition need not cover
        reported = replace(reported, edition=standard)
    return Market(
        id=id_,
        standard=standard,
        requirements=requirements,
        reported=reported,
        reading=reading_method(limits, calculation),
        unchecked=unchecked,
    )
