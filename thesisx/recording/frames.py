"""Results and checks as pandas DataFrames, unrounded and in the units of their building."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from thesisx.units import as_printed, is_quantity, magnitude, printing_in, unit_label
from thesisx.working.numbers import is_number, value_text
from thesisx.working.results import Check, Result, Series

if TYPE_CHECKING:
    import pandas


class Checks(list[Check]):
    """A list of checks, which prints as a table."""

    def __repr__(self) -> str:
        return "\n".join(map(repr, self)) or "No checks."

    def frame(self) -> "pandas.DataFrame":
        """One row a check, by its id. A rule with no numbers has no demand, capacity or ratio."""
        rows = []
        for check in self:
            demand, unit = _number_and_unit(check.demand, check.units)
            capacity, _ = _number_and_unit(check.capacity, check.units)
            numbers = (demand, capacity, unit, check.utilization)
            rows.append(
                (str(check.title), *numbers, check.status, check.clause, str(check.remarks))
            )
        columns = ["check", "demand", "capacity", "unit", "ratio", "status", "clause", "remark"]
        return _frame([check.id for check in self], rows, columns)


def results_frame(results: Mapping[str, Result]) -> "pandas.DataFrame":
    """One row a result, by its name here."""
    rows = [
        (str(each.title), *_number_and_unit(each.value, each.units), each.origin, each.basis)
        for each in results.values()
    ]
    return _frame(list(results), rows, ["quantity", "value", "unit", "origin", "basis"])


def series_frame(series: Sequence[Series]) -> "pandas.DataFrame":
    """One column a series, headed by its id and its unit, and one row a key."""
    import pandas

    columns = {}
    for each in series:
        with printing_in(each.units):
            values = as_printed(each.value)
        header = f"{each.id} ({unit_label(values.units)})" if is_quantity(values) else each.id
        columns[header] = dict(zip(each.keys, magnitude(values), strict=True))
    keys = dict.fromkeys(key for each in series for key in each.keys)
    return pandas.DataFrame(columns, index=list(keys))


def _number_and_unit(value: Any, units: str) -> tuple[Any, str]:
    with printing_in(units):
        if not is_number(value):
            return None if value is None else value_text(value), ""
        value = as_printed(value)
    return magnitude(value), unit_label(value.units) if is_quantity(value) else ""


def _frame(ids: list[str], rows: Sequence[Any], columns: list[str]) -> "pandas.DataFrame":
    import pandas

    return pandas.DataFrame(rows, index=pandas.Index(ids, name="id"), columns=columns)
