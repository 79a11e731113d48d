"""The ends of a concrete wall: their stress, and a special wall's boundary elements and ties."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from thesisx.mechanics import wall_statics
from thesisx.members.wall.authored import admit_rule
from thesisx.members.wall.common import moment_and_shear
from thesisx.members.wall.concrete import amplified_shear
from thesisx.members.wall.core_shares import CoreShare
from thesisx.members.wall.governing_case import WallCase
from thesisx.members.wall.limit_states import CaseTable, Cut, Limit, Rule
from thesisx.members.wall.wall_member import WallMember
from thesisx.recording.sheet import Sheet
from thesisx.standards.aci318 import wall_boundary
from thesisx.units import ft, inch, magnitude
from thesisx.working.citation import Basis
from thesisx.working.results import Result, value_of


@dataclass(frozen=True)
class BoundaryTest:
    """Where a special wall needs boundary elements. Each test gives positions in its stories."""

    by_stress: set[int]
    by_displacement: set[int] | None
    displacement: WallCase | None
    method: Result


def stress(at: Cut) -> list[Limit]:
    at.begin("forces", "P_u", "M_u")
    at.begin("stress")
    forces = at.pick("P_u", "M_u", "ell_w")
    f_c = at.step("stress", wall_boundary.extreme_stress, **forces, t=at.t)
    limit = at.step("stress_limit", wall_boundary.stress_limit, f_prime_c=at.f_c)
    if at.trimmed:
        f_c = at.step("stress_max", wall_statics.greater_stress, f_c=f_c, f_ce=at.f_core)
    at.begin(None)
    at.step("stress_ratio", wall_boundary.stress_ratio, f_c=f_c, f_lim=limit)
    at.begin("chord")
    at.step("chord_force", wall_statics.chord_force, **forces)
    return []


def _stressed_stories(ratios: np.ndarray) -> set[int]:
    """Confinement starts above one stress, and runs on until the stress is below a lower one."""
    going_on = ratios >= wall_boundary.STRESS_TO_STOP / wall_boundary.STRESS_TO_START
    run = np.cumsum(~going_on)
    return set(np.flatnonzero(going_on & np.isin(run, run[ratios > 1])).tolist())


def _begin_with_depth(at: Cut, stage: str) -> None:
    """The neutral axis of a wall of a core is that of the whole section, under its load."""
    if at.in_core:
        at.begin(None, "P_u")
        at.begin(stage, "P_core", "c")
    else:
        at.begin(stage, "P_u", "c")


def _displacement_test(
    sheet: Sheet, table: CaseTable, member: WallMember
) -> tuple[WallCase, set[int]]:
    depths = np.where(member.loading.seismic, table.of(member, table["c"])[0], -1)
    at = WallCase(sheet.part("displacement_test"), table, member, int(np.argmax(depths)))
    _begin_with_depth(at, "test")
    wall = at.pick("delta_u", "h_w", "ell_w")
    if at.c.value < at.step("c_limit", wall_boundary.depth_limit, **wall).value:
        return at, set()
    at.begin(None, "V_u", "M_u")
    at.begin("test")
    reach = at.step("height", wall_boundary.confined_height, ell_w=at.ell_w, **moment_and_shear(at))
    heights = member.story_height.value.m_as(ft)
    return at, set(np.flatnonzero(np.cumsum(heights) - heights < reach.value.m_as(ft)).tolist())


def _basis(member: WallMember) -> Basis:
    return wall_boundary.BY_DISPLACEMENT if member.by_displacement else wall_boundary.BY_STRESS


def _test(sheet: Sheet, table: CaseTable, member: WallMember, ratios: np.ndarray) -> BoundaryTest:
    """Apply both tests, given each story's stress over its limit."""
    by_stress, at, by_displacement = _stressed_stories(ratios), None, None
    shape = member.zones[0].shape
    slenderness = member.height.value.m_as(inch) / shape.length
    # A change of length makes a second section that may yield.
    one_hinge = member.starts_at_foot and all(z.shape.length == shape.length for z in member.zones)
    if (
        member.displacement
        and one_hinge
        and wall_boundary.has_displacement_test(shape.edition, slenderness)
    ):
        at, by_displacement = _displacement_test(sheet, table, member)
        admit_rule(at, fixed_depth=True)
    asked = sheet.given(member.options, "boundary_test")
    member.by_displacement = by_displacement is not None and asked.value == "displacement"
    member.confined = (by_displacement or set()) if member.by_displacement else by_stress
    test = "displacement" if member.by_displacement else "stress"
    title = "Test for boundary elements"
    method = sheet.value(f"boundary.test[{member.name}]", test, title, "", _basis(member), [asked])
    return BoundaryTest(by_stress, by_displacement, at, method)


def _confine_flanges(tests: Mapping[WallMember, BoundaryTest]) -> None:
    """An element at a flanged end takes in the flange."""
    for web, test in tests.items():
        if not (web.core and web.confined):
            continue
        for flange, c in CoreShare(web).flanged_ends:
            if web.by_displacement and test.displacement:
                limit = test.displacement.results["c_limit"].value.m_as(inch)
                stories = web.confined if c >= limit else set()
            else:
                stories = web.confined & tests[flange].by_stress if flange in tests else set()
            flange.confined_as_flange |= stories & set(range(len(flange.stories)))
    for member in tests:
        member.confined = member.confined | member.confined_as_flange


