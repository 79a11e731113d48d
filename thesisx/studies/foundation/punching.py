"""Two-way shear around the pedestal of a footing, a mat or a cap."""

from itertools import product
from typing import Any

import numpy as np

from thesisx.inputs.geometry import AXES, across
from thesisx.mechanics import foundation_statics as statics
from thesisx.mechanics.statics import GEOMETRY, STATICS
from thesisx.members.concrete.corner_punching import corner_axes
from thesisx.recording.work import Work
from thesisx.standards.aci318 import punching, shear
from thesisx.studies.foundation.loading import Load, largest
from thesisx.studies.foundation.perimeters import Perimeter, perimeters
from thesisx.studies.foundation.slab import Cut, Reaction, SlabDesign, magnitude_of
from thesisx.studies.stage import StudySheet
from thesisx.units import ft, inch, kip, ksf, psi
from thesisx.working.provision import Provision
from thesisx.working.results import Result
from thesisx.working.text import prose

_REMARKS = {
    "interior": "",
    "edge": "On three sides, since it is shorter to run out to the edge.",
    "corner": "On two sides, since it is shorter to run out to the corner's edges.",
}


def check_punching(slab: SlabDesign, reaction: Reaction) -> None:
    options = perimeters(slab.pedestal, slab.base, slab.d.value.m_as(ft))
    if not options:
        return

    def tried(perimeter: Perimeter) -> _Section:
        scratch = StudySheet(slab.sheet.chapter, slab.sheet.run)
        return _Section(Work(scratch, "", ""), slab, reaction, perimeter)

    if max(ratios := [tried(each).ratios().max() for each in options]) > 0:
        stage = slab.stage("punching", "Two-way shear")
        _Section(stage, slab, reaction, options[largest(ratios)]).check()


