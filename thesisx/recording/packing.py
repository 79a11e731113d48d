"""An own sheet as plain data, which passes from a notebook's kernel to the build.

The values and verdicts pass, and the working stays behind.
"""

from typing import Any

from thesisx.recording.sheet import Sheet
from thesisx.recording.stored import stored
from thesisx.standards.aci318 import ACI318
from thesisx.standards.aisc360 import AISC360
from thesisx.standards.asce7 import ASCE7
from thesisx.standards.tms402 import TMS402
from thesisx.units import is_quantity, registry
from thesisx.working.numbers import value_text
from thesisx.working.results import Check, Note, Result
from thesisx.working.text import Text

_STANDARDS = (ASCE7, ACI318, AISC360, TMS402)


def _packed_value(value: Any) -> list[Any]:
    return [stored(value)["value"], f"{value.units:D}" if is_quantity(value) else None]


def _value(number: Any, unit: str | None) -> Any:
    return number if unit is None else registry.Quantity(number, unit)


def _packed_text(text: Text) -> list[Any]:
    return [
        ("text", value_text(each)) if kind == "value" else (kind, each) for kind, each in text.runs
    ]


def _text(runs: list[Any]) -> Text:
    return Text(tuple(map(tuple, runs)))


def packed(sheet: Sheet) -> dict[str, Any]:
    return {
        "name": sheet.chapter,
        "results": {
            each.id: {
                "value": _packed_value(each.value),
                "title": _packed_text(each.title),
                "plain": {"symbol": each.symbol, "basis": each.basis, "origin": each.origin},
            }
            for each in sheet.results()
        },
        "checks": {
            each.id: {
                "sides": [_packed_value(each.demand), _packed_value(each.capacity)],
                "title": _packed_text(each.title),
                "remark": _packed_text(each.remark),
                "plain": {
                    "status": each.status,
                    "clause": each.clause,
                    "ratio": each.ratio,
                    "overrides": each.overrides,
                },
            }
            for each in sheet.checks
        },
        "notes": [[each.kind, _packed_text(each.text)] for each in sheet.notes],
        "standards": [each.name for each in sheet.standards],
    }


def unpack_onto(sheet: Sheet, data: dict[str, Any]) -> None:
    """What the sheet already holds under an id stays."""
    for id, each in data["results"].items():
        result = Result(id, _value(*each["value"]), _text(each["title"]), **each["plain"])
        sheet.entries.setdefault(id, result)
    known = {check.id for check in sheet.checks}
    for id, each in data["checks"].items():
        demand, capacity = (_value(*side) for side in each["sides"])
        title, remark = _text(each["title"]), _text(each["remark"])
        check = Check(id, title, demand=demand, capacity=capacity, remark=remark, **each["plain"])
        sheet.checks += [check] * (id not in known)
    sheet.notes += [Note(sheet.chapter, kind, _text(text)) for kind, text in data["notes"]]
    sheet.standards |= {each for each in _STANDARDS if each.name in data["standards"]}
