"""The walls of a core as one section in each story, and the loads on it. Units are kip and inch."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, cached_property, lru_cache
from itertools import groupby
from typing import TYPE_CHECKING, Any

import numpy as np

from thesisx.inputs.geometry import AXES
from thesisx.mechanics.diaphragm import Joint, joined_groups
from thesisx.mechanics.flanged_outline import Outline, Plate
from thesisx.mechanics.flanged_section import FlangedSection
from thesisx.standards.aci318 import axial_flexure as aci
from thesisx.standards.aci318 import wall_flanges
from thesisx.standards.asce7 import ASCE7, wall_combinations
from thesisx.standards.tms402 import axial_flexure as tms
from thesisx.standards.tms402 import flanges as masonry_flanges
from thesisx.studies.shear_wall import bars
from thesisx.studies.shear_wall.bars import Group, Shape, Spaced
from thesisx.studies.shear_wall.concurrence import SignedForces
from thesisx.studies.shear_wall.loads import Case, combinations_of, lateral_factor
from thesisx.studies.shear_wall.members import Member, Zone
from thesisx.studies.stage import StudySheet
from thesisx.units import inch, kip, ksi
from thesisx.working.results import Result, Series

if TYPE_CHECKING:
    from thesisx.model.elements import Element
    from thesisx.studies.torsion import TorsionStudy
    from thesisx.studies.torsion.demands import Demand

_BALANCED = 1e-6


@dataclass(eq=False)
class Core:
    """Its walls all stand on one level, so a position in their stories means the same in each."""

    name: str
    members: list[Member]
    axes: list[int]
    centers: np.ndarray
    """From that of the first wall."""
    joints: list[Joint]
    laterals: dict[str, SignedForces]
    """Each moment has parts along x and y, about the first wall, with that of the axial force."""
    cases: list[Case]
    places: dict[int, int]
    """Which of `cases` stands for each of the standard's combinations."""
    positions: list[Result]
    bendings: dict[Any, Any] = field(default_factory=dict)
    """What has been found for each set of bars. A copy for a remedy has the same loads."""

    @property
    def demand(self) -> "Demand":
        demand = self.members[0].loading.demand
        assert demand is not None
        return demand

    @property
    def sources(self) -> list[Result | Series]:
        inputs = (each for m in self.members for zone in m.zones for each in zone.inputs.values())
        loads = (each for member in self.members for each in member.loading.gravity.values())
        return [*self.positions, *dict.fromkeys(inputs), *loads]

    def gravity(self, factors: Mapping[str, float]) -> np.ndarray:
        """By story and wall, the load under these factors."""
        loads = np.zeros((len(self.joints[0].stories), len(self.members)))
        for wall, member in enumerate(self.members):
            for load, series in member.loading.gravity.items():
                loads[: len(series), wall] += factors.get(load, 0) * series.value.m_as(kip)
        return loads

    @cached_property
    def factored(self) -> np.ndarray:
        """The gravity loads by story, combination and wall."""
        S_DS = self.members[0].loading.S_DS
        E_v = wall_combinations.vertical_effect(S_DS.value, 1 * kip).magnitude if S_DS else 0
        factors = [case.combination.factors for case in self.cases if case.combination]
        return np.stack(
            [self.gravity(each | {"D": each["D"] + E_v * each.get("Ev", 0)}) for each in factors], 1
        )

    @cached_property
    def factors(self) -> np.ndarray:
        """On the lateral load of each combination."""
        return np.array([lateral_factor(case, self.demand) for case in self.cases])

    @cached_property
    def groups(self) -> list[list[tuple[tuple[int, ...], tuple[tuple[int, int], ...]]]]:
        """In each story, each set of walls that hang together, with its joints."""
        found = []
        for story in range(len(self.joints[0].stories)):
            joints = [joint for joint in self.joints if joint.stories[story]]
            groups = joined_groups(len(self.members), joints)
            found.append(
                [
                    (tuple(walls), _renumbered(joints, walls))
                    for walls in groups
                    if story < len(self.members[walls[0]].stories)
                ]
            )
        return found

    def pieces(self, member: Member | None = None) -> list["Piece"]:
        """Those that hold a wall, from the lowest up, or else all of them."""
        zones = [[zone for zone in m.zones for _ in zone.span] for m in self.members]
        stories: dict[Any, list[int]] = {}
        for story, groups in enumerate(self.groups):
            for walls, joints in groups:
                if member is None or self.members.index(member) in walls:
                    own = tuple(zones[wall][story] for wall in walls)
                    key = walls, joints, own, tuple(_overhangs(zone, story) for zone in own)
                    stories.setdefault(key, []).append(story)
        return [
            Piece(self, walls, joints, own, overhangs, run)
            for (walls, joints, own, overhangs), every in stories.items()
            for run in _runs(every)
        ]

    def with_members(self, members: list[Member]) -> None:
        """Make a core of these copies of its walls."""
        copy = replace(self, members=members)
        for member in members:
            member.core = copy


