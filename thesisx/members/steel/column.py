"""A steel column of one shape, over one story or several, with or without bending."""

import math
from dataclasses import dataclass

from thesisx.inputs.gravity.references import BASE
from thesisx.inputs.gravity.steel_fields import CANTILEVER
from thesisx.inputs.gravity.steel_members import SteelColumn
from thesisx.mechanics.statics import GEOMETRY
from thesisx.members.kind import Kind
from thesisx.members.loads import Loading, Loads
from thesisx.members.steel.beam_column import Demand, Strength, check_length
from thesisx.members.steel.bending import buckles_laterally
from thesisx.members.steel.column_loads import Received, received_by
from thesisx.members.steel.section import Steel, scratch
from thesisx.members.steel.selection import Screen, choose, steel_of, weigh
from thesisx.recording.sheet import Sheet
from thesisx.standards.aisc360 import compression, interaction, strength
from thesisx.standards.aisc360.shapes import RECTANGULAR, Shape
from thesisx.units import kip
from thesisx.working.results import Check, Result, highest_ratio
from thesisx.working.text import prose

_E = strength.E.m_as("ksi")
_CLEAR_SHARE = 0.85
"""A given height below this share of the story's implies a brace within it."""


@dataclass(frozen=True)
class Story(Strength):
    """The column's check in one story."""

    level: str | None
    loading: Loading
    L: Result


@dataclass(frozen=True)
class Column:
    name: str
    method: str
    steel: Steel
    length: Result
    weight: Result
    levels: tuple[str, ...]
    moments: dict[str, Result]
    foot: Loading
    P_foot: Result
    """The combined load of `foot`, or a frame's reaction if that is greater."""
    story: Story
    """The one that governs."""
    checks: list[Check]


def check_column(sheet: Sheet, column: SteelColumn, loads: Loads) -> Column:
    method = loads.method(sheet, column)
    levels = _levels(sheet, column, loads)
    lowest = levels[0] if levels else None
    received = received_by(sheet, column, loads, method)

    def check_story(sheet: Sheet, steel: Steel, level: str | None) -> Story:
        loading = loads.on_point(sheet, column.model_copy(update={"level": level}), method)
        demand = Demand(
            method,
            _axial_load(loading, received, loads, level),
            received.bending,
            sheet.optional(column, "height") or _story_height(sheet, column, loads, level),
            {axis: sheet.given(column, f"K{axis}") for axis in "xy"},
            sheet.optional(column, "torsional_length"),
            received.C_b,
        )
        where = f", below level {level}" if level else ""
        label = f"Column {column.name} ({steel.shape}){where}"
        found = check_length(sheet, steel, demand, label)
        return Story(**vars(found), level=level, loading=loading, L=demand.L)

    def ratio(steel: Steel, level: str) -> float:
        trial = scratch(sheet)
        check_story(trial, steel_of(trial, column, steel.shape), level)
        return highest_ratio(trial.checks) or 0.0

    def check(sheet: Sheet, steel: Steel) -> Column:
        earlier, contenders = len(sheet.checks), _contenders(sheet, column, loads, levels)
        level = max(contenders, key=lambda each: ratio(steel, each)) if contenders[1:] else lowest
        story = check_story(sheet, steel, level)
        foot = story.loading
        if level != lowest or (column.takedown and lowest == BASE):
            foot = loads.on_point(sheet.part("foot"), column, method)
        P_foot = _axial_load(foot, received, loads, lowest)
        _note_gaps(sheet, column, loads, received, lowest)
        _compare_with_frames(sheet, column, steel.shape, received, foot, P_foot)
        _compare_restraint(sheet, column, steel, loads, levels)
        parts = [_story_height(sheet, column, loads, each) for each in levels] or [story.L]
        height = sheet.optional(column, "height")
        if height and height.value > sum((part.value for part in parts[1:]), parts[0].value):
            parts = [height]
        whole = sum((part.value for part in parts[1:]), parts[0].value)
        length = sheet.value("length", whole, "Length of the column", "L", GEOMETRY, parts)
        return Column(
            column.name,
            method,
            steel,
            length,
            weigh(sheet, column, steel, length),
            levels,
            received.moments,
            foot,
            P_foot,
            story,
            sheet.checks[earlier:],
        )

    def screen(steel: Steel) -> Screen:
        story = check_story(steel.sheet, steel, lowest)
        return lambda shape: _could_pass(shape, column, steel, story, received.moments)

    return choose(sheet, column, f"Column {column.name}", check, screen, _is_not_oblong)


def _is_not_oblong(shape: Shape) -> bool:
    return shape.family != RECTANGULAR or shape.numbers["d"] == shape.numbers["b_f"]


def _levels(sheet: Sheet, column: SteelColumn, loads: Loads) -> tuple[str, ...]:
    """The levels at the tops of its stories, or none if it is given by its height alone."""
    names = loads.stories.names
    if column.level in names:
        return sheet.building.levels_between(column.level, column.highest or column.level)
    if not column.takedown:
        return (BASE,) if column.level else ()
    carried = loads.takedowns[column.takedown].levels
    return carried[: carried.index(column.highest or carried[0]) + 1]


def _story_height(sheet: Sheet, column: SteelColumn, loads: Loads, level: str | None) -> Result:
    """The file has no story below the base, so there the one above stands in for a `height`."""
    names, heights = loads.stories.names, loads.stories.height
    if level is not None and level in names:
        return heights[level]
    return sheet.optional(column, "height") or heights[names[0]]


