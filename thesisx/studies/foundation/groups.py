"""A group of piles or drilled piers: how many, the force in each, and the cap over them."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from thesisx.inputs.foundation import Foundation
from thesisx.inputs.foundation.members import Group, Pier, PileGroup
from thesisx.inputs.geometry import AXES
from thesisx.mechanics import foundation_statics as statics
from thesisx.mechanics import pile_group
from thesisx.mechanics.contact_pressure import Rectangle
from thesisx.mechanics.statics import GEOMETRY
from thesisx.recording.work import Work, checks_of
from thesisx.studies.foundation.caps import check_cap, check_fit
from thesisx.studies.foundation.crushing import check_pedestal_bearing
from thesisx.studies.foundation.factors import SeismicFactors
from thesisx.studies.foundation.group_forces import Forces, GroupForces, all_reactions
from thesisx.studies.foundation.layout import Layout, given_layout, outer_rows, smallest_layout
from thesisx.studies.foundation.loading import Combinations, Loading, largest
from thesisx.studies.foundation.shafts import Shaft, shaft_of
from thesisx.studies.foundation.slab import SlabDesign, lacking_data
from thesisx.studies.foundation.sources import Footprint, Source
from thesisx.studies.foundation.support import check_lateral_data, horizontal_load, offset_of
from thesisx.studies.stage import StudySheet
from thesisx.units import ft, kip
from thesisx.working.results import Check, Result
from thesisx.working.text import prose

_SLACK = 1 + 1e-9


@dataclass(frozen=True)
class Deep:
    entry: Group
    title: str
    inputs: list[Result]
    shaft: Shaft
    layout: Layout
    n: Result
    base: Rectangle | None
    plan: Footprint
    loading: Loading
    compression: Forces
    R_max: Result
    tension: Forces | None
    T_max: Result | None
    volume: Result | None
    soil: list[Work]
    concrete: list[Work]

    @property
    def checks(self) -> list[Check]:
        return checks_of([*self.soil, *self.concrete])


def design_group(
    sheet: StudySheet,
    title: str,
    foundation: Foundation,
    group: Group,
    plan: Footprint,
    sources: list[Source],
    seismic: SeismicFactors,
) -> Deep:
    return _Group(sheet, title, foundation, group, plan).design(sources, seismic)


class _Group:
    def __init__(
        self, sheet: StudySheet, title: str, foundation: Foundation, group: Group, plan: Footprint
    ) -> None:
        self.sheet, self.title, self.foundation = sheet, title, foundation
        self.group, self.plan = group, plan
        self.stages: list[Work] = []
        self.shaft = shaft_of(self.stage("", "Capacity of one pier"), foundation, group)
        self.h = sheet.given(group.cap, "thickness") if group.cap else None
        self.edge = sheet.given(group.cap, "edge") if group.cap else None
        if group.cap and self.edge and self.edge.value < self.shaft.d_p.value / 2:
            raise group.cap.refuse("edge", "leaves them sticking out; measure from their centres")

    def stage(self, part: str, title: str, combination: str = "") -> Work:
        sheet = self.sheet.part(part) if part else self.sheet
        self.stages.append(Work(sheet, self.title, title, combination))
        return self.stages[-1]

    def design(self, sources: list[Source], seismic: SeismicFactors) -> Deep:
        sheet, group, shaft = self.sheet, self.group, self.shaft
        is_found = isinstance(group, PileGroup) and not (group.grid or group.positions)
        layout = None if is_found else given_layout(sheet, group, shaft.d_p)
        if (
            isinstance(group, Pier)
            and group.bell
            and layout
            and layout.spacing < group.bell.m_as(ft) / _SLACK
        ):
            raise group.refuse("bell", "overlaps the next one; narrow it, or space the piers wider")
        at, placing = (layout.at, layout.inputs) if layout else offset_of(sheet, group)
        loading = Loading(sheet, sources, seismic, at, self.h, [*placing, *self.plan.inputs])
        self.each = loading.allowable
        general = self.stage("", "The group")
        layout, n = self._count(general, layout)
        base = layout.cap(self.edge, self.plan) if self.edge else None
        sides, W_f, volume = self._cap_size(general, layout, base) if base else ({}, None, None)
        weight = W_f.value.m_as(kip) if W_f else 0.0
        every = all_reactions(layout, self.each, weight)
        check_lateral_data(general, group, loading)
        forces = GroupForces(general, layout, n, W_f, shaft.kind)
        compression, R_max = self._compression(forces, every.forces)
        tension, T_max = self._tension(forces, every.forces)
        if shaft.kind == "pier":
            self._pull(layout, loading.strength, weight)
        self._across_the_row(every.unresisted, layout, n)
        self._lateral(n)
        concrete = self._cap(layout, base, sides, loading)
        inputs = [*shaft.inputs, *([] if group.positions else layout.inputs)]
        keys = ("thickness", "edge", "bars", "bars_y", "top_bars", "hooked", "strength")
        inputs += filter(None, (sheet.optional(group.cap, key) for key in keys))
        inputs += [sheet.given(group.pedestal, axis) for axis in AXES] if group.pedestal else []
        return Deep(
            entry=group,
            title=self.title,
            inputs=inputs,
            shaft=shaft,
            layout=layout,
            n=n,
            base=base,
            plan=self.plan,
            loading=loading,
            compression=compression,
            R_max=R_max,
            tension=tension,
            T_max=T_max,
            volume=volume,
            soil=self.stages,
            concrete=concrete,
        )

    def _cap(
        self, layout: Layout, base: Rectangle | None, sides: dict[str, Result], loading: Loading
    ) -> list[Work]:
        sheet, cap = self.sheet.part("cap"), self.group.cap
        fitting = [check_fit(sheet, self.title, cap, self.shaft)] if cap else []
        if len(layout.keys) == 1 and not (cap and cap.bars):
            # The column stands straight on a lone pile.
            return fitting
        if lacking := lacking_data(sheet, self.title, cap):
            return fitting + lacking
        assert cap and base
        slab = SlabDesign(sheet, self.title, self.foundation, cap, base, sides, self.plan, loading)
        check_cap(slab, layout, self.shaft)
        check_pedestal_bearing(slab, self.group.pedestal)
        return fitting + slab.stages

    def _count(self, stage: Work, layout: Layout | None) -> tuple[Layout, Result]:
        name = f"{self.shaft.kind}s"
        if self.shaft.kind == "pile" and self.each.P.max() > 0:
            stage.steps.append(P := self.each.heaviest.P)
            needed = stage.step(
                "piles_needed", statics.piles_needed, symbols={"P": "P_a"}, P=P, Q_a=self.shaft.Q_a
            )
        else:
            needed = None
        if layout:
            title = f"Number of {name}"
            return layout, stage.value(name, len(layout.keys), title, "n", "Layout", layout.inputs)
        least = self.sheet.optional(self.group, "least")
        fewest = max(least.value if least else 1, int(needed.value) if needed else 1)
        tests: list[Callable[[Layout], bool]] = [self._bears, self._holds]
        layout = smallest_layout(self.sheet, self.group, self.shaft.d_p, fewest, *tests)
        title = "Piles in the smallest usual pattern that carries every load"
        sources = [needed, least, *layout.inputs, self.h, self.edge]
        return layout, stage.value(name, len(layout.keys), title, "n", "Layout", sources)

    def _trial(self, layout: Layout) -> pile_group.Reactions:
        weight = 0.0
        if self.edge and self.h:
            gamma_c = self.sheet.given(self.foundation, "unit_weight")
            weight = layout.cap(self.edge, self.plan).area * (gamma_c.value * self.h.value).m_as(
                "ksf"
            )
        return all_reactions(layout, self.each, weight)

    def _bears(self, layout: Layout) -> bool:
        trial = self._trial(layout)
        return (
            not trial.unresisted.any()
            and trial.forces.max() <= self.shaft.Q_a.value.m_as(kip) * _SLACK
        )

    def _holds(self, layout: Layout) -> bool:
        """Against uplift and shear, as far as the file gives those capacities."""
        T_a, H_a = self.shaft.T_a, None if self.group.tied else self.shaft.H_a
        if T_a and -self._trial(layout).forces.min() > T_a.value.m_as(kip) * _SLACK:
            return False
        shear = np.hypot(self.each.Vx, self.each.Vy).max()
        return not H_a or shear <= len(layout.keys) * H_a.value.m_as(kip) * _SLACK

    def _cap_size(
        self, stage: Work, layout: Layout, base: Rectangle
    ) -> tuple[dict[str, Result], Result, Result]:
        sources = [self.edge, *layout.inputs, *self.plan.inputs]
        sides = {
            axis: stage.value(
                f"cap.L{axis}",
                base.side(axis) * ft,
                f"Side of the cap along {axis}",
                f"L_{axis}",
                GEOMETRY,
                sources,
            )
            for axis in AXES
        }
        block: dict[str, Any] = {"L_x": sides["x"], "L_y": sides["y"], "h": self.h}
        gamma_c = self.sheet.given(self.foundation, "unit_weight")
        W_f = stage.step("cap.weight", statics.slab_weight, gamma_c=gamma_c, **block)
        return sides, W_f, self.sheet.step("cap.volume", statics.block_volume, **block)

    def _compression(self, group: GroupForces, every: Any) -> tuple[Forces, Result]:
        index, kind = largest(every.max(axis=1)), self.shaft.kind
        stage = self.stage("", f"The most loaded {kind}", self.each.names[index])
        forces = group.under(stage, self.each.load(index))
        reaction = forces.reactions[group.layout.keys[largest(forces.reactions.value.magnitude)]]
        stage.steps.append(R_max := self.sheet.adopt("Rmax", reaction, symbol="R_max"))
        stage.check(
            "compression", f"compression in a {kind}", R_max, self.shaft.Q_a, self.each.basis(index)
        )
        self.shaft.follow_compression(stage, R_max, self.each.seismic.concrete_use)
        return forces, R_max

    def _tension(self, group: GroupForces, every: Any) -> tuple[Forces | None, Result | None]:
        pulled, kind = every.min(axis=0) < -1e-9 * abs(every).max(), self.shaft.kind
        rows = self.sheet.optional(self.group.grid, "tension_rows")
        outer = outer_rows(self.group, rows.value) if rows else None
        if outer is not None:
            title, sources = (
                f"{kind.capitalize()}s made to take tension",
                [rows, *group.layout.inputs],
            )
            group.stage.value("made_for_tension", int(outer.sum()), title, "n_T", "Layout", sources)
        if not pulled.any():
            return None, None
        index = largest(self.shaft.uplift_ratios(-every.min(axis=1), self.each.gamma_D))
        load, basis = self.each.load(index), self.each.basis(index)
        stage = self.stage("uplift", f"The {kind} with the most uplift", load.name)
        forces = group.under(stage, load)
        reaction = forces.reactions[group.layout.keys[largest(-forces.reactions.value.magnitude)]]
        stage.steps += [reaction, T_max := self.sheet.step("Tmax", statics.uplift, R=reaction)]
        title = f"{kind.capitalize()}s in tension under any combination"
        loads: list[Any] = [*self.each.loading.effects.values(), *group.layout.inputs]
        count = self.sheet.value(
            "in_tension", int(pulled.sum()), title, "n_t", statics.RIGID_CAP, loads
        )
        stage.steps.append(count)
        if T_a := self.shaft.uplift_capacity(stage, load.gamma_D):
            stage.check("tension", f"tension in a {kind}", T_max, T_a, basis)
        else:
            reason = "The file gives the pile no capacity in tension."
            stage.unresisted("tension", f"tension in a {kind}", T_max, basis, reason)
        if outer is not None:
            stray = int((pulled & ~outer).sum())
            reason = f"Tension reaches {stray or 'none'} of those that are not made for it."
            stage.verdict("inner", f"inner {kind}s", not stray, reason, basis)
        return forces, T_max

    def _pull(self, layout: Layout, each: Combinations, weight: float) -> None:
        """The greatest factored uplift, which the bars of a pier must carry."""
        pulls = -all_reactions(layout, each, weight).forces.min(axis=1)
        if pulls.max() <= 1e-9 * abs(each.P).max():
            return
        load = each.load(largest(pulls))
        stage = self.stage("bars", "The bars of the pier with the most uplift", load.name)
        stage.steps += load.steps
        title, sources = "Greatest factored uplift on one pier", [*load.steps, *layout.inputs]
        T_u = stage.value("Tu", pulls.max() * kip, title, "T_u", statics.RIGID_CAP, sources)
        self.shaft.check_pull(stage, T_u)

    def _across_the_row(self, unresisted: Any, layout: Layout, n: Result) -> None:
        """The moment that axial forces cannot resist, in a group of one row or of one pile."""
        if not unresisted.any():
            return
        index, kind = largest(unresisted), self.shaft.kind
        load, basis = self.each.load(index), self.each.basis(index)
        what = "moment across the single row" if n.value > 1 else f"moment on the lone {kind}"
        stage = self.stage("row", what.capitalize(), load.name)
        stage.steps += load.steps
        title, sources = "Moment that the axial forces cannot resist", [*load.steps, *layout.inputs]
        moment = float(unresisted[index]) * kip * ft
        M = stage.value("M", moment, title, "M", statics.RIGID_CAP, sources)
        if M_a := self.shaft.M_a:
            M_r = stage.step("Mr", statics.group_moment_capacity, n=n, M_a=M_a)
            stage.check("moment", what, M, M_r, basis)
        else:
            reason = f"Set {kind}s to both sides of it, or give the allowable moment of one."
            stage.unresisted("moment", what, M, basis, reason)

    def _lateral(self, n: Result) -> None:
        shears = np.hypot(self.each.Vx, self.each.Vy)
        if not shears.any() or self.sheet.given(self.group, "tied").value:
            return
        index = largest(shears)
        load, basis = self.each.load(index), self.each.basis(index)
        stage = self.stage("slip", "Lateral load", load.name)
        H = horizontal_load(stage, load)
        if H_a := self.shaft.H_a:
            H_r = stage.step("Hr", statics.group_lateral_capacity, n=n, H_a=H_a)
            stage.check("sliding", "lateral load", H, H_r, basis)
        else:
            reason = prose("It takes a shear of {H}, and the file gives no lateral capacity.", H=H)
            stage.incomplete("sliding", "lateral load", reason, basis)
