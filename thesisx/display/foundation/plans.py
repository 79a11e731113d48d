"""Plans of a pile group with its reactions, and of a footing with its soil pressure."""

import textwrap
from typing import TYPE_CHECKING, Any

import numpy as np

from thesisx.display import drawing
from thesisx.display.blocks import Picture
from thesisx.mechanics.contact_pressure import Rectangle
from thesisx.members.foundation.footing import FootingDesign
from thesisx.members.foundation.group import GroupDesign
from thesisx.members.foundation.group_forces import Forces
from thesisx.members.foundation.support import SupportDesign
from thesisx.units import ft, ksf
from thesisx.working.numbers import number_text, value_text

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_MOST_LABELLED = 20
_LABEL = (0.38, 0.2)
"""The room that a reaction's label needs, in inches."""
_TITLE_WIDTH = 34
_FEW = 7
_WIDE = 1.8
"""Plans with more than this ratio of width to height are set one above the other."""


def _drawn(feet: Any) -> Any:
    return drawing.plotted(np.asarray(feet, float) * ft)


def _outline(axes: "Axes", rectangle: Rectangle, **style: Any) -> None:
    axes.fill(*_drawn(rectangle.corners).T, **{"linewidth": 0.9, "fill": False, **style})


def _frame(axes: "Axes", member: SupportDesign, extent: Rectangle, title: str) -> None:
    """The slab, what stands on it, and axes from the centre of the reactions."""
    x, y = member.loading.at
    if member.base:
        _outline(axes, member.base, edgecolor="black")
    standing = list(member.plan.walls.values()) or filter(None, [member.plan.pedestal])
    for outline in standing:
        _outline(
            axes,
            outline.moved(-x, -y),
            fill=True,
            color=drawing.GREY,
            alpha=0.55,
            linewidth=0,
            zorder=3,
        )
    view = extent.grown(0.03 * max(extent.side("x"), extent.side("y")))
    drawing.frame_plan(axes, _drawn(view.span("x")), _drawn(view.span("y")))
    axes.set_title(title)
    axes.locator_params(nbins=5)


def _height(extent: Rectangle, width: float) -> float:
    return float(np.clip(width * extent.side("y") / extent.side("x"), 0.9, 2.9)) + 0.75


def _has_room_for_labels(points: Any, scale: float) -> bool:
    """`scale` is in inches on the page to the foot."""
    if len(points) > _MOST_LABELLED:
        return False
    touching = (abs(points[:, None] - points) * scale < _LABEL).all(axis=2)
    return bool(touching.sum() == len(points))


def group_plan(group: GroupDesign) -> Picture | None:
    layout, d_p = group.layout, group.shaft.d_p.value.m_as(ft)
    if len(layout.keys) == 1:
        return None
    walls = [each.moved(-layout.at[0], -layout.at[1]) for each in group.plan.walls.values()]
    extent = Rectangle.around([group.base or layout.bounds.grown(d_p), *walls])
    cases = [group.compression, *filter(None, [group.tension])]
    stacked = extent.side("x") > _WIDE * extent.side("y") or len(cases) == 1
    width = 5.0 if stacked else 2.4
    each_height = _height(extent, width)
    if len(layout.keys) < _FEW:
        each_height = min(each_height, 2.6)
    scale = min(width / extent.side("x"), (each_height - 0.75) / extent.side("y"))
    labelled = _has_room_for_labels(layout.points, scale)

    def draw(figure: "Figure") -> None:
        from matplotlib.cm import ScalarMappable
        from matplotlib.colors import LinearSegmentedColormap, Normalize

        # Side by side, narrow plans must stay apart for their titles.
        figure.set_layout_engine("compressed" if stacked else "constrained")
        shape = (len(cases), 1) if stacked else (1, len(cases))
        plots = figure.subplots(*shape, squeeze=False).ravel()
        values = np.array([drawing.plotted(case.reactions.value) for case in cases])
        low, high = min(values.min(), 0.0), max(values.max(), 1e-6)
        zero = -low / (high - low)
        stops = [(0.0, drawing.ORANGE)] * bool(zero) + [(zero, "white"), (1.0, "#5b93c7")]
        colours = ScalarMappable(Normalize(low, high), LinearSegmentedColormap.from_list("", stops))
        for axes, case in zip(plots, cases, strict=True):
            _piles(axes, group, case, colours, labelled)
            title = drawing.axis_label(case.combination, group.R_max.value)
            _frame(axes, group, extent, title if stacked else textwrap.fill(title, _TITLE_WIDTH))
        if not labelled:
            label = drawing.axis_label("Reaction", group.R_max.value)
            key = figure.colorbar(colours, ax=list(plots), label=label, shrink=0.8, aspect=25)
            # A smooth bar would otherwise be a bitmap.
            key.ax.collections[-1].set(rasterized=False, edgecolor="face")

    height = each_height * (len(cases) if stacked else 1)
    caption = f"{group.title}: the reactions" + ", with tension negative and in orange" * bool(
        group.tension
    )
    return Picture(caption, draw, height)


