"""The service loads under which beams, joists and D-beams deflect."""

from collections.abc import Collection, Iterable

from thesisx.inputs.gravity.members import LineLoaded
from thesisx.members.combinations import Service, summed
from thesisx.recording.sheet import Sheet
from thesisx.recording.work import Work
from thesisx.standards.aisc360 import service
from thesisx.standards.asce7 import ASCE7
from thesisx.standards.asce7.combinations import Combination, service_snow_factor
from thesisx.working.results import Result

GIVEN = "U"
"""Stands for the load that the file gives already combined."""


def service_combinations(
    sheet: Sheet, method: str, present: Collection[str], kind: str
) -> list[Combination]:
    """For the `live` or the `total` deflection. A combined load gives a bound on both."""
    if GIVEN in present:
        return [Combination({GIVEN: service.COMBINED_TO_SERVICE[method]})]
    always = {"D": 1.0, "L": 1.0} if kind == "total" else {"L": 1.0}
    # The roof's two loads never act together.
    roof = {"Lr": 1.0, "S": service_snow_factor(sheet.edition(ASCE7))}
    options = [{load: factor} for load, factor in roof.items() if load in present]
    return [Combination(always | each) for each in options or [{}]]


def service_snow(sheet: Sheet, loads: Service | None) -> list[Result]:
    """The step that takes a line load of snow to service level, where the edition needs one."""
    w_S = loads.present.get("S") if loads else None
    factor = service_snow_factor(sheet.edition(ASCE7))
    if w_S is None or factor == 1:
        return []
    return [sheet.step("S_service", service.service_snow, factor=factor, w_S=w_S)]


def transient_load(sheet: Sheet, loads: Service) -> list[Result]:
    """The steps to live load with the worse roof load, as a line load. None if all is dead."""
    present, steps = loads.present, service_snow(sheet, loads)
    w_L, w_Lr, w_S = present.get("L"), present.get("Lr"), steps[0] if steps else present.get("S")
    roof = w_Lr or w_S
    if w_Lr and w_S:
        roof = sheet.step("roof", service.roof_load, own_symbols=["w_S"], w_Lr=w_Lr, w_S=w_S)
        steps.append(roof)
    if w_L and roof:
        title = "Live load with the roof's load"
        steps.append(summed(Work(sheet), "transient", title, "w_T", w_L, roof))
    return steps or [load for load in (w_L or roof,) if load]


def warn_of_loose_limit(
    sheet: Sheet, member: LineLoaded, key: str, kind: str, present: Iterable[str]
) -> None:
    use = "floor" if "L" in present else "roof"
    usual = service.USUAL_LIMITS[use][kind]
    if getattr(member, key) < usual:
        sheet.warn(f"{member.key(key)} is looser than L/{usual}, which the IBC sets for a {use}.")
