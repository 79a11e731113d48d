"""The shape of a member: the one given, or the lightest that passes."""

from collections.abc import Callable
from typing import Any

from thesisx.inputs.gravity.steel_members import SteelMember
from thesisx.members.steel.section import Steel, scratch
from thesisx.recording.sheet import Sheet
from thesisx.standards.aisc360 import spans, strength
from thesisx.standards.aisc360.shapes import DATABASE, Shape
from thesisx.working.results import Result
from thesisx.working.text import prose

Screen = Callable[[Shape], bool]
"""A quick test that every passing shape meets, and most failing ones do not."""


def steel_of(sheet: Sheet, member: SteelMember, shape: Shape) -> Steel:
    return Steel(sheet, shape, sheet.given(member, "shape"), sheet.optional(member, "Fy"))


def choose(
    sheet: Sheet,
    member: SteelMember,
    label: str,
    check: Callable[[Sheet, Steel], Any],
    make_screen: Callable[[Steel], Screen],
    fits: Screen = lambda shape: True,
) -> Any:
    """Run `check` on the member's shape. If no `auto` shape passes, the heaviest is checked."""
    _warn_of_grade(sheet, member)
    if isinstance(member.shape, Shape):
        return check(sheet, steel_of(sheet, member, member.shape))
    limit = sheet.optional(member, "max_depth")
    deepest = limit.value.m_as("inch") + 1e-6 if limit else float("inf")
    shapes = [s for s in member.shape.shapes() if s.numbers["d"] <= deepest and fits(s)]
    if not shapes:
        raise member.refuse("max_depth" if limit else "shape", "leaves no shape to pick; relax it")

    def passes(shape: Shape) -> bool:
        trial = scratch(sheet)
        check(trial, steel_of(trial, member, shape))
        # An incomplete check wants an input, not a heavier shape.
        return not any(each.failed for each in trial.checks)

    screen = make_screen(steel_of(scratch(sheet), member, shapes[0]))
    lightest = next((shape for shape in shapes if screen(shape) and passes(shape)), None)
    if lightest is None:
        reason = prose(
            "None of the {n} shapes passes, so the heaviest is shown", n=str(len(shapes))
        )
        sheet.verdict("selection", f"{label}: choice of a shape", False, reason, DATABASE)
    return check(sheet, steel_of(sheet, member, lightest or shapes[-1]))


def _warn_of_grade(sheet: Sheet, member: SteelMember) -> None:
    usual = strength.STRONGEST_GRADES.get(member.shape.family)
    if usual and member.Fy and member.Fy > 1.01 * usual:
        template = "{key} is over {Fy}, the most of the usual grades for this kind of shape."
        sheet.warn(prose(template, key=member.key("Fy"), Fy=usual))


def weigh(sheet: Sheet, member: SteelMember, steel: Steel, length: Result) -> Result:
    count = sheet.optional(member, "count") or 1
    symbols = {"L": length.symbol}
    return sheet.step(
        "weight", spans.member_weight, symbols=symbols, n=count, L=length, w_s=steel["weight"]
    )
