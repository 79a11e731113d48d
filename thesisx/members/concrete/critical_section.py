"""The critical section for two-way shear, in a slab, a footing, a mat or a cap.

A direction `n` is counted from 0. Moments are about the section's centroid, and a positive one
adds to the stress on the inner face, away from the slab's edge.
"""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any

import numpy as np

from thesisx.mechanics.statics import GEOMETRY
from thesisx.members.concrete.shear import ConcreteInShear
from thesisx.recording.sheet import Sheet
from thesisx.recording.work import Work
from thesisx.standards.aci318 import corner_section, punching, shear
from thesisx.units import Quantity, psi, quantity
from thesisx.working.journal import searching
from thesisx.working.results import Result, value_of

Pair = tuple[Result, Result]
"""One for each direction."""
Point = tuple[bool, bool]
"""Whether it is on the inner side, away from the slab's edge, in directions 1 and 2."""

_POINTS: tuple[Point, ...] = ((True, True), (False, True), (True, False))


@dataclass(frozen=True)
class Naming:
    """What a kind of member calls things. In each text, `{}` stands for the direction's letter."""

    letters: str
    about: str
    gamma_v: str
    c_AB: str
    J_c: str
    v_uM: str
    """These four are ids."""
    centroid_about: str | None
    centroid_symbols: tuple[str, str]
    corner_first: int
    """The direction whose side is written first in the perimeter at a corner."""


@dataclass(frozen=True)
class Transfer:
    """The properties of the section for a moment in one direction."""

    gamma_v: Result
    c_AB: Result
    b_1: Result
    J_c: Result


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


def section_side(
    work: Work, naming: Naming, n: int, c: Result, d: Result, is_open: bool, e: Result | None
) -> Result:
    """Along the support's side `c`. If it is open, it runs out to an edge `e` beyond the face."""
    letter = naming.letters[n]
    symbols = {"b": f"b_{letter}", "c": c.symbol, "e": e.symbol if e else "e"}
    named = {"about": naming.about.format(letter), "symbols": symbols}
    return work.step(f"b{letter}", punching.side, c=c, d=d, at_edge=is_open, e=e, **named)


