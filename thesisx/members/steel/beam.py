"""A steel beam: a simple span, with or without an overhang, or a cantilever."""

from dataclasses import dataclass

import numpy as np

from thesisx.inputs.gravity.steel_fields import AUTO
from thesisx.inputs.gravity.steel_members import SteelBeam
from thesisx.mechanics import statics
from thesisx.mechanics.frame_line import Span, sag
from thesisx.mechanics.statics import GEOMETRY, STATICS
from thesisx.members.kind import Kind
from thesisx.members.loads import Loading, Loads
from thesisx.members.steel import girder
from thesisx.members.steel.beam_loads import BeamLoads, Case, Point
from thesisx.members.steel.beam_shear import End, check_shear
from thesisx.members.steel.bending import buckles_laterally
from thesisx.members.steel.section import CheckedMember, Screen, Steel, choose, weigh
from thesisx.members.steel.segments import HOGGING, SAGGING, Segment, without_repeats, worst_segment
from thesisx.members.steel.service import GIVEN, service_snow
from thesisx.recording.sheet import Sheet
from thesisx.recording.work import Work
from thesisx.standards.aisc360 import cantilevers, spans
from thesisx.standards.asce7.combinations import Combination
from thesisx.units import ft, quantity
from thesisx.working.results import Result

_REQUIRED = "Required flexural strength"
_DEAD = Case(Combination({"D": 1.0}))
_DEFLECTIONS = {
    "live": ("Live load deflection", "Delta_L"),
    "total": ("Total deflection", "Delta_T"),
    "dead": ("Dead load deflection", "Delta_D"),
    "bound": ("Bound on the deflection", "Delta"),
}


@dataclass(frozen=True)
class Beam(CheckedMember):
    loading: Loading
    overhang: Loading | None
    point_loads: list[Point]
    diagrams: list[list[Span]]
    """In kip and ft. With an overhang every case, and otherwise the one that governs flexure."""
    end: End
    root_moment: Result | None
    """Of a cantilever, at its fixed end."""
    flexure: list[Result]
    shear: list[Result]
    deflection: list[Result]


def check_beam(sheet: Sheet, beam: SteelBeam, loads: Loads) -> Beam:
    method = loads.method(sheet, beam)

    def check(steel: Steel) -> Beam:
        own = girder.own_weight(beam, steel)
        return _check(BeamLoads(steel.sheet, beam, loads, method, own), steel)

    def screen(steel: Steel) -> Screen:
        loaded = BeamLoads(steel.sheet, beam, loads, method, None)
        found = [*loaded.segments(SAGGING), *loaded.segments(HOGGING, -1)]
        # Camber, or the weight of the beam itself on the other part, lessens the total.
        kinds = ["live"] if beam.gives("camber") or beam.overhang else ["live", "total"]
        sagging = [
            (loaded.solve(case), getattr(beam, f"{kind}_deflection"))
            for kind in ([] if GIVEN in loaded.present else kinds)
            for case in loaded.service_cases(kind)
        ]
        return lambda shape: (
            all(girder.could_deflect(shape, *each) for each in sagging)
            and girder.could_bend(shape, steel, found)
        )

    return choose(sheet, beam, method, f"Beam {beam.name}", check, screen)


def _check(loaded: BeamLoads, steel: Steel) -> Beam:
    sheet, beam = loaded.sheet, loaded.beam
    work = Work(sheet, f"Beam {beam.name} ({steel.shape})")
    root: Result | None = None
    segment: Segment | None
    if beam.is_cantilever:
        segment, root = _check_cantilever(work, loaded, steel, "flexure")
    else:
        segment = _check_span(work, loaded, steel)
    cases = [segment.case] if segment else []
    if loaded.overhang:
        _check_overhang(work, loaded, steel)
        cases = loaded.cases
    if not cases:
        raise beam.refuse(None, "has a load of zero; give it one")
    flexure = without_repeats(work.take())
    end = check_shear(work, loaded, steel)
    shear = work.take()
    _check_deflections(work, loaded, steel["I_x"])
    girder.note_scope(sheet, beam, loaded.present, bool(loaded.overhang or root))
    _warn_of_idle_keys(loaded, steel)
    length = loaded.main.L
    if loaded.overhang:
        parts = [length, loaded.overhang.L]
        whole = length.value + loaded.overhang.L.value
        length = sheet.value("length", whole, "Length with the overhang", "L_t", GEOMETRY, parts)
    return Beam(
        beam.name,
        steel,
        length,
        weigh(beam, steel, length),
        work.checks,
        loaded.main.loading,
        loaded.overhang.loading if loaded.overhang else None,
        loaded.points,
        [loaded.solve(case) for case in cases],
        end,
        root,
        flexure,
        shear,
        work.take(),
    )


