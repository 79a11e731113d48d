"""The P-M interaction diagram and its table of points, for columns and walls."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

import numpy as np

from thesisx.display.blocks import Column, Picture, Table
from thesisx.display.drawing import BLUE, GREEN, GREY, ORANGE, PALE, RED, axis_label, plotted
from thesisx.mechanics.section import Interaction, State
from thesisx.units import Quantity, inch, kip, quantity
from thesisx.working.text import Words, symbol

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_MARKERS = (
    {"marker": "o", "color": ORANGE},
    {"marker": "s", "color": GREEN},
    {"marker": "^", "color": RED},
    {"marker": "D", "color": GREY},
)


def _moment(kip_inches: object) -> Quantity:
    return quantity(kip_inches, "kip*inch").to("kip*ft")


def plotted_moment(kip_inches: object) -> Any:
    return plotted(_moment(kip_inches))


def draw_curves(axes: "Axes", strength: Interaction) -> None:
    nominal = strength.section.curve
    axial, moment = strength.outline
    P, M = plotted(axial * kip), plotted_moment(moment)
    axes.plot(
        plotted_moment(nominal.moment),
        plotted(nominal.axial * kip),
        color=GREY,
        linestyle="--",
        label="Nominal strength",
    )
    axes.fill(M, P, color=PALE, zorder=0)
    axes.plot(M, P, color=BLUE, label="Design strength")
    axes.axhline(0, color="black", linewidth=0.6)
    axes.set_xlabel(axis_label("Moment", _moment(1)))
    axes.set_ylabel(axis_label("Axial compression", 1 * kip))
    axes.locator_params(axis="x", nbins=5)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter("{x:,.10g}")


def interaction_diagram(
    caption: Words, strength: Interaction, demands: Mapping[str, tuple[Quantity, Quantity]]
) -> Picture:
    """The nominal and design curves. Each named demand is Pu and Mu, as values or arrays."""

    def draw(figure: "Figure") -> None:
        axes = figure.subplots()
        draw_curves(axes, strength)
        for index, (name, (P_u, M_u)) in enumerate(demands.items()):
            axes.plot(
                np.abs(plotted(M_u.to("kip*ft"))),
                plotted(P_u.to(kip)),
                linestyle="none",
                markersize=4.5,
                clip_on=False,
                label=name,
                **_MARKERS[index % len(_MARKERS)],  # type: ignore[arg-type]
            )
        axes.set_xlim(left=0)
        figure.legend(loc="outside right upper")

    return Picture(caption, draw, 3.5)


def control_points_table(
    caption: Words, strength: Interaction, points: Mapping[str, State]
) -> Table:
    """The points below the cap on axial load."""
    points = {
        name: state
        for name, state in points.items()
        if strength.phi(state.tensile_strain) * state.axial <= strength.axial_cap * (1 + 1e-6)
    }
    states = list(points.values())
    strain = np.array([state.tensile_strain for state in states])
    axial = np.round([state.axial for state in states], 3) * kip
    moment = _moment(np.array([state.moment for state in states]))
    phi = strength.phi(strain)
    return Table(
        caption,
        [
            Column("Point", list(points)),
            Column(symbol("c"), [state.c * inch for state in states]),
            Column(symbol("epsilon_t"), np.round(strain, 5), 3),
            Column(symbol("P_n"), axial),
            Column(symbol("M_n"), moment),
            Column(symbol("phi"), phi, 3),
            Column(symbol("phiP_n"), np.minimum(phi * axial, strength.axial_cap * kip)),
            Column(symbol("phiM_n"), phi * moment),
        ],
    )
