"""The factored forces in a wall: in every story and load combination, or as the file gives them."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from thesisx.inputs.gravity.members import SERVICE_KEYS
from thesisx.inputs.shear_wall import Pier
from thesisx.mechanics import statics, wall_statics
from thesisx.recording.sheet import Sheet
from thesisx.recording.work import Work
from thesisx.standards.asce7 import wall_combinations
from thesisx.standards.asce7.combinations import Combination, strength_combinations
from thesisx.standards.tms402.wall_steel import DUCTILITY_FACTORS, ductility_axial
from thesisx.units import kip, quantity
from thesisx.working.provision import Provision
from thesisx.working.results import Result, Series

MARKS = {"wind": "W", "seismic": "E"}
"""The subscript of each lateral load."""
_FORCES = {"P": ("axial force", "kip"), "V": ("shear", "kip"), "M": ("moment", "kip*ft")}
_FACTORED: dict[str, Provision[...]] = {
    "V_W": wall_combinations.factored_wind_shear,
    "M_W": wall_combinations.factored_wind_moment,
    "V_E": wall_combinations.factored_seismic_shear,
    "M_E": wall_combinations.factored_seismic_moment,
}


@dataclass(frozen=True)
class LoadCase:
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
    def factors(self) -> Mapping[str, float]:
        return self.combination.factors if self.combination else {}

    @property
    def factor(self) -> float:
        """On the lateral load, without the redundancy factor."""
        return self.factors.get("W", 0) + self.factors.get("Eh", 0)

    @property
    def name(self) -> str:
        if self.combination is None:
            return f"given {self.lateral} forces"
        return self.combination.name + (f", {self.pattern}" if self.pattern else "")


class CaseSteps:
    """Of one story and load case, by name and by stage. Their ids are `rule.name[WALL]`."""

    def __init__(self, sheet: Sheet, wall: str, story: str, position: int, case: LoadCase) -> None:
        sheet = sheet.example()
        self.sheet, self.wall, self.case = sheet, wall, case
        self.story, self.position = story, position
        self.results: dict[str, Result] = {}
        self.taken: Mapping[str, Result] = {}
        """The author's values from another case, which stand for its own steps of these names."""
        self.work = Work(sheet)
        self.stages: dict[str | None, Work] = {None: self.work}

    def _id(self, name: str) -> str:
        return f"{name}[{self.wall}]"

    def step(self, name: str, provision: Provision[...], /, **arguments: Any) -> Result:
        if name in self.taken:
            return self._take(name)
        self.results[name] = self.work.step(self._id(name), provision, **arguments)
        return self.results[name]

    def value(self, name: str, *arguments: Any) -> Result:
        if name in self.taken:
            return self._take(name)
        self.results[name] = self.work.value(self._id(name), *arguments)
        return self.results[name]

    def _take(self, name: str) -> Result:
        self.results[name] = self.work.keep(self.taken[name])
        return self.results[name]

    def authors_factor(self, name: str) -> float | None:
        """The author's value for a step to come, which a solver needs before it is recorded."""
        if name in self.taken:
            return float(self.taken[name].value)
        override = self.sheet.inputs.authored.get(f"{self.sheet.prefix}.{self._id(name)}")
        if override and (factor := float(override.read_like(1.0))) <= 0:
            raise override.refuse("value", "must be more than zero")
        return factor if override else None

    def adopt(self, name: str, source: Result) -> Result:
        self.results[name] = self.work.adopt(self._id(name), source)
        return self.results[name]

    def begin(self, stage: str | None, *variables: str) -> None:
        self.work = self.stages.setdefault(stage, Work(self.sheet))
        for result in [getattr(self, name) for name in variables]:
            if not any(result in work.steps for work in self.stages.values()):
                self.work.keep(result)

    def steps(self, stage: str) -> list[Result]:
        return self.stages[stage].steps if stage in self.stages else []


@dataclass(frozen=True)
class LateralForces:
    """The greatest unfactored forces of one lateral load in each story, which act either way."""

    shear: Series
    moment: Series
    axial: Series | None = None
    """In a wall of a core, from overturning."""


@dataclass(frozen=True)
class SignedForces:
    """Of one lateral load. Arrays are by case, element and story, and tension is positive."""

    names: list[str]
    shear: np.ndarray
    foot: np.ndarray
    head: np.ndarray
    axial: np.ndarray
    basis: str
    sources: list[Result | Series | None]


@dataclass(frozen=True)
class Concurrent:
    """The cases of one load that can govern a wall. Each story has its own, in its own order."""

    load: SignedForces
    cases: np.ndarray
    """By place in that order and by story, the position in `load.names`."""
    forces: np.ndarray
    """The compression, and the sizes of the shear and the moment, each shaped like `cases`."""
    share: Series
    """k, such that no case has P/Pmax + M/Mmax, or the like for shear, above 1 + k."""


