"""The lab profile: what is the same in all of a lab's reports."""

import re
from typing import Annotated, Literal

from pydantic import BeforeValidator, Field

from reportgen.model.fields import (
    Block,
    CutText,
    Date,
    FilePath,
    Format,
    Name,
    Several,
    Text,
    Word,
    keyword,
    read_name,
    scalar,
)
from reportgen.model.report import Form

Paper = Literal["a4", "letter"]

_NO_ONE = re.compile(r"(?:your|full|my)?name(?:here)?|tb[acd]|todo|na|none|nobody|unknown|x*")


def _read_colour(typed: object) -> str:
    """Only "#rrggbb" comes out, since it goes into a style sheet."""
    # Unquoted, a colour is all comment to YAML.
    text = typed.whole.split()[0] if isinstance(typed, CutText) else scalar(typed).strip()
    if not (colour := re.fullmatch("#?((?:[0-9a-f]{3}){1,2})", text.lower())):
        raise ValueError(f'"{text[:40]}" is not a colour. Write its hex code, such as "#17506e".')
    digits = colour[1]
    return "#" + (digits if len(digits) == 6 else "".join(digit * 2 for digit in digits))


def _read_checker(typed: object) -> str:
    """The hints say "by: NAME", and a copy of that is no record of who answers for a rule."""
    name = read_name(typed)
    if _NO_ONE.fullmatch(re.sub(r"[\W_]", "", name.casefold())):
        raise ValueError(
            f'"{name}" names no one. Write the name of the person who compared the rule with its '
            "official text, or remove the entry until that is done."
        )
    return name


class Accreditation(Block):
    region: Text
    """Where it holds, such as United States."""
    body: Text
    """Who granted it."""
    id: Text | None = None
    """Its certificate or designation number."""
    scope: Text | None = None
    """What it covers."""


class Facility(Block):
    name: Text
    """Such as North site."""
    address: Text
    """Its postal address."""
    phone: Text | None = None
    """With the country code."""
    registrations: dict[Text, Text] = Field(default_factory=dict)
    """Registration codes, by authority."""


class Statements(Block):
    """The lab's own wording, in place of the standard statements."""

    reproduction: Text | None = None
    """On what terms the report may be copied."""
    disclaimer: Text | None = None
    """What the results do and do not apply to."""
    client_data: Text | None = None
    """That the lab does not answer for what the client supplied."""


class ConfirmedRule(Block):
    """A record that an unchecked rule was compared with its official text."""

    id: Word
    """The rule that was compared."""
    by: Annotated[str, BeforeValidator(_read_checker)]
    """The name of the person who compared it."""
    date: Date
    """When, such as 2026-03-10."""


class Lab(Block):
    """A lab profile."""

    format: Format = "1"
    name: Text | None = None
    """As it heads every report."""
    address: Text | None = None
    """Its postal address."""
    contact: Text | None = None
    """A phone number, an e-mail address or a web site."""
    logo: FilePath | None = None
    """A PNG, JPEG or SVG file."""
    accent_colour: Annotated[str, BeforeValidator(_read_colour)] = "#17506e"
    """Of headings and rules, as a hex code such as "#17506e"."""
    paper: Annotated[Paper, keyword(Paper, us_letter="letter")] = "a4"
    """The size of the pages."""
    form: Form | None = None
    """The lab's controlled form, named in the footer."""
    accreditations: Several[Accreditation] = ()
    """Listed in a full report."""
    facilities: Several[Facility] = ()
    """The lab's sites, listed in a full report."""
    statements: Statements = Statements.model_construct()
    """The lab's own wording, in place of the standard statements."""
    signatures: dict[Name, FilePath] = Field(default_factory=dict)
    """A signature picture, by the person's name."""
    labels: dict[Text, Text] = Field(default_factory=dict)
    """The lab's wording, by the standard wording that it replaces."""
    fonts: Several[FilePath] = ()
    """Font files for letters that the standard font lacks."""
    templates: FilePath | None = None
    """A folder of templates that replace the standard ones of the same name."""
    trusted_certificates: Several[FilePath] = ()
    """Certificates whose signatures `verify` trusts."""
    timestamp_url: Text | None = None
    """An RFC 3161 service that vouches for the time of each signature."""
    confirmed_rules: Several[ConfirmedRule] = ()
    """Unchecked rules that have been compared with their official text."""
    table_headings: dict[Text, Text] = Field(default_factory=dict)
    """What the headings of the lab's own tables mean: the key of a mode, or "ignore"."""
