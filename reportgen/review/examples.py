"""Text that `reportgen new` wrote, and that nobody has replaced."""

from collections.abc import Iterator

from reportgen.model.loaded import Report
from reportgen.model.problems import Location, ReviewWarning

_CLIENT, _SOURCE = "example client inc.", "example figures"
# A trial file may well have these of its own, so they count only beside the starter's comments.
_EUT, _LAB, _LAB_ADDRESS = "example device", "example test laboratory", "1 example road, exampleton"
_COMMENTS = {"report": b"# required", "lab": b"# The lab profile: what is the same"}


def example_texts(report: Report) -> Iterator[ReviewWarning]:
    told = set()
    for subject, text, example, location in _texts(report):
        if text and text.casefold().startswith(example) and example not in told:
            told.add(example)
            yield ReviewWarning(
                "example-text",
                f'{subject}: "{text}" is example text from the starter file. Replace it, and any '
                "example figures with it.",
                location,
                holds=True,
            )


def _texts(report: Report) -> Iterator[tuple[str, str | None, str, Location]]:
    yield "client, name", report.client.name, _CLIENT, report.where("client", "name")
    for mode in report.device.modes:
        yield f"{mode.subject}, source", mode.source, _SOURCE, mode.where("source")
    if _began_as_starter(report, "report"):
        yield "eut, name", report.eut.name, _EUT, report.where("eut", "name")
    if _began_as_starter(report, "lab"):
        yield "name", report.lab.name, _LAB, report.where_in_lab("name")
        yield "address", report.lab.address, _LAB_ADDRESS, report.where_in_lab("address")


def _began_as_starter(report: Report, role: str) -> bool:
    return role in report.files and _COMMENTS[role] in report.files[role].content
