"""Warns of the keys that have no effect, and of bars that miss the cells of masonry."""

from collections.abc import Iterator, Sequence

from thesisx.inputs.gravity.members import SERVICE_KEYS
from thesisx.inputs.shear_wall import STEEL_KEYS, WallSteel
from thesisx.members.wall.wall_member import WallMember
from thesisx.standards.tms402 import shear_friction, wall_steel
from thesisx.studies.stage import StudySheet
from thesisx.units import inch
from thesisx.working.text import prose

_CONFINING_KEYS = ("hoops", "hoop_legs", "boundary_length")


def _idle_steel(key: str, members: Sequence[WallMember], has_ends: bool) -> str | None:
    materials = {member.material for member in members}
    special = [m for m in members if m.material == "concrete" and m.special]
    if key == "grouting" and "masonry" not in materials:
        return "only masonry is grouted"
    if key not in _CONFINING_KEYS or (key == "boundary_length" and has_ends):
        return None
    if not any(member.loading.has_seismic for member in special):
        return "only special concrete walls under seismic load are checked for confinement"
    if key != "hoops" and not any(member.confined for member in special):
        return "no boundary element is needed there"
    return None


def _idle_keys(
    sheet: StudySheet, row: WallSteel, members: Sequence[WallMember]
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
    keys = (*SERVICE_KEYS.values(), "unit_weight")
    used = {
        result
        for wall in sheet.model.walls.values()
        for given in wall.scheduled(sheet, *keys).values()
        for result in given.values()
    }
    for row in sheet.building.shear_wall.schedule:
        for key in filter(row.gives, keys):
            if sheet.given(row, key) not in used:
                sheet.unused(
                    row, key, "it holds in no story of a wall, or a later row overrides it"
                )


def _warn_of_idle_options(sheet: StudySheet, members: Sequence[WallMember]) -> None:
    walls, options = sheet.model.walls.values(), sheet.building.shear_wall
    concrete = [member for member in members if member.material == "concrete"]
    if "masonry" not in {m.material for m in members} | {wall.material for wall in walls}:
        sheet.unused(options, "masonry_units", "no wall is of masonry")
    editions = [m.edition for m in members if m.material == "masonry"]
    if max(editions, default=0) < shear_friction.FIRST_EDITION:
        sheet.unused(
            options, "masonry_joints", "only masonry from TMS 402-16 on is checked for sliding"
        )
    if not any(member.special and member.loading.has_seismic for member in concrete):
        sheet.unused(options, "boundary_test", "no special concrete wall has seismic load")
    if all(member.special and not _has_wind(member) for member in concrete):
        sheet.unused(options, "shear_equation", "no concrete wall is checked as an ordinary one")
    elif options.shear_equation == "simplified" and concrete[0].edition >= 2019:
        sheet.unused(options, "shear_equation", "ACI 318-19 has one equation for ordinary walls")
    if options.detailing == "intermediate" and len(concrete) == len(members):
        sheet.unused(options, "detailing", "cast-in-place concrete has no intermediate grade")


def _has_wind(member: WallMember) -> bool:
    return any(case.lateral == "wind" for case in member.loading.cases)


def warn_of_inputs(sheet: StudySheet, members: Sequence[WallMember]) -> None:
    """Call this when the members have been checked."""
    options, by_name = sheet.building.shear_wall, {member.name: member for member in members}
    if not members:
        return
    piers = [pier for pier in options.piers if pier.name in by_name]
    for row in (*options.schedule, *piers):
        for key, reason in _idle_keys(sheet, row, members):
            sheet.unused(row, key, reason)
    for pier in piers:
        if not by_name[pier.name].by_displacement:
            sheet.unused(pier, "displacement", "the test by displacement is not used for this pier")
    _warn_of_idle_loads(sheet)
    _warn_of_idle_options(sheet, members)
    for zone in (zone for member in members for zone in member.zones):
        cells = zone.bars.vertical.spacing / wall_steel.CELL_PITCH.m_as(inch)
        in_blocks = zone.shape.material == "masonry" and zone.shape.masonry_units == "concrete"
        if in_blocks and abs(cells - round(cells)) > 0.02 * cells:
            template = "Vertical bars of {bars} miss the masonry's cells, which are {pitch} apart."
            sheet.warn(prose(template, bars=zone.bars.vertical.text, pitch=wall_steel.CELL_PITCH))
