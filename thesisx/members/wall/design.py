"""Applies the rules of one material to its walls, and records each wall's governing cases."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from thesisx.mechanics.wall_statics import COMPATIBILITY
from thesisx.members.concrete import code_limits
from thesisx.members.wall import authored, authored_bending, bar_selection, boundary, flexure
from thesisx.members.wall.boundary import BoundaryTest
from thesisx.members.wall.core_bending import CoreBending, severity
from thesisx.members.wall.core_case import CoreDesigner
from thesisx.members.wall.fit import ends_overlap
from thesisx.members.wall.governing_case import GoverningCase, WallCase
from thesisx.members.wall.limit_states import HIGHEST_PASS, CaseTable, Rule, Screened, screen
from thesisx.members.wall.remedies import Reanalysis, Remedies
from thesisx.members.wall.rules import RULES
from thesisx.members.wall.seismic_ratio import plain_shear_ratios, record_seismic_ratios
from thesisx.members.wall.wall_member import STANDARDS, WallMember, cores_of
from thesisx.recording.sheet import Sheet
from thesisx.recording.work import Work
from thesisx.standards.aci318.wall_boundary import BY_STRESS
from thesisx.standards.tms402 import axial_flexure as tms
from thesisx.units import ksi, quantity
from thesisx.working.results import Check, Series
from thesisx.working.text import Text, as_text, joined, prose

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
_STEPS_BEHIND = {
    **{name: f"shear.{name}" for name in ("Vu", "Vn", "phiVn")},
    **{name: f"flexure.{name}" for name in ("Pu", "Mu", "phiMn")},
    "shear_ratio": "shear.phiVn",
    "flexure_ratio": "flexure.phiMn",
    "stress": "edge.stress",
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
    others: dict[str, "WallDesign"] = field(default_factory=dict)
    """By rule, the wall in the case that the author's values leave worse than the governing one."""
    is_other: bool = False

    def add_other(
        self, rule: str, at: GoverningCase, bending: flexure.Bending | None = None
    ) -> None:
        other = WallDesign(self.member, {rule: at}, by_story=self.by_story, is_other=True)
        if bending:
            other.bending = bending
        self.others[rule] = other

    def has_authors_values(self, *rules: str) -> bool:
        return self.is_other or any(self.workings[rule].authored for rule in rules)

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

    def _ranks(self, rule: Rule, found: Screened) -> Callable[[WallMember], np.ndarray]:
        """For each wall, the column whose largest value picks its case."""
        applies = rule.rows(self.table)
        ratio = shown = found.ratio
        if (name := rule.shown_at_largest) and applies.any():
            shown = np.where(
                applies, found.steps[name] if name in found.steps else self.table[name], np.nan
            )
        return lambda wall: ratio if (ratio[self.table.rows[wall]] > HIGHEST_PASS).any() else shown

    def _work(self, rule: Rule, at: WallCase) -> None:
        if rule.by_combination and at.member.core:
            at.case = replace(at.case, pattern="")
        at.limits = rule.apply(at)

    def apply(self, rule: Rule) -> Screened:
        found, applies = screen(self.sheet, self.table, rule), rule.rows(self.table)
        ranks = self._ranks(rule, found)
        for design in self.designs:
            member = design.member
            if applies[self.table.rows[member]].any():
                row, alone = self.worst_row(member, ranks(member)), rule.name in design.workings
                at = WallCase(self.sheet.part(rule.name), self.table, member, row, alone)
                self._work(rule, at)
                if alone:
                    authored.refuse_alone(at, design.workings[rule.name])
                    continue
                design.workings[rule.name] = at
                authored.admit_rule(at)
                if at.authored:
                    authored.screen_again(at, rule, found)
                    if other := self._worse_case(at, self._ranks(rule, found)(member)):
                        self._work(rule, other)
                        design.add_other(rule.name, other)
        return found

    def _worse_case(self, at: WallCase, ranks: np.ndarray) -> WallCase | None:
        """The one, if any, that the author's values leave worse than the case that governed."""
        member = at.member
        row = self.worst_row(member, ranks)
        own, worst = np.nan_to_num(ranks[[at.row, self.table.rows[member].start + row]], nan=-1)
        if not authored.is_worse(worst, own):
            return None
        other = WallCase(at.sheet.part("others"), self.table, member, row)
        other.taken = authored.values_at(at, other.place)
        return other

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
        self._refuse_table(design, name)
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

    def _refuse_table(self, design: WallDesign, name: str) -> None:
        start = f"{self.sheet.prefix}.{name}[{design.member.name}]["
        for id in (id for id in self.sheet.inputs.authored if id.startswith(start)):
            step = _STEPS_BEHIND.get(name)
            remedy = f"override {self.sheet.prefix}.{step}[{design.member.name}]"
            why = "it only lists what is found in each story"
            raise authored.refusal(self.sheet, id, why, remedy if step else f"give the key {name}")

    def bars(self, design: WallDesign) -> None:
        zones = [zone for zone in design.member.zones for _ in zone.span]
        for key in ("vertical", "horizontal", "ends"):
            callouts = np.array([str(getattr(zone.bars, key) or "none") for zone in zones])
            chosen = any(zone.chooses(key) for zone in design.member.zones)
            self.record(design, key, callouts, "Chosen" if chosen else "Given")

    def shear(self, found: Screened) -> None:
        steps, ratio = found.steps, found.ratio
        columns = {"Vu": found.demands["shear"], "Vn": steps["Vn"], "phiVn": steps["phiVn"]}
        for design in self.designs:
            basis = design.workings["shear"].limits[0].basis
            self.tabulate(design, ratio, basis, **columns, shear_ratio=ratio)

    def seismic_ratios(
        self,
        shear: Screened,
        bending: np.ndarray | None = None,
        segments: Sequence[CoreBending] = (),
    ) -> None:
        cases = [design.workings["shear"] for design in self.designs]
        ratios = plain_shear_ratios(self.table, shear, cases)
        found = record_seismic_ratios(self.sheet, self.table, ratios, bending, segments)
        for design in self.designs:
            if design.member in found:
                design.by_story["seismic_ratio"] = found[design.member]

    def bend_cores(self) -> list[CoreBending]:
        designers = {core: CoreDesigner(self.sheet, core) for core in cores_of(self.table.members)}
        for design in self.designs:
            if core := design.member.core:
                found = designers[core].verdict_on(design.member)
                design.workings |= found.workings
                design.bending = found.bending
                for name, values in found.by_story.items():
                    self.record(design, name, values, COMPATIBILITY, design.member.sources)
                for rule, other in found.others.items():
                    design.add_other(rule, *other)
        return [segment for each in designers.values() for segment in each.as_checked]

    def bend(self) -> np.ndarray:
        """Gives each row's ratio on the curve."""
        table = self.table
        ratios, capacities = flexure.moment_ratios(table)
        ranks = np.where(table["lateral"], severity(ratios, capacities), np.nan)
        loads = {name: table[name].copy() for name in ("P_u", "M_u")}
        any_exhausted = False
        for design in self.designs:
            member = design.member
            row, alone = self.worst_row(member, ranks), member.core is not None
            at = WallCase(self.sheet.part("flexure"), table, member, row, alone)
            bending = flexure.work_bending(at)
            any_exhausted |= bending.state is None
            if alone:
                design.alone = at
                authored.refuse_alone(at, design.workings["flexure"])
                continue
            design.workings["flexure"], design.bending = at, bending
            authored_bending.admit_bending(at)
            worked = [at]
            if at.authored:
                authored_bending.bend_again(at, ratios, capacities, loads)
                ranks = np.where(table["lateral"], severity(ratios, capacities), np.nan)
                if other := self._worse_case(at, ranks):
                    design.add_other("flexure", other, flexure.work_bending(other))
                    worked.append(other)
            # The table takes the exact solution where there is one, not the curve's.
            strengths, exact = capacities / 12, ratios.copy()
            for each in worked:
                strengths[each.row] = each.results["phiMn"].value.magnitude
                if strengths[each.row] > 0:
                    exact[each.row] = each.limits[0].ratio
            forces = {"Pu": loads["P_u"], "Mu": loads["M_u"] / 12, "phiMn": strengths}
            self.tabulate(design, ranks, COMPATIBILITY, **forces, flexure_ratio=exact)
        carried = np.where(table["lateral"] & (capacities > 0), table["M_u"] / 12, -1)
        if carried.max() >= 0 and any_exhausted:
            self.bend_once_more(carried)
        return ratios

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


