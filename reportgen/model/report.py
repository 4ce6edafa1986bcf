"""The blocks of a report file, other than its radios."""

from typing import Annotated, Literal

from pydantic import Field

from reportgen.model.device import Body, Category, Environment
from reportgen.model.fields import (
    Block,
    Date,
    Distance,
    Name,
    PageNumber,
    Several,
    Text,
    Word,
    keyword,
)

Layout = Literal["full", "exhibit"]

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


class Person(Block):
    main_key = "name"

    name: Name
    title: Text | None = None


class Revision(Block):
    number: Name
    date: Date | None = None
    description: Text | None = None
    sections: Text | None = None
    """The sections affected, for a revision that is not in the archive."""


class Exhibit(Block):
    """Where an exhibit stands in a larger report."""

    section: Name | None = None
    """A section number such as 5, which makes the headings 5.1, 5.2 and so on."""
    label: Name | None = None
    """A label above the title, such as "Appendix 10"."""
    first_page: PageNumber = 1
    total_pages: PageNumber | None = None


class Form(Block):
    """The lab's controlled form, named in the footer."""

    main_key = "number"

    number: Name
    version: Name | None = None


class Control(Block):
    """The `report` block: what identifies the document and who answers for it."""

    number: Name
    title: Text | None = None
    layout: Annotated[Layout, keyword(Layout)] = "full"
    exhibit: Exhibit = Exhibit.model_construct()
    form: Form | None = None
    evaluation_date: Date | None = None
    facility: Text | None = None
    """Where the work was done. Default: the lab's address."""
    evaluator: Person | None = None
    approver: Person | None = None
    deviations: Text | None = None
    revisions: Several[Revision] = (Revision.model_construct(number="00"),)
    """The last one is current."""

    @property
    def revision(self) -> Revision:
        return self.revisions[-1]


class Client(Block):
    name: Text
    address: Text | None = None
    contact: Text | None = None
    requested_by: Text | None = None


class Equipment(Block):
    name: Text
    model: Text | None = None
    manufacturer: Text | None = None
    serial_number: Text | None = None
    fcc_id: Text | None = None
    ised_id: Text | None = None
    """ISED certification number."""
    hvin: Text | None = None
    pmn: Text | None = None
    fvin: Text | None = None
    hmn: Text | None = None
    description: Text | None = None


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


class Acknowledgement(Block):
    code: Word
    radio: Name | None = None
    """Acknowledge the warning for this radio only."""
    reason: Text
