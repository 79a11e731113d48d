"""The rules for a concrete wall, but for bending and its boundary elements."""

from dataclasses import dataclass
from typing import Any

from thesisx.mechanics import wall_statics
from thesisx.members.wall import common
from thesisx.members.wall.limit_states import Cut, Limit, Rule, every_row
from thesisx.standards.aci318 import axial_flexure, wall_shear, wall_steel
from thesisx.standards.aci318.limits import greatest_lightweight_factor
from thesisx.units import inch
from thesisx.working.results import value_of


@dataclass(frozen=True)
class _Web:
    """The concrete's share of the shear strength, and what the other shares are found from."""

    f_c: Any
    V_c: Any
    depth: Any
    """d, or the whole length for the equation on the web's area."""
    A_cv: Any
    seismic_chapter: bool


def lightweight_factor(at: Cut) -> Any:
    return at.step("lambda", greatest_lightweight_factor, w_c=at.w_c) if at.lightweight else 1.0


def _cracking(at: Cut, f_c: Any) -> dict[str, Any]:
    """The arguments that give λ√f′c."""
    if not at.lightweight:
        return {"f_prime_c": f_c}
    f_ce = at.step("fce", wall_shear.cracking_strength, lamb=lightweight_factor(at), f_prime_c=f_c)
    return {"f_prime_c": f_ce, "symbols": {"f_prime_c": "f_prime_ce"}}


def _web(at: Cut) -> _Web:
    f_c = at.f_c
    if value_of(f_c) > wall_shear.MOST_CONCRETE_STRENGTH:
        f_c = at.step("fc", wall_shear.usable_concrete_strength, f_prime_c=f_c)
    # Under wind a special wall is no stronger than an ordinary one.
    seismic = bool(at.special and at.seismic) or at.option("shear_equation") == "seismic"
    if not seismic and at.edition < 2019:
        d = at.step("d", wall_shear.effective_depth, ell_w=at.ell_w)
        return _Web(f_c, _general_concrete_shear(at, f_c, d), d, None, False)
    chapter = {"seismic_chapter": seismic}
    A_cv = at.step("Acv", wall_shear.web_area, ell_w=at.ell_w, t=at.t, **chapter)
    if not seismic and common.in_tension(at):
        alpha = at.step("alpha_c", wall_shear.tension_coefficient, P_u=at.P_u, A_cv=A_cv)
    else:
        alpha = at.step(
            "alpha_c", wall_shear.concrete_coefficient, h_w=at.h_w, ell_w=at.ell_w, **chapter
        )
    section = {**_cracking(at, f_c), "A_cv": A_cv, **chapter}
    V_c = at.step("Vc", wall_shear.web_concrete_shear, alpha_c=alpha, **section)
    return _Web(f_c, V_c, at.ell_w, A_cv, seismic)


def _general_concrete_shear(at: Cut, f_c: Any, d: Any) -> Any:
    section = {**_cracking(at, f_c), "t": at.t, "d": d, "P_u": at.P_u, "ell_w": at.ell_w}
    if at.option("shear_equation") == "simplified" or value_of(at.V_u).magnitude <= 0:
        return at.step("Vc", wall_shear.simplified_concrete_shear, **section)
    V_cw, V_ci = at.step("Vcw", wall_shear.web_cracking_shear, **section), None
    a_v = at.step(
        "shear_span",
        wall_shear.shear_span,
        **at.pick("M_u", "V_u", "ell_w", "h_w", "h_s", "at_foot"),
    )
    # The margin keeps a span of exactly half the length from dividing by its rounding error.
    if value_of(a_v) > value_of(at.ell_w) * (0.5 + 1e-6):
        V_ci = at.step("Vci", wall_shear.flexure_cracking_shear, **section, a_v=a_v)
    return at.step("Vc", wall_shear.detailed_concrete_shear, V_cw=V_cw, V_ci=V_ci)


def _shear_yield(at: Cut) -> Any:
    if value_of(at.f_y) > wall_shear.MOST_SHEAR_YIELD and not (at.edition >= 2019 and at.special):
        return at.step("fyt", wall_shear.usable_yield_strength, f_y=at.f_y)
    return at.f_y


def plain_phi(at: Cut) -> Any:
    title, basis = "Strength reduction factor", axial_flexure.SHEAR_PHI
    return at.value("phi", axial_flexure.PHI_SHEAR, title, "phi", basis)


