"""What a PDF's lab profile, as it is today, says about signatures."""

from dataclasses import dataclass
from pathlib import Path

from reportgen.archive.finding import lab_profile_of
from reportgen.inputs import load_lab
from reportgen.inputs.sources import beside
from reportgen.model.problems import Problem, UserError
from reportgen.signing.trust import Trust, read_trust


@dataclass(frozen=True)
class LabSettings:
    trusted: tuple[Trust, ...] = ()
    timestamp_url: str | None = None
    problems: tuple[Problem, ...] = ()  # what could not be read
    is_readable: bool = True  # the profile itself


def lab_settings(pdf: Path) -> LabSettings:
    """A fault in the profile can only lessen trust, so it need not stop an assessor."""
    profile = lab_profile_of(pdf)
    if profile is None:
        return LabSettings()
    try:
        lab = load_lab(profile)
    except UserError as error:
        return LabSettings(problems=error.problems, is_readable=False)
    trusted: list[Trust] = []
    problems: list[Problem] = []
    for name in lab.trusted_certificates:
        try:
            trusted += read_trust(beside(profile, name), profile)
        except UserError as error:
            problems += error.problems
    return LabSettings(tuple(trusted), lab.timestamp_url, tuple(problems))
