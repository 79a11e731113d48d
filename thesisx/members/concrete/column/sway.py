"""What the sway of its story does to a column."""

from dataclasses import dataclass, field

from thesisx.inputs.gravity.concrete_columns import ConcreteColumn
from thesisx.recording.work import Work
from thesisx.standards.aci318 import ACI318, columns, sway
from thesisx.working.results import Result

_WHAT = "sway of its story"
_CURE = (
    "Give stability_index, or story_load and story_buckling_load, or say second_order if the "
    "moments include the sway."
)


@dataclass(frozen=True)
class Story:
    sways: bool = False
    is_known: bool = False
    """Whether the file gives the effect of the sway, or what it takes to find it."""
    delta_s: Result | None = None
    is_unstable: bool = False
    steps: list[Result] = field(default_factory=list)


def story_of(work: Work, column: ConcreteColumn, P_u: Result) -> Story:
    if not work.sheet.given(column, "sway").value:
        return Story()
    if Q := work.sheet.optional(column, "stability_index"):
        check = work.check("sway", _WHAT, Q, sway.GREATEST_INDEX, sway.SWAY_MAGNIFIER)
        if Q.value >= 1:
            return Story(True, True, is_unstable=True)
        if check.failed:
            work.suspend(
                check,
                "The stability index may not give a magnifier above 1.5. Give story_load and "
                "story_buckling_load in its place.",
            )
        delta_s = work.step("delta_s", sway.magnifier_by_index, Q=Q)
    elif column.gives("story_load"):
        load, buckling = work.given(column, "story_load", "story_buckling_load")
        if load.value < P_u.value:
            work.sheet.warn(f"{work.label} alone carries more than the story_load that it gives.")
        limit = work.step(
            "story_limit", columns.unstable_load, symbols=sway.STORY_SYMBOLS, P_c=buckling
        )
        work.check("sway", _WHAT, load, limit, sway.SWAY_MAGNIFIER)
        if load.value >= limit.value:
            return Story(True, True, is_unstable=True, steps=work.take())
        delta_s = work.step("delta_s", sway.magnifier_by_loads, P_u=load, P_c=buckling)
    else:
        return Story(True, column.second_order)
    return Story(True, True, delta_s, steps=work.take())


def check_story(
    work: Work, column: ConcreteColumn, story: Story, slenderness: float, in_moment_frames: bool
) -> None:
    """What is left to check of the story, given the column's greater slenderness."""
    is_slender = slenderness > columns.short_column_limit(work.sheet.edition(ACI318), None)
    if column.k > 1 and not story.sways:
        work.sheet.warn(
            f"{work.label} is worked as braced, but only a column that sways has a k above 1. "
            "If it does, say sway: yes."
        )
    if story.sways and story.is_known:
        if work.sheet.edition(ACI318) == 2005 and (story.delta_s or story.is_unstable):
            most, basis = sway.GREATEST_MAGNIFIER_IN_2005, sway.STORY_STABILITY
            demand, capacity = (story.delta_s, most) if story.delta_s else (1.0, 0.0)
            work.check("story_stability", "stability of its story", demand, capacity, basis)
    elif story.sways and is_slender:
        reason = f"It is slender, so the story's sway magnifies its moments. {_CURE}"
        work.incomplete("sway", _WHAT, reason, sway.SWAY_MAGNIFIER)
    elif story.sways and not column.gives("k"):
        reason = "It is short with k = 1, but k is more than that in a story that sways. Give k."
        work.incomplete("sway", _WHAT, reason, columns.SHORT_COLUMN)
    elif is_slender and not column.gives("sway") and in_moment_frames:
        reason = (
            "The seismic system is a concrete moment frame, in which a column this slender cannot "
            "be assumed braced. Say whether its story sways, with sway."
        )
        work.incomplete("sway", _WHAT, reason, sway.SWAY_MAGNIFIER)
