"""Strength and detailing of concrete and reinforced masonry shear walls."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Any, TypeVar

from thesisx.errors import OutOfRange
from thesisx.inputs.building import Building
from thesisx.inputs.document import plain
from thesisx.model.stories import Stories
from thesisx.standards.aci318 import wall_steel
from thesisx.studies.seismic.remedies import offer_lower_forces
from thesisx.studies.shear_wall import scope
from thesisx.studies.shear_wall.choice import is_free, reinforce
from thesisx.studies.shear_wall.core_working import CoreWorking
from thesisx.studies.shear_wall.cores import join_cores
from thesisx.studies.shear_wall.design import WallDesign, design_walls
from thesisx.studies.shear_wall.grid import Grid
from thesisx.studies.shear_wall.members import (
    STANDARDS,
    Gatherer,
    Member,
    material_of,
)
from thesisx.studies.shear_wall.remedies import Rows
from thesisx.studies.shear_wall.rules import RULES
from thesisx.studies.shear_wall.seismic_use import record_seismic_ratios
from thesisx.studies.stage import Stage, StudySheet
from thesisx.studies.torsion import RESPONSE
from thesisx.working.results import Check, Series
from thesisx.working.text import first_few

if TYPE_CHECKING:
    from thesisx.studies.analysis import Analysis

_MOST_NAMED = 12
Found = TypeVar("Found")


@dataclass(frozen=True)
class ShearWallStudy:
    sheet: StudySheet
    stories: Stories
    designs: list[WallDesign]
    """The walls in the order of the file, and then the piers."""

    def __getitem__(self, name: str) -> WallDesign:
        return {design.member.name: design for design in self.designs}[name]

    @property
    def walls(self) -> list[WallDesign]:
        return [design for design in self.designs if design.member.kind == "Wall"]

    @property
    def piers(self) -> list[WallDesign]:
        return [design for design in self.designs if design.member.kind == "Pier"]

    def checks(self, rule: str) -> list[Check]:
        return [design.checks[rule] for design in self.designs if rule in design.checks]

    def under(self, rule: str) -> list[WallDesign]:
        """The members that a rule applies to."""
        return [design for design in self.designs if rule in design.workings]

    def governing(self, rule: str, piers_apart: bool = False) -> list[WallDesign]:
        """The member of each material with the highest ratio, or else the wall and the pier.

        In bending, a wall of a core is apart from the others.
        """
        groups: dict[tuple[str, str], list[WallDesign]] = {}
        for design in self.under(rule):
            key = design.member.material, design.member.kind if piers_apart else ""
            if rule == "flexure" and design.member.core:
                key = design.member.material, "Core"
            groups.setdefault(key, []).append(design)
        return [max(group, key=lambda design: design.severity(rule)) for group in groups.values()]

    @property
    def sections(self) -> list[WallDesign]:
        """One wall for each governing section of a core."""
        workings = ((d.workings["flexure"], d) for d in self.designs[::-1])
        found = {at.spot: design for at, design in workings if isinstance(at, CoreWorking)}
        return [design for design in self.designs if design in found.values()]

    def worked_in_bending(self) -> list[WallDesign]:
        """Those that govern. If their axial load leaves no strength to work out, one more."""
        worst = self.governing("flexure")
        if all(design.bending.state for design in worst):
            return worst
        others = [d for d in self.designs if d.bending.state and d not in worst]
        nearest = sorted(others, key=lambda design: design.ratio("flexure"))[-1:]
        carried = [d.carried for d in self.designs if d.carried and not d.member.core]
        return worst + (nearest or carried[:1])

    def nearest_by_displacement(self) -> list[WallDesign]:
        """The wall, if any, whose compression is deepest against the limit of that test."""
        tests = {d: d.boundary.displacement for d in self.designs if d.boundary}
        ratios = {d: at.c.value / at.results["c_limit"].value for d, at in tests.items() if at}
        return sorted(ratios, key=ratios.__getitem__)[-1:]


def _has_forces(building: Building) -> bool:
    return bool(building.wind or building.seismic) and not building.shear_wall.piers_only


def missing(building: Building) -> str | None:
    materials = {material_of(pier, building.walls) for pier in building.shear_wall.piers}
    if _has_forces(building):
        materials |= {wall.material for wall in building.walls}
    if not materials:
        if building.walls:
            return "a wind or seismic section, or given forces under shear_wall.piers"
        return "a list of walls, or given forces under shear_wall.piers"
    if any(getattr(building.codes, material) for material in materials):
        return None
    return " or ".join(_code_needed(material) for material in sorted(materials))


def _code_needed(material: str) -> str:
    return f"an edition of {STANDARDS[material].name} as codes.{material}"


def named(names: Sequence[str]) -> str:
    return first_few(names, _MOST_NAMED)


def _members(sheet: StudySheet, analysis: "Analysis") -> list[Member]:
    building, gather = sheet.building, Gatherer(sheet, analysis)
    walls = building.walls if _has_forces(building) else ()
    if building.walls and not walls:
        sheet.not_checked("The walls, other than at the piers whose forces the file gives.")
    piers = {pier.name: material_of(pier, building.walls) for pier in building.shear_wall.piers}
    materials = {wall.name: wall.material for wall in walls} | piers
    covered = {name for name, its in materials.items() if getattr(building.codes, its)}
    for name, material in materials.items():
        if name not in covered:
            label = f"{'Pier' if name in piers else 'Wall'} {name}"
            reason = f"It needs {_code_needed(material)}."
            scope.leave_incomplete(sheet, label, name, material, reason)
    members = [gather.wall(wall) for wall in walls if wall.name in covered]
    members += [gather.pier(pier) for pier in building.shear_wall.piers if pier.name in covered]
    if gather.self_weight_alone:
        sheet.note(
            f"The file puts no floor load on these walls: {named(gather.self_weight_alone)}. They "
            "carry their own weight alone, which is usually safe for bending and shear, but not "
            "for compression or the need for boundary elements."
        )
    in_cores = {wall.name for wall in walls if wall.core}
    checked = []
    for member in members:
        if why := scope.why_unchecked(member, member.name in in_cores):
            scope.leave_incomplete(sheet, member.label, member.name, member.material, why)
        else:
            checked.append(member)
    if any(member.name in in_cores for member in checked):
        scope.state_cores_apart(sheet, checked, join_cores(sheet, analysis.of(RESPONSE), checked))
    by_name = {member.name: member for member in checked}
    for pier in building.shear_wall.piers:
        if pier.name in by_name:
            scope.compare_with_wall(sheet, analysis, pier, by_name[pier.name])
    return checked


def _notes(sheet: StudySheet, designs: Sequence[WallDesign]) -> None:
    members = [design.member for design in designs]
    if chosen := [m.name for m in members if any(map(is_free, m.zones))]:
        sheet.note(
            f"The lightest practical bars were chosen where the file gives none: {named(chosen)}."
        )
    masonry = [member for member in members if member.material == "masonry"]
    if solid := [m.name for m in masonry if any("grouting" not in z.inputs for z in m.zones)]:
        sheet.note(
            "The file does not say how these masonry walls are grouted, and they are taken as "
            f"fully grouted, which is the stronger: {named(solid)}."
        )
    concrete = [design for design in designs if design.member.material == "concrete"]
    if tied := [d.member.name for d in concrete if _needs_ties(d.member)]:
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
    pulled = [
        d.member.name for d in concrete if not d.member.special and d.member.loading.P.min() < 0
    ]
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


def _needs_ties(member: Member) -> bool:
    sections = (zone.strength.section for zone in member.zones)
    most = wall_steel.MOST_UNTIED_RATIO
    return any(each.bar_areas.sum() > most * each.width * each.depth for each in sections)


def _by_material(
    sheet: StudySheet,
    members: Sequence[Member],
    work: Callable[[StudySheet, list[Member]], Iterable[Found]],
) -> Iterator[Found]:
    for material in STANDARDS:
        if alike := [member for member in members if member.material == material]:
            try:
                yield from work(sheet, alike)
            except OutOfRange as error:
                raise sheet.building.refuse("shear_wall", f"{error} (in the walls)") from None


def _seismic_ratios(sheet: StudySheet) -> dict[str, Series]:
    """Each wall's `seismic_ratio`, at a small part of the cost of the whole chapter."""

    def work(sheet: StudySheet, alike: list[Member]) -> Iterable[tuple[Member, Series]]:
        reinforce(sheet, alike, RULES[alike[0].material])
        return record_seismic_ratios(sheet, Grid(alike)).items()

    analysis: Any = sheet.run
    walls = [member for member in _members(sheet, analysis) if member.kind == "Wall"]
    return {member.name: ratios for member, ratios in _by_material(sheet, walls, work)}


def _reanalyzed(analysis: "Analysis", rows: Rows) -> dict[str, Member]:
    schedule = plain(analysis.building.document.data)["shear_wall"]["schedule"]
    other = analysis.changed({"shear_wall.schedule": [*schedule, *rows]})
    return {member.name: member for member in _members(StudySheet("shear_wall", other), other)}


def study(sheet: StudySheet) -> ShearWallStudy:
    analysis: Any = sheet.run
    members = _members(sheet, analysis)
    work = partial(design_walls, reanalyze=partial(_reanalyzed, analysis))
    designs = {design.member: design for design in _by_material(sheet, members, work)}
    ordered = [designs[member] for member in members]
    _notes(sheet, ordered)
    scope.warn_of_inputs(sheet, members)
    offer_lower_forces(sheet, SHEAR_WALL)
    return ShearWallStudy(sheet, analysis.model.stories, ordered)


SHEAR_WALL = Stage("shear_wall", study, missing)


SEISMIC_RATIOS = Stage("shear_wall", _seismic_ratios, missing)
