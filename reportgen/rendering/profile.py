"""The picture of power density against distance: where each line and label goes, in points."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from math import ceil, floor, log10
from typing import NamedTuple

from reportgen.model import formatting

Points = Sequence[tuple[float, float]]  # distance in cm, and density

_POINTS_PER_MM = 72 / 25.4
_LEFT, _PLOT_HEIGHT, _BELOW, _RIGHT = 44, 150, 27, 10
_LINE = 10  # of text
_ROOM = 4  # the distances shown reach this many times beyond the marks, either way
_SAMPLES = 60
_METRES_FROM_CM = 500


class Mark(NamedTuple):
    """A distance to point out. One that is no result only parts the regions of a dish."""

    label: str
    distance_cm: float
    is_result: bool = True


class Placed(NamedTuple):
    label: str
    x: float
    y: float


class Line(NamedTuple):
    label: Placed
    path: str


@dataclass(frozen=True)
class Plot:
    width: float
    height: float
    frame: str
    grid: str
    distance_unit: str
    distances: list[Placed]
    densities: list[Placed]
    curves: list[str]
    limits: list[Line]
    marks: list[tuple[Line, bool]]  # each with whether it is a result


@dataclass(frozen=True)
class _Axis:
    low: float
    high: float
    start: float
    end: float

    def __call__(self, value: float) -> float:
        part = log10(max(value, self.low) / self.low) / log10(self.high / self.low)
        return round(self.start + part * (self.end - self.start), 1)

    def ticks(self) -> list[float]:
        steps = (1, 2, 5) if self.high / self.low <= 1000 else (1,)
        decades = range(floor(log10(self.low)), ceil(log10(self.high)) + 1)
        ticks = (float(f"{step}e{decade}") for decade in decades for step in steps)
        return [tick for tick in ticks if self.low <= tick <= self.high]


def distances_to_draw_cm(marks: Sequence[Mark]) -> list[float]:
    """Evenly on a logarithmic scale, and on both sides of each mark, where a density may step."""
    at_cm = [mark.distance_cm for mark in marks]
    near_cm, far_cm = min(at_cm) / _ROOM, max(at_cm) * _ROOM
    even = (near_cm * (far_cm / near_cm) ** (n / _SAMPLES) for n in range(_SAMPLES + 1))
    return sorted([*even, *(cm * side for cm in at_cm for side in (0.9999, 1.0001))])


def plot(
    curves: Sequence[Points],
    limits: Sequence[tuple[str, Points]],
    marks: Sequence[Mark],
    width_mm: float,
) -> Plot:
    width, top = round(width_mm * _POINTS_PER_MM), _LINE * len(marks) + 8
    bottom = top + _PLOT_HEIGHT
    x = _Axis(curves[0][0][0], curves[0][-1][0], _LEFT, width - _RIGHT)
    shown = [s for points in (*curves, *(points for _, points in limits)) for _, s in points if s]
    y = _Axis(min(shown) / 2, max(shown) * 3, bottom, top)
    cm_per_unit = 100 if x.high >= _METRES_FROM_CM else 1

    def path(points: Points) -> str:
        return _path((x(distance_cm), y(density)) for distance_cm, density in points)

    # The furthest mark has the highest label, so that no line runs through another's label.
    steps = enumerate(sorted(marks, key=lambda mark: -mark.distance_cm))
    return Plot(
        width=width,
        height=bottom + _BELOW,
        frame=_path([(x.start, top), (x.start, bottom), (x.end, bottom)]),
        grid="".join(f"M{x(tick)} {top}V{bottom}" for tick in x.ticks())
        + "".join(f"M{x.start} {y(tick)}H{x.end}" for tick in y.ticks()),
        distance_unit="m" if cm_per_unit > 1 else "cm",
        distances=[Placed(formatting.plain(t / cm_per_unit), x(t), bottom + 11) for t in x.ticks()],
        densities=[Placed(formatting.plain(t), x.start - 4, y(t) + 2.5) for t in y.ticks()],
        curves=list(dict.fromkeys(map(path, curves))),
        limits=_limit_lines([(text, path(at), y(at[-1][1])) for text, at in limits], x.end),
        marks=[
            (_mark_line(m, x(m.distance_cm), _LINE * n + 4, bottom), m.is_result) for n, m in steps
        ],
    )


def _path(points: Iterable[tuple[float, float]]) -> str:
    return "M" + "L".join(f"{x} {y}" for x, y in points)


def _mark_line(mark: Mark, x: float, top: float, bottom: float) -> Line:
    return Line(Placed(mark.label, x - 3, top + 8), f"M{x} {top + 1}V{bottom}")


def _limit_lines(limits: Iterable[tuple[str, str, float]], right: float) -> list[Line]:
    """Each label stands above its line, or higher still if another is there."""
    lines: list[Line] = []
    for label, path, y in sorted(set(limits), key=lambda limit: (-limit[2], limit[0])):
        free_y = min([y - 3, *(line.label.y - _LINE for line in lines)])
        lines.append(Line(Placed(label, right, round(free_y, 1)), path))
    return lines
