"""Radios and their modes as a file states them, before defaults are applied."""

import re
from collections.abc import Callable
from itertools import pairwise
from typing import Annotated, get_args

from pydantic import BeforeValidator

from reportgen.model import quantities
from reportgen.model.device import ClientFigure
from reportgen.model.fields import (
    Block,
    Distance,
    Flag,
    Name,
    Several,
    Text,
    Words,
    fold,
    keyword,
    read_with,
    scalar,
    split_words,
)
from reportgen.model.values import Band, FieldStrength, Power, RadiatedLimit, Tolerance

POWER_KEYS = ("conducted_power", "eirp", "erp", "field_strength")
REPORTED_KEYS = ("reported_sar", "reported_power_density")
READING_KEYS = ("measured_e", "measured_h")  # together they are one level
LEVEL_KEYS = POWER_KEYS + REPORTED_KEYS + READING_KEYS
DISH_KEYS = ("dish_diameter", "dish_efficiency", "feed_diameter")
GAIN_KEYS = ("gain", "chain_gains")


def _or_none(read: Callable[[str], object]) -> Callable[[str], object]:
    """Let a mode say "none" to its radio's default."""
    return lambda text: None if fold(text) == "none" else read(text)


def _read_figures(typed: object) -> object:
    words = split_words(typed)
    match [fold(str(word)) for word in words] if isinstance(words, list | tuple) else None:
        case ["all" | "true" | "yes"]:
            return get_args(ClientFigure)
        case ["none" | "false" | "no"]:
            return ()
    return words


def _split_gains(typed: object) -> object:
    if isinstance(typed, str):
        return re.split(r"(?<=[A-Za-z]) *[,;/] *", scalar(typed))
    for first, second in pairwise(map(str, typed if isinstance(typed, list) else ())):
        if re.fullmatch("[+-]?[0-9]{1,3}", first) and second[:1].isdigit():
            raise ValueError(
                f'"{first}" has no unit, or a decimal comma has split a gain. '
                'Write each gain with a point and its unit, as in "[3.5 dBi, 4 dBi]".'
            )
    return typed


Gain = Annotated[float, read_with(quantities.read_gain_dbi)]
Size = Annotated[float, read_with(quantities.read_size_cm)]
Figure = Annotated[
    ClientFigure, keyword(ClientFigure, chain_gains="gain", **dict.fromkeys(POWER_KEYS, "power"))
]


class ModeKeys(Block):
    """What a mode may state, and its radio as the default for all of its modes."""

    frequency: Annotated[Band, read_with(quantities.read_band)] | None = None
    """A frequency or a range: "916 MHz", "2402-2480 MHz"."""
    conducted_power: (
        Annotated[Power, read_with(quantities.power_reader("conducted_power"))] | None
    ) = None
    """Before tolerance: "17 dBm", "49.77 mW"."""
    eirp: Annotated[Power, read_with(quantities.power_reader("eirp"))] | None = None
    """Before tolerance: "19 dBm"."""
    erp: Annotated[Power, read_with(quantities.power_reader("erp"))] | None = None
    """Before tolerance: "16.85 dBm"."""
    field_strength: Annotated[FieldStrength, read_with(quantities.read_field_strength)] | None = (
        None
    )
    """With its measuring distance: "92.5 dBuV/m @ 3 m"."""
    reported_sar: Annotated[float, read_with(quantities.read_sar_w_kg)] | None = None
    """Evaluated elsewhere: "0.8 W/kg". Needs `source`."""
    reported_power_density: Annotated[float, read_with(quantities.read_density_mw_cm2)] | None = (
        None
    )
    """Evaluated elsewhere: "0.2 mW/cm2". Needs `source`."""
    measured_e: Annotated[float, read_with(quantities.read_e_field_v_m)] | None = None
    """The electric field read with a probe, in place of a power: "12 V/m". Needs `source`."""
    measured_h: Annotated[float, read_with(quantities.read_h_field_a_m)] | None = None
    """The magnetic field read at the same place: "0.31 A/m", "0.4 uT". Needs `source`."""
    tolerance: Annotated[Tolerance | None, read_with(_or_none(quantities.read_tolerance))] = None
    """Tune-up tolerance: "1 dB", "20 %"."""
    gain: Gain | None = None
    """Antenna gain: "2 dBi", "0 dBd"."""
    chain_gains: Annotated[Several[Gain], BeforeValidator(_split_gains)] | None = None
    """For MIMO, in place of `gain`. The power is then the total of the chains."""
    correlated: Flag = True
    """Whether the chains carry correlated signals."""
    cable_loss: Annotated[float | None, read_with(_or_none(quantities.read_loss_db))] = None
    """Between the transmitter and the antenna: "1 dB"."""
    duty_cycle: Annotated[float, read_with(quantities.read_duty_cycle)] | None = None
    """What the radio itself keeps to: "25 %", or "10 s / 5 min". Default 100 %."""
    distance: Distance | None = None
    """Its own distance to the body, or that of its reading: "15 cm". Default: as in `exposure`."""
    measured_power: Annotated[Power, read_with(quantities.read_power)] | None = None
    """What the sample gave: "16.4 dBm". It counts if it is above the declared maximum."""
    dish_diameter: Size | None = None
    """For a dish, which is then judged by its near and far field: "1.2 m"."""
    dish_efficiency: Annotated[float, read_with(quantities.read_efficiency)] | None = None
    """The dish's aperture efficiency: "65 %". Default: worked out from its gain."""
    feed_diameter: Size | None = None
    """Of the dish's feed or subreflector: "22 cm"."""
    radiated_limit: Annotated[
        RadiatedLimit | None, read_with(_or_none(quantities.read_radiated_limit))
    ] = None
    """The service rule's limit, for the permitted gain: "2 W EIRP", "7 W ERP" or "none"."""
    antenna: Text | None = None
    """The antenna's type or model, for the reader: "PCB trace"."""
    modulation: Text | None = None
    """For the reader: "GFSK"."""
    source: Text | None = None
    """Where the figures came from."""
    markets: Words | None = None
    """The markets where this is on the air. Default: all."""
    declared_by_client: Annotated[tuple[Figure, ...], BeforeValidator(_read_figures)] = ()
    """The figures that the client supplied, or "all"."""


class ModeEntry(ModeKeys):
    """A band, channel, modulation or antenna option. One mode is on the air at a time."""

    name: Name | None = None
    """Default: its frequency."""


class RadioEntry(ModeKeys):
    """A transmitter. Without `modes` it is its own single mode."""

    name: Name
    modes: Several[object] = ()  # each is checked alone, so that a bad one hides no other
