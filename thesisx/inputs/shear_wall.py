"""The `shear_wall` section."""

from typing import TYPE_CHECKING, Annotated

from thesisx.inputs.fields import (
    Count,
    Flag,
    Force,
    Length,
    LineLoad,
    Moment,
    Name,
    Problems,
    Section,
    Size,
    SteelStress,
    Strength,
    UnitWeight,
    Watched,
    entry,
    one_of,
    optional,
    repeated,
    suggest,
)
from thesisx.inputs.reinforcement import Bars, BarsAtSpacing
from thesisx.inputs.walls import Material
from thesisx.units import inch, ksi

if TYPE_CHECKING:
    from thesisx.inputs.building import Building

STEEL_KEYS = (
    "vertical",
    "horizontal",
    "curtains",
    "ends",
    "boundary_length",
    "hoops",
    "hoop_legs",
    "grouting",
)
_MOST_ROWS = 2000


def _unknown_wall(section: Section, key: str, name: str, building: "Building") -> Problems:
    names = [wall.name for wall in building.walls]
    if name not in names:
        remedy = suggest(name, names, "name one that is listed under walls")
        yield section.problem(key, f"'{name}' is not a wall; {remedy}")


class WallSteel(Section):
    vertical: BarsAtSpacing | None = optional(
        "Vertical bars in each curtain", note="Without it, they are chosen."
    )
    horizontal: BarsAtSpacing | None = optional(
        "Horizontal bars in each curtain", note="Without it, they are chosen."
    )
    curtains: Annotated[str, one_of("1", "2")] | None = optional(
        "Curtains of bars",
        note="Without it, 2 in a concrete wall that is special or 10 in thick or more, else 1.",
    )
    ends: Bars | None = optional(
        "Vertical bars at each end",
        note="Without it, none if `vertical` is given; otherwise they are chosen.",
    )
    boundary_length: Size | None = optional(
        "Length of each boundary element", "ell_be", note="The end bars are spread over it."
    )
    hoops: BarsAtSpacing | None = optional("Hoops or ties round the end bars")
    hoop_legs: Count | None = optional("Legs of hoops and crossties across the wall", "n")
    grouting: Annotated[str, one_of("full", "partial")] | None = optional(
        "Grouting of a masonry wall", note="Without it, full."
    )

    def problems(self, building: "Building") -> Problems:
        for key in ("vertical", "horizontal", "hoops"):
            bars = getattr(self, key)
            if bars and bars.spacing < bars.bar.diameter + 1 * inch:
                yield self.problem(key, "leaves under 1 in between bars; write a wider spacing")
        if self.boundary_length is not None and self.boundary_length < 8 * inch:
            yield self.problem("boundary_length", "is too short to hold hoops; write 8 in or more")


class ScheduleRow(WallSteel):
    name: Name | None = optional("Name of the row")
    walls: tuple[Name, ...] = entry("Walls", default=(), note="Without it, every wall.")
    lowest: Name | None = optional(
        "Lowest level", note="A level stands for itself and the story below it."
    )
    highest: Name | None = optional("Highest level")
    dead: LineLoad | None = optional(
        "Dead load from each level", "w_D", note="Without the wall's own weight."
    )
    live: LineLoad | None = optional("Live load from each level", "w_L")
    roof_live: LineLoad | None = optional("Roof live load from each level", "w_Lr")
    snow: LineLoad | None = optional("Snow load from each level", "w_S")
    unit_weight: UnitWeight | None = optional(
        "Unit weight of the wall",
        "gamma",
        note="Without it, 150 pcf for concrete, 130 for masonry, or 75 if partly grouted.",
    )

    def problems(self, building: "Building") -> Problems:
        yield from super().problems(building)
        for name in self.walls:
            yield from _unknown_wall(self, "walls", name, building)
        unknown = list(building.unknown_level(self, "lowest", "highest"))
        yield from unknown
        if building.levels and not (unknown or building.levels_between(self.lowest, self.highest)):
            yield self.problem("lowest", "is above the highest level; swap the two")


