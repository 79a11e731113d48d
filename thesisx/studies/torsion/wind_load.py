"""The wind load on the lateral system, by hand and by the model."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from thesisx.inputs.geometry import AXES, across
from thesisx.inputs.modelled import MODEL
from thesisx.inputs.torsion import HAND
from thesisx.mechanics.diaphragm import Forces, Model
from thesisx.mechanics.distribution import RIGID_FLOOR
from thesisx.studies.stage import StudySheet
from thesisx.studies.stiffness.modes import Vibration, vibrate
from thesisx.studies.stiffness.structure import MODEL_BASIS, Solver, Structure, build_model
from thesisx.studies.torsion.agreement import compare_eccentricity
from thesisx.studies.torsion.demands import Envelope, model_shears
from thesisx.studies.torsion.hand_wind import HandWind, share_wind
from thesisx.studies.torsion.load_cases import labelled, wind_cases
from thesisx.studies.torsion.loading import Loading, Parts, WindOutcomes
from thesisx.studies.torsion.rigidities import ByElement, Rigidities
from thesisx.studies.torsion.second_order import SecondOrder, second_order
from thesisx.studies.torsion.sway import Sway, wind_sway
from thesisx.studies.wind import WindStudy
from thesisx.working.results import Result, Series

if TYPE_CHECKING:
    from thesisx.studies.analysis import Analysis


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
    sheet: StudySheet,
    analysis: "Analysis",
    structure: Structure,
    solver: Solver,
    rigidities: Rigidities,
    weights: Series | None,
) -> WindTorsion:
    wind: WindStudy = analysis.study("wind")
    layout, own = structure.layout, sheet.part("wind")
    full, least = {}, {}
    for along in wind.directions:
        axis, line = along.axis, layout.center[across(along.axis)]
        full[axis] = Loading(axis, along.forces.load, line, wind.cases.eccentricity[axis])
        least[axis] = Loading(axis, along.forces.minimum, line, None)
    hand = share_wind(own, layout, rigidities, full, least)

    def forces_in(model: Model) -> WindOutcomes[Forces]:
        return WindOutcomes(
            *({a: each[a].forces_in(model) for a in AXES} for each in (full, least))
        )

    model = forces_in(solver.model)
    loads = [source for each in (*full.values(), *least.values()) for source in each.sources]
    service = build_model(sheet, structure, service=True)
    p_delta = second_order(own, analysis, layout, solver, service, weights, full)
    by_hand = _times(hand.forces, p_delta.factor.value) if p_delta.factor else hand.forces
    hand_sources = [rigidities.J, *loads, p_delta.factor]
    envelopes = {
        HAND: Envelope(by_hand.envelope, RIGID_FLOOR, hand_sources, wind_cases(by_hand)),
        MODEL: Envelope(model.envelope, MODEL_BASIS, [solver.freedoms, *loads], wind_cases(model)),
    }
    if (leaning := p_delta.factored) and leaning.model:
        envelopes[MODEL] = _with_p_delta(envelopes[MODEL], forces_in(leaning.model), leaning.theta)
    model_shear = model_shears(
        sheet.part("model.wind"),
        layout,
        model.envelope(lambda forces: forces.shear),
        "Greatest wind shear",
        [solver.freedoms, *loads],
    )
    vibration = vibrate(sheet.part("service"), layout, service, weights) if weights else None
    compare_eccentricity(sheet, wind, layout, solver)
    sway = wind_sway(own, layout, service, full, p_delta.service)
    return WindTorsion(wind, hand, model_shear, sway, vibration, envelopes, p_delta)


def _times(outcomes: WindOutcomes[Forces], factor: float) -> WindOutcomes[Forces]:
    def scaled(by_axis: dict[str, Parts[Forces]]) -> dict[str, Parts[Forces]]:
        return {
            axis: Parts(parts.centered.times(factor), parts.offset.times(factor))
            for axis, parts in by_axis.items()
        }

    return WindOutcomes(scaled(outcomes.full), scaled(outcomes.minimum))


def _with_p_delta(first: Envelope, second: WindOutcomes[Forces], theta: Result) -> Envelope:
    """Added twist relieves some elements, but less so under lighter gravity, so both count."""
    return Envelope(
        lambda effect: np.maximum(first.of(effect), second.envelope(effect)),
        first.basis,
        [*first.sources, theta],
        [*labelled("second-order", wind_cases(second)), *first.cases],
    )
