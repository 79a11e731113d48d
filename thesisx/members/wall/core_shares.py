"""What the rules for one wall need to know of its whole core, as it bends along that wall.

Arrays have a row for each of the wall's stories and a column for each of its combinations, or one
for all. Units are kip and inch, but for the moments at the foot, in kip·ft.
"""

from collections.abc import Callable, Iterator
from functools import cached_property
from typing import Any

import numpy as np

from thesisx.mechanics.flanged_section import FlangedSection, Reached
from thesisx.mechanics.shear_flow import flows_at_joints
from thesisx.members.wall.core_bending import CoreSegment, segments_of
from thesisx.members.wall.wall_member import WallMember
from thesisx.standards.aci318.wall_shear import PROBABLE_YIELD_FACTOR
from thesisx.standards.tms402.wall_steel import DUCTILITY_FACTORS

_AT_AN_END = 0.4
"""From a wall's center, over its length."""


def _pick(worse: np.ndarray, *arrays: np.ndarray) -> list[np.ndarray]:
    """From arrays whose last axis is for the two senses, the sense in which `worse` is greater."""
    sense = worse.argmax(axis=-1)[..., None]
    return [np.take_along_axis(np.broadcast_to(a, worse.shape), sense, -1)[..., 0] for a in arrays]


class CoreShare:
    def __init__(self, member: WallMember) -> None:
        assert member.core is not None
        self.member, self.core = member, member.core
        self.segments = segments_of(self.core, member)
        self.axis = self.core.axes[self.core.members.index(member)]
        self.sides = [self.axis, self.axis + 2]
        columns = [self.core.columns[case.number] for case in member.loading.cases]
        self.columns, self._of_cases = np.unique(columns, return_inverse=True)
        self.loads = [self.core.cases[column].lateral for column in self.columns]
        self.seismic = np.array([load == "seismic" for load in self.loads])

    def by_case(self, value: Any, rows: slice) -> Any:
        """One of its values in some stories, spread over the wall's signed cases."""
        if not np.ndim(value):
            return value
        return value[rows][:, self._of_cases] if value.shape[1] > 1 else value[rows]

    def _stacked(self, read: Any) -> np.ndarray:
        """`read` gives some arrays for a segment. They are joined up the height."""
        return np.concatenate([np.array(read(segment)) for segment in self.segments], axis=1)

    def _named(self, read: Any, *names: str) -> dict[str, np.ndarray]:
        return dict(zip(names, self._stacked(read), strict=True))

    def _flag(self, holds: Callable[[CoreSegment], Any]) -> np.ndarray:
        return self._stacked(lambda segment: [np.full((len(segment.loads), 1), holds(segment))])[0]

    def _reached(self, section: FlangedSection, loads: np.ndarray) -> Reached:
        """The nominal state in both senses."""
        found = section.square.under(loads.reshape(-1, loads.shape[-1]), None)
        own = (each[:, self.sides] for each in vars(found).values())
        return Reached(*(each.reshape(*loads.shape[:-1], *each.shape[1:]) for each in own))

    def _flanges(self, segment: CoreSegment) -> Iterator[tuple[int, float]]:
        """Each plate that meets the wall, and how far along it is from the wall's center."""
        outline, own = segment.section.outline, segment.members.index(self.member)
        along = [plate.center[self.axis] for plate in outline.plates]
        return ((other, along[other] - along[own]) for other in outline.neighbors(own))

    def _setbacks(self, segment: CoreSegment) -> np.ndarray:
        """From the compressed edge of the section to the wall's end, or to its flange's face."""
        plates, own = segment.section.outline.plates, segment.members.index(self.member)
        reach = [plates[i].box[self.axis] for i in (own, *(i for i, _ in self._flanges(segment)))]
        ends = np.array([np.max(reach), -np.min(reach)])
        return np.maximum(segment.section.square.effective.top[self.sides] - ends, 0)

    def _depths(self, segment: CoreSegment) -> tuple[np.ndarray, np.ndarray]:
        """In each sense, the length of the wall in compression, and the load on the section."""
        reached = self._reached(segment.section, segment.loads[:, self.columns])
        length = segment.zones[segment.members.index(self.member)].shape.length
        return np.clip(reached.c - self._setbacks(segment), 0, length), reached.axial

    @cached_property
    def deepest(self) -> dict[str, np.ndarray]:
        def read(segment: CoreSegment) -> list[np.ndarray]:
            c, axial = self._depths(segment)
            return _pick(c, c, axial)

        return self._named(read, "c", "P")

    @property
    def flanged_ends(self) -> Iterator[tuple[WallMember, float]]:
        """Each flange at an end of the wall's foot, with the seismic depth in compression there."""
        segment = self.segments[0]
        c = self._depths(segment)[0][0, self.seismic].max(axis=0)
        for other, offset in self._flanges(segment):
            if abs(offset) > self.member.zones[0].shape.length / 4:
                yield segment.members[other], float(c[int(offset < 0)])

    @cached_property
    def ductility(self) -> dict[str, np.ndarray]:
        gravity = self.core.gravity(DUCTILITY_FACTORS)

        def read(segment: CoreSegment) -> list[np.ndarray]:
            section = segment.section.with_bars_in_compression
            reached = self._reached(section, segment.of_walls(gravity)[:, None])
            d_t = section.square.farthest[self.sides]
            c = np.minimum(reached.c, section.square.effective.depth[self.sides])
            return _pick(c / d_t, c, d_t, reached.axial)

        return self._named(read, "c", "d_t", "P")

    def _by_combination(self, segment: CoreSegment, by_load: dict[str, np.ndarray]) -> np.ndarray:
        """Values by story for each lateral load, spread over the wall's combinations."""
        none = np.zeros(len(segment.loads))
        return np.stack([by_load.get(load or "", none) for load in self.loads], -1)

    def _peaks(self, segment: CoreSegment) -> dict[str, np.ndarray]:
        """The greatest unfactored moment along the wall."""
        return {
            load: np.abs(segment.moments(load)[..., self.axis]).max(axis=1)
            for load in self.core.laterals
        }

    def _moments(self, segment: CoreSegment) -> np.ndarray:
        return self._by_combination(segment, self._peaks(segment)) * self.core.factors[self.columns]

    @cached_property
    def span(self) -> np.ndarray:
        def read(segment: CoreSegment) -> list[np.ndarray]:
            webs = [wall for wall in segment.walls if self.core.axes[wall] == self.axis]
            spans = {}
            for load, M in self._peaks(segment).items():
                shears = self.core.laterals[load].shear[:, webs, segment.rows]
                V = np.abs(shears.sum(axis=1)).max(axis=0)
                spans[load] = np.divide(M, V, out=np.zeros_like(M), where=V > 1e-9)
            return [self._by_combination(segment, spans)]

        return self._stacked(read)[0]

    @cached_property
    def M_u0(self) -> float:
        return float(self._moments(self.segments[0])[0, self.seismic].max(initial=0) / 12)

    def _foot_strength(self, section: FlangedSection) -> float:
        loads = self.segments[0].loads[0, self.columns][self.seismic]
        if not len(loads):
            return 0.0
        return float(np.abs(self._reached(section, loads).moment[..., self.axis]).max() / 12)

    @cached_property
    def M_n0(self) -> float:
        return self._foot_strength(self.segments[0].section)

    @cached_property
    def M_pr0(self) -> float:
        section = self.segments[0].section
        probable = PROBABLE_YIELD_FACTOR * section.materials.yield_stress
        return self._foot_strength(section.made_of(yield_stress=probable))

    @cached_property
    def trimmed(self) -> np.ndarray:
        """Whether a flange is wider than may be counted."""
        return self._flag(lambda each: each.section.square.effective.is_trimmed[self.sides].any())

    @cached_property
    def stress(self) -> np.ndarray:
        """The greatest elastic stress at either end of the wall, on the effective section."""

        def read(segment: CoreSegment) -> list[np.ndarray]:
            effective, loads = segment.section.square.effective, segment.loads[:, self.columns]
            area, centroid, inertia = (each[self.sides] for each in effective.elastic)
            shares, moments = (each[self.sides] for each in effective.shares)
            normals, axial = effective.normals[self.sides], loads @ shares.T
            middle = (centroid * normals).sum(axis=-1)
            eccentric = loads @ np.einsum("spj,sj->ps", moments, normals) - axial * middle
            reach = effective.top[self.sides] - self._setbacks(segment) - middle
            bending = (self._moments(segment)[..., None] + eccentric) * reach / inertia
            return [(axial / area + bending).max(axis=-1)]

        return self._stacked(read)[0]

    @cached_property
    def joined(self) -> np.ndarray:
        return self._flag(lambda segment: len(segment.walls) > 1)

    @cached_property
    def edges_held(self) -> np.ndarray:
        """Whether other walls meet it at both ends."""

        def holds(segment: CoreSegment) -> bool:
            near = _AT_AN_END * segment.zones[segment.members.index(self.member)].shape.length
            return len({x > 0 for _, x in self._flanges(segment) if abs(x) > near}) == 2

        return self._flag(holds)

    @cached_property
    def clamping(self) -> dict[str, np.ndarray]:
        """The wall's share, among the webs, of the load and of the area in compression."""

        def read(segment: CoreSegment) -> list[np.ndarray]:
            effective, plates = segment.section.square.effective, segment.section.outline.plates
            webs = [plate.length * plate.thickness * (plate.axis == self.axis) for plate in plates]
            share = webs[segment.members.index(self.member)] / sum(webs)
            loads = segment.loads[:, self.columns]
            reached = segment.section.square.under(loads.reshape(-1, len(plates)), None)
            areas = effective.within(reached.c.T)[0].T
            least = (each[:, self.sides].min(axis=1) for each in (reached.axial, areas))
            return [share * each.reshape(loads.shape[:-1]) for each in least]

        return self._named(read, "P", "A_nc")

    def _greatest_flow(self, segment: CoreSegment, load: str) -> np.ndarray:
        """By story: the shear and length of the wall that gives the most of it, and k_j."""
        outline, stories = segment.section.outline, np.arange(len(segment.loads))
        per_shear = flows_at_joints(outline, segment.members.index(self.member))
        shears = self.core.laterals[load].shear[:, list(segment.walls), segment.rows]
        flows = np.abs(np.einsum("jw,cws->cjs", per_shear, shears)).reshape(-1, len(stories))
        case, cut = np.divmod(flows.argmax(axis=0), len(per_shear))
        web = np.abs(per_shear[cut] * shears[case, :, stories]).argmax(axis=1)
        V = np.abs(shears[case, web, stories])
        length = np.array([plate.length for plate in outline.plates])[web]
        return np.array([V, length, flows.max(axis=0) * length / np.maximum(V, 1e-12)])

    @cached_property
    def joints(self) -> dict[str, np.ndarray]:
        def read(segment: CoreSegment) -> list[np.ndarray]:
            loads = self.core.laterals if segment.joints else ()
            found = {load: self._greatest_flow(segment, load) for load in loads}
            V, length, share = (
                self._by_combination(segment, {load: each[row] for load, each in found.items()})
                for row in range(3)
            )
            return [V * self.core.factors[self.columns], length, share]

        return self._named(read, "V", "ell", "k")
