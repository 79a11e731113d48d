"""The walls and piers to be checked, each cut into zones of one section and one set of bars."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import groupby
from typing import TYPE_CHECKING, Any

from thesisx.inputs.shear_wall import STEEL_KEYS, Pier
from thesisx.inputs.walls import Wall
from thesisx.mechanics import statics, wall_statics
from thesisx.mechanics.section import Interaction
from thesisx.standards.aci318 import ACI318
from thesisx.standards.aci318.limits import LEAST_NORMAL_WEIGHT
from thesisx.standards.tms402 import TMS402
from thesisx.standards.tms402 import axial_flexure as tms
from thesisx.studies.gravity.wall_loads import (
    floor_loads,
    scheduled,
    unit_weights,
)
from thesisx.studies.shear_wall import loads
from thesisx.studies.shear_wall.bars import (
    Bars,
    Group,
    Shape,
    Spaced,
    strength_of,
)
from thesisx.studies.shear_wall.concurrence import (
    Concurrent,
    SignedForces,
    concurrent,
    signed_forces,
)
from thesisx.studies.shear_wall.detailing import detailing_of
from thesisx.studies.stage import StudySheet
from thesisx.studies.torsion import RESPONSE
from thesisx.studies.wall_sections import WallSection, wall_column, wall_runs, wall_section
from thesisx.units import ft, inch, ksi
from thesisx.working.maths import least
from thesisx.working.results import Result, Series
from thesisx.working.text import prose

if TYPE_CHECKING:
    from thesisx.studies.analysis import Analysis
    from thesisx.studies.shear_wall.cores import Core
    from thesisx.studies.torsion.demands import Demand

STANDARDS = {"concrete": ACI318, "masonry": TMS402}
_SECTION_KEYS = ("length", "thickness", "strength")
LIGHTEST = Spaced(4, 48.0)
"""Stands for bars that are still to be chosen."""


@dataclass(eq=False)
class Zone:
    member: "Member"
    span: range
    """Positions in the member's stories."""
    inputs: dict[str, Result]
    """The section, and whatever the file gives of the steel, by key."""
    shape: Shape
    bars: Bars
    least: Bars | None = None
    """In a remedy, the bars that were given. Those that are chosen are no lighter."""

    @property
    def rows(self) -> slice:
        return slice(self.span.start, self.span.stop)

    @property
    def strength(self) -> Interaction:
        return strength_of(self.shape, self.bars.vertical, self.bars.ends)

    def chooses(self, key: str) -> bool:
        return key not in self.inputs and (key != "ends" or "vertical" not in self.inputs)


@dataclass(eq=False)
class Member:
    name: str
    kind: str
    """`Wall`, or `Pier` for a section with given forces."""
    material: str
    detailing: Result
    height: Result
    story_count: int
    stories: tuple[str, ...]
    story_height: Series
    starts_at_foot: bool
    loading: loads.Loading
    displacement: Result | None
    zones: list[Zone] = field(default_factory=list)
    confined: set[int] = field(default_factory=set)
    """The positions of the stories that need boundary elements."""
    by_displacement: bool = False
    confined_as_flange: set[int] = field(default_factory=set)
    core: "Core | None" = None
    """If it is checked with the other walls of its core, as one section."""
    weight: Series | None = None
    floors: Mapping[str, Series] = field(default_factory=dict)

    @property
    def label(self) -> str:
        return f"{self.kind} {self.name}"

    @property
    def sources(self) -> list[Result | Series]:
        """All that its strength and its forces rest on."""
        own = dict.fromkeys(result for zone in self.zones for result in zone.inputs.values())
        return [*(self.core.sources if self.core else own), *self.loading.sources]

    @cached_property
    def heights(self) -> list[float]:
        """Of its stories, in inches."""
        return list(self.story_height.value.m_as(inch))

    @property
    def special(self) -> bool:
        return bool(self.detailing.value == "special")


