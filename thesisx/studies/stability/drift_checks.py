"""The verdicts on seismic drift and stability, which come after the design forces."""

from dataclasses import replace

from thesisx.inputs.geometry import AXES
from thesisx.standards.asce7 import drift
from thesisx.studies.stability.coefficient import limit_stability
from thesisx.studies.stability.remedies import Remedies
from thesisx.studies.stage import StudySheet
from thesisx.studies.torsion import TorsionStudy
from thesisx.studies.torsion.drift_limits import check_cracking, check_given_row
from thesisx.studies.torsion.second_order import NEAR_BUCKLING
from thesisx.studies.torsion.seismic_drift import SeismicDrift
from thesisx.studies.torsion.seismic_load import SeismicTorsion
from thesisx.working.results import Check
from thesisx.working.text import Words


def with_drift_checks(sheet: StudySheet, torsion: TorsionStudy) -> SeismicTorsion:
    seismic = torsion.seismic
    assert seismic is not None
    drifts, limited = {}, seismic.loads.site.category.value != "A"
    for axis in AXES:
        part, remedies = sheet.part(axis), Remedies(sheet, seismic, axis)
        checks = [_check_drift(part, axis, seismic.drift[axis], remedies)] if limited else []
        stability, stable = limit_stability(part, torsion, axis, remedies)
        if stable:
            checks += [stable, *check_given_row(part, seismic.loads, axis, seismic.basis.row)]
        drifts[axis] = replace(seismic.drift[axis], stability=stability, checks=checks)
    if limited:
        resting = [check for each in drifts.values() for check in each.checks]
        cracking = check_cracking(sheet, torsion.solver.cracking, resting)
        drifts["y"] = replace(drifts["y"], checks=[*drifts["y"].checks, *cracking])
    else:
        sheet.note("Category A sets no limit on seismic drift or on the stability coefficient.")
    return replace(seismic, drift=drifts)


def _check_drift(sheet: StudySheet, axis: str, result: SeismicDrift, remedies: Remedies) -> Check:
    story, theta = result.ratio.key_of_largest(), result.stability.theta
    title, passes = f"Seismic drift along {axis}, below level {story}", result.share_of_limit <= 1
    remark: Words = ""
    if theta.value.max() > drift.GREATEST_AMPLIFIED_THETA:
        if passes:
            return sheet.incomplete("drift", title, NEAR_BUCKLING, drift.DRIFT_LIMITS)
        remark = NEAR_BUCKLING
    elif not passes:
        remark = remedies.remark(lambda run: run.share_of_limit)
    Delta, allowable = result.drift[story], result.allowable[story]
    return sheet.check("drift", title, Delta, allowable, drift.DRIFT_LIMITS, remark)
