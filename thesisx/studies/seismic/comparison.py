"""Factored wind against seismic load, in one direction."""

from dataclasses import dataclass

import numpy as np

from thesisx.standards.asce7 import ASCE7, combinations
from thesisx.studies.stage import StudySheet
from thesisx.studies.story_loads.statics import LateralLoad
from thesisx.studies.wind.forces import Forces
from thesisx.units import Quantity
from thesisx.working.results import Result


@dataclass(frozen=True)
class Contest:
    wind: Result
    seismic: Result
    winner: Result


@dataclass(frozen=True)
class Comparison:
    shear: Contest
    moment: Contest
    wind_story_shears: Quantity
    seismic_story_shears: Quantity

    @property
    def steps(self) -> list[Result]:
        return [self.shear.wind, self.shear.seismic, self.moment.wind, self.moment.seismic]


def compare_with_wind(
    sheet: StudySheet, wind: Forces, seismic: LateralLoad, rho: Result
) -> Comparison:
    def contest(name: str, effect: str, by_wind: Result, by_seismic: Result) -> Contest:
        winner = "wind" if by_wind.value > by_seismic.value else "seismic"
        title, basis = f"Load that governs {effect}", combinations.STRENGTH
        return Contest(
            by_wind, by_seismic, sheet.value(name, winner, title, "", basis, [by_wind, by_seismic])
        )

    shear = contest(
        "governing_load",
        "base shear",
        sheet.step("factored_wind_shear", combinations.factored_wind_shear, V_W=wind.design_shear),
        sheet.step(
            "factored_shear", combinations.factored_seismic_shear, rho=rho, V=seismic.base_shear
        ),
    )
    moment = contest(
        "governing_overturning",
        "overturning",
        sheet.step(
            "factored_wind_overturning", combinations.factored_wind_moment, M_W=wind.design_moment
        ),
        sheet.step(
            "factored_overturning",
            combinations.factored_seismic_moment,
            rho=rho,
            M=seismic.overturning,
        ),
    )
    wind_shears = np.maximum(wind.load.shear.value, wind.minimum.shear.value)
    return Comparison(
        shear,
        moment,
        combinations.factored_wind_shear(sheet.edition(ASCE7), wind_shears),
        combinations.factored_seismic_shear(rho.value, seismic.shear.value),
    )
