"""The conditions of use: the `exposure` block, and the assessments that may vary it."""

from typing import Annotated

from pydantic import Field

from reportgen.model.device import MOBILE_DISTANCE_CM, Body, Category, Environment, Reflection
from reportgen.model.fields import Block, Distance, Flag, Text, Word, fold, keyword, read_with
from reportgen.model.quantities import read_distance_cm, read_power

_AT_A_LIMB = dict.fromkeys(
    (
        *("hand", "hands", "handheld", "hand-held", "wrist", "wrists", "wrist-worn", "watch"),
        *("ankle", "foot", "feet", "limb", "limbs", "limb-worn", "extremity"),
    ),
    'Such a device is "category: portable", and "body: extremity" if it is used only at a limb.',
)
_AT_THE_TRUNK = dict.fromkeys(
    ("wearable", "worn", "body-worn", "body", "head", "torso", "trunk", "ear"),
    'A device that is used at the head or trunk is "category: portable" with "body: head-torso".',
)
_PLACES_OF_USE = _AT_A_LIMB | _AT_THE_TRUNK


def _read_distance(text: str) -> float | None:
    return None if fold(text) in ("calculate", "calculated") else read_distance_cm(text)


def _read_most_mw(text: str) -> float:
    power = read_power(text)
    return power.mw * (power.tolerance.factor if power.tolerance else 1)


_Category = Annotated[Category, keyword(Category, _PLACES_OF_USE)]
_DistanceOrResult = Annotated[float | None, read_with(_read_distance)]  # None: "calculate"
_Environment = Annotated[
    Environment,
    keyword(
        Environment,
        general_population="general",
        general_public="general",
        uncontrolled="general",
        controlled="occupational",
    ),
]
_Body = Annotated[
    Body, keyword(Body, _PLACES_OF_USE, head_and_torso="head-torso", extremities="extremity")
]
_Reflection = Annotated[Reflection, keyword(Reflection)]


class ChargerEntry(Block):
    """A wireless charger, to be held against the conditions of KDB 680106."""

    coil_power_mw: Annotated[float, read_with(_read_most_mw)] = Field(alias="coil_power")
    """The most that its strongest coil gives, such as "15 W"."""
    client_touches: Flag
    """Whether the device being charged touches the charger."""


class Exposure(Block):
    """How near the device comes to people, and who they are."""

    category: _Category
    """Portable is used within 20 cm of the body, mobile further off; fixed is installed."""
    distance_cm: _DistanceOrResult = Field(alias="distance")
    """The least distance from an antenna to the body, such as "20 cm", or "calculate"."""
    environment: _Environment = "general"
    """Occupational is only for people who know of their exposure and can control it."""
    body: _Body = "head-torso"
    """Extremity is for a device that is used only at a hand, wrist, foot or ankle."""
    reflection: _Reflection = "none"
    """Ground multiplies each calculated power density by 2.56, and full by 4."""
    antenna_separation_cm: Distance | None = Field(None, alias="antenna_separation")
    """The least spacing between antennas, where it is claimed, such as "2 cm"."""
    charger: ChargerEntry | None = None
    """Only for a wireless charger."""
    usage: Text | None = None
    """How the device is used, such as "Mounted on a wall"."""
    accessories: Text | None = None
    """What it is worn with, such as "Belt clip"."""

    @property
    def least_distance_cm(self) -> float:
        """As stated, or the least that "calculate" can give."""
        return MOBILE_DISTANCE_CM if self.distance_cm is None else self.distance_cm


class AssessmentEntry(Block):
    """A section of the report. A key that it leaves out is as under `exposure`."""

    main_key = "id"

    id: Word
    """The rules to apply, such as fcc, ised or eu."""
    category: _Category | None = None
    """For this section alone, such as portable."""
    distance_cm: _DistanceOrResult = Field(None, alias="distance")
    """For this section alone, such as "50 cm" or "calculate"."""
    environment: _Environment | None = None
    """For this section alone, such as occupational."""
    body: _Body | None = None
    """For this section alone, such as extremity."""
    reflection: _Reflection | None = None
    """For this section alone, such as ground."""
    antenna_separation_cm: Distance | None = Field(None, alias="antenna_separation")
    """For this section alone, such as "2 cm"."""
    charger: ChargerEntry | None = None
    """For this section alone."""
    usage: Text | None = None
    """For this section alone, such as "In its desk stand"."""
    accessories: Text | None = None
    """For this section alone, such as "Belt clip"."""
