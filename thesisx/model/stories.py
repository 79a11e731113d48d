"""The elevations, heights, plans and centers of the stories, as results that a step can cite."""

from dataclasses import dataclass

import numpy as np

from thesisx.inputs.geometry import AXES
from thesisx.mechanics import statics
from thesisx.mechanics.statics import GEOMETRY
from thesisx.model.levels import Levels
from thesisx.recording.sheet import Sheet
from thesisx.units import ft, quantity
from thesisx.working.results import Series


@dataclass(frozen=True)
class Stories:
    """Every series is keyed by level, from the lowest up. A story is named for the level above."""

    names: tuple[str, ...]
    elevation: Series
    height: Series
    height_above: Series
    extent: dict[str, Series]
    """Each level's plan dimension along x and along y."""

    @property
    def top(self) -> str:
        return self.names[-1]

    def from_level_up(self, name: str) -> tuple[str, ...]:
        return self.names[self.names.index(name) :]


def measure_stories(sheet: Sheet, levels: Levels) -> Stories:
    names = levels.names
    if not names:
        none = Series.of("none", {})
        return Stories(names, none, none, none, dict.fromkeys(AXES, none))
    elevation = sheet.column((level.entry for level in levels), "elevation")
    base = sheet.value("base", 0.0 * ft, "Elevation of the base", "z_0", statics.GEOMETRY)
    below = Series.of("below", dict(zip(names, [base, *elevation], strict=False)))
    height = sheet.steps("story_height", statics.story_height, names, z=elevation, z_below=below)
    sky = sheet.value("above_roof", 0.0 * ft, "Story above the top level", "h_s", statics.GEOMETRY)
    above = Series.of("above", dict(zip(names, [*list(height)[1:], sky], strict=True)))
    extent = {
        axis: Series.of(
            f"extent.{axis}",
            {level.name: sheet.given(level.plan, axis) for level in levels},
        )
        for axis in AXES
    }
    return Stories(names, elevation, height, above, extent)


def plan_centers(sheet: Sheet, levels: Levels, axis: str) -> Series:
    whole = sheet.given(levels.plan, axis)
    centers, sources = [], [whole]
    for level in levels:
        if corner := sheet.optional(level.entry.corner, axis):
            size = sheet.given(level.plan, axis)
            centers.append(corner.value.magnitude + size.value.magnitude / 2)
            sources += [corner, size]
        else:
            centers.append(whole.value.magnitude / 2)
    value, title = quantity(np.round(centers, 10), "ft"), f"Center of the plan along {axis}"
    return sheet.values(
        f"plan_center.{axis}", levels.names, value, title, f"{axis}_P", GEOMETRY, sources
    )


def mass_centers(sheet: Sheet, levels: Levels, axis: str, of_plan: Series) -> Series:
    rows = {
        n: sheet.optional(levels[n].entry.mass_center, axis) or of_plan[n] for n in levels.names
    }
    given, title = Series.of("mass_center", rows), f"Center of mass along {axis}"
    return sheet.values(
        f"mass_center.{axis}", given.keys, given.value, title, f"{axis}_M", GEOMETRY, [given]
    )
