"""Inputs that are legal, but go unused or disagree with the rest of the file."""

from itertools import pairwise

from thesisx.inputs.geometry import AXES, across
from thesisx.inputs.wind import Wind
from thesisx.model.stories import Stories
from thesisx.standards.asce7 import ASCE7, velocity_pressure
from thesisx.studies.stage import StudySheet
from thesisx.studies.wind.profile import Profile
from thesisx.working.text import prose

_HEIGHT_TOLERANCE = 0.1
# A figure that was rounded in other units may fall this far short.
_ROUNDING = 0.02


def warn_of_inputs(sheet: StudySheet, wind: Wind, profile: Profile) -> None:
    stories = profile.exposed
    _roof_height(sheet, stories, profile)
    _speed(sheet, wind)
    _importance(sheet, wind)
    _bare_roofs(sheet, wind)
    _snow_parapets(sheet, stories, profile)
    for axis in AXES:
        _overhang(sheet, axis, stories)


def _roof_height(sheet: StudySheet, stories: Stories, profile: Profile) -> None:
    h, top = profile.h.value, stories.elevation.at(stories.top)
    loaded = max([top, *(parapet.top.value for parapet in profile.parapets)])
    if h < (1 - _HEIGHT_TOLERANCE) * top:
        words = (
            "The mean roof height, {h}, is well below the top level, at {top}. That lowers the "
            "leeward pressure and may make the building seem rigid."
        )
        sheet.warn(prose(words, h=h, top=top))
    elif h > (1 + _HEIGHT_TOLERANCE) * loaded:
        words = (
            "The mean roof height is {h}, but nothing above {loaded} is loaded. Add a level or a "
            "parapet for what stands there."
        )
        sheet.warn(prose(words, h=h, loaded=loaded))


def _speed(sheet: StudySheet, wind: Wind) -> None:
    building = sheet.building
    least = velocity_pressure.least_mapped_speed(sheet.edition(ASCE7), building.risk_category)
    if wind.speed < (1 - _ROUNDING) * least:
        words = (
            "The wind speed, {V}, is below the {least} at which the maps of {edition} start. "
            "Check that it is a three-second gust from this edition."
        )
        sheet.warn(prose(words, V=wind.speed, least=least, edition=building.codes.loads))


def _importance(sheet: StudySheet, wind: Wind) -> None:
    edition, risk = sheet.edition(ASCE7), sheet.building.risk_category
    if edition > 2005 or risk != "I" or wind.importance:
        reason = "it only sets the importance factor of ASCE 7-05 in risk category I"
        sheet.unused(wind, "hurricane_prone", reason)
    if wind.importance is None:
        return
    listed = velocity_pressure.importance_factor(risk, wind.speed, wind.hurricane_prone)
    values = {"given": wind.importance, "listed": listed, "risk": risk}
    if wind.importance < listed:
        words = "wind.importance is {given}, below the {listed} of risk category {risk}."
        sheet.warn(prose(words, **values))
    elif wind.importance > listed:
        words = (
            "wind.importance is {given}, above the {listed} of risk category {risk}. Snow and "
            "seismic loads keep that category; raise risk_category if the building is in a higher."
        )
        sheet.warn(prose(words, **values))


def _bare_roofs(sheet: StudySheet, wind: Wind) -> None:
    """One height was given for a building with several roofs."""
    main = sheet.model.levels.main_roof
    if main.entry.gives("parapet"):
        sheet.unused(wind, "parapet", f"level {main.name} gives its own")
    elif wind.parapet:
        roofs = (*sheet.model.levels.lower_roofs, sheet.model.levels.top)
        if bare := [
            roof.name for roof in roofs if roof is not main and not roof.entry.gives("parapet")
        ]:
            sheet.warn(
                f"wind.parapet is put on the main roof, at level {main.name}, and none on the "
                f"roof at level {', '.join(bare)}. Give each such level its parapet, or 0 ft."
            )


def _snow_parapets(sheet: StudySheet, stories: Stories, profile: Profile) -> None:
    """A parapet that holds a drift also takes wind."""
    gravity, top = sheet.building.gravity, sheet.model.levels.top.entry
    if not (gravity and gravity.snow and gravity.snow.parapets):
        return
    tallest = max(gravity.snow.parapets, key=lambda parapet: parapet.height)
    loaded = [parapet.height.value for parapet in profile.parapets]
    if top.gives("weight") and not top.weight:
        # A screen may be listed as one more story, with no weight.
        loaded.append(stories.height.at(stories.top))
    if not any(height >= (1 - _ROUNDING) * tallest.height for height in loaded):
        words = (
            "gravity.snow lists {name}, {height} high, but the wind loads no parapet so tall. If "
            "it runs round a roof, give it as wind.parapet or as that level's parapet."
        )
        sheet.warn(prose(words, name=tallest.name, height=tallest.height))


def _overhang(sheet: StudySheet, axis: str, stories: Stories) -> None:
    width = stories.extent[across(axis)]
    names = [level.name for level in sheet.model.levels.above_grade]
    wider = [up for down, up in pairwise(names) if width.at(up) > 1.001 * width.at(down)]
    if wider:
        sheet.warn(
            f"For wind along {axis}, the building widens at level {', '.join(wider)}. The lower "
            "half of the story below is loaded over the narrower width; if that story overhangs "
            "whole, its load is too low."
        )
