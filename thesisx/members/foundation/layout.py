"""Where the piles or piers of a group stand, as given or as the load needs."""

from bisect import bisect
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from thesisx.inputs.foundation.members import MOST_PILES, Group
from thesisx.inputs.geometry import AXES
from thesisx.inputs.quantities import read_number
from thesisx.mechanics import foundation_statics as statics
from thesisx.mechanics import pile_group
from thesisx.mechanics.contact_pressure import Rectangle
from thesisx.mechanics.footprint import Footprint
from thesisx.members.foundation.support import offset_of
from thesisx.recording.sheet import Sheet
from thesisx.units import ft
from thesisx.working.numbers import value_text
from thesisx.working.results import Result

_ROUNDING = 9
"""Decimals of a foot, so that a pile on an axis is exactly on it."""


@dataclass(frozen=True)
class Layout:
    """The positions in feet from their centroid, which lies `at` from the pedestal's centre."""

    points: Any
    at: tuple[float, float]
    inputs: list[Result]

    @property
    def x(self) -> Any:
        return self.points[:, 0]

    @property
    def y(self) -> Any:
        return self.points[:, 1]

    @property
    def keys(self) -> list[str]:
        return [str(number + 1) for number in range(len(self.points))]

    @cached_property
    def spacing(self) -> float:
        return pile_group.closest_spacing(self.x, self.y)

    @property
    def bounds(self) -> Rectangle:
        return Rectangle(*(float(f(v)) for v in (self.x, self.y) for f in (np.min, np.max)))

    def with_count(self, count: int) -> "Layout":
        """For one that `smallest_layout` found, the usual pattern of another number of piles."""
        spacing, pattern = self.inputs[0], next(pile_group.usual_patterns(count, count))
        return _centred(pattern * spacing.value.m_as(ft), self.at, self.inputs)

    def cap(self, edge: Result, plan: Footprint) -> Rectangle:
        """The rectangle that reaches `edge` past the piles, and under all of the pedestal."""
        pedestal = [plan.pedestal.moved(-self.at[0], -self.at[1])] if plan.pedestal else []
        return Rectangle.around([self.bounds.grown(edge.value.m_as(ft)), *pedestal])


def _centred(points: Any, at: tuple[float, float], inputs: list[Result]) -> Layout:
    centroid = points.mean(axis=0)
    x, y = (np.round(centroid, _ROUNDING) + at).tolist()
    return Layout(np.round(points - centroid, _ROUNDING) + 0.0, (x, y), inputs)


def spacing_of(sheet: Sheet, group: Group, d_p: Result) -> Result:
    given = sheet.optional(group, "spacing")
    if given and given.value < d_p.value:
        raise group.refuse("spacing", f"makes them overlap; write at least {value_text(d_p.value)}")
    return given or sheet.step("spacing", statics.usual_spacing, d_p=d_p)


def given_layout(sheet: Sheet, group: Group, d_p: Result) -> Layout:
    """The file's grid or positions, or else one pile."""
    at, inputs = offset_of(sheet, group)
    points = np.zeros((1, 2))
    if group.positions:
        inputs = [sheet.given(point, axis) for point in group.positions for axis in AXES]
        points = np.array([each.value.m_as(ft) for each in inputs]).reshape(-1, 2)
    elif group.grid:
        n_x, n_y = (sheet.given(group.grid, axis) for axis in AXES)
        s_x = spacing_of(sheet, group, d_p)
        s_y = sheet.optional(group.grid, "spacing_y") or s_x
        inputs = list(dict.fromkeys([n_x, n_y, s_x, s_y, *inputs]))
        points = pile_group.grid(n_x.value, n_y.value) * (s_x.value.m_as(ft), s_y.value.m_as(ft))
    layout = _centred(points, at, inputs)
    if layout.spacing < d_p.value.m_as(ft) - 1e-9:
        message = f"makes two of them overlap; keep their centres {value_text(d_p.value)} apart"
        raise group.refuse("positions" if group.positions else "grid", message)
    return layout


def smallest_layout(
    sheet: Sheet, group: Group, d_p: Result, fewest: int, *tests: Callable[[Layout], bool]
) -> Layout:
    """The smallest usual pattern that passes every test, or else the first test alone."""
    at, offsets = offset_of(sheet, group)
    s = spacing_of(sheet, group, d_p)
    layouts: list[Layout] = []
    for pattern in pile_group.usual_patterns(fewest, MOST_PILES):
        layouts.append(_centred(pattern * s.value.m_as(ft), at, [s, *offsets]))
        if all(test(layouts[-1]) for test in tests):
            return layouts[-1]
    if not layouts:
        message = (
            f"needs {fewest:,} piles or more; check its loads, or split it into smaller groups"
        )
        raise group.refuse(None, message)
    return next(filter(tests[0], layouts), layouts[0])


def read_count(typed: str) -> int:
    """An author's number of piles, which must have a usual pattern."""
    count = read_number(typed)
    counts = [len(pattern) for pattern in pile_group.usual_patterns(1, MOST_PILES)]
    if count not in counts:
        place = bisect(counts, count)
        near = " or ".join(map(str, counts[max(place - 1, 0) : place + 1]))
        raise ValueError(
            f"no usual pattern has {typed} piles; write {near}, or give the "
            "group a grid or positions"
        )
    return int(count)


def outer_rows(group: Group, rows: int) -> Any:
    """Whether each pile of a grid lies in the outer `rows` on any side."""
    assert group.grid is not None
    counts = np.array([group.grid.x, group.grid.y])
    from_edge = (counts - 1) / 2 - abs(pile_group.grid(*counts))
    return from_edge.min(axis=1) < rows - 0.5
