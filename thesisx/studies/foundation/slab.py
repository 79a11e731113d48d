"""Shear and flexure of the concrete of a footing, a mat or a cap.

The slab is rigid, and each overhang is a cantilever of full width from the pedestal's face.
"""

from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any, Protocol

import numpy as np

from thesisx.inputs.foundation import Foundation
from thesisx.inputs.foundation.members import Cap, Slab
from thesisx.inputs.geometry import AXES, across
from thesisx.mechanics import foundation_statics as statics
from thesisx.mechanics.contact_pressure import Rectangle
from thesisx.mechanics.footprint import Footprint
from thesisx.mechanics.statics import GEOMETRY, STATICS
from thesisx.members.concrete import code_limits
from thesisx.members.concrete.bars import bar_diameter, bar_spacing, steel_area, strip_steel
from thesisx.members.concrete.flexure import RectangularSection
from thesisx.members.concrete.shear import ConcreteInShear, counts_steel
from thesisx.recording.work import Work
from thesisx.standards.aci318 import ACI318, flexure, foundations, shear
from thesisx.studies.foundation.anchorage import Layer, check_anchorage
from thesisx.studies.foundation.loading import Load, Loading, largest
from thesisx.studies.stage import StudySheet
from thesisx.units import ft, kip, ksf
from thesisx.working.results import Result


@dataclass(frozen=True)
class Cut:
    """A section across the slab, at a coordinate along `axis`. `side` points to the overhang."""

    axis: str
    side: int
    at: float

    def moved_out(self, distance: float) -> "Cut":
        return Cut(self.axis, self.side, self.at + self.side * distance)

    def edge(self, base: Rectangle) -> float:
        return base.span(self.axis)[self.side > 0]

    def overhang(self, base: Rectangle) -> float:
        return self.side * (self.edge(base) - self.at)


class Reaction(Protocol):
    """The net upward forces on a slab, in kip and feet. An array has an entry a combination."""

    def beyond(self, cut: Cut) -> tuple[Any, Any]:
        """The shear and the sagging moment at a section."""

    def outside(self, perimeter: Rectangle) -> Any: ...

    def moment_inside(self, perimeter: Rectangle, axis: str, about: float) -> Any: ...

    def peak_pressure(self, region: Rectangle) -> Any: ...

    def moment(self, stage: Work, load: Load, face: Cut, a: Result, b: Result) -> Result: ...

    def shear(
        self, stage: Work, load: Load, face: Cut, a: Result, b: Result, d: Result
    ) -> Result: ...

    def punching(
        self, stage: Work, load: Load, perimeter: Rectangle, b_1: Result, b_2: Result
    ) -> Result: ...


