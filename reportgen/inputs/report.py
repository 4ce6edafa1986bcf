"""A report file and everything that it names, or all that is wrong with them."""

import os
from collections.abc import Callable, Mapping
from os import PathLike
from pathlib import Path

from reportgen.inputs.assessments import (
    Needs,
    check_markets,
    conditions_of,
    read_exposure,
    read_sections,
)
from reportgen.inputs.assets import read_assets
from reportgen.inputs.blocks import check_control, read_acknowledgements
from reportgen.inputs.discovery import is_lab_profile
from reportgen.inputs.document import Document
from reportgen.inputs.figures import read_figures
from reportgen.inputs.lab import lab_candidates, read_lab
from reportgen.inputs.modes import Radios
from reportgen.inputs.radios import read_radios
from reportgen.inputs.simultaneous import read_groups
from reportgen.inputs.sources import Sources, beside
from reportgen.inputs.validation import Checked, check, check_format
from reportgen.inputs.yaml_file import read_yaml
from reportgen.model.device import Device
from reportgen.model.lab import Lab
from reportgen.model.limits import MAX_YAML_BYTES
from reportgen.model.loaded import Assets, InputFile, KeyPath, Report
from reportgen.model.problems import Location, Problem, UserError
from reportgen.model.report_file import ReportFile

_OTHER_FILES = {".csv", ".docx", ".ods", ".pdf", ".tsv", ".xls", ".xlsx"}


def load(
    path: str | PathLike[str],
    *,
    needs: Needs | None = None,
    stored: Mapping[str, InputFile] | None = None,
    on_read: Callable[[Path], None] | None = None,
    unsaved: bytes | None = None,
) -> Report:
    """Read a report, or raise UserError with the problems of all its files.

    With `stored`, the `files` of an earlier load, nothing is read from disk.
    `on_read` is told of every path that is tried, whether or not it exists.
    `unsaved` is the report file's text as an editor holds it.
    `needs` finds what the chosen assessments lack, so that it is listed with the rest.
    """
    sources = Sources(stored, on_read, unsaved)
    document = _read_document(Path(path), sources)
    file = check(ReportFile, document.data, document)
    check_control(document)
    exposure = read_exposure(document)
    lab, assets, lab_lines = _lab(file, document, sources)
    problems_before_radios = len(document.problems)
    radios = Radios(all_named=False)
    with document.collecting():
        radios = read_radios(document, exposure, sources, lab.table_headings)
    complete = bool(radios.modes) and len(document.problems) == problems_before_radios
    groups = () if "simultaneous" in file.failed else read_groups(document, radios)
    device = Device(conditions_of(exposure), tuple(radios.modes), groups)
    sections = read_sections(file, exposure, device, document)
    if complete:
        check_markets(sections, device, document)
    if needs:
        document.problems += needs(device, sections)
    acknowledgements = read_acknowledgements(file.value, radios, document)
    figures = read_figures(file.value.figures, document, sources)
    document.raise_problems()
    return Report(
        path=document.path,
        control=file.value.report,
        client=file.value.client,
        eut=file.value.eut,
        exposure=exposure,
        sections=sections,
        device=device,
        equipment=file.value.equipment,
        figures=figures,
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
