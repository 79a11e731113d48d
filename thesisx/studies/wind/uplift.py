"""The wind's suction on each roof, against the dead load that holds it down."""

from thesisx.inputs.gravity.concrete_prestressed import Plank
from thesisx.inputs.gravity.concrete_slabs import Slab
from thesisx.inputs.gravity.floors import Floor
from thesisx.inputs.gravity.members import Loaded
from thesisx.standards.asce7 import ASCE7, combinations, wind_pressure
from thesisx.studies.stage import StudySheet
from thesisx.studies.weights.floors import dead_load_of
from thesisx.studies.wind.pressures import Pressures
from thesisx.units import psf
from thesisx.working.results import Result
from thesisx.working.text import prose


def net_uplift(sheet: StudySheet, pressures: list[Pressures]) -> dict[str, Result]:
    """For each roof of the gravity chapter, which checks its members for downward load only."""
    gravity = sheet.building.gravity
    if gravity is None:
        return {}
    zones = (zone.with_pressure for each in pressures for zone in each.roof.values())
    p, found = min(zones, key=lambda zone: zone.value), {}
    for roof in (floor for floor in gravity.floors if floor.roof):
        D, name = dead_load_of(sheet, roof), f"uplift[{roof.name}]"
        found[roof.name] = sheet.step(name, combinations.net_uplift, about=roof.name, p=p, D=D)
        members = [each for each in gravity.members if each.floor == roof.name]
        lifted = [each.listed_as for each in members if not _holds_itself(sheet, each, roof, p)]
        _check_uplift(sheet, roof, found[roof.name], lifted)
    return found


def _holds_itself(sheet: StudySheet, member: Loaded, roof: Floor, p: Result) -> bool:
    """A concrete slab or plank has a weight of its own, which the roof need not list."""
    if not isinstance(member, Slab):
        return False
    depth = member.area / member.width if isinstance(member, Plank) else member.thickness
    D = depth * member.unit_weight + (roof.superimposed or 0 * psf)
    return bool(combinations.net_uplift(sheet.edition(ASCE7), p.value, D) <= 0 * psf)


def _check_uplift(sheet: StudySheet, roof: Floor, net: Result, members: list[str]) -> None:
    name, title = f"uplift[{roof.name}]", f"Members of {roof.name}: wind uplift"
    capacity, basis = sheet.optional(roof, "uplift_capacity"), wind_pressure.EXTERNAL
    if net.value.magnitude <= 0:
        if capacity:
            sheet.verdict(name, title, True, "The roof's weight holds it down.", basis)
        return
    words = "In its worst zone, {roof} has a factored net uplift of {net}."
    finding = prose(words, roof=roof.name, net=net)
    if capacity:
        sheet.check(name, title, net, capacity, basis)
    elif members:
        reason = (
            f" Its members ({', '.join(members)}) are checked for downward load only. Give the "
            "roof an uplift_capacity, the strength of those members and their anchorage."
        )
        sheet.incomplete(name, title, finding + reason, basis)
    else:
        sheet.note(finding + " Its members and their anchorage must resist that.")
