"""The unfactored loads that reach a foundation, and where each comes from."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from thesisx.inputs.building import Building
from thesisx.inputs.foundation.loads import CASES as TYPED_CASES
from thesisx.inputs.foundation.loads import EFFECTS, Support
from thesisx.inputs.foundation.members import Group
from thesisx.inputs.geometry import AXES, across
from thesisx.inputs.walls import Wall
from thesisx.mechanics import foundation_statics as statics
from thesisx.mechanics.contact_pressure import Rectangle
from thesisx.studies.foundation.factors import ROOF_UPLIFT
from thesisx.studies.foundation.grade_beams import Beam
from thesisx.studies.foundation.roof_uplift import uplift_on_column
from thesisx.studies.foundation.wall_weight import weigh_wall
from thesisx.studies.gravity.wall_loads import floor_loads
from thesisx.studies.stage import StudySheet
from thesisx.studies.torsion import RESPONSE
from thesisx.studies.wall_sections import wall_section
from thesisx.units import ft
from thesisx.working.results import Result

if TYPE_CHECKING:
    from thesisx.studies.analysis import Analysis

CASES = (*TYPED_CASES, ROOF_UPLIFT)
LATERAL_CHAPTERS = {"W": "wind", "E": "seismic"}
_POINTS_ON_A_SIDE = 41


@dataclass(frozen=True)
class Source:
    """One load on the top of a foundation. `x` and `y` are in feet from the pedestal's centre."""

    words: str
    case: str
    effects: dict[str, Result]
    x: float = 0.0
    y: float = 0.0


@dataclass(frozen=True)
class Footprint:
    """What stands on a foundation, in feet from its own centre."""

    pedestal: Rectangle | None
    walls: dict[str, Rectangle]
    directions: dict[str, str]
    inputs: list[Result]

    def leaves_an_opening(self, reach: float) -> bool:
        """Whether a corner or a side of the pedestal is beyond `reach` of any wall.

        A side needs no wall of its own if the slab spans along it between two others.
        """
        if not (self.walls and self.pedestal):
            return False
        corners, walls = self.pedestal.corners, self.walls
        for ends in zip(corners, corners[1:] + corners[:1], strict=True):
            axis = "x" if ends[0][1] == ends[1][1] else "y"
            spanned = sum(direction != axis for direction in self.directions.values()) > 1
            for x, y in np.linspace(*ends, 2 if spanned else _POINTS_ON_A_SIDE):
                point = Rectangle(x, x, y, y)
                if not any(wall.grown(reach).holds(point) for wall in walls.values()):
                    return True
        return False


def base_actions(analysis: "Analysis", load: str, axis: str) -> tuple[Result, Result]:
    """The building's base shear and overturning moment under `W` or `E`."""
    along = getattr(analysis.study(LATERAL_CHAPTERS[load]), axis)
    if load == "W":
        return along.forces.design_shear, along.forces.design_moment
    return along.distribution.load.base_shear, along.distribution.load.overturning


def footprint(sheet: StudySheet, support: Support) -> Footprint:
    carried = support.carried_walls(sheet.building)
    inputs: list[Result] = []
    outlines, faces = {}, []
    for wall in carried:
        section = wall_section(sheet, wall, sheet.building.level_names[0])
        given = [sheet.given(wall, "x"), sheet.given(wall, "y"), section.length, section.thickness]
        inputs += given
        x, y, length, thickness = (each.value.m_as(ft) for each in given)
        # Under masonry the critical section is halfway between the wall's centre and its face.
        bearing = thickness / 2 if wall.material == "masonry" else thickness
        sides = {wall.direction: length, across(wall.direction): bearing}
        faces.append(Rectangle.centred(x, y, sides["x"], sides["y"]))
        sides[across(wall.direction)] = thickness
        outlines[wall.name] = Rectangle.centred(x, y, sides["x"], sides["y"])
    pedestal = None
    if faces:
        pedestal = Rectangle.around(faces)
        x, y = pedestal.middle("x"), pedestal.middle("y")
        outlines = {name: outline.moved(-x, -y) for name, outline in outlines.items()}
        pedestal = pedestal.moved(-x, -y)
    if support.pedestal:
        given = [sheet.given(support.pedestal, axis) for axis in AXES]
        inputs += given
        pedestal = Rectangle.centred(0, 0, given[0].value.m_as(ft), given[1].value.m_as(ft))
    return Footprint(pedestal, outlines, {w.name: w.direction for w in carried}, inputs)


def standing_walls(building: Building, support: Support) -> list[Wall]:
    """The walls that it names, or else the one wall that its takedown names."""
    named, linked = support.carried_walls(building), unfounded_walls(building, support.takedown)
    is_plain = not (named or support.loads or support.share) and support.count == 1
    rivals = [each for each in _supports(building) if each.takedown == support.takedown]
    if is_plain and len(linked) == len(rivals) == 1 and not linked[0].core:
        return linked
    return named


def unfounded_walls(building: Building, takedown: str | None) -> list[Wall]:
    """The walls of a takedown that reach the ground, and that no entry names."""
    listed = building.gravity.takedowns if building.gravity else ()
    loaded = [name for each in listed if each.name == takedown for name in each.walls]
    founded = {wall.name for each in _supports(building) for wall in each.carried_walls(building)}
    return [w for w in building.walls if w.name in {*loaded} - founded and not w.bottom]


def _supports(building: Building) -> tuple[Support, ...]:
    assert building.foundation is not None
    return building.foundation.supports


