"""The weight of the columns, walls and cladding in each story, and its share at each level."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np

from thesisx.inputs.gravity.takeoff import ColumnGroup, Takeoff
from thesisx.mechanics import takeoff
from thesisx.model.stories import Stories
from thesisx.studies.stage import StudySheet
from thesisx.units import klf, quantity
from thesisx.working.results import Result, Series

_PerHeight = dict[str, list[Result]]
"""For each story, the weight per unit height of each thing in it."""


@dataclass(frozen=True)
class StoryWeight:
    per_height: _PerHeight
    by_story: Series
    by_level: Series


def weigh_stories(
    sheet: StudySheet, given: Takeoff, stories: Stories, levels: tuple[str, ...]
) -> dict[str, StoryWeight]:
    found = {
        "columns": _columns(sheet, given, stories),
        "walls": _walls(sheet, given, stories),
        "cladding": _cladding(sheet, given, stories),
    }
    weights = {}
    for part, per_height in found.items():
        if any(per_height.values()):
            by_story = _by_story(sheet, part, per_height, stories)
            split = sheet.given(given, "stories").value == "split"
            by_level = _by_level(sheet, part, by_story, levels, split)
            weights[part] = StoryWeight(per_height, by_story, by_level)
    return weights


def weigh_parapets(
    sheet: StudySheet, given: Takeoff, cladding: StoryWeight | None
) -> dict[str, Result]:
    """By level. A parapet is taken to be the cladding of the story below, carried up."""
    weights = {}
    for level, h_p in sheet.model.parapets.items():
        if cladding and cladding.per_height[level] and sheet.given(given, "parapets").value:
            rows = {str(index): w for index, w in enumerate(cladding.per_height[level])}
            weights[level] = sheet.step(
                f"parapet[{level}]",
                takeoff.story_weight,
                title=f"Cladding on the parapet of level {level}",
                symbols={"h_s": "h_p", "W": "W_p"},
                h_s=h_p,
                w_i=Series.of("per_height", rows),
            )
    return weights


def _columns(sheet: StudySheet, given: Takeoff, stories: Stories) -> _PerHeight:
    found: _PerHeight = {story: [] for story in stories.names}
    for number, group in enumerate(given.columns, 1):
        w = _column_group(sheet, f"column_group[{number}]", group, given)
        for story in sheet.model.levels.of(group):
            found[story].append(w)
    return found


def _column_group(sheet: StudySheet, name: str, group: ColumnGroup, given: Takeoff) -> Result:
    n = sheet.given(group, "count")
    if w_1 := sheet.optional(group, "weight"):
        return sheet.step(name, takeoff.counted_columns, n=n, w_1=w_1)
    gamma = sheet.given(given, "concrete")
    if d := sheet.optional(group, "diameter"):
        return sheet.step(name, takeoff.round_columns, n=n, d=d, gamma=gamma)
    b = sheet.given(group, "width")
    h = sheet.optional(group, "depth") or b
    return sheet.step(name, takeoff.rectangular_columns, n=n, b=b, h=h, gamma=gamma)


def _walls(sheet: StudySheet, given: Takeoff, stories: Stories) -> _PerHeight:
    found: _PerHeight = {story: [] for story in stories.names}
    walls = sheet.model.walls.values()
    for wall in walls if walls and sheet.given(given, "shear_walls").value else ():
        for run, section in wall.sections(sheet):
            w = sheet.step(
                f"wall[{wall.name}][{run[0]}]",
                takeoff.wall_weight,
                about=wall.name,
                ell_w=section.length,
                t=section.thickness,
                gamma=sheet.given(given, wall.material),
            )
            for story in run:
                found[story].append(w)
    return found


def _cladding(sheet: StudySheet, given: Takeoff, stories: Stories) -> _PerHeight:
    found: _PerHeight = {story: [] for story in stories.names}
    perimeter = None
    if not all(each.gives("length") for each in given.cladding):
        x, y = stories.extent["x"], stories.extent["y"]
        perimeter = sheet.steps("perimeter", takeoff.plan_perimeter, stories.names, L_x=x, L_y=y)
    for number, each in enumerate(given.cladding, 1):
        levels, name = sheet.model.levels.of(each), f"cladding_group[{number}]"
        q, ell = sheet.given(each, "weight"), sheet.optional(each, "length") or perimeter
        weights = sheet.steps(
            name, takeoff.cladding_weight, levels, row="below level", q=q, ell=ell
        )
        for story, w in zip(levels, weights, strict=True):
            found[story].append(w)
    return found


def _by_story(sheet: StudySheet, part: str, per_height: _PerHeight, stories: Stories) -> Series:
    def call(story: str) -> Any:
        rows = {str(index): w for index, w in enumerate(per_height[story])}
        w_i = Series.of("per_height", rows) if rows else None
        return takeoff.story_weight, {"h_s": stories.height[story], "w_i": w_i}

    sizes = [sum((w.value.m_as(klf) for w in each), 0.0) for each in per_height.values()]
    value = (quantity(np.array(sizes), "klf") * stories.height.value).to("kip")
    title, row = f"{part.capitalize()} in the story", "below level"
    return sheet.rows(f"story_{part}", stories.names, value, call, title=title, row=row)


def _by_level(
    sheet: StudySheet, part: str, by_story: Series, levels: tuple[str, ...], split: bool
) -> Series:
    above = dict(pairwise(levels))

    def call(level: str) -> Any:
        if split:
            below = by_story[level] if level in by_story.keys else None
            upper = by_story[above[level]] if level in above else None
            return takeoff.half_of_each_story, {"W_below": below, "W_above": upper}
        rows = by_story.only([level]) if level in by_story.keys else None
        return takeoff.sum_of_weights, {"W_i": rows}

    below = np.append(np.zeros(len(levels) - len(by_story)), by_story.value.m_as("kip"))
    sizes = (below + np.append(below[1:], 0)) / 2 if split else below
    title, symbols = f"{part.capitalize()} counted at the level", {"W": f"W_{part}"}
    value = quantity(sizes, "kip")
    return sheet.rows(f"level_{part}", levels, value, call, title=title, symbols=symbols)