class Loading:
    """`P`, `V` and `M` hold a row for each story and a column for each case, in kip and inch."""

    cases: list[LoadCase]
    P: np.ndarray
    V: np.ndarray
    M: np.ndarray
    ductility_axial: np.ndarray
    """In each story, the load under which a masonry wall's steel is limited."""
    sources: Sequence[Result | Series]
    gravity: Mapping[str, Series] = {}
    lateral: Mapping[str, LateralForces] = {}

    def record(self, at: CaseSteps, name: str) -> Result:
        """Record `P_u`, `V_u`, `M_u` or `P_s`, the ductility load, in the working of one case."""
        raise NotImplementedError

    def case_in(self, position: int, column: int) -> LoadCase:
        return self.cases[column]

    @cached_property
    def seismic(self) -> np.ndarray:
        return np.array([case.lateral == "seismic" for case in self.cases])

    @property
    def has_seismic(self) -> bool:
        return bool(self.seismic.any())


class GivenLoading(Loading):
    def __init__(self, sheet: Sheet, pier: Pier) -> None:
        keys = {"P_u": "axial", "V_u": "shear", "M_u": "moment", "P_s": "axial"}
        self._inputs = {name: sheet.given(pier, key) for name, key in keys.items()}
        forces = pier.axial.m, abs(pier.shear.m), abs(pier.moment.m_as("kip*inch"))
        self.P, self.V, self.M = np.reshape(forces, (3, 1, 1))
        self.cases = [LoadCase(None, sheet.given(pier, "load").value)]
        self.ductility_axial, self.sources = self.P[:, 0], list(self._inputs.values())
        if pier.axial.m < 0:
            sheet.warn(
                f"Pier {pier.name} is checked in net tension, since its axial load is negative. "
                "Write compression as positive."
            )

    def record(self, at: CaseSteps, name: str) -> Result:
        given, id = self._inputs[name], name.replace("_", "")
        if name[0] != "P" and given.value.magnitude < 0:
            return at.value(id, abs(given.value), given.title, name, "Given", [given])
        return at.adopt(id, given)


