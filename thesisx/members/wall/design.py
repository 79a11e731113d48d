"""Applies the rules of one material to its walls, and records each wall's governing cases."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from thesisx.mechanics.wall_statics import COMPATIBILITY
from thesisx.members.concrete import code_limits
from thesisx.members.wall import bar_selection, boundary, flexure
from thesisx.members.wall.boundary import BoundaryTest
from thesisx.members.wall.core_bending import severity
from thesisx.members.wall.core_case import CoreDesigner
from thesisx.members.wall.fit import ends_overlap
from thesisx.members.wall.governing_case import GoverningCase, WallCase
from thesisx.members.wall.limit_states import HIGHEST_PASS, CaseTable, Rule, Screened, screen
from thesisx.members.wall.remedies import Reanalysis, Remedies
from thesisx.members.wall.rules import RULES
from thesisx.members.wall.seismic_ratio import record_seismic_ratios
from thesisx.members.wall.wall_member import STANDARDS, WallMember, cores_of
from thesisx.recording.sheet import Sheet
from thesisx.recording.work import Work
from thesisx.standards.aci318.wall_boundary import BY_STRESS
from thesisx.standards.tms402 import axial_flexure as tms
from thesisx.units import ksi, quantity
from thesisx.working.results import Check, Series
from thesisx.working.text import Text, joined, prose

_BY_STORY = {
    "Vu": ("Design shear", "V_u", "kip"),
    "Vn": ("Nominal shear strength", "V_n", "kip"),
    "phiVn": ("Design shear strength", "phiV_n", "kip"),
    "shear_ratio": ("Shear over its design strength", "", ""),
    "Pu": ("Factored axial load", "P_u", "kip"),
    "Mu": ("Factored moment", "M_u", "kip*ft"),
    "phiMn": ("Design moment strength", "phiM_n", "kip*ft"),
    "flexure_ratio": ("Moment over its design strength", "", ""),
    "stress": ("Stress at the extreme fiber", "f_c", "ksi"),
    "vertical": ("Vertical bars", "", ""),
    "horizontal": ("Horizontal bars", "", ""),
    "ends": ("Bars at each end", "", ""),
}
_STRENGTH_RULES = {"shear": "shear", "flexure": "bending", "axial": "axial load"}


@dataclass(eq=False)
class WallDesign:
    """`workings` and `checks` are by the name of the rule, and `by_story` by that of the result."""

    member: WallMember
    workings: dict[str, GoverningCase] = field(default_factory=dict)
    checks: dict[str, Check] = field(default_factory=dict)
    by_story: dict[str, Series] = field(default_factory=dict)
    bending: flexure.Bending = field(init=False)
    boundary: BoundaryTest | None = None
    carried: "WallDesign | None" = None
    """Bending alone, in a case that has some strength, if some wall's worst case has none."""
    alone: GoverningCase | None = None
    """For a wall of a core, its bending as a rectangle. That is for comparison, and is no check."""

    def ratio(self, rule: str) -> float:
        """Infinite where there is no capacity. The stress at the edge has one, but no check."""
        if rule == "edge":
            return float(self.workings[rule].results["stress_ratio"].value)
        ratio = max(float(limit.ratio) for limit in self.workings[rule].limits)
        return np.inf if np.isnan(ratio) else ratio

    def severity(self, rule: str) -> tuple[float, float]:
        """Of walls with no strength left, the worse is the one whose loads are farther outside."""
        crushed = self.by_story["phiMn"].value.magnitude <= 0
        return self.ratio(rule), self.by_story["flexure_ratio"].value.max(where=crushed, initial=0)


