"""A wall's bars, where they lie, and the strength that they give it. Units are kip and inch."""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from thesisx.mechanics.section import Interaction, ReinforcedSection
from thesisx.standards import rebar
from thesisx.standards.aci318 import axial_flexure as aci
from thesisx.standards.tms402 import axial_flexure as tms
from thesisx.units import inch, ksi
from thesisx.working.text import Text, prose

AREAS = {size: bar.area.magnitude for size, bar in rebar.BY_SIZE.items()}
DIAMETERS = {size: bar.diameter.magnitude for size, bar in rebar.BY_SIZE.items()}
EDGE_DISTANCE = {"concrete": 3.0, "masonry": 4.0}
END_PITCH = {"concrete": 6.0, "masonry": 8.0}
# Beyond this the web's bars are lumped into fewer layers, which moves Mn by under 0.1%.
_MOST_WEB_LAYERS = 80
_MOST_ROWS_DRAWN = 600


class Spaced(NamedTuple):
    size: float
    spacing: float

    @property
    def text(self) -> Text:
        return prose(
            "{bar} @ {spacing}", bar=str(rebar.BY_SIZE[self.size]), spacing=self.spacing * inch
        )

    def __str__(self) -> str:
        bar = rebar.BY_SIZE[self.size]
        if bar.is_metric:
            return f"{bar} @ {(self.spacing * inch).m_as('mm'):.4g} mm"
        return f"{bar} @ {self.spacing:.4g} in"


class Group(NamedTuple):
    number: int
    size: float

    def __str__(self) -> str:
        return rebar.BY_SIZE[self.size].counted(self.number)


@dataclass(frozen=True)
class Bars:
    vertical: Spaced
    horizontal: Spaced
    ends: Group | None = None


@dataclass(frozen=True)
class Shape:
    """All that the strength in bending depends on, but the bars."""

    material: str
    edition: int
    length: float
    thickness: float
    strength: float
    yield_strength: float
    curtains: int
    boundary_length: float | None = None
    masonry_units: str = "concrete"
    partly_grouted: bool = False

    @property
    def end_bars_across(self) -> int:
        return 2 if self.material == "concrete" and self.thickness >= 7 else self.curtains

    def ratio(self, bars: Spaced) -> float:
        return self.curtains * AREAS[bars.size] / (bars.spacing * self.thickness)


def end_pitch(shape: Shape, ends: Group | None) -> float:
    rows = math.ceil(ends.number / shape.end_bars_across) if ends else 1
    if shape.boundary_length and rows > 1:
        return max(shape.boundary_length - 2 * EDGE_DISTANCE[shape.material], 1e-3) / (rows - 1)
    return END_PITCH[shape.material]


def end_layout(shape: Shape, ends: Group | None, vertical: Spaced) -> tuple[np.ndarray, np.ndarray]:
    """The depth and area of each row of bars at one end. With no end bars, the web's first."""
    edge = EDGE_DISTANCE[shape.material]
    if ends is None:
        return np.array([edge]), np.array([shape.curtains * AREAS[vertical.size]])
    across = shape.end_bars_across
    rows, pitch = math.ceil(ends.number / across), end_pitch(shape, ends)
    counts = np.minimum(ends.number - across * np.arange(rows), across)
    return edge + pitch * np.arange(rows), counts * AREAS[ends.size]


def _web_rows(gap: float, vertical: Spaced) -> int:
    return max(math.ceil(round(gap / vertical.spacing, 6)) - 1, 0)


def layout(shape: Shape, vertical: Spaced, ends: Group | None) -> tuple[np.ndarray, np.ndarray]:
    """Every layer. The web's bars are evenly spread, at no more than their spacing."""
    depths, areas = end_layout(shape, ends, vertical)
    gap = shape.length - 2 * depths[-1]
    count = _web_rows(gap, vertical)
    layers = min(count, _MOST_WEB_LAYERS)
    lump = count / layers if layers else 1.0
    web = depths[-1] + gap / (count + 1) * (0.5 + lump * (np.arange(layers) + 0.5))
    web_areas = np.full(layers, lump * shape.curtains * AREAS[vertical.size])
    return (
        np.concatenate([depths, web, shape.length - depths[::-1]]),
        np.concatenate([areas, web_areas, areas[::-1]]),
    )


def bar_rows(shape: Shape, bars: Bars) -> list[tuple[float, int, float]]:
    """For a drawing: each row's position, its number of bars and their size."""
    depths, areas = end_layout(shape, bars.ends, bars.vertical)
    size = (bars.ends or bars.vertical).size
    end = [(x, round(area / AREAS[size]), size) for x, area in zip(depths, areas, strict=True)]
    count = min(_web_rows(shape.length - 2 * depths[-1], bars.vertical), _MOST_ROWS_DRAWN)
    web = np.linspace(depths[-1], shape.length - depths[-1], count + 2)[1:-1]
    return [
        *end,
        *((x, shape.curtains, bars.vertical.size) for x in web),
        *((shape.length - x, number, size) for x, number, size in end),
    ]


def end_length(shape: Shape, bars: Bars) -> float:
    """The length of wall that the end bars take up, with their cover on both sides."""
    depths, _ = end_layout(shape, bars.ends, bars.vertical)
    return float(depths[0] + depths[-1])


def end_ratio(shape: Shape, bars: Bars) -> float:
    """The ratio of vertical steel in the concrete round the end bars."""
    if bars.ends is None:
        return shape.ratio(bars.vertical)
    return bars.ends.number * AREAS[bars.ends.size] / (shape.thickness * end_length(shape, bars))


def steel_within(section: ReinforcedSection, share: float) -> float:
    """The area of the bars within a share of the length from one end."""
    return float(section.bar_areas[section.bar_depths <= share * section.depth + 1e-9].sum())


def net_width(shape: Shape, vertical: Spaced) -> float:
    if not shape.partly_grouted:
        return shape.thickness
    return tms.equivalent_thickness(shape.thickness * inch, vertical.spacing * inch).magnitude


def total_ratio(shape: Shape, vertical: Spaced, ends: Group | None) -> float:
    """All the vertical steel over the gross area."""
    return float(layout(shape, vertical, ends)[1].sum()) / (shape.length * shape.thickness)


@lru_cache(maxsize=2048)
def strength_of(shape: Shape, vertical: Spaced, ends: Group | None) -> Interaction:
    """The design strength. A masonry wall's cap depends on its story's height, and is left off."""
    depths, areas = layout(shape, vertical, ends)
    length, width = shape.length, net_width(shape, vertical)
    if shape.material == "masonry":
        materials = tms.materials(shape.strength, shape.yield_strength, shape.masonry_units)
        section = ReinforcedSection(width, length, depths, areas, materials)
        return tms.design_strength(shape.edition, section, math.inf)
    f_prime_c, f_y = shape.strength * ksi, shape.yield_strength * ksi
    section = ReinforcedSection(width, length, depths, areas, aci.materials(f_prime_c, f_y))
    P_o = aci.squash_load(f_prime_c, length * width * inch**2, areas.sum() * inch**2, f_y)
    return aci.design_strength(shape.edition, section, aci.axial_cap(P_o).magnitude)