def gather(
    sheet: StudySheet,
    analysis: "Analysis",
    support: Support,
    plan: Footprint,
    beams: dict[str, Beam],
    held: bool,
) -> list[Source]:
    """`held` if a floor at the base takes the shear, which then adds no moment below it."""
    walls = standing_walls(sheet.building, support)
    h_0 = _stem(sheet, support) if walls or support.share else None
    lateral = list(_shared(sheet, analysis, support))
    if walls and not analysis.missing("torsion"):
        lateral += _wall_lateral(analysis, walls)
    sources = [*_typed(sheet, support), *lateral]
    if h_0 and not held:
        sources += _stem_moments(sheet, lateral, h_0)
    takedowns = [analysis.study("gravity").on_wall(w.name) for w in walls if sheet.building.gravity]
    if support.takedown and bool(walls) == bool(support.walls):
        takedowns.append(takedown := analysis.study("gravity").takedowns[support.takedown])
        words, loads = f"Takedown {support.takedown}", takedown.base.present
        sources += [Source(words, case, {"P": load}) for case, load in loads.items()]
    for name in support.beams:
        loads = beams[name].reactions(is_inner=support.beams.count(name) > 1)
        sources += [Source(f"Beam {name}", case, {"P": load}) for case, load in loads.items()]
    for wall in walls:
        place = plan.walls.get(wall.name, Rectangle(0, 0, 0, 0))
        sources += _wall_gravity(sheet, analysis, wall, place, h_0)
    names = [each.name for each in takedowns if each]
    if not _gives_wind_uplift(support) and (P := uplift_on_column(sheet, analysis, names)):
        sources.append(Source("Uplift on the roof", ROOF_UPLIFT, {"P": P}))
    return sorted(sources, key=lambda source: CASES.index(source.case))


def _gives_wind_uplift(support: Support) -> bool:
    winds = (getattr(support.loads, f"W{axis}", None) for axis in AXES)
    return any(wind and wind.gives("P") for wind in winds)


def _stem(sheet: StudySheet, support: Support) -> Result | None:
    """The height from the top of the foundation up to the base, if there is any."""
    foundation = sheet.building.foundation
    assert foundation is not None
    slab = support.cap if isinstance(support, Group) else support
    if foundation.depth <= getattr(slab, "thickness", 0 * ft):
        return None
    D_f = sheet.given(foundation, "depth")
    if slab is None:
        return D_f
    return sheet.step("stem", statics.stem_height, D_f=D_f, h=sheet.given(slab, "thickness"))


def _stem_moments(sheet: StudySheet, lateral: list[Source], h_0: Result) -> Iterator[Source]:
    for source in lateral:
        axis, name = source.case[1], f"stem_moment[{source.words}][{source.case}]"
        V, symbols = source.effects[f"V{axis}"], {"h_0": h_0.symbol}
        M = sheet.step(name, statics.stem_moment, symbols=symbols, V=V, h_0=h_0)
        yield Source(f"{source.words}, below the base", source.case, {f"M{axis}": M})


def _typed(sheet: StudySheet, support: Support) -> Iterator[Source]:
    for case in TYPED_CASES:
        if action := getattr(support.loads, case, None):
            effects = {key: sheet.given(action, key) for key in EFFECTS if action.gives(key)}
            assumed = any(each.origin == "assumed" for each in effects.values())
            yield Source("Assumed" if assumed else "Given", case, effects)


def _shared(sheet: StudySheet, analysis: "Analysis", support: Support) -> Iterator[Source]:
    s = sheet.optional(support, "share")
    for load, chapter in LATERAL_CHAPTERS.items():
        for axis in AXES:
            if s and not analysis.missing(chapter):
                actions = base_actions(analysis, load, axis)
                part = sheet.part(f"share.{chapter}.{axis}")
                V = part.step("shear", statics.shared_shear, s=s, V_base=actions[0])
                M = part.step("moment", statics.shared_moment, s=s, M_base=actions[1])
                yield Source("Share of the building", load + axis, {f"V{axis}": V, f"M{axis}": M})


def _wall_gravity(
    sheet: StudySheet, analysis: "Analysis", wall: Wall, outline: Rectangle, h_0: Result | None
) -> Iterator[Source]:
    x, y = outline.middle("x"), outline.middle("y")
    sheet, words = sheet.part(f"wall[{wall.name}]"), f"Wall {wall.name}"
    for weight in weigh_wall(sheet, analysis, wall, h_0):
        yield Source(words, "D", {"P": weight}, x, y)
    for case, by_story in floor_loads(sheet, sheet.model.walls[wall.name]).items():
        if (foot := by_story[by_story.keys[0]]).value.magnitude:
            yield Source(words, case, {"P": foot}, x, y)


def _wall_lateral(analysis: "Analysis", walls: list[Wall]) -> Iterator[Source]:
    """A core as a whole, since its flanges carry part of the moment; any other wall by itself."""
    torsion = analysis.of(RESPONSE)
    for load, chapter in LATERAL_CHAPTERS.items():
        for core in dict.fromkeys(wall.core for wall in walls if wall.core):
            for axis, whole in (getattr(torsion.cores[core], chapter) or {}).items():
                effects = {f"V{axis}": whole.shear, f"M{axis}": whole.moment}
                yield Source(f"Core {core}", load + axis, effects)
        for wall in walls:
            demand = torsion.demands[wall.name]
            if not wall.core and (own := getattr(demand, chapter)):
                foot, axis = demand.stories[0], wall.direction
                effects = {f"V{axis}": own.shear[foot], f"M{axis}": own.moment[foot]}
                yield Source(f"Wall {wall.name}", load + axis, effects)
