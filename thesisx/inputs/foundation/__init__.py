"""The `foundation` section."""

from typing import TYPE_CHECKING, Annotated

from thesisx.inputs import quantities
from thesisx.inputs.fields import (
    Capacity,
    Distance,
    Flag,
    Problems,
    Section,
    Size,
    SteelStress,
    Strength,
    UnitWeight,
    between,
    entry,
    measure,
    optional,
    repeated,
)
from thesisx.inputs.foundation.loads import Support
from thesisx.inputs.foundation.members import Footing, GradeBeam, Pier, Pile, PileGroup
from thesisx.units import Quantity

if TYPE_CHECKING:
    from thesisx.inputs.building import Building

_MOST_ENTRIES = 300
SoilPressure = Annotated[
    Quantity, measure(quantities.Kind("a pressure", "ksf", "4 ksf or 190 kPa"))
]


class Soil(Section):
    bearing: SoilPressure | None = optional(
        "Net allowable bearing pressure",
        "q_a",
        note="Beyond the weight of the footing or mat and of any fill on it.",
    )
    friction: Annotated[float, between(0.05, 1)] | None = optional(
        "Allowable coefficient of friction", "mu", note="Under footings and mats."
    )
    end_bearing: SoilPressure | None = optional("Net allowable end bearing of a pier", "q_p")
    skin_friction: SoilPressure | None = optional("Allowable skin friction on a pier", "f_s")
    uplift_friction: SoilPressure | None = optional(
        "Allowable skin friction in uplift", "f_t", note="Without it, none."
    )


class Materials(Section):
    strength: Strength = entry("Strength of the concrete", "f_prime_c", "4000 psi")
    fy: SteelStress = entry("Yield strength of the bars", "f_y", "60 ksi")
    cover: Size = entry("Clear cover", "c_c", "3 in")
    unit_weight: UnitWeight = entry("Unit weight of the concrete", "gamma_c", "150 pcf")


class Foundation(Materials):
    depth: Distance = entry(
        "Depth of the foundations below the base", "D_f", "0 ft", note="To their undersides."
    )
    held_at_base: Flag = entry(
        "Whether a floor at the base takes the walls' shear",
        default="no",
        note="If not, the shear adds a moment over `depth`.",
    )
    reduce_overturning: Flag = entry(
        "Whether seismic overturning on the soil is reduced by 25%",
        default="no",
        note="Not for an inverted pendulum or for cantilevered columns.",
    )
    dead_load: Capacity | None = optional(
        "Dead load of the building", "W_D", note="Without it, the weights of the levels."
    )
    soil: Soil = entry("Allowable values from the soil report", default={})
    piles: tuple[Pile, ...] = entry("Kinds of pile", default=())
    pile_groups: tuple[PileGroup, ...] = entry(
        "Pile groups", default=(), note="With no layout, the number of piles is found."
    )
    piers: tuple[Pier, ...] = entry(
        "Drilled piers", default=(), note="With no layout, an entry is a single pier."
    )
    grade_beams: tuple[GradeBeam, ...] = entry("Grade beams", default=())
    footings: tuple[Footing, ...] = entry("Spread footings", default=())
    mats: tuple[Footing, ...] = entry("Rigid mats", default=())

    @property
    def supports(self) -> tuple[Support, ...]:
        return (*self.pile_groups, *self.piers, *self.footings, *self.mats)

    def pile_of(self, group: PileGroup) -> Pile:
        return next(pile for pile in self.piles if group.pile in (None, pile.name))

    def problems(self, building: "Building") -> Problems:
        if len(self.supports) + len(self.grade_beams) > _MOST_ENTRIES:
            yield self.problem(None, f"has over {_MOST_ENTRIES} entries; use count for like ones")
        for sections in (self.piles, self.supports, self.grade_beams):
            yield from repeated(sections, "name")
        if (self.footings or self.mats) and not self.soil.bearing:
            yield self.soil.problem("bearing", "is missing; footings and mats need it, as in 4 ksf")
        if self.piers and not (self.soil.end_bearing or self.soil.skin_friction):
            yield self.problem("soil", "has nothing for piers; give end_bearing or skin_friction")
        taken: dict[str, str] = {}
        for support in self.supports:
            for wall in support.carried_walls(building):
                if taken.setdefault(wall.name, support.name) != support.name:
                    message = f"wall {wall.name} stands on {taken[wall.name]} already; name it once"
                    yield support.problem("walls", message)
