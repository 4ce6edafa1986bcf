"""The `exposure` block: how near the device comes to people, and who they are."""

from typing import Annotated

from pydantic import Field

from reportgen.model.device import Body, Category, Environment
from reportgen.model.fields import Block, Distance, Text, keyword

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


class Exposure(Block):
    category: Annotated[Category, keyword(Category, _PLACES_OF_USE)]
    distance_cm: Distance = Field(alias="distance")
    """The least distance between an antenna and the body, such as "20 cm"."""
    environment: Annotated[
        Environment,
        keyword(
            Environment,
            general_population="general",
            general_public="general",
            uncontrolled="general",
            controlled="occupational",
        ),
    ] = "general"
    body: Annotated[
        Body, keyword(Body, _PLACES_OF_USE, head_and_torso="head-torso", extremities="extremity")
    ] = "head-torso"
    antenna_separation_cm: Distance | None = Field(None, alias="antenna_separation")
    """The least spacing between antennas, where it is claimed."""
    usage: Text | None = None
    accessories: Text | None = None
