"""Lets a result, a check, a series, a table and an analysis print by themselves.

Each is typeset when it ends a cell, as `show` would give it, and is one line under `print`.
"""

from collections.abc import Callable
from typing import Any

from thesisx.display.blocks import Column, Label, Table
from thesisx.display.frame import Frame
from thesisx.display.tables import checks_table
from thesisx.display.terminal import check_line
from thesisx.display.wording import counted
from thesisx.notebook.showing import Show, publish
from thesisx.recording.frames import Checks
from thesisx.studies.analysis import Analysis
from thesisx.units import printing_in
from thesisx.working.numbers import value_text
from thesisx.working.results import Check, Result, Series

_MOST_ROWS_IN_A_LINE = 8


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


def _series_table(series: Series) -> Table:
    return Table(series.id, [Column("Row", series.keys), Column(series.id, series)])


def _overview(analysis: Analysis) -> list[Any]:
    return [Label(analysis.building.project.name), Frame(analysis, analysis.parts).overview()]


def _units(item: Any) -> str:
    match item:
        case Analysis():
            return item.building.units
        case Checks():
            return item[0].units if item else "US"
        case Table():
            return item.units or Show.latest_units
    return str(item.units)


def _teach(kind: Any, shown: Callable[[Any], Any], line: Callable[[Any], str] | None) -> None:
    def typeset(item: Any) -> None:
        publish([shown(item)], _units(item))

    def in_a_line(item: Any) -> str:
        assert line
        with printing_in(_units(item)):
            return line(item)

    # On the class and not in a shell's formatters, since a shell may start after this import.
    kind._ipython_display_ = typeset
    if line:
        kind.__repr__ = in_a_line


def print_readably() -> None:
    _teach(Result, lambda result: result, None)
    _teach(Check, lambda check: checks_table(check.title, [check]), check_line)
    _teach(Checks, lambda checks: checks_table("Checks", checks) if checks else "No checks.", None)
    _teach(Series, _series_table, _series_line)
    _teach(Table, lambda table: table, _table_line)
    _teach(Analysis, _overview, _analysis_line)
