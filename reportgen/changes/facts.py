"""What a report states apart from its radios, as text by subject, so that two can be compared."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from hashlib import sha256

from reportgen.changes.wording import stated
from reportgen.model.device import Conditions
from reportgen.model.loaded import Report

CALCULATED = "calculated"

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
    "eut.variant_models": _IDENTITY,
    "eut.brand": ("cover", "product"),
    "eut.fcc_id": ("cover", "product"),
    "eut.ised_id": ("cover", "product"),
    "exposure": ("conditions",),
    "lab": ("lab",),
    "lab.name": ("cover", "certificate", "lab"),
    "lab.address": ("cover", "certificate", "lab"),
    "lab.statements": ("cover", "certificate"),
    "lab.trusted_certificates": (),
    "lab.confirmed_rules": (),
    "lab.timestamp_url": (),
    "lab.table_headings": (),  # what they make of a table is compared
}
# Paths say nothing: the files that they name are compared by content.
_PASSED_OVER = {"format", "revisions", "logo", "signatures", "fonts", "templates"}


@dataclass(frozen=True)
class Fact:
    text: str
    sections: tuple[str, ...]  # where it is printed; none if it is not
    of_lab: bool = False


def facts(report: Report, printed_reasons: Collection[str] = ()) -> dict[str, Fact]:
    """Of the acknowledgements, only those that answer a hold have their reasons printed."""
    blocks = {
        "report": vars(report.control),
        "client": vars(report.client),
        "eut": vars(report.eut),
        "exposure": _conditions(report.device.conditions),
        "lab": vars(report.lab),
    }
    found: dict[str, Fact] = {}
    for name, block in blocks.items():
        for key in (key for key in block if key not in _PASSED_OVER):
            sections = _SECTIONS.get(f"{name}.{key}", _SECTIONS[name])
            found |= _facts(f"{name}_{key}", block[key], sections, of_lab=name == "lab")
    found |= _facts("test_equipment", report.equipment, ("equipment",))
    found["Assessments"] = Fact(", ".join(each.key for each in report.sections), _IDENTITY)
    for section in report.sections:
        for key, value in _conditions(section.conditions).items():
            if value != blocks["exposure"][key]:
                found |= _facts(
                    f"assessment {section.key}_{key}", value, ("conditions", section.key)
                )
    groups = sorted(" + ".join(sorted(group)) for group in report.device.groups)
    found["Simultaneous transmission"] = Fact("; ".join(groups) or "none", ("conditions",))
    for item in report.acknowledgements:
        subject = f"Acknowledgement of {item.code}" + (f" for {item.radio}" if item.radio else "")
        found[subject] = Fact(item.reason, ("conclusion",) * (item.reason in printed_reasons))
    for place, (caption, picture) in enumerate(report.figures, 1):
        found[f"Figure {place} caption"] = Fact(caption, ("figures",))
        found[f"Figure {place}"] = Fact(_named("picture", picture.content), ("figures",))
    return found | dict(_assets(report))


def revision_facts(report: Report, numbers: set[str]) -> dict[str, Fact]:
    """The revision history's entries for `numbers`."""
    return {
        f"Revision {revision.number} {subject}": Fact(text, ("cover",))
        for revision in report.control.revisions
        if revision.number in numbers
        for key, value in revision
        for subject, text in stated(key, value)
    }


def _facts(
    key: str, value: object, sections: tuple[str, ...], *, of_lab: bool = False
) -> dict[str, Fact]:
    return {
        subject[0].upper() + subject[1:]: Fact(text, sections, of_lab)
        for subject, text in stated(key, value)
    }


def _conditions(conditions: Conditions) -> dict[str, object]:
    return vars(conditions) | {
        "distance_cm": CALCULATED if conditions.distance_cm is None else conditions.distance_cm
    }


def _assets(report: Report) -> Iterator[tuple[str, Fact]]:
    assets, control = report.assets, report.control
    if assets.logo:
        yield "Lab logo", _file("picture", assets.logo.content, "cover")
    people = (control.evaluator, control.reviewer, control.approver)
    signers = {person.name.casefold() for person in people if person}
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
    return Fact(_named(kind, content), (section,), of_lab=True)


def _named(kind: str, content: bytes) -> str:
    return f"{kind} {sha256(content).hexdigest()[:8]}"
