"""The deflection of a post-tensioned frame, which its limit on tension keeps uncracked."""

import numpy as np

from thesisx.members.concrete.post_tensioned.frame import TendonFrame
from thesisx.members.concrete.post_tensioned.stresses import ANALYSIS
from thesisx.members.concrete.slab.loads import live_divisor
from thesisx.recording.work import Work
from thesisx.standards.aci318 import axial_flexure, limits, overhangs, prestress, unbonded
from thesisx.units import ft, inch, klf
from thesisx.working.results import Result, Series


def check_deflection(work: Work, frame: TendonFrame, w_c: Result, is_brittle: bool) -> None:
    if w_c.value < limits.LEAST_NORMAL_WEIGHT:
        E_c = work.step("Ec", axial_flexure.lightweight_modulus, w_c=w_c, f_prime_c=frame.f_c)
    else:
        E_c = work.step("Ec", axial_flexure.concrete_modulus, f_prime_c=frame.f_c)
    I = work.step("I", unbonded.inertia, b=frame.b, h=frame.h)
    stations = frame.stations
    sags = 12 * stations.sags / (E_c.value * I.value).m_as("kip*ft**2")
    live = frame.w_L.value.m_as(klf) * sags.clip(min=0).sum(axis=1)
    dead = sags @ (frame.w_D.value - frame.balanced.value).m_as(klf)
    later = unbonded.later_deflection(dead * inch, live * inch).m_as(inch)
    # A tip is held to twice the length of its overhang.
    lengths = (frame.spans.value.m_as(ft) * (1 + stations.is_overhang))[stations.span]

    def record(name: str, sag: float, title: str, *loads: Result | Series) -> Result:
        sources, symbol = [*loads, E_c, I, frame.spans], f"Delta_{name[-1]}"
        return work.sheet.value(name, round(sag, 9) * inch, title, symbol, ANALYSIS, sources)

    def limit(name: str, what: str, sag: Result, station: int, divisor: int) -> None:
        ell = frame.spans[frame.spans.keys[stations.span[station]]]
        length = "Span"
        if stations.is_overhang[stations.span[station]]:
            ell = work.step(f"{name}_length", overhangs.mirrored_span, ell_o=ell)
            length = "Twice the overhang"
        allowed = work.step(f"{name}_limit", prestress.deflection_limit, ell=ell, n=divisor)
        work.check(name, what, sag, allowed, prestress.DEFLECTION, f"{length}/{divisor}")

    title = "Deflection under live load on the worst spans"
    at = int(np.argmax((live / lengths).round(12)))
    Delta_L = work.keep(record("deflection_L", live[at], title, frame.w_L))
    limit("live_deflection", "deflection under live load", Delta_L, at, live_divisor(frame.loading))
    at = int(np.argmax((later / lengths).round(12)))
    unbalanced = "Deflection under the dead load that is not balanced"
    Delta_a = work.step(
        "deflection_later",
        unbonded.later_deflection,
        about=stations.place(at),
        Delta_D=record("later.deflection_D", dead[at], unbalanced, frame.w_D, frame.balanced),
        Delta_L=record("later.deflection_L", live[at], title, frame.w_L),
    )
    divisor = prestress.later_divisor(is_brittle)
    limit("later_deflection", "movement after the finishes", Delta_a, at, divisor)
