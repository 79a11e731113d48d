"""The stress on the critical section at a corner, for a slab or a footing."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from thesisx.mechanics.statics import GEOMETRY
from thesisx.recording.sheet import Sheet
from thesisx.recording.work import Work
from thesisx.standards.aci318 import corner_section
from thesisx.units import Quantity, psi, quantity
from thesisx.working.results import Result, value_of

Point = tuple[bool, bool]
"""Whether it is on the inner side, away from the slab's edge, in directions 1 and 2."""

_POINTS: tuple[Point, ...] = ((True, True), (False, True), (True, False))


@dataclass(frozen=True)
class CornerAxes:
    """Moments are about the centroid. A positive one adds to the stress on the inner face."""

    sides: tuple[Result, Result]
    J_x: Result
    J_y: Result
    cos: Result
    sin: Result
    gamma_vx: Result
    steps: list[Result]

    def place(self, point: Point) -> tuple[Quantity, Quantity]:
        """From the centroid, along axes x and y."""
        b_o = self.sides[0].value + self.sides[1].value
        one, two = (
            b.value**2 / (2 * b_o) - (0 if inner else 1) * b.value
            for b, inner in zip(self.sides, point, strict=True)
        )
        cos, sin = self.cos.value, self.sin.value
        return one * cos + two * sin, two * cos - one * sin

    def stresses(self, v_uv: Quantity, M_1: Quantity, M_2: Quantity) -> Quantity:
        """One row for the corner and for each tip. The arguments may be arrays of load cases."""
        turned = (M_1, M_2, self.cos.value, self.sin.value)
        M_x, M_y = corner_section.moment_across(*turned), corner_section.moment_along(*turned)
        share, J_x, J_y = self.gamma_vx.value, self.J_x.value, self.J_y.value
        rows = [
            corner_section.stress(v_uv, share, M_x, x, J_x, M_y, y, J_y).m_as(psi)
            for x, y in map(self.place, _POINTS)
        ]
        return np.array(rows) * psi

    def greatest_stress(
        self, work: Work, v_uv: Result, acting: Mapping[int, Result]
    ) -> tuple[Result, Point]:
        """Shows the axes, and records `vu` at the worst point. `acting` is by direction."""
        M_1, M_2 = acting.get(0), acting.get(1)
        none = quantity(0.0, "kip*ft")
        moments: dict[str, Any] = {"M_1": M_1 or none, "M_2": M_2 or none}
        found = self.stresses(v_uv.value, *map(value_of, moments.values()))
        point = _POINTS[int(np.argmax(found.magnitude.round(9)))]
        on = work.sheet.part("principal")
        own = [f"M_{n + 1}" for n in acting]
        turned = {"own_symbols": own, "cos": self.cos, "sin": self.sin, **moments}
        M_x = on.step("Mx", corner_section.moment_across, **turned)
        M_y = on.step("My", corner_section.moment_along, **turned)
        title, sources = "Distance from the centroid to the worst point, ", [*self.sides, self.cos]
        x, y = (
            on.value(axis, round(arm, 9), title + way, axis, GEOMETRY, sources)
            for axis, way, arm in zip("xy", ("across", "along"), self.place(point), strict=True)
        )
        across: dict[str, Any] = {"gamma_vx": self.gamma_vx, "M_x": M_x, "x": x, "J_x": self.J_x}
        v_u = work.sheet.step(
            "vu", corner_section.stress, v_uv=v_uv, **across, M_y=M_y, y=y, J_y=self.J_y
        )
        work.steps += [*self.steps, M_x, M_y, x, y, v_u]
        return v_u, point


def corner_axes(sheet: Sheet, b_1: Result, b_2: Result, b_o: Result, d: Result) -> CornerAxes:
    """The principal axes of a section whose two faces, `b_1` and `b_2`, run out to the edges."""
    step: Callable[..., Result] = sheet.part("principal").step
    J_1, J_2 = (
        step(
            f"J{n}",
            corner_section.second_moment,
            about=f"direction {n}",
            symbol=f"J_{n}",
            own_symbols=["b_1"],
            b_1=b,
            b_o=b_o,
            d=d,
        )
        for n, b in ((1, b_1), (2, b_2))
    )
    sides = {"own_symbols": ["b_1", "b_2"], "b_1": b_1, "b_2": b_2}
    J_12 = step("J12", corner_section.product_of_inertia, b_o=b_o, d=d, **sides)
    J_x = step("Jx", corner_section.lesser_moment, J_1=J_1, J_2=J_2, J_12=J_12)
    J_y = step("Jy", corner_section.greater_moment, J_1=J_1, J_2=J_2, J_x=J_x)
    cos = step("cos", corner_section.direction_cosine, J_2=J_2, J_x=J_x, J_y=J_y)
    symbols = {"cos": r"\sin\theta", "J_2": "J_1"}
    sin = step("sin", corner_section.direction_cosine, symbols=symbols, J_2=J_1, J_x=J_x, J_y=J_y)
    gamma_vx = step("gamma_vx", corner_section.share_across, cos=cos, sin=sin, **sides)
    steps = [J_1, J_2, J_12, J_x, J_y, cos, sin, gamma_vx]
    return CornerAxes((b_1, b_2), J_x, J_y, cos, sin, gamma_vx, steps)