class _Designer:
    def __init__(self, sheet: Sheet, members: Sequence[WallMember]) -> None:
        self.sheet, self.table = sheet, CaseTable(members)
        self.designs = [WallDesign(member) for member in members]
        self.tests: dict[WallMember, BoundaryTest] = {}

    def worst_row(self, member: WallMember, column: np.ndarray) -> int:
        """Of rows that tie, the one with the most shear."""
        rows = self.table.rows[member]
        values = np.round(np.nan_to_num(column[rows], nan=-np.inf, posinf=1e100, neginf=-1e100), 9)
        return int(np.argmax(np.where(values == values.max(), self.table["V_u"][rows], -1)))

    def apply(self, rule: Rule) -> Screened:
        found, applies = screen(self.sheet, self.table, rule), rule.rows(self.table)
        ratio = shown = found.ratio
        if (name := rule.shown_at_largest) and applies.any():
            shown = np.where(
                applies, found.steps[name] if name in found.steps else self.table[name], np.nan
            )
        for design in self.designs:
            member, rows = design.member, self.table.rows[design.member]
            if applies[rows].any():
                row = self.worst_row(member, ratio if (ratio[rows] > HIGHEST_PASS).any() else shown)
                alone = rule.name in design.workings
                at = WallCase(self.sheet.part(rule.name), self.table, member, row, alone)
                if rule.by_combination and member.core:
                    at.case = replace(at.case, pattern="")
                at.limits = rule.apply(at)
                design.workings.setdefault(rule.name, at)
        return found

    def tabulate(self, design: WallDesign, by: np.ndarray, basis: Any, **columns: Any) -> None:
        """Record each column in the case of each story that has the largest `by`."""
        member = design.member
        cases = np.nanargmax(self.table.of(member, by), axis=1)
        for name, column in columns.items():
            values = self.table.of(member, column)[np.arange(len(cases)), cases]
            self.record(design, name, values, basis, member.loading.sources)

    def record(
        self, design: WallDesign, name: str, values: Any, basis: Any, loads: Any = ()
    ) -> None:
        member, (title, symbol, unit) = design.member, _BY_STORY[name]
        design.by_story[name] = self.sheet.values(
            f"{name}[{member.name}]",
            member.stories,
            quantity(values, unit) if unit else values,
            title,
            symbol,
            basis,
            [*member.inputs, *loads],
            member.before_story,
        )

    def bars(self, design: WallDesign) -> None:
        zones = [zone for zone in design.member.zones for _ in zone.span]
        for key in ("vertical", "horizontal", "ends"):
            callouts = np.array([str(getattr(zone.bars, key) or "none") for zone in zones])
            chosen = any(zone.chooses(key) for zone in design.member.zones)
            self.record(design, key, callouts, "Chosen" if chosen else "Given")

    def shear(self, found: Screened) -> None:
        steps, ratio = found.steps, found.ratio
        columns = {"Vu": found.demands["shear"], "Vn": steps["Vn"], "phiVn": steps["phiVn"]}
        seismic = record_seismic_ratios(self.sheet, self.table, steps["Vn"])
        for design in self.designs:
            if design.member in seismic:
                design.by_story["seismic_ratio"] = seismic[design.member]
            basis = design.workings["shear"].limits[0].basis
            self.tabulate(design, ratio, basis, **columns, shear_ratio=ratio)

    def bend_cores(self) -> None:
        designers = {core: CoreDesigner(self.sheet, core) for core in cores_of(self.table.members)}
        for design in self.designs:
            if core := design.member.core:
                found = designers[core].verdict_on(design.member)
                design.workings |= found.workings
                design.bending = found.bending
                for name, values in found.by_story.items():
                    self.record(design, name, values, COMPATIBILITY, design.member.sources)

    def bend(self) -> None:
        table = self.table
        ratios, capacities = flexure.moment_ratios(table)
        ranks = np.where(table["lateral"], severity(ratios, capacities), np.nan)
        moments, strengths = table["M_u"] / 12, capacities / 12
        any_exhausted = False
        for design in self.designs:
            member = design.member
            row, alone = self.worst_row(member, ranks), member.core is not None
            at = WallCase(self.sheet.part("flexure"), table, member, row, alone)
            bending = flexure.work_bending(at)
            any_exhausted |= bending.state is None
            if alone:
                design.alone = at
                continue
            design.workings["flexure"], design.bending = at, bending
            # The table takes the exact solution where there is one, not the curve's.
            strengths[at.row] = at.results["phiMn"].value.magnitude
            if strengths[at.row] > 0:
                ratios[at.row] = at.limits[0].ratio
            forces = {"Pu": table["P_u"], "Mu": moments, "phiMn": strengths}
            self.tabulate(design, ranks, COMPATIBILITY, **forces, flexure_ratio=ratios)
        carried = np.where(table["lateral"] & (capacities > 0), moments, -1)
        if carried.max() >= 0 and any_exhausted:
            self.bend_once_more(carried)

    def bend_once_more(self, moments: np.ndarray) -> None:
        """Work the greatest of these moments, so that the tables' strengths have an example."""
        design = max(self.designs, key=lambda each: self.table.of(each.member, moments).max())
        member, sheet = design.member, self.sheet.part("carried_flexure")
        at = WallCase(sheet, self.table, member, self.worst_row(member, moments))
        design.carried = WallDesign(member, {"flexure": at})
        design.carried.bending = flexure.work_bending(at)

    def ends(self) -> None:
        steps = self.apply(boundary.STRESS).steps
        self.tests = boundary.find_confined(self.sheet, self.table, steps["stress_ratio"])
        stress = np.fmax(steps["stress"], steps.get("stress_max", np.nan))
        for design in self.designs:
            self.tabulate(design, stress, BY_STRESS, stress=stress)
            design.boundary = self.tests.get(design.member)
        for rule in boundary.RULES:
            self.apply(rule)


