"""The unfactored loads on a footing or a group, and what stands on it."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace

from thesisx.inputs.foundation import loads
from thesisx.inputs.geometry import AXES
from thesisx.mechanics.contact_pressure import Rectangle
from thesisx.mechanics.footprint import Footprint
from thesisx.members.foundation.load_factors import ROOF_UPLIFT, SeismicFactors
from thesisx.recording.sheet import Sheet
from thesisx.units import ft
from thesisx.working.results import Result

CASES = (*loads.CASES, ROOF_UPLIFT)
LATERAL_LOADS = {"W": "wind", "E": "seismic"}


@dataclass(frozen=True)
class Source:
    """One load on the top of a foundation. `x` and `y` are in feet from the pedestal's center."""

    words: str
    case: str
    """One of `CASES`."""
    effects: dict[str, Result]
    """By `P`, `Vx`, `Vy`, `Mx` or `My`."""
    x: float = 0.0
    y: float = 0.0


@dataclass(frozen=True)
class Demands:
    """What a building brings to a support, beyond the `loads` and the `pedestal` of its entry."""

    sources: Sequence[Source] = ()
    walls: Footprint = field(default_factory=Footprint)
    seismic: SeismicFactors = field(default_factory=SeismicFactors)
    sliding_checked: Collection[str] = ()
    """Those of `W` and `E` under which the whole building is checked, as a tied support needs."""

    def footprint(self, sheet: Sheet, support: loads.Support) -> Footprint:
        if support.pedestal is None:
            return self.walls
        x, y = pedestal_sides(sheet, support)
        pedestal = Rectangle.centred(0, 0, x.value.m_as(ft), y.value.m_as(ft))
        return replace(self.walls, pedestal=pedestal, inputs=[*self.walls.inputs, x, y])


def pedestal_sides(sheet: Sheet, support: loads.Support) -> list[Result]:
    return [sheet.given(support.pedestal, axis) for axis in AXES] if support.pedestal else []


def typed_loads(sheet: Sheet, support: loads.Support) -> Iterator[Source]:
    for case in loads.CASES:
        if action := getattr(support.loads, case, None):
            effects = sheet.those_given(action, loads.EFFECTS)
            assumed = any(each.origin == "assumed" for each in effects.values())
            yield Source("Assumed" if assumed else "Given", case, effects)
