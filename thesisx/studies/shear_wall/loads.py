"""The factored forces in a wall: in every story and load combination, or as the file gives them."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from thesisx.inputs.shear_wall import LOAD_KEYS, Pier
from thesisx.mechanics import statics, wall_statics
from thesisx.standards.asce7 import ASCE7, wall_combinations
from thesisx.standards.asce7.combinations import (
    Combination,
    strength_combinations,
)
from thesisx.standards.tms402.wall_steel import DUCTILITY_FACTORS, ductility_axial
from thesisx.studies.gravity.wall_loads import LOAD_NAMES
from thesisx.studies.stage import StudySheet
from thesisx.studies.story_forces import sums_from_top
from thesisx.units import kip, quantity
from thesisx.working.results import Result, Series

if TYPE_CHECKING:
    from thesisx.studies.shear_wall.concurrence import Concurrent
    from thesisx.studies.shear_wall.places import Working
    from thesisx.studies.torsion.demands import Demand, Effects

_FORCES = {"P": ("axial force", "kip"), "V": ("shear", "kip"), "M": ("moment", "kip*ft")}


@dataclass(frozen=True)
class Case:
    """A load combination. A wall of a core has it several times, for the load's signed cases."""

    combination: Combination | None
    lateral: str | None
    place: int | None = None
    """For a wall of a core, which of the cases that can govern each story it is."""
    number: int = 0
    """The combination's place in the standard's list."""
    pattern: str = ""
    """The name of the signed case, once the story is known."""

    @property
    def factor(self) -> float:
        """On the lateral load, without the redundancy factor."""
        return (
            self.combination.factor("W") + self.combination.factor("Eh") if self.combination else 1
        )

    @property
    def name(self) -> str:
        if self.combination is None:
            return f"given {self.lateral} forces"
        return self.combination.name + (f", {self.pattern}" if self.pattern else "")


@dataclass(frozen=True)
class Loading:
    """`P`, `V` and `M` hold a row for each story and a column for each case, in kip and inch."""

    cases: list[Case]
    P: np.ndarray
    V: np.ndarray
    M: np.ndarray
    ductility_axial: np.ndarray
    """In each story, the load under which a masonry wall's steel is limited."""
    record: Callable[["Working", str], Result]
    """Records `P_u`, `V_u`, `M_u` or `P_s`, the ductility load, in the working of one case."""
    sources: Sequence[Result | Series]
    gravity: Mapping[str, Series]
    demand: "Demand | None" = None
    S_DS: Result | None = None
    concurrent: Mapping[str, "Concurrent"] = field(default_factory=dict)

    def case_in(self, story: int, column: int) -> Case:
        case = self.cases[column]
        if case.place is None:
            return case
        own = self.concurrent[str(case.lateral)]
        return replace(case, pattern=own.load.names[own.cases[case.place, story]])

    @property
    def seismic(self) -> np.ndarray:
        return np.array([case.lateral == "seismic" for case in self.cases])


def given_loading(sheet: StudySheet, pier: Pier) -> Loading:
    keys = {"P_u": "axial", "V_u": "shear", "M_u": "moment", "P_s": "axial"}
    inputs = {name: sheet.given(pier, key) for name, key in keys.items()}
    P, V, M = (
        np.array([[value]])
        for value in (pier.axial.m, abs(pier.shear.m), abs(pier.moment.m_as("kip*inch")))
    )
    if pier.axial.m < 0:
        sheet.warn(
            f"Pier {pier.name} is checked in net tension, since its axial load is negative. "
            "Write compression as positive."
        )

    def record(at: "Working", name: str) -> Result:
        given = inputs[name]
        if name[0] != "P" and given.value.magnitude < 0:
            size = abs(given.value)
            return at.value(name.replace("_", ""), size, given.title, name, "Given", [given])
        return at.adopt(name.replace("_", ""), given)

    case = Case(None, sheet.given(pier, "load").value)
    return Loading([case], P, V, M, P[:, 0], record, list(inputs.values()), {})


