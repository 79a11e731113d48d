"""Chooses the lightest practical bars where the file gives none."""

import math
from bisect import bisect_left
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from itertools import pairwise
from typing import Any

import numpy as np

from thesisx.members.wall import bars, fit
from thesisx.members.wall.bars import AREAS, Bars, Group, Shape, Spaced
from thesisx.members.wall.core_bending import CoreBending, CoreSegment, segments_of
from thesisx.members.wall.flexure import carries
from thesisx.members.wall.limit_states import CaseTable, Rule, Screened, screen
from thesisx.members.wall.rules import RULES
from thesisx.members.wall.wall_member import WallMember, Zone, cores_of
from thesisx.recording.sheet import Sheet
from thesisx.standards.aci318.wall_steel import END_ZONE_SHARE
from thesisx.standards.tms402.shear import PHI_SHEAR
from thesisx.standards.tms402.wall_steel import largest_bar
from thesisx.units import inch

_SPACINGS = {"concrete": (18, 16, 14, 12, 10, 8, 6, 4), "masonry": (48, 40, 32, 24, 16, 8)}
# The widest spacing for bars up to #5, for #6, and for larger ones, which are a last resort.
_WIDEST = {"concrete": (18, 18, 12), "masonry": (48, 32, 16)}
_MOST_END_RATIO = 0.045
_END_SHARE_OF_LENGTH = 0.2
_MOST_END_ROWS = 40
_STORIES_IN_A_LIFT, _MOST_LIFTS = 4, 4
_MOST_PASSES = 10
_TOTAL_RATIOS = (0.0, *np.geomspace(0.001, 0.08, 63))
# Bars are chosen from the plotted curve, and then checked by the exact solution.
_MARGIN, _CORE_MARGIN = 0.997, 0.98


@dataclass(frozen=True)
class _Needs:
    horizontal_ratio: float = 0.0
    vertical_ratio: float = 0.0
    end_area: float = 0.0
    horizontal_spacing: float = math.inf
    vertical_spacing: float = math.inf
    total_ratio: float = 0.0
    """Of all the vertical steel in a wall: against sliding, or for the strength of its core."""

    @property
    def vertical(self) -> tuple[float, ...]:
        return self.vertical_ratio, self.vertical_spacing, self.end_area, self.total_ratio


@cache
def _largest_size(material: str, thickness: float, across: int) -> int:
    if material == "masonry":
        most = largest_bar(thickness * inch).magnitude
        return max(size for size in range(4, 10) if size == 4 or bars.DIAMETERS[size] <= most)
    room = _MOST_END_RATIO * thickness * bars.END_PITCH[material] / across
    return max(size for size in range(4, 12) if size == 4 or AREAS[size] <= room)


@cache
def _webs(material: str, largest: int) -> list[Spaced]:
    """From the lightest up. Of two that weigh nearly the same, the one with fewer bars."""
    options = [
        Spaced(size, float(spacing))
        for size in range(4, largest + 1)
        for spacing in _SPACINGS[material]
        if spacing <= _WIDEST[material][min(max(size - 5, 0), 2)] and (spacing > 4 or size <= 5)
    ]
    return sorted(options, key=lambda web: _weight(web) * (1 + 0.2 / web.spacing))


def _weight(web: Spaced) -> float:
    return AREAS[web.size] / web.spacing


def _web_options(
    shape: Shape, least_ratio: float, most_spacing: float, largest: int, least: Spaced | None
) -> list[Spaced]:
    """With a `least`, that one first if it will do, and then only heavier ones."""
    size = min(_largest_size(shape.material, shape.thickness, shape.end_bars_across), largest)
    every = _webs(shape.material, size)
    if least:
        every = [least, *(web for web in every if _weight(web) > _weight(least))]
    close = [web for web in every if web.spacing <= most_spacing + 1e-6] or every[-1:]
    return [web for web in close if shape.ratio(web) >= least_ratio * (1 - 1e-10)] or close[-1:]


def _end_options(shape: Shape) -> list[Group]:
    """Larger bars first, then more rows of the largest."""
    across, pitch = shape.end_bars_across, bars.END_PITCH[shape.material]
    largest = _largest_size(shape.material, shape.thickness, across)
    most = int(min(max(_END_SHARE_OF_LENGTH * shape.length / pitch, 1), _MOST_END_ROWS))
    least = min(2 if shape.material == "concrete" else 1, most)
    options = [
        Group(rows * across, size)
        for size in range(min(5, largest), largest + 1)
        for rows in range(least, (most if size == largest else min(size - 2, most)) + 1)
    ]
    return sorted(options, key=lambda group: group.number * AREAS[group.size])


