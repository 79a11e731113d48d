"""Puts other values in the place of a result, or of rows of a series, as it is recorded."""

import ast
from collections.abc import Callable, Container, Mapping
from dataclasses import replace
from itertools import islice
from typing import Any

import numpy as np

from thesisx.inputs.overrides import Override
from thesisx.units import magnitude
from thesisx.working.numbers import is_number, value_text
from thesisx.working.results import AUTHORS_VALUE, Result, Series, stack

Entry = Result | Series
Reader = Callable[[str], Any]
_MOST_NAMED = 3


def with_authors_values(
    entry: Entry, overrides: Mapping[str, Override], read: Reader | None = None
) -> Entry:
    """Each keeps our result beside it, and has no working, clause or sources of its own."""

    def authors(ours: Result) -> Result:
        override = overrides[ours.id]
        is_numeric = is_number(ours.value) or isinstance(ours.value, np.ndarray)
        choices = () if is_numeric else _choices(ours)
        if not (read or choices or is_numeric):
            message = (
                f"only reports what was found ({value_text(ours.value)}), and has no other "
                f"choices; {remedy_for(ours, lambda result: bool(result.step))}"
            )
            raise override.refuse(None, message)
        if read:
            value = override.read_by(read)
        elif shape := np.shape(magnitude(ours.value)):
            # A trial may work many places at once, and the value stands for each.
            value = override.read_like(ours.value.flatten()[0]) * np.ones(shape)
        else:
            value = override.read_like(ours.value, choices)
        return Result(
            ours.id,
            value,
            ours.title,
            ours.symbol,
            AUTHORS_VALUE,
            "overridden",
            units=ours.units,
            ours=ours,
            reason=override.reason,
        )

    return _replacing(entry, overrides, authors)


def with_values(entry: Entry, values: Mapping[str, Any]) -> Entry:
    """For a review. Such a result has no working and no sources, as an input has none."""
    return _replacing(
        entry, values, lambda each: replace(each, value=values[each.id], step=None, parents=())
    )


def _replacing(entry: Entry, ids: Container[str], other: Callable[[Result], Result]) -> Entry:
    if isinstance(entry, Result):
        return other(entry) if entry.id in ids else entry
    rows = {key: other(entry[key]) for key in entry.keys if f"{entry.id}[{key}]" in ids}
    if not rows:
        return entry
    values = stack([rows[key].value if key in rows else entry.at(key) for key in entry.keys])
    is_overridden = entry.is_overridden or any(row.ours for row in rows.values())
    return Series(
        entry.id, entry.keys, values, lambda key: rows.get(key) or entry[key], is_overridden
    )


def _choices(ours: Result) -> tuple[str, ...]:
    """The rows of its table, or the words that its provision can give."""
    if ours.table and ours.value in ours.table:
        return tuple(ours.table)
    if ours.step is None or not isinstance(ours.value, str):
        return ()
    provision = ours.step.provision
    declared = getattr(provision.function.__annotations__.get("return"), "__metadata__", None)
    if declared:
        return tuple(declared[0])
    written = (
        part.value
        for statement in provision.source.statements
        for node in ast.walk(statement)
        if isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) == provision.source.symbol
        for part in (node.value, *ast.iter_child_nodes(node.value))
        if isinstance(part, ast.Constant) and isinstance(part.value, str)
    )
    choices = tuple(dict.fromkeys((ours.value, *written)))
    return choices if choices[1:] else ()


def remedy_for(ours: Result, is_open: Callable[[Result], bool]) -> str:
    """What to do in place of an override: the nearest sources that are `is_open` to one, and the
    nearest inputs."""
    nearest, seen = list(ours.sources), {ours.id}
    for result in nearest:
        if result.id not in seen:
            seen.add(result.id)
            nearest += result.sources
    # The building's own geometry is in no chapter, so nothing can override it.
    found = [r for r in {r.id: r for r in nearest}.values() if not r.id.startswith("building.")]
    ids = list(islice((result.id for result in found if is_open(result)), _MOST_NAMED))
    keys = [result.id.removeprefix("input.") for result in found if result.id.startswith("input.")]
    ways = [
        *([f"override {' or '.join(ids)}"] if ids else []),
        f"change {' or '.join(keys[:_MOST_NAMED]) or 'the inputs that lead to it'} in the file",
    ]
    return f"instead, {', or '.join(ways)}"
