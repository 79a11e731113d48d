"""Figures of the shear wall chapter."""

from typing import TYPE_CHECKING, Any

import numpy as np

from thesisx.display.blocks import Picture
from thesisx.display.drawing import BLUE, GREY, ORANGE, PALE, RED
from thesisx.display.interaction import interaction_diagram
from thesisx.display.shear_wall.core_figures import core_drawing, core_interaction
from thesisx.display.shear_wall.ends import length_and_spacing
from thesisx.members.wall.bars import DIAMETERS, bar_rows, end_layout
from thesisx.members.wall.design import WallDesign
from thesisx.members.wall.wall_member import Zone
from thesisx.standards.aci318.wall_boundary import HOOP_COVER
from thesisx.standards.rebar import BY_SIZE
from thesisx.studies.shear_wall import ShearWallStudy
from thesisx.units import inch, kip, quantity
from thesisx.working.numbers import value_text

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_BANDS = (0, 0.25, 0.5, 0.75, 0.9, 1 + 1e-9, 2)
_BAND_COLOURS = ("#f3f6f9", "#d5e1ec", "#a9c3da", "#7ba3c7", "#f2cf87", "#e2877f")
_MOST_LABELS = 25
_FACE_TO_BAR = 2.5


def interaction(design: WallDesign) -> Picture:
    """The curve of the governing section, with every case of the stories that share it."""
    if design.member.core:
        return core_interaction(design)
    at, loading = design.workings["flexure"], design.member.loading
    P, M = loading.P[at.zone.rows], loading.M[at.zone.rows]
    loads = np.array([case.lateral or "gravity" for case in loading.cases])
    demands = {
        load.capitalize(): (P[:, chosen].ravel() * kip, quantity(M[:, chosen].ravel(), "kip*inch"))
        for load in ("wind", "seismic", "gravity")
        if (chosen := loads == load).any()
    }
    stories = design.member.stories[at.zone.rows]
    where = (
        f"below levels {stories[0]} to {stories[-1]}"
        if stories[1:]
        else design.member.place(stories[0])
    )
    caption = f"{design.member.label}: strength in bending, and the factored forces {where}"
    caption += ", without the author's values" * design.has_authors_values("flexure")
    return interaction_diagram(caption, design.bending.strength, demands)


def ratio_map(walls: ShearWallStudy, result: str, what: str) -> Picture | None:
    """The ratio of every wall in every story."""
    designs, stories = walls.walls, walls.stories.names
    if not designs:
        return None
    ratios = np.full((len(stories), len(designs)), np.nan)
    for column, design in enumerate(designs):
        first = stories.index(design.member.stories[0])
        values = design.by_story[result].value
        if result == "flexure_ratio":
            values = np.where(design.by_story["phiMn"].value.magnitude > 0, values, np.inf)
        ratios[first : first + len(values), column] = values
    height = float(np.clip(0.9 + 0.17 * len(stories), 1.7, 7.0))

    def draw(figure: "Figure") -> None:
        from matplotlib.colors import BoundaryNorm, ListedColormap

        axes, small = figure.subplots(), len(designs) <= 16 and len(stories) <= 50
        mesh = axes.pcolormesh(
            np.ma.masked_invalid(np.minimum(ratios, _BANDS[-1])),
            cmap=ListedColormap(_BAND_COLOURS),
            norm=BoundaryNorm(_BANDS, len(_BAND_COLOURS)),
            edgecolors="white",
            linewidth=0.4 if small else 0,
            rasterized=ratios.size > 1000,
        )
        for (row, column), ratio in np.ndenumerate(ratios if small else []):
            if not np.isnan(ratio):
                text = f"{ratio:.2f}" if ratio < 10 else "> 10" if ratio < np.inf else "Axial"
                weight = "bold" if ratio > _BANDS[-2] else "normal"
                place = (column + 0.5, row + 0.45)
                axes.text(*place, text, ha="center", va="center", size=7.5, weight=weight)
        _label(axes.xaxis, [design.member.name for design in designs], "Wall")
        _label(axes.yaxis, list(stories), "Story below level")
        if (
            max(len(design.member.name) for design in designs) * min(len(designs), _MOST_LABELS)
            > 80
        ):
            axes.tick_params(axis="x", rotation=90)
        axes.grid(False)
        axes.spines[:].set_visible(False)
        key = figure.colorbar(mesh, aspect=8 * height, pad=0.02)
        key.set_ticks(_BANDS[:-1], labels=[f"{band:.2f}" for band in _BANDS[:-1]])

    caption = f"Demand over capacity in {what}. Red fails"
    if np.isinf(ratios).any():
        caption += ", and “Axial” marks a story that its axial load leaves no strength"
    return Picture(caption, draw, height)


