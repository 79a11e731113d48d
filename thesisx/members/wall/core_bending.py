"""The walls of a core as one section in each story, in bending and axial load, in kip and inch.

The whole section takes both moments at once. Where a flange is wider than its standard lets count,
the effective section must also take the moment along x, and the one along y.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property, lru_cache, reduce
from itertools import groupby
from typing import Any, NamedTuple

import numpy as np

from thesisx.mechanics.flanged_outline import Outline, Plate
from thesisx.mechanics.flanged_section import Contours, FlangedSection
from thesisx.members.wall import bars
from thesisx.members.wall.bars import Group, Shape, Spaced
from thesisx.members.wall.forces import LoadCase
from thesisx.members.wall.wall_member import Core, WallMember, Zone
from thesisx.standards.aci318 import axial_flexure as aci
from thesisx.standards.aci318 import wall_flanges
from thesisx.standards.tms402 import axial_flexure as tms
from thesisx.standards.tms402 import flanges as masonry_flanges
from thesisx.units import inch, ksi

WHOLE = -1
"""In place of one of the four sides: the whole section, in any direction."""
# A case that the axial load alone fails comes before any that has some moment strength.
_NO_STRENGTH = 1e12


def _runs(stories: list[int]) -> Iterator[slice]:
    for _, run in groupby(enumerate(stories), key=lambda item: item[1] - item[0]):
        found = [story for _, story in run]
        yield slice(found[0], found[-1] + 1)


@cache
def _limits(material: str, edition: int, t: float, h_s: float, h_w: float, above: float) -> Any:
    if material == "concrete":
        return (wall_flanges.overhang(edition, h_w * inch, above * inch).m_as(inch),) * 2
    pressed = masonry_flanges.compression_overhang(t * inch)
    pulled = masonry_flanges.tension_overhang(edition, pressed, h_s * inch)
    return pressed.m_as(inch), pulled.m_as(inch)


def _overhangs(zone: Zone, story: int) -> tuple[float, float]:
    """No more than the wall's length, so that stories whose flanges are whole are alike."""
    shape, heights = zone.shape, zone.member.heights
    h_s, h_w, above = heights[story], sum(heights), sum(heights[story:])
    pressed, pulled = _limits(shape.material, shape.edition, shape.thickness, h_s, h_w, above)
    return min(round(pressed, 6), shape.length), min(round(pulled, 6), shape.length)


Steel = tuple[Shape, Spaced, Group | None]


@lru_cache(maxsize=512)
def _section_of(outline: Outline, steel: tuple[Steel, ...]) -> FlangedSection:
    """Each layer of bars lies on its wall's center line. The weakest wall's material is used."""
    layers = [bars.layout(*each) for each in steel]
    points = [
        np.add(plate.center, np.outer(depths - plate.length / 2, np.eye(2)[plate.axis]))
        for plate, (depths, _) in zip(outline.plates, layers, strict=True)
    ]
    weakest = bars.strength_of(*min(steel, key=lambda each: each[0].strength))
    return FlangedSection(
        outline,
        np.repeat(np.arange(len(steel)), [len(depths) for depths, _ in layers]),
        np.concatenate(points),
        np.concatenate([areas for _, areas in layers]),
        weakest.section.materials,
        weakest.phi,
    )


@dataclass(frozen=True, eq=False)
class CoreSegment:
    """Walls that hang together, over stories in which they have one section."""

    core: Core
    walls: tuple[int, ...]
    joints: tuple[tuple[int, int], ...]
    zones: tuple[Zone, ...]
    overhangs: tuple[tuple[float, float], ...]
    rows: slice

    @property
    def members(self) -> list[WallMember]:
        return [zone.member for zone in self.zones]

    @property
    def weakest(self) -> Zone:
        return min(self.zones, key=lambda zone: zone.shape.strength)

    @property
    def thinnest(self) -> Zone:
        return min(self.zones, key=lambda zone: zone.shape.thickness)

    @property
    def section(self) -> FlangedSection:
        return self.section_with([(zone.bars.vertical, zone.bars.ends) for zone in self.zones])

    def section_with(self, steel: Sequence[tuple[Spaced, Group | None]]) -> FlangedSection:
        plates = []
        for wall, zone, (web, _), most in zip(
            self.walls, self.zones, steel, self.overhangs, strict=True
        ):
            center, width = tuple(self.core.centers[wall]), bars.net_width(zone.shape, web)
            plates.append(Plate(self.core.axes[wall], center, zone.shape.length, width, most))
        shapes = tuple((zone.shape, *own) for zone, own in zip(self.zones, steel, strict=True))
        return _section_of(Outline(tuple(plates), self.joints), shapes)

    def of_walls(self, loads: np.ndarray) -> np.ndarray:
        """Its part of an array by story, whose last axis is for the core's walls."""
        return loads[self.rows][..., list(self.walls)]

    @cached_property
    def loads(self) -> np.ndarray:
        return self.of_walls(self.core.factored)

    def moments(self, load: str) -> np.ndarray:
        """By story and case, at the story's foot. Those at its head follow, if any is greater."""
        lateral = self.core.laterals[load]
        foot, head = (
            each[:, list(self.walls), self.rows].sum(axis=1).swapaxes(0, 1)
            for each in (lateral.foot, lateral.head)
        )
        falls = (np.abs(head) <= np.abs(foot) + 0.01 * np.abs(foot).max()).all()
        return foot if falls else np.concatenate([foot, head], axis=1)

    def caps(self, section: FlangedSection) -> np.ndarray:
        """φ Pn,max in each story."""
        shape, steel = self.weakest.shape, float(section.areas.sum())
        heights = self.zones[0].member.heights[self.rows]
        sizes = section.outline.area, steel, self.thinnest.shape.thickness
        return np.array([_cap(shape, *sizes, height) for height in heights])