class CriticalSection:
    """Records its perimeter. `sides` come from `section_side`."""

    def __init__(
        self,
        work: Work,
        naming: Naming,
        support: Pair,
        d: Result,
        sides: Sequence[Result],
        open_ended: Sequence[bool],
    ) -> None:
        self.naming, self.support, self.d = naming, support, d
        self.sides: Pair = sides[0], sides[1]
        self.open_ended = open_ended
        self.position = punching.POSITIONS[sum(open_ended)]
        # The two faces of a three-sided section are those that run to the edge.
        first = naming.corner_first if all(open_ended) else int(open_ended[1])
        self.b_o = work.step(
            "bo",
            punching.perimeter,
            symbols=self._symbols(first),
            b_1=sides[first],
            b_2=sides[1 - first],
            position=self.position,
        )

    def centroid(self, n: int) -> Quantity:
        """From the inner face."""
        return punching.centroid(self.sides[n].value, self.b_o.value, **self._shape(n))

    def transfer(self, work: Work, n: int) -> Transfer:
        naming, b_1, b_2, shape = self.naming, self.sides[n], self.sides[1 - n], self._shape(n)
        letter, common = naming.letters[n], {"symbols": self._symbols(n), "b_1": b_1}
        both = {"about": naming.about.format(letter), **common, "b_2": b_2}
        gamma_v = work.step(naming.gamma_v.format(letter), punching.shear_share, **both)
        about = naming.centroid_about and naming.centroid_about.format(letter)
        c_AB = work.step(
            naming.c_AB.format(letter),
            punching.centroid,
            about=about,
            b_o=self.b_o,
            **common,
            **shape,
        )
        J_c = work.step(
            naming.J_c.format(letter), punching.polar_moment, d=self.d, c_AB=c_AB, **both, **shape
        )
        return Transfer(gamma_v, c_AB, b_1, J_c)

    def principal_axes(self, sheet: Sheet) -> CornerAxes:
        """Of the section at a corner, whose two faces run out to the edges."""
        (b_1, b_2), b_o, d = self.sides, self.b_o, self.d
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
        sin = step(
            "sin", corner_section.direction_cosine, symbols=symbols, J_2=J_1, J_x=J_x, J_y=J_y
        )
        gamma_vx = step("gamma_vx", corner_section.share_across, cos=cos, sin=sin, **sides)
        steps = [J_1, J_2, J_12, J_x, J_y, cos, sin, gamma_vx]
        return CornerAxes((b_1, b_2), J_x, J_y, cos, sin, gamma_vx, steps)

    def direct_stress(self, work: Work, name: str, V_u: Result, symbol: str = "v_uv") -> Result:
        return work.step(
            name, punching.direct_stress, symbol=symbol, V_u=V_u, b_o=self.b_o, d=self.d
        )

    def stresses(
        self, v_uv: Quantity, moments: Mapping[int, Quantity], transfers: Mapping[int, Transfer]
    ) -> Any:
        """In psi, about axes along the sides: a row a corner, and a column a load case."""
        rows = []
        for point in self._corners(transfers):
            stress = v_uv
            for n, transfer in transfers.items():
                values = {name: each.value for name, each in vars(transfer).items()}
                with searching():
                    added = punching.moment_stress(M_u=moments[n], inner=point[n], **values)
                stress = stress + added
            rows.append(abs(stress.m_as(psi)))
        return np.array(rows)

    def greatest_stress(
        self,
        work: Work,
        name: str,
        v_uv: Result,
        moments: Mapping[int, Result],
        transfers: Mapping[int, Transfer],
    ) -> tuple[Result, Point]:
        """Records each moment's part of it, then their sum, about axes along the sides."""
        naming, acting = self.naming, {n: transfers[n] for n in moments}
        found = self.stresses(v_uv.value, {n: M.value for n, M in moments.items()}, acting)
        point, terms = self._corners(acting)[int(np.argmax(found.round(9)))], {}
        for n, M_u in moments.items():
            letter = naming.letters[n]
            terms[f"v_uM{n + 1}"] = work.step(
                naming.v_uM.format(letter),
                punching.moment_stress,
                about=naming.about.format(letter),
                symbols={**self._symbols(n), "v_uM": f"v_uM{letter}", "M_u": M_u.symbol},
                M_u=M_u,
                inner=point[n],
                **vars(acting[n]),
            )
        return work.step(
            name, punching.combined_stress, own_symbols=terms, v_uv=v_uv, **terms
        ), point

    def concrete_stress(
        self, work: Work, concrete: ConcreteInShear, alpha_s: Result | None = None
    ) -> Result:
        """vc. Pass `alpha_s` if it has been shown as a step of its own."""
        c_1, c_2 = self.support
        beta = work.step("beta", shear.support_aspect, own_symbols=["c_1", "c_2"], c_1=c_1, c_2=c_2)
        factor = alpha_s or shear.POSITION_FACTORS[self.position]
        return concrete.two_way(work, beta, factor, self.b_o)

    def _corners(self, bent: Collection[int]) -> list[Point]:
        """Those that differ in stress. At a corner of the slab, the fourth is off it."""
        ends = [(True, False) if n in bent else (True,) for n in (0, 1)]
        return [(a, b) for a, b in product(*ends) if a or b or self.position != "corner"]

    def _shape(self, n: int) -> dict[str, bool]:
        return {"open_ended": self.open_ended[n], "two_sided": not self.open_ended[1 - n]}

    def _symbols(self, n: int) -> dict[str, str]:
        b_1, b_2 = self.sides[n].symbol, self.sides[1 - n].symbol
        return {"b_1": b_1, "b_2": b_2, "c_AB": self.naming.centroid_symbols[n]}
