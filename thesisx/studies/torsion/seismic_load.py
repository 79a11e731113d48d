"""The seismic load on the lateral system, by hand and by the model."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from thesisx.inputs.geometry import AXES
from thesisx.inputs.modelled import MODEL
from thesisx.inputs.torsion import HAND
from thesisx.mechanics.diaphragm import Array, Forces
from thesisx.mechanics.distribution import RIGID_FLOOR
from thesisx.standards.asce7 import ASCE7, torsion
from thesisx.standards.asce7.drift import OTHER
from thesisx.studies.configuration import examine
from thesisx.studies.configuration.irregularity import Irregularity
from thesisx.studies.configuration.redundancy import Redundancy
from thesisx.studies.seismic import SEISMIC, SeismicStudy
from thesisx.studies.stage import StudySheet
from thesisx.studies.stiffness.layout import ByElement
from thesisx.studies.stiffness.modes import Vibration
from thesisx.studies.stiffness.rigidities import Rigidities
from thesisx.studies.stiffness.solver import MODEL_BASIS, Solver
from thesisx.studies.story_loads.line_of_action import Parts
from thesisx.studies.torsion.demands import Envelope, model_shears
from thesisx.studies.torsion.drift_limits import drift_row, needed_row
from thesisx.studies.torsion.hand import HandShears, share_load
from thesisx.studies.torsion.input_warnings import compare_period
from thesisx.studies.torsion.load_cases import Effect, seismic_cases, seismic_envelope
from thesisx.studies.torsion.seismic_drift import (
    DriftBasis,
    SeismicDrift,
    gravity_above,
    seismic_drift,
)
from thesisx.studies.torsion.verdicts import check_found


@dataclass(frozen=True)
class SeismicTorsion:
    """Each mapping is by the axis of the load, except `envelopes`, which is by method."""

    edition: int
    loads: SeismicStudy
    irregularity: Irregularity
    hand: dict[str, HandShears]
    model_shear: dict[str, ByElement]
    redundancy: dict[str, Redundancy]
    basis: DriftBasis
    drift: dict[str, SeismicDrift]
    envelopes: dict[str, Envelope]


def seismic_torsion(
    sheet: StudySheet,
    solver: Solver,
    rigidities: Rigidities,
    vibration: Vibration,
    given_strengths: ByElement,
) -> SeismicTorsion:
    seismic, layout, own = sheet.earlier(SEISMIC), solver.layout, sheet.part("seismic")
    irregularity, redundancy = examine(own, seismic.on_structure, given_strengths)
    irregularity = replace(irregularity, checks=check_found(own, seismic, irregularity))
    compare_period(sheet, seismic, vibration)
    basis = _drift_basis(own, seismic, vibration)
    hand, model, model_shear, drift = {}, {}, {}, {}
    for axis in AXES:
        part, loading = own.part(axis), irregularity.along[axis].loading
        hand[axis] = share_load(part, rigidities, loading)
        model[axis] = loading.forces_in(solver.stiffness)
        model_shear[axis] = model_shears(
            sheet.part(f"model.seismic.{axis}"),
            layout,
            model[axis].worse(lambda forces: forces.shear),
            f"Shear under seismic load along {axis}",
            [solver.freedoms, *loading.sources],
        )
        drift[axis] = seismic_drift(part, axis, solver, seismic, irregularity, basis)
    orthogonal = _orthogonal(sheet, seismic, irregularity)
    factors = [drift[axis].stability.factor for axis in AXES]
    scales = {axis: drift[axis].stability.factor.value for axis in AXES}

    def envelope(forces: dict[str, Parts[Forces]], basis: str, sources: list[Any]) -> Envelope:
        def of(effect: Effect) -> Array:
            x, y = (scales[axis] * forces[axis].worse(effect) for axis in AXES)
            return seismic_envelope(x, y, orthogonal)

        cases = seismic_cases(forces, scales, bool(orthogonal.any()))
        return Envelope(of, basis, [*sources, *factors], cases)

    loads = [source for each in hand.values() for source in each.loading.sources]
    torques = [M for each in hand.values() for M in (each.inherent, each.offset)]
    envelopes = {
        HAND: envelope({a: hand[a].forces for a in AXES}, RIGID_FLOOR, [rigidities.J, *torques]),
        MODEL: envelope(model, MODEL_BASIS, [solver.freedoms, *loads]),
    }
    edition = sheet.edition(ASCE7)
    return SeismicTorsion(
        edition, seismic, irregularity, hand, model_shear, redundancy, basis, drift, envelopes
    )


def _drift_basis(sheet: StudySheet, seismic: SeismicStudy, vibration: Vibration) -> DriftBasis:
    settings, may_drop = sheet.building.torsion, sheet.edition(ASCE7) >= 2010
    if not (may_drop or settings.drift_lower_bound):
        sheet.unused(settings, "drift_lower_bound", "ASCE 7-05 keeps that bound for drift")
    return DriftBasis(
        periods=vibration.period,
        P=gravity_above(sheet, seismic.weights),
        row=drift_row(sheet, seismic),
        has_masonry=needed_row(sheet, seismic) != OTHER,
        uncapped=sheet.given(settings, "drift_period").value == MODEL,
        floored=not may_drop or sheet.given(settings, "drift_lower_bound").value,
    )


def _orthogonal(sheet: StudySheet, seismic: SeismicStudy, irregularity: Irregularity) -> Array:
    """For each element, whether it takes the two directions of load together."""
    edition, category = sheet.edition(ASCE7), seismic.site.category.value
    needed = [
        torsion.needs_orthogonal_load(edition, category, irregularity.types, bool(element.core))
        for element in sheet.model.elements
    ]
    if any(needed):
        sheet.note(
            f"The design forces of {'every element' if all(needed) else 'the cores'} take all of "
            f"the seismic load one way with 30% of it the other ({sheet.cite(torsion.DIRECTIONS)})."
        )
    return np.array(needed)[:, None]
