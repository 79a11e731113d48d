"""The sections of the wind chapter."""

from collections.abc import Iterator

from thesisx.display import wind as view
from thesisx.display.blocks import Bullets, Label
from thesisx.display.tables import checks_table, values_table
from thesisx.studies.wind import WindStudy


def site(wind: WindStudy) -> Iterator[object]:
    terrain = values_table("Terrain constants", wind.profile.terrain.values())
    yield values_table("Site and building", wind.profile.site), terrain


def factors(wind: WindStudy) -> Iterator[object]:
    yield wind.profile.factors


def velocity_pressure(wind: WindStudy) -> Iterator[object]:
    yield wind.profile.roof.steps


def pressure_profile(wind: WindStudy) -> Iterator[object]:
    tributary = wind.profile.tributary
    yield tributary[tributary.keys[0]], view.profile_table(wind)


def frequency(wind: WindStudy) -> Iterator[object]:
    for along in wind.directions:
        steps = along.gust.dynamics.steps
        yield Label(f"Wind along {along.axis}"), steps or "The frequency is not known."


def turbulence(wind: WindStudy) -> Iterator[object]:
    if wind.turbulence:
        yield wind.turbulence.steps


def gust_factor(wind: WindStudy) -> Iterator[object]:
    x, y = (along.gust for along in wind.directions)
    if x.working and x.working.keys() == y.working.keys():
        along = max(wind.directions, key=lambda along: along.gust.G.value)
        yield Label(f"Wind along {along.axis}, which has the larger factor"), along.gust.steps
        yield view.gust_table(wind)
    else:
        for along in wind.directions:
            yield Label(f"Wind along {along.axis}"), along.gust.steps


def surface_pressures(wind: WindStudy) -> Iterator[object]:
    for along in wind.directions:
        pressures = along.pressures
        edge_of_roof = next(iter(pressures.roof.values()))
        yield Label(f"Wind along {along.axis}"), pressures.leeward.C_p, edge_of_roof.C_p
        if along is wind.x:
            walls = pressures.windward.external, pressures.leeward.external
            yield walls, edge_of_roof.external, edge_of_roof.with_pressure
        yield view.surface_table(along), view.elevation(wind, along)


def uplift(wind: WindStudy) -> Iterator[object]:
    yield wind.uplift.values()


def parapets(wind: WindStudy) -> Iterator[object]:
    if parapet := wind.profile.parapet:
        yield parapet.top, parapet.velocity.steps, parapet.pressure
        for along in wind.directions:
            yield Label(f"Wind along {along.axis}"), along.forces.parapet
        yield view.parapet_table(wind)
    else:
        yield "The building file gives no parapet height, so no parapet load is added."


def story_forces(wind: WindStudy) -> Iterator[object]:
    for along in wind.directions:
        pressures, load = along.pressures, along.forces.load
        level = load.force.key_of_largest()
        yield (
            Label(f"Wind along {along.axis}"),
            pressures.windward_by_level[level],
            pressures.leeward_by_level[level],
            pressures.net[level],
            load.force[level],
            view.force_table(wind, along),
            load.base_shear,
            load.overturning,
        )
    yield view.diagrams(wind)


def minimum_load(wind: WindStudy) -> Iterator[object]:
    yield wind.profile.minimum
    for along in wind.directions:
        minimum = along.forces.minimum
        yield (
            Label(f"Wind along {along.axis}"),
            minimum.force[minimum.force.key_of_largest()],
            minimum.base_shear,
            along.forces.design_shear,
        )
        if minimum.overturning.value > along.forces.load.overturning.value:
            yield minimum.overturning, along.forces.design_moment


def eccentricity(wind: WindStudy) -> Iterator[object]:
    for axis, offset in wind.cases.eccentricity.items():
        largest = offset[offset.key_of_largest()]
        yield Label(f"Wind along {axis}"), largest, wind.cases.full_torsion[axis]


def load_cases(wind: WindStudy) -> Iterator[object]:
    case_4 = wind.cases.cases[-1]
    yield case_4.shear.values(), case_4.torsion, view.case_table(wind)


def result(wind: WindStudy, limits: Bullets) -> Iterator[object]:
    yield view.conclusion(wind), checks_table("Checks under wind", wind.checks)
    yield limits
