"""A report file and everything that it names, or all that is wrong with them."""

import os
from collections.abc import Callable, Mapping
from os import PathLike
from pathlib import Path

from reportgen.engine import PROCEDURES, input_problems
from reportgen.files import document_stem
from reportgen.inputs.assets import read_assets
from reportgen.inputs.discovery import is_lab_profile
from reportgen.inputs.document import Document
from reportgen.inputs.lab import lab_candidates, read_lab
from reportgen.inputs.limits import MAX_YAML_BYTES
from reportgen.inputs.modes import Radios, check_mobile_distance
from reportgen.inputs.radios import read_radios
from reportgen.inputs.simultaneous import read_groups
from reportgen.inputs.sources import Sources, beside
from reportgen.inputs.validation import Checked, Model, check, check_format, repeats
from reportgen.inputs.yaml_file import read_yaml
from reportgen.model.device import Conditions, Device
from reportgen.model.fields import choose, fold
from reportgen.model.lab import Lab
from reportgen.model.loaded import Assets, InputFile, KeyPath, Report
from reportgen.model.report import Acknowledgement, Control, Exposure
from reportgen.model.report_file import ReportFile
from reportgen.problems import Location, Problem, UserError, did_you_mean

_OTHER_FILES = {".csv", ".docx", ".ods", ".pdf", ".tsv", ".xls", ".xlsx"}


def load(
    path: str | PathLike[str],
    *,
    stored: Mapping[str, InputFile] | None = None,
    on_read: Callable[[Path], None] | None = None,
) -> Report:
    """Read a report, or raise UserError with the problems of all its files.

    With `stored`, the `files` of an earlier load, nothing is read from disk.
    `on_read` is told of every path that is tried, whether or not it exists.
    """
    sources = Sources(stored, on_read)
    document = _read_document(Path(path), sources)
    file = check(ReportFile, document.data, document)
    _check_control(_sound_part(Control, "report", document), document)
    exposure = _exposure(document)
    problems_before_radios = len(document.problems)
    radios = Radios(all_named=False)
    with document.collecting():
        radios = read_radios(document, exposure, sources)
    complete = bool(radios.modes) and len(document.problems) == problems_before_radios
    conditions = Conditions(
        exposure.category, exposure.environment, exposure.body, exposure.antenna_separation_cm
    )
    groups = () if "simultaneous" in file.failed else read_groups(document, radios)
    device = Device(conditions, tuple(radios.modes), groups)
    assessments = _assessments(file, device, document, complete=complete)
    acknowledgements = _acknowledgements(file.value, radios, document)
    lab, assets, lab_lines = _lab(file, document, sources)
    document.raise_problems()
    return Report(
        path=document.path,
        control=file.value.report,
        client=file.value.client,
        eut=file.value.eut,
        exposure=exposure,
        assessments=assessments,
        device=device,
        acknowledgements=acknowledgements,
        lab=lab,
        assets=assets,
        input_warnings=tuple(document.warnings),
        files=sources.files,
        lines=document.lines,
        lab_lines=lab_lines,
    )


def _read_document(path: Path, sources: Sources) -> Document:
    file = sources.read("report", path, MAX_YAML_BYTES, None)
    if file.path.suffix.lower() in _OTHER_FILES:
        message = 'is not a report file. Name the YAML file; a table goes after "radios:" in it.'
        raise UserError(Problem(message, Location(file.path)))
    document = read_yaml(file)
    check_format(document)
    if is_lab_profile(document.data.keys()):
        message = 'is a lab profile. Name a report file; "reportgen new" writes one to start from.'
        raise UserError(Problem(message, Location(file.path, 1)))
    return document


def _sound_part(model: type[Model], key: str, document: Document) -> Model:
    """A block without its faulty keys, which have been listed, for the checks across keys."""
    return check(model, document.data.get(key), Document(document.path)).value


def _check_control(control: Control, document: Document) -> None:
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


def _exposure(document: Document) -> Exposure:
    exposure = _sound_part(Exposure, "exposure", document)
    if not exposure.model_fields_set >= {"category", "distance_cm"}:
        # The load fails in any case. These conditions ask the least of the radios, whose own
        # problems can then be listed too.
        return Exposure.model_validate({"category": "portable", "distance": "5 mm"})
    if exposure.category == "mobile":
        place = document.where("exposure", "distance")
        check_mobile_distance(exposure.distance_cm, "exposure", place, document)
    return exposure


def _assessments(
    file: Checked[ReportFile], device: Device, document: Document, *, complete: bool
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
            known = choose(typed, {id_: id_ for id_ in PROCEDURES})
        except ValueError as fault:
            document.add(f"assessments: {fault}", place)
            continue
        if known in places:
            document.add(f'assessments: "{known}" is listed twice. Keep one.', place)
        places.setdefault(known, place)
    ids, lines = tuple(places), tuple(places.values())
    document.problems += input_problems(ids, device, lines.__getitem__, complete=complete)
    return ids


def _acknowledgements(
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


def _lab(
    file: Checked[ReportFile], document: Document, sources: Sources
) -> tuple[Lab, Assets, dict[KeyPath, int]]:
    path = None if "lab" in file.failed else _lab_path(file.value, document.path, sources)
    if path:
        with document.collecting():
            named_at = document.where("lab") if file.value.lab else None
            lab, profile = read_lab(sources.read("lab", path, MAX_YAML_BYTES, named_at))
            assets = read_assets(lab, profile, sources)
            document.problems += profile.problems
            document.warnings += profile.warnings
            return lab, assets, profile.lines
    return Lab.model_construct(), Assets(), {}


def _lab_path(file: ReportFile, report_path: Path, sources: Sources) -> Path | None:
    if sources.stored is not None:
        return sources.stored["lab"].path if "lab" in sources.stored else None
    if file.lab:
        return beside(report_path, file.lab)
    for candidate in lab_candidates(report_path.parent):
        if os.path.lexists(candidate):
            return candidate
        sources.tried(candidate)
    return None
