"""The irregularities and the redundancy that the stiffness model shows under a seismic load.

The seismic chapter needs them before it fixes its forces, and the torsion chapter prints them.
"""

from thesisx.studies.configuration.irregularity import Irregularity, find_irregularity
from thesisx.studies.configuration.loads import SeismicLoads
from thesisx.studies.configuration.redundancy import Redundancy, examine_redundancy
from thesisx.studies.configuration.strengths import find_strengths
from thesisx.studies.stage import StudySheet
from thesisx.studies.stiffness.layout import ByElement


def examine(
    sheet: StudySheet, loads: SeismicLoads, given_strengths: ByElement
) -> tuple[Irregularity, dict[str, Redundancy]]:
    strengths = find_strengths(sheet.part("strength"), given_strengths)
    irregularity = find_irregularity(sheet, loads, strengths)
    return irregularity, examine_redundancy(sheet, loads, irregularity)
