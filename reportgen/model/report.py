"""The blocks of a report file, other than its radios."""

from typing import Literal

from pydantic import Field, PositiveInt

from reportgen.model.device import Body, Category, Environment
from reportgen.model.fields import Block, Date, Distance, Text


class Person(Block):
    name: Text
    title: Text | None = None


class Revision(Block):
    number: Text
    date: Date | None = None
    description: Text | None = None
    sections: Text | None = None
    """The sections affected, for a revision that is not in the archive."""


class Exhibit(Block):
    """Where an exhibit stands in a larger report."""

    section: Text | None = None
    """A section number such as 5, which makes the headings 5.1, 5.2 and so on."""
    label: Text | None = None
    """A label above the title, such as "Appendix 10"."""
    first_page: PositiveInt = 1
    total_pages: PositiveInt | None = None


class Form(Block):
    """The lab's controlled form, named in the footer."""

    number: Text
    version: Text | None = None


class Control(Block):
    """The `report` block: what identifies the document and who answers for it."""

    number: Text
    title: Text | None = None
    layout: Literal["full", "exhibit"] = "full"
    exhibit: Exhibit = Exhibit()
    form: Form | None = None
    evaluation_date: Date | None = None
    facility: Text | None = None
    """Where the work was done. Default: the lab's address."""
    evaluator: Person | None = None
    approver: Person | None = None
    deviations: Text | None = None
    revisions: tuple[Revision, ...] = (Revision(number="00"),)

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
    category: Category
    distance_cm: Distance = Field(alias="distance")
    environment: Environment = "general"
    body: Body = "head-torso"
    antenna_separation_cm: Distance | None = Field(None, alias="antenna_separation")
    usage: Text | None = None
    accessories: Text | None = None


class Acknowledgement(Block):
    code: Text
    radio: Text | None = None
    """Acknowledge the warning for this radio only."""
    reason: Text
