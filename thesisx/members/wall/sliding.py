"""Shear friction on the level joint at the foot of each story of a masonry wall."""

from typing import Any

import numpy as np

from thesisx.members.wall import masonry
from thesisx.members.wall.case_table import CaseTable
from thesisx.members.wall.limit_states import Cut, Limit, Rule
from thesisx.members.wall.section_forces import moment_and_shear
from thesisx.standards.tms402 import shear, shear_friction


def _compressed_area(at: Cut) -> Any:
    if at.in_core:
        return at.A_nc_core
    t, symbols = masonry.net_thickness(at)
    return at.step("Anc", shear_friction.compressed_area, symbols=symbols, c=at.c, t=t)


def _sliding(at: Cut) -> list[Limit]:
    """Overturning puts no net force on a core, so its webs share the clamping of the whole."""
    at.begin("sliding", "V_u", "M_u", "P_web" if at.in_core else "P_u", "A_st")
    r_v = at.step("span_ratio", shear.span_ratio, **moment_and_shear(at), d_v=at.ell_w)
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
    design = {"symbols": {"V_n": "V_nf", "phiV_n": "phiV_nf"}, "phi": masonry.shear_phi(at)}
    capacity = at.step("phiVnf", shear.design_shear, **design, V_n=V_nf)
    title, remedy = "sliding on a level joint", "Lengthen the wall, or add walls."
    return [Limit("sliding", title, at.V_u, capacity, shear_friction.FRICTION, remedy)]


def _rows(table: CaseTable) -> np.ndarray:
    return table["lateral"] & (table.edition >= shear_friction.FIRST_EDITION)


RULE = Rule("sliding", _sliding, _rows)
