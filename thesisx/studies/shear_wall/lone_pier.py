"""A pier in a file with no levels: the section at the foot of a wall of a given height."""

from collections.abc import Sequence

from thesisx.inputs.shear_wall import Pier
from thesisx.mechanics.statics import GEOMETRY
from thesisx.members.wall.design import WallDesign, design_walls
from thesisx.members.wall.forces import GivenLoading
from thesisx.members.wall.pier import add_section
from thesisx.members.wall.wall_member import WallMember
from thesisx.recording.work import Work
from thesisx.studies.shear_wall.detailing import detailing_of
from thesisx.studies.stage import StudySheet
from thesisx.working.journal import opened
from thesisx.working.results import Result, Series
from thesisx.working.text import prose

FOOT = "foot"
"""Stands for the name of its story."""


def lone_pier(sheet: StudySheet, pier: Pier) -> WallMember:
    if not pier.story_height:
        words = (
            "Pier {name} has no story_height, so it is taken as one story, braced only at its "
            "foot and at its top, {height} above."
        )
        sheet.note(prose(words, name=pier.name, height=pier.height))
    if pier.load == "seismic" and not sheet.building.shear_wall.detailing:
        sheet.note(
            "The file names no seismic system, so the piers are checked as ordinary walls; "
            "shear_wall.detailing sets it."
        )
    return _member(sheet, pier, sheet.optional(pier, "story_height") or sheet.given(pier, "height"))


def _member(sheet: StudySheet, pier: Pier, between_braces: Result) -> WallMember:
    height, material = sheet.given(pier, "height"), str(pier.material)
    title = "Height between the floors that brace it"
    h_s = sheet.value(
        f"hs[{pier.name}]", between_braces.value, title, "h_s", GEOMETRY, [between_braces]
    )
    if journal := opened.journal:
        journal.choices.add(h_s.id)
    member = WallMember(
        name=pier.name,
        kind="Pier",
        material=material,
        detailing=detailing_of(sheet, pier.name, material, None),
        height=height,
        story_count=round(float(height.value / (pier.story_height or height.value))),
        story_height=Series.of("hs", {FOOT: h_s}),
        starts_at_foot=True,
        loading=GivenLoading(sheet, pier),
        displacement=sheet.optional(pier, "displacement"),
        options=sheet.building.shear_wall,
        before_story="at the",
    )
    add_section(sheet, member, pier, {}, {})
    return member


def doubt_unbraced_heights(sheet: StudySheet, designs: Sequence[WallDesign]) -> None:
    """With no story height, a check that closer floors would cure is incomplete, not failed."""
    piers = {pier.name: pier for pier in sheet.building.shear_wall.piers}
    for design in designs:
        pier, checks = piers[design.member.name], design.checks
        if pier.story_height or all(check.passed for check in checks.values()):
            continue
        # Braces as close as the wall is thick leave it no slenderness.
        trial = sheet.scrap()
        (braced,) = design_walls(trial, [_member(trial, pier, sheet.given(pier, "thickness"))])
        work = Work(sheet, checks=list(checks.values()))
        reason = "It is not met with the whole height unbraced. Give story_height."
        for rule, check in checks.items():
            if not check.passed and (rule not in braced.checks or braced.checks[rule].passed):
                work.suspend(check, reason)
        design.checks = dict(zip(checks, work.checks, strict=True))
