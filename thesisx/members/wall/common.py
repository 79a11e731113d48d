"""The steps and limits that concrete and masonry walls have in common."""

from typing import Any

from thesisx.mechanics import wall_statics
from thesisx.members.wall.limit_states import Cut, Limit
from thesisx.working.citation import Basis
from thesisx.working.results import value_of


def moment_and_shear(at: Cut) -> dict[str, Any]:
    """The wall's shear and the moment to set against it, as the arguments of a provision."""
    forces = at.pick("M_u", "V_u")
    if not at.in_core:
        return forces
    M_v = at.step("Mv", wall_statics.section_moment, **forces, a_c=at.a_core)
    return forces | {"M_u": M_v, "symbols": {"M_u": "M_v"}}


def in_tension(at: Cut) -> bool:
    return bool(value_of(at.P_u).magnitude < 0)


def tension_limit(at: Cut, basis: Basis) -> Limit:
    T_u = at.step("Tu", wall_statics.net_tension, P_u=at.P_u)
    capacity = at.step("phiPnt", wall_statics.tensile_strength, A_st=at.A_st, f_y=at.f_y)
    remedy = "Add vertical bars."
    return Limit("tension", "net tension", T_u, capacity, basis, remedy)


def _ratio(at: Cut, name: str, direction: str, **bars: Any) -> Any:
    title = f"Ratio of {direction} steel"
    return at.step(name, wall_statics.steel_ratio, title=title, symbol=name, **bars)


def horizontal_ratio(at: Cut) -> Any:
    return _ratio(at, "rho_t", "horizontal", n_c=at.n_c, A_b=at.A_t, s=at.s_t, t=at.t)


def vertical_ratio(at: Cut) -> Any:
    return _ratio(at, "rho_l", "vertical", n_c=at.n_c, A_b=at.A_l, s=at.s_l, t=at.t)


def ratio_limit(direction: str, least: Any, provided: Any, basis: Basis) -> Limit:
    remedy = f"Use larger or closer {direction} bars."
    return Limit(direction, f"least {direction} steel", least, provided, basis, remedy)


def spacing_limit(direction: str, provided: Any, most: Any, basis: Basis) -> Limit:
    remedy = f"Bring the {direction} bars closer together."
    return Limit(direction, f"spacing of the {direction} bars", provided, most, basis, remedy)
