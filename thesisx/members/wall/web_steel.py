"""The ratios and the spacing of the bars in a wall's web, whatever it is made of."""

from typing import Any

from thesisx.mechanics import wall_statics
from thesisx.members.wall.limit_states import Cut, Limit
from thesisx.working.citation import Basis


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
