"""What a report states apart from its radios, as text by subject, so that two can be compared."""

from collections.abc import Iterator
from dataclasses import dataclass
from hashlib import sha256

from pydantic import BaseModel

from reportgen.model.formatting import distance
from reportgen.model.loaded import Report

_IDENTITY = ("cover", "certificate", "product")
_SECTIONS = {  # by the key, or failing that by its block
    "report": ("certificate",),
    "report.title": ("cover",),
    "report.layout": ("cover",),
    "report.exhibit": ("cover",),
    "report.form": ("cover",),
    "client": ("product",),
    "client.name": _IDENTITY,
    "eut": ("product",),
    "eut.name": _IDENTITY,
    "eut.model": _IDENTITY,
    "eut.fcc_id": ("cover", "product"),
    "eut.ised_id": ("cover", "product"),
    "exposure": ("conditions",),
    "lab": ("lab",),
    "lab.name": ("cover", "certificate", "lab"),
    "lab.address": ("cover", "certificate", "lab"),
    "lab.statements": ("cover", "certificate"),
    "lab.trusted_certificates": (),
    "lab.confirmed_rules": (),
}
# Paths say nothing: the files that they name are compared by content.
_PASSED_OVER = {"format", "revisions", "logo", "signatures", "fonts", "templates"}
_ACRONYMS = {"eut", "fcc", "ised", "id", "hvin", "pmn", "fvin", "hmn"}


@dataclass(frozen=True)
class Fact:
    text: str
    sections: tuple[str, ...]  # where it is printed; none if it is not
    of_lab: bool = False


def facts(report: Report) -> dict[str, Fact]:
    found = {}
    blocks: dict[str, BaseModel] = {
        "report": report.control,
        "client": report.client,
        "eut": report.eut,
        "exposure": report.exposure,
        "lab": report.lab,
    }
    for name, block in blocks.items():
        for key, value in block:
            if key in _PASSED_OVER:
                continue
            sections = _SECTIONS.get(f"{name}.{key}", _SECTIONS[name])
            if key.endswith("_cm") and value is not None:
                key, value = key.removesuffix("_cm"), distance(value)
            for subject, text in _flattened(_words(f"{name}_{key}"), value):
                found[subject[0].upper() + subject[1:]] = Fact(text, sections, name == "lab")
    found["Assessments"] = Fact(", ".join(report.assessments), _IDENTITY)
    groups = sorted(" + ".join(sorted(group)) for group in report.device.groups)
    found["Simultaneous transmission"] = Fact("; ".join(groups) or "none", ("conditions",))
    for item in report.acknowledgements:
        subject = f"Acknowledgement of {item.code}" + (f" for {item.radio}" if item.radio else "")
        found[subject] = Fact(item.reason, ())
    return found | dict(_assets(report))


def revision_facts(report: Report, numbers: set[str]) -> dict[str, Fact]:
    """The revision history's entries for `numbers`."""
    return {
        subject: Fact(text, ("cover",))
        for revision in report.control.revisions
        if revision.number in numbers
        for subject, text in _flattened(f"Revision {revision.number}", revision)
    }


def _flattened(subject: str, value: object) -> Iterator[tuple[str, str]]:
    if isinstance(value, BaseModel):
        for key, item in value:
            yield from _flattened(f"{subject} {_words(key)}", item)
    elif isinstance(value, dict):
        for key, item in value.items():
            yield from _flattened(f'{subject} "{key}"', item)
    elif isinstance(value, tuple):
        for place, item in enumerate(value, 1):
            yield from _flattened(f"{_singular(subject)} {place}", item)
    elif value is not None:
        yield subject, str(value)


def _assets(report: Report) -> Iterator[tuple[str, Fact]]:
    assets, control = report.assets, report.control
    if assets.logo:
        yield "Lab logo", _file("picture", assets.logo.content, "cover")
    signers = {person.name.casefold() for person in (control.evaluator, control.approver) if person}
    for name, picture in assets.signatures.items():
        if name.casefold() in signers:
            yield f"Signature of {name}", _file("picture", picture.content, "certificate")
    for place, font in enumerate(assets.fonts, 1):
        yield f"Lab font {place}", _file("font", font.content, "lab")
    for name, template in assets.templates.items():
        content = template.content.replace(b"\r\n", b"\n")
        yield f"Lab template {name}", _file("version", content, "lab")
    for name, picture in assets.template_pictures.items():
        yield f"Lab template {name}", _file("picture", picture.content, "lab")


def _file(kind: str, content: bytes, section: str) -> Fact:
    return Fact(f"{kind} {sha256(content).hexdigest()[:8]}", (section,), of_lab=True)


def _singular(plural: str) -> str:
    return plural.removesuffix("ies") + "y" if plural.endswith("ies") else plural.removesuffix("s")


def _words(key: str) -> str:
    return " ".join(word.upper() if word in _ACRONYMS else word for word in key.split("_"))
