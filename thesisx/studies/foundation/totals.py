"""The quantities of the whole foundation, for the cost chapter and for a comparison."""

from collections.abc import Sequence
from typing import Any

from thesisx.mechanics import foundation_statics as statics
from thesisx.studies.foundation.footings import Spread
from thesisx.studies.foundation.grade_beams import Beam
from thesisx.studies.foundation.groups import Deep
from thesisx.studies.foundation.shafts import DrilledShaft
from thesisx.studies.stage import StudySheet
from thesisx.working.results import Result, Series


def _columns(sheet: StudySheet, members: Sequence[Any], **results: list[Any]) -> dict[str, Any]:
    """The count of each member, and lists of its results, as the arguments of a sum."""
    counts = [sheet.given(member.entry, "count") for member in members]
    return {
        name: Series.of(name, {str(row): result for row, result in enumerate(column)})
        for name, column in {"m_i": counts, **results}.items()
    }


def count_shafts(sheet: StudySheet, kind: str, groups: list[Deep]) -> dict[str, Result]:
    if not groups:
        return {}
    numbers, lengths = [each.n for each in groups], [each.shaft.length for each in groups]
    steps: dict[str, Any] = {
        "count": (statics.total_count, f"Number of {kind}s", _columns(sheet, groups, n_i=numbers))
    }
    if all(lengths):
        columns = _columns(sheet, groups, n_i=numbers, L_i=lengths)
        steps["length"] = (statics.total_length, f"Length of all the {kind}s", columns)
    if volumes := [each.shaft.volume for each in groups if isinstance(each.shaft, DrilledShaft)]:
        columns = _columns(sheet, groups, n_i=numbers, V_i=volumes)
        steps["volume"] = (statics.total_shaft_volume, "Concrete in the piers' shafts", columns)
    return {
        f"{kind}_{name}": sheet.step(f"{kind}_{name}", provision, title=title, **columns)
        for name, (provision, title, columns) in steps.items()
    }


def concrete_volume(
    sheet: StudySheet, members: Sequence[Deep | Spread | Beam]
) -> dict[str, Result]:
    cast = [member for member in members if member.volume]
    if not cast:
        return {}
    columns = _columns(sheet, cast, V_i=[member.volume for member in cast])
    return {"concrete_volume": sheet.step("concrete_volume", statics.total_volume, **columns)}


def dead_load_carried(sheet: StudySheet, members: Sequence[Deep | Spread]) -> dict[str, Result]:
    if not members:
        return {}
    columns = _columns(sheet, members, P_i=[member.loading.dead for member in members])
    return {"dead_load_carried": sheet.step("dead_load_carried", statics.total_load, **columns)}
