"""The loads on the floors and roofs, and the weight of each level. They rest on no other stage."""

from dataclasses import dataclass

from thesisx.inputs.building import Building
from thesisx.members.loads import FloorLoad
from thesisx.studies.stage import Stage, StudySheet
from thesisx.studies.weights.drifts import Drifting, drifting
from thesisx.studies.weights.floors import floor_load
from thesisx.studies.weights.snow import RoofSnow, roof_snow
from thesisx.studies.weights.takeoff import LevelWeights, take_off
from thesisx.working.results import Result


@dataclass(frozen=True)
class Weights:
    snow: RoofSnow | None
    drift_steps: list[Result]
    drifts: list[Drifting]
    floors: dict[str, FloorLoad]
    takeoff: LevelWeights | None


def missing(building: Building) -> str | None:
    return None if building.gravity else "a gravity section, with the floor loads"


def study(sheet: StudySheet) -> Weights:
    gravity = sheet.building.gravity
    assert gravity is not None
    snow, takeoff = None, None
    drift_steps: list[Result] = []
    drifts: list[Drifting] = []
    if gravity.snow:
        snow = roof_snow(sheet.part("snow"), gravity.snow)
        drift_steps, drifts = drifting(sheet.part("snow"), gravity.snow, snow)
    floors = {f.name: floor_load(sheet.part(f"floors[{f.name}]"), f, snow) for f in gravity.floors}
    if gravity.takeoff:
        takeoff = take_off(sheet.part("takeoff"), gravity.takeoff, floors, snow)
    return Weights(snow, drift_steps, drifts, floors, takeoff)


WEIGHTS = Stage("gravity", study, missing)
