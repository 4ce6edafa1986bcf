"""The blocks of a report file, other than its radios and its exposure."""

import datetime
from typing import Annotated, Literal

from pydantic import Field, ValidationInfo, field_validator

from reportgen.model.fields import (
    Block,
    Date,
    FilePath,
    Name,
    PageNumber,
    Several,
    Text,
    Word,
    keyword,
)

Layout = Literal["full", "exhibit"]


class Person(Block):
    main_key = "name"

    name: Name
    """As the lab profile spells it, if that holds a signature picture."""
    title: Text | None = None
    """The job title, such as RF Engineer."""


class Revision(Block):
    number: Name
    """Such as 00, 01 or A."""
    date: Date | None = None
    """The date of issue, such as 2026-03-12."""
    description: Text | None = None
    """What was changed, and why."""
    sections: Text | None = None
    """The sections affected, for a revision that is not in the archive."""


class Exhibit(Block):
    """Where an exhibit stands in a larger report."""

    section: Name | None = None
    """A section number such as 5, which makes the headings 5.1, 5.2 and so on."""
    label: Name | None = None
    """A label above the title, such as "Appendix 10"."""
    first_page: PageNumber = 1
    """The number of its first page, such as 12."""
    total_pages: PageNumber | None = None
    """The number of pages of the whole report, such as 27."""


class Form(Block):
    """The lab's controlled form, named in the footer."""

    main_key = "number"

    number: Name
    """Such as F-102."""
    version: Name | None = None
    """Such as 1.3."""


class Control(Block):
    """The `report` block: what identifies the document and who answers for it."""

    number: Name
    """The report's number, such as RF-2026-0017."""
    title: Text | None = None
    """Default: RF exposure report."""
    layout: Annotated[Layout, keyword(Layout)] = "full"
    """A full report has a cover and a certificate. An exhibit is a few pages, to bind or file."""
    exhibit: Exhibit = Exhibit.model_construct()
    """Where an exhibit stands in a larger report."""
    form: Form | None = None
    """The lab's controlled form, named in the footer. Default: that of the lab profile."""
    received_date: Date | None = None
    """When the lab received the equipment or its data, such as 2026-03-02."""
    evaluation_start_date: Date | None = None
    """The first day of the work, if it took several, such as 2026-03-04."""
    evaluation_date: Date | None = None
    """The last day of the work, such as 2026-03-10."""
    facility: Text | None = None
    """Where the work was done. Default: the lab's address."""
    evaluator: Person | None = None
    """Who did the evaluation."""
    reviewer: Person | None = None
    """Who checked it, if the lab has a third signatory."""
    approver: Person | None = None
    """Who authorizes the report."""
    deviations: Text | None = None
    """Any departure from the standards, or None."""
    remarks: Text | None = None
    """Anything else that the reader should know. It is printed above the signatures."""
    details: dict[Name, Text] = Field(default_factory=dict)
    """The lab's own rows about the work, in order, such as "Temperature: 23 °C"."""
    revisions: Several[Revision] = (Revision.model_construct(number="00"),)
    """The last one is current."""

    @field_validator("evaluation_date")
    @classmethod
    def _not_before_the_start(
        cls, last: datetime.date | None, others: ValidationInfo
    ) -> datetime.date | None:
        first = others.data.get("evaluation_start_date")
        if first and last and last < first:
            raise ValueError(
                f"{last} is before the evaluation_start_date, {first}. Correct one of the two."
            )
        return last

    @property
    def revision(self) -> Revision:
        return self.revisions[-1]


class Client(Block):
    name: Text
    """The company that the report is for."""
    address: Text | None = None
    """Its postal address."""
    contact: Text | None = None
    """A person, phone number or e-mail address."""
    requested_by: Text | None = None
    """Who asked for the evaluation."""
    details: dict[Name, Text] = Field(default_factory=dict)
    """The lab's own rows about the client, in order, such as "Order number: 4711"."""


class Equipment(Block):
    """The equipment under test."""

    name: Text
    """What it is, such as Wall thermostat."""
    brand: Text | None = None
    """The name that it is sold under."""
    model: Text | None = None
    """The model that was evaluated, such as HUB-2."""
    variant_models: Several[Name] = ()
    """Other models that the report covers, such as HUB-2E and HUB-2X."""
    variant_differences: Text | None = None
    """How the variants differ from the model evaluated, such as in colour only."""
    manufacturer: Text | None = None
    """Who makes it, if not the client."""
    serial_number: Text | None = None
    """Of the sample that was evaluated."""
    fcc_id: Text | None = None
    """The grantee code and the product code, such as XXX-HUB2."""
    ised_id: Text | None = None
    """ISED certification number."""
    hvin: Text | None = None
    """Hardware version identification number, for ISED."""
    pmn: Text | None = None
    """Product marketing name, for ISED."""
    fvin: Text | None = None
    """Firmware version identification number, for ISED."""
    hmn: Text | None = None
    """Host marketing name, for ISED."""
    hardware_version: Text | None = None
    """Such as 1.10."""
    software_version: Text | None = None
    """Such as 2.4.1."""
    power_supply: Text | None = None
    """Such as 5 V DC from an adapter."""
    description: Text | None = None
    """What it does, in a few sentences."""
    details: dict[Name, Text] = Field(default_factory=dict)
    """The lab's own rows about the equipment, in order, such as "Factory: Plant 2"."""


class Instrument(Block):
    """A piece of the lab's test equipment."""

    main_key = "name"

    name: Name
    """What it is, such as Field probe."""
    manufacturer: Name | None = None
    """Who made it."""
    model: Name | None = None
    """Such as FP-1."""
    serial_number: Name | None = None
    """Or the lab's asset number, such as 0042."""
    calibration_due: Date | None = None
    """The last day on which its calibration holds, such as 2027-01-31."""


class FigureEntry(Block):
    """A photo or a drawing."""

    file: FilePath
    """A JPEG, PNG or SVG file, from the report file's folder, such as photos/front.jpg."""
    caption: Name
    """What it shows, such as Front view."""


class Acknowledgement(Block):
    code: Word
    """The warning's code, such as near-field."""
    radio: Name | None = None
    """Acknowledge the warning for this radio only."""
    reason: Text
    """Why the report is right as it stands."""
