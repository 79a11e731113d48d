"""The net soil pressure on a footing or a mat, under the strength combinations."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from thesisx.inputs.geometry import AXES
from thesisx.mechanics import foundation_statics as statics
from thesisx.mechanics.contact_pressure import Pressure, Rectangle, contact_pressure
from thesisx.members.foundation.loading import Combinations, Load
from thesisx.members.foundation.slab import Cut
from thesisx.recording.work import Work
from thesisx.standards.aci318 import foundations
from thesisx.units import ft, kip
from thesisx.working.results import Result

_INSIDE_THE_EDGE = 1 - 3e-4
"""Of a moment whose resultant is on the edge, to leave it a sliver of soil to bear on."""


@dataclass(frozen=True)
class NetPressure:
    """The soil's pressure, less the factored weight `w` of the concrete over it."""

    gross: Pressure
    w: float
    is_held: bool = False
    """Whether `w` is more than the concrete weighs, since that cannot balance the load."""

    def force(self, region: Rectangle) -> float:
        return self.gross.resultant(region)[0] - self.w * region.area

    def soil_beyond(self, cut: Cut, base: Rectangle) -> tuple[float, float]:
        """The soil's force on the overhang, and its moment about the section."""
        force, *moments = self.gross.resultant(base.between(cut.axis, cut.at, cut.edge(base)))
        return force, cut.side * (moments[AXES.index(cut.axis)] - force * cut.at)


def net_pressure(
    base: Rectangle, weight: float, P: float, M_x: float, M_y: float
) -> NetPressure | None:
    gross = contact_pressure(base, P + weight, M_x, M_y)
    return NetPressure(gross, weight / base.area) if gross else None


def held_pressure(base: Rectangle, weight: float, P: float, M_x: float, M_y: float) -> NetPressure:
    """As `net_pressure`, but a footing that lifts or tips has the least weight that holds it.

    Stability is judged under the allowable stress combinations, so a stable footing may still lift
    under a strength combination. Its concrete then takes the whole of that pull.
    """
    if found := net_pressure(base, weight, P, M_x, M_y):
        return found
    N = 2 * max(abs(M_x) / base.side("x"), abs(M_y) / base.side("y"))
    gross = contact_pressure(base, N, _INSIDE_THE_EDGE * M_x, _INSIDE_THE_EDGE * M_y)
    return NetPressure(gross or Pressure(0.0, 0.0, 0.0), (N - P) / base.area, True)


def loads_on_base(W_f: Result, each: Combinations) -> list[list[float]]:
    """For each combination: the factored weight, the vertical load and the two moments."""
    loads = np.column_stack([each.gamma_D * W_f.value.m_as(kip), each.P, each.Mx, each.My])
    return list(loads.tolist())


