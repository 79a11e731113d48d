"""The figures of the concrete members."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from thesisx.display.blocks import Picture
from thesisx.display.drawing import (
    BLUE,
    GREEN,
    GREY,
    LINE_STYLES,
    ORANGE,
    PALE,
    RED,
    axis_label,
    legend_above,
    plotted,
)
from thesisx.members.concrete.critical_section import CriticalSection, Pair
from thesisx.members.concrete.plank.strength import ShearAlong
from thesisx.members.concrete.post_tensioned.slab import PostTensioned
from thesisx.members.concrete.slab.joint import Punched, PunchedSection
from thesisx.units import Quantity, ft, inch, psi
from thesisx.working.numbers import value_text

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure


def punching_perimeter(punched: Punched) -> Picture:
    """The plan, with direction 1 to the right and any slab edge at the left or the bottom."""
    joint = punched.joint
    edges = [None if (edge := joint.edge(n)) is None else -plotted(edge) for n in (0, 1)]

    def box(sides: Pair, inner: Sequence[Quantity]) -> list[float]:
        """Left, right, low and high, cut off at the slab's edges."""
        ends = []
        for side, face, edge in zip(sides, inner, edges, strict=True):
            outer = plotted(face - side.value)
            ends += [outer if edge is None else max(outer, edge), plotted(face)]
        return ends

    def support(sides: Pair) -> list[float]:
        return box(sides, [joint.inner_face(sides, n) for n in (0, 1)])

    def perimeter(outline: CriticalSection) -> list[float]:
        return box(outline.sides, [joint.reach(outline.support, outline.d, n) for n in (0, 1)])

    def fill(axes: "Axes", box: Any, **style: Any) -> None:
        axes.fill(np.repeat(box[:2], 2), [box[2], box[3], box[3], box[2]], **style)

    def outline(axes: "Axes", section: PunchedSection, color: str) -> None:
        left, right, low, high = perimeter(section.outline)
        at_edge = section.outline.open_ended
        path = [(left, high), (right, high), (right, low)]
        path += [] if at_edge[1] else [(left, low)]
        path += [] if at_edge[0] else [(left, high)]
        sides = " by ".join(value_text(side.value) for side in section.outline.sides)
        label = f"Critical section round the {section.around}:\n{sides}"
        label += f", {value_text(section.outline.b_o.value)} long"
        axes.plot(*zip(*path, strict=True), color=color, linestyle="--", label=label)
        if section.worst_point:
            x, y = section.worst_point
            label = f"Greatest stress, {value_text(section.v_u.value)}"
            point = right if x else left, high if y else low
            axes.plot(*point, "o", color=RED, markersize=5, label=label, zorder=4)

    def draw(figure: "Figure") -> None:
        axes = figure.subplots()
        left, right, low, high = perimeter(punched.sections[-1].outline)
        margin = 0.2 * max(right - left, high - low)
        # An edge far beyond the section is left out of the picture.
        near = [
            edge if edge is not None and edge > end - 5 * margin else None
            for edge, end in zip(edges, (left, low), strict=True)
        ]
        slab = [left - margin if near[0] is None else near[0], right + margin]
        slab += [low - margin if near[1] is None else near[1], high + margin]
        fill(axes, slab, color=PALE, linewidth=0, label="Slab")
        if joint.drop:
            fill(axes, support(joint.drop), color="#c9d2db", linewidth=0, label="Drop panel")
        fill(axes, support(joint.column), color=GREY, linewidth=0, label="Column")
        for section, color in zip(punched.sections, (BLUE, ORANGE), strict=False):
            outline(axes, section, color)
        if near[0] is not None:
            axes.plot([slab[0]] * 2, slab[2:], color="black", label="Edge of the slab")
        if near[1] is not None:
            axes.plot(slab[:2], [slab[2]] * 2, color="black")
        axes.set(xlabel=axis_label("Direction 1", 1 * inch), aspect="equal")
        axes.set_ylabel(axis_label("Direction 2", 1 * inch))
        axes.grid(False)
        axes.legend(loc="center left", bbox_to_anchor=(1.02, 0.5))

    return Picture(f"Critical sections for punching at {punched.name}", draw, 2.9)


