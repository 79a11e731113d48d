"""The `gravity` section."""

import math
from typing import TYPE_CHECKING

from thesisx.inputs.fields import Problems, Section, entry, optional, repeated
from thesisx.inputs.gravity.concrete import ConcreteLists
from thesisx.inputs.gravity.floors import Floor
from thesisx.inputs.gravity.members import Loaded, Member, Method
from thesisx.inputs.gravity.proprietary import ProprietaryLists
from thesisx.inputs.gravity.snow import Snow
from thesisx.inputs.gravity.steel import SteelLists
from thesisx.inputs.gravity.takedowns import Takedown
from thesisx.inputs.gravity.takeoff import Takeoff

if TYPE_CHECKING:
    from thesisx.inputs.building import Building

_LONGEST_LIST = 500


class GravityLoads(Section):
    method: Method = entry("Design method", default="LRFD", note="Concrete is always by strength.")
    snow: Snow | None = optional("Snow data")
    floors: tuple[Floor, ...] = entry("Floor and roof loads", default=())
    takeoff: Takeoff | None = optional("Quantities from which the levels are weighed")
    takedowns: tuple[Takedown, ...] = entry("Load takedowns of columns and walls", default=())


# pydantic lists the keys of the last base first.
class Gravity(ProprietaryLists, ConcreteLists, SteelLists, GravityLoads):
    @property
    def member_lists(self) -> dict[str, tuple[Member, ...]]:
        return {key: items for key, items in self if key not in GravityLoads.model_fields}

    @property
    def members(self) -> list[Loaded]:
        """Those of every list that take loads from a floor, from a takedown or as given."""
        lists = self.member_lists.values()
        return [each for items in lists for each in items if isinstance(each, Loaded)]

    @property
    def steepest_roof(self) -> float:
        """In degrees."""
        slopes = [floor.slope or 0 for floor in self.floors]
        slopes += [gable.slope for gable in self.snow.gables] if self.snow else []
        return round(math.degrees(math.atan(max(slopes, default=0) / 12)), 6)

    def problems(self, building: "Building") -> Problems:
        for key, items in self:
            if isinstance(items, tuple) and items:
                if len(items) > _LONGEST_LIST:
                    yield self.problem(key, f"is too long; list at most {_LONGEST_LIST}")
                if isinstance(items[0], Member | Floor | Takedown):
                    yield from repeated(items, "name")
        loaded: set[str] = set()
        for takedown in self.takedowns:
            if twice := sorted(loaded & set(takedown.walls)):
                message = f"'{twice[0]}' is in an earlier takedown; put all its load in one"
                yield takedown.problem("walls", message)
            loaded |= set(takedown.walls)
