"""What is shown for a check, a member or an analysis, which are not blocks of a report."""

from numbers import Real
from typing import Any

from thesisx.display.blocks import Label
from thesisx.display.frame import Frame
from thesisx.display.tables import checks_table
from thesisx.notebook.alone import LoneMember
from thesisx.recording.frames import Checks
from thesisx.recording.own import OwnSheet
from thesisx.reduction import reduced
from thesisx.studies.analysis import Analysis
from thesisx.units import is_quantity
from thesisx.working.results import Check
from thesisx.working.text import as_text


def as_shown(item: Any) -> Any:
    """Anything else is left as it is."""
    match item:
        case Check():
            return checks_table(item.title, [item])
        case Checks() if not item:
            return "No checks."
        case list() | tuple() if item and all(isinstance(each, Check) for each in item):
            return checks_table("Checks", item)
        case list() | tuple():
            return [*map(as_shown, item)]
        case _ if is_quantity(item) or isinstance(item, Real):
            return as_text(reduced(item))
        case LoneMember():
            return item.working()
        case OwnSheet():
            return [item.results(), checks_table("Checks", item.checks)]
        case Analysis():
            return [Label(item.building.project.name), Frame(item, item.parts).overview()]
    return item