@lru_cache(maxsize=2048)
def _cap(shape: Shape, area: float, steel: float, t: float, h_s: float) -> float:
    f_c, A, A_st = shape.strength * ksi, area * inch**2, steel * inch**2
    if shape.material == "concrete":
        return aci.axial_cap(aci.squash_load(f_c, A, A_st, shape.yield_strength * ksi)).magnitude
    C_P = tms.slenderness_factor(h_s * inch, t * inch)
    return tms.axial_cap(tms.compression_phi(shape.edition), f_c, A, A_st, C_P).magnitude


def segments_of(core: Core, member: WallMember | None = None) -> list[CoreSegment]:
    """Those that hold a wall, from the lowest up, or else all of them."""
    zones = [[zone for zone in m.zones for _ in zone.span] for m in core.members]
    stories: dict[Any, list[int]] = {}
    for story, groups in enumerate(core.groups):
        for walls, joints in groups:
            if member is None or core.members.index(member) in walls:
                own = tuple(zones[wall][story] for wall in walls)
                key = walls, joints, own, tuple(_overhangs(zone, story) for zone in own)
                stories.setdefault(key, []).append(story)
    return [
        CoreSegment(core, walls, joints, own, overhangs, run)
        for (walls, joints, own, overhangs), every in stories.items()
        for run in _runs(every)
    ]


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


class Surface(NamedTuple):
    """Of the whole section or one side, by story, combination and case of the lateral load."""

    axial: np.ndarray
    moments: np.ndarray
    capacities: np.ndarray
    side: int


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

    def _surface(self, axial: Any, moments: np.ndarray, capacities: Any, side: int) -> Surface:
        crushed = (self.axial > self.caps[:, None])[..., None]
        capacities = np.where(crushed, 0, np.broadcast_to(capacities, moments.shape))
        return Surface(axial, moments, capacities, side)

    def _worst_of(self, surface: Surface) -> Worst:
        axial, moments, capacities, side = surface
        lever = np.sqrt(self.section.outline.area)
        beyond = (self.axial[..., None] + moments / lever) / self.caps[:, None, None]
        ratios = np.divide(moments, capacities, out=1 + np.abs(beyond), where=capacities > 0)
        pattern = severity(ratios, capacities).argmax(axis=-1)
        moment, capacity, ratio = (
            np.take_along_axis(each, pattern[..., None], -1)[..., 0]
            for each in (moments, capacities, ratios)
        )
        return Worst(axial, moment, capacity, ratio, pattern, np.full(pattern.shape, side))

    def _sides(self) -> Iterator[Surface]:
        trials, shape = self.section.square, self.axial.shape
        if not trials.effective.is_trimmed.any():
            return
        reached = trials.under(self._loads, self.section.phi)
        for side in np.flatnonzero(trials.effective.is_trimmed):
            normal = trials.effective.normals[side]
            capacity = np.maximum(reached.moment[:, side] @ normal, 0) * reached.holds[:, side]
            axial, moments = reached.axial[:, side].reshape(shape), self.demands @ normal
            yield self._surface(axial, moments.clip(0), capacity.reshape(*shape, 1), int(side))

    @cached_property
    def worst(self) -> Worst:
        segment, known = self.segment, self.segment.core.bendings
        key = self.section, segment.walls, segment.rows.start, segment.rows.stop
        if key not in known:
            known[key] = self.find_worst()
        return known[key]

    def surfaces(self) -> Iterator[Surface]:
        directions = unit_vectors(self.demands).reshape(self.axial.size, -1, 2)
        sizes = np.hypot(self.demands[..., 0], self.demands[..., 1])
        capacities = self.contours.capacities(directions).reshape(sizes.shape)
        yield self._surface(self.axial, sizes, capacities, WHOLE)
        yield from self._sides()

    def find_worst(self) -> Worst:
        return reduce(Worst.or_worse, map(self._worst_of, self.surfaces()))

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
