"""What each column or line of walls carries, level by level."""

from collections.abc import Mapping
from dataclasses import dataclass

from thesisx.inputs.building import Building
from thesisx.inputs.gravity import takedowns
from thesisx.inputs.gravity.takedowns import Carried
from thesisx.model.elements import Wall


@dataclass(frozen=True, eq=False)
class Takedown:
    name: str
    entry: takedowns.Takedown
    levels: tuple[str, ...]
    """From its foot to the highest that loads it. They start with `Base` if it is loaded there."""
    carries: list[tuple[Carried, tuple[str, ...]]]
    """Each floor or added weight, with the levels at which it bears."""
    walls: tuple[Wall, ...]
    """Each takes the whole of its load. A column has none."""

    @property
    def loaded_levels(self) -> set[str]:
        return {level for _, levels in self.carries for level in levels}


def resolve_takedown(
    building: Building, entry: takedowns.Takedown, walls: Mapping[str, Wall]
) -> Takedown:
    carries = [(each, each.levels(building)) for each in entry.carries]
    named = tuple(wall for name, wall in walls.items() if name in entry.walls)
    return Takedown(entry.name, entry, entry.levels(building), carries, named)
