"""The four wind load cases in every element and story, by the hand method."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from thesisx.inputs.geometry import AXES, across
from thesisx.mechanics.diaphragm import Forces
from thesisx.standards.asce7 import torsion
from thesisx.standards.asce7.wind_pressure import MINIMUM
from thesisx.studies.stage import StudySheet
from thesisx.studies.stiffness.layout import (
    ByElement,
    element_steps,
    element_values,
)
from thesisx.studies.stiffness.rigidities import Rigidities
from thesisx.studies.story_loads.line_of_action import Loading, Parts
from thesisx.studies.torsion.hand import (
    HandShears,
    share_load,
    signed_forces,
    torque_about,
    torsional_shear,
)
from thesisx.studies.torsion.load_cases import WindForces
from thesisx.units import kip, quantity


@dataclass(frozen=True)
class HandWind:
    along: dict[str, HandShears]
    """`shear` is that of the centered load."""
    eccentric: dict[str, ByElement]
    cases: dict[int, ByElement]
    minimum: ByElement
    shear: ByElement
    forces: WindForces


def share_wind(
    sheet: StudySheet, rigidities: Rigidities, full: dict[str, Loading], least: dict[str, Loading]
) -> HandWind:
    along = {
        axis: share_load(sheet.part(axis), rigidities, full[axis], is_wind=True) for axis in AXES
    }
    least_forces = {axis: _minimum(rigidities, least[axis]) for axis in AXES}
    least_shear = np.max([np.abs(each.centered.shear) for each in least_forces.values()], axis=0)
    eccentric: dict[str, ByElement] = {axis: {} for axis in AXES}
    cases: dict[int, ByElement] = {number: {} for number in (1, 2, 3, 4)}
    minimum, shear = {}, {}
    sources = [rigidities.J, *(s for each in least.values() for s in each.sources)]
    for e in rigidities.layout.elements:
        name = e.name
        for axis in AXES:
            eccentric[axis][name] = torsional_shear(
                sheet.part(axis),
                "eccentric_shear",
                e,
                rigidities,
                along[axis].offset,
                title=f"Shear from the eccentricity of wind along {axis}",
                symbols={"V_t": f"V_e{axis}", "M": "M_e"},
            )
        centered: dict[str, Any] = {f"V_{axis}": along[axis].shear[name] for axis in AXES}
        twisted = centered | {f"V_e{axis}": eccentric[axis][name] for axis in AXES}
        for number, step, arguments in (
            (1, torsion.wind_case_1, centered),
            (2, torsion.wind_case_2, twisted),
            (3, torsion.wind_case_3, centered),
            (4, torsion.wind_case_4, twisted),
        ):
            cases[number][name] = element_steps(sheet, e, f"case{number}.shear", step, **arguments)
        V_min = quantity(least_shear[e.index, e.span], "kip")
        title = "Shear under the minimum wind load, shared as in case 1"
        minimum[name] = element_values(
            sheet, e, "minimum.shear", V_min, title, "V_min", MINIMUM, sources
        )
        every: dict[str, Any] = {f"V_{number}": case[name] for number, case in cases.items()}
        shear[name] = element_steps(
            sheet, e, "shear", torsion.wind_envelope, V_min=minimum[name], **every
        )
    forces = WindForces({axis: along[axis].forces for axis in AXES}, least_forces)
    return HandWind(along, eccentric, cases, minimum, shear, forces)


def _minimum(rigidities: Rigidities, loading: Loading) -> Parts[Forces]:
    layout = rigidities.layout
    along = np.array([[element.axis == loading.axis] for element in layout.elements])
    direct = along * layout.spread(rigidities.share, None) * loading.load.shear.value.m_as(kip)
    M_t = torque_about(loading, rigidities.center[across(loading.axis)])
    return signed_forces(rigidities, loading.axis, direct, M_t, 0 * M_t)