@dataclass
class SoilReaction:
    base: Rectangle
    sides: dict[str, Result]
    W_f: Result
    strength: Combinations

    def __post_init__(self) -> None:
        loads = loads_on_base(self.W_f, self.strength)
        self.pressures = [held_pressure(self.base, *load) for load in loads]

    @property
    def is_held(self) -> bool:
        """Whether it lifts or tips under any combination."""
        return any(pressure.is_held for pressure in self.pressures)

    def _each(self, effect: Callable[[NetPressure], Any]) -> Any:
        return np.array([effect(pressure) for pressure in self.pressures])

    def beyond(self, cut: Cut) -> tuple[Any, Any]:
        a = cut.overhang(self.base)
        if a <= 0:
            return np.zeros(len(self.pressures)), np.zeros(len(self.pressures))
        force, moment = self._each(lambda each: each.soil_beyond(cut, self.base)).T
        weight = self._each(lambda each: each.w) * a * self.base.area / self.base.side(cut.axis)
        return force - weight, moment - weight * a / 2

    def outside(self, perimeter: Rectangle) -> Any:
        return self.strength.P - self._each(lambda each: each.force(perimeter))

    def moment_inside(self, perimeter: Rectangle, axis: str, about: float) -> Any:
        force, *moments = self._each(lambda each: each.gross.resultant(perimeter)).T
        weight = self._each(lambda each: each.w) * perimeter.area
        return moments[AXES.index(axis)] - force * about - weight * (perimeter.middle(axis) - about)

    def peak_pressure(self, region: Rectangle) -> Any:
        return self._each(lambda each: each.gross.peak(region) - each.w)

    def _lifted(self, load: Load) -> NetPressure | None:
        """The pressure under a recorded combination, if part of the base lifts."""
        weight = load.gamma_D.value * self.W_f.value.m_as(kip)
        found = held_pressure(self.base, weight, *load.numbers)
        return found if found.is_held or found.gross.lifts(self.base) else None

    def _once(self, work: Work, load: Load, name: str, provision: Any, **arguments: Any) -> Result:
        """A pressure that several limit states may share."""
        is_quoted = name == "qu" and load is self.strength.heaviest
        sheet = self.strength.sheet if is_quoted else load.sheet
        arguments |= {f"L_{axis}": side for axis, side in self.sides.items()}
        known = sheet.find(f"{sheet.prefix}.{name}")
        return work.keep(known or sheet.step(name, provision, **arguments))

    def _mean(self, work: Work, load: Load) -> Result:
        symbols = {"q": "q_u", "P": "P_u"}
        title = "Mean net soil pressure"
        return self._once(
            work, load, "qu", statics.mean_pressure, title=title, symbols=symbols, P=load.P
        )

    def _weight(self, work: Work, load: Load, pressure: NetPressure) -> Result:
        if pressure.is_held:
            moments = {f"M_{axis}": M or 0 * kip * ft for axis, M in load.moment.items()}
            symbols = {"P": "P_u", "M_x": "M_ux", "M_y": "M_uy"}
            W_h = self._once(
                work, load, "Wh", statics.balancing_weight, symbols=symbols, P=load.P, **moments
            )
            title, symbols = "Pressure of that weight", {"q": "w_u", "P": "W_h"}
            return self._once(
                work, load, "wu", statics.mean_pressure, title=title, symbols=symbols, P=W_h
            )
        arguments = {"symbol": "w_u", "gamma_D": load.gamma_D, "W_f": self.W_f}
        return self._once(work, load, "wu", statics.weight_pressure, **arguments)

    def _trapezoid(self, work: Work, name: str, load: Load, cut: Cut, b: Result) -> dict[str, Any]:
        """The pressures at the edge and at the section, as the arguments of a provision."""
        q_u, M = self._mean(work, load), load.moment[cut.axis]
        if M is None:
            return {"q_u": q_u}
        edge, section = (
            work.step(
                f"{name}.q_{place}",
                statics.pressure_at,
                title=f"Net pressure at the {place}",
                symbol=f"q_{place[0]}",
                own_symbols=["M"],
                q_u=q_u,
                M=M,
                s=s * ft,
                b=b,
                L=self.sides[cut.axis],
            )
            for place, s in (("edge", cut.edge(self.base)), ("section", cut.at))
        )
        return {"q_u": edge, "q_s": section, "symbols": {"q_u": "q_e"}}

    def _integrated(self, work: Work, load: Load, name: str, value: Any, *words: str) -> Result:
        sources = [*load.steps, self.W_f, *self.sides.values()]
        title = f"{words[0]}, summed over the area in contact"
        return work.value(name, value, title, words[1], statics.RIGID_BASE, sources)

    def moment(self, work: Work, load: Load, face: Cut, a: Result, b: Result) -> Result:
        if lifted := self._lifted(load):
            value = lifted.soil_beyond(face, self.base)[1] * kip * ft
            M_s = self._integrated(work, load, "Ms", value, "Moment of the soil", "M_s")
            w_u = self._weight(work, load, lifted)
            return work.step("Mu", foundations.lifted_moment, M_s=M_s, w_u=w_u, b=b, a=a)
        pressures = self._trapezoid(work, "moment", load, face, b)
        return work.step("Mu", foundations.soil_moment, b=b, a=a, **pressures)

    def shear(self, work: Work, load: Load, face: Cut, a: Result, b: Result, d: Result) -> Result:
        cut = face.moved_out(d.value.m_as(ft))
        if lifted := self._lifted(load):
            value = lifted.soil_beyond(cut, self.base)[0] * kip
            F_s = self._integrated(work, load, "Fs", value, "Force of the soil", "F_s")
            w_u = self._weight(work, load, lifted)
            return work.step("Vu", foundations.lifted_shear, F_s=F_s, w_u=w_u, b=b, a=a, d=d)
        pressures = self._trapezoid(work, "shear", load, cut, b)
        return work.step("Vu", foundations.soil_shear, b=b, a=a, d=d, **pressures)

    def punching(
        self, work: Work, load: Load, perimeter: Rectangle, b_1: Result, b_2: Result
    ) -> Result:
        centred = not any(abs(perimeter.middle(axis)) > 1e-9 for axis in AXES)
        if centred and not self._lifted(load):
            q_u = self._mean(work, load)
        else:
            pressure = self._lifted(load) or self.pressures[self.strength.names.index(load.name)]
            value = (pressure.force(perimeter) / perimeter.area * kip / ft**2).to("ksf")
            q_u = self._integrated(work, load, "qu", value, "Mean net pressure inside it", "q_u")
        return work.step("Vu", foundations.soil_punching, P_u=load.P, q_u=q_u, b_x=b_1, b_y=b_2)