class Pier(WallSteel):
    name: Name = entry("Pier")
    wall: Name | None = optional(
        "Wall that it is cut from", note="It gives what the pier leaves out."
    )
    level: Name | None = optional(
        "Level above the cut", note="Without it, the wall's lowest story."
    )
    length: Length | None = optional("Wall length", "ell_w")
    thickness: Size | None = optional("Wall thickness", "t")
    material: Material | None = optional("Material")
    strength: Strength | None = optional("Specified compressive strength", "f_prime_c")
    height: Length | None = optional(
        "Height of the whole wall", "h_w", note="Without it, the wall's or the building's."
    )
    story_height: Length | None = optional(
        "Height between the floors that brace it",
        "h_s",
        note="In a file with no levels. Without it, the whole height.",
    )
    load: Annotated[str, one_of("wind", "seismic")] = entry("Lateral load in the combination")
    axial: Force = entry("Factored axial load", "P_u", note="Compression is positive.")
    shear: Force = entry("Factored shear", "V_u")
    moment: Moment = entry("Factored moment", "M_u")
    displacement: Size | None = optional(
        "Design displacement at the top", "delta_u", note="For a special wall's boundary."
    )

    def problems(self, building: "Building") -> Problems:
        yield from super().problems(building)
        yield from building.unknown_level(self, "level")
        yield from self._height_problems(building)
        walls = {wall.name: wall for wall in building.walls}
        if self.name in walls:
            yield self.problem("name", "is the name of a wall; give the pier its own")
        if self.wall is None:
            remedy = "give it, or name the pier's wall"
            yield from self.missing(remedy, "length", "thickness", "material", "strength")
            return
        yield from _unknown_wall(self, "wall", self.wall, building)
        wall = walls.get(self.wall)
        known = wall and wall.is_placed(building) and self.level in building.level_names
        if wall and known and self.level not in wall.stories(building):
            yield self.problem("level", f"has no story of wall {wall.name} below it")
        if wall and self.material not in (None, wall.material):
            yield self.problem("material", f"differs from that of wall {wall.name}; leave it out")

    def _height_problems(self, building: "Building") -> Problems:
        if not building.is_alone:
            yield from self.if_given("comes from the levels; take it out", "story_height")
        elif not self.height:
            yield self.problem("height", "is missing; give that of the whole wall, as in 48 ft")
        elif self.story_height and self.story_height > self.height:
            yield self.problem("story_height", "is more than the wall's height; write at most that")


class ShearWall(Watched):
    watched_as = "shear_wall."

    detailing: Annotated[str, one_of("ordinary", "intermediate", "special")] | None = optional(
        "Seismic detailing", note="Without it, what the seismic system needs."
    )
    shear_equation: Annotated[str, one_of("general", "simplified", "seismic")] = entry(
        "Shear equation for ordinary concrete walls",
        default="general",
        note="`seismic` is the equation of special walls.",
    )
    boundary_test: Annotated[str, one_of("displacement", "stress")] = entry(
        "Test for boundary elements",
        default="displacement",
        note="The stress test decides wherever the displacement test does not apply.",
    )
    yield_strength: SteelStress = entry("Yield strength of the bars", "f_y", "60 ksi")
    masonry_units: Annotated[str, one_of("concrete", "clay")] = entry(
        "Masonry units", default="concrete"
    )
    masonry_joints: Annotated[str, one_of("smooth", "rough")] = entry(
        "Level joints of masonry walls",
        default="smooth",
        note="`rough` if every story is laid on unfinished or roughened concrete.",
    )
    schedule: tuple[ScheduleRow, ...] = entry(
        "Bars and gravity loads", default=(), note="A later row overrides an earlier, key by key."
    )
    piers: tuple[Pier, ...] = entry("Sections with given forces", default=())
    piers_only: Flag = entry("Check the piers alone", default="no")

    def problems(self, building: "Building") -> Problems:
        yield from repeated(self.piers, "name")
        if not 33 * ksi <= self.yield_strength <= 80 * ksi:
            yield self.problem("yield_strength", "is out of range; write 33 ksi to 80 ksi")
        if self.piers_only and not self.piers:
            yield self.problem("piers_only", "leaves nothing to check; list some piers")
        for key in ("schedule", "piers"):
            if len(getattr(self, key)) > _MOST_ROWS:
                yield self.problem(key, f"is too long; keep it to {_MOST_ROWS:,} rows")
