"""Whether the bars fit in the wall: across it, along it, and in the cells of masonry."""

from functools import cache
from typing import Any

from thesisx.mechanics import wall_statics
from thesisx.members.wall.bars import Group, Shape, Spaced, end_layout, end_pitch
from thesisx.members.wall.limit_states import HIGHEST_PASS, Cut, Limit, Rule
from thesisx.standards.aci318 import limits
from thesisx.standards.rebar import BARS, BY_SIZE, METRIC_BARS
from thesisx.standards.tms402 import wall_steel
from thesisx.units import inch
from thesisx.working.results import value_of

_LARGEST_ORDINARY_BAR = METRIC_BARS[36]
"""A #11, at its metric diameter."""


def _cover(masonry: bool, d_b: Any) -> Any:
    if masonry:
        return wall_steel.LEAST_COVER
    ordinary = bool(d_b <= _LARGEST_ORDINARY_BAR.diameter * HIGHEST_PASS)
    return limits.least_cover("wall", "interior", _LARGEST_ORDINARY_BAR if ordinary else BARS[14])


def _limits_on(at: Cut, where: str, n_v: Any, d_b: Any, A_b: Any, s: Any) -> list[Limit]:
    masonry = bool(at.masonry)
    across, along = (wall_steel.COVER,) * 2 if masonry else (limits.COVER, limits.LAYER_SPACING)
    gap = at.step(
        f"{where}_gap",
        wall_statics.least_gap,
        title=f"Least gap between the {where} bars",
        d_b=d_b,
    )
    bars = {"n_v": n_v, "d_v": d_b, "n_c": at.n_c, "d_h": at.d_t, "s_min": gap}
    cover = _cover(masonry, value_of(d_b))
    needed = at.step(f"{where}_thickness", wall_statics.thickness_for_bars, c_c=cover, **bars)
    pitch = at.step(f"{where}_pitch", wall_statics.least_pitch, d_b=d_b, s_min=gap)
    remedy = "Use smaller bars or one curtain, or thicken the wall."
    found = [
        Limit(f"{where} across", f"room across for the {where} bars", needed, at.t, across, remedy),
        Limit(
            f"{where} along", f"room between the {where} bars", pitch, s, along, "Spread them out."
        ),
    ]
    if masonry:
        steel = at.step(f"{where}_cell", wall_steel.cell_steel, n_c=n_v, A_b=A_b, s=s)
        most = at.step(f"{where}_cell_max", wall_steel.most_cell_steel, t=at.t)
        title, basis = f"{where} steel in one cell", wall_steel.CELL_STEEL
        found.append(
            Limit(f"{where} cell", title, steel, most, basis, "Use fewer or smaller bars.")
        )
    return found


def fit(at: Cut) -> list[Limit]:
    at.begin("fit")
    found = _limits_on(at, "web", at.n_c, at.d_l, at.A_l, at.s_l)
    if at.has_ends:
        found += _limits_on(at, "end", at.n_end, at.d_outer, at.A_outer, at.s_end)
    return found


RULE = Rule("fit", fit)


@cache
def _fits(shape: Shape, n_v: int, size: float, spacing: float, horizontal: float) -> bool:
    bar, masonry, t = BY_SIZE[size], shape.material == "masonry", shape.thickness * inch
    gap, cover = wall_statics.least_gap(bar.diameter), _cover(masonry, bar.diameter)
    crossing = shape.curtains, BY_SIZE[horizontal].diameter
    pairs = [
        (wall_statics.thickness_for_bars(cover, n_v, bar.diameter, *crossing, gap), t),
        (wall_statics.least_pitch(bar.diameter, gap), spacing * inch),
    ]
    if masonry:
        steel = wall_steel.cell_steel(n_v, bar.area, spacing * inch)
        pairs.append((steel, wall_steel.most_cell_steel(t)))
    return all(needed <= HIGHEST_PASS * room for needed, room in pairs)


def web_fits(shape: Shape, vertical: Spaced, horizontal: float = 4) -> bool:
    """`fit`, for a choice among bars. `horizontal` is a size."""
    return _fits(shape, shape.curtains, *vertical, horizontal)


def ends_fit(shape: Shape, ends: Group, horizontal: float = 4) -> bool:
    across = _fits(shape, shape.end_bars_across, ends.size, end_pitch(shape, ends), horizontal)
    return across and not ends_overlap(shape, ends)


def ends_overlap(shape: Shape, ends: Group | None) -> bool:
    return bool(ends and 2 * end_layout(shape, ends, Spaced(4, 1))[0][-1] >= shape.length)
