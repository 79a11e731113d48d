"""One assembly as an option: its heat loss, its condensation, its cost and its time."""

from dataclasses import dataclass

from thesisx.inputs.facade import Assembly
from thesisx.mechanics import estimating, heat_flow
from thesisx.studies.facade.climate import Climate
from thesisx.studies.facade.glaser import Diffusion, Season, diffusion, has_permeances
from thesisx.studies.facade.layers import Layers, wall_layers
from thesisx.studies.stage import StudySheet
from thesisx.working.results import Result, Series

PRICES = ("material", "labor", "equipment")


@dataclass(frozen=True)
class Windows:
    U_g: Series
    A_g: Series
    A_w: Result


@dataclass(frozen=True)
class Construction:
    prices: dict[str, Result]
    price: Result | None
    cost: Result | None
    output: Result | None
    crew_days: Result | None
    days: Result | None


@dataclass(frozen=True)
class Option:
    name: str
    layers: Layers | None
    """None for an assembly with a rated U-factor."""
    U_wall: Result
    windows: Windows | None
    U: Result
    heat_loss: Result
    annual_heat_loss: Result | None
    diffusion: Diffusion | None
    construction: Construction


def study_option(
    sheet: StudySheet, assembly: Assembly, climate: Climate, season: Season | None
) -> Option:
    if not assembly.windows:
        sheet.same("U", "U_wall")
    layers = wall_layers(sheet, assembly, climate) if assembly.layers else None
    U_wall = layers.U if layers else sheet.adopt("U_wall", sheet.given(assembly, "U"))
    A, windows = climate.A, _windows(sheet, assembly, climate.A)
    if windows:
        U = sheet.step(
            "U",
            heat_flow.overall_transmittance,
            U_w=U_wall,
            A_w=windows.A_w,
            U_g=windows.U_g,
            A_g=windows.A_g,
            A=A,
        )
    else:
        U = sheet.adopt("U", U_wall, "Overall U-factor", "U")
    q = sheet.step("heat_loss", heat_flow.heat_loss, U=U, A=A, DeltaT=climate.difference)
    Q = vapour = None
    if climate.degree_days:
        Q = sheet.step(
            "annual_heat_loss", heat_flow.annual_heat_loss, U=U, A=A, HDD=climate.degree_days
        )
    if layers and season and has_permeances(assembly):
        vapour = diffusion(sheet.part("glaser"), assembly, layers, climate, season)
    built = _construction(sheet, assembly, A)
    return Option(assembly.name, layers, U_wall, windows, U, q, Q, vapour, built)


def _windows(sheet: StudySheet, assembly: Assembly, A: Result) -> Windows | None:
    if not assembly.windows:
        return None
    areas = {
        window.name: sheet.optional(window, "area")
        or sheet.step(
            f"window[{window.name}].area",
            heat_flow.window_area,
            about=window.name,
            a_g=sheet.given(window, "fraction"),
            A=A,
        )
        for window in assembly.windows
    }
    A_g = Series.of("A_g", areas)
    A_w = sheet.step("opaque_area", heat_flow.opaque_area, A=A, A_g=A_g)
    return Windows(sheet.column(assembly.windows, "U"), A_g, A_w)


def _construction(sheet: StudySheet, assembly: Assembly, A: Result) -> Construction:
    prices = sheet.those_given(assembly, PRICES)
    price = cost = crew_days = days = None
    if prices:
        c_j = Series.of("prices", prices)
        price = sheet.step(
            "unit_cost", estimating.in_unit(estimating.bare_price, c_j.value.units), c_j=c_j
        )
        cost = sheet.step("cost", estimating.cost, symbols={"Q": "A", "c": "c_b"}, Q=A, c=price)
    if output := sheet.optional(assembly, "daily_output"):
        crew_days = sheet.step("crew_days", estimating.crew_days, symbols={"Q": "A"}, Q=A, P=output)
        days = sheet.step("days", estimating.whole_days, D_c=crew_days)
    return Construction(prices, price, cost, output, crew_days, days)
