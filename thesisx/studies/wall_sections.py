"""A wall's section in each story, as the inputs that give it."""

from dataclasses import dataclass
from itertools import groupby

from thesisx.inputs.walls import Wall
from thesisx.studies.stage import StudySheet
from thesisx.working.results import Result, Series


@dataclass(frozen=True)
class WallSection:
    length: Result
    thickness: Result
    strength: Result
    modulus: Result | None
    """Only if the file gives it."""


def wall_section(sheet: StudySheet, wall: Wall, story: str) -> WallSection:
    """The section in the story below the level `story`."""
    length, thickness, strength = (
        sheet.given(wall.giving(sheet.building, story, key), key)
        for key in ("length", "thickness", "strength")
    )
    modulus = sheet.optional(wall.giving(sheet.building, story, "modulus"), "modulus")
    return WallSection(length, thickness, strength, modulus)


def wall_runs(sheet: StudySheet, wall: Wall) -> list[tuple[tuple[str, ...], WallSection]]:
    """Each run of stories with one section, from the lowest up."""
    stories = wall.stories(sheet.building)
    steps = [stories.index(change.above) for change in wall.changes]
    runs = groupby(enumerate(stories), key=lambda item: sum(step < item[0] for step in steps))
    names = [tuple(story for _, story in run) for _, run in runs]
    return [(run, wall_section(sheet, wall, run[0])) for run in names]


def wall_column(sheet: StudySheet, wall: Wall, key: str) -> Series:
    """The `length`, `thickness` or `strength` in each of the wall's stories."""
    rows = {
        story: getattr(section, key) for run, section in wall_runs(sheet, wall) for story in run
    }
    return Series.of(f"input.{wall.key(key)}", rows)
