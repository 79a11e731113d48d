"""What concrete members need to know of their place in the building."""

from collections.abc import Callable
from typing import Any

from thesisx.studies.gravity.building_loads import BuildingLoads
from thesisx.studies.stage import StudySheet

PLACED: dict[str, Callable[[StudySheet, Any, BuildingLoads], Any]] = {}
"""By list, the checks of the kinds that need more of the building than their loads."""
