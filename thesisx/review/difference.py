"""What differs between two sets of results."""

import json
import math
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from thesisx.errors import InputError, Problem
from thesisx.inputs.files import read_bytes
from thesisx.recording.stored import RESULTS_FORMAT

Stored = dict[str, Any]
_LARGEST_RESULTS = 200_000_000


@dataclass(frozen=True)
class Change:
    id: str
    before: Stored | None
    after: Stored | None

    @property
    def percent(self) -> float | None:
        old, new = (side and side.get("value") for side in (self.before, self.after))
        if not (isinstance(old, int | float) and isinstance(new, int | float) and old):
            return None
        return 100 * (new - old) / abs(old)


@dataclass(frozen=True)
class Difference:
    inputs: list[Change]
    results: list[Change]
    flipped_checks: list[Change]

    def to_json(self) -> dict[str, Any]:
        return asdict(self)


def read_results(path: Path) -> Stored:
    try:
        results = json.loads(read_bytes(path, _LARGEST_RESULTS))
        is_sound = all("value" in item for item in results["results"].values()) and all(
            {"id", "passed"} <= check.keys() for check in results["checks"]
        )
        if is_sound and results["format"] == RESULTS_FORMAT:
            return results
        message = f"is not a results.json of format {RESULTS_FORMAT}; is it from a newer thesisx?"
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError) as error:
        unreadable = type(error) is ValueError
        message = str(error) if unreadable else "is not a results.json; give one that thesisx wrote"
    raise InputError([Problem(str(path), None, "", message)])


def stored_status(check: Stored | None) -> str:
    """The first release stored `passed` alone."""
    if check is None or check["passed"]:
        return "pass"
    return "incomplete" if check.get("status") == "incomplete" else "fail"


def compare(before: Stored, after: Stored) -> Difference:
    """A check that only one side has counts as flipped if it does not pass there."""
    old, new = ({check["id"]: check for check in side["checks"]} for side in (before, after))
    flipped = [
        Change(id, old.get(id), new.get(id))
        for id in old | new
        if stored_status(old.get(id)) != stored_status(new.get(id))
    ]
    has_inputs = "inputs" in before and "inputs" in after
    inputs = _changes(before["inputs"], after["inputs"]) if has_inputs else []
    return Difference(inputs, _changes(before["results"], after["results"]), flipped)


def _changes(before: dict[str, Stored], after: dict[str, Stored]) -> list[Change]:
    changes = (Change(id, before.get(id), after.get(id)) for id in before | after)
    return [change for change in changes if not _is_same(change.before, change.after)]


def _is_same(before: Stored | None, after: Stored | None) -> bool:
    if before is None or after is None or before.get("unit") != after.get("unit"):
        return False
    old, new = before["value"], after["value"]
    if isinstance(old, int | float) and isinstance(new, int | float):
        return math.isclose(old, new, rel_tol=1e-9, abs_tol=1e-9)
    return old == new
