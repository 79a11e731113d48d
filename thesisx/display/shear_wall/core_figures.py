"""A core in plan, and its interaction diagrams."""

from typing import TYPE_CHECKING, Any

import numpy as np

from thesisx.display.blocks import Picture
from thesisx.display.drawing import (
    BLUE,
    GREEN,
    GREY,
    ORANGE,
    PALE,
    RED,
    axis_label,
    frame_plan,
    in_plan,
    plotted,
)
from thesisx.display.interaction import draw_curves, plotted_moment
from thesisx.display.shear_wall.cores import bent_section
from thesisx.mechanics.flanged_outline import corners_of
from thesisx.mechanics.flanged_section import BentSection
from thesisx.members.wall.bars import DIAMETERS, bar_rows
from thesisx.members.wall.core_case import CoreCase
from thesisx.members.wall.design import WallDesign
from thesisx.units import inch, kip, quantity
from thesisx.working.numbers import value_text

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_BLOCK = "#f2cf87"
_GOVERNING: Any = {"marker": "*", "markersize": 9, "color": RED, "linestyle": "none", "zorder": 5}


def _in_plan(inches: Any) -> Any:
    return in_plan(np.asarray(inches, float) * inch)


def _bars(at: CoreCase, bent: BentSection) -> tuple[np.ndarray, list[float]]:
    points, sizes = [], []
    for zone, plate in zip(at.segment.zones, bent.effective.outline.plates, strict=True):
        along, across = np.eye(2)[plate.axis], np.eye(2)[1 - plate.axis]
        for place, count, size in bar_rows(zone.shape, zone.bars):
            for side in (0,) if count == 1 else (-1, 1):
                middle = plate.center + along * (place - plate.length / 2)
                points.append(middle + across * side * plate.thickness / 4)
                sizes.append(DIAMETERS[size])
    return np.array(points), sizes


def _draw_walls(axes: "Axes", at: CoreCase, bent: BentSection, shift: np.ndarray) -> None:
    from matplotlib.collections import PolyCollection

    outline = bent.effective.outline
    gross = _in_plan(corners_of(outline.gross) + shift)
    axes.add_collection(PolyCollection(gross, facecolor="none", edgecolor=GREY, linewidth=1.2))
    axes.add_collection(PolyCollection(gross, facecolor="white", edgecolor="none"))
    counted = _in_plan(bent.effective.vertices[0] + shift)
    axes.add_collection(PolyCollection(counted, facecolor=PALE, edgecolor="none", label="Counted"))
    points, sizes = _bars(at, bent)
    x, y = _in_plan(points + shift).T
    axes.scatter(x, y, s=2.5 * np.square(sizes), color=BLUE, lw=0, zorder=3)
    for member, plate in zip(at.segment.members, outline.plates, strict=True):
        across = np.eye(2)[1 - plate.axis]
        outward = across * (1 if across @ (plate.center - outline.centroid) >= 0 else -1)
        axes.annotate(
            member.name,
            _in_plan(plate.center + shift + outward * plate.thickness / 2),
            7 * outward,
            textcoords="offset points",
            ha="center",
            va="center",
            rotation=90 * plate.axis,
        )


def _draw_block(axes: "Axes", bent: BentSection, c: float, shift: np.ndarray) -> None:
    from matplotlib.collections import PolyCollection
    from matplotlib.patches import Polygon

    normal, top = bent.effective.normals[0], bent.effective.top[0]
    reach = 4 * np.ptp(bent.effective.vertices) + 4 * np.abs(bent.effective.vertices).max()
    line = reach * np.array([[-1], [1]]) * [-normal[1], normal[0]] + shift
    edge = line + normal * (top - bent.block_depth(c))
    counted = _in_plan(bent.effective.vertices[0] + shift)
    block = PolyCollection(counted, facecolor=_BLOCK, edgecolor="none", label="Stress block")
    axes.add_collection(block)
    beyond = _in_plan(np.concatenate([edge, edge[::-1] + reach * normal]))
    block.set_clip_path(Polygon(beyond, transform=axes.transData))
    axis = _in_plan(line + normal * (top - c))
    axes.plot(*axis.T, color=RED, linestyle="--", linewidth=0.9, label="Neutral axis")