def _label(axis: Any, names: list[str], title: str) -> None:
    step = -(-len(names) // _MOST_LABELS)
    axis.set_ticks(np.arange(len(names))[::step] + 0.5, names[::step])
    axis.set_tick_params(length=0)
    axis.set_label_text(title)


def section_drawing(design: WallDesign) -> Picture:
    """The section that bending is worked for: the whole core, if the wall is in one."""
    return core_drawing(design) if design.member.core else wall_drawing(design)


def wall_drawing(design: WallDesign) -> Picture:
    """The wall in plan where bending governs, or else its boundary element does, and one end."""
    element = design.workings.get("boundary")
    at = element or design.workings["flexure"]
    zone, shape = at.zone, at.zone.shape
    confined = length_and_spacing(element)[0].value.m_as(inch) if element else 0.0
    last_end_bar = end_layout(shape, zone.bars.ends, zone.bars.vertical)[0][-1]
    reach = max(confined, last_end_bar) + 2.2 * zone.bars.vertical.spacing
    reach = min(max(reach, 5.5 * shape.thickness), shape.length)
    legs = (
        [int(element.results[f"legs_{way}"].value) for way in ("across", "along")]
        if element
        else []
    )

    def draw(figure: "Figure") -> None:
        whole, end = figure.subplots(2, 1, height_ratios=(1, 2.2))
        for axes, length in ((whole, shape.length), (end, reach)):
            _draw_wall(axes, zone, confined, legs, length)
        size = f"{value_text(at.ell_w.value)} × {value_text(at.t.value)}"
        whole.set_title(f"Whole wall, {size}")
        bars = zone.bars
        curtains = "each face" if shape.curtains == 2 else "one curtain"
        lines = [f"{bars.vertical.text} vertical and {bars.horizontal.text} horizontal, {curtains}"]
        lines += [f"{bars.ends} at each end"] if bars.ends else []
        if element:
            length, spacing = (value_text(each.value) for each in length_and_spacing(element))
            lines.append(f"{BY_SIZE[element.hoop_size]} hoops @ {spacing} over {length}")
        end.set_title("One end: " + lines[0] + "\n" + "; ".join(lines[1:]))

    return Picture(f"{design.member.label} in plan, {design.member.place(at.story)}", draw, 2.7)


def _draw_wall(axes: "Axes", zone: Zone, confined: float, legs: list[int], length: float) -> None:
    from matplotlib.collections import PatchCollection
    from matplotlib.patches import Circle, Rectangle

    shape, t = zone.shape, zone.shape.thickness
    axes.add_patch(Rectangle((0, 0), shape.length, t, facecolor=PALE, edgecolor=GREY))
    face = min(_FACE_TO_BAR, t / 3)
    lines = {1: [t / 2], 2: [face, t - face]}
    circles = [
        Circle((x, y), max(DIAMETERS[size] / 2, length / 500))
        for x, count, size in bar_rows(shape, zone.bars)
        for y in lines[count]
    ]
    axes.add_collection(PatchCollection(circles, facecolor=BLUE, edgecolor="none", zorder=3))
    offset = DIAMETERS[zone.bars.vertical.size] / 2 + DIAMETERS[zone.bars.horizontal.size] / 2
    for y in lines[shape.curtains]:
        y += offset if y > t / 2 else -offset
        axes.plot([2, shape.length - 2], [y, y], color=ORANGE, linewidth=0.7)
    cover = HOOP_COVER.magnitude
    for start in (0, shape.length - confined) if confined else ():
        left, right = start + cover, start + confined - cover
        style: Any = {"color": RED, "linewidth": 0.7}
        axes.vlines(np.linspace(left, right, min(legs[0], 200)), cover, t - cover, **style)
        axes.hlines(np.linspace(cover, t - cover, min(legs[1], 200)), left, right, **style)
    axes.set(xlim=(-0.01 * length, 1.01 * length), ylim=(-0.1 * t, 1.1 * t), aspect="equal")
    axes.set_axis_off()
