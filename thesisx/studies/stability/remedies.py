"""What the seismic drift and stability become under each option that the standard permits."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cached_property
from typing import Any

from thesisx.inputs.geometry import AXES
from thesisx.standards.asce7 import drift, lateral_force
from thesisx.studies.configuration.irregularity import find_irregularity
from thesisx.studies.seismic import SeismicAlong, SeismicStudy
from thesisx.studies.stage import StudySheet
from thesisx.studies.stiffness.solver import SOLVER
from thesisx.studies.torsion.seismic_drift import DriftBasis, SeismicDrift, seismic_drift
from thesisx.studies.torsion.seismic_load import SeismicTorsion
from thesisx.working.text import Text, joined, prose

_MOST_NAMED = 2
_WORTH_SAYING = 0.95


class Remedies:
    """For load along one axis. Nothing is run until a remark is asked for."""

    def __init__(self, sheet: StudySheet, seismic: SeismicTorsion, axis: str) -> None:
        self.sheet, self.seismic, self.axis = sheet.part("trial"), seismic, axis

    def remark(self, ratio_of: Callable[[SeismicDrift], float]) -> Text:
        """The options that cure a failure. If none does, the one that comes nearest."""
        ratios: dict[str, float] = {}
        for option, run in self._runs.items():
            # One that only repeats a simpler option is left out.
            if ratio_of(run) not in ratios.values():
                ratios[option] = ratio_of(run)
        said = {
            option: prose("{ratio} with {option}", ratio=f"{ratio:.2f}", option=option)
            for option, ratio in ratios.items()
        }
        if cures := [said[option] for option, ratio in ratios.items() if ratio <= 1]:
            words = "As the standard permits, it passes at {cures}."
            return prose(words, cures=joined(cures[:_MOST_NAMED], ", or at "))
        best = min(ratios, key=ratios.__getitem__, default=None)
        if best and ratios[best] <= _WORTH_SAYING * ratio_of(self.seismic.drift[self.axis]):
            return prose("It still fails at {best}.", best=said[best])
        return Text()

    @cached_property
    def _runs(self) -> dict[str, SeismicDrift]:
        return {words: self._run(loads, basis) for words, loads, basis in self._options()}

    def _run(self, loads: SeismicStudy, basis: DriftBasis) -> SeismicDrift:
        trial, found = self.sheet.scrap(), self.seismic.irregularity
        if loads is not self.seismic.loads:
            found = find_irregularity(trial, loads.on_structure, found.strengths)
        return seismic_drift(trial, self.axis, trial.earlier(SOLVER), loads, found, basis)

    def _options(self) -> Iterator[tuple[str, SeismicStudy, DriftBasis]]:
        loads, basis, axis = self.seismic.loads, self.seismic.basis, self.axis
        modelled = replace(basis, uncapped=True)
        if not basis.uncapped:
            yield "torsion.drift_period: model", loads, modelled
            # A longer period could forfeit the cap on the acceleration.
            if not (loads.site.S_DS_capped or any(each.response.T_1 for each in loads.directions)):
                x, y = map(self._at_model_period, AXES)
                yield "seismic.period: model", replace(loads, x=x, y=y), basis
        if basis.floored and self.seismic.edition >= 2010:
            also = "" if basis.uncapped else " and drift_period: model"
            yield f"torsion.drift_lower_bound: no{also}", loads, replace(modelled, floored=False)
        along, least = loads.along(axis), self.seismic.redundancy[axis].least
        if least and least.value < along.system.rho.value:
            redundant: dict[str, Any] = {
                axis: replace(along, system=replace(along.system, rho=least))
            }
            yield f"seismic.{axis}.redundancy: 1.0", replace(loads, **redundant), basis
        is_low = len(loads.stories.names) <= drift.MOST_LOW_RISE_STORIES
        if is_low and basis.row.value == drift.OTHER and not basis.has_masonry:
            words = "torsion.drift_row: low-rise, if the finishes are designed for the drift"
            yield words, loads, replace(basis, row=replace(basis.row, value=drift.LOW_RISE))

    def _at_model_period(self, axis: str) -> SeismicAlong:
        trial, loads, T_1 = self.sheet.scrap(), self.seismic.loads, self.seismic.basis.periods[axis]
        used = loads.along(axis).response
        T = trial.step("T", lateral_force.design_period, T_a=used.T_a, C_u=used.C_u, T_1=T_1)
        return loads.at_period(trial, axis, T_1, T)
