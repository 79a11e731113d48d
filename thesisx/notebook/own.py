"""Opens a sheet for an author's own steps and checks."""

import re

from thesisx.chapters import RESERVED_NAMES
from thesisx.errors import UsageError
from thesisx.recording.own import OwnSheet
from thesisx.studies.analysis import Analysis


def own_sheet(analysis: Analysis, name: str) -> OwnSheet:
    """A sheet for steps and checks of your own, whose ids start with `name`.

        mine = own_sheet(analysis, "composite")
        M_u = mine.step("Mu", moment, w_u=2.9 * klf, L=30 * ft)
        show(M_u, mine.check("flexure", "Beam in flexure", M_u, 200 * kip * ft, "AISC 360-16 I3.2"))

    A build counts all that the sheet holds, shown or not. The same name gives the same sheet.
    """
    if not isinstance(analysis, Analysis):
        raise UsageError(
            'own_sheet needs the analysis and then a name, as in own_sheet(analysis, "composite")'
        )
    if not (isinstance(name, str) and re.fullmatch(r"[^\W\d][\w-]*", name)):
        raise UsageError(
            f"{name!r} cannot start an id; name the sheet in one word of letters, digits and _, "
            'such as "composite_beam"'
        )
    if name in RESERVED_NAMES:
        raise UsageError(f'ids that start with {name} are taken; name the sheet "my_{name}"')
    if not isinstance(sheet := analysis.own.get(name), OwnSheet):
        sheet = analysis.own[name] = OwnSheet(name, analysis.inputs)
    return sheet
