"""The irregularities and the redundancy that the stiffness model shows under a seismic load.

The seismic chapter needs them before it fixes its forces, and the torsion chapter prints them.
"""

from thesisx.studies.configuration.irregularity import Irregularity, find_irregularity
from thesisx.studies.configuration.redundancy import Redundancy, redundancy_along
from thesisx.studies.configuration.strengths import find_strengths
from thesisx.studies.stage import StudySheet
from thesisx.studies.stiffness.layout import ByElement
from thesisx.studies.story_loads import SeismicLoads


def examine(
    sheet: StudySheet, loads: SeismicLoads, given_strengths: ByElement
) -> tuple[Irregularity, dict[str, Redundancy]]:
    strengths = find_strengths(sheet.part("strength"), given_strengths)
    irregularity = find_irregularity(sheet, loads, strengths)
    redundancy = {a: redundancy_along(sheet.part(a), a, loads, irregularity) for a in loads.rho}
    return irregularity, redundancy
