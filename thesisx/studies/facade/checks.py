"""The checks of the assembly in use: its U-factor, condensation and wind pressure."""

from thesisx.inputs.facade import Assembly, Facade
from thesisx.mechanics import heat_flow, moisture
from thesisx.studies.facade.cladding import Cladding
from thesisx.studies.facade.climate import Climate
from thesisx.studies.facade.options import Option
from thesisx.studies.stage import StudySheet
from thesisx.working.results import Result
from thesisx.working.text import Text, prose

_GIVEN_LIMIT = "The file's limit"
_DEW_POINT = "Dew point"


def check_assembly(
    sheet: StudySheet, facade: Facade, climate: Climate, used: Option, cladding: Cladding | None
) -> None:
    _check_U(sheet, facade, used)
    _check_surface(sheet, climate, used)
    _check_diffusion(sheet, facade, used)
    _check_wind(sheet, facade, cladding)
    sheet.not_checked(
        "Air leakage, rain, sun, summer conditions, thermal bridges at the slab edges, and "
        "condensation at the frames and edges of windows."
    )


def _check_U(sheet: StudySheet, facade: Facade, used: Option) -> None:
    limit = sheet.optional(facade, "U_limit")
    framing = used.layers.framing if used.layers else None
    title = f"{used.name}: U-factor of the opaque wall"
    if not limit:
        sheet.not_checked("The U-factor against an energy code. The file gives no U_limit.")
    elif framing and framing.understated and used.U_wall.value <= limit.value:
        reason = (
            "Parallel paths understate it. Give the framed layer the effective resistance of its "
            "studs and insulation together."
        )
        sheet.incomplete("U_limit", title, reason, _GIVEN_LIMIT)
    else:
        sheet.check("U_limit", title, used.U_wall, limit, _GIVEN_LIMIT)


def _check_surface(sheet: StudySheet, climate: Climate, used: Option) -> None:
    title = f"{used.name}: condensation on the inner surface"
    if used.layers:
        fall = used.layers.surface_fall
        sheet.check("surface_condensation", title, fall, climate.dew_margin, _DEW_POINT)
    else:
        if wet := _wet_surface(climate, used.name, used.U_wall):
            sheet.verdict("surface_condensation", title, False, wet, _DEW_POINT)
        place = "in" if wet else "on or in"
        sheet.not_checked(f"Condensation {place} {used.name}, which has no layers in the file.")
    if used.windows:
        for name, U in zip(used.windows.U_g.keys, used.windows.U_g, strict=True):
            if wet := _wet_surface(climate, name, U):
                sheet.warn(wet)


def _wet_surface(climate: Climate, name: str, U: Result) -> Text | None:
    """A rated U gives only the mean surface, so it can show that a product is wet but not dry."""
    fall = heat_flow.surface_fall(climate.difference.value, climate.R_si.value, 1 / U.value)
    if fall <= climate.dew_margin.value:
        return None
    return prose(
        "Water condenses on {name} on the design day: with $U$ = {U}, the mean "
        "temperature of the inner surface is {T}, below the dew point of {T_d}.",
        name=name,
        U=U,
        T=climate.T_i.value - fall,
        T_d=climate.dew_point,
    )


def _check_diffusion(sheet: StudySheet, facade: Facade, used: Option) -> None:
    title = f"{used.name}: condensation inside the wall"
    if vapor := used.diffusion:
        remark = f"At {vapor.place.value}."
        sheet.check("condensation", title, vapor.worst.p, vapor.worst.p_s, moisture.GLASER, remark)
    for assembly in facade.assemblies:
        lacking = [layer.label for layer in assembly.layers if not layer.gives("permeance")]
        if lacking and len(lacking) < len(assembly.layers):
            reason = f"It lacks a permeance for {', '.join(lacking)}."
            if assembly is facade.used:
                sheet.incomplete("condensation", title, reason, moisture.GLASER)
            else:
                sheet.warn(f"The permeances of {assembly.name} have no effect. {reason}")
        elif lacking and assembly is facade.used:
            sheet.not_checked(
                f"Condensation inside {assembly.name}. Its layers have no permeances."
            )


def _check_wind(sheet: StudySheet, facade: Facade, cladding: Cladding | None) -> None:
    if not cladding:
        sheet.not_checked("Wind pressure on the cladding. The file has no wind section.")
        for assembly in facade.assemblies:
            sheet.unused(assembly, "allowable_pressure", "the file has no wind section")
        return
    sheet.not_checked("Wind pressure on the cladding of roofs and parapets.")
    title = f"{facade.used.name}: wind pressure on the cladding"
    demand, basis = cladding.service, cladding.p["zone5"].basis
    if rating := sheet.optional(facade.used, "allowable_pressure"):
        sheet.check("wind_pressure", title, demand, rating, basis)
    else:
        template = "It must be rated for {p}, and no allowable pressure is given."
        sheet.incomplete("wind_pressure", title, prose(template, p=demand), basis)
    for assembly in facade.assemblies:
        if assembly is not facade.used:
            _compare_rating(sheet, assembly, demand)


def _compare_rating(sheet: StudySheet, option: Assembly, demand: Result) -> None:
    """An option that is not built fails nothing, but its ranking should not hide a weak rating."""
    if rating := sheet.optional(option, "allowable_pressure"):
        is_enough = rating.value >= demand.value
        words = prose(
            "The option {name} is rated for {rating}, which is {verdict} for a wind pressure of "
            "{p}.",
            name=option.name,
            rating=rating,
            verdict="enough" if is_enough else "too little",
            p=demand,
        )
        (sheet.note if is_enough else sheet.warn)(words)
