"""What is shown for a check, a member or an analysis, which are not blocks of a report."""

import sys
from numbers import Real
from typing import Any

import numpy as np

from thesisx.display.blocks import Column, Label, Table
from thesisx.display.frame import Frame
from thesisx.display.tables import checks_table
from thesisx.notebook.alone import LoneMember
from thesisx.recording.frames import Checks
from thesisx.recording.own import OwnSheet
from thesisx.reduction import as_meant, reduced
from thesisx.studies.analysis import Analysis
from thesisx.units import is_quantity, magnitude
from thesisx.working.numbers import is_number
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
        case _ if _is_data_frame(item):
            return _table_of(item)
        case Analysis():
            return [Label(item.building.project.name), Frame(item, item.parts).overview()]
    return item


def _is_data_frame(item: Any) -> bool:
    pandas = sys.modules.get("pandas")
    return pandas is not None and isinstance(item, pandas.DataFrame)


def _table_of(frame: Any) -> Table:
    """Its index is a column, unless it only counts the rows."""
    pandas = sys.modules["pandas"]
    if not isinstance(frame.index, pandas.RangeIndex) or frame.index.name:
        names = [name or "" for name in frame.index.names]
        frame = frame.reset_index(names=names, allow_duplicates=True)

    def cell(value: Any) -> Any:
        if pandas.api.types.is_scalar(value) and (pandas.isna(value) or value == ""):
            return None
        is_one_number = is_number(value) and not np.ndim(magnitude(value))
        return as_meant(value) if is_one_number and np.isfinite(magnitude(value)) else str(value)

    columns = []
    for header, values in frame.items():
        cells = [*map(cell, values.tolist())]
        # Beside a column of units, or with units of their own, the numbers are of several kinds.
        units = {getattr(each, "units", None) for each in cells if is_number(each)}
        is_mixed = len(units) > 1 or (bool(units) and "unit" in frame)
        columns.append(Column(str(header), cells, mixed=is_mixed))
    return Table("Values", columns).filled()