def _renumbered(joints: Sequence[Joint], walls: list[int]) -> tuple[tuple[int, int], ...]:
    return tuple((walls.index(j.first), walls.index(j.second)) for j in joints if j.first in walls)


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
class Piece:
    """Walls that hang together, over stories in which they have one section."""

    core: Core
    walls: tuple[int, ...]
    joints: tuple[tuple[int, int], ...]
    zones: tuple[Zone, ...]
    overhangs: tuple[tuple[float, float], ...]
    rows: slice

    @property
    def members(self) -> list[Member]:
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


def _lateral(load: SignedForces, walls: Sequence["Element"], stories: slice) -> SignedForces:
    shear, foot, head, axial = (
        each[:, [wall.index for wall in walls], stories]
        for each in (load.shear, load.foot, load.head, load.axial)
    )
    along = np.eye(2)[[AXES.index(wall.axis) for wall in walls]][:, None]
    couple = -axial[..., None] * _centers(walls)[:, None]
    foot, head = (moment[..., None] * along + couple for moment in (foot, head))
    return replace(load, shear=shear, foot=foot, head=head, axial=axial)


def _centers(walls: Sequence["Element"]) -> np.ndarray:
    centers = np.array([(wall.line.x, wall.line.y) for wall in walls])
    return np.round(centers - centers[0], 6)


def _core(
    sheet: StudySheet, torsion: "TorsionStudy", walls: Sequence["Element"], members: list[Member]
) -> Core:
    stories = slice(walls[0].span.start, max(wall.span.stop for wall in walls))
    rows = [wall.index for wall in walls]
    joints = [
        Joint(rows.index(joint.first), rows.index(joint.second), joint.stories[stories])
        for joint in sheet.model.joints
        if joint.first in rows
    ]
    concurrent = members[0].loading.concurrent
    laterals = {name: _lateral(each.load, walls, stories) for name, each in concurrent.items()}
    kinds = {load for member in members for load in member.loading.gravity}
    every = list(combinations_of(sheet.edition(ASCE7), kinds, torsion.demands[walls[0].name]))
    cases = {case.name: case for case in every}
    return Core(
        name=str(walls[0].core),
        members=members,
        axes=[AXES.index(wall.axis) for wall in walls],
        centers=_centers(walls),
        joints=joints,
        laterals=laterals,
        cases=list(cases.values()),
        places={case.number: list(cases).index(case.name) for case in every},
        positions=[each for wall in walls for each in (wall.x, wall.y)],
    )


def _is_balanced(core: Core) -> bool:
    """Whether overturning puts no net axial force in any of its sections."""
    return all(
        np.abs(each.axial[:, list(walls), story].sum(axis=1)).max()
        <= _BALANCED * (1 + np.abs(each.axial).max())
        for each in core.laterals.values()
        for story, groups in enumerate(core.groups)
        for walls, _ in groups
    )


def join_cores(
    sheet: StudySheet, torsion: "TorsionStudy", members: Sequence[Member]
) -> dict[str, str]:
    """Give the walls their cores. Returns why each core that cannot be one section cannot."""
    by_name, apart = {member.name: member for member in members}, {}
    for name, walls in sheet.model.cores.items():
        own = [by_name[wall.name] for wall in walls if wall.name in by_name]
        if len(own) < len(walls):
            apart[name] = "some of its walls could not be checked"
        elif len({member.material for member in own}) > 1:
            apart[name] = "its walls are of two materials"
        elif not _is_balanced(core := _core(sheet, torsion, walls, own)):
            apart[name] = "its walls part in some story and are joined again above it"
        else:
            for member in own:
                member.core = core
    return apart
