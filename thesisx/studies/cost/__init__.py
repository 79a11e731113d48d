"""The estimate, the schedule, the embodied carbon and the sustainability scorecard."""

from dataclasses import dataclass

from thesisx.inputs.building import Building
from thesisx.studies.cost.estimate import Estimate, estimate
from thesisx.studies.cost.schedule import Schedule, schedule
from thesisx.studies.cost.scorecard import Score, score
from thesisx.studies.cost.takeoff import TakeOff
from thesisx.studies.stage import Stage, StudySheet


@dataclass(frozen=True)
class CostStudy:
    estimate: Estimate | None
    schedule: Schedule | None
    score: Score | None


def missing(building: Building) -> str | None:
    return None if building.cost else "a cost section, with line items or activities"


def study(sheet: StudySheet) -> CostStudy:
    cost = sheet.building.cost
    assert cost is not None
    priced = estimate(sheet, cost, TakeOff(sheet)) if cost.items else None
    if priced:
        sheet.note("The estimate covers the listed items alone, at the file's own prices.")
    else:
        sheet.not_checked("The cost. The file lists no items.")
        keys = ("floor_area", "overhead_and_profit", "location_factor", "time_factor")
        sheet.unused(cost, keys, "the file lists no items")
    lines = priced.lines if priced else []
    planned = schedule(sheet, cost, {line.name: line.crew_days for line in lines if line.crew_days})
    if planned:
        sheet.note("The schedule allows for no weather, lead times or sharing of crews.")
    else:
        sheet.unused(cost, ("start", "days_per_week", "holidays"), "there is no schedule")
    return CostStudy(priced, planned, score(sheet, cost.scorecard) if cost.scorecard else None)


COST: Stage[CostStudy] = Stage("cost", study, missing)
