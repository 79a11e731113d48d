"""The house style of the figures, and the diagrams that several chapters draw."""

import io
import warnings
from typing import TYPE_CHECKING, Any

import numpy as np

from thesisx.display.blocks import Picture
from thesisx.model.stories import Stories
from thesisx.studies.story_loads import LateralLoad
from thesisx.units import Quantity, as_printed, ft, is_quantity, magnitude, unit_label
from thesisx.working.results import Series

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

WIDTH = 6.3
BLUE, ORANGE, GREEN, RED, GREY, PALE = (
    "#1f4e79",
    "#c55a11",
    "#2e7d4f",
    "#b3261e",
    "#5f6b76",
    "#e9edf1",
)
LINE_STYLES = (
    {"color": BLUE},
    {"color": ORANGE, "linestyle": "--"},
    {"color": GREEN, "linestyle": ":"},
)

_STYLE: Any = {
    "font.family": ["STIXGeneral", "DejaVu Sans"],
    "font.size": 9.5,
    "mathtext.fontset": "stix",
    # A level or wall called $x$ is text. Our own labels ask for maths with parse_math=True.
    "text.parse_math": False,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.titlesize": 10,
    "grid.color": "#dfe3e8",
    "grid.linewidth": 0.5,
    "lines.linewidth": 1.3,
    "lines.markersize": 3,
    "legend.frameon": False,
    "svg.hashsalt": "thesisx",
}


def render(picture: Picture, file_format: str, **options: Any) -> bytes:
    import matplotlib.style
    from matplotlib.backends.backend_svg import FigureCanvasSVG
    from matplotlib.figure import Figure

    with matplotlib.style.context(["default", _STYLE]), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing from font")
        figure = Figure(figsize=(WIDTH, picture.height), layout="constrained")
        picture.draw(figure)
        output = io.BytesIO()
        if file_format == "svg":
            # savefig would draw the figure twice.
            FigureCanvasSVG(figure).print_svg(output, **options)
        else:
            figure.savefig(output, format=file_format, **options)
    return output.getvalue()


def to_svg(picture: Picture) -> str:
    svg = render(
        picture, "svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type"))
    ).decode()
    return svg[svg.index("<svg") :]


def plotted(value: Quantity) -> Any:
    """The numbers to plot, in the unit that `axis_label` names."""
    return magnitude(as_printed(value))


def axis_label(name: str, value: Quantity) -> str:
    return f"{name} ({unit_label(as_printed(value).units)})" if is_quantity(value) else name


def tidy_x_axis(axes: "Axes", name: str, value: Quantity) -> None:
    """Label a narrow plot's x axis, from zero, with few ticks and thousands separators."""
    axes.set_xlabel(axis_label(name, value))
    axes.set_xlim(left=0)
    axes.locator_params(axis="x", nbins=3)
    axes.xaxis.set_major_formatter("{x:,.10g}")


def in_plan(length: Quantity) -> Any:
    return plotted(length.to(ft))


def frame_plan(axes: "Axes", xlim: Any, ylim: Any) -> None:
    """Axes to scale, for lengths that come from `in_plan`."""
    axes.set(xlim=xlim, ylim=ylim, aspect="equal")
    axes.set(xlabel=axis_label("x", 1 * ft), ylabel=axis_label("y", 1 * ft))
    axes.grid(False)


def from_base(values: Series) -> Any:
    """The numbers to plot by level, after a zero at the base."""
    return np.append(0, plotted(values.value))


def plot_by_story(axes: "Axes", stories: Stories, values: Quantity, **style: Any) -> None:
    """A stepped line for a value that is constant within each story."""
    edges = from_base(stories.elevation)
    axes.plot(np.append(np.repeat(plotted(values), 2), 0), np.repeat(edges, 2)[1:], **style)


def elevation_axes(figure: "Figure", stories: Stories, count: int) -> Any:
    """`count` plots side by side, over the height of the building."""
    plots = figure.subplots(1, count, sharey=True, squeeze=False)[0]
    plots[0].set_ylabel(axis_label("Elevation", stories.elevation.value))
    plots[0].set_ylim(0, 1.04 * plotted(stories.elevation.at(stories.top)))
    return plots


def legend_above(figure: "Figure", axes: "Axes") -> None:
    handles, labels = axes.get_legend_handles_labels()
    figure.legend(handles, labels, loc="outside upper center", ncols=min(len(labels), 4))


def story_diagrams(caption: str, stories: Stories, loads: dict[str, LateralLoad]) -> Picture:
    """Force, shear and overturning moment over the height, for each named load."""

    def draw(figure: "Figure") -> None:
        force, shear, moment = elevation_axes(figure, stories, 3)
        z = plotted(stories.elevation.value)
        for (name, load), style in zip(loads.items(), LINE_STYLES, strict=False):
            force.plot(plotted(load.force.value), z, marker="o", label=name, **style)
            plot_by_story(shear, stories, load.shear.value, **style)
            moment.plot(np.append(plotted(load.moment.value), 0), np.append(0, z), **style)
        tidy_x_axis(force, "Force at the level", load.force.value)
        tidy_x_axis(shear, "Story shear", load.shear.value)
        tidy_x_axis(moment, "Overturning moment", load.moment.value)
        legend_above(figure, force)

    return Picture(caption, draw, 3.7)