class CombinedLoading(Loading):
    """Every strength combination of one edition of ASCE 7. Each series is keyed by story.

    `gravity` holds the service loads D, L, Lr and S, and `lateral` holds `wind` and `seismic`.
    `rho` is the redundancy factor, and `S_DS` gives the vertical seismic effect.
    """

    def __init__(
        self,
        edition: int,
        gravity: Mapping[str, Series],
        lateral: Mapping[str, LateralForces],
        rho: Result | None = None,
        S_DS: Result | None = None,
        concurrent: Mapping[str, Concurrent] | None = None,
    ) -> None:
        self.edition, self.gravity, self.lateral = edition, gravity, lateral
        self.rho, self.S_DS, self.concurrent = rho, S_DS, concurrent or {}
        self.cases = list(self._cases())
        self.P, self.V, self.M = np.stack([self._forces(case) for case in self.cases], axis=-1)
        effects = [series for each in lateral.values() for series in vars(each).values()]
        shares = [each.share for each in self.concurrent.values()]
        self.sources = [item for item in (*gravity.values(), *effects, *shares, rho, S_DS) if item]
        loads = {name: load.value.m_as(kip) for name, load in self._ductility_loads.items()}
        if "Eh" in loads:
            # The limit is on bending in the wall's plane, so a wall of a core is taken as a web.
            loads["Eh"] = self.concurrent["seismic"].share.value * loads["Eh"]
        self.ductility_axial = np.sum([DUCTILITY_FACTORS[k] * P for k, P in loads.items()], axis=0)

    def combinations(self, gravity: Collection[str]) -> Iterator[LoadCase]:
        """Those of its lateral loads, less the gravity terms that are not among these."""
        for number, combination in enumerate(strength_combinations(self.edition)):
            factors = combination.factors
            lateral = "wind" if "W" in factors else "seismic" if "Eh" in factors else None
            if lateral is None or lateral in self.lateral:
                kept = {k: v for k, v in factors.items() if k in gravity or k not in SERVICE_KEYS}
                yield LoadCase(Combination(kept), lateral, number=number)

    def _cases(self) -> Iterator[LoadCase]:
        for case in {case.name: case for case in self.combinations(self.gravity)}.values():
            if own := self.concurrent.get(str(case.lateral)):
                yield from (replace(case, place=place) for place in range(len(own.cases)))
            else:
                yield case

    def case_in(self, position: int, column: int) -> LoadCase:
        case = self.cases[column]
        if case.place is None:
            return case
        own = self.concurrent[str(case.lateral)]
        return replace(case, pattern=own.load.names[own.cases[case.place, position]])

    def lateral_factor(self, case: LoadCase) -> float:
        return case.factor * (self.rho.value if case.lateral == "seismic" and self.rho else 1)

    @cached_property
    def _plain(self) -> dict[str, Any]:
        """Each unfactored load in kip and inch. A lateral one is its greatest V and M."""
        loads = {load: each.value.m_as(kip) for load, each in self.gravity.items()}
        if self.S_DS:
            E_v = wall_combinations.vertical_effect(self.S_DS.value, self.gravity["D"].value)
            loads["Ev"] = E_v.m_as(kip)
        for load, each in self.lateral.items():
            loads[load] = each.shear.value.m_as(kip), each.moment.value.m_as("kip*inch")
        return loads

    def _forces(self, case: LoadCase) -> np.ndarray:
        P = sum(case.factors.get(k, 0) * self._plain.get(k, 0) for k in (*self.gravity, "Ev"))
        if not case.lateral:
            return np.array([P, 0 * P, 0 * P])
        gamma = self.lateral_factor(case)
        if case.place is None:
            axial, (V, M) = 0, self._plain[case.lateral]
        else:
            axial, V, M = self.concurrent[case.lateral].forces[:, case.place]
        return np.array([P + gamma * axial, gamma * V, gamma * M])

    @property
    def _ductility_loads(self) -> dict[str, Series]:
        seismic = self.lateral.get("seismic")
        loads = {**self.gravity, "Eh": seismic.axial if seismic else None}
        return {name: load for name, load in loads.items() if load and name in DUCTILITY_FACTORS}

    def record(self, at: CaseSteps, name: str) -> Result:
        letter, id = name[0], name.replace("_", "")
        if name == "P_u":
            return self.record_axial(at, lambda load: self._service_axial(at, load))
        if name == "P_s":
            return self._record_ductility_axial(at)
        if not at.case.lateral:
            nothing = quantity(0.0, _FORCES[letter][1])
            return at.value(id, nothing, "No lateral load", name, statics.STATICS)
        return self.record_factored(at, id, letter, self._unfactored(at, letter))

    def record_factored(
        self, at: CaseSteps, id: str, letter: str, force: Result, **symbols: str
    ) -> Result:
        """The shear, V, or the moment, M, of the case's lateral load."""
        own = f"{letter}_{MARKS[str(at.case.lateral)]}"
        factor = {"_factor": at.case.factor} if at.case.lateral == "wind" else {"rho": self.rho}
        return at.step(id, _FACTORED[own], symbols=symbols, **factor, **{own: force})

    def record_axial(self, at: CaseSteps, service: Callable[[str], Result | None]) -> Result:
        """`service` gives the unfactored force of one load of the combination, if it has one."""
        factors, loads = [], dict[str, Result]()
        for load, factor in at.case.factors.items():
            if load == "Ev":
                vertical = wall_combinations.vertical_effect
                loads[load] = at.step("PEv", vertical, S_DS=self.S_DS, P_D=loads["D"])
            elif force := service(load):
                loads[load] = force
            else:
                continue
            factors.append(self.lateral_factor(at.case) if load in ("W", "Eh") else factor)
        terms = {"gamma_i": np.array(factors), "P_i": Series.of("P", loads)}
        seismic = at.case.lateral == "seismic"
        return at.step("Pu", wall_combinations.factored_axial, **terms, seismic=seismic)

    def _service_axial(self, at: CaseSteps, load: str) -> Result | None:
        if load in self.gravity:
            return self.gravity[load][at.story]
        return None if at.case.place is None else self._unfactored(at, "P")

    def _record_ductility_axial(self, at: CaseSteps) -> Result:
        loads = {load: series[at.story] for load, series in self._ductility_loads.items()}
        if peak := loads.get("Eh"):
            loads["Eh"] = at.step(
                "Q_accompanying",
                wall_statics.accompanying_force,
                symbols={"F": peak.symbol, "F_peak": f"{peak.symbol}_max"},
                k=self.concurrent["seismic"].share[at.story],
                F_peak=peak,
            )
        factors = np.array([DUCTILITY_FACTORS[load] for load in loads])
        return at.step("Ps", ductility_axial, gamma_i=factors, P_i=Series.of("P", loads))

    def _unfactored(self, at: CaseSteps, letter: str) -> Result:
        """The peak of a force, or in a wall of a core its size in the signed case."""
        load, (words, unit) = str(at.case.lateral), _FORCES[letter]
        peaks = self.lateral[load]
        peak = {"P": peaks.axial, "V": peaks.shear, "M": peaks.moment}[letter]
        assert peak is not None
        if at.case.place is None:
            return peak[at.story]
        own = self.concurrent[load]
        size = float(own.forces["PVM".index(letter), at.case.place, at.position])
        return at.value(
            f"{letter}_accompanying",
            quantity(round(size / 12 if letter == "M" else size, 9) + 0.0, unit),
            f"{load.capitalize()} {words} in this load case",
            f"{letter}_{MARKS[load]}",
            own.load.basis,
            [peak[at.story], *own.load.sources],
        )