def core_drawing(design: WallDesign) -> Picture:
    """In the coordinates of the plan, as it is bent in the governing case."""
    at, bent = bent_section(design)
    state, core = design.bending.state, at.segment.core
    shift = np.array([each.value.m_as(inch) for each in core.positions[:2]])
    gross = bent.effective.outline.gross
    low, high = gross[..., 0].min(axis=0) + shift, gross[..., 1].max(axis=0) + shift
    size = float((high - low).max())

    def draw(figure: "Figure") -> None:
        # The layout engine cuts off the labels of a plot that is drawn to scale.
        figure.set_layout_engine("none")
        foot = 0.45 / figure.get_figheight()
        axes = figure.add_axes((0.1, foot, 0.56, 0.98 - foot))
        _draw_walls(axes, at, bent, shift)
        if state:
            _draw_block(axes, bent, state.c, shift)
        start, end = _in_plan(
            [bent.origin + shift, bent.origin + shift + 0.14 * size * bent.toward]
        )
        axes.plot(*start, "+", color="black", markersize=7, label="Gravity load")
        axes.annotate(
            "", end, start, arrowprops={"arrowstyle": "->", "color": ORANGE, "shrinkA": 0}
        )
        axes.plot([], [], color=ORANGE, linewidth=1, label="Side that the moment presses")
        frame_plan(axes, *_in_plan([low - 0.09 * size, high + 0.09 * size]).T)
        figure.legend(loc="center right")

    shape = (high - low + 0.18 * size)[1] / (high - low + 0.18 * size)[0]
    caption = f"Core {core.name} in plan, below level {at.story}, in the case that governs bending"
    return Picture(caption, draw, float(np.clip(0.5 + 3.6 * shape, 1.8, 3.4)))


def _draw_contour(axes: "Axes", at: CoreCase) -> None:
    spot, bending = at.spot, at.spot.bending
    row = spot.row * bending.axial.shape[1] + spot.column
    demands = plotted_moment(bending.demands[spot.row, spot.column])
    if (
        bending.contours.usable[row]
        and bending.axial[spot.row, spot.column] <= bending.caps[spot.row]
    ):
        contour = plotted_moment(bending.contours.moments[row])
        axes.fill(*contour.T, facecolor=PALE, edgecolor=BLUE, linewidth=1.3, zorder=0.5)
    trials = bending.section.square
    reached = trials.under(spot.loads[None], bending.section.phi).moment[0]
    for count, side in enumerate(np.flatnonzero(trials.effective.is_trimmed)):
        line = axes.axhline if side % 2 else axes.axvline
        label = None if count else "Limit of the effective flange"
        line(plotted_moment(reached[side, side % 2]), color=GREEN, linestyle=":", label=label)
    axes.plot(*demands.T, "o", color=ORANGE, markersize=2.5, label="Cases of the lateral load")
    axes.plot(*plotted_moment(spot.moment), **_GOVERNING)
    unit = quantity(1, "kip*ft")
    axes.set(
        xlabel=axis_label("Moment toward +x", unit), ylabel=axis_label("Moment toward +y", unit)
    )
    axes.locator_params(nbins=4)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter("{x:,.10g}")


def core_interaction(design: WallDesign) -> Picture:
    at, _ = bent_section(design)
    P_u, M_u = (at.results[name].value for name in ("Pu", "Mu"))

    def draw(figure: "Figure") -> None:
        left, right = figure.subplots(1, 2)
        draw_curves(left, design.bending.strength)
        left.plot(plotted(M_u), plotted(P_u.to(kip)), label="Governing case", **_GOVERNING)
        left.set_xlim(left=0)
        left.locator_params(axis="x", nbins=3)
        left.set_title("With the neutral axis at the governing angle")
        _draw_contour(right, at)
        total = float(at.spot.loads.sum()) * kip
        right.set_title(f"In every direction, under {value_text(total)}")
        figure.legend(loc="outside lower center", ncols=3)

    caption = f"Core {at.segment.core.name}, below level {at.story}: strength in bending"
    caption += ", without the author's values" * design.has_authors_values("flexure")
    return Picture(caption, draw, 3.5)
