"""A simply supported hollow-core plank: its stresses, strength and camber."""

from dataclasses import dataclass
from typing import Any

from thesisx.inputs.gravity.concrete_prestressed import Plank
from thesisx.members.combinations import summed
from thesisx.members.concrete.plank.detailing import check_deflections, check_limits
from thesisx.members.concrete.plank.overhang import check_overhang
from thesisx.members.concrete.plank.section import (
    PlankLoads,
    PlankSection,
    Prestress,
    load_plank,
    lose_prestress,
    measure,
    midspan,
)
from thesisx.members.concrete.plank.strength import ShearAlong, check_flexure, check_shear
from thesisx.members.kind import Kind
from thesisx.members.loads import Loads
from thesisx.recording.sheet import Sheet
from thesisx.recording.work import Work
from thesisx.standards.aci318 import camber, precast, prestress
from thesisx.working.results import Check, Result, value_of


@dataclass(frozen=True)
class CheckedPlank:
    name: str
    inputs: list[Result]
    section_steps: list[Result]
    load_steps: list[Result]
    loss_steps: list[Result]
    release_steps: list[Result]
    service_steps: list[Result]
    flexure_steps: list[Result]
    shear_steps: list[Result]
    camber_steps: list[Result]
    overhang_steps: list[Result]
    shear: ShearAlong
    checks: list[Check]


@dataclass(frozen=True)
class _Service:
    M_D: Result
    M_L: Result
    M_s: Result
    M_cr: Result
    is_cracked: bool


def check_plank(sheet: Sheet, plank: Plank, loads: Loads) -> CheckedPlank:
    work = Work(sheet, f"Plank {plank.name}")
    inputs = work.given(plank, "span", "width", "thickness", "area", "inertia", "web_width")
    inputs += work.given(plank, "strength", "transfer_strength", "strands", "strand")
    inputs += work.given(plank, "strand_height", "jacking")
    if plank.topping:
        inputs += work.given(plank.topping, "thickness", "strength")
    inputs += sheet.those_given(plank, ("overhang", "top_bars")).values()
    section = measure(work, plank)
    section_steps = work.take()
    w = load_plank(work, plank, section, loads)
    load_steps = work.take()
    force = lose_prestress(work, plank, section, w)
    loss_steps = work.take()
    ell_tr = work.step("transfer_length", prestress.transfer_length, d_b=section.d_b)
    _check_release(work.part("release"), section, w, force, ell_tr)
    release_steps = work.take()
    service = _check_service(work, section, w, force)
    service_steps = work.take()
    shear = check_shear(work.part("shear"), plank, section, w, force, ell_tr)
    shear_steps = work.take()
    check_flexure(work, plank, section, w, force, service.M_cr, shear.ratio)
    check_limits(work, plank)
    flexure_steps = work.take()
    _check_camber(work, plank, section, w, force, service)
    camber_steps = work.take()
    check_overhang(work, plank, section, w, force, ell_tr)
    sheet.not_checked(
        "Hollow-core planks: bearing, bar lengths, openings, point and line loads, handling, and "
        "fire."
    )
    return CheckedPlank(
        plank.name,
        inputs,
        section_steps,
        load_steps,
        loss_steps,
        release_steps,
        service_steps,
        flexure_steps,
        shear_steps,
        camber_steps,
        work.take(),
        shear,
        work.checks,
    )


def _check_release(
    work: Work, s: PlankSection, w: PlankLoads, force: Prestress, ell_tr: Result
) -> None:
    """Straight strands stress the ends most, where the plank's weight does not yet oppose them."""
    M_end = work.step(
        "M_end",
        precast.moment_at,
        title="Moment from the plank's weight, where the prestress is first whole",
        symbols={"w": "w_sw", "x": "ell_tr"},
        w=w.own,
        ell=s.ell,
        x=min(ell_tr, s.ell.value / 2, key=value_of),
    )
    for place, M in (("end", M_end), ("midspan", force.M_sw)):
        on, about = work.part(place), "at the ends" if place == "end" else "at midspan"
        common = {**s.under(force.P_o), "M": M, "about": about, "own_symbols": ["P", "M"]}
        f_b = on.step("fb", precast.bottom_stress, S_b=s.S_b, **common)
        f_top = on.step("ftop", precast.top_stress, S_t=s.S_t, **common)
        f_t = on.sheet.step("ft", precast.tension, symbols={"f": "f_top"}, f=f_top)
        limit = {"f_prime_ci": s.f_ci, "at_end": place == "end", "about": about}
        for kind, stress, provision in (
            ("compression", max(f_b, f_top, key=value_of), prestress.transfer_compression),
            ("tension", f_t, prestress.transfer_tension),
        ):
            allowed = on.step(f"{kind}_limit", provision, **limit)
            on.check(kind, f"{kind} at release, {about}", stress, allowed, provision.basis)


