"""The stiffness of each element."""

from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from thesisx.inputs.building import Building
from thesisx.inputs.torsion import Frame, StrapWall, lateral_elements
from thesisx.mechanics import rigidity
from thesisx.model.elements import Element
from thesisx.recording.rows import Call, row_by_row
from thesisx.recording.sheet import Sheet
from thesisx.standards.aisc360.shapes import DATABASE
from thesisx.studies.stage import Stage, StudySheet
from thesisx.studies.stiffness.layout import (
    ByElement,
    Layout,
    element_steps,
    element_values,
    lay_out,
    row_of,
)
from thesisx.studies.stiffness.wall_runs import WallRun, stiffness_runs
from thesisx.working.results import Result, Series

CHAPTER = "torsion"
"""That which prints the stages of stiffness, and so starts their ids."""
T = TypeVar("T")


@dataclass(frozen=True)
class Structure:
    layout: Layout
    runs: dict[str, list[WallRun]]
    """For each wall."""
    story_stiffness: ByElement
    """For each other element."""


def printed(sheet: StudySheet, stage: Stage[T]) -> T:
    """The results of a stage of stiffness, whose records go on the chapter's sheet here."""
    sheet.carry_over(sheet.run.sheet_of(stage))
    return sheet.earlier(stage)


def missing(building: Building) -> str | None:
    return None if lateral_elements(building) else "a list of walls"


def _describe(sheet: StudySheet) -> Structure:
    layout = lay_out(sheet)
    runs = {name: stiffness_runs(sheet, wall) for name, wall in sheet.model.walls.items()}
    others = (element for element in layout.elements if element.name not in runs)
    stiffness = {e.name: _story_stiffness(sheet, e, layout.stories.height) for e in others}
    return Structure(layout, runs, stiffness)


def _story_stiffness(sheet: Sheet, element: Element, heights: Series) -> Series:
    entry, name = element.entry, "story_stiffness"
    if isinstance(entry, Frame):
        return _frame_stiffness(sheet, element, heights)
    if isinstance(entry, StrapWall):
        n, A_s, L = (sheet.given(entry, key) for key in ("panels", "strap_area", "length"))
        return element_steps(
            sheet, element, name, rigidity.strap_stiffness, n=n, A_s=A_s, L=L, h_s=heights
        )
    k = sheet.given(entry, "stiffness")
    value = np.ones(len(element.stories)) * k.value
    return element_values(sheet, element, name, value, "Story stiffness", "k", "Given", [k])


def _frame_stiffness(sheet: Sheet, frame: Element, heights: Series) -> Series:
    def inertia(member: str) -> Result:
        shape, id = sheet.given(frame.entry, member), f"{member}_inertia[{name}]"
        title = f"Moment of inertia of a {member}, {shape.value}"
        return sheet.value(id, shape.value["I_x"], title, f"I_{member[0]}", DATABASE, [shape])

    name, keys = frame.name, frame.stories
    I_c, I_b = inertia("column"), inertia("beam")
    n, L, feet = (sheet.given(frame.entry, key) for key in ("bays", "span", "feet"))
    K_c = element_steps(
        sheet, frame, "column_stiffness", rigidity.column_stiffness, n=n, I_c=I_c, h_s=heights
    )
    K_b = sheet.step(
        f"beam_stiffness[{name}]", rigidity.beam_stiffness, about=frame.label, n=n, I_b=I_b, L=L
    )

    def call(story: str) -> Call:
        foot = feet if story == keys[0] else "beams"
        arguments = {"K_c": K_c[story], "K_b": K_b, "h_s": heights[story], "foot": foot}
        return rigidity.frame_stiffness, arguments | {"is_top": story == keys[-1]}

    return row_by_row(sheet, f"story_stiffness[{name}]", keys, call, row=row_of(frame))


STRUCTURE = Stage(CHAPTER, _describe, missing)
