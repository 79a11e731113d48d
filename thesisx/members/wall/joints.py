"""The vertical shear where the walls of a core meet, which makes them one section."""

from typing import Any

import numpy as np

from thesisx.mechanics import wall_statics
from thesisx.members.wall import common, concrete, masonry
from thesisx.members.wall.limit_states import CaseTable, Cut, Limit, Rule
from thesisx.standards.aci318 import wall_flanges, wall_shear
from thesisx.standards.tms402 import flanges
from thesisx.standards.tms402 import shear as masonry_shear
from thesisx.units import kip
from thesisx.working.results import value_of

_TITLE, _REMEDY = "vertical shear at its joints", "Add horizontal bars, or thicken the wall."


def _demand(at: Cut, V: Any) -> Any:
    web = {"k_j": at.k_joint, "V_web": V, "h_s": at.h_s, "ell_web": at.ell_web}
    symbols = {} if V is at.V_web else {"V_web": "V_e"}
    return at.step("Vj", wall_statics.joint_shear, symbols=symbols, **web)


def _in_concrete(at: Cut) -> list[Limit]:
    at.begin("joint", "V_web", "ell_web", "k_joint")
    amplified = bool(at.special and at.seismic) and at.edition >= 2019
    V_j = _demand(at, concrete.amplified_shear(at, at.V_web) if amplified else at.V_web)
    A_j = at.step("Aj", wall_statics.joint_area, t=at.t, h_s=at.h_s)
    f_yt = at.f_y
    if value_of(f_yt) > wall_shear.MOST_SHEAR_YIELD:
        f_yt = at.step("fyt", wall_shear.usable_yield_strength, f_y=at.f_y)
    mu = at.step("mu", wall_flanges.friction_coefficient, lamb=concrete.lightweight_factor(at))
    light = bool(at.lightweight)
    cap = at.step("Vn_max", wall_flanges.friction_cap, f_prime_c=at.f_c, A_j=A_j, lightweight=light)
    plane, rho_t = {"mu": mu, "A_j": A_j, "f_yt": f_yt}, common.horizontal_ratio(at)
    V_n = at.step("Vn", wall_flanges.friction_strength, **plane, rho_t=rho_t, V_n_max=cap)
    phi = concrete.plain_phi(at)
    capacity = at.step("phiVn", wall_flanges.design_friction, phi=phi, V_n=V_n)
    at.step("rho_t_req", wall_flanges.friction_steel, V_j=V_j, phi=phi, **plane)
    return [Limit("joint", _TITLE, V_j, capacity, wall_flanges.FRICTION, _REMEDY)]


def _in_masonry(at: Cut) -> list[Limit]:
    """The equations for shear, on a plane as long as the story, with no moment or load on it."""
    at.begin("joint", "V_web", "ell_web", "k_joint")
    V, phi, _ = masonry.design_shear(at, at.V_web)
    V_j, (t, symbols) = _demand(at, V), masonry.net_thickness(at)
    upright = {"d_v": "h_s"}
    A_nv = at.step("Anv", masonry_shear.net_area, symbols=upright | symbols, d_v=at.h_s, t=t)
    plane = {"r_v": 0.0, "A_nv": A_nv, "f_prime_m": at.f_c}
    share = {
        "V_nm": at.step("Vnm", masonry_shear.masonry_shear, **plane, P_u=0.0 * kip),
        "gamma_g": at.step(
            "gamma_g", masonry_shear.grouting_factor, partly_grouted=at.partly_grouted
        ),
    }
    bars = {"t": at.t, "f_y": at.f_y, "d_v": at.h_s}
    rho_t = common.horizontal_ratio(at)
    V_ns = at.step("Vns", masonry_shear.steel_shear, symbols=upright, rho_t=rho_t, **bars)
    cap = at.step("Vn_max", masonry_shear.shear_cap, **plane)
    V_n = at.step("Vn", masonry_shear.nominal_shear, **share, V_ns=V_ns, V_n_max=cap)
    capacity = at.step("phiVn", masonry_shear.design_shear, phi=phi, V_n=V_n)
    need = {"symbols": upright | {"V_u": "V_j"}, "V_u": V_j, "phi": phi}
    at.step("rho_t_req", masonry_shear.required_steel, **need, **share, **bars)
    return [Limit("joint", _TITLE, V_j, capacity, flanges.INTERFACE, _REMEDY)]


def _rows(table: CaseTable) -> np.ndarray:
    return table["lateral"] & table["joined"]


RULES = {
    "concrete": Rule("joint", _in_concrete, _rows, by_combination=True),
    "masonry": Rule("joint", _in_masonry, _rows, by_combination=True),
}
