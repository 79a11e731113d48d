"""The moment to set against a wall's shear, and its net tension, whatever it is made of."""

from typing import Any

from thesisx.mechanics import wall_statics
from thesisx.members.wall.limit_states import Cut, Limit
from thesisx.working.citation import Basis
from thesisx.working.results import value_of


def section_moment(at: Cut) -> tuple[Any, dict[str, str]]:
    """The moment to set against the wall's shear, and how to print it."""
    if not at.in_core:
        return at.M_u, {}
    forces = {"M_u": at.M_u, "V_u": at.V_u, "a_c": at.a_core}
    return at.step("Mv", wall_statics.section_moment, **forces), {"M_u": "M_v"}


def in_tension(at: Cut) -> bool:
    return bool(value_of(at.P_u).magnitude < 0)


def tension_limit(at: Cut, basis: Basis) -> Limit:
    T_u = at.step("Tu", wall_statics.net_tension, P_u=at.P_u)
    capacity = at.step("phiPnt", wall_statics.tensile_strength, A_st=at.A_st, f_y=at.f_y)
    remedy = "Add vertical bars."
    return Limit("tension", "net tension", T_u, capacity, basis, remedy)
