"""Whether the loads of the other chapters reach a foundation that the file lists."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from thesisx.inputs.foundation import Foundation
from thesisx.inputs.foundation.loads import LATERAL_CASES, Support
from thesisx.inputs.geometry import AXES
from thesisx.inputs.gravity.references import levels_from_base
from thesisx.inputs.shear_wall import LOAD_KEYS
from thesisx.inputs.walls import LateralElement
from thesisx.mechanics import foundation_statics as statics
from thesisx.recording.work import Work
from thesisx.standards.asce7 import stability
from thesisx.studies.foundation.footings import Spread
from thesisx.studies.foundation.groups import Deep
from thesisx.studies.foundation.sources import (
    LATERAL_CHAPTERS,
    base_actions,
    standing_walls,
    unfounded_walls,
)
from thesisx.studies.gravity.wall_loads import scheduled
from thesisx.studies.stage import StudySheet
from thesisx.units import Quantity, ft, kip
from thesisx.working.results import Result, Series
from thesisx.working.text import Text, prose

if TYPE_CHECKING:
    from thesisx.studies.analysis import Analysis

_ALL = 0.985
"""Three shares of 33% are the whole."""
_NEARLY_ALL = 0.9
_REMEDY = "Give walls, share or a lateral case under loads to the foundations that take it."

Members = Sequence[Deep | Spread]


def check_lateral_path(sheet: StudySheet, analysis: "Analysis", members: Members) -> list[Work]:
    stages: list[Work] = []
    for load, chapter in LATERAL_CHAPTERS.items():
        if analysis.missing(chapter):
            continue
        along = [_path(sheet, analysis, members, load, axis) for axis in AXES if members]
        if not along or not all(stage.checks[0].passed for stage in along):
            sheet.warn(f"The foundations listed do not take all of the {chapter} load. {_REMEDY}")
        stages += along
    return stages


def _path(sheet: StudySheet, analysis: "Analysis", members: Members, load: str, axis: str) -> Work:
    chapter, case = LATERAL_CHAPTERS[load], load + axis
    title = f"{chapter.capitalize()} load that reaches the ground along {axis}"
    stage = Work(sheet.part(f"{axis}.{chapter}"), "Building", title)
    V, M = base_actions(analysis, load, axis)
    shears, taken = _effects(members, f"V{axis}", case), 0.0 * kip
    if shears:
        m_i = sheet.column([entry for entry, _ in shears], "count")
        V_i = Series.of("shears", {entry.name: shear for entry, shear in shears})
        taken = stage.step("V_taken", statics.total_shear, m_i=m_i, V_i=V_i).value
    # A column may take overturning as an axial force, whose arm is at most half the plan.
    arm = getattr(sheet.building.plan, axis) / 2
    moment = _summed(members, f"M{axis}", case, kip * ft) + _summed(members, "P", case, kip) * arm
    bare = [e.name for e in _bare_elements(sheet, members) if e.direction == axis]
    template = "The foundations listed take {taken} of its base shear of {V}."
    reason, lacking = prose(template, taken=taken, V=V), Text() + " " + _REMEDY
    if taken >= _ALL * V.value:
        lacking = Text()
        if moment < _ALL * M.value:
            template = " They take at most {moment} of its overturning moment of {M}."
            lacking = prose(template, moment=moment, M=M) + " " + _REMEDY
        elif bare and not any(_gives_lateral_load(member.entry) for member in members):
            lacking += f" None takes the forces of {', '.join(bare)}. {_REMEDY}"
    what = f"path of the {chapter} load along {axis}"
    if lacking:
        stage.incomplete("path", what, reason + lacking, stability.LOAD_PATH)
    else:
        stage.verdict("path", what, True, reason, stability.LOAD_PATH)
    return stage


def _effects(members: Members, key: str, case: str) -> list[tuple[Support, Result]]:
    loaded = (
        each for each in members if key in each.loading.effects and case in each.loading.cases
    )
    return [(each.entry, each.loading.effects[key][case]) for each in loaded]


def _summed(members: Members, key: str, case: str, unit: Any) -> Quantity:
    sizes = (entry.count * abs(effect.value) for entry, effect in _effects(members, key, case))
    return sum(sizes, 0.0 * unit)


def _gives_lateral_load(support: Support) -> bool:
    return bool(support.share or any(getattr(support.loads, case, None) for case in LATERAL_CASES))


def _bare_elements(sheet: StudySheet, members: Members) -> list[LateralElement]:
    """The walls and the frames on the ground that stand on none of the foundations."""
    building = sheet.building
    founded = {wall.name for each in members for wall in standing_walls(building, each.entry)}
    elements = (*building.walls, *building.torsion.elements)
    return [each for each in elements if not each.bottom and each.name not in founded]


def check_takedown_link(stage: Work, support: Support) -> None:
    """An entry that names the takedown of walls, and that cannot be taken to stand under one."""
    building = stage.sheet.building
    linked = [wall.name for wall in unfounded_walls(building, support.takedown)]
    if linked and not support.walls and (walls := standing_walls(building, support)):
        stage.sheet.note(
            f"{stage.label} carries takedown {support.takedown}, and so its wall {walls[0].name}."
        )
    elif linked and not (support.loads or support.share):
        reason = (
            f"Its takedown loads the walls {', '.join(linked)}, whose own weight and lateral "
            "forces it does not take. Give each an entry that names it under walls."
        )
        stage.incomplete("walls", "loads of the walls", reason, stability.LOAD_PATH)


def warn_of_loads_left_out(
    sheet: StudySheet, analysis: "Analysis", foundation: Foundation, members: Members
) -> None:
    building = sheet.building
    bare = _bare_elements(sheet, members)
    if walls := [each.name for each in bare if each in building.walls]:
        sheet.warn(
            f"Nothing is checked under these walls, which no entry names: {', '.join(walls)}."
        )
    frames = [each.name for each in bare if each.name not in walls]
    if frames and not any(map(_gives_lateral_load, foundation.supports)):
        sheet.warn(f"No foundation takes the forces of {', '.join(frames)}. Give share or loads.")
    _warn_of_takedowns(sheet, foundation)
    _warn_of_columns(sheet, members)
    for beam in foundation.grade_beams:
        ends = sum(each.count * each.beams.count(beam.name) for each in foundation.supports)
        if ends < 2 * beam.count:
            sheet.warn(
                f"The foundations carry {ends} of the {2 * beam.count} ends of grade beam "
                f"{beam.name}. Name it under beams, once for each end."
            )
    gravity = None if analysis.missing("gravity") else analysis.study("gravity")
    unloaded = [
        wall.name
        for each in foundation.supports
        if not (each.takedown or each.loads)
        for wall in each.carried_walls(building)
        if not (gravity and gravity.on_wall(wall.name))
        and not any(scheduled(sheet, wall, *LOAD_KEYS.values()).values())
    ]
    if unloaded:
        sheet.note(
            "No takedown or schedule puts a floor on these walls, so they bring only their own "
            f"weight to their foundations: {', '.join(unloaded)}."
        )


def _warn_of_takedowns(sheet: StudySheet, foundation: Foundation) -> None:
    """Those of walls are left to the warning on the walls."""
    gravity = sheet.building.gravity
    carried = {support.takedown for support in foundation.supports}
    carried |= {beam.takedown for beam in foundation.grade_beams}
    listed = gravity.takedowns if gravity else ()
    if lost := [each.name for each in listed if each.name not in carried and not each.walls]:
        sheet.warn(f"No foundation carries these takedowns: {', '.join(lost)}.")


def _warn_of_columns(sheet: StudySheet, members: Members) -> None:
    gravity = sheet.building.gravity
    if gravity is None:
        return
    columns = (*gravity.steel_columns, *gravity.concrete_columns)
    if loose := [column.name for column in columns if not column.takedown]:
        sheet.not_checked(
            "What stands under these columns, which have no takedown that a foundation could "
            f"name: {', '.join(loose)}."
        )
    lowest = (None, *levels_from_base(sheet.building)[:2])
    for column in gravity.concrete_columns:
        if column.takedown and column.level in lowest and (column.moment or column.eccentricity):
            for member in members:
                if member.entry.takedown == column.takedown and not member.loading.has_moment:
                    sheet.note(
                        f"Column {column.name} has an end moment, and {member.title} is given "
                        "none, so its foot is taken as pinned. If it is fixed, give the moment "
                        "under loads."
                    )


def compare_dead_loads(sheet: StudySheet, W_D: Result | None, carried: Result | None) -> None:
    if W_D and carried and carried.value < _NEARLY_ALL * W_D.value:
        template = (
            "The foundations listed carry {P} of the building's dead load of {W}, so the "
            "quantities are not those of the whole building."
        )
        sheet.note(prose(template, P=carried, W=W_D))
