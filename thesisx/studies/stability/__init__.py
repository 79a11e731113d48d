"""The verdicts on seismic drift and stability, which complete the torsion chapter.

They come after the walls, since the limit on stability rests on the walls' spare strength.
"""

from dataclasses import replace

from thesisx.studies.seismic.remedies import offer_lower_forces
from thesisx.studies.stability.drift_checks import with_drift_checks
from thesisx.studies.stage import Stage, StudySheet
from thesisx.studies.torsion import RESPONSE, TorsionStudy


def study(sheet: StudySheet) -> TorsionStudy:
    torsion = replace(sheet.earlier(RESPONSE), checks=sheet.checks)
    if torsion.seismic:
        torsion = replace(torsion, seismic=with_drift_checks(sheet.part("seismic"), torsion))
        offer_lower_forces(sheet, TORSION)
    return torsion


TORSION: Stage[TorsionStudy] = Stage("torsion", study, RESPONSE.missing, continues=RESPONSE)