def _check_service(work: Work, s: PlankSection, w: PlankLoads, force: Prestress) -> _Service:
    M_D = midspan(work, s, "D", "from dead load", w.dead)
    M_L = midspan(work, s, "L", "from live load", w.live)
    M_s = summed(work, "Ms", "Moment in service", "M_s", M_D, M_L)
    moments: list[dict[str, Any]] = [{"M": M_D}, {"M": M_s}]
    S_tc = S_bc = None
    if top := s.topped:
        M_0 = midspan(work, s, "0", "on the bare plank", w.bare)
        M_a = midspan(work, s, "a", "from the dead load on the topping", w.added)
        M_c = summed(work, "Mc", "Moment on the topped plank", "M_c", M_a, M_L)
        moments, S_bc = [{"M": M_0, "M_c": M_a}, {"M": M_0, "M_c": M_c}], top.S_bc
        S_tc = work.step(
            "Stc",
            precast.top_modulus,
            about="topped",
            symbols={"S_t": "S_tc", "I": "I_c", "y_b": "y_bc"},
            I=top.I_c,
            h=s.h,
            y_b=top.y_bc,
        )
    for name, about, acting in zip(
        ("sustained", "service"), ("under dead load", "under full load"), moments, strict=True
    ):
        on = work.part(name)
        common = {**s.under(force.P_e), "about": about, "own_symbols": ["P", *acting], **acting}
        f_top = on.step("ftop", precast.top_stress, S_t=s.S_t, S_tc=S_tc, **common)
        f_b = on.step("fb", precast.bottom_stress, S_b=s.S_b, S_bc=S_bc, **common)
        provision = prestress.service_compression
        allowed = on.step(
            "compression_limit", provision, f_prime_c=s.f_c, sustained=name == "sustained"
        )
        greatest = max(f_top, f_b, key=value_of)
        on.check("compression", f"compression {about}", greatest, allowed, provision.basis)
    f_t = on.sheet.step("ft", precast.tension, symbols={"f": "f_b"}, f=f_b)
    grade = work.step("class", prestress.member_class, f_t=f_t, f_prime_c=s.f_c)
    allowed = on.step("tension_limit", prestress.transition_tension, f_prime_c=s.f_c)
    remark = f"Class {grade.value}" + (", which is not covered" if grade.value == "C" else "")
    on.check("tension", "tension under full load", f_t, allowed, prestress.CLASSES, remark)
    if top:
        on = work.part("topping")
        f_ct = on.step(
            "fc",
            precast.topping_stress,
            M_c=M_c,
            h_c=top.h_c,
            y_bc=top.y_bc,
            I_c=top.I_c,
            f_prime_ct=top.f_ct,
            f_prime_c=s.f_c,
        )
        provision, symbols = prestress.service_compression, {"f_prime_c": "f_prime_ct"}
        allowed = on.step("limit", provision, symbols=symbols, f_prime_c=top.f_ct, sustained=False)
        on.check("compression", "compression in the topping", f_ct, allowed, provision.basis)

    f_r = work.step("fr", prestress.rupture_modulus, f_prime_c=s.f_c)
    S_b = S_bc or s.S_b
    M_cr = work.step(
        "Mcr", precast.cracking_moment, own_symbols=["S_b"], M_s=M_s, f_b=f_b, f_r=f_r, S_b=S_b
    )
    return _Service(M_D, M_L, M_s, M_cr, grade.value != "U")


def _check_camber(
    work: Work, plank: Plank, s: PlankSection, w: PlankLoads, force: Prestress, service: _Service
) -> None:
    I_c = s.topped.I_c if s.topped else s.I

    def sag(name: str, about: str, load: Result, E: Result, I: Result) -> Result:
        return work.step(
            f"deflection_{name}",
            camber.deflection,
            about=about,
            symbol=f"Delta_{name}",
            own_symbols=["w", "E_c", "I"],
            w=load,
            ell=s.ell,
            E_c=E,
            I=I,
        )

    up = work.step(
        "camber_p",
        camber.prestress_camber,
        P_o=force.P_o,
        e=s.e,
        ell=s.ell,
        E_ci=force.E_ci,
        I=s.I,
    )
    first = {"Delta_p": up, "Delta_sw": sag("sw", "from its weight", w.own, force.E_ci, s.I)}
    work.step("camber_release", camber.release_camber, **first)
    erected = work.step("camber", camber.erection_camber, **first)
    later = {
        "Delta_top": w.topping and sag("top", "from the topping", w.topping, force.E_c, s.I),
        "Delta_sd": sag("sd", "from the added dead load", w.added, force.E_c, I_c),
    }
    final = work.step("camber_final", camber.final_camber, **first, **later)
    if service.is_cracked:
        I_cr = work.step(
            "Icr", camber.cracked_inertia, A_ps=s.A_ps, b=s.b, d_p=s.d_p, E_c=force.E_c
        )
        live = work.step(
            "deflection_L",
            camber.bilinear_deflection,
            own_symbols=["I"],
            M_L=service.M_L,
            M_s=service.M_s,
            M_cr=service.M_cr,
            ell=s.ell,
            E_c=force.E_c,
            I=I_c,
            I_cr=I_cr,
        )
    else:
        live = sag("L", "from live load", w.live, force.E_c, I_c)
    after = work.step(
        "deflection_later",
        camber.later_deflection,
        Delta_e=erected,
        Delta_f=final,
        Delta_L=live,
        **later,
    )
    check = check_deflections(work, plank, w, s.ell, live, after)[-1]
    if check.passed and service.M_D.value > service.M_cr.value:
        work.suspend(
            check,
            "Its dead load alone cracks it, so it creeps more than the multipliers say. Add "
            "strands, or find the movement of the cracked section.",
        )


PLANK = Kind("planks", "Hollow-core planks", check_plank)
