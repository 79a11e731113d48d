"""What the seismic drift and stability become under each option that the standard permits."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from thesisx.inputs.geometry import AXES
from thesisx.standards.asce7 import drift, lateral_force
from thesisx.studies.seismic import SeismicAlong, SeismicStudy
from thesisx.studies.seismic.forces import distribute, respond_at
from thesisx.studies.stage import StudySheet
from thesisx.studies.torsion.drift import DriftBasis, SeismicDrift, seismic_drift
from thesisx.studies.torsion.irregularity import find_irregularity
from thesisx.working.text import Text, joined, prose

if TYPE_CHECKING:
    from thesisx.studies.torsion import TorsionStudy

_MOST_NAMED = 2
_WORTH_SAYING = 0.95


class Remedies:
    """For load along one axis. Nothing is run until a remark is asked for."""

    def __init__(self, sheet: StudySheet, torsion: "TorsionStudy", axis: str) -> None:
        assert torsion.seismic is not None
        self.sheet, self.torsion, self.seismic, self.axis = sheet, torsion, torsion.seismic, axis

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

    def _scratch(self) -> StudySheet:
        return StudySheet(self.sheet.chapter, self.sheet.run)

    def _run(self, loads: SeismicStudy, basis: DriftBasis) -> SeismicDrift:
        torsion, found, scratch = self.torsion, self.seismic.irregularity, self._scratch()
        if loads is not self.seismic.loads:
            model = (torsion.structure, torsion.solver, torsion.rigidities)
            found = find_irregularity(scratch, *model, loads, found.strengths)
        return seismic_drift(
            scratch, self.axis, torsion.layout, torsion.solver, loads, found, basis
        )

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
        along, least = getattr(loads, axis), self.seismic.redundancy[axis].least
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
        sheet, loads, T_1 = self._scratch(), self.seismic.loads, self.seismic.basis.periods[axis]
        along, section = getattr(loads, axis), sheet.building.seismic
        assert section is not None
        T_a, C_u = along.response.T_a, along.response.C_u
        T = sheet.step("T", lateral_force.design_period, T_a=T_a, C_u=C_u, T_1=T_1)
        response = respond_at(sheet, section, loads.site, along.system, (T_a, C_u, T_1, T), loads.W)
        distribution = distribute(sheet, loads.stories, loads.weights, response)
        return replace(along, response=response, distribution=distribution)
