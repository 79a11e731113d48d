"""The four design wind load cases."""

from dataclasses import dataclass

from thesisx.inputs.geometry import AXES, across
from thesisx.inputs.wind import Wind
from thesisx.standards.asce7 import wind_forces
from thesisx.studies.stage import StudySheet
from thesisx.studies.story_loads.statics import LateralLoad
from thesisx.studies.wind.gust import Gust, Turbulence
from thesisx.working.results import Result, Series


@dataclass(frozen=True)
class LoadCase:
    number: int
    shear: dict[str, Result]
    """By axis; an axis that is not loaded is absent."""
    torsion: Result | None = None

    @property
    def name(self) -> str:
        return f"{self.number}, along {' and '.join(self.shear)}"


@dataclass(frozen=True)
class LoadCases:
    eccentricity: dict[str, Series]
    full_torsion: dict[str, Result]
    cases: list[LoadCase]


def load_cases(
    sheet: StudySheet,
    wind: Wind,
    turbulence: Turbulence | None,
    gusts: dict[str, Gust],
    loads: dict[str, LateralLoad],
) -> LoadCases:
    eccentricity, torsion = {}, {}
    for axis in AXES:
        part = sheet.part(axis)
        eccentricity[axis] = _eccentricity(part, wind, axis, turbulence, gusts[axis])
        torsion[axis] = part.step(
            "torsion",
            wind_forces.full_torsion,
            about=f"along {axis}",
            symbols={"M_T": f"M_T{axis}"},
            F_i=loads[axis].force,
            e_i=eccentricity[axis],
        )

    def shear(case: int, axis: str) -> dict[str, Result]:
        result = sheet.step(
            f"case{case}.{axis}.base_shear",
            wind_forces.case_shear,
            about=f"case {case}, along {axis}",
            symbols={"V_case": f"V_{axis}_{case}", "V": f"V_{axis}"},
            case=case,
            V=loads[axis].base_shear,
        )
        return {axis: result}

    cases = [LoadCase(1, shear(1, axis)) for axis in AXES]
    for axis in AXES:
        M_T = sheet.step(
            f"case2.{axis}.torsion",
            wind_forces.case_2_torsion,
            about=f"along {axis}",
            symbols={"M_T": f"M_T{axis}"},
            M_T=torsion[axis],
        )
        cases.append(LoadCase(2, shear(2, axis), M_T))
    cases.append(LoadCase(3, shear(3, "x") | shear(3, "y")))
    M_T = sheet.step(
        "case4.torsion", wind_forces.case_4_torsion, M_Tx=torsion["x"], M_Ty=torsion["y"]
    )
    cases.append(LoadCase(4, shear(4, "x") | shear(4, "y"), M_T))
    return LoadCases(eccentricity, torsion, cases)


def _eccentricity(
    sheet: StudySheet, wind: Wind, axis: str, turbulence: Turbulence | None, gust: Gust
) -> Series:
    stories = sheet.model.stories
    width = stories.extent[across(axis)]
    e_R = sheet.optional(getattr(wind, axis), "shear_center_offset")
    if turbulence and e_R and "R" in gust.working:
        return sheet.steps(
            "e",
            wind_forces.flexible_eccentricity,
            stories.names,
            e_Q=sheet.steps("eQ", wind_forces.rigid_eccentricity, stories.names, B=width),
            e_R=e_R,
            I_z=turbulence.I_z,
            Q=gust.working["Q"],
            g_R=gust.working["g_R"],
            R=gust.working["R"],
        )
    if gust.dynamics.is_flexible:
        sheet.note(
            "Load cases 2 and 4 use the rigid eccentricity, 0.15 B. That is an upper bound for a "
            "flexible building whose shear centre is within 0.15 B of its centre of mass."
        )
    return sheet.steps(
        "e", wind_forces.rigid_eccentricity, stories.names, symbols={"e_Q": "e"}, B=width
    )
