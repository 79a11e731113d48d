"""Whether a plank can be made as the file describes it, and is used as it is made."""

from thesisx.inputs.gravity.concrete_prestressed import Plank
from thesisx.mechanics.statics import GEOMETRY
from thesisx.members.concrete import code_limits
from thesisx.members.concrete.plank.section import PlankLoads
from thesisx.recording.work import Work
from thesisx.standards.aci318 import limits, precast, prestress
from thesisx.working.results import Check, Result
from thesisx.working.text import prose

_STRAND_PITCH = 4
"""In diameters, between centers."""


def check_limits(work: Work, plank: Plank) -> None:
    sheet = work.sheet
    code_limits.check_strength(work, plank.strength)
    others = [("transfer_strength", "at release", plank.transfer_strength)]
    if plank.topping:
        others.append(("topping.concrete_strength", "in its topping", plank.topping.strength))
    for name, about, f_c in others:
        code_limits.check_strength(code_limits.about(work, about), f_c, name=name)
    least = limits.least_prestressed_cover(sheet.given(plank, "exposure").value)
    code_limits.check_cover(work, plank.strand_height - plank.strand / 2, least, over="the strands")
    pitch, needed = plank.width / plank.strands, _STRAND_PITCH * plank.strand
    reason = prose("They are {pitch} apart, and need {needed}", pitch=pitch, needed=needed)
    fits = code_limits.meets(pitch, needed)
    work.verdict("strand_spacing", "spacing of the strands", fits, reason, prestress.STRAND_SPACING)
    _check_section(work, plank)
    sheet.unused(plank, "reduce_live", "a plank carries too small an area for any reduction")
    if "cantilever" not in (plank.element or ""):
        sheet.unused(plank, "element", "a plank's live load is not reduced")


def check_deflections(
    work: Work,
    plank: Plank,
    w: PlankLoads,
    ell: Result,
    live: Result,
    later: Result,
    length: str = "Span",
) -> list[Check]:
    """`length` says what `ell` is."""
    later_divisor = prestress.later_divisor(work.sheet.given(plank, "brittle_finishes").value)
    checks = []
    for name, what, deflection, divisor in (
        ("live_deflection", "deflection under live load", live, w.live_divisor),
        ("later_deflection", "movement after the finishes", later, later_divisor),
    ):
        allowed = work.sheet.step(f"{name}_limit", prestress.deflection_limit, ell=ell, n=divisor)
        remark = f"{length}/{divisor}"
        checks.append(work.check(name, what, deflection, allowed, prestress.DEFLECTION, remark))
    return checks


def _check_section(work: Work, plank: Plank) -> None:
    b, h, b_w, h_f = plank.width, plank.thickness, plank.web_width, plank.flange
    most, solid = precast.greatest_inertia(plank.area, b, h, b_w), b * h_f + b_w * (h - h_f)
    if not code_limits.meets(most, plank.inertia):
        holds, reason = False, prose("No such plank has an inertia above {most}", most=most)
    elif not code_limits.meets(plank.area, solid):
        holds, reason = False, prose("Its flange and webs alone have an area of {A}", A=solid)
    else:
        holds, reason = True, prose("Its area, inertia, flange and webs agree")
    work.verdict("section", "properties of the section", holds, reason, GEOMETRY)
