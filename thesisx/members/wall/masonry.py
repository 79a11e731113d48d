"""The rules for a reinforced masonry wall, but for bending."""

from typing import Any

import numpy as np

from thesisx.mechanics import wall_statics
from thesisx.members.wall import common
from thesisx.members.wall.limit_states import CaseTable, Cut, Limit, Rule, every_row
from thesisx.standards.tms402 import axial_flexure, shear_friction, wall_steel
from thesisx.standards.tms402 import shear as wall_shear


def net_thickness(at: Cut) -> tuple[Any, dict[str, str]]:
    """The thickness that carries load, and how to print it."""
    if at.partly_grouted:
        return at.step("te", axial_flexure.equivalent_thickness, t=at.t, s=at.s_l), {"t": "t_e"}
    return at.t, {}


def _masonry_share(at: Cut) -> tuple[dict[str, Any], dict[str, Any]]:
    """The arguments of the cap on shear, and those of the steel that the shear requires."""
    t, symbols = net_thickness(at)
    A_nv = at.step("Anv", wall_shear.net_area, symbols=symbols, d_v=at.ell_w, t=t)
    r_v = at.step("span_ratio", wall_shear.span_ratio, **common.moment_and_shear(at), d_v=at.ell_w)
    section = {"r_v": r_v, "A_nv": A_nv, "f_prime_m": at.f_c}
    V_nm = at.step("Vnm", wall_shear.masonry_shear, **section, P_u=at.P_u)
    gamma_g = at.step("gamma_g", wall_shear.grouting_factor, partly_grouted=at.partly_grouted)
    return section, {"gamma_g": gamma_g, "V_nm": V_nm}


def shear_phi(at: Cut) -> Any:
    title = "Strength reduction factor"
    return at.value("phi", wall_shear.PHI_SHEAR, title, "phi", wall_shear.SHEAR_PHI)


def design_shear(at: Cut, V_u: Any) -> tuple[Any, Any, str]:
    phi = shear_phi(at)
    if at.special and at.seismic:
        foot = at.pick("M_n0", "M_u0")
        return at.step("Ve", wall_shear.capacity_shear, V_u=V_u, **foot, phi=phi), phi, "V_e"
    return V_u, phi, "V_u"


def _required_steel(at: Cut, V: Any, phi: Any, symbol: str, share: dict[str, Any]) -> Any:
    need = {"symbols": {"V_u": symbol}, "V_u": V, "phi": phi}
    return at.step(
        "rho_t_req", wall_shear.required_steel, **need, **share, f_y=at.f_y, t=at.t, d_v=at.ell_w
    )


def shear(at: Cut) -> list[Limit]:
    at.begin("forces", "P_u", "V_u", "M_u")
    V, phi, symbol = design_shear(at, at.V_u)
    at.begin("strength")
    section, share = _masonry_share(at)
    rho_t = common.horizontal_ratio(at)
    V_ns = at.step("Vns", wall_shear.steel_shear, rho_t=rho_t, t=at.t, f_y=at.f_y, d_v=at.ell_w)
    cap = at.step("Vn_max", wall_shear.shear_cap, **section)
    V_n = at.step("Vn", wall_shear.nominal_shear, **share, V_ns=V_ns, V_n_max=cap)
    capacity = at.step("phiVn", wall_shear.design_shear, phi=phi, V_n=V_n)
    _required_steel(at, V, phi, symbol, share)
    at.begin("thickness")
    if not at.partly_grouted:
        need = {"symbols": {"V_u": symbol}, "V_u": V, "phi": phi}
        at.step("t_req", wall_statics.thickness_for_shear, **need, V_n_max=cap, t=at.t)
    remedy = "Grout the wall fully." if at.partly_grouted else "Add horizontal bars."
    return [Limit("shear", "shear", V, capacity, wall_shear.SHEAR, remedy)]


def axial_cap(at: Cut, t: Any, symbols: dict[str, str]) -> Any:
    A_n = at.step(
        "An",
        wall_statics.gross_area,
        title="Net area",
        symbols={"A_g": "A_n", **symbols},
        ell_w=at.ell_w,
        t=t,
    )
    C_P = at.step("slenderness", axial_flexure.slenderness_factor, h_s=at.h_s, t=at.t)
    phi = axial_flexure.compression_phi(at.edition)
    section = {"f_prime_m": at.f_c, "A_n": A_n, "A_st": at.A_st}
    return at.step("phiPn_max", axial_flexure.axial_cap, phi=phi, **section, C_P=C_P)


def axial(at: Cut) -> list[Limit]:
    at.begin("strength", "P_u")
    if common.in_tension(at):
        return [common.tension_limit(at, axial_flexure.ASSUMPTIONS)]
    cap, remedy = axial_cap(at, *net_thickness(at)), "Thicken the wall, or use stronger masonry."
    return [Limit("compression", "axial load", at.P_u, cap, axial_flexure.AXIAL, remedy)]