def gravity_loads(
    sheet: StudySheet, name: str, weight: Series, floors: Mapping[str, Series]
) -> dict[str, Series]:
    """Service loads at the foot of each story: the floors', and the wall's own weight."""
    stories = weight.keys

    def carried(load: str) -> np.ndarray:
        known = floors[load].keys if load in floors else ()
        return np.array(
            [floors[load].at(key).m_as(kip) if key in known else 0.0 for key in stories]
        )

    def dead(story: str) -> Any:
        P_fD = floors["D"][story] if "D" in floors and story in floors["D"].keys else None
        above = weight.only(stories[stories.index(story) :])
        return wall_statics.dead_load, {"W_w_i": above, "P_fD": P_fD}

    total = carried("D") * kip + sums_from_top(weight.value)
    loads = {"D": sheet.rows(f"D[{name}]", stories, total, dead, row="below level")}
    for load in floors:
        if load != "D" and (values := carried(load)).any():
            title, basis = f"{LOAD_NAMES[load]} load", statics.STATICS
            loads[load] = sheet.values(
                f"{load}[{name}]",
                stories,
                values * kip,
                title,
                f"P_{load}",
                basis,
                [floors[load]],
                "below level",
            )
    return loads


def combinations_of(edition: int, gravity: Collection[str], demand: "Demand") -> Iterator[Case]:
    """The combinations of the loads that a wall has, less the terms that it has not."""
    for number, combination in enumerate(strength_combinations(edition)):
        factors = combination.factors
        lateral = "wind" if "W" in factors else "seismic" if "Eh" in factors else None
        if lateral is None or getattr(demand, lateral):
            kept = {k: v for k, v in factors.items() if k in gravity or k not in LOAD_KEYS}
            yield Case(Combination(kept), lateral, number=number)


def _cases(combinations: Iterator[Case], concurrent: Mapping[str, "Concurrent"]) -> Iterator[Case]:
    for case in {case.name: case for case in combinations}.values():
        if own := concurrent.get(str(case.lateral)):
            yield from (replace(case, place=place) for place in range(len(own.cases)))
        else:
            yield case


def lateral_factor(case: Case, demand: "Demand") -> float:
    return case.factor * (demand.rho.value if case.lateral == "seismic" and demand.rho else 1)


