"""Where the floors and the lateral elements lie, and whether they hold every story."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from thesisx.errors import InputError
from thesisx.inputs.building import Building
from thesisx.inputs.geometry import AXES, across
from thesisx.inputs.torsion import Frame, Spring, StrapWall, lateral_elements
from thesisx.inputs.walls import LateralElement, Wall
from thesisx.mechanics.diaphragm import Array, Line
from thesisx.mechanics.statics import GEOMETRY
from thesisx.model.stories import Stories
from thesisx.studies.stage import StudySheet
from thesisx.units import inch, quantity
from thesisx.working.results import Result, Series

_KINDS = {Wall: "wall", Frame: "frame", StrapWall: "strap wall", Spring: "element"}
REACH = 24.0
"""Inches within which an element is on the edge of a floor, or in line with another."""
_AT_CENTER = 6.0
"""Inches from the center of mass within which an element is on neither side of it."""
_MOST_ELEMENT_STORIES = 20_000
_SAME_LINE = 1.0
"""Inches. Elements closer than this give no lever arm against torsion."""


@dataclass(frozen=True, eq=False)
class Element:
    """A wall, frame, strap wall or spring. `index` is its row in every array of elements."""

    section: LateralElement
    index: int
    stories: tuple[str, ...]
    span: slice
    """Its stories, among those of the building."""
    x: Result
    y: Result

    @property
    def name(self) -> str:
        return self.section.name

    @property
    def axis(self) -> str:
        return self.section.direction

    @property
    def label(self) -> str:
        return f"{_KINDS[type(self.section)]} {self.name}"

    @property
    def core(self) -> str | None:
        return self.section.core if isinstance(self.section, Wall) else None

    @property
    def position(self) -> Result:
        """Its coordinate across its own length."""
        return self.y if self.axis == "x" else self.x

    @cached_property
    def line(self) -> Line:
        return Line(self.axis, self.x.value.m_as(inch), self.y.value.m_as(inch))


@dataclass(frozen=True)
class Layout:
    stories: Stories
    elements: list[Element]
    """The walls, then the others."""
    center: dict[str, Series]
    """Of each level's plan, by coordinate."""
    mass_center: dict[str, Series]

    @cached_property
    def heights(self) -> Array:
        return self.stories.height.value.m_as(inch)

    @cached_property
    def gyration(self) -> Array:
        """The radius of gyration of each level's rectangle, in inches."""
        return np.hypot(*(self.stories.extent[axis].value.m_as(inch) for axis in AXES)) / 12**0.5

    def sides(self, axis: str) -> Array:
        """For each element and story, its side of the center of mass: 1, -1, or 0 if it is at it.

        An element that does not run along the axis has NaN.
        """
        side = across(axis)
        lines = [[getattr(e.line, side) if e.axis == axis else np.nan] for e in self.elements]
        apart = np.array(lines) - self.mass_center[side].value.m_as(inch)
        return np.sign(apart) * (abs(apart) > _AT_CENTER)

    def in_story(self, story: str, axis: str | None = None) -> list[Element]:
        return [e for e in self.elements if story in e.stories and axis in (None, e.axis)]

    def edges(self, coordinate: str) -> Array:
        """The two ends of each level, in inches."""
        half = self.stories.extent[coordinate].value.m_as(inch) / 2
        return self.center[coordinate].value.m_as(inch) + np.array([-half, half])

    def spread(self, series: dict[str, Series], unit: Any) -> Array:
        """A series for each element, as one array that is zero where an element is absent."""
        table = np.zeros((len(self.elements), len(self.stories.names)))
        for element in self.elements:
            if element.name in series:
                value = series[element.name].value
                table[element.index, element.span] = value.m_as(unit) if unit else value
        return table


def lay_out(sheet: StudySheet, stories: Stories) -> Layout:
    building = sheet.building
    sections = lateral_elements(building)
    _refuse_oversize(building, len(sections))
    elements = []
    for index, section in enumerate(sections):
        own = section.stories(building)
        first = stories.names.index(own[0])
        x, y = (sheet.given(section, axis) for axis in AXES)
        elements.append(Element(section, index, own, slice(first, first + len(own)), x, y))
    center = {axis: _plan_centers(sheet, stories, axis) for axis in AXES}
    mass_center = {axis: _mass_centers(sheet, center[axis], axis) for axis in AXES}
    layout = Layout(stories, elements, center, mass_center)
    _refuse_mechanisms(building, layout)
    return layout


def _refuse_oversize(building: Building, count: int) -> None:
    levels = len(building.levels)
    if levels * count > _MOST_ELEMENT_STORIES:
        raise building.refuse(
            "walls" if building.walls else "torsion",
            f"has too many elements for the lateral analysis; with {levels} levels, list up to "
            f"{_MOST_ELEMENT_STORIES // levels:,}",
        )


def _plan_centers(sheet: StudySheet, stories: Stories, axis: str) -> Series:
    whole = sheet.given(sheet.building.plan, axis)
    centers, sources = [], [whole]
    for level in sheet.building.levels_upward:
        if corner := sheet.optional(level.corner, axis):
            size = stories.extent[axis][level.name]
            centers.append(corner.value.magnitude + size.value.magnitude / 2)
            sources += [corner, size]
        else:
            centers.append(whole.value.magnitude / 2)
    value = quantity(np.round(centers, 10), "ft")
    title = f"Center of the plan along {axis}"
    return sheet.values(
        f"plan_center.{axis}", stories.names, value, title, f"{axis}_P", GEOMETRY, sources
    )


def _mass_centers(sheet: StudySheet, center: Series, axis: str) -> Series:
    rows = {
        level.name: sheet.optional(level.mass_center, axis) or center[level.name]
        for level in sheet.building.levels_upward
    }
    given = Series.of("mass_center", rows)
    title = f"Center of mass along {axis}"
    return sheet.values(
        f"mass_center.{axis}", given.keys, given.value, title, f"{axis}_M", GEOMETRY, [given]
    )


def _refuse_mechanisms(building: Building, layout: Layout) -> None:
    faults: dict[str, list[str]] = {}
    for story in layout.stories.names:
        lines = {
            axis: [getattr(e.line, across(axis)) for e in layout.in_story(story, axis)]
            for axis in AXES
        }
        for axis in (axis for axis in AXES if not lines[axis]):
            fault = f"load along {axis} in {{}}; add a wall or a frame with direction: {axis}"
            faults.setdefault(fault + ", or carry one through with its top and bottom", []).append(
                story
            )
        if all(line and max(line) - min(line) < _SAME_LINE for line in lines.values()):
            fault = (
                "torsion in {}, where all the elements point at one place; add one on another line"
            )
            faults.setdefault(fault, []).append(story)
    key = "walls" if building.walls else "torsion"
    if faults:
        raise InputError(
            [
                building.problem(key, "nothing resists " + fault.format(_stories_in_words(names)))
                for fault, names in faults.items()
            ]
        )


def _stories_in_words(names: list[str]) -> str:
    first = f"the story below level {names[0]}"
    return first if len(names) == 1 else f"{first} and {len(names) - 1} more"
