"""A core in bending and axial load, in every story and combination.

The whole section takes both moments at once. Where a flange is wider than its standard lets count,
the effective section must also take the moment along x, and the one along y.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from thesisx.mechanics.flanged_section import Contours, FlangedSection
from thesisx.members.wall.core_segments import CoreSegment
from thesisx.members.wall.load_case import LoadCase

WHOLE = -1
"""In place of one of the four sides: the whole section, in any direction."""
# A case that the axial load alone fails comes before any that has some moment strength.
_NO_STRENGTH = 1e12


def severity(ratios: np.ndarray, capacities: np.ndarray) -> np.ndarray:
    return np.where(capacities > 0, ratios, _NO_STRENGTH * ratios)


@dataclass(frozen=True)
class Worst:
    """By story and combination, the worst case of the lateral load, in kip and inch."""

    axial: np.ndarray
    moment: np.ndarray
    capacity: np.ndarray
    ratio: np.ndarray
    """Where there is no capacity, a number over 1 that grows with the loads."""
    pattern: np.ndarray
    side: np.ndarray

    @property
    def severity(self) -> np.ndarray:
        return severity(self.ratio, self.capacity)

    def or_worse(self, other: "Worst") -> "Worst":
        keep = self.severity >= other.severity
        return Worst(*(np.where(keep, own, vars(other)[key]) for key, own in vars(self).items()))


def unit_vectors(moments: np.ndarray) -> np.ndarray:
    size = np.hypot(moments[..., 0], moments[..., 1])[..., None]
    return np.where(size > 1e-6, moments / np.maximum(size, 1e-6), [1.0, 0.0])


class CoreBending:
    """One segment of a core, with its own bars or with others."""

    def __init__(self, segment: CoreSegment, section: FlangedSection | None = None) -> None:
        self.segment, self.section = segment, section or segment.section
        self.caps = segment.caps(self.section)
        self.axial = segment.loads.sum(axis=-1)
        self._loads = segment.loads.reshape(self.axial.size, -1)

    @cached_property
    def demands(self) -> np.ndarray:
        """The factored moments, by story, combination and case of the lateral load."""
        core = self.segment.core
        moments = {load: self.segment.moments(load) for load in core.laterals}
        demands = np.zeros((*self.axial.shape, max(m.shape[1] for m in moments.values()), 2))
        for index, (case, factor) in enumerate(zip(core.cases, core.factors, strict=True)):
            if case.lateral:
                own = moments[case.lateral]
                demands[:, index, : own.shape[1]] = factor * own
        return demands

    @cached_property
    def contours(self) -> Contours:
        return self.section.contours(self._loads)

    def _worst_of(self, axial: Any, moments: np.ndarray, capacities: Any, side: int) -> Worst:
        crushed = (self.axial > self.caps[:, None])[..., None]
        capacities = np.where(crushed, 0, np.broadcast_to(capacities, moments.shape))
        lever = np.sqrt(self.section.outline.area)
        beyond = (self.axial[..., None] + moments / lever) / self.caps[:, None, None]
        ratios = np.divide(moments, capacities, out=1 + np.abs(beyond), where=capacities > 0)
        pattern = severity(ratios, capacities).argmax(axis=-1)
        moment, capacity, ratio = (
            np.take_along_axis(each, pattern[..., None], -1)[..., 0]
            for each in (moments, capacities, ratios)
        )
        return Worst(axial, moment, capacity, ratio, pattern, np.full(pattern.shape, side))

    def _sides(self) -> Iterator[Worst]:
        trials, shape = self.section.square, self.axial.shape
        if not trials.effective.is_trimmed.any():
            return
        reached = trials.under(self._loads, self.section.phi)
        for side in np.flatnonzero(trials.effective.is_trimmed):
            normal = trials.effective.normals[side]
            capacity = np.maximum(reached.moment[:, side] @ normal, 0) * reached.holds[:, side]
            axial, moments = reached.axial[:, side].reshape(shape), self.demands @ normal
            yield self._worst_of(axial, moments.clip(0), capacity.reshape(*shape, 1), int(side))

    @cached_property
    def worst(self) -> Worst:
        segment, known = self.segment, self.segment.core.bendings
        key = self.section, segment.walls, segment.rows.start, segment.rows.stop
        if key not in known:
            known[key] = self._find_worst()
        return known[key]

    def _find_worst(self) -> Worst:
        directions = unit_vectors(self.demands).reshape(self.axial.size, -1, 2)
        sizes = np.hypot(self.demands[..., 0], self.demands[..., 1])
        capacities = self.contours.capacities(directions).reshape(sizes.shape)
        worst = self._worst_of(self.axial, sizes, capacities, WHOLE)
        for side in self._sides():
            worst = worst.or_worse(side)
        return worst

    def carries(self, margin: float) -> bool:
        return bool(self.worst.severity.max() <= margin)

    def case(self, row: int, column: int) -> LoadCase:
        """A combination, with the name of its worst case of lateral load in one story."""
        case = self.segment.core.cases[column]
        if not case.lateral:
            return case
        names = self.segment.core.laterals[case.lateral].names
        at_head, pattern = divmod(int(self.worst.pattern[row, column]), len(names))
        return replace(case, pattern=names[pattern] + ", at the story's head" * bool(at_head))
