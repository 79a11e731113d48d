"""The tables and figures of torsional irregularity, drift and the modes."""

from typing import TYPE_CHECKING, Any

import numpy as np

from thesisx.display import drawing
from thesisx.display.blocks import Picture, Table
from thesisx.display.tables import level_table
from thesisx.inputs.geometry import AXES, across
from thesisx.mechanics.diaphragm import motion_at
from thesisx.model.stories import Stories
from thesisx.studies.configuration.irregularity import EdgeRatio
from thesisx.studies.stiffness.solver import MOTIONS
from thesisx.studies.torsion import TorsionStudy
from thesisx.studies.torsion.second_order import AddedLoad
from thesisx.studies.torsion.seismic_drift import SeismicDrift
from thesisx.studies.torsion.seismic_load import SeismicTorsion
from thesisx.studies.torsion.wind_load import Sway
from thesisx.units import inch
from thesisx.working.results import Series
from thesisx.working.text import Words, symbol

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_LIMIT: dict[str, Any] = {"color": drawing.RED, "linestyle": "-.", "linewidth": 0.9}


def _both_ways(columns: dict[str, list[Series]]) -> list[tuple[Words, Series]]:
    return [
        (symbol(series[series.keys[0]].symbol) + f", {axis}", series)
        for axis, each in columns.items()
        for series in each
    ]


def edge_table(caption: str, stories: Stories, ratios: dict[str, EdgeRatio]) -> Table:
    columns = {axis: [each.greatest, each.mean, each.outcome] for axis, each in ratios.items()}
    return level_table(caption, stories, *_both_ways(columns))


def stability_table(stories: Stories, seismic: SeismicTorsion) -> Table:
    columns = {a: [d.stability.center_drift, d.stability.theta] for a, d in seismic.drift.items()}
    caption = "Stability coefficient, for load along x and along y"
    return level_table(caption, stories, seismic.basis.P, *_both_ways(columns))


def leaning_table(stories: Stories, P: Series, added: dict[str, AddedLoad]) -> Table:
    columns = {axis: [each.drift, each.shear] for axis, each in added.items()}
    caption = "Second-order drift and the shear that it adds, for the full wind along x and along y"
    return level_table(caption, stories, P, *_both_ways(columns))


def seismic_table(stories: Stories, drifts: dict[str, SeismicDrift]) -> Table:
    columns = {a: [d.displacement, d.elastic, d.drift, d.allowable] for a, d in drifts.items()}
    caption = "Seismic displacement and story drift, for load along x and along y"
    return level_table(caption, stories, *_both_ways(columns))


def wind_table(stories: Stories, sway: Sway) -> Table:
    columns = {axis: [s.displacement, s.drift] for axis, s in sway.along.items()}
    caption = "Displacement and story drift under service wind along x and along y"
    return level_table(caption, stories, *_both_ways(columns), sway.allowable)


def _deflected(
    figure: "Figure", stories: Stories, along: dict[str, Any], limits: list[float]
) -> "Axes":
    """Each of `along` has a `displacement` and a `ratio`. Gives the plot of the displacements."""
    shape, drift = drawing.elevation_axes(figure, stories, 2)
    z = drawing.from_base(stories.elevation)
    for (axis, each), style in zip(along.items(), drawing.LINE_STYLES, strict=False):
        shape.plot(
            drawing.from_base(each.displacement), z, marker="o", label=f"Load along {axis}", **style
        )
        drawing.plot_by_story(drift, stories, 100 * each.ratio.value, **style)
    for limit in limits:
        drift.axvline(100 * limit, **_LIMIT)
    shape.plot([], [], label="Limit", **_LIMIT)
    drawing.legend_above(figure, shape)
    drawing.tidy_x_axis(drift, "Story drift (% of the story's height)", 0)
    return shape


def seismic_diagram(stories: Stories, drifts: dict[str, SeismicDrift]) -> Picture:
    def draw(figure: "Figure") -> None:
        shape = _deflected(figure, stories, drifts, [each.limit.value for each in drifts.values()])
        drawing.tidy_x_axis(shape, "Design displacement", drifts["x"].displacement.value)

    return Picture("Deflected shape and story drift under seismic load", draw, 3.3)


def wind_diagram(stories: Stories, sway: Sway) -> Picture:
    def draw(figure: "Figure") -> None:
        shape = _deflected(figure, stories, sway.along, [1 / sway.story_divisor.value])
        shape.axvline(drawing.plotted(sway.limit.value), **_LIMIT)
        drawing.tidy_x_axis(shape, "Displacement at the worse edge", sway.limit.value)

    return Picture("Deflected shape and story drift under service wind", draw, 3.3)


def mode_shapes(torsion: TorsionStudy) -> Picture | None:
    if (vibration := torsion.vibration) is None:
        return None
    stories, centers = torsion.stories, torsion.layout.mass_center
    corner = np.hypot(*(stories.extent[axis].value.m_as(inch) for axis in AXES)) / 2
    labels = ("Along x", "Along y", "Turn, at a corner")

    def draw(figure: "Figure") -> None:
        numbers = sorted(set(vibration.leading.values()) | set(range(len(MOTIONS))))[:4]
        plots = drawing.elevation_axes(figure, stories, len(numbers))
        z = drawing.from_base(stories.elevation)
        for axes, number in zip(plots, numbers, strict=True):
            shape = vibration.modes.shapes[number]
            parts = [motion_at(shape, a, centers[across(a)].value.m_as(inch)) for a in AXES]
            moves = np.array([*parts, shape[:, 2] * corner.max()])
            moves /= moves.flat[np.abs(moves).argmax()]
            for move, label, style in zip(moves, labels, drawing.LINE_STYLES, strict=True):
                axes.plot(np.append(0, move), z, label=label, **style)
            axes.set(xlim=(-1.1, 1.1), xticks=(-1, 0, 1))
            axes.set_title(f"Mode {number + 1}: {vibration.modes.periods[number]:.3g} s")
        drawing.legend_above(figure, plots[0])

    return Picture("Mode shapes, each scaled to its greatest motion", draw, 3.1)
