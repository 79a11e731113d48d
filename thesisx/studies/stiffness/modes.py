"""The modes of vibration of the stiffness model."""

from dataclasses import dataclass

import numpy as np

from thesisx.inputs.fields import Section
from thesisx.inputs.geometry import AXES
from thesisx.mechanics.diaphragm import Modes
from thesisx.studies.stage import Stage, StudySheet
from thesisx.studies.stiffness.solver import MODEL_BASIS, SERVICE_SOLVER, SOLVER, Solver
from thesisx.studies.stiffness.structure import CHAPTER, missing
from thesisx.studies.weights.levels import level_weights
from thesisx.units import inch, kip, quantity
from thesisx.working.results import Result, Series

MOTIONS = {"x": "along x", "y": "along y", "torsion": "in torsion"}
_MODES_RECORDED = 6


@dataclass(frozen=True)
class Vibration:
    modes: Modes
    periods: Series
    """Keyed by the mode's number."""
    shares: dict[str, Series]
    leading: dict[str, int]
    """For each of `MOTIONS`, the place of the mode that moves the most mass in it."""
    period: dict[str, Result]


def _vibrate(sheet: StudySheet, stage: Stage[Solver]) -> Vibration | None:
    """None if no level has any weight."""
    weights = level_weights(sheet)
    if not weights.value.magnitude.any():
        return None
    solver = sheet.earlier(stage)
    layout = solver.layout
    x, y = (layout.mass_center[axis].value.m_as(inch) for axis in AXES)
    modes = solver.stiffness.modes(weights.value.m_as(kip), x, y, layout.gyration)
    leading = {motion: int(modes.shares[:, i].argmax()) for i, motion in enumerate(MOTIONS)}
    count = min(len(modes.periods), max(_MODES_RECORDED, 1 + max(leading.values())))
    keys = [str(number + 1) for number in range(count)]
    sources: list[Result | Series] = [solver.freedoms, weights]
    sources += [*layout.mass_center.values(), *layout.stories.extent.values()]
    value = quantity(modes.periods[:count], "s")
    periods = sheet.values("period", keys, value, "Period", "T", MODEL_BASIS, sources, row="mode")
    shares, period = {}, {}
    for i, (motion, words) in enumerate(MOTIONS.items()):
        part, share = sheet.part(motion), np.round(modes.shares[:count, i], 10)
        title = f"Share of the mass that moves {words}"
        shares[motion] = part.values(
            "mass_share", keys, share, title, "m", MODEL_BASIS, sources, "mode"
        )
        title = f"Period of the model {words}"
        period[motion] = part.adopt("period", periods[keys[leading[motion]]], title, "T_1")
    return Vibration(modes, periods, shares, leading, period)


MODES = Stage(CHAPTER, lambda sheet: _vibrate(sheet.part("model"), SOLVER), missing)
SERVICE_MODES = Stage(
    CHAPTER, lambda sheet: _vibrate(sheet.part("service"), SERVICE_SOLVER), missing
)


def model_period(
    sheet: StudySheet, stage: Stage[Vibration | None], axis: str, asking: Section, key: str
) -> Result:
    """The period along an axis, for the `key` of the file that says `model`."""
    if stage.missing(sheet.building):
        raise asking.refuse(key, "is model, but the file has no walls; list them, or give a value")
    if (vibration := sheet.earlier(stage)) is None:
        raise asking.refuse(key, "is model, but no level has any weight; give the weights")
    return vibration.period[axis]