def _contenders(
    sheet: Sheet, column: SteelColumn, loads: Loads, levels: tuple[str, ...]
) -> list[str]:
    """Load falls with height, so a story can govern only if it is taller than those below."""
    heights = [_story_height(sheet, column, loads, level).value for level in levels]
    return [
        level
        for index, level in enumerate(levels)
        if not index
        or (not column.gives("height") and heights[index] > 1.001 * max(heights[:index]))
    ]


def _axial_load(loading: Loading, received: Received, loads: Loads, level: str | None) -> Result:
    """A story carries at least the reactions of the frames that stand at or above its top."""
    names = loads.stories.names
    above = names[names.index(level) :] if level in names else names
    reactions = [R for at, R in received.reactions.items() if at in above]
    return max([loading.combined, *reactions], key=lambda load: round(load.value.m_as(kip), 6))


def _note_gaps(
    sheet: Sheet, column: SteelColumn, loads: Loads, received: Received, lowest: str | None
) -> None:
    label = f"Column {column.name}"
    if lowest and lowest not in loads.stories.names and not column.gives("height"):
        reason = "The file has no story below the base, so the one above stood in. Give height."
        sheet.incomplete("height", f"{label}: unbraced length", reason, compression.LENGTH)
    if column.element == CANTILEVER and max(column.Kx, column.Ky) < compression.FREE_END_K:
        reason = "Its element is a cantilever. Give it a K of 2.1 or more where its top is free."
        sheet.incomplete("cantilever", f"{label}: cantilever", reason, compression.LENGTH)
    if received.unknown:
        name = "other_moment" if received.bending else "combined"
        title = f"{label}: axial force with flexure"
        sheet.incomplete(name, title, " ".join(received.unknown), interaction.COMBINED)
    if received.bending:
        sheet.not_checked(
            "Of steel beam-columns: shear from load between their ends. Where K is at most 1, "
            "the story is taken to be braced against sway."
        )


def _compare_with_frames(
    sheet: Sheet,
    column: SteelColumn,
    shape: Shape,
    received: Received,
    foot: Loading,
    P_foot: Result,
) -> None:
    for frame in received.frames:
        inertia = f"I_{frame.column_axis}"
        if frame.column_shape and shape[inertia] > frame.column_shape[inertia]:
            sheet.warn(
                f"Column {column.name} ({shape}) is stiffer than the {frame.column_shape} with "
                f"which frame {frame.name} was analysed, and would draw more moment than it is "
                "checked for."
            )
        elif frame.column_shape and shape[inertia] < frame.column_shape[inertia]:
            sheet.warn(
                f"Column {column.name} ({shape}) restrains frame {frame.name} less than the "
                f"{frame.column_shape} of its analysis, which so understates its positive moments."
            )
    if P_foot is not foot.combined:
        template = "Column {name} is given {P}, but its frames bring {R}, which is used."
        sheet.warn(prose(template, name=column.name, P=foot.combined, R=P_foot))


def _compare_restraint(
    sheet: Sheet, column: SteelColumn, steel: Steel, loads: Loads, levels: tuple[str, ...]
) -> None:
    """Warn where the lengths and factors that are given need more than the file shows."""
    for key in ("Kx", "Ky"):
        if getattr(column, key) < compression.FIXED_ENDS_K:
            sheet.warn(
                f"{column.key(key)} is below {compression.FIXED_ENDS_K}, that of fixed ends, so "
                "the column needs braces within its height."
            )
        elif getattr(column, key) < 1:
            sheet.note(f"Column {column.name} relies on braces or fixed ends for a K below 1.")
    stories = [_story_height(sheet, column, loads, level).value for level in levels]
    if column.height and stories and column.height < _CLEAR_SHARE * max(stories):
        template = "{key} is well below the story's {h}, so the column needs braces within it."
        sheet.warn(prose(template, key=column.key("height"), h=max(stories)))
    if not steel.shape.is_i_shape:
        sheet.unused(column, "torsional_length", "a hollow column does not buckle by twisting")
    elif column.Ky >= 1 and (L_cz := column.torsional_length):
        heights = [column.height] if column.height else stories
        if not compression.can_twist(L_cz, column.Ky * min(heights)):
            sheet.unused(column, "torsional_length", "buckling about y has as great a length")
    if not buckles_laterally(steel):
        sheet.unused(column, "Cb", "this shape does not buckle sideways in bending")


def _could_pass(
    shape: Shape, column: SteelColumn, steel: Steel, story: Story, moments: dict[str, Result]
) -> bool:
    """The interaction with no local or lateral buckling and no amplification, in plain numbers."""
    n, F_y = shape.numbers, steel.F_y.value.magnitude
    reduction = compression.FACTORS.reduction(story.loading.method)
    slenderness = 12 * story.L.value.magnitude * max(column.Kx / n["r_x"], column.Ky / n["r_y"])
    F_e = math.pi**2 * _E / slenderness**2
    F_cr = 0.658 ** (F_y / F_e) * F_y if F_y <= 2.25 * F_e else 0.877 * F_e
    axial = story.P_r.value.m_as(kip) / (reduction * F_cr * n["A_g"])
    bending = sum(
        12 * moment.value.magnitude / (reduction * F_y * n[f"Z_{axis}"])
        for axis, moment in moments.items()
    )
    return (axial + 8 / 9 * bending if axial >= 0.21 else axial / 2 + bending * 8 / 9) <= 1.01


STEEL_COLUMN = Kind("steel_columns", "Steel columns", check_column)
