"""Lets a result, a check, a series, a table, a member and an analysis print by themselves.

Each is typeset when it ends a cell, as `show` would give it, and is one line under `print`.
"""

from collections.abc import Callable
from typing import Any, NoReturn

from thesisx.display.blocks import Column, Table
from thesisx.display.terminal import check_line
from thesisx.display.wording import counted
from thesisx.errors import NotANumber
from thesisx.notebook.alone import LoneMember
from thesisx.notebook.screen import notebook_units
from thesisx.notebook.showing import publish
from thesisx.recording.frames import Checks
from thesisx.studies.analysis import Analysis
from thesisx.units import printing_in
from thesisx.working.numbers import value_text
from thesisx.working.results import Check, Result, Series

_MOST_ROWS_IN_A_LINE = 8
_BINARY = ("add", "sub", "mul", "truediv", "pow")
_ARITHMETIC = (
    *_BINARY,
    *(f"r{each}" for each in _BINARY),
    "neg",
    "abs",
    "round",
    "lt",
    "gt",
    "le",
    "ge",
)


def _series_line(series: Series) -> str:
    rows = [f"{key} = {value_text(series.at(key))}" for key in series.keys]
    if rows[_MOST_ROWS_IN_A_LINE:]:
        rows[_MOST_ROWS_IN_A_LINE - 2 : -1] = ["…"]
    return f"{series.id}: {'; '.join(rows) or 'no rows'}"


def _table_line(table: Table) -> str:
    rows = counted(len(table.columns[0].entries()) if table.columns else 0, "row")
    return f"{table.caption}: {rows} of {', '.join(str(each.header) for each in table.columns)}"


def _analysis_line(analysis: Analysis) -> str:
    """It calculates nothing, since an editor asks for it unbidden."""
    return f"Analysis of {analysis.building.project.name}: {', '.join(analysis.parts) or 'empty'}"


def _units(item: Any) -> str:
    match item:
        case Analysis():
            return item.building.units
        case LoneMember():
            return item.analysis.building.units
        case Checks():
            return item[0].units if item else "US"
        case Table():
            return item.units or notebook_units()
    return str(item.units)


def _typeset(item: Any) -> None:
    # `show` gives a series the working of every row, which is too long for a glance.
    is_series = isinstance(item, Series)
    table = is_series and Table(item.id, [Column("Row", item.keys), Column(item.id, item)])
    publish([table or item], _units(item))


def _line(item: Any) -> str:
    with printing_in(_units(item)):
        return _LINES[next(kind for kind in _LINES if isinstance(item, kind))](item)


_LINES: dict[Any, Callable[[Any], str]] = {
    Check: check_line,
    Series: _series_line,
    Table: _table_line,
    Analysis: _analysis_line,
}


def _refuse_arithmetic(result: Result, *others: Any) -> NoReturn:
    raise NotANumber(
        f"{result.id} is a result, which holds its working too. Outside a %%render cell, "
        "calculate with its .value"
    )


def print_readably() -> None:
    # On the classes and not in a shell's formatters, since a shell may start after this import.
    for kind in (Result, Checks, LoneMember, *_LINES):
        kind._ipython_display_ = _typeset
    for kind in _LINES:
        kind.__repr__ = _line
    for operator in _ARITHMETIC:
        setattr(Result, f"__{operator}__", _refuse_arithmetic)
