"""The deflection of a steel beam's span, and of the tip of its cantilever or overhang."""

from thesisx.inputs.gravity.steel_fields import AUTO
from thesisx.mechanics.frame_line import sag
from thesisx.members.steel import girder
from thesisx.members.steel.beam_loads import BeamLoads, Case
from thesisx.members.steel.service import GIVEN, service_snow
from thesisx.recording.work import Work
from thesisx.standards.aisc360 import cantilevers, spans
from thesisx.standards.asce7.combinations import Combination
from thesisx.units import ft
from thesisx.working.results import Result

_NAMES = {
    "live": ("Live load deflection", "Delta_L"),
    "total": ("Total deflection", "Delta_T"),
    "dead": ("Dead load deflection", "Delta_D"),
    "bound": ("Bound on the deflection", "Delta"),
}


def check_deflections(work: Work, loads: BeamLoads, I_x: Result) -> None:
    work.steps += service_snow(work.sheet, loads.main.loading.service)
    _check_part(work, loads, 0, I_x)
    if loads.overhang:
        _check_part(work.part("overhang", "overhang"), loads, 1, I_x)


def _check_part(work: Work, loads: BeamLoads, index: int, I_x: Result) -> None:
    part, beam = loads.parts[index], loads.beam
    is_tip, EI = part.name != "span", girder.rigidity(I_x.value.magnitude)

    def deflect(kind: str, cases: list[Case]) -> Result:
        case = max(cases, key=lambda each: sag(loads.solve(each), index, EI))
        return (_tip if is_tip else _span)(work, loads, kind, case, I_x)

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


_DEAD = Case(Combination({"D": 1.0}))


def _less_camber(work: Work, loads: BeamLoads, Delta_T: Result, I_x: Result) -> Result:
    sheet = work.sheet
    camber, Delta_D = sheet.given(loads.beam, "camber"), _span(work, loads, "dead", _DEAD, I_x)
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


def _span(work: Work, loads: BeamLoads, kind: str, case: Case, I_x: Result) -> Result:
    part, (title, symbol) = loads.main, _NAMES[kind]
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


def _tip(work: Work, loads: BeamLoads, kind: str, case: Case, I_x: Result) -> Result:
    (title, symbol), name = _NAMES[kind], f"{kind}_deflection"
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