def _check_span(work: Work, loaded: BeamLoads, steel: Steel) -> Segment | None:
    part, title = loaded.main, "positive moment" if loaded.overhang else "flexure"
    segment = worst_segment(loaded.segments(SAGGING), steel)
    if segment is None:
        reason = "The overhang keeps the whole span in negative moment"
        work.verdict("flexure", title, True, reason, STATICS)
        return None
    span = loaded.solve(segment.case)[0]
    x = span.crest(0, span.length)
    at_crest = np.isclose(span.moment(x), segment.demand)
    name, named = ("Mr", {"title": _REQUIRED, "symbol": "M_r"}) if at_crest else ("Mmax", {})
    if part.points or loaded.overhang:
        arguments = loaded.record(work, part, "moment", segment.case)
        if loaded.overhang:
            arm = loaded.on_cantilever(work, "moment", segment.case)
            arguments["M_o"] = loaded.overhang_moment(work, "moment", arm)
        arguments |= part.section_at(work, "moment", x, "Place where the shear changes sign")
        named["about"] = loaded.words(segment.case)
        M_r = work.step(name, spans.moment_at, L=part.L, **named, **arguments)
    else:
        M_r = work.step(
            name,
            spans.midspan_moment,
            own_symbols=["w"],
            w=part.loading.combined,
            L=part.L,
            **named,
        )
    if not at_crest:
        words = f"{_REQUIRED}, in the unbraced length that governs"
        demand = quantity(segment.demand, "kip*ft")
        M_r = work.value("Mr", demand, words, "M_r", STATICS, [M_r])
    girder.check_flexure(work, loaded.beam, steel, segment, M_r, SAGGING, title)
    return segment


def _check_cantilever(
    work: Work, loaded: BeamLoads, steel: Steel, title: str
) -> tuple[Segment, Result]:
    segment = max(loaded.segments(HOGGING, -1), key=lambda each: each.demand, default=None)
    if segment is None:
        raise loaded.beam.refuse(None, "has a load of zero on its cantilever; give it one")
    arm = loaded.on_cantilever(work, "root" if loaded.overhang else "moment", segment.case)
    words = f"{_REQUIRED} of the {loaded.parts[-1].name}"
    M_r = work.step("Mr", statics.root_moment, title=words, symbol="M_r", **arm)
    girder.check_flexure(work, loaded.beam, steel, segment, M_r, HOGGING, title)
    return segment, M_r


def _check_overhang(work: Work, loaded: BeamLoads, steel: Steel) -> None:
    """The bottom flange, on each side of the support."""
    _, root = _check_cantilever(work.part("overhang"), loaded, steel, "flexure of the overhang")
    behind, segment = work.part("negative"), worst_segment(loaded.segments(HOGGING), steel)
    assert segment
    words = f"{_REQUIRED} in negative moment in the span, {loaded.words(segment.case)}"
    demand = quantity(segment.demand, "kip*ft")
    M_r = behind.value("Mr", demand, words, "M_r", STATICS, [root])
    title = "negative moment in the span"
    girder.check_flexure(behind, loaded.beam, steel, segment, M_r, HOGGING, title)
    if GIVEN in loaded.present:
        girder.leave_pattern_incomplete(work)


def _warn_of_idle_keys(loaded: BeamLoads, steel: Steel) -> None:
    sheet, beam = loaded.sheet, loaded.beam
    senses = [HOGGING] if beam.is_cantilever else [SAGGING, HOGGING][: len(loaded.parts)]
    if not buckles_laterally(steel) or all(loaded.bracing.spacing[s] == 0 for s in senses):
        sheet.unused(beam, "Cb", "the beam cannot buckle sideways")
    if not beam.overhang:
        sheet.unused(beam, ("bearing", "stiffened", "hold_down"), "the beam has no overhang")
    if beam.is_cantilever:
        reason = "a cantilever's bottom flange is the one that buckles (bottom_unbraced_length)"
        sheet.unused(beam, "unbraced_length", reason)
        sheet.unused(beam, "camber", "a cantilever's camber is not counted")
    elif not (beam.overhang or any(point.bearing for point in beam.point_loads)):
        sheet.unused(beam, "bottom_unbraced_length", "the bottom flange is in tension")
    if GIVEN in loaded.present:
        sheet.unused(beam, "camber", "the dead load is not given")


def _check_deflections(work: Work, loads: BeamLoads, I_x: Result) -> None:
    work.steps += service_snow(work.sheet, loads.main.loading.service)
    _check_sag(work, loads, 0, I_x)
    if loads.overhang:
        _check_sag(work.part("overhang", "overhang"), loads, 1, I_x)