def find_confined(
    sheet: Sheet, table: CaseTable, ratios: np.ndarray
) -> dict[WallMember, BoundaryTest]:
    """Test each special wall, given every row's stress over its limit, and mark its stories."""
    tests = {
        member: _test(sheet, table, member, np.nanmax(table.of(member, ratios), axis=1))
        for member in table.members
        if member.special and member.loading.has_seismic
    }
    _confine_flanges(tests)
    for member, test in tests.items():
        sources = [test.method, *member.sources]
        needed, title = "yes" if member.confined else "no", "Boundary elements needed"
        sheet.value(f"boundary.needed[{member.name}]", needed, title, "", _basis(member), sources)
    return tests


def _is_given(value: Any) -> bool:
    return bool(magnitude(value_of(value)) > 0)


def _width_limits(at: Cut) -> list[Limit]:
    if at.edition < 2014:
        return []
    wall, remedy = at.pick("c", "ell_w"), "Thicken the wall, or its ends."
    least = at.step("b_min", wall_boundary.least_width, h_s=at.h_s, h_w=at.h_w, **wall)
    title = "width of the boundary element"
    limits = [Limit("width", title, least, at.t, wall_boundary.DETAILS, remedy)]
    if at.edition < 2019 or not (at.by_displacement and at.at_foot):
        return limits
    if value_of(at.step("b_drift", wall_boundary.stable_width, **wall)) <= value_of(at.t):
        return limits
    at.begin(None)
    V_e = amplified_shear(at)
    at.begin("size")
    needed = at.step("drift", wall_boundary.drift_demand, delta_u=at.delta_u, h_w=at.h_w)
    section = {"b": at.t, "t": at.t, "f_prime_c": at.f_c}
    reached = at.step("drift_capacity", wall_boundary.drift_capacity, **wall, **section, V_e=V_e)
    basis = wall_boundary.BY_DISPLACEMENT
    return [*limits, Limit("drift", "drift capacity", needed, reached, basis, remedy)]


def _hoop_limits(at: Cut, length: Any) -> list[Limit]:
    at.begin("hoops")
    basis, limits = wall_boundary.DETAILS, []
    b_c = at.step("bc", wall_boundary.core_side, title="Width of the confined core", b=at.t)
    along = {"b": "ell_be", "b_c": "ell_c"}
    title = "Length of the confined core"
    ell_c = at.step("lc", wall_boundary.core_side, title=title, symbols=along, b=length)
    h_x = at.step("hx_max", wall_boundary.greatest_leg_spacing, b=at.t)
    most = at.step(
        "s_max", wall_boundary.greatest_hoop_spacing, b=at.t, d_b=at.d_end, h_x=h_x, f_y=at.f_y
    )
    if _is_given(s := at.s_hoop):
        remedy = "Bring the hoops closer together."
        limits.append(Limit("hoops", "spacing of the hoops", s, most, basis, remedy))
    else:
        s = at.step("s", wall_boundary.chosen_spacing, s_max=most)
    core = {"b": at.t, "ell_be": length, "b_c": b_c, "ell_c": ell_c}
    rho = at.step("rho_sh", wall_boundary.confinement_ratio, f_prime_c=at.f_c, f_yt=at.f_y, **core)
    hoops = {"rho_sh": rho, "s": s, "A_b": at.A_hoop, "h_x_max": h_x}
    legs = at.step(
        "legs_across",
        wall_boundary.legs_required,
        title="Legs across the wall",
        symbols={"b_c": "ell_c"},
        b_c=ell_c,
        **hoops,
    )
    at.step(
        "legs_along", wall_boundary.legs_required, title="Legs along the wall", b_c=b_c, **hoops
    )
    if _is_given(at.legs):
        remedy = "Add crossties, or use larger or closer hoops."
        limits.append(Limit("legs", "legs of the hoops", legs, at.legs, basis, remedy))
    return limits


def element(at: Cut) -> list[Limit]:
    _begin_with_depth(at, "size")
    if at.as_flange:
        least = at.step("length_min", wall_boundary.flange_length, ell_w=at.ell_w)
    else:
        least = at.step("length_min", wall_boundary.least_length, c=at.c, ell_w=at.ell_w)
    if not _is_given(length := at.ell_be):
        at.begin("size", "ell_end")
        fits = at.pick("t", "ell_end")
        length = at.step("length", wall_boundary.chosen_length, ell_be_min=least, **fits)
    title, remedy = "length of the boundary element", "Lengthen the boundary elements."
    limit = Limit("length", title, least, length, wall_boundary.DETAILS, remedy)
    return [limit, *_width_limits(at), *_hoop_limits(at, length)]


def ties(at: Cut) -> list[Limit]:
    at.begin("ties", "rho_end")
    if value_of(at.rho_end) <= value_of(at.step("rho_tie", wall_boundary.tied_ratio, f_y=at.f_y)):
        return []
    bars = {"d_b": at.d_outer, "f_y": at.f_y, "yields": at.in_end_zone}
    most = at.step("s_max", wall_boundary.greatest_tie_spacing, **bars)
    if not _is_given(at.s_hoop):
        return []
    remedy = "Bring the ties closer together."
    return [Limit("ties", "spacing of the ties", at.s_hoop, most, wall_boundary.TIES, remedy)]


def _stress_rows(table: CaseTable) -> np.ndarray:
    """A special wall is tested under seismic load alone."""
    return np.where(table["special"] & table["has_seismic"], table["seismic"], table["lateral"])


STRESS = Rule("edge", stress, _stress_rows, "stress_ratio")
RULES = (
    Rule(
        "boundary",
        element,
        lambda table: table["seismic"] & table["confined"],
        "length_min",
        by_combination=True,
    ),
    Rule(
        "ties",
        ties,
        lambda table: table["seismic"] & table["special"] & ~table["confined"],
        "rho_end",
    ),
)
