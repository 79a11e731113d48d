"""The force in each pile or pier under a rigid cap, as a hand calculation."""

from dataclasses import dataclass, field
from typing import Any

from thesisx.inputs.geometry import AXES, across
from thesisx.mechanics import foundation_statics as statics
from thesisx.mechanics import pile_group
from thesisx.mechanics.statics import GEOMETRY
from thesisx.members.foundation.layout import Layout
from thesisx.members.foundation.loading import Combinations, Load
from thesisx.recording.work import Work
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
