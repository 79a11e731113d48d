"""One section of a wall, under given factored forces."""

from collections.abc import Mapping

from thesisx.inputs.shear_wall import STEEL_KEYS, Pier, ShearWall
from thesisx.mechanics.statics import GEOMETRY
from thesisx.members.wall.design import WallDesign, design_walls, is_in_scope
from thesisx.members.wall.forces import GivenLoading
from thesisx.members.wall.sections import CROSS_SECTION_KEYS, add_zone, usable_strength
from thesisx.members.wall.wall_member import WallMember
from thesisx.recording.sheet import Sheet
from thesisx.units import Quantity
from thesisx.working.results import Result, Series


def check_pier(
    sheet: Sheet, pier: Pier, options: ShearWall, story_height: Quantity, story_count: int
) -> WallDesign | None:
    """Check a pier at the foot of a wall of `story_count` stories, with no building behind it.

    It is ordinary unless `options` says otherwise, and lies below level 2 unless it names a level.
    One that is too short or too thin to be a wall gets incomplete checks and no design.
    """
    for key in ("material", "height", *CROSS_SECTION_KEYS):
        if not pier.gives(key):
            raise pier.refuse(key, "is missing; a pier that is checked alone needs it")
    own, grade = f"[{pier.name}]", sheet.optional(options, "detailing")
    h_s = sheet.value(f"hs{own}", story_height, "Story height", "h_s", GEOMETRY)
    member = WallMember(
        name=pier.name,
        kind="Pier",
        material=str(pier.material),
        detailing=grade or sheet.value(f"detailing{own}", "ordinary", "Detailing", "", "Default"),
        height=sheet.given(pier, "height"),
        story_count=story_count,
        story_height=Series.of("hs", {pier.level or "2": h_s}),
        starts_at_foot=True,
        loading=GivenLoading(sheet, pier),
        displacement=sheet.optional(pier, "displacement"),
        options=options,
    )
    add_section(sheet, member, pier, {}, {})
    return design_walls(sheet, [member])[0] if is_in_scope(sheet, member) else None


def add_section(
    sheet: Sheet,
    member: WallMember,
    pier: Pier,
    section: Mapping[str, Result],
    steel: Mapping[str, Result],
) -> None:
    """`section` and `steel` are those of its wall, which give what the pier leaves out."""
    given = {**steel, **sheet.those_given(pier, STEEL_KEYS)}
    given |= {key: sheet.optional(pier, key) or section[key] for key in CROSS_SECTION_KEYS}
    (story,) = member.stories
    strength = usable_strength(sheet, member, Series.of("fm", {story: given["strength"]}))
    add_zone(sheet, member, 1, given | {"strength": strength[story]})
