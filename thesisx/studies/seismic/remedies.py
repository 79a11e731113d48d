"""Says which of a chapter's failures a permitted, lower seismic force would cure."""

from collections.abc import Sequence
from contextlib import suppress
from typing import TYPE_CHECKING

from thesisx.errors import InputError
from thesisx.inputs.geometry import AXES
from thesisx.standards.asce7.lateral_force import ACCELERATION_CAP
from thesisx.studies.stage import StudySheet
from thesisx.working.results import Check
from thesisx.working.text import joined, prose

if TYPE_CHECKING:
    from thesisx.studies.analysis import Analysis

# These try the model's period themselves, beside their other options.
_DRIFT_CHECKS = ("torsion.seismic.", "torsion.wind.")
_LEAST_RELIEF = 0.01


def offer_lower_forces(sheet: StudySheet, analysis: "Analysis") -> None:
    """Call it last. It runs the chapter again for each option that is open, if a check fails."""
    failed = [check for check in sheet.checks if check.failed]
    if analysis.missing("seismic") or not failed:
        return
    with suppress(InputError):
        _offer_cap(sheet, analysis, failed)
    # A review replays the chapter many times, and reads no remark.
    if not analysis.inputs.overrides:
        with suppress(InputError):
            _offer_period(
                sheet, analysis, [c for c in failed if not c.id.startswith(_DRIFT_CHECKS)]
            )


def _offer_cap(sheet: StudySheet, analysis: "Analysis", failed: Sequence[Check]) -> None:
    if not analysis.study("seismic").site.cap_offered:
        return
    capped = analysis.changed({"seismic.cap_SDS": "yes"})
    if capped.study("seismic").site.S_DS_capped is not None:
        clause = sheet.cite(ACCELERATION_CAP)
        option = f"seismic.cap_SDS: yes, if the building is regular ({clause})"
        _name_cures(sheet, failed, capped, option)


def _offer_period(sheet: StudySheet, analysis: "Analysis", failed: Sequence[Check]) -> None:
    seismic = sheet.building.seismic
    assert seismic is not None
    if not failed or analysis.missing("torsion") or any(seismic.giving(a, "period") for a in AXES):
        return
    modeled = analysis.changed({"seismic.period": "model"})
    shears = (f"seismic.{axis}.base_shear" for axis in AXES)
    if any(modeled[id].value < (1 - _LEAST_RELIEF) * analysis[id].value for id in shears):
        _name_cures(sheet, failed, modeled, "seismic.period: model, as the standard permits")


def _name_cures(sheet: StudySheet, failed: Sequence[Check], trial: "Analysis", option: str) -> None:
    passing = {check.id: check for check in trial.sheet(sheet.chapter).checks if check.passed}
    failed_ids, titles = {check.id for check in failed}, []
    for index, check in enumerate(sheet.checks):
        if check.id in failed_ids and (cured := passing.get(check.id)):
            ratio = "" if cured.ratio is None else f" at {cured.ratio:.2f}"
            sheet.checks[index] = check.with_remark(f"It passes{ratio} with {option}.")
            titles.append(check.title)
    if titles:
        words = "These failed checks pass with {option}: {titles}."
        sheet.note(prose(words, option=option, titles=joined(titles, "; ")))
