"""The force in each pile or pier under a rigid cap, and their net reactions on the cap."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from thesisx.inputs.geometry import AXES, across
from thesisx.mechanics import foundation_statics as statics
from thesisx.mechanics import pile_group
from thesisx.mechanics.contact_pressure import Rectangle
from thesisx.mechanics.statics import GEOMETRY
from thesisx.members.foundation.layout import Layout
from thesisx.members.foundation.loading import Combinations, Load
from thesisx.members.foundation.slab import Cut
from thesisx.recording.work import Work
from thesisx.standards.aci318 import foundations
from thesisx.units import ft, kip, quantity
from thesisx.working.results import Result, Series


def all_reactions(layout: Layout, each: Combinations, weight: float = 0.0) -> pile_group.Reactions:
    """Under every combination. The piles share the cap's `weight` equally."""
    return pile_group.reactions(
        layout.x, layout.y, each.P + each.gamma_D * weight, each.Mx, each.My
    )


@dataclass(frozen=True)
class Forces:
    combination: str
    reactions: Series


@dataclass
class GroupForces:
    work: Work
    layout: Layout
    n: Result
    W_f: Result | None
    kind: str
    position: dict[str, Series] = field(default_factory=dict)
    moments: dict[str, Result] = field(default_factory=dict)
    shape: str = ""

    def measure(self) -> None:
        """Record the positions and the second moments, which only a moment needs."""
        if self.position:
            return
        work, layout = self.work, self.layout
        for axis, at in zip(AXES, layout.at, strict=True):
            title = f"Centroid of the group along {axis}, from the pedestal"
            record = work.value if at else work.sheet.value
            record(f"centroid.{axis}", at * ft, title, f"{axis}_0", GEOMETRY, layout.inputs)
            values, title = quantity(getattr(layout, axis), "ft"), "Distance from the centroid"
            self.position[axis] = work.sheet.numbered(
                f"position.{axis}", values, title, axis, GEOMETRY, layout.inputs, self.kind
            )
        for axis in AXES:
            self.moments[axis] = work.step(
                f"S{axis}{axis}",
                statics.second_moment,
                about=f"along {axis}",
                symbols={"S_xx": f"S_{axis}{axis}", "x_i": f"{axis}_i"},
                x_i=self.position[axis],
            )
        S_xx, S_yy = (self.moments[axis].value.magnitude for axis in AXES)
        S_xy, size = float(layout.x @ layout.y), S_xx + S_yy
        self.shape = "symmetric"
        if abs(S_xy) > 1e-8 * size:
            self.shape = "line" if S_xx * S_yy - S_xy**2 <= pile_group.FLAT * size**2 else "any"
            x, y = self.position.values()
            self.moments["xy"] = work.step("Sxy", statics.product_moment, x_i=x, y_i=y)

    def under(self, work: Work, load: Load) -> Forces:
        N = load.with_weight(work, self.W_f) if self.W_f else load.P
        slopes = self._slopes(work, load)
        symbols, arguments = {"N": N.symbol}, dict[str, Any](N=N, n=self.n)
        for name, (axis, k) in zip(AXES, slopes.items(), strict=False):
            symbols |= {f"k_{name}": f"k_{axis}", name: axis}
            arguments |= {f"k_{name}": k, name: self.position[axis]}
        forms = (statics.equal_reaction, statics.one_way_reaction, statics.two_way_reaction)
        provision, keys = forms[len(slopes)], self.layout.keys
        reactions = work.sheet.steps(
            "reaction", provision, keys, row=self.kind, symbols=symbols, **arguments
        )
        return Forces(load.name, reactions)

    def _slopes(self, work: Work, load: Load) -> dict[str, Result]:
        if not any(load.moment.values()) or len(self.layout.keys) == 1:
            return {}
        self.measure()
        size = sum(self.moments[axis].value for axis in AXES)
        slopes = {}
        for axis in AXES:
            other = across(axis)
            flat = self.moments[axis].value <= pile_group.FLAT * size
            if self.shape == "symmetric" and (flat or load.moment[axis] is None):
                continue
            symbols = {"k_x": f"k_{axis}", "M_x": f"M_a{axis}", "M_y": f"M_a{other}"}
            slopes[axis] = work.step(
                f"k{axis}",
                statics.reaction_slope,
                about=f"along {axis}",
                symbols={**symbols, "S_xx": f"S_{axis}{axis}", "S_yy": f"S_{other}{other}"},
                M_x=load.moment[axis] or 0 * kip * ft,
                M_y=load.moment[other] or 0 * kip * ft,
                S_xx=self.moments[axis],
                S_yy=self.moments[other],
                S_xy=self.moments.get("xy"),
                layout=self.shape,
            )
        return slopes