@dataclass(frozen=True)
class _Combiner:
    gravity: Mapping[str, Series]
    demand: "Demand"
    concurrent: Mapping[str, "Concurrent"]
    S_DS: Result | None

    def lateral(self, case: Case) -> tuple[float, "Effects"]:
        """The factor on the lateral load, and its effects."""
        assert case.combination and case.lateral
        return lateral_factor(case, self.demand), getattr(self.demand, case.lateral)

    @cached_property
    def plain(self) -> dict[str, Any]:
        """Each unfactored load in kip and inch. A lateral one is its greatest V and M."""
        loads: dict[str, Any] = {load: each.value.m_as(kip) for load, each in self.gravity.items()}
        if self.S_DS:
            E_v = wall_combinations.vertical_effect(self.S_DS.value, self.gravity["D"].value)
            loads["Ev"] = E_v.m_as(kip)
        for load in ("wind", "seismic"):
            if effects := getattr(self.demand, load):
                V, M = effects.shear.value.m_as(kip), effects.moment.value.m_as("kip*inch")
                loads[load] = V, M
        return loads

    def forces(self, case: Case) -> np.ndarray:
        assert case.combination
        factor = case.combination.factor
        P = sum(factor(load) * self.plain.get(load, 0) for load in (*self.gravity, "Ev"))
        if not case.lateral:
            return np.array([P, 0 * P, 0 * P])
        gamma, _ = self.lateral(case)
        if case.place is None:
            axial, (V, M) = 0, self.plain[case.lateral]
        else:
            axial, V, M = self.concurrent[case.lateral].forces[:, case.place]
        return np.array([P + gamma * axial, gamma * V, gamma * M])

    @property
    def ductility_loads(self) -> dict[str, Series]:
        loads = {**self.gravity, "Eh": self.demand.seismic and self.demand.seismic.axial}
        return {name: load for name, load in loads.items() if load and name in DUCTILITY_FACTORS}

    def ductility_axial(self) -> Any:
        """The limit is on bending in the wall's plane, so a wall of a core is taken as a web."""
        loads = {name: load.value.m_as(kip) for name, load in self.ductility_loads.items()}
        if "Eh" in loads:
            loads["Eh"] = self.concurrent["seismic"].share.value * loads["Eh"]
        return sum(DUCTILITY_FACTORS[name] * load for name, load in loads.items())

    def record(self, at: "Working", name: str) -> Result:
        case, story, id = at.case, at.story, name.replace("_", "")
        if name == "P_u":
            return self.record_axial(at)
        if name == "P_s":
            loads = {load: series[story] for load, series in self.ductility_loads.items()}
            if "Eh" in loads:
                loads["Eh"] = self.with_peak_moment(at, loads["Eh"])
            factors = np.array([DUCTILITY_FACTORS[load] for load in loads])
            return at.step(id, ductility_axial, gamma_i=factors, P_i=Series.of("P", loads))
        if not case.lateral:
            nothing = 0.0 * kip if name == "V_u" else 0.0 * kip * at.ell_w.value.units
            return at.value(id, nothing, "No lateral load", name, statics.STATICS, [])
        factor, effects = self.lateral(case)
        rho, peak = self.demand.rho, (effects.shear if name == "V_u" else effects.moment)[story]
        V = M = peak if case.place is None else self.in_case(at, name[0])
        if case.lateral == "wind" and name == "V_u":
            return at.step(id, wall_combinations.factored_wind_shear, _factor=factor, V_W=V)
        if case.lateral == "wind":
            return at.step(id, wall_combinations.factored_wind_moment, _factor=factor, M_W=M)
        if name == "V_u":
            return at.step(id, wall_combinations.factored_seismic_shear, rho=rho, V_E=V)
        return at.step(id, wall_combinations.factored_seismic_moment, rho=rho, M_E=M)

    def with_peak_moment(self, at: "Working", peak: Result) -> Result:
        return at.step(
            "Q_accompanying",
            wall_statics.accompanying_force,
            symbols={"F": peak.symbol, "F_peak": f"{peak.symbol}_max"},
            k=self.concurrent["seismic"].share[at.story],
            F_peak=peak,
        )

    def in_case(self, at: "Working", letter: str) -> Result:
        """One unfactored force of the signed case."""
        load, (words, unit) = str(at.case.lateral), _FORCES[letter]
        own, effects = self.concurrent[load], self.lateral(at.case)[1]
        peak = {"P": effects.axial, "V": effects.shear, "M": effects.moment}[letter]
        size = float(own.forces["PVM".index(letter), at.case.place, at.position])
        return at.value(
            f"{letter}_accompanying",
            quantity(round(size / 12 if letter == "M" else size, 9) + 0.0, unit),
            f"{load.capitalize()} {words} in this load case",
            f"{letter}_{'W' if load == 'wind' else 'E'}",
            own.load.basis,
            [peak and peak[at.story], *own.load.sources],
        )

    def record_axial(self, at: "Working") -> Result:
        case, story = at.case, at.story
        assert case.combination
        terms: dict[str, tuple[float, Result]] = {}
        for load, factor in case.combination.factors.items():
            if load in self.gravity:
                terms[load] = factor, self.gravity[load][story]
            elif load == "Ev":
                P_D = self.gravity["D"][story]
                E_v = at.step("PEv", wall_combinations.vertical_effect, S_DS=self.S_DS, P_D=P_D)
                terms[load] = factor, E_v
            elif case.place is not None:
                terms[load] = lateral_factor(case, self.demand), self.in_case(at, "P")
        return at.step(
            "Pu",
            wall_combinations.factored_axial,
            gamma_i=np.array([factor for factor, _ in terms.values()]),
            P_i=Series.of("P", {load: result for load, (_, result) in terms.items()}),
            seismic=case.lateral == "seismic",
        )


def combined_loading(
    sheet: StudySheet,
    gravity: Mapping[str, Series],
    demand: "Demand",
    concurrent: Mapping[str, "Concurrent"],
    S_DS: Result | None,
) -> Loading:
    combiner = _Combiner(gravity, demand, concurrent, S_DS)
    combinations = combinations_of(sheet.edition(ASCE7), gravity, demand)
    cases = list(_cases(combinations, concurrent))
    P, V, M = np.stack([combiner.forces(case) for case in cases], axis=-1)
    lateral = [each for each in (demand.wind, demand.seismic) if each]
    effects = [series for each in lateral for series in (each.shear, each.moment, each.axial)]
    shares = [each.share for each in concurrent.values()]
    sources = [item for item in (*gravity.values(), *effects, *shares, demand.rho, S_DS) if item]
    axial = combiner.ductility_axial()
    return Loading(
        cases, P, V, M, axial, combiner.record, sources, gravity, demand, S_DS, concurrent
    )