def tendon_diagram(slab: PostTensioned) -> Picture:
    def draw(figure: "Figure") -> None:
        profile, top, bottom = figure.subplots(3, sharex=True, height_ratios=(1, 1.6, 1.6))
        ends = plotted(np.append(0, slab.spans.value.m_as(ft).cumsum()) * ft)
        heights, drapes, t = plotted(slab.heights), plotted(slab.drape.value), np.linspace(0, 1, 25)
        profile.fill_between(ends[[0, -1]], 0, plotted(slab.h.value), color=PALE)
        for n, drape in enumerate(drapes):
            chord = heights[n] + (heights[n + 1] - heights[n]) * t
            x = ends[n] + (ends[n + 1] - ends[n]) * t
            profile.plot(x, chord - 4 * drape * t * (1 - t), color=GREY)
        supports = plotted(slab.supports)
        profile.plot(supports, 0 * supports, "^", color="black", markersize=5, clip_on=False)
        profile.set_ylabel(axis_label("Tendons", slab.h.value))
        profile.grid(False)
        x = plotted(slab.x).reshape(len(drapes), -1).T
        for stage, style in zip(slab.stages, LINE_STYLES, strict=True):
            even = stage.P.value / slab.A.value
            # Each face is drawn under the pattern that leaves it the least compression.
            for axes, moment in ((top, stage.least), (bottom, -stage.most)):
                stress = plotted((even + moment / slab.S.value).to(psi))
                lines = axes.plot(x, stress.reshape(len(drapes), -1).T, **style)
                lines[0].set_label(stage.name.capitalize())
        for axes, face in ((top, "Top"), (bottom, "Bottom")):
            axes.axhline(0, color="black", linewidth=0.6)
            axes.set_ylabel(axis_label(face, 1 * psi))
        bottom.set_xlabel(axis_label("Distance along the frame", 1 * ft))
        legend_above(figure, top)

    caption = f"Tendons of slab {slab.name}, and the stresses in its faces; compression is positive"
    return Picture(caption, draw, 4.2)


def tendon_moment_diagram(slab: PostTensioned) -> Picture:
    def draw(figure: "Figure") -> None:
        axes = figure.subplots()
        x = plotted(slab.x).reshape(len(slab.spans), -1).T
        for each in slab.flexure:
            sign = -1 if each.sense == "hogging" else 1
            for moments, label, color, style in (
                (each.M_u, "Factored moment", BLUE, "-"),
                (each.phiM_n, "Design strength", ORANGE, "--"),
            ):
                shown = np.where(moments.magnitude > 0, sign * plotted(moments), np.nan)
                lines = axes.plot(x, shown.reshape(len(slab.spans), -1).T, style, color=color)
                lines[0].set_label(label if sign > 0 else None)
        axes.axhline(0, color="black", linewidth=0.6)
        axes.set_ylabel(axis_label("Moment", slab.flexure[0].M_u))
        axes.set_xlabel(axis_label("Distance along the frame", 1 * ft))
        legend_above(figure, axes)

    caption = f"Moments of slab {slab.name}, with the secondary moment; sagging is positive"
    return Picture(caption, draw, 2.9)


def plank_shear_diagram(name: str, shear: ShearAlong) -> Picture:
    def draw(figure: "Figure") -> None:
        axes = figure.subplots()
        x = plotted(shear.x.to(ft))
        axes.plot(x, plotted(shear.V_u), color=BLUE, label="Factored shear")
        axes.plot(x, plotted(shear.phiV_cw), "--", color=ORANGE, label="Strength in web shear")
        axes.plot(x, plotted(shear.phiV_ci), ":", color=GREEN, label="Strength in flexure-shear")
        highest = max(plotted(shear.V_u).max(), plotted(shear.phiV_cw).max())
        axes.set(xlim=(0, x[-1]), ylim=(0, 1.3 * highest), ylabel=axis_label("Shear", shear.V_u))
        axes.set_xlabel(axis_label("Distance from the support", 1 * ft))
        legend_above(figure, axes)

    return Picture(f"Shear in plank {name}, from the support to midspan", draw, 2.7)
