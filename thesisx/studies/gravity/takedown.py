"""The load in a column or a wall, gathered from the top down."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from thesisx.mechanics import tributary
from thesisx.mechanics.statics import GEOMETRY
from thesisx.members.combinations import LOAD_NAMES, Service, combination_call, combinations_of
from thesisx.members.loads import FloorLoad
from thesisx.model.takedowns import Takedown
from thesisx.standards.asce7 import live_load
from thesisx.studies.stage import StudySheet
from thesisx.studies.weights import sums
from thesisx.studies.weights.drifts import Drifting
from thesisx.studies.weights.floors import element_factor, roof_live, under_drift
from thesisx.studies.weights.sums import Term, sum_from_top
from thesisx.units import kip, quantity
from thesisx.working.results import Result, Series

_ROW = "below level"


@dataclass(frozen=True)
class Reduced:
    """The live load of the floors that share one limit on their reduction."""

    unreduced: Series
    factor: Series


@dataclass(frozen=True)
class LiveLoad:
    K_LL: Result | None
    area: Series | None
    ordinary: Reduced | None
    limited: Reduced | None
    """Garages and loads over 100 psf."""
    fixed: Series | None
    """What is never reduced."""
    total: Series


@dataclass(frozen=True)
class ColumnLoads:
    """Service loads at the foot of the story below each level, with live loads reduced.

    The series run from the lowest level to the highest that loads the column. They start with
    `Base` if it carries a floor there.
    """

    name: str
    walls: tuple[str, ...]
    level_dead: Series
    live: LiveLoad
    roof_steps: list[Result]
    D: Series
    L: Series
    Lr: Series
    S: Series
    combined: Series
    combination: str
    """The one that governs at the foot."""
    base: Service

    @property
    def levels(self) -> tuple[str, ...]:
        return self.D.keys

    def at(self, level: str | None) -> Service:
        key = level if level in self.levels else self.levels[0]
        return Service(self.D[key], self.L[key], self.Lr[key], self.S[key])


def take_down(
    sheet: StudySheet, column: Takedown, floors: dict[str, FloorLoad], drifts: dict[str, Drifting]
) -> ColumnLoads:
    assert sheet.building.gravity
    method = sheet.given(sheet.building.gravity, "method").value
    carried = _Carried(sheet, column, floors, drifts)
    base, foot = sheet.part("base"), carried.levels[0]
    for load in ("D", "L", "Lr", "S"):
        sheet.same(f"base.{load}", f"{load}[{foot}]")
    level_dead = _level_dead(sheet, carried)
    live = _live(sheet, carried)
    roof_terms, roof_steps = _roof_live(sheet, carried)
    loads = {
        "D": sums.running_sum(sheet, "D", level_dead, "Dead load", "P_D"),
        "L": live.total,
        "Lr": sum_from_top(sheet, "Lr", roof_terms, "Roof live load", "P_Lr", "L_r_i"),
        "S": sum_from_top(sheet, "S", carried.terms(lambda f: f.S), "Snow load", "P_S", "S_i"),
    }
    D, L, Lr, S = (
        base.adopt(load, series[foot], f"{LOAD_NAMES[load]} at the foot of {column.name}")
        for load, series in loads.items()
    )
    if all(each.gives("area") for each, _ in column.carries if each.floor):
        sheet.unused(column.entry, "area", "no floor that it carries lacks an area of its own")
    if live.K_LL is None:
        sheet.unused(column.entry, "element", "no floor live load that it carries is reduced")
    borne = [floor for each in carried.floors.values() for floor, _ in each]
    if not any(f.R_2 or (f.L_0 and f.rule in live_load.REDUCIBLE) for f in borne):
        sheet.unused(
            column.entry, "reduce_live", "it carries no floor whose live load may be reduced"
        )
    combined, combination = _combine(sheet, method, loads)
    return ColumnLoads(
        name=column.name,
        walls=column.entry.walls,
        level_dead=level_dead,
        live=live,
        roof_steps=[*roof_steps, *carried.drift_steps],
        **loads,
        combined=combined,
        combination=combination,
        base=Service(D, L, Lr, S),
    )


class _Carried:
    """The floors, each with its area, and the added dead loads at each level."""

    def __init__(
        self,
        sheet: StudySheet,
        column: Takedown,
        floors: dict[str, FloorLoad],
        drifts: dict[str, Drifting],
    ) -> None:
        self.entry, self.levels = column.entry, column.levels
        self.floors: dict[str, list[tuple[FloorLoad, Result]]] = {n: [] for n in self.levels}
        self.added: dict[str, list[Result]] = {n: [] for n in self.levels}
        self.drift_steps: list[Result] = []
        for number, (each, levels) in enumerate(column.carries, 1):
            floor = floors.get(each.floor or "")
            if floor and each.drift:
                floor, steps = under_drift(sheet.part(f"drift[{number}]"), each, floor, drifts)
                self.drift_steps += steps
            dead = sheet.optional(each, "dead")
            area = each.floor and (
                sheet.optional(each, "area") or sheet.given(column.entry, "area")
            )
            for level in levels:
                if floor and area:
                    self.floors[level].append((floor, area))
                if dead:
                    self.added[level].append(dead)

    def terms(self, pressure: Callable[[FloorLoad], Result | None]) -> dict[str, list[Term]]:
        return {
            level: [(q, area) for floor, area in floors if (q := pressure(floor))]
            for level, floors in self.floors.items()
        }

    def live_terms(self, *rules: str) -> dict[str, list[Term]]:
        return self.terms(lambda floor: floor.L_0 if floor.rule in rules else None)


def _level_dead(sheet: StudySheet, carried: _Carried) -> Series:
    terms, levels = carried.terms(lambda floor: floor.D), carried.levels
    stories, w_c = sheet.model.stories, sheet.optional(carried.entry, "self_weight")
    sizes = sums.level_sums(terms) + [
        sum(P.value.m_as(kip) for P in carried.added[n]) for n in levels
    ]
    if w_c:
        own = dict(zip(stories.names, (w_c.value * stories.height.value).m_as(kip), strict=True))
        sizes += [own.get(level, 0.0) for level in levels]

    def call(level: str) -> Any:
        D_i, A_i = sums.as_columns(terms[level])
        h_s = stories.height[level] if w_c and level in stories.names else None
        P_add = sums.gathered("added", carried.added[level])
        arguments = {"D_i": D_i, "A_i": A_i, "w_c": h_s and w_c, "h_s": h_s, "P_add": P_add}
        return tributary.level_dead_load, arguments

    return sheet.rows("level_dead", levels, quantity(sizes, "kip"), call)


def _live(sheet: StudySheet, carried: _Carried) -> LiveLoad:
    levels = carried.levels
    present = {f.rule for floors in carried.floors.values() for f, _ in floors if f.L_0}
    reducible = [
        rule for rule in live_load.REDUCIBLE if rule in present and carried.entry.reduce_live
    ]
    fixed_terms = carried.live_terms(*(present - set(reducible)))
    for level, partitions in carried.terms(lambda floor: floor.partitions).items():
        fixed_terms[level] += partitions
    if not reducible:
        total = sum_from_top(sheet, "L", fixed_terms, "Live load", "P_L", "L_0_i")
        return LiveLoad(None, None, None, None, None, total)
    usual = "other" if carried.entry.walls else "column"
    K_LL = element_factor(sheet, sheet.optional(carried.entry, "element"), usual)
    counted = carried.live_terms(*reducible)
    areas = {level: [(None, A) for _, A in each] for level, each in counted.items()}
    area = sum_from_top(sheet, "AT", areas, "Tributary area", "A_T", None)

    def reduced(prefix: str, title: str, mark: str, *rules: str) -> Reduced | None:
        if not (found := [rule for rule in rules if rule in reducible]):
            return None
        terms = carried.live_terms(*found)
        load = sum_from_top(sheet, f"{prefix}_unreduced", terms, title, f"P_{mark}0", "L_0_i")
        # A light floor does not count as a heavy one's second, or adding it would lower the load.
        count = _floors_carried(
            sheet, f"{prefix}_floors", counted if "ordinary" in found else terms
        )
        factor = sheet.steps(
            f"{prefix}_factor",
            live_load.reduction_factor,
            levels,
            row=_ROW,
            symbols={"R_L": f"R_{mark}"},
            K_LL=K_LL,
            A_T=area,
            n=count,
            rule=found[0],
        )
        return Reduced(load, factor)

    ordinary = reduced("live", "Ordinary live load before reduction", "L", "ordinary")
    limited = reduced("heavy", "Heavy and garage load before reduction", "H", "heavy", "garage")
    fixed = None
    if any(fixed_terms.values()):
        title = "Live load that is not reduced"
        fixed = sum_from_top(sheet, "live_fixed", fixed_terms, title, "P_N", "L_0_i")
    arguments: dict[str, Any] = {"P_N": fixed}
    for mark, group in (("L", ordinary), ("H", limited)):
        arguments |= {f"R_{mark}": group and group.factor, f"P_{mark}0": group and group.unreduced}
    value = tributary.column_live_load(**{n: s and s.value for n, s in arguments.items()})

    def call(level: str) -> Any:
        return tributary.column_live_load, {n: s and s[level] for n, s in arguments.items()}

    total = sheet.rows("L", levels, value, call, row=_ROW)
    return LiveLoad(K_LL, area, ordinary, limited, fixed, total)


def _floors_carried(sheet: StudySheet, name: str, terms: dict[str, list[Term]]) -> Series:
    counts = np.cumsum([bool(each) for each in terms.values()][::-1])[::-1]
    return sheet.values(name, tuple(terms), counts, "Floors carried", "n", GEOMETRY, row=_ROW)


def _roof_live(sheet: StudySheet, carried: _Carried) -> tuple[dict[str, list[Term]], list[Result]]:
    """Each roof is reduced for its own area."""
    terms: dict[str, list[Term]] = {level: [] for level in carried.levels}
    steps: list[Result] = []
    reduced: dict[tuple[str, Result], Result] = {}
    for level, floors in carried.floors.items():
        for floor, area in floors:
            if not floor.L_r0:
                continue
            if (floor.name, area) not in reduced:
                load = floor.L_r0
                if floor.R_2 and carried.entry.reduce_live:
                    steps += roof_live(sheet.part(f"roof[{len(reduced) + 1}]"), floor, area)
                    load = steps[-1]
                reduced[floor.name, area] = load
            terms[level].append((reduced[floor.name, area], area))
    return terms, steps


def _combine(sheet: StudySheet, method: str, loads: dict[str, Series]) -> tuple[Series, str]:
    levels = loads["D"].keys
    present = [load for load, series in loads.items() if series.value.magnitude.any()]
    options = combinations_of(sheet, method, present)
    sizes = np.array(
        [sum(each.factor(n) * s.value.magnitude for n, s in loads.items()) for each in options]
    )
    chosen = {level: options[i] for level, i in zip(levels, sizes.argmax(axis=0), strict=True)}

    def call(level: str) -> Any:
        forces = {load: series[level] for load, series in loads.items()}
        return combination_call(sheet, method, chosen[level], forces, "P_u" if lrfd else "P_a")

    lrfd = method == "LRFD"
    name, title = ("Pu", "Factored load") if lrfd else ("Pa", "Service load")
    value = quantity(sizes.max(axis=0), "kip")
    return sheet.rows(name, levels, value, call, title=title, row=_ROW), chosen[levels[0]].name
