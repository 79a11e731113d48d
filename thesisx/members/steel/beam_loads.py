"""A beam's loads, which it combines as numbers for a search or as results to be shown."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from thesisx.inputs.gravity.members import SERVICE_KEYS
from thesisx.inputs.gravity.steel_fields import CANTILEVER
from thesisx.inputs.gravity.steel_members import SteelBeam
from thesisx.mechanics import statics
from thesisx.mechanics.frame_line import Span, cantilever
from thesisx.mechanics.statics import STATICS
from thesisx.members.combinations import combinations_of
from thesisx.members.loads import Loading, Loads
from thesisx.members.steel.girder import Bracing
from thesisx.members.steel.segments import Segment
from thesisx.members.steel.service import GIVEN, service_combinations
from thesisx.recording.sheet import Sheet
from thesisx.recording.work import Work
from thesisx.standards.aisc360 import spans
from thesisx.standards.asce7.combinations import Combination
from thesisx.units import Unit, ft, kip, klf, quantity
from thesisx.working.results import Result, Series

Point = dict[str, Result]
"""A point load's place `at`, and each of its loads."""


@dataclass(frozen=True)
class Case:
    combination: Combination
    alone: str = ""
    """The one part that has more than dead load on it, if the other has none."""
    is_strength: bool = False

    def on(self, part: "Part") -> Combination:
        return self.combination if self.alone in ("", part.name) else self.combination.only(["D"])


def uniform_loads(loading: Loading) -> dict[str, Result]:
    return loading.service.present if loading.service else {GIVEN: loading.combined}


def combined(loads: dict[str, Result], combination: Combination, unit: Unit) -> float:
    return sum(f * loads[n].value.m_as(unit) for n, f in combination.factors.items() if n in loads)


@dataclass(frozen=True)
class Part:
    """A span, an overhang or a cantilever, with the point loads that stand on it."""

    name: str
    sheet: Sheet
    L: Result
    loading: Loading
    points: dict[str, Point]
    """By their numbers on the whole beam."""
    start: float = 0.0

    @property
    def uniform(self) -> dict[str, Result]:
        return uniform_loads(self.loading)

    @property
    def places(self) -> Any:
        along = [point["at"].value.magnitude - self.start for point in self.points.values()]
        return np.minimum(along, self.L.value.magnitude)

    def span(self, case: Case) -> Span:
        factors = case.on(self)
        forces = [combined(point, factors, kip) for point in self.points.values()]
        points = tuple(zip(map(float, self.places), forces, strict=True))
        shape = Span if self.name == "span" else cantilever
        w = combined(self.uniform, factors, klf) * (self.loading.growth if case.is_strength else 1)
        return shape(self.L.value.magnitude, w, points)

    def column(self, use: str, name: str, values: Any, unit: str, title: str) -> Series:
        """One value for each point load."""
        sources = [given for point in self.points.values() for given in point.values()]
        sizes = quantity(np.array(values, float), unit)
        return self.sheet.values(
            f"{use}.{name}", list(self.points), sizes, title, f"{name}_i", STATICS, sources, "load"
        )

    def section_at(self, work: Work, use: str, x: float, title: str) -> dict[str, Any]:
        """A section, and the distances from the supports that its formulas need."""
        found: dict[str, Any] = {}
        if self.points:
            near, far = np.minimum(x, self.places), self.L.value.m - np.maximum(x, self.places)
            found["u_i"] = self.column(use, "u", near, "ft", "Distance from the left support")
            found["v_i"] = self.column(use, "v", far, "ft", "Distance from the right support")
        place = self.sheet.value(
            f"{use}.x", x * ft, title, "x", STATICS, [found.get("u_i", self.L)]
        )
        return {"x": work.keep(place), **found}


