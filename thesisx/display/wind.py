"""The wind chapter's tables, figures and summary."""

from typing import TYPE_CHECKING, Any

import numpy as np

from thesisx.display import drawing
from thesisx.display.blocks import Column, Header, Picture, Table
from thesisx.display.drawing import plotted
from thesisx.display.tables import finding, level_table, values_table
from thesisx.standards.asce7.wind_pressure import ROOF_ZONES
from thesisx.studies.wind import WindAlong, WindStudy
from thesisx.units import hertz
from thesisx.working.numbers import value_text
from thesisx.working.results import Series
from thesisx.working.text import Text, joined, prose, symbol

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure


def profile_table(wind: WindStudy) -> Table:
    levels = wind.profile.levels
    columns = [
        column for column in (levels.K_z, levels.K_zt, levels.q) if isinstance(column, Series)
    ]
    return level_table(
        "Velocity pressure and tributary height by level",
        wind.stories,
        wind.profile.exposed.elevation,
        *columns,
        wind.profile.tributary,
    )


def gust_table(wind: WindStudy) -> Table:
    """For two directions whose gust factors take the same steps."""
    steps = wind.x.gust.steps
    return Table(
        "The gust-effect factor in each direction",
        [
            Column("Quantity", [step.title for step in steps]),
            *(
                Column(f"Along {along.axis}", along.gust.steps, mixed=True)
                for along in wind.directions
            ),
        ],
    )


def surface_table(along: WindAlong) -> Table:
    return Table.of_rows(
        f"Design pressures for wind along {along.axis}; positive acts toward the surface",
        [
            {
                "Surface": surface.name,
                Header(symbol("C_p"), 3): surface.C_p,
                symbol("p_e"): surface.external,
                prose("$p_e$ − $p_i$"): surface.with_pressure,
                prose("$p_e$ + $p_i$"): surface.with_suction,
            }
            for surface in along.pressures.surfaces
        ],
    )


def force_table(wind: WindStudy, along: WindAlong) -> Table:
    pressures, load = along.pressures, along.forces.load
    return level_table(
        f"Story forces, shears and overturning moments for wind along {along.axis}",
        wind.stories,
        wind.stories.elevation,
        pressures.windward_by_level,
        pressures.leeward_by_level,
        pressures.net,
        (prose("$B$"), along.forces.width),
        wind.profile.tributary,
        load.force,
        load.shear,
        load.moment,
    )


def parapet_table(wind: WindStudy) -> Table | None:
    parapets = wind.profile.parapets
    if len(parapets) < 2:
        return None
    return Table.of_rows(
        "Wind on the parapets of each roof",
        [
            {
                "Level": parapet.level,
                symbol("h_p"): parapet.height,
                symbol("q_p"): parapet.velocity.q,
                symbol("p_p"): parapet.pressure,
                **{
                    prose("$F_p$ along {axis}", axis=a.axis): a.forces.parapets[parapet.level]
                    for a in wind.directions
                },
            }
            for parapet in parapets
        ],
    )


def case_table(wind: WindStudy) -> Table:
    return Table.of_rows(
        "The four wind load cases, at the base; each acts with either sign",
        [
            {
                "Case": case.name,
                symbol("V_x"): case.shear.get("x"),
                symbol("V_y"): case.shear.get("y"),
                symbol("M_T"): case.torsion,
            }
            for case in wind.cases.cases
        ],
    )


def diagrams(wind: WindStudy) -> Picture:
    loads = {f"Wind along {along.axis}": along.forces.load for along in wind.directions}
    return drawing.story_diagrams(
        "Wind force, shear and overturning moment over the height", wind.stories, loads
    )


def elevation(wind: WindStudy, along: WindAlong) -> Picture:
    def draw(figure: "Figure") -> None:
        _Elevation(figure.subplots(), wind, along).draw()

    caption = (
        f"External pressures for wind along {along.axis}; the length is not to the scale of "
        "the height"
    )
    return Picture(caption, draw, 4.3 if len(wind.stories.names) > 15 else 3.2)


