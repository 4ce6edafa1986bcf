"""The blocks of a report file, other than its radios and its exposure."""

from typing import Annotated, Literal

from reportgen.model.fields import (
    Block,
    Date,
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


class Acknowledgement(Block):
    code: Word
    radio: Name | None = None
    """Acknowledge the warning for this radio only."""
    reason: Text