def steel(at: Cut) -> list[Limit]:
    at.begin(None)
    required = _required_steel(at, *design_shear(at, at.V_u), _masonry_share(at)[1])
    at.begin("steel")
    special = bool(at.special)
    wall = {"t": at.t, "special": special}
    basis = wall_steel.SPECIAL if special else wall_steel.ORDINARY
    rho_l = common.vertical_ratio(at)
    least_l = at.step("rho_l_min", wall_steel.least_vertical, **wall, rho_t_req=required)
    rho_t = common.horizontal_ratio(at)
    least_t = at.step("rho_t_min", wall_steel.least_horizontal, **wall, rho_l=rho_l)
    return [
        common.ratio_limit("horizontal", least_t, rho_t, basis),
        common.ratio_limit("vertical", least_l, rho_l, basis),
    ]


def spacing(at: Cut) -> list[Limit]:
    at.begin("spacing")
    if at.special:
        basis_l = basis_t = wall_steel.SPECIAL
        wall = at.pick("ell_w", "h_w")
        most_l = most_t = at.step("s_max", wall_steel.special_greatest_spacing, **wall)
    else:
        intermediate, basis_t = bool(at.intermediate), wall_steel.ORDINARY
        basis_l = wall_steel.INTERMEDIATE if intermediate else basis_t
        most_l = at.step("s_l_max", wall_steel.greatest_vertical_spacing, intermediate=intermediate)
        most_t = at.step("s_t_max", wall_steel.greatest_horizontal_spacing)
    largest = at.step("db_max", wall_steel.largest_bar, t=at.t)
    return [
        common.spacing_limit("horizontal", at.s_t, most_t, basis_t),
        common.spacing_limit("vertical", at.s_l, most_l, basis_l),
        Limit(
            "size", "size of the bars", at.d_max, largest, wall_steel.BAR_SIZE, "Use smaller bars."
        ),
    ]


def ductility(at: Cut) -> list[Limit]:
    at.begin(None, "V_u", "M_u")
    if at.in_core:
        at.begin(None, "P_s", "d_far")
        at.begin("ductility", "P_s_core", "c_s")
    else:
        at.begin("ductility", "P_s", "c_s")
    grade = at.pick("special", "intermediate")
    alpha = at.step(
        "alpha", wall_steel.strain_factor, **common.moment_and_shear(at), d_v=at.ell_w, **grade
    )
    strains = {"epsilon_mu": at.crushing_strain, "epsilon_ty": at.yield_strain}
    d_t = at.d_core if at.in_core else at.d_far
    most = at.step("c_max", wall_steel.greatest_depth, d_t=d_t, alpha=alpha, **strains)
    remedy = "Use stronger or thicker masonry, or design boundary elements, which waive this limit."
    title = "most steel, by the depth in compression"
    return [Limit("ductility", title, at.c_s, most, wall_steel.MOST_STEEL, remedy)]


def _compressed_area(at: Cut) -> Any:
    if at.in_core:
        return at.A_nc_core
    t, symbols = net_thickness(at)
    return at.step("Anc", shear_friction.compressed_area, symbols=symbols, c=at.c, t=t)


def _sliding(at: Cut) -> list[Limit]:
    """Shear friction on the level joint at the foot of each story.

    Overturning puts no net force on a core, so its webs share the clamping of the whole.
    """
    at.begin("sliding", "V_u", "M_u", "P_web" if at.in_core else "P_u", "A_st")
    r_v = at.step("span_ratio", wall_shear.span_ratio, **common.moment_and_shear(at), d_v=at.ell_w)
    rough = at.option("masonry_joints") == "rough"
    mu = at.step("mu", shear_friction.friction_coefficient, rough=rough)
    P, symbols = (at.P_web, {"P_u": "P_uw"}) if at.in_core else (at.P_u, {})
    clamping = {"symbols": symbols, "A_st": at.A_st, "f_y": at.f_y, "P_u": P}
    squat = at.step("Vnf1", shear_friction.squat_friction, mu=mu, **clamping)
    if at.edition >= 2022:
        slender = at.step("Vnf2", shear_friction.slender_friction, **clamping)
    else:
        zone = {"f_prime_m": at.f_c, "A_nc": _compressed_area(at)}
        slender = at.step("Vnf2", shear_friction.compression_zone_friction, **zone)
    V_nf = at.step("Vnf", shear_friction.nominal_friction, r_v=r_v, V_nf1=squat, V_nf2=slender)
    design = {"symbols": {"V_n": "V_nf", "phiV_n": "phiV_nf"}, "phi": shear_phi(at)}
    capacity = at.step("phiVnf", wall_shear.design_shear, **design, V_n=V_nf)
    title, remedy = "sliding on a level joint", "Lengthen the wall, or add walls."
    return [Limit("sliding", title, at.V_u, capacity, shear_friction.FRICTION, remedy)]


def _sliding_rows(table: CaseTable) -> np.ndarray:
    return table["lateral"] & (table.edition >= shear_friction.FIRST_EDITION)


def _limited_rows(table: CaseTable) -> np.ndarray:
    ductile = table["special"] | table["intermediate"]
    return table["lateral"] & (ductile | wall_steel.limits_steel(table.edition, ordinary=True))


SLIDING = Rule("sliding", _sliding, _sliding_rows)
RULES = (
    Rule("shear", shear),
    Rule("axial", axial, every_row),
    Rule("steel", steel),
    Rule("spacing", spacing),
    Rule("ductility", ductility, _limited_rows),
    SLIDING,
)
