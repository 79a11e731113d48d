"""What cannot be checked, the limits on materials, and the keys that have no effect."""

from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING

from thesisx.inputs.shear_wall import LOAD_KEYS, STEEL_KEYS, Pier, WallSteel
from thesisx.members.concrete import code_limits
from thesisx.recording.work import Work
from thesisx.standards.aci318 import wall_boundary
from thesisx.standards.tms402 import axial_flexure as tms
from thesisx.standards.tms402 import shear_friction, wall_steel
from thesisx.studies.gravity.wall_loads import scheduled
from thesisx.studies.shear_wall.fit import ends_overlap
from thesisx.studies.shear_wall.members import STANDARDS, Member
from thesisx.studies.stage import StudySheet
from thesisx.studies.torsion import RESPONSE
from thesisx.studies.wall_sections import wall_section
from thesisx.units import inch, ksi
from thesisx.working.results import Check
from thesisx.working.text import prose

if TYPE_CHECKING:
    from thesisx.studies.analysis import Analysis

_STRENGTHS = {"shear": "shear", "flexure": "bending", "axial": "axial load"}
_FAR_BELOW = 0.75
_CONFINING_KEYS = ("hoops", "hoop_legs", "boundary_length")


def leave_incomplete(sheet: StudySheet, label: str, name: str, material: str, reason: str) -> None:
    for rule, title in _STRENGTHS.items():
        sheet.incomplete(f"{rule}[{name}]", f"{label}: {title}", reason, STANDARDS[material].name)


def why_unchecked(member: Member, in_core: bool) -> str | None:
    """The reason, if a member lies outside the provisions for walls."""
    for zone in member.zones:
        shape = zone.shape
        if shape.length < max(16, 0 if in_core else 2 * shape.thickness):
            return "It is too short to be a wall, and must be designed as a column."
        if shape.thickness < 4:
            return "It is too thin to hold its bars; check its thickness."
        if ends_overlap(shape, zone.bars.ends):
            return "Its end bars reach past its middle; give fewer, or a shorter boundary_length."
    return None


def check_materials(sheet: StudySheet, member: Member) -> dict[str, Check]:
    label, own = member.label, f"[{member.name}]"
    strength = min(zone.inputs["strength"].value for zone in member.zones)
    if member.material == "masonry":
        least, title = tms.LEAST_STRENGTH, f"{label}: least strength of the masonry"
        reason = prose("It is {given}, and must be {least} or more", given=strength, least=least)
        passed = code_limits.meets(strength, least)
        check = sheet.verdict(f"masonry_strength{own}", title, passed, reason, tms.STRENGTHS)
        return {"masonry_strength": check}
    use, f_y = (
        "special" if member.special else "general",
        member.zones[0].shape.yield_strength * ksi,
    )
    work = Work(sheet, label)
    code_limits.check_strength(work, strength, use, f_y, f"concrete_strength{own}")
    code_limits.check_yield(work, f_y, use, f"bar_grade{own}")
    return dict(zip(("concrete_strength", "bar_grade"), work.checks, strict=True))


def state_cores_apart(
    sheet: StudySheet, members: Sequence[Member], apart: Mapping[str, str]
) -> None:
    """Rectangles are safe for bending, but not for what rests on the depth in compression."""
    cores = {wall.name: wall.core for wall in sheet.building.walls}
    for member in members:
        if (core := cores.get(member.name)) not in apart:
            continue
        cause = f"Core {core} cannot be taken as one section, since {apart[str(core)]}"
        sheet.note(f"{cause}. Each wall is a rectangle, with the axial force of overturning.")
        title = f"{member.label}: vertical shear at its joints"
        reason = f"{cause}. Make its walls alike, or take them out of the core."
        sheet.incomplete(f"joint[{member.name}]", title, reason, STANDARDS[member.material].name)
        _leave_flanges_incomplete(sheet, member, reason)


def _leave_flanges_incomplete(sheet: StudySheet, member: Member, reason: str) -> None:
    if member.material == "masonry":
        edition, basis = member.zones[0].shape.edition, wall_steel.MOST_STEEL
        applies = wall_steel.limits_steel(edition, member.detailing.value == "ordinary")
    else:
        applies, basis = (
            bool(member.special and member.loading.seismic.any()),
            wall_boundary.DETAILS,
        )
    if applies:
        title = f"{member.label}: depth in compression, with its flanges in tension"
        sheet.incomplete(f"flanges[{member.name}]", title, reason, basis)


def compare_with_wall(sheet: StudySheet, analysis: "Analysis", pier: Pier, member: Member) -> None:
    """Hold what a pier gives to the wall that it is cut from."""
    building = sheet.building
    wall = next((each for each in building.walls if each.name == pier.wall), None)
    if wall is None:
        return
    whole = wall_section(sheet, wall, member.stories[0])
    for key in ("length", "thickness", "strength"):
        if pier.gives(key) and getattr(pier, key) > 1.02 * getattr(whole, key).value:
            sheet.warn(f"Pier {pier.name} has a greater {key} than wall {wall.name} has there.")
    if pier.displacement is not None and building.seismic and not building.shear_wall.piers_only:
        ours = analysis.of(RESPONSE).demands[wall.name].top_displacement
        if pier.displacement < _FAR_BELOW * ours.value:
            template = "Pier {name} is given a displacement of {given}; its wall moves {ours}."
            sheet.warn(prose(template, name=pier.name, given=pier.displacement, ours=ours))
    if wall.core and (building.shear_wall.piers_only or not (building.wind or building.seismic)):
        reason = f"Its wall is part of core {wall.core}, which is not checked as one section here."
        _leave_flanges_incomplete(sheet, member, reason)


