"""The sections of the facade chapter."""

from collections.abc import Iterator

from thesisx.display import facade as view
from thesisx.display.blocks import Bullets, Label
from thesisx.display.tables import checks_table, values_table
from thesisx.studies.facade import FacadeStudy


def design_conditions(facade: FacadeStudy) -> Iterator[object]:
    climate = facade.climate
    yield values_table("Design conditions of the facade", climate.inputs)
    if climate.A.working:
        yield climate.A
    yield climate.difference


def thermal_resistance(facade: FacadeStudy) -> Iterator[object]:
    if layers := facade.used.layers:
        yield view.layer_table(facade, facade.used)
        if (insulation := layers.R_j[layers.R_j.key_of_largest()]).working:
            yield insulation
        yield layers.R, layers.framing and layers.framing.R
    yield facade.used.U_wall


def windows(facade: FacadeStudy) -> Iterator[object]:
    wall = facade.used
    if wall.windows:
        yield wall.windows.A_w, view.window_table(wall), wall.U


def temperatures(facade: FacadeStudy) -> Iterator[object]:
    if layers := facade.used.layers:
        best = layers.R_j.only(layers.names).key_of_largest()
        cold_face = layers.R_j.keys[layers.R_j.keys.index(best) - 1]
        yield layers.temperature[cold_face], view.temperature_section(facade, facade.used)


def surface_condensation(facade: FacadeStudy) -> Iterator[object]:
    climate = facade.climate
    yield climate.inside.p_s, climate.inside.p, climate.dew_point, climate.dew_margin
    if layers := facade.used.layers:
        yield layers.surface_fall


def vapor_diffusion(facade: FacadeStudy) -> Iterator[object]:
    wall, season = facade.used, facade.season
    if season and (vapor := wall.diffusion):
        yield values_table("Weather for the Glaser method", season.inputs)
        if season.difference is not facade.climate.difference:
            yield season.difference
        yield season.outside.p_s, season.outside.p, vapor.Z_T, view.glaser_table(wall)
        yield vapor.worst.T, vapor.worst.p_s, vapor.worst.p, view.vapour_section(wall)
        if vapor.rate:
            yield values_table("The zone where water collects", vapor.rate_inputs), vapor.rate


def heat_loss(facade: FacadeStudy) -> Iterator[object]:
    yield facade.used.heat_loss, facade.used.annual_heat_loss


def cladding_pressure(facade: FacadeStudy) -> Iterator[object]:
    if cladding := facade.cladding:
        yield (
            values_table("Wind data for the cladding", cladding.inputs),
            cladding.floor,
            cladding.a,
        )
        yield cladding.GC_p["zone5"], cladding.minimum, cladding.p["zone5"], cladding.p["positive"]
        yield view.cladding_table(cladding), view.cladding_by_level(facade), cladding.service


def cost_and_time(facade: FacadeStudy) -> Iterator[object]:
    built = facade.used.construction
    yield built.price, built.cost, built.crew_days, built.days, view.construction_table(facade)


def other_assemblies(facade: FacadeStudy) -> Iterator[object]:
    for option in facade.others:
        yield Label(option.name), view.layer_table(facade, option), option.U_wall
        if option.windows:
            yield view.window_table(option), option.U
        yield view.temperature_section(facade, option)


def comparison(facade: FacadeStudy) -> Iterator[object]:
    if facade.others:
        leakiest = max(facade.others, key=lambda option: option.U.value)
        yield facade.heat_ratio[leakiest.name], view.ranking_table(facade)
        yield view.comparison_chart(facade), view.moisture_table(facade)


def result(facade: FacadeStudy, limits: Bullets) -> Iterator[object]:
    yield view.conclusion(facade), checks_table("Checks of the facade", facade.checks)
    yield limits