class _Section:
    """A critical section, and the forces that cross it under every strength combination."""

    def __init__(self, stage: Work, slab: SlabDesign, reaction: Reaction, perimeter: Perimeter):
        self.stage, self.slab, self.reaction, self.perimeter = stage, slab, reaction, perimeter
        self.c = {axis: self._loaded_side(axis) for axis in AXES}
        self.b = {axis: self._side(axis) for axis in AXES}
        # The two faces of a three-sided section are those that run to the edge.
        sides = self._sides("y" if perimeter.opened["y"] else "x")
        self.b_o = stage.step("bo", punching.perimeter, **sides, position=perimeter.position)
        each = slab.loading.strength
        self.noise = 1e-9 * max(abs(each.P).max(), 1e-3)
        self.shears = reaction.outside(perimeter.region)
        self.centroid = {axis: self._centroid(axis) for axis in AXES}
        self.inside = {
            axis: reaction.moment_inside(perimeter.region, axis, at)
            for axis, at in self.centroid.items()
        }
        self.moments = {
            axis: perimeter.inward(axis)
            * (getattr(each, f"M{axis}") - each.P * at - self.inside[axis])
            for axis, at in self.centroid.items()
        }
        """About the centroid. A positive one adds to the stress on the inner face."""
        self.corner = None
        if perimeter.position == "corner":
            self.corner = corner_axes(stage.sheet, self.b["x"], self.b["y"], self.b_o, slab.d)
        turning = [a for a in AXES if abs(self.moments[a]).max() > self.noise]
        self.transfer = {axis: self._transfer(axis) for axis in turning}
        self.strength = self._strength()

    def _loaded_side(self, axis: str) -> Result:
        side, title = (
            (self.slab.pedestal.side(axis) * ft).to(inch),
            f"Side of the loaded area along {axis}",
        )
        return self.stage.sheet.value(
            f"c{axis}", side, title, f"c_{axis}", GEOMETRY, self.slab.plan.inputs
        )

    def _side(self, axis: str) -> Result:
        slab, e = self.slab, None
        if side := self.perimeter.opened[axis]:
            overhang = Cut(axis, side, slab.pedestal.span(axis)[side > 0]).overhang(slab.base)
            title, sources = "Distance from the face to the edge", [slab.sides[axis], self.c[axis]]
            clear = (round(overhang, 9) * ft).to(inch)
            e = self.stage.value(f"e{axis}", clear, title, f"a_{axis}", GEOMETRY, sources)
        return self.stage.step(
            f"b{axis}",
            punching.side,
            about=f"along {axis}",
            symbols={"b": f"b_{axis}", "c": f"c_{axis}", "e": f"a_{axis}"},
            c=self.c[axis],
            d=slab.d,
            at_edge=bool(side),
            e=e,
        )

    def _sides(self, axis: str) -> dict[str, Any]:
        symbols = {"b_1": f"b_{axis}", "b_2": f"b_{across(axis)}"}
        return {"symbols": symbols, "b_1": self.b[axis], "b_2": self.b[across(axis)]}

    def _shape(self, axis: str) -> dict[str, Any]:
        opened = self.perimeter.opened
        return {"open_ended": bool(opened[axis]), "two_sided": not opened[across(axis)]}

    def _centroid(self, axis: str) -> float:
        inward = self.perimeter.inward(axis)
        c_AB = punching.centroid(self.b[axis].value, self.b_o.value, **self._shape(axis))
        return round(self.perimeter.region.span(axis)[inward > 0] - inward * c_AB.m_as(ft), 12)

    def _transfer(self, axis: str) -> dict[str, Result]:
        """The properties of the section for a moment along `axis`."""
        sheet, about, shape = self.stage.sheet.part(axis), f"along {axis}", self._shape(axis)
        sides, b_1 = self._sides(axis), self.b[axis]
        gamma_v = sheet.step("gamma_v", punching.shear_share, about=about, **sides)
        named = {"symbols": sides["symbols"], "b_1": b_1}
        c_AB = sheet.step("c", punching.centroid, b_o=self.b_o, **named, **shape)
        J_c = sheet.step(
            "Jc", punching.polar_moment, about=about, d=self.slab.d, c_AB=c_AB, **sides, **shape
        )
        return {"gamma_v": gamma_v, "c_AB": c_AB, "b_1": b_1, "J_c": J_c}

    def _strength(self) -> Work:
        """Its steps, to be shown after the stress."""
        stage, symbols = Work(self.stage.sheet, "", ""), {"c_1": "c_x", "c_2": "c_y"}
        beta = stage.step(
            "beta", shear.support_aspect, symbols=symbols, c_1=self.c["x"], c_2=self.c["y"]
        )
        v_c = self.slab.two_way_stress(stage, beta, self.perimeter.position, self.b_o)
        stage.step("phivc", shear.design_shear_stress, v_c=v_c)
        return stage

    def ratios(self) -> Any:
        """Of the greatest stress to the strength, for each combination."""
        shears = np.where(abs(self.shears) > self.noise, self.shears, 0.0)
        direct = (shears / (self.b_o.value * self.slab.d.value).m_as("ft**2") * ksf).to(psi)
        moments = {axis: values * kip * ft for axis, values in self.moments.items()}
        if self.corner:
            stresses = self.corner.stresses(direct, *moments.values()).m_as(psi)
        else:
            stresses = [
                self._stress(direct, moments, point) for point in self._points(self.transfer)
            ]
        return np.max(stresses, axis=0) / self.strength.steps[-1].value.m_as(psi)

    def _points(self, axes: Any) -> list[dict[str, bool]]:
        """The corners of the section: whether each is on the inner side along each axis."""
        return [
            dict(zip(axes, each, strict=True))
            for each in product((True, False), repeat=len(axes))
            if not (self.corner and each == (False, False))
        ]

    def _stress(self, direct: Any, moments: dict[str, Any], point: dict[str, bool]) -> Any:
        for axis, inner in point.items():
            section = {name: each.value for name, each in self.transfer[axis].items()}
            direct = direct + punching.moment_stress(M_u=moments[axis], inner=inner, **section)
        return abs(direct.m_as(psi))

    def check(self) -> None:
        stage, index = self.stage, largest(self.ratios())
        load = self.slab.loading.strength.load(index)
        stage.combination = load.name
        stage.steps[:0] = load.steps
        signed = self.reaction.punching(stage, load, self.perimeter.region, *self.b.values())
        acting = [axis for axis in AXES if abs(self.moments[axis][index]) > self.noise]
        v_u = stage.step(
            "vuv" if acting else "vu",
            punching.direct_stress,
            V_u=magnitude_of(stage, signed),
            b_o=self.b_o,
            d=self.slab.d,
        )
        if acting:
            sense = -1 if signed.value.magnitude < 0 else 1
            moments = {axis: self._moment(load, axis, index, sense) for axis in acting}
            v_u = self._with_moments(v_u, moments)
        stage.steps += self.strength.steps
        remark = _REMARKS[self.perimeter.position]
        stage.check("shear", "two-way shear", v_u, stage.steps[-1], shear.TWO_WAY, remark)

    def _moment(self, load: Load, axis: str, index: int, sense: int) -> Result:
        """`sense` is that of the shear, so that the two keep their signs to each other."""
        stage, inside = self.stage, float(self.inside[axis][index]) * kip * ft
        title = f"Moment of the reactions inside the section, along {axis}"
        M_i = stage.value(f"{axis}.Mi", inside, title, "M_i", STATICS, load.steps)
        arguments: dict[str, Any] = {
            "M": load.moment[axis] or 0 * kip * ft,
            "M_i": M_i,
            "P": load.P,
        }
        provision: Provision[...] = statics.pedestal_moment
        x_0 = round(-self.centroid[axis], 9) * ft
        if self.perimeter.opened[axis]:
            provision, arguments["agrees"] = (
                statics.inward_moment,
                sense == self.perimeter.inward(axis),
            )
            title, sources = (
                "Center of the reactions, from the section's centroid",
                [self.b[axis], self.b_o],
            )
            x_0 = stage.value(f"{axis}.x0", x_0, title, f"{axis}_0", GEOMETRY, sources)
        symbols = {"M": f"M_u{axis}", "P": "P_u", "x_0": f"{axis}_0", "M_sc": f"M_sc{axis}"}
        about = f"along {axis}"
        return stage.step(
            f"{axis}.Msc", provision, about=about, symbols=symbols, x_0=x_0, **arguments
        )

    def _with_moments(self, v_uv: Result, moments: dict[str, Result]) -> Result:
        if not self.corner:
            return self._about_sides(self.stage, "vu", v_uv, moments)
        stage, strength = self.stage, self.strength.steps[-1]
        steps, _ = self.corner.worst(v_uv, moments.get("x"), moments.get("y"))
        stage.steps += [*self.corner.steps, *steps]
        parallel = self._about_sides(Work(stage.sheet, "", ""), "vu_parallel", v_uv, moments)
        if steps[-1].value <= strength.value < parallel.value:
            template = (
                "{owner} passes two-way shear about the principal axes of its corner section. "
                "About axes parallel to its sides the stress is {v}, which is over {strength}."
            )
            stage.sheet.warn(prose(template, owner=stage.label, v=parallel, strength=strength))
        return steps[-1]

    def _about_sides(
        self, stage: Work, name: str, v_uv: Result, moments: dict[str, Result]
    ) -> Result:
        values, points = {axis: M.value for axis, M in moments.items()}, self._points(moments)
        point = points[largest([self._stress(v_uv.value, values, each) for each in points])]
        terms = {}
        for axis, inner in point.items():
            section = self.transfer[axis]
            centroid = [section["c_AB"]] * bool(self.perimeter.opened[axis])
            stage.steps += [section["gamma_v"], *centroid, section["J_c"]]
            terms[f"v_uM{AXES.index(axis) + 1}"] = stage.step(
                f"{axis}.vuM",
                punching.moment_stress,
                about=f"along {axis}",
                symbols={"M_u": moments[axis].symbol, "v_uM": f"v_uM{axis}", "b_1": f"b_{axis}"},
                M_u=moments[axis],
                inner=inner,
                **section,
            )
        symbols = {"v_uM1": "v_uMx", "v_uM2": "v_uMy"}
        return stage.step(name, punching.combined_stress, symbols=symbols, v_uv=v_uv, **terms)
