"""The center of each level's plan and of its mass, recorded on the sheet that uses them."""

import numpy as np

from thesisx.mechanics.statics import GEOMETRY
from thesisx.model.levels import Levels
from thesisx.recording.sheet import Sheet
from thesisx.units import quantity
from thesisx.working.results import Series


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
