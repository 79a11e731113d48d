"""The shape of a member: the one given, or the lightest that passes."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeVar

from thesisx.inputs.gravity.steel_members import SteelMember
from thesisx.members.steel.section import Steel
from thesisx.recording.sheet import Sheet
from thesisx.standards.aisc360 import spans, strength
from thesisx.standards.aisc360.shapes import DATABASE, Shape
from thesisx.working.results import Check, Result
from thesisx.working.text import prose

Screen = Callable[[Shape], bool]
"""A quick test that every passing shape meets, and most failing ones do not."""


@dataclass(frozen=True)
class CheckedMember:
    """What a beam, a frame and a column have in common, once they are checked."""

    name: str
    steel: Steel
    length: Result
    weight: Result
    checks: list[Check]

    @property
    def method(self) -> str:
        return self.steel.method


Checked = TypeVar("Checked", bound=CheckedMember)


def choose(
    sheet: Sheet,
    member: SteelMember,
    method: str,
    label: str,
    check: Callable[[Steel], Checked],
    make_screen: Callable[[Steel], Screen],
    fits: Screen = lambda shape: True,
) -> Checked:
    """Run `check` on the member's shape. If no `auto` shape passes, the heaviest is checked."""

    def steel_of(sheet: Sheet, shape: Shape) -> Steel:
        source, F_y = sheet.given(member, "shape"), sheet.optional(member, "Fy")
        return Steel(sheet, shape, method, source, F_y)

    _warn_of_grade(sheet, member)
    if isinstance(member.shape, Shape):
        return check(steel_of(sheet, member.shape))
    limit = sheet.optional(member, "max_depth")
    deepest = limit.value.m_as("inch") + 1e-6 if limit else float("inf")
    shapes = [s for s in member.shape.shapes() if s.numbers["d"] <= deepest and fits(s)]
    if not shapes:
        raise member.refuse("max_depth" if limit else "shape", "leaves no shape to pick; relax it")

    def passes(shape: Shape) -> bool:
        # An incomplete check wants an input, not a heavier shape.
        return not any(each.failed for each in check(steel_of(sheet.scrap(), shape)).checks)

    screen = make_screen(steel_of(sheet.scrap(), shapes[0]))
    lightest = next((shape for shape in shapes if screen(shape) and passes(shape)), None)
    if lightest is None:
        reason = prose(
            "None of the {n} shapes passes, so the heaviest is shown", n=str(len(shapes))
        )
        sheet.verdict("selection", f"{label}: choice of a shape", False, reason, DATABASE)
    earlier = set(sheet.entries) if sheet.inputs.authored else set()
    checked = check(steel_of(sheet, lightest or shapes[-1]))
    _refuse_overrides(sheet, earlier, f"name one in {member.key('shape')}")
    return checked


def _refuse_overrides(sheet: Sheet, earlier: set[str], remedy: str) -> None:
    """One value cannot stand for a result of every shape that was tried."""
    for id, override in sheet.inputs.authored.items():
        if sheet.find(id) and not {id, id.rpartition("[")[0]} & earlier:
            message = f"cannot be overridden while the shape is picked by trial; first {remedy}"
            raise override.refuse(None, message)


def _warn_of_grade(sheet: Sheet, member: SteelMember) -> None:
    usual = strength.STRONGEST_GRADES.get(member.shape.family)
    if usual and member.Fy and member.Fy > 1.01 * usual:
        template = "{key} is over {Fy}, the most of the usual grades for this kind of shape."
        sheet.warn(prose(template, key=member.key("Fy"), Fy=usual))


def weigh(member: SteelMember, steel: Steel, length: Result) -> Result:
    count = steel.sheet.optional(member, "count") or 1
    return steel.sheet.step(
        "weight", spans.member_weight, own_symbols=["L"], n=count, L=length, w_s=steel["weight"]
    )