def _piles(axes: "Axes", group: GroupDesign, case: Forces, colours: Any, labelled: bool) -> None:
    from matplotlib.collections import PolyCollection

    radius = _drawn(group.shaft.d_p.value.m_as(ft)) / 2
    angles = np.linspace(0, 2 * np.pi, 20, endpoint=False)
    outline = np.column_stack([np.cos(angles), np.sin(angles)])
    if group.shaft.square:
        outline = np.array(Rectangle(-1, 1, -1, 1).corners)
    points, values = _drawn(group.layout.points), drawing.plotted(case.reactions.value)
    axes.add_collection(
        PolyCollection(
            points[:, None] + radius * outline,
            facecolors=colours.to_rgba(values),
            edgecolors=[drawing.RED if value < 0 else drawing.BLUE for value in values],
            linewidths=0.7 if labelled else 0.3,
            zorder=4,
        )
    )
    for (x, y), value in zip(points, values, strict=True) if labelled else ():
        words = number_text(round(value, 1), 3)
        axes.annotate(
            words,
            (x, y - radius),
            (0, -1.5),
            textcoords="offset points",
            ha="center",
            va="top",
            fontsize=7.5,
            bbox={"facecolor": "white", "linewidth": 0, "pad": 0.5},
            zorder=5,
        )


def pressure_plan(footing: FootingDesign) -> Picture | None:
    """The soil pressure in plan, where a moment makes it uneven."""
    bearing, base = footing.bearing, footing.base
    if bearing is None or not footing.loading.has_moment:
        return None
    gross = bearing.pressure.gross
    if np.ptp([gross.plane(*corner) for corner in base.corners]) <= 1e-6 * gross.peak(base):
        return None

    def draw(figure: "Figure") -> None:
        from matplotlib.tri import Triangulation

        figure.set_layout_engine("compressed")
        axes, polygon = figure.subplots(), np.array(gross.contact(base))
        net = drawing.plotted((gross.plane(*polygon.T) - bearing.pressure.w) * ksf)
        fan = [(0, corner, corner + 1) for corner in range(1, len(polygon) - 1)]
        x, y = _drawn(polygon).T
        bands = axes.tricontourf(Triangulation(x, y, fan), net, levels=8, cmap="Blues")
        if gross.lifts(base):
            _outline(axes, base, edgecolor=drawing.ORANGE, hatch="//", linewidth=0, zorder=0)
        _frame(
            axes, footing, base, f"{bearing.combination}: at most {value_text(bearing.q_max.value)}"
        )
        label = drawing.axis_label("Net pressure", 1 * ksf)
        figure.colorbar(bands, ax=axes, label=label, shrink=0.8, aspect=18)

    lifted = ", with the part that lifts hatched" * gross.lifts(base)
    return Picture(f"{footing.title}: the greatest soil pressure{lifted}", draw, _height(base, 4.8))