Vertical = tuple[Spaced, Group | None]


@lru_cache(maxsize=1024)
def _ladder(
    shape: Shape,
    ratio: float,
    spacing: float,
    least: Bars | None,
    given: Group | None,
    across: float,
) -> list[Vertical]:
    """The lightest web, with end bars if they are needed, and then a heavier web."""
    webs = _web_options(shape, ratio, spacing, 11, least.vertical if least else None)
    webs = [web for web in webs if fit.web_fits(shape, web, across)] or webs[:1]
    ends = [given or (least.ends if least else None)]
    if not given:
        lightest = ends[0].number * AREAS[ends[0].size] if ends[0] else 0
        ends += [
            group
            for group in _end_options(shape)
            if group.size >= webs[0].size
            and group.number * AREAS[group.size] > lightest
            and fit.ends_fit(shape, group, across)
        ]
    return [*((webs[0], group) for group in ends), *((web, ends[-1]) for web in webs[1:])]


def _vertical_options(zone: Zone, needs: _Needs) -> list[Vertical]:
    present = zone.bars
    if not zone.chooses("vertical"):
        return [(present.vertical, present.ends)]
    given = None if zone.chooses("ends") else present.ends
    limits = needs.vertical_ratio, needs.vertical_spacing
    return _ladder(zone.shape, *limits, zone.least, given, present.horizontal.size)


def _first(options: Sequence[Any], suffices: Callable[[Any], bool]) -> Any:
    """The first that suffices, or else the last."""
    if len(options) == 1 or suffices(options[0]):
        return options[0]
    if not suffices(options[-1]):
        return options[-1]
    return options[bisect_left(options, True, lo=1, hi=len(options) - 1, key=suffices)]


def _vertical_bars(zone: Zone, needs: _Needs) -> Vertical:
    shape = zone.shape

    def suffices(option: Vertical) -> bool:
        strength = bars.strength_of(shape, *option)
        if bars.steel_within(strength.section, END_ZONE_SHARE) < needs.end_area:
            return False
        if bars.total_ratio(shape, *option) < needs.total_ratio:
            return False
        if zone.member.core:
            return True
        is_given = zone.least and option == (zone.least.vertical, zone.least.ends)
        return carries(zone, strength, 1 if is_given else _MARGIN)

    return _first(_vertical_options(zone, needs), suffices)


def _bars_for(zone: Zone, needs: _Needs, before: _Needs | None = None) -> Bars:
    """`before` is what the zone's present bars were chosen for."""
    shape, (vertical, horizontal, ends) = zone.shape, vars(zone.bars).values()
    if zone.chooses("horizontal"):
        limits = needs.horizontal_ratio, needs.horizontal_spacing
        webs = _web_options(shape, *limits, 8, zone.least.horizontal if zone.least else None)
        fitting = (web for web in webs if fit.web_fits(shape, vertical, web.size))
        horizontal = next(fitting, webs[0])
    if before is None or needs.vertical != before.vertical:
        vertical, ends = _vertical_bars(zone, needs)
    return Bars(vertical, horizontal, ends)


def _strengthen(segment: CoreSegment, needs: dict[Zone, _Needs]) -> None:
    """Ask the least ratio of steel, the same in each wall, at which a core carries its loads."""
    free = [zone for zone in segment.zones if zone in needs and zone.chooses("vertical")]
    if not free:
        return

    def raised(zone: Zone, ratio: float) -> _Needs:
        return replace(needs[zone], total_ratio=max(needs[zone].total_ratio, ratio))

    def suffices(ratio: float) -> bool:
        steel = [
            _vertical_bars(z, raised(z, ratio)) if z in free else (z.bars.vertical, z.bars.ends)
            for z in segment.zones
        ]
        return CoreBending(segment, segment.section_with(steel)).carries(_CORE_MARGIN)

    least = _first(_TOTAL_RATIOS, suffices)
    needs |= {zone: raised(zone, least) for zone in free}