def leave_incomplete(work: Work, name: str, material: str, reason: str) -> None:
    for rule, title in _STRENGTH_RULES.items():
        work.incomplete(f"{rule}[{name}]", title, reason, STANDARDS[material].name)


def is_in_scope(sheet: Sheet, member: WallMember, in_core: bool = False) -> bool:
    """If it is not, its checks are left incomplete."""
    if reason := _why_unchecked(member, in_core):
        leave_incomplete(Work(sheet, member.label), member.name, member.material, reason)
    return reason is None


def _why_unchecked(member: WallMember, in_core: bool) -> str | None:
    for zone in member.zones:
        shape = zone.shape
        if shape.length < max(16, 0 if in_core else 2 * shape.thickness):
            return "It is too short to be a wall, and must be designed as a column."
        if shape.thickness < 4:
            return "It is too thin to hold its bars; check its thickness."
        if ends_overlap(shape, zone.bars.ends):
            return "Its end bars reach past its middle; give fewer, or a shorter boundary_length."
    return None


def check_materials(work: Work, member: WallMember) -> dict[str, Check]:
    own = f"[{member.name}]"
    strength = min(zone.inputs["strength"].value for zone in member.zones)
    if member.material == "masonry":
        least, title = tms.LEAST_STRENGTH, "least strength of the masonry"
        reason = prose("It is {given}, and must be {least} or more", given=strength, least=least)
        passed = code_limits.meets(strength, least)
        check = work.verdict(f"masonry_strength{own}", title, passed, reason, tms.STRENGTHS)
        return {"masonry_strength": check}
    use = "special" if member.special else "general"
    f_y = member.zones[0].shape.yield_strength * ksi
    code_limits.check_strength(work, strength, use, f_y, f"concrete_strength{own}")
    code_limits.check_yield(work, f_y, use, f"bar_grade{own}")
    return dict(zip(("concrete_strength", "bar_grade"), work.checks[-2:], strict=True))


def _record_checks(sheet: Sheet, design: WallDesign, remedies: Remedies) -> None:
    """One check for each rule: its worst limit, with the remedy of each that fails."""
    member, work = design.member, Work(sheet, design.member.label)
    for name, at in design.workings.items():
        if not at.limits:
            continue
        worst = at.worst_limit
        advice = [remedies.advice(name, at, limit) for limit in at.limits if not limit.is_met]
        where = f"{member.before_story.capitalize()} {at.story}"
        if name in ("shear", "flexure", "axial", "joint", "sliding", "slenderness"):
            where += f", {at.case.name}"
        remark: Text = joined([f"{where}.", *dict.fromkeys(advice)], " ")
        id, title, basis = f"{name}[{member.name}]", worst.title, worst.basis
        if worst.waivable and not worst.is_met:
            sizes = prose(
                "It is {given}, under the {least} that needs no analysis",
                given=worst.capacity,
                least=worst.demand,
            )
            reason = joined([sizes + f", {member.place(at.story)}.", *advice], " ")
            design.checks[name] = work.incomplete(id, title, reason, basis)
        elif np.isnan(worst.ratio):
            design.checks[name] = work.verdict(id, title, False, remark, basis)
        else:
            design.checks[name] = work.check(id, title, worst.demand, worst.capacity, basis, remark)
    design.checks |= check_materials(work, member)


def design_walls(
    sheet: Sheet, members: Sequence[WallMember], reanalyze: Reanalysis | None = None
) -> list[WallDesign]:
    """Choose and check the bars of members that are all of one material.

    Without `reanalyze`, a remedy takes their forces as they are, whatever cells it grouts.
    """
    shear, *others = RULES[members[0].material]
    bar_selection.reinforce(sheet, members)
    designer = _Designer(sheet, members)
    for design in designer.designs:
        designer.bars(design)
    designer.shear(designer.apply(shear))
    designer.bend_cores()
    designer.bend()
    for rule in others:
        designer.apply(rule)
    if members[0].material == "concrete":
        designer.ends()
    workings = {design.member: design.workings for design in designer.designs}
    remedies = Remedies(sheet, workings, designer.tests, reanalyze)
    for design in designer.designs:
        _record_checks(sheet, design, remedies)
    return designer.designs
