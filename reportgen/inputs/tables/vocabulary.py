"""The names that labs give their columns, matched with spaces and punctuation taken out."""

import re

_POWER = "power|pwr|pout|level"
_LEVEL = (
    "max(?:imum)?|peak|average|avg|burst|output|tx|transmit(?:ter)?|rf|rated|declared|nominal"
    "|target|total|tuneup|upper"
)
_TOLERANCE = "tolerance|tol"
_WITH_TOLERANCE = f"(?:incl(?:uding|udes|usive)?(?:of)?|with|plus)(?:tuneup|{_TOLERANCE})"
# Any other limit is the regulator's, and any other tolerance is not a power.
_OF_TUNE_UP = f"(?<=tuneup)(?:power|upper|{_TOLERANCE})?limit|(?<=tuneup)(?:{_TOLERANCE})"
_DECLARED = f"{_LEVEL}|{_POWER}|{_WITH_TOLERANCE}|{_OF_TUNE_UP}"
_FREQUENCY = "frequency|frequencies|freq"
_OF_FREQUENCY = "operating|operation|tx|transmit|rf|channel|band|range|test"
_EDGE = f"{_OF_FREQUENCY}|{_FREQUENCY}|f|edge|limit"
_LOW = "low(?:er|est)?|min(?:imum)?|start|from"
_HIGH = "high(?:er|est)?|upper|max(?:imum)?|stop|end|to"
_ANTENNA = "antenna|ant"


def _name(core: str, beside: str = "name") -> re.Pattern[str]:
    """One of the core words, among any number of the words that may stand beside it."""
    return re.compile(f"(?:{beside})*(?:{core})(?:{beside})*")


# The first that matches counts. A name with any other word in it is not understood.
_NAMES = {
    "radio": _name("radios?|transmitter", "name|technology|type|module"),
    "mode": _name("modes?", "name|operating|operation|test|tx|band|modulation|channel"),
    "frequency": _name(_FREQUENCY, f"{_OF_FREQUENCY}|cent(?:er|re)|carrier|nominal"),
    "frequency_low": re.compile(f"(?=.*freq|f(?!rom))(?:{_EDGE})*(?:{_LOW})(?:{_EDGE})*"),
    "frequency_high": re.compile(f"(?=.*freq|f)(?:{_EDGE})*(?:{_HIGH})(?:{_EDGE})*"),
    "tolerance": _name(_TOLERANCE, f"tuneup|{_POWER}|conducted|output|production|manufacturing"),
    "measured_power": re.compile(f"(?=.*(?:{_POWER}))(?:{_LEVEL}|{_POWER}|conducted)*"
                                 f"meas(?:ured)?(?:{_LEVEL}|{_POWER}|conducted)*"),
    "eirp": _name("eirp", f"{_DECLARED}|radiated"),
    "erp": _name("erp", f"{_DECLARED}|radiated"),
    "conducted_power": _name(f"power|pwr|pout|conducted|tuneup|{_WITH_TOLERANCE}",
                             f"{_DECLARED}|conducted|cond"),
    "field_strength": _name("fieldstrength|efield", "max(?:imum)?|peak|electric|e|strength"),
    "measuring_distance": _name("(?:measuring|measurement)distance"),
    "reported_sar": _name("reportedsar", "max(?:imum)?|highest"),
    "reported_power_density": _name("reportedpowerdensity", "max(?:imum)?|highest"),
    "chain_gains": _name("chaingains?", _ANTENNA),
    "gain": _name("gain", f"{_ANTENNA}|max(?:imum)?|peak|tx|directional"),
    "correlated": _name("correlated", "chains|signals"),
    "cable_loss": _name("(?:cable|feeder|feedline|line)loss(?:es)?", _ANTENNA),
    "duty_cycle": _name("duty", "cycle|factor|max(?:imum)?|sourcebased|tx"),
    "distance": _name("distance|dist|separation", "min(?:imum)?|separation|exposure|evaluation"),
    "source": _name("source", "data|ofdata"),
    "markets": _name("markets?"),
    "declared_by_client": _name("declaredbyclient"),
}  # fmt: skip

# These stand in where the table has no plainer column for the key.
_STAND_INS = {
    "radio": _name("technology", "wireless|rf"),
    "mode": _name("band|modulation|channel|ch", "name|no|number|type"),
}

# A name such as "Target" says what it is only by its unit.
_BY_UNIT = (
    (re.compile("dbm|[um]?w"), _name("target|nominal|p"), "conducted_power"),
    (re.compile("dbm|[um]?w"), _name("measured"), "measured_power"),
    (re.compile("db[id]"), _name("g"), "gain"),
    (re.compile("db|%"), _name("tuneup"), "tolerance"),
    (re.compile("[kmg]?hz"), _name("band|range|f"), "frequency"),
    (re.compile("[kmg]?hz"), _name(_LOW, _EDGE), "frequency_low"),
    (re.compile("[kmg]?hz"), _name(_HIGH, _EDGE), "frequency_high"),
)

SAYS_IT_INCLUDES_TOLERANCE = re.compile(f"tuneup.*limit|{_WITH_TOLERANCE}")
SAYS_IT_IS_DECLARED = re.compile(f"target|nominal|declared|rated|tuneup|{_TOLERANCE}")
MAXIMUM = re.compile(f"(?:max|upper).*tuneup|tuneup.*(?:max|limit|upper)|{_WITH_TOLERANCE}")
TUNE_UP_POWER = re.compile(f"tuneup.*(?:{_POWER})|(?:{_POWER}).*tuneup")
# What a lab's own sheet works out, and what the radio receives. Neither is an input.
NO_INPUT = re.compile(
    _name(
        "mpe|powerdensity|pd|ratio|threshold|pth",
        "calculated|calc|evaluated|limits?|results?|value|mpe|sar|exemption|exclusion|fcc|ised|ic"
        "|margin|s|of|to|at[0-9]+(?:cm)?",
    ).pattern
    + f"|(?:rx|receiver?)(?:{_FREQUENCY})(?:range)?"
)
QUALIFIES_A_POWER = _name(
    "ei?rp|radiated|conducted|measured|tuneup|time(?:averaged?)?|perchain", f"{_DECLARED}|averaged"
)
COULD_CHANGE_A_RESULT = re.compile(
    "power|pwr|pout|eirp|^erp|erp$|gain|toler|^tol|tol$|tuneup|duty|loss|atten|freq|dist|separation"
    "|field|^sar|sar$|chain|correlat|mimo|beamform|conducted|radiated|target|ontime|market"
    "|array|scal(?:e|ing)|correction|uncertain|ntx|(?:n|no|num|number)(?:of)?(?:tx|ant)|antennacount"
)
SPELLING_HINTS = ("power", "gain", "tolerance", "dutycycle", "frequency", "distance", "antennagain")


def key_named(name: str, unit: str) -> str | None:
    for units, pattern, key in _BY_UNIT:
        if units.fullmatch(unit.lower()) and pattern.fullmatch(name):
            return key
    return next((key for key, pattern in _NAMES.items() if pattern.fullmatch(name)), None)


def stand_in_named(name: str) -> str | None:
    return next((key for key, pattern in _STAND_INS.items() if pattern.fullmatch(name)), None)
