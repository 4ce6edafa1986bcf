"""What the forms call things. A key that is not listed here is spelt out, and folded away."""

from reportgen.engine import MARKETS, PROCEDURES, UNCHECKED

# By "key", or by "block.key" where the key alone is not enough.
LABELS = {
    "eut": "Device",
    "eut.name": "Device name",
    "client.name": "Client name",
    "client.address": "Client address",
    "profile.name": "Lab name",
    "profile.address": "Lab address",
    "report.number": "Report number",
    "evaluator.name": "Evaluator's name",
    "evaluator.title": "Evaluator's job title",
    "reviewer.name": "Reviewer's name",
    "reviewer.title": "Reviewer's job title",
    "approver.name": "Approver's name",
    "approver.title": "Approver's job title",
    "exposure.distance": "Distance to the body",
    "body": "Part of the body",
    "assessments": "Rules",
    "assessments.id": "Rules",
    "confirmed_rules.id": "Rule",
    "accreditations.body": "Accreditation body",
    "simultaneous": "Transmitting together",
    "equipment": "Test equipment",
    "figures": "Photos",
    "acknowledge": "Answered warnings",
    "details": "Extra rows to print",
    "lab": "Lab profile",
    "format": "File format",
    "by": "Compared by",
    "measured_e": "Measured E field",
    "measured_h": "Measured H field",
    "timestamp_url": "Time-stamp service",
    "signatures": "Signature pictures",
    "columns": "Column meanings",
    "defaults": "For rows that state none",
}
# In place of a docstring that speaks of the file.
HINTS = {
    **dict.fromkeys(
        ("evaluator.name", "reviewer.name", "approver.name"), "As it is to be printed."
    ),
    "simultaneous": "Radios that can be on the air at the same time have their exposures added.",
    "defaults": "Only where the table gives no value of its own.",
    "exposure.distance": "The least distance from an antenna to the body, such as 20 cm.",
    "exposure.environment": "Occupational is only for people who know of their exposure and can "
    "control it. For both tiers, see Rules.",
    "assessments.id": "The rules that this section applies.",
    "figures.file": "A JPEG, PNG or SVG file.",
    "format": "There is only one so far.",
}
ITEM_NOUNS = {
    "equipment": "instrument",
    "figures": "figure",
    "acknowledge": "answer",
    "assessments": "section",
    "facilities": "facility",
}
ACRONYMS = {"eirp", "erp", "fcc", "fvin", "hmn", "hvin", "id", "ised", "pmn", "sar"}

# Shown unfolded, like every key that is required.
COMMON = {
    *("report.evaluation_date", "report.evaluator", "report.approver", "report.layout"),
    "report.deviations",
    *("client.address", "eut.model", "eut.fcc_id", "exposure.environment", "exposure.body"),
    *("profile.name", "profile.address", "profile.contact", "profile.logo", "profile.paper"),
    *("profile.accent_colour", "defaults.tolerance", "defaults.source"),
}
PROSE = {
    *("address", "description", "remarks", "usage", "reason", "scope"),
    *("reproduction", "disclaimer", "client_data", "variant_differences"),
}
# Marked from the start. Once a report has a verdict, the workflow itself says what it lacks.
NEEDED_TO_ISSUE = (
    *(("report", key) for key in ("evaluation_date", "evaluator", "approver")),
    ("client", "address"),
    ("eut", "model"),
)
ONLY_NAMED = {"lab", "templates"}  # files that are never uploaded
GRID_COLUMNS = ("frequency", "conducted_power", "tolerance", "gain")

CHOICES = {
    "assessments.id": {id_: procedure.title for id_, procedure in PROCEDURES.items()},
    "confirmed_rules.id": {id_: rule.clause for id_, rule in UNCHECKED.items()},
    "markets": {id_: market.name for id_, market in MARKETS.items()},
}
# The rules that choose their own method bear the id of their market.
MAIN_RULES = {
    id_: f"{m.name} ({id_.upper()})" if id_ in ("fcc", "ised") else m.name
    for id_, m in MARKETS.items()
    if id_ in PROCEDURES
}
CHOICE_LABELS = {
    "portable": "Portable: within 20 cm of the body",
    "mobile": "Mobile: 20 cm or more away",
    "fixed": "Fixed: installed in one place",
    "general": "General population",
    "head-torso": "Head and torso",
    "extremity": "Extremity: limbs only",
    "a4": "A4",
}


def label(key: str, block: str = "") -> str:
    words = " ".join(word.upper() if word in ACRONYMS else word for word in key.split("_"))
    return LABELS.get(f"{block}.{key}") or LABELS.get(key) or capitalised(words)


def hint(key: str, block: str, docstring: str) -> str:
    return HINTS.get(f"{block}.{key}") or HINTS.get(key) or docstring.replace("`", "")


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def in_a_sentence(words: str) -> str:
    return words if words[:2].isupper() else words[:1].lower() + words[1:]
