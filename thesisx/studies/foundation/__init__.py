"""Foundations: the stability of the building, and its piles, piers, footings and mats."""

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

from thesisx.inputs.building import Building
from thesisx.inputs.foundation import Foundation, Soil
from thesisx.recording.work import Work
from thesisx.studies.foundation import load_path, totals, warnings
from thesisx.studies.foundation.factors import SeismicFactors
from thesisx.studies.foundation.footings import Spread, design_footing
from thesisx.studies.foundation.grade_beams import Beam, design_beam
from thesisx.studies.foundation.groups import Deep, design_group
from thesisx.studies.foundation.remedies import Options, name_cures
from thesisx.studies.foundation.sources import footprint, gather
from thesisx.studies.foundation.stability import Stability, building_weight, check_stability
from thesisx.studies.gravity.vertical_seismic import vertical_acceleration
from thesisx.studies.stage import Stage, StudySheet
from thesisx.working.results import Check, Result

if TYPE_CHECKING:
    from thesisx.studies.analysis import Analysis


@dataclass(frozen=True)
class FoundationStudy:
    criteria: list[Result]
    stability: Stability | None
    pile_groups: list[Deep]
    piers: list[Deep]
    grade_beams: list[Beam]
    footings: list[Spread]
    mats: list[Spread]
    totals: dict[str, Result]
    checks: list[Check]

    @property
    def supports(self) -> list[Deep | Spread]:
        return [*self.pile_groups, *self.piers, *self.footings, *self.mats]

    @property
    def stages(self) -> list[Work]:
        return [
            *(self.stability.stages if self.stability else ()),
            *(stage for each in self.supports for stage in (*each.soil, *each.concrete)),
            *(stage for beam in self.grade_beams for stage in beam.stages),
        ]


def missing(building: Building) -> str | None:
    return None if building.foundation else "a foundation section, with piles, piers or footings"


def study(sheet: StudySheet) -> FoundationStudy:
    analysis: Any = sheet.run
    foundation = sheet.building.foundation
    assert foundation is not None
    sheet.vertical_acceleration = vertical_acceleration(sheet)
    options = Options.of(sheet, foundation)
    designed = _design(sheet, analysis, foundation, options)
    name_cures(
        sheet,
        FOUNDATION,
        options,
        designed.stages,
        lambda trial, other: _design(trial, analysis, foundation, other),
    )
    for support in designed.supports:
        support.loading.record_combinations()
    warnings.warn_of_idle_keys(sheet, foundation)
    warnings.warn_of_idle_resistance(sheet, foundation, designed.supports)
    _state_limits(sheet, foundation)
    return designed


def _design(
    sheet: StudySheet, analysis: "Analysis", foundation: Foundation, options: Options
) -> FoundationStudy:
    seismic = SeismicFactors.of(analysis, options.reduced)
    beams = {
        each.name: design_beam(
            sheet.part(f"grade_beams[{each.name}]"),
            analysis,
            foundation,
            each,
            seismic.concrete_use,
        )
        for each in foundation.grade_beams
    }

    def each_of(key: str, words: str, design: Any) -> list[Any]:
        designed = []
        for support in getattr(foundation, key):
            part = sheet.part(f"{key}[{support.name}]")
            plan = footprint(part, support)
            sources = gather(part, analysis, support, plan, beams, options.held)
            title = f"{words} {support.name}"
            designed.append(design(part, title, foundation, support, plan, sources, seismic))
            load_path.check_takedown_link(designed[-1].soil[0], support)
        return designed

    groups, piers = (
        each_of("pile_groups", "Pile group", design_group),
        each_of("piers", "Pier", design_group),
    )
    footings, mats = (
        each_of("footings", "Footing", design_footing),
        each_of("mats", "Mat", design_footing),
    )
    weight = building_weight(sheet, analysis, foundation)
    stability = check_stability(sheet, analysis, weight, [*groups, *piers], seismic)
    supports = [*groups, *piers, *footings, *mats]
    path = load_path.check_lateral_path(sheet, analysis, supports)
    stability = stability and replace(stability, stages=[*stability.stages, *path])
    sums = totals.count_shafts(sheet, "pile", groups) | totals.count_shafts(sheet, "pier", piers)
    sums |= totals.concrete_volume(sheet, [*supports, *beams.values()])
    sums |= totals.dead_load_carried(sheet, supports)
    load_path.compare_dead_loads(sheet, weight[0], sums.get("dead_load_carried"))
    load_path.warn_of_loads_left_out(sheet, analysis, foundation, supports)
    warnings.warn_of_unlikely_values(sheet, foundation, [*groups, *piers], weight[1])
    return FoundationStudy(
        criteria=_criteria(sheet),
        stability=stability,
        pile_groups=groups,
        piers=piers,
        grade_beams=list(beams.values()),
        footings=footings,
        mats=mats,
        totals=sums,
        checks=sheet.checks,
    )


def _criteria(sheet: StudySheet) -> list[Result]:
    """The soil values and the materials that the study used."""
    keys = [f"soil.{key}" for key in Soil.model_fields] + ["strength", "fy", "cover", "unit_weight"]
    return [*filter(None, (sheet.inputs.used.get(f"input.foundation.{key}") for key in keys))]


def _state_limits(sheet: StudySheet, foundation: Foundation) -> None:
    if foundation.pile_groups or foundation.piers:
        sheet.not_checked(
            "Group action, downdrag and bending of piles and piers. The allowable loads must "
            "already allow for them. The bars of piles, and their anchorage in the cap, are left "
            "out too."
        )
    sheet.not_checked(
        "Settlement, ground water, the anchorage of columns and walls in their foundations, and "
        "seismic ties and detailing."
    )


FOUNDATION = Stage("foundation", study, missing)
