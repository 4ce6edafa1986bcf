"""The conditions of use, and the sections of the report that are judged under them."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace

from reportgen.inputs.document import Document
from reportgen.inputs.modes import check_mobile_distance
from reportgen.inputs.validation import Checked, check
from reportgen.model.device import Charger, Conditions, Device, Section
from reportgen.model.exposure import AssessmentEntry, Exposure
from reportgen.model.fields import choose, fold
from reportgen.model.markets import ASSESSMENTS, MARKETS
from reportgen.model.problems import Location, Problem
from reportgen.model.report_file import ReportFile

Needs = Callable[[Device, Sequence[Section]], list[Problem]]

_MARKET_HINTS = {
    fold(name): f'Did you mean "{id_}"?'
    for id_, market in MARKETS.items()
    for name in (market.name, *market.aliases)
}


def read_exposure(document: Document) -> Exposure:
    """Without its faulty keys, which have been listed."""
    exposure = check(Exposure, document.data.get("exposure"), Document(document.path)).value
    if not exposure.model_fields_set >= {"category", "distance_cm"}:
        # The load fails in any case. These conditions ask the least of the radios, whose own
        # problems can then be listed too.
        return Exposure.model_validate({"category": "fixed", "distance": "5 mm"})
    _check_distance(exposure, "exposure", document.where("exposure", "distance"), document)
    return exposure


def conditions_of(exposure: Exposure) -> Conditions:
    charger = Charger(**dict(exposure.charger)) if exposure.charger else None
    return replace(Conditions(**dict(exposure)), charger=charger)


def read_sections(
    file: Checked[ReportFile], exposure: Exposure, device: Device, document: Document
) -> tuple[Section, ...]:
    if "assessments" in file.failed:
        return ()
    if not file.value.assessments:
        message = 'assessments: is empty. List the rules to apply, such as "[fcc]".'
        document.add(message, document.where("assessments"))
    sections: dict[tuple[str, Conditions], Section] = {}
    uses: Counter[str] = Counter()
    for index, entry in enumerate(file.value.assessments):
        place = document.where("assessments", index)
        try:
            id_ = choose(entry.id, {id_: id_ for id_ in ASSESSMENTS}, hints=_MARKET_HINTS)
        except ValueError as fault:
            document.add(f"assessments: {fault}", place)
            continue
        varied = _varied(exposure, entry)
        if {"category", "distance_cm"} & entry.model_fields_set and "exposure" not in file.failed:
            _check_use(varied, device.sold_in(ASSESSMENTS[id_]), id_, place, document)
        conditions = conditions_of(varied)
        if (id_, conditions) in sections:
            message = f'"{id_}" is listed twice. Keep one, or give each its own conditions.'
            document.add(f"assessments: {message}", place)
            continue
        uses[id_] += 1
        key = id_ if uses[id_] == 1 else f"{id_}-{uses[id_]}"
        sections[id_, conditions] = Section(id_, key, conditions, place)
    return tuple(sections.values())


def check_markets(sections: Sequence[Section], device: Device, document: Document) -> None:
    for section in sections:
        if not device.sold_in(market := ASSESSMENTS[section.id]).modes:
            document.add(
                f'assessments: "{section.id}" has nothing to assess, as no radio is for that '
                f'market. Remove it, or add "{market}" to the markets of a radio.',
                section.location,
            )


def _varied(exposure: Exposure, entry: AssessmentEntry) -> Exposure:
    stated = entry.model_fields_set - {"id"}
    return exposure.model_copy(update={name: getattr(entry, name) for name in stated})


def _check_use(
    exposure: Exposure, device: Device, id_: str, place: Location, document: Document
) -> None:
    subject = f'assessments, "{id_}"'
    _check_distance(exposure, subject, place, document)
    for mode in device.modes if exposure.category == "mobile" else ():
        if mode.has_own_distance and not mode.is_reading:
            check_mobile_distance(mode.distance_cm, f"{subject}, {mode.subject}", place, document)


def _check_distance(exposure: Exposure, subject: str, place: Location, document: Document) -> None:
    if exposure.distance_cm is None and exposure.category in ("portable", "implant"):
        document.add(
            f'{subject}, distance: "calculate" gives 20 cm or more, so it is not for the category '
            f'"{exposure.category}". State the distance in use, or write "category: mobile" or '
            '"fixed".',
            place,
        )
    elif exposure.distance_cm is not None and exposure.category == "mobile":
        check_mobile_distance(exposure.distance_cm, subject, place, document)
