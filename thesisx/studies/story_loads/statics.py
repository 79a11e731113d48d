"""The statics of forces that act at the levels."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from thesisx.mechanics import statics
from thesisx.mechanics.diaphragm import from_top
from thesisx.model.stories import Stories
from thesisx.recording.rows import Call
from thesisx.recording.sheet import Sheet
from thesisx.units import Quantity, registry
from thesisx.working.results import Result, Series


@dataclass(frozen=True)
class LateralLoad:
    """Forces at the levels. Shear is in the story below a level, and moment at its foot."""

    force: Series
    shear: Series
    moment: Series
    base_shear: Result
    overturning: Result


def sums_from_top(values: Quantity) -> Quantity:
    """For each level, the sum of its value and those of the levels above."""
    return registry.Quantity(from_top(values.magnitude), values.units)


def story_shears(
    sheet: Sheet, stories: Stories, force: Series, name: str = "shear", **words: Any
) -> Series:
    def call(level: str) -> Call:
        return statics.story_shear, {"F_i": force.only(stories.from_level_up(level))}

    return sheet.rows(
        name, stories.names, sums_from_top(force.value), call, row="below level", **words
    )


def story_moments(
    sheet: Sheet,
    stories: Stories,
    shear: Series,
    F_p: Series | None = None,
    h_p: Series | None = None,
) -> Series:
    """`F_p` is the part of a level's force that acts on a parapet, halfway up its height `h_p`."""

    def call(level: str) -> Call:
        above = stories.from_level_up(level)
        arguments = {"V_i": shear.only(above), "h_s_i": stories.height.only(above)}
        if F_p and h_p and (roofs := [name for name in above if name in F_p.keys]):
            parapets = {"F_p": F_p.only(roofs), "h_p": h_p.only(roofs)}
            return statics.moment_with_parapet, arguments | parapets
        return statics.overturning_moment, arguments

    moments = sums_from_top(shear.value * stories.height.value)
    if F_p and h_p:
        for roof in F_p.keys:
            is_below = np.arange(len(stories.names)) <= stories.names.index(roof)
            moments = moments + is_below * (F_p.at(roof) * h_p.at(roof) / 2)
    row = "at the foot of the story below level"
    return sheet.rows("moment", stories.names, moments.to("kip*ft"), call, row=row)
