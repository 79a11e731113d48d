"""Steps that the rules for concrete and for masonry share."""

from typing import Any

import numpy as np

from thesisx.mechanics import wall_statics
from thesisx.studies.shear_wall.grid import Grid
from thesisx.studies.shear_wall.places import Limit, Place
from thesisx.working.citation import Basis
from thesisx.working.results import value_of


def every_row(grid: Grid) -> np.ndarray:
    return np.ones(grid.size, bool)


def horizontal_ratio(at: Place) -> Any:
    return at.step(
        "rho_t",
        wall_statics.steel_ratio,
        title="Ratio of horizontal steel",
        symbols={"rho": "rho_t"},
        n_c=at.n_c,
        A_b=at.A_t,
        s=at.s_t,
        t=at.t,
    )


def vertical_ratio(at: Place) -> Any:
    return at.step(
        "rho_l",
        wall_statics.steel_ratio,
        title="Ratio of vertical steel",
        symbols={"rho": "rho_l"},
        n_c=at.n_c,
        A_b=at.A_l,
        s=at.s_l,
        t=at.t,
    )


def section_moment(at: Place) -> tuple[Any, dict[str, str]]:
    """The moment to set against the wall's shear, and how to print it."""
    if not at.in_core:
        return at.M_u, {}
    forces = {"M_u": at.M_u, "V_u": at.V_u, "a_c": at.a_core}
    return at.step("Mv", wall_statics.section_moment, **forces), {"M_u": "M_v"}


def in_tension(at: Place) -> bool:
    return bool(value_of(at.P_u).magnitude < 0)


def tension_limit(at: Place, basis: Basis) -> Limit:
    T_u = at.step("Tu", wall_statics.net_tension, P_u=at.P_u)
    capacity = at.step("phiPnt", wall_statics.tensile_strength, A_st=at.A_st, f_y=at.f_y)
    remedy = "Add vertical bars."
    return Limit("tension", "net tension", T_u, capacity, basis, remedy)


def ratio_limit(direction: str, least: Any, provided: Any, basis: Basis) -> Limit:
    remedy = f"Use larger or closer {direction} bars."
    return Limit(direction, f"least {direction} steel", least, provided, basis, remedy)


def spacing_limit(direction: str, provided: Any, most: Any, basis: Basis) -> Limit:
    remedy = f"Bring the {direction} bars closer together."
    return Limit(direction, f"spacing of the {direction} bars", provided, most, basis, remedy)
