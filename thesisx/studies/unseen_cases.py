"""A member is checked at the place and under the load that govern without an override. Where the
author lowers that demand, the next worst case is not worked, so it must not pass unremarked."""

import re
from collections.abc import Callable, Iterable
from functools import cache

from thesisx.recording.sheet import Sheet
from thesisx.standards.asce7 import ASCE7, combinations
from thesisx.units import is_quantity, magnitude
from thesisx.working.results import Check, Result
from thesisx.working.text import Text, first_few, prose

_CHAPTERS = ("gravity", "foundation")
"""A wall checks its other cases itself."""
_CARRIED = re.compile(r"gravity\.steel_.*\.w[ua]")
"""A steel member's uniform load grows with these in every combination."""
_COMBINATIONS = {
    clause.cite(year)
    for year in ASCE7.editions
    for clause in (
        combinations.STRENGTH,
        combinations.ALLOWABLE,
        combinations.STRENGTH_SEISMIC,
        combinations.ALLOWABLE_SEISMIC,
    )
}
_DOUBT = (
    "The author's {ids} stands for one place and load combination. Another may then govern, and "
    "is not checked. To lower them all, override or change the unfactored loads."
)


def doubt_lowered_demands(
    sheet: Sheet, overridden: Iterable[Result], without: Callable[[list[str]], Sheet | None]
) -> None:
    """Warn of each check that passes only by a lowered demand, and call it incomplete if that
    demand was found by a search. `without` works the sheet without some overrides."""
    if sheet.chapter not in _CHAPTERS:
        return
    effects = {result.id: result for result in _effects_of_one_load(overridden)}
    again = without(list(effects)) if effects else None
    calculated = {check.id: check for check in again.checks} if again else {}
    for check in sheet.checks:
        if not (check.passed and _is_saved(check, calculated.get(check.id))):
            continue
        demands = [each for each in check.parents if each.value is check.demand]
        behind = {source.id for each in demands for source in (each, *each.lineage())}
        if ids := [id for id in effects if id in behind]:
            doubt = prose(_DOUBT, ids=first_few(ids, 3))
            sheet.warn(Text() + check.title + " would fail under the calculated demand. " + doubt)
            if not all(_is_of_greatest_load(effects[id]) for id in ids):
                check.call_incomplete(doubt)


def _is_saved(check: Check, calculated: Check | None) -> bool:
    """If the worst calculated case would pass, then so do the others."""
    if calculated is None or calculated.demand is None or check.demand is None:
        return False
    is_too_much = magnitude(calculated.demand) > 0 and calculated.demand > check.capacity
    return bool(check.demand < calculated.demand and (calculated.failed or is_too_much))


def _effects_of_one_load(results: Iterable[Result]) -> list[Result]:
    """A member's combined loads, and the forces, moments and stresses that come of them."""

    @cache
    def is_effect(result: Result) -> bool:
        ours = result.ours or result
        is_load = is_quantity(ours.value) and "[mass]" in ours.value.dimensionality
        return ours.basis in _COMBINATIONS or (is_load and any(map(is_effect, ours.sources)))

    members = (each for each in results if "]." in each.id)
    return [r for r in members if not _CARRIED.fullmatch(r.id) and is_effect(r)]


def _is_of_greatest_load(result: Result) -> bool:
    """Whether it is the greatest combined load, or one formula of it, as w L² / 8 is. The author's
    value is then the greatest by its own meaning."""
    ours = result.ours or result
    near = (each.ours or each for each in (ours, *ours.sources))
    return bool(ours.step) and any(each.step and each.basis in _COMBINATIONS for each in near)
