"""The lab profile: what is the same in all of a lab's reports."""

from typing import Literal

from pydantic import Field

from reportgen.model.fields import Block, Date, Text
from reportgen.model.report import Form


class Accreditation(Block):
    region: Text
    body: Text
    id: Text | None = None
    scope: Text | None = None


class Facility(Block):
    name: Text
    address: Text
    phone: Text | None = None
    registrations: dict[Text, Text] = Field(default_factory=dict)
    """Registration codes, by authority."""


class Statements(Block):
    """The lab's own wording, in place of the standard statements."""

    reproduction: Text | None = None
    disclaimer: Text | None = None
    client_data: Text | None = None


class ConfirmedRule(Block):
    """A record that an unchecked rule was compared with its official text."""

    id: Text
    by: Text
    date: Date


class Lab(Block):
    format: Literal["1"] = "1"
    name: Text | None = None
    address: Text | None = None
    contact: Text | None = None
    logo: Text | None = None
    accent_colour: Text = "#17506e"
    paper: Literal["a4", "letter"] = "a4"
    form: Form | None = None
    accreditations: tuple[Accreditation, ...] = ()
    facilities: tuple[Facility, ...] = ()
    statements: Statements = Statements()
    signatures: dict[Text, Text] = Field(default_factory=dict)
    """A signature picture, by the person's name."""
    labels: dict[Text, Text] = Field(default_factory=dict)
    """The lab's wording, by the standard wording that it replaces."""
    fonts: tuple[Text, ...] = ()
    templates: Text | None = None
    trusted_certificates: tuple[Text, ...] = ()
    confirmed_rules: tuple[ConfirmedRule, ...] = ()
