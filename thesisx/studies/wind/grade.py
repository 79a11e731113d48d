"""The stories as the wind meets them: measured from grade, and sheltered below it."""

from dataclasses import replace

from thesisx.mechanics import statics
from thesisx.model.stories import Stories
from thesisx.standards.asce7 import wind_forces
from thesisx.studies.stage import StudySheet
from thesisx.units import ft
from thesisx.working.results import Series
from thesisx.working.text import prose


def exposed_stories(sheet: StudySheet) -> Stories:
    """Every level keeps its row. One at or below grade has no height, and so takes no force."""
    levels, stories = sheet.model.levels, sheet.model.stories
    if not levels.grade:
        return stories
    grade, names = sheet.given(sheet.building, "grade"), stories.names
    z = sheet.steps("z", wind_forces.height_above_grade, names, z_b=stories.elevation, z_gr=grade)
    nothing = sheet.value("sheltered", 0.0 * ft, "Height at grade", "z_0", statics.GEOMETRY)
    below = Series.of("below", dict(zip(names, [nothing, *z], strict=False)))
    height = sheet.steps(
        "exposed_height",
        statics.story_height,
        names,
        title="Height of the story above grade",
        z=z,
        z_below=below,
    )
    exposed = [level.name for level in levels.above_grade]
    above = dict.fromkeys(names, nothing)
    above |= zip(exposed, [*height.only(exposed)][1:], strict=False)
    words = (
        "Grade is {grade} above the base. Heights for wind are measured from grade, and moments "
        "are taken about the base. A level at or below grade takes no force, whatever pressure "
        "its row shows. The wind on the lower half of the wall between grade and level {first} "
        "is taken to pass into the ground, and is not in the shears or the moments."
    )
    sheet.note(prose(words, grade=grade, first=exposed[0]))
    return replace(stories, elevation=z, height=height, height_above=Series.of("above", above))
