"""The `shear_wall` section."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated

from thesisx.errors import Problem
from thesisx.inputs.fields import (
    Count,
    Flag,
    Force,
    Length,
    LineLoad,
    Moment,
    Name,
    Section,
    Size,
    SteelStress,
    Strength,
    UnitWeight,
    Watched,
    closest,
    entry,
    one_of,
    repeated,
)
from thesisx.inputs.reinforcement import Bars, BarsAtSpacing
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
LOAD_KEYS = {"D": "dead", "L": "live", "Lr": "roof_live", "S": "snow"}
_PIER_GEOMETRY = ("length", "thickness", "material", "strength")
_MOST_ROWS = 2000


def _unknown_wall(section: Section, key: str, name: str, building: "Building") -> Iterator[Problem]:
    names = [wall.name for wall in building.walls]
    if name not in names:
        near = closest(name, names)
        remedy = f"did you mean {near}?" if near else "name one that is listed under walls"
        yield section.problem(key, f"'{name}' is not a wall; {remedy}")


class WallSteel(Section):
    vertical: BarsAtSpacing | None = entry(
        "Vertical bars in each curtain", default=None, note="Without it, they are chosen."
    )
    horizontal: BarsAtSpacing | None = entry(
        "Horizontal bars in each curtain", default=None, note="Without it, they are chosen."
    )
    curtains: Annotated[str, one_of("1", "2")] | None = entry(
        "Curtains of bars",
        default=None,
        note="Without it, 2 in a concrete wall that is special or 10 in thick or more, else 1.",
    )
    ends: Bars | None = entry(
        "Vertical bars at each end",
        default=None,
        note="Without it, none if `vertical` is given; otherwise they are chosen.",
    )
    boundary_length: Size | None = entry(
        "Length of each boundary element", "ell_be", None, note="The end bars are spread over it."
    )
    hoops: BarsAtSpacing | None = entry("Hoops or ties round the end bars", default=None)
    hoop_legs: Count | None = entry("Legs of hoops and crossties across the wall", "n", None)
    grouting: Annotated[str, one_of("full", "partial")] | None = entry(
        "Grouting of a masonry wall", default=None, note="Without it, full."
    )

    def problems(self, building: "Building") -> Iterator[Problem]:
        for key in ("vertical", "horizontal", "hoops"):
            bars = getattr(self, key)
            if bars and bars.spacing < bars.bar.diameter + 1 * inch:
                yield self.problem(key, "leaves under 1 in between bars; write a wider spacing")
        if self.boundary_length is not None and self.boundary_length < 8 * inch:
            yield self.problem("boundary_length", "is too short to hold hoops; write 8 in or more")


class ScheduleRow(WallSteel):
    name: Name | None = entry("Name of the row", default=None)
    walls: tuple[Name, ...] = entry("Walls", default=(), note="Without it, every wall.")
    lowest: Name | None = entry(
        "Lowest level", default=None, note="A level stands for itself and the story below it."
    )
    highest: Name | None = entry("Highest level", default=None)
    dead: LineLoad | None = entry(
        "Dead load from each level", "w_D", None, note="Without the wall's own weight."
    )
    live: LineLoad | None = entry("Live load from each level", "w_L", None)
    roof_live: LineLoad | None = entry("Roof live load from each level", "w_Lr", None)
    snow: LineLoad | None = entry("Snow load from each level", "w_S", None)
    unit_weight: UnitWeight | None = entry(
        "Unit weight of the wall",
        "gamma",
        None,
        note="Without it, 150 pcf for concrete, 130 for masonry, or 75 if partly grouted.",
    )

    def problems(self, building: "Building") -> Iterator[Problem]:
        yield from super().problems(building)
        for name in self.walls:
            yield from _unknown_wall(self, "walls", name, building)
        unknown = [p for key in ("lowest", "highest") for p in building.unknown_level(self, key)]
        yield from unknown
        if building.levels and not (unknown or building.levels_between(self.lowest, self.highest)):
            yield self.problem("lowest", "is above the highest level; swap the two")


class Pier(WallSteel):
    name: Name = entry("Pier")
    wall: Name | None = entry(
        "Wall that it is cut from", default=None, note="It gives what the pier leaves out."
    )
    level: Name | None = entry(
        "Level above the cut", default=None, note="Without it, the wall's lowest story."
    )
    length: Length | None = entry("Wall length", "ell_w", None)
    thickness: Size | None = entry("Wall thickness", "t", None)
    material: Annotated[str, one_of("concrete", "masonry")] | None = entry("Material", default=None)
    strength: Strength | None = entry("Specified compressive strength", "f_prime_c", None)
    height: Length | None = entry(
        "Height of the whole wall", "h_w", None, note="Without it, the wall's or the building's."
    )
    load: Annotated[str, one_of("wind", "seismic")] = entry("Lateral load in the combination")
    axial: Force = entry("Factored axial load", "P_u", note="Compression is positive.")
    shear: Force = entry("Factored shear", "V_u")
    moment: Moment = entry("Factored moment", "M_u")
    displacement: Size | None = entry(
        "Design displacement at the top", "delta_u", None, note="For a special wall's boundary."
    )

    def problems(self, building: "Building") -> Iterator[Problem]:
        yield from super().problems(building)
        yield from building.unknown_level(self, "level")
        walls = {wall.name: wall for wall in building.walls}
        if self.name in walls:
            yield self.problem("name", "is the name of a wall; give the pier its own")
        if self.wall is None:
            for key in _PIER_GEOMETRY:
                if not self.gives(key):
                    yield self.problem(key, "is missing; give it, or name the pier's wall")
            return
        yield from _unknown_wall(self, "wall", self.wall, building)
        wall = walls.get(self.wall)
        known = wall and wall.is_placed(building) and self.level in building.level_names
        if wall and known and self.level not in wall.stories(building):
            yield self.problem("level", f"has no story of wall {wall.name} below it")
        if wall and self.material not in (None, wall.material):
            yield self.problem("material", f"differs from that of wall {wall.name}; leave it out")


class ShearWall(Watched):
    watched_as = "shear_wall."

    detailing: Annotated[str, one_of("ordinary", "intermediate", "special")] | None = entry(
        "Seismic detailing", default=None, note="Without it, what the seismic system needs."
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

    def problems(self, building: "Building") -> Iterator[Problem]:
        yield from repeated(self.piers, "name")
        if not 33 * ksi <= self.yield_strength <= 80 * ksi:
            yield self.problem("yield_strength", "is out of range; write 33 ksi to 80 ksi")
        if self.piers_only and not self.piers:
            yield self.problem("piers_only", "leaves nothing to check; list some piers")
        for key in ("schedule", "piers"):
            if len(getattr(self, key)) > _MOST_ROWS:
                yield self.problem(key, f"is too long; keep it to {_MOST_ROWS:,} rows")
