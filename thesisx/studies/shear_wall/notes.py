"""What the chapter says of its assumptions, and of the cores and piers that it takes apart."""

from collections.abc import Mapping, Sequence

from thesisx.inputs.shear_wall import Pier
from thesisx.members.wall.sections import CROSS_SECTION_KEYS
from thesisx.members.wall.wall_member import STANDARDS, WallMember
from thesisx.standards.aci318 import wall_boundary, wall_steel
from thesisx.standards.tms402.wall_steel import MOST_STEEL, limits_steel
from thesisx.studies.stage import StudySheet
from thesisx.studies.torsion import RESPONSE
from thesisx.working.text import first_few, prose

_MOST_NAMED = 12
_FAR_BELOW = 0.75


def named(names: Sequence[str]) -> str:
    return first_few(names, _MOST_NAMED)


def note_unloaded(sheet: StudySheet, members: Sequence[WallMember]) -> None:
    if unloaded := [m.name for m in members if m.kind == "Wall" and not m.floors]:
        sheet.note(
            f"The file puts no floor load on these walls: {named(unloaded)}. They "
            "carry their own weight alone, which is usually safe for bending and shear, but not "
            "for compression or the need for boundary elements."
        )


def note_assumptions(sheet: StudySheet, members: Sequence[WallMember]) -> None:
    if chosen := [m.name for m in members if any(zone.is_free for zone in m.zones)]:
        sheet.note(
            f"The lightest practical bars were chosen where the file gives none: {named(chosen)}."
        )
    masonry = [member for member in members if member.material == "masonry"]
    if solid := [m.name for m in masonry if any("grouting" not in z.inputs for z in m.zones)]:
        sheet.note(
            "The file does not say how these masonry walls are grouted, and they are taken as "
            f"fully grouted, which is the stronger: {named(solid)}."
        )
    concrete = [member for member in members if member.material == "concrete"]
    if tied := [m.name for m in concrete if _needs_ties(m)]:
        sheet.note(
            f"Vertical steel of over 1% needs ties, as in a column "
            f"({sheet.cite(wall_steel.TIES)}): {named(tied)}."
        )
    if any(member.core for member in members):
        sheet.note(
            "The walls of a core are checked as one section. That needs their horizontal bars "
            "to be developed across each joint, and concrete cast or masonry bonded through it."
        )
    asked = sheet.building.shear_wall.shear_equation == "seismic"
    pulled = [m.name for m in concrete if not m.special and m.loading.P.min() < 0]
    if asked and pulled:
        sheet.warn(
            "The seismic shear equation, which the file asks for, makes no allowance for net "
            f"tension. The general one would give less to these ordinary walls: {named(pulled)}."
        )
    sheet.not_checked(
        "Bending out of plane under pressure on a wall's face, openings and coupling beams, "
        "sliding at level joints other than in masonry from TMS 402-16 on, the transfer of load "
        "from the floors, and the development and splices of bars."
    )


def _needs_ties(member: WallMember) -> bool:
    sections = (zone.strength.section for zone in member.zones)
    most = wall_steel.MOST_UNTIED_RATIO
    return any(each.bar_areas.sum() > most * each.width * each.depth for each in sections)


def state_cores_apart(
    sheet: StudySheet, members: Mapping[str, WallMember], apart: Mapping[str, str]
) -> None:
    """Rectangles are safe for bending, but not for what rests on the depth in compression."""
    for wall in sheet.model.walls.values():
        if wall.core not in apart or wall.name not in members:
            continue
        cause = f"Core {wall.core} cannot be taken as one section, since {apart[str(wall.core)]}"
        sheet.note(f"{cause}. Each wall is a rectangle, with the axial force of overturning.")
        member, basis = members[wall.name], STANDARDS[wall.material].name
        title = f"{member.label}: vertical shear at its joints"
        reason = f"{cause}. Make its walls alike, or take them out of the core."
        sheet.incomplete(f"joint[{wall.name}]", title, reason, basis)
        _leave_flanges_incomplete(sheet, member, reason)


def _leave_flanges_incomplete(sheet: StudySheet, member: WallMember, reason: str) -> None:
    if member.material == "masonry":
        ordinary = member.detailing.value == "ordinary"
        applies, basis = limits_steel(member.edition, ordinary), MOST_STEEL
    else:
        applies, basis = member.special and member.loading.has_seismic, wall_boundary.DETAILS
    if applies:
        title = f"{member.label}: depth in compression, with its flanges in tension"
        sheet.incomplete(f"flanges[{member.name}]", title, reason, basis)


def compare_with_wall(sheet: StudySheet, pier: Pier, member: WallMember, analyzed: bool) -> None:
    """Hold what a pier gives to the wall that it is cut from, which may not have been analyzed."""
    if pier.wall is None:
        return
    wall = sheet.model.walls[pier.wall]
    whole = wall.section(sheet, member.stories[0])
    for key in CROSS_SECTION_KEYS:
        if pier.gives(key) and getattr(pier, key) > 1.02 * getattr(whole, key).value:
            sheet.warn(f"Pier {pier.name} has a greater {key} than wall {wall.name} has there.")
    if pier.displacement is not None and analyzed and sheet.building.seismic:
        ours = sheet.earlier(RESPONSE).demands[wall.name].top_displacement
        if ours and pier.displacement < _FAR_BELOW * ours.value:
            template = "Pier {name} is given a displacement of {given}; its wall moves {ours}."
            sheet.warn(prose(template, name=pier.name, given=pier.displacement, ours=ours))
    if wall.core and not analyzed:
        reason = f"Its wall is part of core {wall.core}, which is not checked as one section here."
        _leave_flanges_incomplete(sheet, member, reason)
