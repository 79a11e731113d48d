"""What beams and frames share."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from thesisx.inputs.gravity.steel_members import Girder
from thesisx.mechanics.frame_line import Span, sag
from thesisx.mechanics.statics import STATICS
from thesisx.members.steel.bending import flexure_clause
from thesisx.members.steel.bounds import check_bound
from thesisx.members.steel.section import Steel
from thesisx.members.steel.segments import (
    HOGGING,
    SAGGING,
    Segment,
    segment_ratio,
    segment_strength,
    segments,
    strength_ceiling,
)
from thesisx.members.steel.service import warn_of_loose_limit
from thesisx.members.steel.webs import Force, check_web
from thesisx.recording.sheet import Sheet
from thesisx.recording.work import Work
from thesisx.standards.aisc360 import cantilevers, flexure, spans
from thesisx.standards.aisc360.shapes import Shape
from thesisx.standards.aisc360.strength import E
from thesisx.units import Quantity
from thesisx.working.results import Result
from thesisx.working.text import prose

DEFLECTION_WORDS = {"live": "live load deflection", "total": "total deflection"}
BRACING_KEYS = {SAGGING: "unbraced_length", HOGGING: "bottom_unbraced_length"}
_RIGIDITY = E.m_as("ksi") / 144
_SCREEN_MARGIN = 0.97


def rigidity(I: float) -> float:
    """EI in kip·ft², from I in in⁴."""
    return _RIGIDITY * I


def own_weight(member: Girder, steel: Steel) -> Result | None:
    if member.gives("factored") or not steel.sheet.given(member, "self_weight").value:
        return None
    return steel["weight"]


class Bracing:
    """The distances between the braces of each flange, in ft. None is the whole span."""

    def __init__(self, sheet: Sheet, member: Girder, C_b: float | None = None) -> None:
        given = {sense: sheet.optional(member, key) for sense, key in BRACING_KEYS.items()}
        self.spacing = {
            sense: L_b.value.m_as("ft") if L_b else None for sense, L_b in given.items()
        }
        self.C_b = C_b

    def segments(self, case: object, span: Span, sense: int) -> Iterable[Segment]:
        return segments(case, span, self.spacing[sense], sense, self.C_b)


def check_flexure(
    work: Work, member: Girder, steel: Steel, segment: Segment, M_r: Result, sense: int, title: str
) -> None:
    sheet, key = work.sheet, BRACING_KEYS[sense]
    given = sheet.optional(member, "Cb")
    M_c = segment_strength(work, steel, segment, [M_r, sheet.optional(member, key)], given)
    remark = ""
    if M_r.value > M_c.value and sense == SAGGING and not member.gives(key):
        ratio = segment_ratio(replace(segment, L_b=0), steel)
        if ratio <= 1:
            remark = f"If the floor braces the top flange ({key}: 0), the ratio is {ratio:.2f}."
    work.check("flexure", title, M_r, M_c, flexure_clause(steel), remark)


def deflection_limit(work: Work, member: Girder, kind: str, L: Result, tip: bool) -> Result:
    key, title = f"{kind}_deflection", f"Limit on the {DEFLECTION_WORDS[kind]}"
    n = work.sheet.given(member, key)
    if tip:
        return work.step(
            f"{key}_limit", cantilevers.tip_limit, title=title, own_symbols=["a"], a=L, n=n
        )
    return work.step(f"{key}_limit", spans.deflection_limit, title=title, L=L, n=n)


def check_deflection(
    work: Work, member: Girder, kind: str, Delta: Result, limit: Result, remark: str = ""
) -> None:
    """Of a member with a combined load alone, `Delta` is only a bound."""
    name, title = f"{kind}_deflection_check", DEFLECTION_WORDS[kind]
    if member.gives("factored"):
        assumed = "At the most that the combined load allows"
        remedy = "Give dead and live in place of factored."
        check_bound(work, name, title, Delta, limit, spans.SERVICEABILITY, assumed, remedy)
    else:
        work.check(name, title, Delta, limit, spans.SERVICEABILITY, remark)


def check_uplift(work: Work, member: Girder, T_r: Result | None) -> None:
    """`T_r` is None if every support bears down in every case."""
    title = "uplift at a support"
    if T_r is None:
        work.verdict("uplift", title, True, "Every support bears down", STATICS)
    elif T_c := work.sheet.optional(member, "hold_down"):
        work.check("uplift", title, T_r, T_c, STATICS)
    else:
        work.sheet.warn(
            f"{work.label} lifts off a support under some loads, and must be held down."
        )
        words = "It pulls up with {T}. Give hold_down, the strength or weight that resists this."
        work.incomplete("uplift", title, prose(words, T=T_r), STATICS)


def check_support_web(
    work: Work, member: Girder, steel: Steel, R_r: Result, from_end: Quantity
) -> None:
    """At a support that the beam runs over."""
    if member.gives("stiffened") and work.sheet.given(member, "stiffened").value:
        work.sheet.unused(member, "bearing", "the web is stiffened")
        return
    force = Force("over a support", R_r, work.sheet.optional(member, "bearing"), from_end)
    check_web(work.part("support"), steel, force)


def leave_pattern_incomplete(work: Work) -> None:
    reason = "Its live load cannot be placed in patterns. Give dead and live in place of factored."
    work.incomplete("pattern", "patterned live load", reason, STATICS)


def note_scope(sheet: Sheet, member: Girder, present: Iterable[str], overhangs: bool) -> None:
    """State what no beam is checked for, and warn of the keys that its loads leave idle."""
    sheet.not_checked(
        "Of steel beams: end connections that are not listed, the strength and stiffness of the "
        "braces, torsion, vibration and ponding. No composite action is counted."
    )
    if overhangs:
        sheet.not_checked("Of steel cantilevers: upward wind or seismic load.")
    if member.gives("factored"):
        if member.self_weight:
            sheet.unused(member, "self_weight", "factored is the whole load")
        return
    if not set(present) - {"D"}:
        sheet.unused(member, "live_deflection", "all its load is dead load")
    for kind in DEFLECTION_WORDS:
        warn_of_loose_limit(sheet, member, f"{kind}_deflection", kind, present)


def could_bend(shape: Shape, steel: Steel, found: Iterable[Segment]) -> bool:
    F_y, reduction = steel.F_y.value.magnitude, flexure.FACTORS.reduction(steel.method)
    return all(
        reduction * strength_ceiling(shape, F_y, each.L_b, each.C_b) >= _SCREEN_MARGIN * each.demand
        for each in found
    )


def could_deflect(shape: Shape, loaded: Sequence[Span], divisor: float, spring: float = 0) -> bool:
    EI = rigidity(shape.numbers["I_x"])
    return all(
        _SCREEN_MARGIN * sag(loaded, index, EI, spring) <= 2 * span.length / divisor
        if span.free
        else _SCREEN_MARGIN * span.deflection(span.length / 2, EI) <= span.length / divisor
        for index, span in enumerate(loaded)
    )
