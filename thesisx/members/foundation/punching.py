"""Two-way shear around the pedestal of a footing, a mat or a cap."""

from dataclasses import dataclass
from itertools import product
from typing import Any

import numpy as np

from thesisx.inputs.geometry import AXES, across
from thesisx.mechanics import foundation_statics as statics
from thesisx.mechanics.contact_pressure import Rectangle
from thesisx.mechanics.statics import GEOMETRY, STATICS
from thesisx.members.concrete.critical_section import CriticalSection, Naming, section_side
from thesisx.members.foundation.loading import Load, largest
from thesisx.members.foundation.slab import Cut, Reaction, SlabDesign, magnitude_of
from thesisx.recording.work import Work
from thesisx.standards.aci318 import shear
from thesisx.units import ft, inch, kip, ksf, psi
from thesisx.working.provision import Provision
from thesisx.working.results import Result
from thesisx.working.text import prose

_NAMING = Naming(
    letters="xy",
    about="along {}",
    gamma_v="{}.gamma_v",
    c_AB="{}.c",
    J_c="{}.Jc",
    v_uM="{}.vuM",
    centroid_about=None,
    centroid_symbols=("c_AB", "c_AB"),
    corner_first=1,
)
_REMARKS = {
    "interior": "",
    "edge": "On three sides, since it is shorter to run out to the edge.",
    "corner": "On two sides, since it is shorter to run out to the corner's edges.",
}
_NOISE = 1e-9
_CENTERED = 1e-3
"""Feet by which two overhangs may differ from the rounding of their inputs."""


@dataclass(frozen=True)
class Perimeter:
    """In feet."""

    region: Rectangle
    opened: dict[str, int]
    """For each axis, the side at which it runs out to the slab's edge, or 0 for neither."""

    @property
    def position(self) -> str:
        return ("interior", "edge", "corner")[sum(map(bool, self.opened.values()))]

    @property
    def length(self) -> float:
        return sum(self.region.side(a) * (1 if self.opened[across(a)] else 2) for a in AXES)

    def inward(self, axis: str) -> int:
        """The sense that points away from the edge, or else the positive one."""
        return -self.opened[axis] or 1


def perimeters(pedestal: Rectangle, slab: Rectangle, d: float) -> list[Perimeter]:
    """The most closed section that the slab holds, and then any that is shorter.

    There is none in a slab so narrow that no cone can form; one-way shear covers that.
    """
    overhangs = {
        axis: {
            side: side * (slab.span(axis)[side > 0] - pedestal.span(axis)[side > 0])
            for side in (1, -1)
        }
        for axis in AXES
    }
    if any(max(each.values()) <= d / 2 for each in overhangs.values()):
        return []
    found = []
    for sides in product(*(_ways_out(each, d) for each in overhangs.values())):
        opened = dict(zip(AXES, sides, strict=True))
        found.append(Perimeter(_region(pedestal.grown(d / 2), slab, opened), opened))
    return [found[0], *(each for each in found if each.length < found[0].length - _NOISE)]


def _ways_out(overhangs: dict[int, float], d: float) -> list[int]:
    """Along one axis. A pedestal in the middle has no nearer edge, and its section is closed."""
    near = min(overhangs, key=overhangs.__getitem__)
    if overhangs[near] < d / 2 - _NOISE:
        return [near]
    return [0, near] if overhangs[near] < overhangs[-near] - _CENTERED else [0]


def _region(closed: Rectangle, slab: Rectangle, opened: dict[str, int]) -> Rectangle:
    return Rectangle(
        *(
            (slab if opened[axis] == side else closed).span(axis)[side > 0]
            for axis in AXES
            for side in (-1, 1)
        )
    )


def check_punching(slab: SlabDesign, reaction: Reaction) -> None:
    options = perimeters(slab.pedestal, slab.base, slab.d.value.m_as(ft))
    if not options:
        return

    def tried(perimeter: Perimeter) -> _Section:
        return _Section(slab.general.trial(), slab, reaction, perimeter)

    if max(ratios := [tried(each).ratios().max() for each in options]) > 0:
        work = slab.start("punching", "Two-way shear")
        _Section(work, slab, reaction, options[largest(ratios)]).check()