def _check_sag(work: Work, loads: BeamLoads, index: int, I_x: Result) -> None:
    part, beam = loads.parts[index], loads.beam
    is_tip, EI = part.name != "span", girder.rigidity(I_x.value.magnitude)

    def deflect(kind: str, cases: list[Case]) -> Result:
        case = max(cases, key=lambda each: sag(loads.solve(each), index, EI))
        return (_tip_deflection if is_tip else _span_deflection)(work, loads, kind, case, I_x)

    bound = deflect("bound", loads.service_cases("live")) if GIVEN in loads.present else None
    for kind in girder.DEFLECTION_WORDS if loads.present - {"D"} else ["total"]:
        Delta = bound or deflect(kind, loads.service_cases(kind))
        may_camber = kind == "total" and not (bound or is_tip)
        if may_camber and beam.gives("camber"):
            Delta = _less_camber(work, loads, Delta, I_x)
        limit = girder.deflection_limit(work, beam, kind, part.L, is_tip)
        remark = ""
        if may_camber and not beam.gives("camber") and Delta.value > limit.value:
            remark = _camber_remedy(loads, Delta, limit, EI)
        girder.check_deflection(work, beam, kind, Delta, limit, remark)


def _less_camber(work: Work, loads: BeamLoads, Delta_T: Result, I_x: Result) -> Result:
    sheet = work.sheet
    camber, Delta_D = (
        sheet.given(loads.beam, "camber"),
        _span_deflection(work, loads, "dead", _DEAD, I_x),
    )
    if isinstance(camber.value, str) and camber.value == AUTO:
        c = work.step("camber", spans.usual_camber, L=loads.main.L, Delta_D=Delta_D)
    else:
        c = work.adopt("camber", camber)
    if c.value > Delta_D.value:
        sheet.warn(f"{work.label} has more camber than its dead load takes out.")
    return work.step("net_deflection", spans.net_deflection, Delta_T=Delta_T, Delta_D=Delta_D, c=c)


def _camber_remedy(loads: BeamLoads, Delta_T: Result, limit: Result, EI: float) -> str:
    Delta_D = sag(loads.solve(_DEAD), 0, EI) * ft
    c = spans.usual_camber(loads.main.L.value, Delta_D)
    ratio = (spans.net_deflection(Delta_T.value, Delta_D, c) / limit.value).m_as("")
    return f"With camber: auto, the ratio is {ratio:.2f}." if ratio <= 1 else ""


def _span_deflection(work: Work, loads: BeamLoads, kind: str, case: Case, I_x: Result) -> Result:
    part, (title, symbol) = loads.main, _DEFLECTIONS[kind]
    arguments, name = loads.record(work, part, kind, case), f"{kind}_deflection"
    w = arguments.pop("w")
    span = {"L": part.L, "I_x": I_x}
    symbols = {"Delta": symbol, "w": w.symbol}
    if not (part.points or loads.overhang):
        return work.step(name, spans.midspan_deflection, title=title, symbols=symbols, w=w, **span)
    lowest = loads.solve(case)[0].lowest_point(girder.rigidity(I_x.value.magnitude))[0]
    arguments |= part.section_at(work, kind, lowest, f"Place of the greatest {title.lower()}")
    x = arguments.pop("x")
    terms = {
        "Delta_w": work.step(
            f"{kind}.uniform", spans.uniform_deflection, symbols=symbols, w=w, x=x, **span
        )
    }
    if part.points:
        terms["Delta_P"] = work.step(f"{kind}.points", spans.point_deflection, **span, **arguments)
    if loads.overhang:
        M_o = loads.overhang_moment(work, kind, loads.on_cantilever(work, kind, case))
        terms["Delta_o"] = work.step(f"{kind}.rise", cantilevers.span_rise, M_o=M_o, x=x, **span)
    return work.step(name, spans.summed_deflection, title=title, symbols=symbols, **terms)


def _tip_deflection(work: Work, loads: BeamLoads, kind: str, case: Case, I_x: Result) -> Result:
    (title, symbol), name = _DEFLECTIONS[kind], f"{kind}_deflection"
    use = f"{kind}_tip" if loads.overhang else kind
    arm, title = loads.on_cantilever(work, use, case), f"{title} of the tip"
    if not loads.overhang:
        return work.step(
            name, cantilevers.fixed_deflection, title=title, symbol=symbol, I_x=I_x, **arm
        )
    Delta_f = work.step(
        f"{use}.fixed", cantilevers.fixed_deflection, symbol="Delta_f", I_x=I_x, **arm
    )
    M_o, span = loads.overhang_moment(work, use, arm), loads.main
    behind = loads.record(work, span, use, case)
    if span.points:
        behind["u_i"] = span.column(use, "u", span.places, "ft", "Distance from the left support")
    theta = work.step(
        f"{use}.rotation",
        cantilevers.root_rotation,
        own_symbols=["w"],
        M_o=M_o,
        L=span.L,
        I_x=I_x,
        **behind,
    )
    return work.step(
        name,
        cantilevers.tip_deflection,
        title=title,
        symbol=symbol,
        Delta_f=Delta_f,
        theta=theta,
        a=arm["a"],
    )


STEEL_BEAM = Kind("steel_beams", "Steel beams", check_beam)
