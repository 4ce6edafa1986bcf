"""The checks on a report file's blocks that look at more than one key."""

from collections.abc import Callable

from reportgen.inputs.document import Document
from reportgen.inputs.modes import Radios, check_mobile_distance
from reportgen.inputs.validation import Checked, Model, check, repeats
from reportgen.model.device import Device
from reportgen.model.exposure import Exposure
from reportgen.model.fields import choose, fold
from reportgen.model.markets import ASSESSMENTS, MARKETS
from reportgen.model.problems import Location, Problem, did_you_mean
from reportgen.model.report import Acknowledgement, Control
from reportgen.model.report_file import ReportFile
from reportgen.system.files import document_stem

Needs = Callable[..., list[Problem]]

_MARKET_HINTS = {
    fold(name): f'Did you mean "{id_}"?'
    for id_, market in MARKETS.items()
    for name in (market.name, *market.aliases)
}


def _sound_part(model: type[Model], key: str, document: Document) -> Model:
    """A block without its faulty keys, which have been listed, for the checks across keys."""
    return check(model, document.data.get(key), Document(document.path)).value


def check_control(document: Document) -> None:
    control = _sound_part(Control, "report", document)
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


def read_exposure(document: Document) -> Exposure:
    exposure = _sound_part(Exposure, "exposure", document)
    if not exposure.model_fields_set >= {"category", "distance_cm"}:
        # The load fails in any case. These conditions ask the least of the radios, whose own
        # problems can then be listed too.
        return Exposure.model_validate({"category": "portable", "distance": "5 mm"})
    if exposure.category == "mobile":
        place = document.where("exposure", "distance")
        check_mobile_distance(exposure.distance_cm, "exposure", place, document)
    return exposure


def read_assessments(
    file: Checked[ReportFile], device: Device, document: Document, needs: Needs, *, complete: bool
) -> tuple[str, ...]:
    if "assessments" in file.failed:
        return ()
    if not file.value.assessments:
        message = 'assessments: is empty. List the rules to apply, such as "[fcc]".'
        document.add(message, document.where("assessments"))
    places: dict[str, Location] = {}
    for index, typed in enumerate(file.value.assessments):
        place = document.where("assessments", index)
        try:
            known = choose(typed, {id_: id_ for id_ in ASSESSMENTS}, hints=_MARKET_HINTS)
        except ValueError as fault:
            document.add(f"assessments: {fault}", place)
            continue
        if known in places:
            document.add(f'assessments: "{known}" is listed twice. Keep one.', place)
        places.setdefault(known, place)
    ids, lines = tuple(places), tuple(places.values())
    document.problems += needs(ids, device, lines.__getitem__, complete=complete)
    return ids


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