def _record_check(
    work: Work, name: str, at: GoverningCase, remedies: Remedies | None, is_other: bool = False
) -> Check:
    """A rule's worst limit, with the remedy of each that fails."""
    member, worst = at.member, at.worst_limit
    advice = [
        remedies.advice(name, at, limit) if remedies else as_text(limit.remedy)
        for limit in at.limits
        if not limit.is_met
    ]
    where = f"{member.before_story.capitalize()} {at.story}"
    if name in ("shear", "flexure", "axial", "joint", "sliding", "slenderness"):
        where += f", {at.case.name}"
    remark: Text = joined([f"{where}.", *dict.fromkeys(advice)], " ")
    id, title, basis = f"{name}[{member.name}]", worst.title, worst.basis
    if is_other:
        id, title = f"{name}.others[{member.name}]", f"{title}, in the worst other case"
    if worst.waivable and not worst.is_met:
        sizes = prose(
            "It is {given}, under the {least} that needs no analysis",
            given=worst.capacity,
            least=worst.demand,
        )
        reason = joined([sizes + f", {member.place(at.story)}.", *advice], " ")
        return work.incomplete(id, title, reason, basis)
    if np.isnan(worst.ratio):
        return work.verdict(id, title, False, remark, basis)
    return work.check(id, title, worst.demand, worst.capacity, basis, remark)


def _record_checks(sheet: Sheet, design: WallDesign, remedies: Remedies) -> None:
    """Bars are tried without the author's values, so none are named for a check that has any."""
    work = Work(sheet, design.member.label)
    for name, at in design.workings.items():
        if at.limits:
            design.checks[name] = _record_check(work, name, at, None if at.authored else remedies)
        if other := design.others.get(name):
            at = other.workings[name]
            other.workings, other.boundary = design.workings | {name: at}, design.boundary
            if at.limits:
                other.checks[name] = _record_check(work, name, at, None, is_other=True)
    design.checks |= check_materials(work, design.member)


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
    in_shear = designer.apply(shear)
    if not sheet.is_overridden:
        designer.seismic_ratios(in_shear)
    designer.shear(in_shear)
    segments, in_bending = designer.bend_cores(), designer.bend()
    if sheet.is_overridden:
        # Only now are the author's values in bending known.
        designer.seismic_ratios(in_shear, in_bending, segments)
    for rule in others:
        designer.apply(rule)
    if members[0].material == "concrete":
        designer.ends()
    workings = {design.member: design.workings for design in designer.designs}
    remedies = Remedies(sheet, workings, designer.tests, reanalyze)
    for design in designer.designs:
        _record_checks(sheet, design, remedies)
    return designer.designs