class Gatherer:
    """Reads the members of one building."""

    def __init__(self, sheet: StudySheet, analysis: "Analysis") -> None:
        self.sheet, self.analysis = sheet, analysis
        self.building, self.options = sheet.building, sheet.building.shear_wall
        self.self_weight_alone: list[str] = []

    def wall(self, wall: Wall) -> Member:
        sheet, stories = self.sheet, wall.stories(self.building)
        demand = self.analysis.of(RESPONSE).demands[wall.name]
        schedule = self.schedule(wall)
        weight, floors = self.weight(wall), floor_loads(sheet, sheet.model.walls[wall.name])
        if not floors:
            self.self_weight_alone.append(wall.name)
        gravity = loads.gravity_loads(sheet, wall.name, weight, floors)
        together = self.concurrent(wall, demand) if wall.core else {}
        S_DS = self.analysis.study("seismic").site.S_DS_vertical if demand.seismic else None
        member = Member(
            name=wall.name,
            kind="Wall",
            material=wall.material,
            detailing=detailing_of(sheet, self.analysis, wall.name, wall.material, wall.direction),
            height=self.height(wall.name, wall),
            story_count=len(stories),
            stories=stories,
            story_height=self.analysis.model.stories.height.only(stories),
            starts_at_foot=True,
            loading=loads.combined_loading(sheet, gravity, demand, together, S_DS),
            # The displacement test is only for a wall that runs down to the base.
            displacement=None if wall.bottom else demand.top_displacement,
            weight=weight,
            floors=floors,
        )
        start, f_m = 0, None
        if wall.material == "masonry":
            f_m = self.masonry_strength(wall.name, wall_column(sheet, wall, "strength"))
        for run, given in wall_runs(sheet, wall):
            section = replace(given, strength=f_m[run[0]]) if f_m else given
            for steel, alike in groupby(run, key=schedule.__getitem__):
                span = range(start, start := start + len(list(alike)))
                member.zones.append(self.zone(member, span, section, steel))
        return member

    def pier(self, pier: Pier) -> Member:
        sheet, building = self.sheet, self.building
        wall = next((each for each in building.walls if each.name == pier.wall), None)
        stories = wall.stories(building) if wall else building.level_names
        story = pier.level or stories[0]
        material = material_of(pier, building.walls)
        axis = wall.direction if wall else None
        member = Member(
            name=pier.name,
            kind="Pier",
            material=material,
            detailing=detailing_of(sheet, self.analysis, pier.name, material, axis),
            height=sheet.optional(pier, "height") or self.height(pier.name, wall),
            story_count=len(stories),
            stories=(story,),
            story_height=self.analysis.model.stories.height.only([story]),
            starts_at_foot=story == stories[0],
            loading=loads.given_loading(sheet, pier),
            displacement=sheet.optional(pier, "displacement"),
        )
        whole = wall and wall_section(sheet, wall, story)
        length, thickness, strength = (
            sheet.optional(pier, key) or getattr(whole, key) for key in _SECTION_KEYS
        )
        steel = self.schedule(wall)[story] if wall else {}
        steel |= sheet.those_given(pier, STEEL_KEYS)
        if material == "masonry":
            strength = self.masonry_strength(pier.name, Series.of("fm", {story: strength}))[story]
        section = WallSection(length, thickness, strength, None)
        member.zones.append(self.zone(member, range(1), section, steel))
        return member

    def height(self, name: str, wall: Wall | None) -> Result:
        stories = self.analysis.model.stories
        top = stories.elevation[(wall and wall.top) or stories.top]
        foot = stories.elevation[wall.bottom] if wall and wall.bottom else None
        height = top.value - (foot.value if foot else 0 * ft)
        title = "Height of the whole wall"
        return self.sheet.value(f"hw[{name}]", height, title, "h_w", statics.GEOMETRY, [top, foot])

    def schedule(self, wall: Wall) -> dict[str, dict[str, Result]]:
        """By story, the steel that is given, and the unit weight if the concrete is lightweight."""
        found = scheduled(self.sheet, wall, *STEEL_KEYS, "unit_weight")
        for given in found.values():
            weight = _value(given, "unit_weight", LEAST_NORMAL_WEIGHT)
            if wall.material != "concrete" or weight >= LEAST_NORMAL_WEIGHT:
                given.pop("unit_weight", None)
        return found

    def weight(self, wall: Wall) -> Series:
        sheet, length = self.sheet, wall_column(self.sheet, wall, "length")
        return sheet.steps(
            f"weight[{wall.name}]",
            wall_statics.story_weight,
            length.keys,
            row="below level",
            gamma=unit_weights(sheet, sheet.model.walls[wall.name]),
            ell_w=length,
            t=wall_column(sheet, wall, "thickness"),
            h_s=self.analysis.model.stories.height,
        )

    @cached_property
    def signed(self) -> dict[str, SignedForces]:
        return signed_forces(self.analysis.of(RESPONSE))

    def concurrent(self, wall: Wall, demand: "Demand") -> dict[str, Concurrent]:
        elements = self.analysis.of(RESPONSE).layout.elements
        element = next(each for each in elements if each.name == wall.name)
        return {
            name: concurrent(self.sheet, name, load, element, getattr(demand, name))
            for name, load in self.signed.items()
        }

    def zone(
        self, member: Member, span: range, section: WallSection, steel: dict[str, Result]
    ) -> Zone:
        inputs = steel | {key: getattr(section, key) for key in _SECTION_KEYS}
        inputs["yield_strength"] = self.sheet.given(self.options, "yield_strength")
        masonry = member.material == "masonry"
        if masonry:
            inputs["units"] = self.sheet.given(self.options, "masonry_units")
            inputs["yield_strength"] = self.masonry_yield(inputs["yield_strength"])
        thickness = section.thickness.value.m_as(inch)
        doubled = not masonry and (member.special or thickness >= 10 - 1e-6)
        boundary = _value(inputs, "boundary_length")
        shape = Shape(
            material=member.material,
            edition=self.building.edition(STANDARDS[member.material]),
            length=section.length.value.m_as(inch),
            thickness=thickness,
            strength=inputs["strength"].value.m_as(ksi),
            yield_strength=inputs["yield_strength"].value.m_as(ksi),
            curtains=int(_value(inputs, "curtains", 2 if doubled else 1)),
            boundary_length=boundary.m_as(inch) if boundary and "ends" in inputs else None,
            masonry_units=self.options.masonry_units,
            partly_grouted=masonry and _value(inputs, "grouting") == "partial",
        )
        ends = _value(inputs, "ends")
        bars = Bars(
            spaced(inputs, "vertical") or LIGHTEST,
            spaced(inputs, "horizontal") or LIGHTEST,
            ends and Group(ends.count, ends.bar.size),
        )
        return Zone(member, span, inputs, shape, bars)

    def masonry_strength(self, name: str, given: Series) -> Series:
        """Masonry may count on no more than the standard's limit, whatever is specified."""
        most = tms.MOST_STRENGTH[self.options.masonry_units]
        if (given.value > most).any():
            template = "Masonry with $f_prime_m$ above {most} is checked at that limit ({clause})."
            self.sheet.warn(prose(template, most=most, clause=self.sheet.cite(tms.STRENGTHS)))
        usable, title = least(given.value, most), "Strength of the masonry"
        return self.sheet.values(
            f"fm[{name}]",
            given.keys,
            usable,
            title,
            "f_prime_m",
            tms.STRENGTHS,
            [given],
            "below level",
        )

    def masonry_yield(self, f_y: Result) -> Result:
        if f_y.value <= tms.MOST_YIELD:
            return f_y
        title, most = "Yield strength that masonry may count on", 1.0 * tms.MOST_YIELD
        template = "Bars in masonry with $f_y$ above {most} are checked at that limit ({clause})."
        self.sheet.warn(prose(template, most=most, clause=self.sheet.cite(tms.STRENGTHS)))
        return self.sheet.value_once("masonry_fy", most, title, "f_y", tms.STRENGTHS, [f_y])


def material_of(pier: Pier, walls: tuple[Wall, ...]) -> str:
    return pier.material or next(wall.material for wall in walls if wall.name == pier.wall)


def spaced(inputs: Mapping[str, Result], key: str) -> Spaced | None:
    bars = _value(inputs, key)
    return bars and Spaced(bars.bar.size, bars.spacing.m_as(inch))


def _value(inputs: Mapping[str, Result], key: str, default: Any = None) -> Any:
    return inputs[key].value if key in inputs else default
