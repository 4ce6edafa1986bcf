"""Files of reference cases. Every figure stays text, since its digits give its tolerance."""

from importlib.resources import files
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict
from ruamel.yaml import YAML

Basis = Literal["published", "filing", "worked", "unchecked"]


class _Data(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class Expected(_Data):
    """Rows and groups are in input order, with keys as `check --json` names them.

    A key of a row's `aperture` is written "aperture.surface".
    """

    verdict: str | None = None
    distance_cm: str | None = None
    rows: tuple[dict[str, str], ...]
    groups: tuple[dict[str, str], ...] = ()


class Case(_Data):
    name: str
    basis: Basis
    source: str
    note: str | None = None
    input: dict[str, Any]  # a report file with one assessment, less `report`, `client` and `eut`
    expect: Expected


class ThresholdTable(_Data):
    name: str
    basis: Basis
    source: str
    assessment: str
    figure: str = "limit"  # the key of a row that holds the threshold
    distances_mm: tuple[str, ...]
    thresholds_mw: dict[str, tuple[str, ...]]  # by frequency in MHz; a row may stop short


class CaseSet(_Data):
    title: str
    tables: tuple[ThresholdTable, ...] = ()
    cases: tuple[Case, ...]


def read_case_set(text: str) -> CaseSet:
    return CaseSet.model_validate(YAML(typ="base").load(text))


def shipped_case_sets() -> list[CaseSet]:
    """One for each rule set."""
    folder = files("reportgen.validation") / "data"
    texts = (file.read_text("utf-8") for file in folder.iterdir() if file.name.endswith(".yaml"))
    return sorted(map(read_case_set, texts), key=lambda case_set: case_set.title)