@dataclass
class SlabDesign:
    """A slab and its checks. Coordinates are in feet from the centre of the reactions."""

    sheet: StudySheet
    owner: str
    foundation: Foundation
    slab: Slab
    base: Rectangle
    sides: dict[str, Result]
    plan: Footprint
    loading: Loading
    stages: list[Work] = field(default_factory=list)

    def __post_init__(self) -> None:
        sheet, slab = self.sheet, self.slab
        assert self.plan.pedestal is not None
        self.pedestal = self.plan.pedestal.moved(-self.loading.at[0], -self.loading.at[1])
        self.h = sheet.given(slab, "thickness")
        self.f_prime_c = sheet.optional(slab, "strength") or sheet.given(
            self.foundation, "strength"
        )
        self.f_y = sheet.given(self.foundation, "fy")
        self.bars = {"x": sheet.given(slab, "bars")}
        self.bars["y"] = sheet.optional(slab, "bars_y") or self.bars["x"]
        self.top_bars = sheet.optional(slab, "top_bars")
        self.c_c = sheet.given(self.foundation, "cover")
        self.is_cap = isinstance(slab, Cap)
        self.general = self.stage("", "Depth")
        self.d = self.general.step(
            "d",
            foundations.slab_depth,
            h=self.h,
            c_c=self.c_c,
            d_b=bar_diameter(
                sheet, "db", max(self.bars.values(), key=lambda r: r.value.bar.diameter)
            ),
            h_e=sheet.given(slab, "embedment") if self.is_cap else None,
        )
        self.steel = {
            axis: steel_area(sheet.part(axis), self.bars[axis], self.sides[across(axis)])
            for axis in AXES
        }
        lamb_s = self._size_effect() or False
        self.lightweight = code_limits.lightweight_argument(
            self.general, sheet.given(self.foundation, "unit_weight")
        )
        self.concrete = ConcreteInShear(
            self.f_prime_c, self.d, self.lightweight.get("lamb"), lamb_s
        )

    def stage(self, part: str, title: str, load: Load | None = None) -> Work:
        sheet = self.sheet.part(part) if part else self.sheet
        self.stages.append(Work(sheet, self.owner, title, load.name if load else ""))
        if load:
            self.stages[-1].steps += load.steps
        return self.stages[-1]

    def _size_effect(self) -> Result | None:
        if not shear.has_size_effect(self.sheet.edition(ACI318)):
            return None
        if self.is_cap:
            return self.general.step("lambda_s", shear.size_effect, d=self.d)
        clause = self.sheet.cite(foundations.NO_SIZE_EFFECT)
        self.sheet.note(f"The size effect in shear is left out of footings and mats, by {clause}.")
        return None

    def check(self, reaction: Reaction) -> None:
        least, clause = foundations.LEAST_DEPTH_ON_SOIL, foundations.FOOTING_DEPTH
        if self.is_cap:
            least, clause = foundations.LEAST_DEPTH_ON_PILES, foundations.CAP_DEPTH
        if self.d.value < least:
            self.general.check("depth", "least effective depth", least, self.d, clause)
        code_limits.check_strength(
            self.general, self.f_prime_c.value, self.loading.seismic.concrete_use, if_broken=True
        )
        code_limits.check_yield(self.general, self.f_y.value, if_broken=True)
        largest_bar = max((r.value.bar for r in self.bars.values()), key=lambda bar: bar.diameter)
        code_limits.check_footing_cover(
            self.general, self.c_c, largest_bar, on_soil=not self.is_cap
        )
        for axis in AXES:
            self._one_way_shear(reaction, self.faces(axis))
            self._flexure(reaction, self.faces(axis))
        self._between_walls(reaction)
        if self.plan.leaves_an_opening(self.d.value.m_as(ft)):
            reason = (
                "The walls leave a corner or a gap of the rectangle around them open, and the "
                "slab there is not a cantilever from it. It needs a plate analysis, or a "
                "foundation for each wall."
            )
            self.general.incomplete("opening", "slab between the walls", reason, flexure.FLEXURE)

    def faces(self, axis: str) -> list[Cut]:
        low, high = self.pedestal.span(axis)
        return [Cut(axis, 1, high), Cut(axis, -1, low)]

    def _governing(self, effects: Any, faces: list[Cut]) -> tuple[Load, Cut] | None:
        """Where the effect, given for each face and combination, is greatest, if it is anywhere."""
        effects = np.array(effects)
        if effects.max() <= 1e-9 * abs(self.loading.strength.P).max():
            return None
        face, index = divmod(largest(effects.ravel()), effects.shape[1])
        return self.loading.strength.load(index), faces[face]

    def _overhang(self, stage: Work, name: str, face: Cut) -> Result:
        sources = [self.sides[face.axis], *self.plan.inputs]
        title = "Distance from the face to the edge"
        return stage.value(name, face.overhang(self.base) * ft, title, "a", GEOMETRY, sources)

    def _one_way_shear(self, reaction: Reaction, faces: list[Cut]) -> None:
        axis, depth = faces[0].axis, self.d.value.m_as(ft)
        b, part = self.sides[across(axis)], f"{axis}.reversed"
        shears = np.array([reaction.beyond(face.moved_out(depth))[0] for face in faces])
        cases = [(axis, "one-way shear", abs(shears), self.steel[axis])]
        if counts_steel(self.general) and self.top_bars and self._governing(-shears, faces):
            # An overhang that hangs has its top in tension, and owes its strength to those bars.
            top = steel_area(self.sheet.part(part), self.top_bars, b)
            if top.value < self.steel[axis].value:
                cases.append((part, "reversed shear", -shears, top))
        for name, what, effects, A_s in cases:
            if found := self._governing(effects, faces):
                load, face = found
                stage = self.stage(name, f"One-way shear along {axis}", load)
                a = self._overhang(stage, "shear_overhang", face)
                V_u = magnitude_of(stage, reaction.shear(stage, load, face, a, b, self.d))
                self._shear_strength(stage, f"{what} along {axis}", V_u, b, A_s)

    def _shear_strength(self, stage: Work, what: str, V_u: Result, b: Result, A_s: Result) -> None:
        strength = stage.step("phiVc", shear.design_shear, V_c=self.concrete.one_way(stage, b, A_s))
        stage.check("shear", what, V_u, strength, shear.ONE_WAY)

    def _section(self, b: Result) -> RectangularSection:
        return RectangularSection(b, self.d, self.f_prime_c, self.f_y)

    def _flexure(self, reaction: Reaction, faces: list[Cut]) -> None:
        axis = faces[0].axis
        b, moments = self.sides[across(axis)], np.array([reaction.beyond(f)[1] for f in faces])
        found = self._governing(moments, faces)
        stage = self.stage(axis, f"Flexure along {axis}", found[0] if found else None)
        A_s, bars, what = self.steel[axis], self.bars[axis], f"flexure along {axis}"
        s = bar_spacing(stage.sheet, bars, b, self.c_c)
        if found:
            M_u = reaction.moment(stage, *found, self._overhang(stage, "overhang", found[1]), b)
            bending = self._section(b).check(stage, what, M_u, A_s)
            self._central_band(stage, axis, M_u, bending.required)
        least = stage.step("As_min", flexure.slab_minimum_steel, f_y=self.f_y, b=b, h=self.h)
        stage.check("minimum_steel", f"least steel along {axis}", least, A_s, flexure.SLAB_MINIMUM)
        code_limits.check_footing_spacing(stage, what, bars.value.bar, s)
        if found:
            self._anchorage(Layer(axis, False, bars, s, bending.strength), moments, M_u)
        if found := self._governing(-moments, faces):
            stage = self.stage(f"{axis}.top", f"Tension in the top along {axis}", found[0])
            M_u = reaction.moment(stage, *found, self._overhang(stage, "overhang", found[1]), b)
            M_u = magnitude_of(stage, M_u)
            if top := self._top_steel(stage, f"top steel along {axis}", axis, M_u, b):
                self._anchorage(top[1], -moments, M_u)

    def _central_band(self, stage: Work, axis: str, M_u: Result, needed: Result | None) -> None:
        short, long = self.sides[axis], self.sides[across(axis)]
        if self.is_cap or self.plan.walls or short.value >= long.value:
            return
        needed = needed or stage.step(
            "As_least", foundations.steel_at_least_arm, M_u=M_u, f_y=self.f_y, d=self.d
        )
        even = stage.step(
            "As_band", foundations.banded_steel, A_s_req=needed, L_long=long, L_short=short
        )
        stage.check("band", f"central band along {axis}", even, self.steel[axis], foundations.BAND)

    def _anchorage(self, layer: Layer, moments: Any, M_u: Result) -> None:
        at_faces = [
            (face.overhang(self.base) * ft, float(each.max()) * kip * ft)
            for face, each in zip(self.faces(layer.axis), moments, strict=True)
        ]
        check_anchorage(self, layer, at_faces, M_u)

    def _top_steel(
        self, stage: Work, what: str, axis: str, M_u: Result, b: Result
    ) -> tuple[Result, Layer] | None:
        """`b` is the slab's width, or a strip of it. Returns the steel there, and its layer."""
        if self.top_bars is None:
            reason = "Its top is in tension, and has no bars: give top_bars."
            stage.unresisted("flexure", what, M_u, flexure.FLEXURE, reason)
            return None
        shown, width = len(stage.steps), self.sides[across(axis)]
        A_s = strip_steel(stage.sheet, self.top_bars, b, None if b is width else width)
        strength = self._section(b).check(stage, what, M_u, A_s).strength
        # The bottom steel has shown the whole working, so here the strength alone is enough.
        stage.steps[shown:] = [A_s, *stage.steps[-2:]]
        s = bar_spacing(stage.sheet, self.top_bars, width, self.c_c)
        code_limits.check_footing_spacing(stage, what, self.top_bars.value.bar, s)
        return A_s, Layer(axis, True, self.top_bars, s, strength)

    def _between_walls(self, reaction: Reaction) -> None:
        """A strip that spans the widest gap between parallel walls, in the shorter direction."""
        gaps = []
        for axis in AXES:
            spans = sorted(
                outline.moved(-self.loading.at[0], -self.loading.at[1]).span(axis)
                for name, outline in self.plan.walls.items()
                if self.plan.directions[name] != axis
            )
            clear = [(b[0] - a[1], axis, a[1], b[0]) for a, b in pairwise(spans) if b[0] > a[1]]
            gaps += [max(clear)] if clear else []
        if not gaps:
            return
        length, axis, low, high = min(gaps)
        pressures = reaction.peak_pressure(self.pedestal.between(axis, low, high))
        if pressures.max() <= 0:
            return
        load = self.loading.strength.load(largest(pressures))
        stage = self.stage("span", f"A strip between the walls along {axis}", load)
        title, sources = "Greatest net pressure between the walls", load.steps
        q_u = stage.value("qu", pressures.max() * ksf, title, "q_u", STATICS, sources)
        title = "Clear span between the walls"
        ell = stage.value("length", length * ft, title, "ell", GEOMETRY, self.plan.inputs)
        b = stage.value("b", 1.0 * ft, "Width of the strip", "b", GEOMETRY)
        w_u = stage.step("wu", statics.strip_load, q_u=q_u, b=b)
        M_u = stage.step("Mu", statics.simple_moment, w_u=w_u, ell=ell)
        width = self.sides[across(axis)]
        top = self._top_steel(stage, "top steel between the walls", axis, M_u, b)
        if ell.value > 2 * self.d.value:
            V_u = stage.step("Vu", statics.simple_shear, w_u=w_u, ell=ell, d=self.d)
            A_s = strip_steel(stage.sheet.part("bottom"), self.bars[axis], b, width)
            # The top is in tension in the span, and the bottom may be at the walls.
            A_s = top[0] if top and top[0].value < A_s.value else A_s
            self._shear_strength(stage, "shear between the walls", V_u, b, A_s)


def lacking_data(sheet: StudySheet, owner: str, slab: Slab | None) -> list[Work]:
    """The incomplete checks of a slab that the file does not describe, or else nothing."""
    if slab is None:
        reason = "The file gives no cap: give one, with its bars."
    elif not slab.bars:
        reason = "The file gives no bars for it."
    elif not sheet.building.codes.concrete:
        reason = "The file gives no codes.concrete."
    else:
        return []
    stages = [Work(sheet.part(axis), owner, f"Flexure along {axis}") for axis in AXES]
    for axis, stage in zip(AXES, stages, strict=True):
        stage.incomplete("flexure", f"flexure and shear along {axis}", reason, ACI318.name)
    return stages


def magnitude_of(stage: Work, effect: Result) -> Result:
    """An effect that uplift has reversed, as a demand."""
    if effect.value.magnitude >= 0:
        return effect
    name = effect.id.rpartition(".")[2] + "_reversed"
    title = "Size of the reversed effect"
    return stage.value(name, -effect.value, title, effect.symbol, STATICS, [effect])