def _useful_steel(shear: Screened) -> np.ndarray:
    """The ratio that the shear requires, but no more than brings the strength to its cap."""
    steps = shear.steps
    own = steps["Vc"] if "Vc" in steps else steps["Vnm"]
    wanted = shear.ratio * steps["Vn"] / steps.get("gamma_g", 1) - own
    room = np.maximum(steps["Vn_max"] - own, 0)
    return steps["rho_t_req"] * np.divide(room, wanted, out=np.ones_like(room), where=wanted > room)


def _sliding_steel(sheet: Sheet, table: CaseTable, rule: Rule | None) -> np.ndarray:
    """A ratio that each row needs at least, since a bar adds no more than μ times its force."""
    if not (rule and (found := screen(sheet, table, rule)).steps):
        return np.zeros(table.size)
    lacking = (found.demands["sliding"] - found.capacities["sliding"]) / PHI_SHEAR
    area = table["A_st"] + lacking / (found.steps["mu"] * table["f_y"])
    return np.where(lacking > 0, area / (table["ell_w"] * table["t"]), 0)


def _raised(
    sheet: Sheet, table: CaseTable, rules: Mapping[str, Rule], needs: dict[Zone, _Needs]
) -> dict[Zone, _Needs]:
    """What the rules ask of the present bars. It only ever rises, so the choice settles."""
    shear, steel, spacing = (screen(sheet, table, rules[n]) for n in ("shear", "steel", "spacing"))
    horizontal = np.fmax(_useful_steel(shear), steel.demands["horizontal"])
    if "rho_t_req" in (joint := screen(sheet, table, rules["joint"])).steps:
        horizontal = np.fmax(horizontal, joint.steps["rho_t_req"])
    ends = steel.demands.get("ends", np.zeros(table.size))
    total = _sliding_steel(sheet, table, rules.get("sliding"))
    raised = {}
    for zone, before in needs.items():
        rows = table.rows[zone]
        raised[zone] = _Needs(
            np.nanmax(horizontal[rows], initial=before.horizontal_ratio),
            np.nanmax(steel.demands["vertical"][rows], initial=before.vertical_ratio),
            np.nanmax(ends[rows], initial=before.end_area),
            np.nanmin(spacing.capacities["horizontal"][rows], initial=before.horizontal_spacing),
            np.nanmin(spacing.capacities["vertical"][rows], initial=before.vertical_spacing),
            total[rows].max(initial=before.total_ratio),
        )
    return raised


def _cut_into_lifts(member: WallMember) -> None:
    """Let chosen bars lighten every few stories."""
    zones = []
    for zone in member.zones:
        count = min(math.ceil(len(zone.span) / _STORIES_IN_A_LIFT), _MOST_LIFTS)
        cuts = np.linspace(zone.span.start, zone.span.stop, count + 1 if zone.is_free else 2)
        zones += [replace(zone, span=range(*ends)) for ends in pairwise(cuts.astype(int).tolist())]
    member.zones = zones


def _join_lifts(member: WallMember) -> None:
    zones = member.zones[:1]
    for zone in member.zones[1:]:
        if (zone.inputs, zone.bars) == (zones[-1].inputs, zones[-1].bars):
            zones[-1].span = range(zones[-1].span.start, zone.span.stop)
        else:
            zones.append(zone)
    member.zones = zones


def choose_bars(sheet: Sheet, members: Sequence[WallMember]) -> None:
    """Set the bars of every zone that lacks some. The members are of one material."""
    needs = {zone: _Needs() for member in members for zone in member.zones if zone.is_free}
    for zone, need in needs.items():
        zone.bars = _bars_for(zone, need)
    by_name = {rule.name: rule for rule in RULES[members[0].material]}
    for _ in range(_MOST_PASSES):
        unsettled = list(dict.fromkeys(zone.member for zone in needs))
        if not unsettled:
            return
        before, needs, changed = needs, _raised(sheet, CaseTable(unsettled), by_name, needs), set()
        for core in cores_of(unsettled):
            for segment in segments_of(core):
                _strengthen(segment, needs)
        for zone, need in needs.items():
            if (chosen := _bars_for(zone, need, before[zone])) != zone.bars:
                zone.bars = chosen
                changed.add(zone.member.core or zone.member)
        needs = {z: need for z, need in needs.items() if (z.member.core or z.member) in changed}


def reinforce(sheet: Sheet, members: Sequence[WallMember]) -> None:
    """Choose the bars that the file leaves out, lift by lift."""
    for member in members:
        _cut_into_lifts(member)
    choose_bars(sheet, members)
    for member in members:
        _join_lifts(member)
