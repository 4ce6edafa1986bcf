"""A report with everything that it names, read once and held in memory."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from reportgen.model.device import Device, Section
from reportgen.model.exposure import Exposure
from reportgen.model.lab import Lab
from reportgen.model.problems import Location, ReviewWarning
from reportgen.model.report import Acknowledgement, Client, Control, Equipment, Instrument

KeyPath = tuple[str | int, ...]


@dataclass(frozen=True)
class InputFile:
    path: Path
    content: bytes = field(repr=False)


@dataclass(frozen=True)
class Picture:
    media_type: str
    content: bytes = field(repr=False)


@dataclass(frozen=True)
class Assets:
    logo: Picture | None = None
    signatures: Mapping[str, Picture] = field(default_factory=dict)  # by the person's name
    fonts: tuple[InputFile, ...] = ()
    templates: Mapping[str, InputFile] = field(default_factory=dict)  # by "sections/cover.html"
    template_pictures: Mapping[str, Picture] = field(default_factory=dict)  # in the same folder


@dataclass(frozen=True, kw_only=True)
class Report:
    path: Path
    control: Control
    client: Client
    eut: Equipment
    exposure: Exposure
    sections: tuple[Section, ...]
    device: Device
    equipment: tuple[Instrument, ...] = ()
    figures: tuple[tuple[str, Picture], ...] = ()  # each with its caption
    acknowledgements: tuple[Acknowledgement, ...] = ()
    lab: Lab = field(default_factory=Lab)  # empty where there is no profile
    assets: Assets = field(default_factory=Assets)
    input_warnings: tuple[ReviewWarning, ...] = ()
    # Every file that was read, by its role: "report", "lab", "radios", "logo",
    # "signatures/<name>", "fonts/<index>", "figures/<index>" or "templates/<name>".
    files: Mapping[str, InputFile] = field(default_factory=dict)
    lines: Mapping[KeyPath, int] = field(default_factory=dict, repr=False)
    lab_lines: Mapping[KeyPath, int] = field(default_factory=dict, repr=False)

    @property
    def assessments(self) -> tuple[str, ...]:
        """The id of each section."""
        return tuple(section.id for section in self.sections)

    def where(self, *keys: str | int) -> Location:
        """The line of a key of the report file, or of the nearest block that would hold it."""
        return _nearest(self.path, self.lines, keys)

    def where_in_lab(self, *keys: str | int) -> Location:
        if "lab" not in self.files:
            return self.where()
        return _nearest(self.files["lab"].path, self.lab_lines, keys)


def _nearest(file: Path, lines: Mapping[KeyPath, int], keys: KeyPath) -> Location:
    block = keys
    while block and block not in lines:
        block = block[:-1]
    return Location(file, lines.get(block, 1), keys=keys)
