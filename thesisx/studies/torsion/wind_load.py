"""The wind load on the lateral system, by hand and by the model."""

from dataclasses import dataclass

import numpy as np

from thesisx.inputs.geometry import AXES, across
from thesisx.inputs.modelled import MODEL
from thesisx.inputs.torsion import HAND
from thesisx.mechanics.diaphragm import StiffnessModel
from thesisx.mechanics.distribution import RIGID_FLOOR
from thesisx.studies.stage import StudySheet
from thesisx.studies.stiffness.layout import ByElement
from thesisx.studies.stiffness.modes import SERVICE_MODES, Vibration
from thesisx.studies.stiffness.rigidities import Rigidities
from thesisx.studies.stiffness.solver import MODEL_BASIS, SERVICE_SOLVER, Solver
from thesisx.studies.stiffness.structure import printed
from thesisx.studies.story_loads.line_of_action import Loading
from thesisx.studies.torsion.demands import Envelope, model_shears
from thesisx.studies.torsion.hand_wind import HandWind, share_wind
from thesisx.studies.torsion.input_warnings import compare_eccentricity
from thesisx.studies.torsion.load_cases import WindForces, labelled, wind_cases
from thesisx.studies.torsion.second_order import SecondOrder, second_order
from thesisx.studies.torsion.wind_drift import Sway, wind_sway
from thesisx.studies.wind import WIND, WindStudy
from thesisx.working.results import Result, Series


@dataclass(frozen=True)
class WindTorsion:
    loads: WindStudy
    hand: HandWind
    model_shear: ByElement
    sway: Sway
    vibration: Vibration | None
    """Under service load."""
    envelopes: dict[str, Envelope]
    """By method."""
    p_delta: SecondOrder


def wind_torsion(
    sheet: StudySheet, solver: Solver, rigidities: Rigidities, weights: Series | None
) -> WindTorsion:
    wind, layout, own = sheet.earlier(WIND), solver.layout, sheet.part("wind")
    full, least = {}, {}
    for along in wind.directions:
        axis, line = along.axis, layout.center[across(along.axis)]
        full[axis] = Loading(axis, along.forces.load, line, wind.cases.eccentricity[axis])
        least[axis] = Loading(axis, along.forces.minimum, line, None)
    hand = share_wind(own, rigidities, full, least)

    def forces_in(model: StiffnessModel) -> WindForces:
        return WindForces(*({a: each[a].forces_in(model) for a in AXES} for each in (full, least)))

    model = forces_in(solver.stiffness)
    loads = [source for each in (*full.values(), *least.values()) for source in each.sources]
    service = printed(sheet, SERVICE_SOLVER)
    p_delta = second_order(own, solver, service, weights, full)
    by_hand = hand.forces.times(p_delta.factor.value) if p_delta.factor else hand.forces
    hand_sources = [rigidities.J, *loads, p_delta.factor]
    envelopes = {
        HAND: Envelope(by_hand.envelope, RIGID_FLOOR, hand_sources, wind_cases(by_hand)),
        MODEL: Envelope(model.envelope, MODEL_BASIS, [solver.freedoms, *loads], wind_cases(model)),
    }
    if (leaning := p_delta.factored) and leaning.stiffness:
        envelopes[MODEL] = _with_p_delta(
            envelopes[MODEL], forces_in(leaning.stiffness), leaning.theta
        )
    model_shear = model_shears(
        sheet.part("model.wind"),
        layout,
        model.envelope(lambda forces: forces.shear),
        "Greatest wind shear",
        [solver.freedoms, *loads],
    )
    vibration = printed(sheet, SERVICE_MODES) if weights else None
    compare_eccentricity(sheet, wind, solver)
    sway = wind_sway(own, service, full, p_delta.service)
    return WindTorsion(wind, hand, model_shear, sway, vibration, envelopes, p_delta)


def _with_p_delta(first: Envelope, second: WindForces, theta: Result) -> Envelope:
    """Added twist relieves some elements, but less so under lighter gravity, so both count."""
    return Envelope(
        lambda effect: np.maximum(first.of(effect), second.envelope(effect)),
        first.basis,
        [*first.sources, theta],
        [*labelled("second-order", wind_cases(second)), *first.cases],
    )
