"""Buckling out of plane, between one floor and the next."""

from typing import Any

import numpy as np

from thesisx.mechanics import wall_statics
from thesisx.members.wall import concrete, masonry
from thesisx.members.wall.limit_states import HIGHEST_PASS, CaseTable, Cut, Limit, Rule, every_row
from thesisx.standards.aci318 import axial_flexure, wall_shear, wall_slenderness
from thesisx.standards.tms402.axial_flexure import AXIAL
from thesisx.working.results import value_of

_TITLE, _REMEDY = "buckling out of plane", "Thicken the wall, or brace it between the floors."


def _modulus(at: Cut) -> Any:
    if at.lightweight:
        return at.step("Ec", axial_flexure.lightweight_modulus, w_c=at.w_c, f_prime_c=at.f_c)
    return at.step("Ec", axial_flexure.concrete_modulus, f_prime_c=at.f_c)


def _least_thickness(at: Cut) -> Any:
    return at.step("t_min", wall_shear.least_thickness, h_s=at.h_s, ell_w=at.ell_w)


def _simplified(at: Cut) -> Any:
    """None if the wall is too thin for that method."""
    if value_of(_least_thickness(at)) > value_of(at.t) * HIGHEST_PASS:
        return None
    k = at.step("k", wall_slenderness.length_factor, continuous=bool(at.N > 1))
    wall = {"f_prime_c": at.f_c, "A_g": at.results["Ag"], "h_s": at.h_s, "t": at.t}
    return at.step("phiPn1", wall_slenderness.simplified_strength, **wall, k=k)


def _buckling_load(at: Cut, C_u: Any) -> Any:
    beta = at.step("beta_dns", wall_slenderness.sustained_share, P_uD=at.P_uD, C_u=C_u)
    wall = {"E_c": _modulus(at), "ell_w": at.ell_w, "t": at.t, "h_s": at.h_s}
    return at.step("Pc", wall_slenderness.buckling_load, **wall, beta_dns=beta)


def _as_a_flange(at: Cut, C_u: Any) -> Any:
    at.step("Ag", wall_statics.gross_area, ell_w=at.ell_w, t=at.t)
    simplified, P_c, spelled = _simplified(at), _buckling_load(at, C_u), {}
    if at.edges_held:
        P_c = at.step(
            "Pcp", wall_slenderness.plate_buckling_load, P_c=P_c, h_s=at.h_s, ell_w=at.ell_w
        )
        spelled = {"P_c": "P_cp"}
    stable = at.step("P_delta", wall_slenderness.stable_load, symbols=spelled, P_c=P_c)
    return at.step("phiPn", wall_slenderness.flange_strength, phiP_n1=simplified, P_delta=stable)


def _as_a_column(at: Cut, C_u: Any, ratio: Any) -> Any:
    cap = concrete.axial_cap(at)
    if value_of(ratio) <= wall_slenderness.NEGLIGIBLE_SLENDERNESS:
        return cap
    simplified, P_c = _simplified(at), _buckling_load(at, C_u)
    e_min = at.step("e_min", wall_slenderness.least_eccentricity, t=at.t)
    wall = {"f_prime_c": at.f_c, "ell_w": at.ell_w, "t": at.t}
    loads = {
        "P_e": at.step("Pe", wall_slenderness.eccentric_strength, P_c=P_c, e_min=e_min, **wall),
        "P_delta": at.step("P_delta", wall_slenderness.stable_load, P_c=P_c),
    }
    magnified = at.step("phiPn2", wall_slenderness.magnified_strength, **loads, lamb=ratio)
    methods = {"phiP_n1": simplified, "phiP_n2": magnified, "phiP_n_max": cap}
    return at.step("phiPn", wall_slenderness.slender_strength, **methods)


def _in_concrete(at: Cut) -> list[Limit]:
    at.begin("slenderness", "P_u")
    C_u = at.step("Cu", wall_statics.compression, P_u=at.P_u)
    ratio = at.step("ratio", wall_slenderness.slenderness, h_s=at.h_s, t=at.t)
    overturned = at.in_core and at.lateral
    capacity = _as_a_flange(at, C_u) if overturned else _as_a_column(at, C_u, ratio)
    return [Limit("slenderness", _TITLE, C_u, capacity, wall_slenderness.SLENDER_WALL, _REMEDY)]


def _thickness(at: Cut) -> list[Limit]:
    at.begin("thickness")
    remedy = (
        "A thinner wall needs an analysis of bending out of plane, under the wind, the earthquake "
        "and the floors' eccentricity, which is not made here. Thicken it to complete the check."
    )
    least, basis = _least_thickness(at), wall_shear.THICKNESS
    return [Limit("thickness", "least thickness", least, at.t, basis, remedy, waivable=True)]


def _in_masonry(at: Cut) -> list[Limit]:
    at.begin("slenderness", "P_u")
    cap = masonry.axial_cap(at, *masonry.net_thickness(at))
    return [Limit("slenderness", _TITLE, at.P_u, cap, AXIAL, _REMEDY)]


def _own_load_in_a_core(table: CaseTable) -> np.ndarray:
    """Any other masonry wall has this limit in its check of axial load."""
    return table["in_core"] & ~table["lateral"]


RULES = {
    "concrete": (
        Rule("slenderness", _in_concrete, every_row),
        Rule("thickness", _thickness),
    ),
    "masonry": (Rule("slenderness", _in_masonry, _own_load_in_a_core),),
}