class _Elevation:
    """The building spans −1 to 1, and the strongest wall pressure is drawn 1 long."""

    _MOST_LABELS = 9
    _LABEL_WIDTH = 0.5

    def __init__(self, axes: "Axes", wind: WindStudy, along: WindAlong) -> None:
        self.axes, self.wind, self.pressures = axes, wind, along.pressures
        self.z = plotted(wind.profile.exposed.elevation.value)
        lengths = wind.stories.extent[along.axis].value.magnitude
        self.half = lengths / lengths.max()
        self.roof_length = wind.stories.extent[along.axis].at(wind.stories.top)
        walls = (self.pressures.windward_by_level, self.pressures.leeward_by_level)
        self.strongest = max(abs(wall.value.magnitude).max() for wall in walls)
        self.top = max([self.z[-1], *(plotted(p.top.value) for p in wind.profile.parapets)])

    def draw(self) -> None:
        self.building()
        self.wall(self.pressures.windward_by_level, -1, drawing.BLUE, "Windward")
        self.wall(self.pressures.leeward_by_level, 1, drawing.ORANGE, "Leeward")
        self.roof()
        axes = self.axes
        axes.set(xlim=(-2.75, 2.75), ylim=(0, 1.3 * self.top), xticks=[])
        name = (
            "Elevation" if self.wind.profile.exposed is self.wind.stories else "Height above grade"
        )
        axes.set_ylabel(drawing.axis_label(name, self.wind.stories.elevation.value))
        axes.grid(False)

    def building(self) -> None:
        heights = np.diff(self.z, prepend=0)
        style: dict[str, Any] = {"color": drawing.PALE, "edgecolor": drawing.GREY, "linewidth": 0.5}
        self.axes.barh(self.z - heights, 2 * self.half, heights, -self.half, align="edge", **style)
        for each in self.wind.profile.parapets:
            at = self.wind.stories.names.index(each.level)
            edges = [-self.half[at], self.half[at]]
            self.axes.vlines(edges, self.z[at], plotted(each.top.value), drawing.GREY, linewidth=2)
        if parapet := self.wind.profile.parapet:
            where = "" if parapet.level == self.wind.stories.top else f" at {parapet.level}"
            words = f"Parapets{where}, {value_text(parapet.pressure.value, 3)} net"
            self.axes.text(
                -self.half[-1] - 0.08,
                self.top + 0.05 * self.top,
                words,
                ha="right",
                color=drawing.GREY,
            )

    def wall(self, pressure: Series, side: int, color: str, name: str) -> None:
        face = side * 1.06
        outer = face + side * abs(pressure.value.magnitude) / self.strongest
        z, edge = np.append(0, self.z), np.append(outer[0], outer)
        self.axes.fill_betweenx(z, face, edge, color=color, alpha=0.12, linewidth=0)
        self.axes.plot(edge, z, color=color)
        labelled = np.inf
        for level, height, reach in list(zip(pressure.keys, self.z, outer, strict=True))[::-1]:
            if height > 0 and labelled - height >= self.z[-1] / self._MOST_LABELS:
                labelled = height
                self.arrow((min(face, reach), height), (max(face, reach), height), color)
                words = value_text(pressure.at(level), 3)
                self.axes.text(
                    reach + side * 0.06,
                    height,
                    words,
                    ha="left" if side > 0 else "right",
                    va="center",
                )
        self.axes.text(side * 1.55, -0.02 * self.top, name, ha="center", va="top", color=color)

    def roof(self) -> None:
        zones = list(self.pressures.roof.items())
        strongest = max(abs(zone.external.value) for _, zone in zones)
        per_height = float(self.wind.profile.h.value / self.roof_length)
        starts = [min(ROOF_ZONES[name][0] * per_height, 1) for name, _ in zones]
        base, previous, labelled = 1.02 * self.top, None, -np.inf
        for (_, zone), start, end in zip(zones, starts, [*starts[1:], 1], strict=True):
            left, right = (self.half[-1] * (2 * share - 1) for share in (start, end))
            rise = 0.16 * self.top * float(abs(zone.external.value) / strongest)
            self.axes.fill_between(
                [left, right], base, base + rise, color=drawing.GREEN, alpha=0.15, linewidth=0
            )
            self.arrow(((left + right) / 2, base), ((left + right) / 2, base + rise), drawing.GREEN)
            if zone.C_p.value != previous and left - labelled >= self._LABEL_WIDTH:
                previous, labelled = zone.C_p.value, left
                self.axes.text(
                    left + 0.02, base + rise, value_text(zone.external.value, 3), va="bottom"
                )

    def arrow(self, start: tuple[float, float], end: tuple[float, float], color: str) -> None:
        style = {"arrowstyle": "-|>", "color": color, "linewidth": 0.7, "shrinkA": 0, "shrinkB": 0}
        self.axes.annotate("", end, start, arrowprops=style)


def summary(wind: WindStudy) -> Text:
    kinds = {
        along.gust.dynamics.kind.value for along in wind.directions if along.gust.dynamics.kind
    }
    text = prose(
        "A basic wind speed of {V} gives a velocity pressure of {q} at the roof. ",
        V=wind.profile.V,
        q=wind.profile.roof.q,
    )
    verb = "is taken as" if (caveat := _modelled_as_flexible(wind)) else "is"
    text += f"The building {verb} {kinds.pop()}, and its " if len(kinds) == 1 else "The building's "
    text += prose(
        "gust-effect factor is {Gx} along x and {Gy} along y. The wind base shear is {Vx} along x "
        "and {Vy} along y, with overturning moments of {Mx} and {My}.",
        Gx=wind.x.gust.G,
        Gy=wind.y.gust.G,
        Vx=wind.x.forces.load.base_shear,
        Vy=wind.y.forces.load.base_shear,
        Mx=wind.x.forces.load.overturning,
        My=wind.y.forces.load.overturning,
    )
    for along in wind.directions:
        if along.forces.minimum_governs:
            template = " Along {axis} the minimum load governs, with a base shear of {V}."
            text += prose(template, axis=along.axis, V=along.forces.design_shear)
    return text + caveat + _findings(wind)


def _modelled_as_flexible(wind: WindStudy) -> Text:
    slow = [
        prose("{n_1} along {axis}", n_1=dynamics.modelled, axis=along.axis)
        for along in wind.directions
        if not (dynamics := along.gust.dynamics).is_flexible
        and dynamics.modelled is not None
        and dynamics.modelled < 1 * hertz
    ]
    words = " The stiffness model is flexible, at {slow}, so these loads may be too low."
    return prose(words, slow=joined(slow, " and ")) if slow else Text()


def _findings(wind: WindStudy) -> Text:
    return joined([Text() + " " + finding(check) for check in wind.checks], "")


def conclusion(wind: WindStudy) -> Text:
    text = prose(
        "The lateral system must carry a wind base shear of {Vx} along x and {Vy} along y, before "
        "load factors, and a torsional moment of up to {MT}.",
        Vx=wind.x.forces.design_shear,
        Vy=wind.y.forces.design_shear,
        MT=max(case.torsion.value for case in wind.cases.cases if case.torsion),
    )
    return text + _modelled_as_flexible(wind) + _findings(wind)


def criteria(wind: WindStudy) -> list[Table]:
    profile = wind.profile
    return [
        values_table(
            "Wind design data", [*profile.site, *profile.factors, profile.GC_pi, profile.roof.q]
        )
    ]
