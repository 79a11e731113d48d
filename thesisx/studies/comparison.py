"""A redesign against the building that it extends."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from thesisx.chapters import TITLES
from thesisx.errors import InputError
from thesisx.inputs.building import Building
from thesisx.inputs.geometry import AXES
from thesisx.inputs.reader import building_from
from thesisx.studies.chapters import chapter_sheets
from thesisx.studies.stage import Run, Stage, StudySheet
from thesisx.units import Quantity, magnitude
from thesisx.working.provision import provision
from thesisx.working.results import NO_STRENGTH, Result, Tally

_BY_AXIS = {
    "seismic.{}.base_shear": "Seismic base shear",
    "seismic.{}.overturning": "Seismic overturning",
    "wind.{}.base_shear": "Wind base shear",
    "wind.{}.overturning": "Wind overturning",
    "torsion.seismic.{}.total_torsion": "Seismic torsion",
    "torsion.seismic.{}.max_drift_ratio": "Seismic drift ratio",
    "torsion.wind.{}.roof_drift": "Wind drift at the roof",
}
COMPARED = {
    "seismic.W": "Seismic weight",
    **{id.format(axis): f"{title}, {axis}" for id, title in _BY_AXIS.items() for axis in AXES},
    "foundation.pile_count": "Piles",
    "facade.U": "Facade U-value",
    "cost.total": "Cost",
    "cost.duration": "Duration",
    "cost.carbon": "Embodied carbon",
}


@provision("Change", "Comparison", "percent")
def change(X_new: Quantity, X_old: Quantity) -> Quantity:
    Delta = (X_new - X_old) / X_old
    return Delta


@dataclass(frozen=True)
class Row:
    title: str
    existing: Result | None
    redesign: Result | None
    change: Result | None


@dataclass(frozen=True)
class Comparison:
    existing_name: str
    rows: list[Row]
    tallies: tuple[Tally, Tally] | None
    """The checks of the existing building and of the redesign."""


def missing(building: Building) -> str | None:
    return None if building.document.parent else "a file that extends another"


def study(sheet: StudySheet) -> Comparison:
    parent = sheet.building.document.parent
    assert parent is not None
    try:
        existing = Run(building_from(parent))
        before = chapter_sheets(existing)
    except InputError:
        sheet.not_checked(
            "The extended file is no sound building by itself, so nothing is compared."
        )
        return Comparison("the extended file", [], None)
    after = chapter_sheets(sheet.run)
    pairs = [(id, title, _find(before, id), _find(after, id)) for id, title in COMPARED.items()]
    pairs += _worst_ratios(sheet, before, after)
    rows = []
    for id, title, old, new in pairs:
        old = old and replace(old, id=f"existing.{old.id}", step=None, parents=())
        percent = None
        if old and new and NO_STRENGTH not in (old.value, new.value) and magnitude(old.value):
            percent = sheet.step(
                id, change, title=f"Change: {title[0].lower()}{title[1:]}", X_new=new, X_old=old
            )
        if old or new:
            rows.append(Row(title, old, new, percent))
    old_tally, new_tally = (
        Tally.of(check for each in sheets.values() for check in each.checks)
        for sheets in (before, after)
    )
    return Comparison(existing.building.project.name, rows, (old_tally, new_tally))


def _find(sheets: Mapping[str, StudySheet], id: str) -> Result | None:
    sheet = sheets.get(id.partition(".")[0])
    return sheet.find(id) if sheet else None


def _worst_ratios(
    sheet: StudySheet, existing: Mapping[str, StudySheet], redesign: Mapping[str, StudySheet]
) -> Iterator[tuple[str, str, Result | None, Result | None]]:
    for chapter, subject in TITLES.items():
        title = f"Worst ratio, {subject.lower()}"
        worst: list[Any] = []
        for design, sheets in (("existing", existing), ("redesign", redesign)):
            checks = sheets[chapter].checks if chapter in sheets else []
            measured = (each for each in checks if each.utilization is not None)
            check = max(measured, key=lambda each: each.utilization or 0, default=None)
            ratio = NO_STRENGTH if check and check.ratio is None else check and check.ratio
            name = f"{chapter}.worst_ratio_{design}"
            worst.append(check and sheet.value(name, ratio, title, "r", check.clause))
        yield f"{chapter}.worst_ratio", title, worst[0], worst[1]


COMPARISON = Stage("comparison", study, missing)
