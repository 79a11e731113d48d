"""The critical section for two-way shear, in a slab, a footing, a mat or a cap.

A direction `n` is counted from 0. Moments are about the section's centroid, and a positive one
adds to the stress on the inner face, away from the slab's edge.
"""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any

import numpy as np

from thesisx.members.concrete.corner_axes import CornerAxes, Point, corner_axes
from thesisx.members.concrete.shear import ConcreteInShear
from thesisx.recording.sheet import Sheet
from thesisx.recording.work import Work
from thesisx.standards.aci318 import punching, shear
from thesisx.units import Quantity, psi
from thesisx.working.results import Result

Pair = tuple[Result, Result]
"""One for each direction."""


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
        """Of the section at a corner."""
        return corner_axes(sheet, *self.sides, self.b_o, self.d)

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
                stress = stress + punching.moment_stress(M_u=moments[n], inner=point[n], **values)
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
