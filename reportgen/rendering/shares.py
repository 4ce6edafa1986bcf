"""Each radio and group as a share of its limit."""

from dataclasses import dataclass

from reportgen.engine.results import Assessment, Verdict

VERDICT_WORDS = {
    Verdict.EXEMPT: "Exempt",
    Verdict.COMPLIANT: "Compliant",
    Verdict.EVALUATION_REQUIRED: "Evaluation required",
    Verdict.NOT_COMPLIANT: "Not compliant",
}
_LONGEST_SCALE = 2.5  # times the limit; a longer bar is cut, and its figure tells the rest


@dataclass(frozen=True)
class Share:
    label: str
    share: float | None  # None where no ratio decides
    verdict: Verdict
    is_group: bool
    reason: str | None  # why it does not pass


@dataclass(frozen=True)
class Chart:
    bars: list[tuple[Share, float]]  # each with its length, as a percentage of the limit's
    scale: float  # the share at which a bar is cut
    limit_at: float  # as a percentage of the chart's width


def shares(assessment: Assessment) -> list[Share]:
    by_radio: dict[str, list[Share]] = {}
    for row in assessment.rows:
        share = Share(row.mode.radio, row.share, row.verdict, is_group=False, reason=row.reason)
        by_radio.setdefault(row.mode.radio, []).append(share)
    groups = (
        Share(" + ".join(each.radios), each.share, each.verdict, is_group=True, reason=each.reason)
        for each in assessment.groups
    )
    return [*(max(modes, key=_badness) for modes in by_radio.values()), *groups]


def _badness(share: Share) -> tuple[int, float]:
    """Among modes that pass only the share counts, whichever way each passes."""
    failure = 0 if share.verdict.passes else list(Verdict).index(share.verdict)
    return failure, share.share or 0


def chart(assessment: Assessment) -> Chart:
    found = shares(assessment)
    scale = min(max(1, *(share.share or 0 for share in found)), _LONGEST_SCALE)
    bars = [(share, round(100 * min(share.share or 0, scale), 2)) for share in found]
    return Chart(bars, scale, round(100 / scale, 2))