class BeamLoads:
    def __init__(
        self, sheet: Sheet, beam: SteelBeam, loads: Loads, method: str, own: Result | None
    ) -> None:
        self.sheet, self.beam, self.method = sheet, beam, method
        keys = {"at": "at", **SERVICE_KEYS, GIVEN: "factored"}
        self.points: list[Point] = [
            {load: given for load, key in keys.items() if (given := sheet.optional(point, key))}
            for point in beam.point_loads
        ]
        numbered = {str(number): point for number, point in enumerate(self.points, 1)}
        L = sheet.adopt("span", sheet.given(beam, "span"))
        beyond = {n: p for n, p in numbered.items() if beam.overhang and p["at"].value > L.value}
        self.main = Part(
            "cantilever" if beam.is_cantilever else "span",
            sheet,
            L,
            loads.on_line(sheet, beam, method, L, self_weight=own),
            {n: point for n, point in numbered.items() if n not in beyond},
        )
        self.overhang: Part | None = None
        if beam.overhang:
            part = sheet.part("overhang")
            a = part.adopt("length", sheet.given(beam, "overhang"))
            loading = loads.on_line(part, beam, method, a, CANTILEVER, own)
            self.overhang = Part("overhang", part, a, loading, beyond, L.value.magnitude)
        self.parts = [part for part in (self.main, self.overhang) if part]
        self.present = {*self.main.uniform, *(n for point in self.points for n in point)} - {"at"}
        self.cases = [Case(Combination({GIVEN: 1.0}))]
        if self.main.loading.service:
            cases = self._patterned(combinations_of(sheet, method, self.present))
            self.cases = [replace(case, is_strength=True) for case in cases]
        self.bracing = Bracing(sheet, beam, beam.Cb)

    def _patterned(self, combinations: Iterable[Combination]) -> list[Case]:
        return [
            Case(each, alone)
            for each in combinations
            for alone in ("", "span", "overhang")
            if not alone or (self.overhang and self.present & {*each.factors} - {"D"})
        ]

    def service_cases(self, kind: str) -> list[Case]:
        return self._patterned(service_combinations(self.sheet, self.method, self.present, kind))

    def solve(self, case: Case) -> list[Span]:
        main = self.main.span(case)
        if not self.overhang:
            return [main]
        beyond = self.overhang.span(case)
        return [replace(main, right=beyond.left), beyond]

    def segments(self, sense: int, part: int = 0) -> list[Segment]:
        return [
            segment
            for case in self.cases
            for segment in self.bracing.segments(case, self.solve(case)[part], sense)
        ]

    def words(self, case: Case) -> str:
        acting = case.combination.only(self.present)
        words = "as given" if acting.factors == {GIVEN: 1} else f"under {acting.name}"
        if acting.factor(GIVEN) > 1:
            words = "at 4/3 of the given load"
        return f"{words}, in full on the {case.alone} alone" if case.alone else words

    def record(self, work: Work, part: Part, use: str, case: Case) -> dict[str, Any]:
        """The combined loads on a part: `w` and, if there are any, `P_i`."""
        span, words, factors = part.span(case), self.words(case), case.on(part)
        acting = [part.uniform[load] for load in factors.factors if load in part.uniform]
        if len(acting) == 1 and acting[0].value.m_as(klf) == span.w and part is self.main:
            w = acting[0]
        else:
            title = f"Uniform load{f' on the {part.name}' if self.overhang else ''}, {words}"
            sources = [*acting, self.sheet.vertical_acceleration if factors.written else None]
            symbol = "w" if part is self.main else "w_o"
            size = quantity(span.w, "klf")
            w = work.keep(part.sheet.value(f"{use}.w", size, title, symbol, STATICS, sources))
        if not part.points:
            return {"w": w}
        forces = [force for _, force in span.points]
        return {"w": w, "P_i": part.column(use, "P", forces, "kip", f"Point load, {words}")}

    def on_cantilever(self, work: Work, use: str, case: Case) -> dict[str, Any]:
        """The loads on the cantilever or the overhang, with its length and their places."""
        part = self.parts[-1]
        loads = self.record(work, part, use, case) | {"a": part.L}
        if part.points:
            loads["s_i"] = part.column(use, "s", part.places, "ft", "Distance from the root")
        return loads | {"own_symbols": ["w", "a"]}

    def overhang_moment(self, work: Work, use: str, loads: dict[str, Any]) -> Result:
        name = f"overhang.{use}.Mo"
        return work.keep(self.sheet.step(name, statics.root_moment, **loads))

    def end_shear(
        self, work: Work, name: str, use: str, case: Case, left: bool, **named: Any
    ) -> Result:
        """At one end of the span, as if it had no overhang."""
        span = self.main
        loads = self.record(work, span, use, case)
        if span.points:
            arms = span.L.value.magnitude - span.places if left else span.places
            loads["b_i"] = span.column(use, "b", arms, "ft", "Arm to the other support")
        return work.step(name, spans.end_shear, own_symbols=["w"], L=span.L, **named, **loads)
