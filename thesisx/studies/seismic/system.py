"""The force-resisting system in one direction, and its factors."""

from dataclasses import dataclass

from thesisx.inputs.geometry import AXES
from thesisx.inputs.seismic import FACTORS, Seismic, SeismicSystem
from thesisx.standards.asce7 import ASCE7, systems
from thesisx.studies.seismic.site import Site
from thesisx.studies.stage import StudySheet
from thesisx.working.results import Result


@dataclass(frozen=True)
class System:
    name: Result | None
    R: Result
    C_d: Result
    Omega_0: Result
    C_t: Result
    exponent: Result
    rho: Result

    @property
    def family(self) -> str | None:
        return systems.SYSTEMS[self.name.value].family if self.name else None

    @property
    def values(self) -> list[Result | None]:
        return [self.name, self.R, self.C_d, self.Omega_0, self.C_t, self.exponent, self.rho]


def describe_system(sheet: StudySheet, seismic: Seismic, axis: str, site: Site) -> System:
    name = sheet.optional(seismic.giving(axis, "system"), "system")
    tabulated = systems.system_factors(sheet.edition(ASCE7), name.value) if name else {}
    if name and not seismic.giving(axis, "R"):
        _state_connections(sheet, name.value)
    factors = []
    for key in FACTORS:
        if given := sheet.optional(seismic.giving(axis, key), key):
            factors.append(sheet.adopt(key, given))
            if name and given.value != tabulated[key]:
                sheet.warn(
                    f"The file gives {key} = {given.value:g}, where the table has "
                    f"{tabulated[key]:g} for {name.value}."
                )
        else:
            title, symbol = SeismicSystem.describe(key)
            table = systems.PERIOD_TABLE if key in ("Ct", "exponent") else systems.SYSTEM_TABLE
            factors.append(sheet.value(key, tabulated[key], title, symbol, table, [name]))
    if given := sheet.optional(seismic.giving(axis, "redundancy"), "redundancy"):
        rho = sheet.adopt("rho", given)
    else:
        rho = sheet.step("rho", systems.redundancy_factor, category=site.category)
    R, C_d, Omega_0, C_t, exponent = factors
    return System(name, R, C_d, Omega_0, C_t, exponent, rho)


def state_overridden(sheet: StudySheet, seismic: Seismic) -> None:
    for key in SeismicSystem.model_fields:
        if all(seismic.giving(axis, key) is not seismic for axis in AXES):
            sheet.unused(seismic, key, "seismic.x and seismic.y both override it")


def _state_connections(sheet: StudySheet, name: str) -> None:
    if systems.assumes_moment_connections(sheet.edition(ASCE7), name):
        sheet.warn(
            f"In ASCE 7-05, R = 8 for a {name} needs moment connections between the beams and "
            "the columns. Without them, give R = 7 and the other factors of that row."
        )
