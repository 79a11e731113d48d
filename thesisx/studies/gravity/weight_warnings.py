"""Holds the areas and weights of the levels to the plan, the take-off and the takedowns."""

from thesisx.inputs.gravity import Gravity
from thesisx.inputs.gravity.takeoff import Takeoff
from thesisx.members.loads import FloorLoad
from thesisx.model.levels import Level
from thesisx.studies.stage import StudySheet
from thesisx.studies.weights.takeoff import LevelWeights
from thesisx.units import Quantity, pcf
from thesisx.working.text import prose

_LEAST_FILL = 0.9
"""A corner notch of a tenth of the plan moves its centroid nearly the accidental 5%."""
_MOST_FILL = 1.1
_HEAVIER_LEVEL = 1.25
_LEAST_SHARE_OF_FLOORS = 0.5
_LIGHTEST_CONCRETE = 90 * pcf


def warn_of_weights(
    sheet: StudySheet, gravity: Gravity, floors: dict[str, FloorLoad], takeoff: LevelWeights | None
) -> None:
    if gravity.takeoff and takeoff:
        _outline(sheet, gravity.takeoff, takeoff)
        _light_levels(sheet, takeoff)
        if gravity.takeoff.concrete < 0.99 * _LIGHTEST_CONCRETE:
            words = "{key} is below the {least} of the lightest structural concrete."
            sheet.warn(prose(words, key=gravity.takeoff.key("concrete"), least=_LIGHTEST_CONCRETE))
    _takedown_areas(sheet)
    _lighter_than_floors(sheet, gravity, floors, takeoff)


def _warn_at_levels(sheet: StudySheet, levels: list[Level], words: str) -> None:
    if levels:
        where = sheet.model.levels.in_words([level.name for level in levels])
        sheet.warn(f"At level {where}, {words}")


def _outline(sheet: StudySheet, given: Takeoff, takeoff: LevelWeights) -> None:
    # A slab that is given as a lump sum has no area to count.
    lumps = [each for each in given.weights if each.gives("slab")]
    lumped = {name for each in lumps for name in sheet.model.levels.of(each)}
    fills = [
        (level, float(takeoff.area.at(level.name) / level.area))
        for level in sheet.model.levels
        if level.name not in lumped
    ]
    partial = [(n, fill) for n, fill in fills if 0 < fill < _LEAST_FILL and not n.entry.mass_center]
    _warn_at_levels(
        sheet,
        [level for level, _ in partial],
        f"the take-off covers as little as {min((f for _, f in partial), default=0):.0%} of the "
        "plan's rectangle, yet the center of mass is taken at the middle of that rectangle. Give "
        "each such level its mass_center, or its own plan.",
    )
    _warn_at_levels(
        sheet,
        [level for level, fill in fills if fill > _MOST_FILL],
        "the take-off has more floor than the plan has area. If the plan is too small, so is the "
        "wind load.",
    )


def _light_levels(sheet: StudySheet, takeoff: LevelWeights) -> None:
    """One level may be far too light while the total agrees."""
    light = [
        level
        for level in sheet.model.levels
        if level.entry.weight is not None
        and level.name in takeoff.weighed
        and takeoff.weight.at(level.name) > _HEAVIER_LEVEL * level.entry.weight
    ]
    words = f"the take-off is over {_HEAVIER_LEVEL - 1:.0%} heavier than the weight that is used."
    _warn_at_levels(sheet, light, words)


def _takedown_areas(sheet: StudySheet) -> None:
    for takedown in sheet.model.takedowns.values():
        areas: dict[str, Quantity] = {}
        for each, levels in takedown.carries:
            for name in levels if each.floor else ():
                areas[name] = areas.get(name, 0) + (each.area or takedown.entry.area or 0)
        count = max(len(takedown.walls), 1)
        _warn_at_levels(
            sheet,
            [
                level
                for level in sheet.model.levels
                if count * areas.get(level.name, 0) > _MOST_FILL * level.area
            ],
            f"takedown {takedown.name} carries more floor than the plan has. Too large an area "
            "also overstates the weight that resists uplift and overturning.",
        )


def _lighter_than_floors(
    sheet: StudySheet, gravity: Gravity, floors: dict[str, FloorLoad], takeoff: LevelWeights | None
) -> None:
    """With no take-off, the floors of the takedowns still say roughly what a level weighs."""
    lightest: dict[str, Quantity] = {}
    for each in (each for t in gravity.takedowns for each in t.carries if each.floor):
        D = floors[each.floor or ""].D.value
        for name in sheet.model.levels.of(each):
            lightest[name] = min(lightest.get(name, D), D)
    light = [
        level
        for level in sheet.model.levels
        if level.entry.weight is not None
        and level.name in lightest
        and not (takeoff and level.name in takeoff.weighed)
        and level.entry.weight < _LEAST_SHARE_OF_FLOORS * lightest[level.name] * level.area
    ]
    _warn_at_levels(
        sheet,
        light,
        "the given weight is under half of what the takedowns' lightest floor would weigh over "
        "the plan. Check the weight, or give the level its own plan.",
    )
