"""What steel members hand to one another."""

from collections.abc import Callable
from typing import Any

from thesisx.mechanics.statics import STATICS
from thesisx.studies.gravity.building_loads import BuildingLoads
from thesisx.studies.stage import StudySheet
from thesisx.working.results import Result, stack

PLACED: dict[str, Callable[[StudySheet, Any, BuildingLoads], Any]] = {}
"""By list, the checks of the kinds that need more of the building than their loads."""


def total_weight(sheet: StudySheet, loads: BuildingLoads) -> Result | None:
    """Record the weight of the listed beams and columns, without their connections."""
    weights = [
        member.weight
        for key in ("steel_beams", "steel_frames", "steel_columns")
        for member in loads.checked[key].values()
    ]
    if not weights:
        return None
    total = stack([weight.value for weight in weights]).sum()
    title = "Weight of the listed steel members"
    return sheet.value("steel_weight", total, title, "W_s", STATICS, weights)
