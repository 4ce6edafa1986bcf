"""The text of a report or a lab profile that is to be filled in by form. It holds no example."""

import re
from collections.abc import Container, Mapping
from itertools import count
from pathlib import Path

from reportgen.inputs.editing import edited, rewritten
from reportgen.inputs.editing.values import value_at, with_value
from reportgen.inputs.lab import LAB_NAMES
from reportgen.inputs.yaml_file import read_yaml
from reportgen.model.loaded import InputFile, KeyPath
from reportgen.model.problems import Problem, UserError
from reportgen.system.files import safe_name

_LAB = b"# The lab profile, for the reports in this folder and below it.\nformat: 1\n"
_REPORT = b"format: 1\nreport:\nclient:\neut:\nexposure:\nassessments:\nradios:\n"
_ROLES = ("evaluator", "reviewer", "approver")
# What is true of one report or one sample only. Left in a copy, it would be a false statement.
_NOT_COPIED = {
    "report": (
        *("received_date", "evaluation_start_date", "evaluation_date", "revisions"),
        *("deviations", "remarks", "details"),
    ),
    "client": ("details",),
    "eut": (
        *("model", "variant_models", "variant_differences", "serial_number", "fcc_id", "ised_id"),
        *("hvin", "pmn", "fvin", "hmn", "hardware_version", "software_version", "details"),
    ),
}


def file_name(number: str) -> str:
    name = f"{safe_name(number)}.yaml"
    return f"report-{name}" if name.casefold() in LAB_NAMES else name


def next_number(last: str, taken: Container[str]) -> str:
    """Such as "RF-2026-0018" after "RF-2026-0017". Nothing, after a number without digits."""
    if not (parts := re.fullmatch(r"(.*?)([0-9]{1,18})([^0-9]*)", last)):
        return ""
    before, digits, after = parts.groups()
    numbers = (f"{before}{n:0{len(digits)}}{after}" for n in count(int(digits) + 1))
    return next(number for number in numbers if number not in taken)


def signatories(report: InputFile) -> dict[str, object]:
    """By role, as the file has them."""
    data = read_yaml(report).data
    return {role: who for role in _ROLES if (who := value_at(data, ("report", role)))}


def blank_lab(name: str, address: str, logo: str | None) -> bytes:
    if not (name.strip() and address.strip()):
        raise UserError(Problem("Enter the lab's name and its address."))
    values = {"name": name.strip(), "address": address.strip(), "logo": logo}
    return edited(InputFile(Path(LAB_NAMES[0]), _LAB), {(k,): v for k, v in values.items()})


def blank_report(number: str, table: str | None, people: Mapping[str, object]) -> bytes:
    changes: dict[KeyPath, object] = {("report",): {"number": number, **people}, ("radios",): table}
    return edited(InputFile(Path(file_name(number)), _REPORT), changes)


def duplicate(original: InputFile, number: str) -> bytes:
    data = with_value(read_yaml(original).data, ("report", "number"), number)
    own = [(block, key) for block, keys in _NOT_COPIED.items() for key in keys]
    for keys in (*own, ("figures",), ("acknowledge",)):
        data = with_value(data, keys, None)
    assert isinstance(data, dict)
    return rewritten(original, {key: data[key] for key in data if value_at(data, (key,)) != {}})
