"""The `wind` section."""

from typing import TYPE_CHECKING, Annotated

from thesisx.inputs.fields import (
    Coordinate,
    Distance,
    Flag,
    Length,
    Problems,
    Reads,
    Section,
    Speed,
    Watched,
    between,
    entry,
    one_of,
    optional,
    proportion,
)
from thesisx.inputs.modelled import measured_or_modelled
from thesisx.inputs.quantities import FREQUENCY
from thesisx.standards.asce7 import ASCE7
from thesisx.standards.asce7.frequency import STRUCTURES
from thesisx.standards.asce7.velocity_pressure import EXPOSURES, HILL_SHAPES
from thesisx.standards.asce7.wind_pressure import INTERNAL_COEFFICIENTS
from thesisx.units import Quantity

if TYPE_CHECKING:
    from thesisx.inputs.building import Building

CALCULATED = "calculated"
Frequency = Annotated[Quantity, measured_or_modelled(FREQUENCY)]
_GUST_FACTOR = "a number from 0.5 to 2, or the word calculated"


def _read_gust_factor(text: str) -> float | str:
    if text.lower() == CALCULATED:
        return CALCULATED
    try:
        return between(0.5, 2).read(text)
    except ValueError:
        raise ValueError(f"is {text}; write {_GUST_FACTOR}") from None


class Topography(Section):
    shape: Annotated[str, one_of(*HILL_SHAPES)] = entry("Shape of the hill")
    height: Length = entry("Height of the hill", "H")
    half_length: Length = entry("Distance upwind from the crest to half the height", "L_h")
    distance: Coordinate = entry(
        "Distance of the building from the crest", "x", note="Positive downwind, negative upwind."
    )


class WindDirection(Section):
    frequency: Frequency | None = optional("Natural frequency", "n_1")
    shear_center_offset: Distance | None = optional(
        "Distance from the centre of mass to the shear centre",
        "e_R",
        note="Across the wind. It sets a flexible building's eccentricity in load cases 2 and 4.",
    )


class Wind(Watched):
    watched_as = "wind."

    speed: Speed = entry("Basic wind speed", "V", note="From the map of the edition in use.")
    exposure: Annotated[str, one_of(*EXPOSURES)] = entry("Exposure category")
    enclosure: Annotated[str, one_of(*INTERNAL_COEFFICIENTS)] = entry(
        "Enclosure", default="enclosed", note="Open buildings are not covered."
    )
    height: Length | None = optional(
        "Mean roof height", "h", note="From grade. Without it, the top level."
    )
    frequency: Frequency | None = optional(
        "Natural frequency", "n_1", note="Without it, the approximate frequency."
    )
    structure: Annotated[str, one_of(*STRUCTURES)] = entry(
        "Structure, for the approximate frequency",
        default="other",
        note="Without it, what `seismic.system` and the listed walls and frames show.",
    )
    damping: Annotated[float, proportion(0.001, 0.2)] = entry(
        "Damping ratio", "beta", "0.01", note="Or a percentage. Only a flexible building uses it."
    )
    gust_factor: Annotated[float | str, Reads(_read_gust_factor, _GUST_FACTOR)] | None = optional(
        "Gust-effect factor", "G", note="Without it, 0.85 if rigid and Gf if flexible."
    )
    Kz: Annotated[str, one_of("formula", "table")] = entry(
        "Source of the exposure coefficient", default="formula", note="The table ends at 500 ft."
    )
    Kd: Annotated[float, between(0.5, 1)] | None = optional(
        "Directionality factor", "K_d", note="Without it, the 0.85 of a building."
    )
    Kzt: Annotated[float, between(1, 4)] = entry("Topographic factor", "K_zt", "1")
    topography: Topography | None = optional("Hill, ridge or escarpment", note="In place of `Kzt`.")
    ground_elevation: Coordinate = entry(
        "Ground elevation above sea level", "z_e", "0 ft", note="Used from ASCE 7-16 on."
    )
    importance: Annotated[float, between(0.77, 1.15)] | None = optional(
        "Wind importance factor", "I_w", note="ASCE 7-05 only; overrides the risk category's."
    )
    hurricane_prone: Flag = entry(
        "Hurricane-prone region", default="no", note="Used by ASCE 7-05 in risk category I."
    )
    parapet: Distance | None = optional(
        "Parapet height on the main roof",
        "h_p",
        note="The top level, or the roof under a penthouse. Any level may give its own.",
    )
    x: WindDirection | None = optional("Wind along x")
    y: WindDirection | None = optional("Wind along y")

    def giving_frequency(self, axis: str) -> "Wind | WindDirection":
        own: WindDirection | None = getattr(self, axis)
        return own if own and own.gives("frequency") else self

    def problems(self, building: "Building") -> Problems:
        edition = building.edition(ASCE7)
        if self.topography and self.gives("Kzt"):
            yield self.problem("Kzt", "is calculated from topography; give one of the two")
        if self.importance and edition > 2005:
            message = "is used by ASCE 7-05 only; remove it, and take the risk category's speed"
            yield self.problem("importance", message)
        if self.enclosure == "partially open" and edition < 2016:
            message = "partially open is a class from ASCE 7-16 on; before it, write enclosed"
            yield self.problem("enclosure", message)
