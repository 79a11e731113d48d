"""What the provisions for walls do not cover, and their limits on materials."""

from thesisx.members.concrete import code_limits
from thesisx.members.wall.fit import ends_overlap
from thesisx.members.wall.wall_member import STANDARDS, WallMember
from thesisx.recording.sheet import Sheet
from thesisx.recording.work import Work
from thesisx.standards.tms402 import axial_flexure as tms
from thesisx.units import ksi
from thesisx.working.results import Check
from thesisx.working.text import prose

_STRENGTHS = {"shear": "shear", "flexure": "bending", "axial": "axial load"}


def leave_incomplete(work: Work, name: str, material: str, reason: str) -> None:
    for rule, title in _STRENGTHS.items():
        work.incomplete(f"{rule}[{name}]", title, reason, STANDARDS[material].name)


def is_in_scope(sheet: Sheet, member: WallMember, in_core: bool = False) -> bool:
    """If it is not, its checks are left incomplete."""
    if reason := _why_unchecked(member, in_core):
        leave_incomplete(Work(sheet, member.label), member.name, member.material, reason)
    return reason is None


def _why_unchecked(member: WallMember, in_core: bool) -> str | None:
    for zone in member.zones:
        shape = zone.shape
        if shape.length < max(16, 0 if in_core else 2 * shape.thickness):
            return "It is too short to be a wall, and must be designed as a column."
        if shape.thickness < 4:
            return "It is too thin to hold its bars; check its thickness."
        if ends_overlap(shape, zone.bars.ends):
            return "Its end bars reach past its middle; give fewer, or a shorter boundary_length."
    return None


def check_materials(work: Work, member: WallMember) -> dict[str, Check]:
    own = f"[{member.name}]"
    strength = min(zone.inputs["strength"].value for zone in member.zones)
    if member.material == "masonry":
        least, title = tms.LEAST_STRENGTH, "least strength of the masonry"
        reason = prose("It is {given}, and must be {least} or more", given=strength, least=least)
        passed = code_limits.meets(strength, least)
        check = work.verdict(f"masonry_strength{own}", title, passed, reason, tms.STRENGTHS)
        return {"masonry_strength": check}
    use = "special" if member.special else "general"
    f_y = member.zones[0].shape.yield_strength * ksi
    code_limits.check_strength(work, strength, use, f_y, f"concrete_strength{own}")
    code_limits.check_yield(work, f_y, use, f"bar_grade{own}")
    return dict(zip(("concrete_strength", "bar_grade"), work.checks[-2:], strict=True))
