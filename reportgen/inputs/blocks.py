"""The checks on a report file's blocks that look at more than one key."""

from reportgen.inputs.document import Document
from reportgen.inputs.modes import Radios
from reportgen.inputs.validation import check, repeats
from reportgen.model.fields import fold
from reportgen.model.problems import did_you_mean
from reportgen.model.report import Acknowledgement, Control
from reportgen.model.report_file import ReportFile
from reportgen.system.files import document_stem


def check_control(document: Document) -> None:
    control = check(Control, document.data.get("report"), Document(document.path)).value  # if sound
    at = ("report", "revisions")
    if not control.revisions:
        document.add("report, revisions: is empty. List one, or remove it.", document.where(*at))
    # Numbers that differ only in case or marks would share a file in the archive.
    for index, earlier in repeats(document_stem("", each.number) for each in control.revisions):
        document.add(
            f'report, revision "{control.revisions[index].number}": repeats the number on line '
            f"{document.where(*at, earlier).line}. Give each revision its own number.",
            document.where(*at, index),
        )
    exhibit = control.exhibit
    if exhibit.total_pages and exhibit.first_page > exhibit.total_pages:
        document.add(
            "report, exhibit, total_pages: is less than first_page. "
            "Give the number of pages of the whole report.",
            document.where("report", "exhibit", "total_pages"),
        )


def read_acknowledgements(
    file: ReportFile, radios: Radios, document: Document
) -> tuple[Acknowledgement, ...]:
    known = {name.casefold(): name for name in radios.names}
    found = []
    for index, each in enumerate(file.acknowledge):
        radio = known.get(each.radio.casefold()) if each.radio else None
        if each.radio and not radio and radios.all_named:
            hint = did_you_mean(each.radio, radios.names) or " Use a radio's name."
            place = document.where("acknowledge", index, "radio")
            document.add(f'acknowledge: "{each.radio}" is not a radio.{hint}', place)
        found.append(each.model_copy(update={"code": fold(each.code), "radio": radio}))
    return tuple(found)
