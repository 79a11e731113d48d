"""The model's modes of vibration. They rest on no load, so the load chapters may use them."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from thesisx.inputs.fields import Section
from thesisx.inputs.geometry import AXES
from thesisx.mechanics.diaphragm import Modes
from thesisx.studies.stage import StudySheet
from thesisx.studies.stiffness.layout import Layout, lay_out
from thesisx.studies.stiffness.structure import MODEL_BASIS, Solver, build_model, describe_structure
from thesisx.studies.weights.levels import level_weights
from thesisx.units import inch, kip, quantity
from thesisx.working.results import Result, Series

if TYPE_CHECKING:
    from thesisx.studies.analysis import Analysis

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


def vibrate(sheet: StudySheet, layout: Layout, solver: Solver, weights: Series) -> Vibration:
    extent = layout.stories.extent
    x, y = (layout.mass_center[axis].value.m_as(inch) for axis in AXES)
    modes = solver.model.modes(weights.value.m_as(kip), x, y, layout.gyration)
    leading = {motion: int(modes.shares[:, i].argmax()) for i, motion in enumerate(MOTIONS)}
    count = min(len(modes.periods), max(_MODES_RECORDED, 1 + max(leading.values())))
    keys = [str(number + 1) for number in range(count)]
    sources: list[Result | Series] = [solver.freedoms, weights]
    sources += [*layout.mass_center.values(), *extent.values()]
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


def model_period(
    analysis: "Analysis", axis: str, asking: Section, key: str, *, service: bool = False
) -> Result:
    """The period along an axis, for the `key` of the file that says `model`."""
    building = analysis.building
    if not (building.walls or building.torsion.elements):
        raise asking.refuse(key, "is model, but the file has no walls; list them, or give a value")
    # The torsion chapter records these same results, once the loads are known.
    sheet = StudySheet("torsion", analysis)
    weights = level_weights(sheet)
    if not weights.value.magnitude.any():
        raise asking.refuse(key, "is model, but no level has any weight; give the weights")
    layout = lay_out(sheet, analysis.model.stories)
    solver = build_model(sheet, describe_structure(sheet, layout), service=service)
    part = sheet.part("service" if service else "model")
    return vibrate(part, layout, solver, weights).period[axis]