def _required_steel(at: Cut, web: _Web, V: Any, phi: Any, f_yt: Any, symbol: str = "V_u") -> Any:
    return at.step(
        "rho_t_req",
        wall_shear.required_steel,
        symbols={"V_u": symbol} | ({} if web.A_cv is None else {"d": "ell_w"}),
        V_u=V,
        phi=phi,
        V_c=web.V_c,
        f_yt=f_yt,
        t=at.t,
        d=web.depth,
        seismic_chapter=web.seismic_chapter,
    )


def amplified_shear(at: Cut, V_u: Any = None) -> Any:
    slender = at.pick("h_w", "ell_w")
    Omega = at.step(
        "Omega_v", wall_shear.overstrength_factor, **slender, M_pr0=at.M_pr0, M_u0=at.M_u0
    )
    omega = at.step("omega_v", wall_shear.dynamic_factor, **slender, N=at.N)
    V_u = at.V_u if V_u is None else V_u
    return at.step("Ve", wall_shear.amplified_shear, Omega_v=Omega, omega_v=omega, V_u=V_u)


def shear(at: Cut) -> list[Limit]:
    at.begin("forces", "P_u", "V_u", "M_u")
    yields = bool(at.special and at.seismic)
    amplified = yields and at.edition >= 2019
    V = amplified_shear(at) if amplified else at.V_u
    at.begin("strength")
    web = _web(at)
    f_yt, rho_t = _shear_yield(at), common.horizontal_ratio(at)
    chapter = {"seismic_chapter": web.seismic_chapter}
    if web.A_cv is None:
        V_s = at.step("Vs", wall_shear.steel_shear, rho_t=rho_t, f_yt=f_yt, t=at.t, d=web.depth)
        cap = at.step("Vn_max", wall_shear.shear_cap, f_prime_c=web.f_c, t=at.t, d=web.depth)
        V_n = at.step("Vn", wall_shear.nominal_shear, V_c=web.V_c, V_s=V_s, V_n_max=cap)
    else:
        area = {"A_cv": web.A_cv, **chapter}
        cap = at.step("Vn_max", wall_shear.web_shear_cap, f_prime_c=web.f_c, **area)
        shares = {"V_c": web.V_c, "rho_t": rho_t, "f_yt": f_yt, "V_n_max": cap}
        V_n = at.step("Vn", wall_shear.web_nominal_shear, **shares, **area)
    if yields:
        foot = at.pick("M_n0", "M_u0")
        phi = at.step("phi", wall_shear.seismic_shear_phi, V_n=V_n, V_u=at.V_u, **foot)
    else:
        phi = plain_phi(at)
    capacity = at.step("phiVn", wall_shear.design_shear, phi=phi, V_n=V_n, **chapter)
    symbol = "V_e" if amplified else "V_u"
    _required_steel(at, web, V, phi, f_yt, symbol)
    at.begin("thickness")
    need = {"symbols": {"V_u": symbol}, "V_u": V, "phi": phi}
    at.step("t_pre", wall_shear.preliminary_thickness, **need, f_prime_c=web.f_c, ell_w=at.ell_w)
    at.step("t_req", wall_statics.thickness_for_shear, **need, V_n_max=cap, t=at.t)
    at.step("t_min", wall_shear.least_thickness, h_s=at.h_s, ell_w=at.ell_w)
    basis = wall_shear.SPECIAL if web.seismic_chapter else wall_shear.ORDINARY
    return [Limit("shear", "shear", V, capacity, basis, "Add horizontal bars.")]


def axial_cap(at: Cut) -> Any:
    A_g = at.step("Ag", wall_statics.gross_area, ell_w=at.ell_w, t=at.t)
    P_o = at.step(
        "Po", axial_flexure.squash_load, f_prime_c=at.f_c, A_g=A_g, A_st=at.A_st, f_y=at.f_y
    )
    return at.step("phiPn_max", axial_flexure.axial_cap, P_o=P_o)


def axial(at: Cut) -> list[Limit]:
    at.begin("strength", "P_u")
    if common.in_tension(at):
        return [common.tension_limit(at, axial_flexure.STRAIN_COMPATIBILITY)]
    remedy = "Thicken the wall, or use stronger concrete."
    basis = axial_flexure.AXIAL_CAP
    return [Limit("compression", "axial load", at.P_u, axial_cap(at), basis, remedy)]


def _low_shear(at: Cut) -> tuple[Any, Any]:
    """The shear up to which the lower minimums hold, and the steel that strength requires."""
    at.begin(None, "V_u")
    if at.special:
        at.begin("steel")
        section = {**_cracking(at, at.f_c), "ell_w": at.ell_w, "t": at.t}
        return at.step("V_low", wall_steel.special_low_shear_limit, **section), None
    web, phi = _web(at), plain_phi(at)
    required = _required_steel(at, web, at.V_u, phi, _shear_yield(at))
    at.begin("steel")
    return at.step("V_low", wall_steel.low_shear_limit, phi=phi, V_c=web.V_c), required