def _idle_steel(key: str, members: Sequence[Member], has_ends: bool) -> str | None:
    materials = {member.material for member in members}
    special = [m for m in members if m.material == "concrete" and m.special]
    if key == "grouting" and "masonry" not in materials:
        return "only masonry is grouted"
    if key not in _CONFINING_KEYS or (key == "boundary_length" and has_ends):
        return None
    if not any(member.loading.seismic.any() for member in special):
        return "only special concrete walls under seismic load are checked for confinement"
    if key != "hoops" and not any(member.confined for member in special):
        return "no boundary element is needed there"
    return None


def _idle_keys(
    sheet: StudySheet, row: WallSteel, members: Sequence[Member]
) -> Iterator[tuple[str, str]]:
    for key in filter(row.gives, STEEL_KEYS):
        given = sheet.given(row, key)
        zones = [zone for m in members for zone in m.zones if zone.inputs.get(key) is given]
        has_ends = any("ends" in zone.inputs for zone in zones)
        if not zones:
            yield key, "it holds in no story of a wall that is checked, or a later row overrides it"
        elif reason := _idle_steel(key, [zone.member for zone in zones], has_ends):
            yield key, reason


def _warn_of_idle_loads(sheet: StudySheet) -> None:
    keys = (*LOAD_KEYS.values(), "unit_weight")
    used = {
        result
        for wall in sheet.building.walls
        for given in scheduled(sheet, wall, *keys).values()
        for result in given.values()
    }
    for row in sheet.building.shear_wall.schedule:
        for key in filter(row.gives, keys):
            if sheet.given(row, key) not in used:
                sheet.unused(
                    row, key, "it holds in no story of a wall, or a later row overrides it"
                )


def _warn_of_idle_options(sheet: StudySheet, members: Sequence[Member]) -> None:
    building, options = sheet.building, sheet.building.shear_wall
    concrete = [member for member in members if member.material == "concrete"]
    if "masonry" not in {m.material for m in members} | {wall.material for wall in building.walls}:
        sheet.unused(options, "masonry_units", "no wall is of masonry")
    editions = [m.zones[0].shape.edition for m in members if m.material == "masonry"]
    if max(editions, default=0) < shear_friction.FIRST_EDITION:
        sheet.unused(
            options, "masonry_joints", "only masonry from TMS 402-16 on is checked for sliding"
        )
    if not any(member.special and member.loading.seismic.any() for member in concrete):
        sheet.unused(options, "boundary_test", "no special concrete wall has seismic load")
    if all(member.special and not _has_wind(member) for member in concrete):
        sheet.unused(options, "shear_equation", "no concrete wall is checked as an ordinary one")
    elif options.shear_equation == "simplified" and concrete[0].zones[0].shape.edition >= 2019:
        sheet.unused(options, "shear_equation", "ACI 318-19 has one equation for ordinary walls")
    if options.detailing == "intermediate" and len(concrete) == len(members):
        sheet.unused(options, "detailing", "cast-in-place concrete has no intermediate grade")


def _has_wind(member: Member) -> bool:
    return any(case.lateral == "wind" for case in member.loading.cases)


def _warn_of_idle_displacement(sheet: StudySheet, pier: Pier, member: Member) -> None:
    if not member.by_displacement:
        sheet.unused(pier, "displacement", "the test by displacement is not used for this pier")


def warn_of_inputs(sheet: StudySheet, members: Sequence[Member]) -> None:
    """Call this when the members have been checked."""
    options, by_name = sheet.building.shear_wall, {member.name: member for member in members}
    if not members:
        return
    piers = [pier for pier in options.piers if pier.name in by_name]
    for row in (*options.schedule, *piers):
        for key, reason in _idle_keys(sheet, row, members):
            sheet.unused(row, key, reason)
    for pier in piers:
        _warn_of_idle_displacement(sheet, pier, by_name[pier.name])
    _warn_of_idle_loads(sheet)
    _warn_of_idle_options(sheet, members)
    for zone in (zone for member in members for zone in member.zones):
        cells = zone.bars.vertical.spacing / wall_steel.CELL_PITCH.m_as(inch)
        in_blocks = zone.shape.material == "masonry" and zone.shape.masonry_units == "concrete"
        if in_blocks and abs(cells - round(cells)) > 0.02 * cells:
            template = "Vertical bars of {bars} miss the masonry's cells, which are {pitch} apart."
            sheet.warn(prose(template, bars=zone.bars.vertical.text, pitch=wall_steel.CELL_PITCH))