class _Section:
    """A critical section, and the forces that cross it under every strength combination."""

    def __init__(self, work: Work, slab: SlabDesign, reaction: Reaction, perimeter: Perimeter):
        self.work, self.slab, self.reaction, self.perimeter = work, slab, reaction, perimeter
        c_x, c_y = map(self._loaded_side, AXES)
        opened = [bool(perimeter.opened[axis]) for axis in AXES]
        sides = [
            section_side(work, _NAMING, n, c, slab.d, opened[n], self._to_edge(AXES[n], c))
            for n, c in enumerate((c_x, c_y))
        ]
        self.section = section = CriticalSection(work, _NAMING, (c_x, c_y), slab.d, sides, opened)
        each = slab.loading.strength
        self.noise = 1e-9 * max(abs(each.P).max(), 1e-3)
        self.shears = reaction.outside(perimeter.region)
        self.centroid = [self._centroid(n) for n in (0, 1)]
        self.inside = [
            reaction.moment_inside(perimeter.region, axis, at)
            for axis, at in zip(AXES, self.centroid, strict=True)
        ]
        self.moments = [
            perimeter.inward(axis) * (each.moment(axis) - each.P * at - inside)
            for axis, at, inside in zip(AXES, self.centroid, self.inside, strict=True)
        ]
        self.corner = section.principal_axes(work.sheet) if all(opened) else None
        turning = [n for n in (0, 1) if abs(self.moments[n]).max() > self.noise]
        self.transfers = {n: section.transfer(Work(work.sheet), n) for n in turning}
        # The strength is shown after the stress.
        self.strength = Work(work.sheet)
        v_c = section.concrete_stress(self.strength, slab.concrete)
        self.phiv_c = self.strength.step("phivc", shear.design_shear_stress, v_c=v_c)

    def _loaded_side(self, axis: str) -> Result:
        side, sources = (self.slab.pedestal.side(axis) * ft).to(inch), self.slab.plan.inputs
        title = f"Side of the loaded area along {axis}"
        return self.work.sheet.value(f"c{axis}", side, title, f"c_{axis}", GEOMETRY, sources)

    def _to_edge(self, axis: str, c: Result) -> Result | None:
        slab, side = self.slab, self.perimeter.opened[axis]
        if not side:
            return None
        overhang = Cut(axis, side, slab.pedestal.span(axis)[side > 0]).overhang(slab.base)
        title, sources = "Distance from the face to the edge", [slab.sides[axis], c]
        clear = (round(overhang, 9) * ft).to(inch)
        return self.work.value(f"e{axis}", clear, title, f"a_{axis}", GEOMETRY, sources)

    def _centroid(self, n: int) -> float:
        inward, c_AB = self.perimeter.inward(AXES[n]), self.section.centroid(n).m_as(ft)
        return round(self.perimeter.region.span(AXES[n])[inward > 0] - inward * c_AB, 12)

    def ratios(self) -> Any:
        """Of the greatest stress to the strength, for each combination."""
        shears = np.where(abs(self.shears) > self.noise, self.shears, 0.0)
        direct = (shears / (self.section.b_o.value * self.slab.d.value).m_as("ft**2") * ksf).to(psi)
        moments = [values * kip * ft for values in self.moments]
        if self.corner:
            stresses = self.corner.stresses(direct, *moments).m_as(psi)
        else:
            stresses = self.section.stresses(direct, dict(enumerate(moments)), self.transfers)
        return np.max(stresses, axis=0) / self.phiv_c.value.m_as(psi)

    def check(self) -> None:
        work, section, index = self.work, self.section, largest(self.ratios())
        load = self.slab.loading.strength.load(index)
        work.combination = load.name
        work.steps[:0] = load.steps
        signed = self.reaction.punching(work, load, self.perimeter.region, *section.sides)
        acting = [n for n in (0, 1) if abs(self.moments[n][index]) > self.noise]
        v_u = section.direct_stress(work, "vuv" if acting else "vu", magnitude_of(work, signed))
        if acting:
            sense = -1 if signed.value.magnitude < 0 else 1
            v_u = self._with_moments(v_u, {n: self._moment(load, n, index, sense) for n in acting})
        work.steps += self.strength.steps
        remark = _REMARKS[section.position]
        work.check("shear", "two-way shear", v_u, self.phiv_c, shear.TWO_WAY, remark)

    def _moment(self, load: Load, n: int, index: int, sense: int) -> Result:
        """`sense` is that of the shear, so that the two keep their signs to each other."""
        work, axis, inside = self.work, AXES[n], float(self.inside[n][index]) * kip * ft
        title = f"Moment of the reactions inside the section, along {axis}"
        M_i = work.value(f"{axis}.Mi", inside, title, "M_i", STATICS, load.steps)
        forces = {"M": load.moment[axis] or 0 * kip * ft, "M_i": M_i, "P": load.P}
        provision: Provision[...] = statics.pedestal_moment
        x_0 = round(-self.centroid[n], 9) * ft
        if self.perimeter.opened[axis]:
            provision = statics.inward_moment
            forces["agrees"] = sense == self.perimeter.inward(axis)
            title = "Center of the reactions, from the section's centroid"
            sources = [self.section.sides[n], self.section.b_o]
            x_0 = work.value(f"{axis}.x0", x_0, title, f"{axis}_0", GEOMETRY, sources)
        symbols = {"M": f"M_u{axis}", "P": "P_u", "x_0": f"{axis}_0", "M_sc": f"M_sc{axis}"}
        about = f"along {axis}"
        return work.step(f"{axis}.Msc", provision, about=about, symbols=symbols, x_0=x_0, **forces)

    def _with_moments(self, v_uv: Result, moments: dict[int, Result]) -> Result:
        work, section, unshown = self.work, self.section, Work(self.work.sheet)
        if not self.corner:
            v_u, _ = section.greatest_stress(unshown, "vu", v_uv, moments, self.transfers)
            for n, v_uM in zip(moments, unshown.steps[:-1], strict=True):
                each = self.transfers[n]
                work.steps += [each.gamma_v, *[each.c_AB] * section.open_ended[n], each.J_c, v_uM]
            return work.keep(v_u)
        v_u, _ = self.corner.greatest_stress(work, v_uv, moments)
        parallel, _ = section.greatest_stress(unshown, "vu_parallel", v_uv, moments, self.transfers)
        if v_u.value <= self.phiv_c.value < parallel.value:
            template = (
                "{owner} passes two-way shear about the principal axes of its corner section. "
                "About axes parallel to its sides the stress is {v}, which is over {strength}."
            )
            work.sheet.warn(prose(template, owner=work.label, v=parallel, strength=self.phiv_c))
        return v_u