@dataclass(frozen=True)
class PileReaction:
    layout: Layout
    d_p: Result
    forces: Any
    """A row for each strength combination, and a column for each pile."""

    def past(self, cut: Cut) -> Any:
        return np.round(cut.side * (getattr(self.layout, cut.axis) - cut.at), 9)

    def past_perimeter(self, perimeter: Rectangle) -> Any:
        x, y = self.layout.x, self.layout.y
        sides = (perimeter.left - x, x - perimeter.right, perimeter.bottom - y, y - perimeter.top)
        return np.round(np.max(sides, axis=0), 9)

    def _shares(self, past: Any) -> Any:
        return np.round(foundations.pile_share(past, self.d_p.value.m_as(ft)), 9)

    def beyond(self, cut: Cut) -> tuple[Any, Any]:
        past = self.past(cut)
        return self.forces @ self._shares(past), self.forces @ np.maximum(past, 0)

    def outside(self, perimeter: Rectangle) -> Any:
        return self.forces @ self._shares(self.past_perimeter(perimeter))

    def moment_inside(self, perimeter: Rectangle, axis: str, about: float) -> Any:
        arms = getattr(self.layout, axis) - about
        return self.forces @ (arms * (1 - self._shares(self.past_perimeter(perimeter))))

    def peak_pressure(self, region: Rectangle) -> Any:
        inside = self.past_perimeter(region) < 0
        if not inside.any() or len(inside) == 1:
            return np.zeros(len(self.forces))
        return self.forces[:, inside].max(axis=1) / self.layout.spacing**2

    def net_forces(self, load: Load) -> Any:
        return pile_group.reactions(self.layout.x, self.layout.y, *load.numbers).forces[0]

    def _rows(self, work: Work, name: str, load: Load, weights: Any) -> tuple[Series, Any]:
        """The summed reactions of the piles that have the same arm or share, and those weights."""
        distinct, forces = np.unique(weights[weights > 0])[::-1], self.net_forces(load)
        sums = quantity(np.array([forces[weights == each].sum() for each in distinct]), "kip")
        sources = [*load.steps, *self.layout.inputs]
        title = "Net factored reaction"
        R_i = work.sheet.numbered(name, sums, title, "R", statics.RIGID_CAP, sources, "row")
        return R_i, distinct

    def moment(self, work: Work, load: Load, face: Cut, a: Result, b: Result) -> Result:
        work.steps.remove(a)
        return self.moment_at(work, load, face, [a])

    def moment_at(self, work: Work, load: Load, face: Cut, sources: list[Result]) -> Result:
        R_i, arms = self._rows(work, "moment_rows", load, self.past(face))
        arms = quantity(arms, "ft")
        a_i = work.sheet.numbered("arm", arms, "Arm from the face", "a", GEOMETRY, sources, "row")
        return work.step("Mu", foundations.pile_moment, R_i=R_i, a_i=a_i)

    def total(self, work: Work, load: Load, piles: Any, title: str, symbol: str) -> Result:
        """The sum of the reactions of those `piles` that are true."""
        force = self.net_forces(load)[piles].sum() * kip
        sources = [*load.steps, *self.layout.inputs]
        return work.value(symbol.replace("_", ""), force, title, symbol, statics.RIGID_CAP, sources)

    def _shear(self, work: Work, load: Load, past: Any, sources: list[Result]) -> Result:
        shares = self._shares(past)
        if not shares.any():
            title = "Shear, with every pile inside the section"
            return work.value("Vu", 0.0 * kip, title, "V_u", foundations.PILE_SHARE, sources)
        R_i, shares = self._rows(work, "shear_rows", load, shares)
        k_i = work.sheet.numbered(
            "share", shares, "Share in shear", "k", foundations.PILE_SHARE, sources, "row"
        )
        return work.step("Vu", foundations.pile_shear, k_i=k_i, R_i=R_i)

    def shear(self, work: Work, load: Load, face: Cut, a: Result, b: Result, d: Result) -> Result:
        work.steps.remove(a)
        past = self.past(face.moved_out(d.value.m_as(ft)))
        return self._shear(work, load, past, [a, d, self.d_p])

    def punching(
        self, work: Work, load: Load, perimeter: Rectangle, b_1: Result, b_2: Result
    ) -> Result:
        return self._shear(work, load, self.past_perimeter(perimeter), [b_1, b_2, self.d_p])