def steel(at: Cut) -> list[Limit]:
    V_low, required = _low_shear(at)
    special, high = bool(at.special), bool(value_of(at.V_u) > value_of(V_low))
    rho_t = common.horizontal_ratio(at)
    least_t = at.step(
        "rho_t_min",
        wall_steel.least_horizontal,
        V_u=at.V_u,
        V_low=V_low,
        d_b=at.d_t,
        f_y=at.f_y,
        special=special,
    )
    rho_l, wall = common.vertical_ratio(at), {"h_w": at.h_w, "ell_w": at.ell_w, "rho_t": rho_t}
    # ACI 318-19 lowers only the horizontal steel of a special wall at low shear.
    if special and (high or at.edition >= 2019):
        basis = wall_steel.SPECIAL
        least_l = at.step("rho_l_min", wall_steel.special_least_vertical, **wall)
    elif special and value_of(at.h_w) <= 2 * value_of(at.ell_w):
        basis = wall_steel.SQUAT
        least_l = at.step("rho_l_min", wall_steel.squat_least_vertical, rho_t=rho_t)
    elif high:
        basis = wall_steel.HIGH_SHEAR
        least_l = at.step("rho_l_min", wall_steel.least_vertical, **wall, rho_t_req=required)
    else:
        basis = wall_steel.LOW_SHEAR
        least_l = at.step(
            "rho_l_min", wall_steel.least_vertical_at_low_shear, d_b=at.d_l, f_y=at.f_y
        )
    limits = [
        common.ratio_limit("horizontal", least_t, rho_t, basis),
        common.ratio_limit("vertical", least_l, rho_l, basis),
    ]
    if special and at.edition >= 2019 and at.in_end_zone and is_slender(at):
        section = {"f_prime_c": at.f_c, "f_y": at.f_y, "ell_w": at.ell_w, "t": at.t}
        least = at.step("A_end_min", wall_steel.least_end_steel, **section)
        title, remedy = "least steel near each end", "Add end bars."
        limits.append(Limit("ends", title, least, at.A_end, wall_steel.END_ZONE, remedy))
    return limits


def is_slender(at: Cut) -> bool:
    return bool(value_of(at.h_w) >= 2 * value_of(at.ell_w))


def _needs_shear_spacing(at: Cut) -> bool:
    # A fifth of a longer wall is over 18 in, so the tighter limits could not govern.
    if value_of(at.ell_w) >= 90 * inch:
        return False
    V_low, required = _low_shear(at)
    if at.edition < 2014 or required is None:
        return bool(value_of(at.V_u) > value_of(V_low))
    return bool(value_of(required) > 0)


def spacing(at: Cut) -> list[Limit]:
    tighter = _needs_shear_spacing(at)
    at.begin("spacing")
    if tighter:
        basis, wall = wall_steel.SHEAR_SPACING, at.pick("t", "ell_w")
        most_t = at.step("s_t_max", wall_steel.greatest_horizontal_spacing, **wall)
        most_l = at.step("s_l_max", wall_steel.greatest_vertical_spacing, **wall)
    else:
        basis = wall_steel.SPACING
        most_t = most_l = at.step("s_max", wall_steel.greatest_spacing, t=at.t)
    return [
        common.spacing_limit("horizontal", at.s_t, most_t, basis),
        common.spacing_limit("vertical", at.s_l, most_l, basis),
    ]


def curtains(at: Cut) -> list[Limit]:
    if at.special and value_of(at.t) <= 10 * inch:
        at.begin(None, "V_u")
        at.begin("curtains")
        section = {**_cracking(at, at.f_c), "ell_w": at.ell_w, "t": at.t, "h_w": at.h_w}
        basis = wall_steel.SPECIAL_CURTAINS
        needed = at.step("required", wall_steel.special_curtains, V_u=at.V_u, **section)
    else:
        at.begin("curtains")
        basis, needed = wall_steel.CURTAINS, at.step("required", wall_steel.curtains, t=at.t)
    return [Limit("curtains", "curtains of bars", needed, at.n_c, basis, "Use two curtains.")]


RULES = (
    Rule("shear", shear),
    Rule("axial", axial, every_row),
    Rule("steel", steel),
    Rule("spacing", spacing),
    Rule("curtains", curtains),
)
