"""Inputs, results and checks as `results.json` holds them."""

from collections.abc import Iterator
from typing import Any

from thesisx.inputs.fields import Section
from thesisx.recording.sheet import Sheet
from thesisx.units import is_quantity, magnitude, unit_code
from thesisx.working.numbers import value_text
from thesisx.working.results import Check, Result, Series

RESULTS_FORMAT = 1


def stored(value: Any) -> dict[str, Any]:
    """A value as `results.json` holds it."""
    return {"value": _plain(value), "unit": _unit_of(value)}


def stored_inputs(file: Section) -> Iterator[tuple[str, dict[str, Any]]]:
    """What the file gives, in the units of the results."""
    for section in file.sections():
        for field, value in section:
            items = (
                value.values()
                if isinstance(value, dict)
                else value
                if isinstance(value, tuple)
                else [value]
            )
            if (
                not section.gives(field)
                or field in ("name", "claims", "assumed")
                or any(isinstance(item, Section) for item in items)
            ):
                continue
            if isinstance(value, dict):
                yield from (
                    (f"{section.key(field)}.{name}", stored(item)) for name, item in value.items()
                )
            else:
                yield section.key(field), stored(value)


def _unit_of(value: Any) -> str:
    return unit_code(value.units) if is_quantity(value) else ""


def _plain(value: Any) -> Any:
    number = magnitude(value)
    if hasattr(number, "tolist"):
        return number.tolist()
    return number if number is None or isinstance(number, int | float) else value_text(number)


def stored_results(sheet: Sheet) -> Iterator[tuple[str, dict[str, Any]]]:
    for id, entry in sheet.entries.items():
        unit = _unit_of(entry.value)
        if isinstance(entry, Series):
            for key, value in zip(entry.keys, _plain(entry.value), strict=True):
                row = f"{id}[{key}]"
                override = _override(entry[key]) if row in sheet.inputs.authored else {}
                yield row, {"value": value, "unit": unit, **override}
        else:
            yield id, stored(entry.value) | _override(entry)


def _override(result: Result) -> dict[str, Any]:
    if result.ours is None:
        return {}
    calculated = _plain(result.ours.value)
    return {"override": {"calculated": calculated, "reason": result.reason}}


def stored_check(check: Check) -> dict[str, Any]:
    return {
        "id": check.id,
        "description": str(check.title),
        "demand": _plain(check.demand),
        "capacity": _plain(check.capacity),
        "unit": _unit_of(check.demand),
        "ratio": check.ratio,
        "passed": check.passed,
        "status": check.status,
        "clause": check.clause,
        "remark": str(check.remark),
        **({"overrides": list(check.overrides)} if check.overrides else {}),
    }
