"""The overhang of a hollow-core plank, which its top bars hold up.

The span's own checks ignore the overhang, which only eases them. A topping counts in flexure alone.
"""

from typing import Any

from thesisx.inputs.gravity.concrete_prestressed import Plank
from thesisx.mechanics.statics import STATICS
from thesisx.members.combinations import summed
from thesisx.members.concrete import code_limits
from thesisx.members.concrete.flexure import strain_and_phi
from thesisx.members.concrete.plank.detailing import check_deflections
from thesisx.members.concrete.plank.section import PlankLoads, PlankSection, Prestress
from thesisx.members.concrete.slab.loads import check_no_cantilever
from thesisx.recording.work import Work
from thesisx.standards.aci318 import (
    ACI318,
    axial_flexure,
    camber,
    flexure,
    limits,
    load_balancing,
    overhangs,
    precast,
    prestress,
    shear,
    slabs,
    unbonded,
)
from thesisx.working.results import Check, Result

_DESCRIBE = "Give the span behind it as span, and its own length as overhang."


def check_overhang(
    work: Work, plank: Plank, s: PlankSection, w: PlankLoads, force: Prestress, ell_tr: Result
) -> None:
    if ell_o := work.sheet.optional(plank, "overhang"):
        on = work.part("overhang", "overhang")
        M_u = _root_moment(on, "u", "factored", w.factored, ell_o)
        _check_flexure(on, plank, s, M_u)
        M_lift = on.step("M_lift", overhangs.lifting_moment, w_0=w.bare, ell=s.ell)
        remark = "The far end must be tied down" if M_u.value > M_lift.value else ""
        on.check("uplift", "lifting of the far end", M_u, M_lift, STATICS, remark)
        symbols = {"x": "ell_o"}
        P = on.step(
            "P", prestress.transferred_force, symbols=symbols, P_e=force.P_e, x=ell_o, ell_tr=ell_tr
        )
        _check_shear(on, plank, s, w, P, ell_o, M_u)
        is_cracked = _check_top(on, s, w, P, ell_o)
        for check in _check_tip(on, plank, s, w, force, ell_o):
            if is_cracked and check.passed:
                on.suspend(check, "It cracks over the support, so it deflects more. Shorten it.")
    elif plank.element == "cantilever beam":
        on = work.part("cantilever", "as a cantilever")
        M_u = _root_moment(on, "u", "factored", w.factored, s.ell)
        _check_flexure(on, plank, s, M_u)
        work.incomplete("cantilever", "span that holds the cantilever", _DESCRIBE, STATICS)
    else:
        check_no_cantilever(work, plank, "Give overhang and top_bars.")
        work.sheet.unused(plank, "top_bars", "the plank has no overhang")
    if plank.top_bars is None:
        work.sheet.unused(plank, ("top_cover", "fy"), "the plank has no top_bars")


def _root_moment(work: Work, name: str, about: str, w: Result, ell_o: Result) -> Result:
    symbols = {"M_o": f"M_{name}", "w": w.symbol, "a": ell_o.symbol}
    return work.step(f"M{name}", overhangs.root_moment, about=about, symbols=symbols, w=w, a=ell_o)


def _check_flexure(work: Work, plank: Plank, s: PlankSection, M_u: Result) -> None:
    """The strands lie in the compressed flange, taken to be as thick as the top one."""
    if (bars := plank.top_bars) is None:
        remark = "It has no steel at the top; give top_bars"
        work.check("flexure", "flexure", M_u, 0 * M_u.value, flexure.FLEXURE, remark)
        return
    f_y, c_c, b_w, h_f = work.given(plank, "fy", "top_cover", "web_width", "flange")
    d = work.step(
        "d", unbonded.bar_depth, own_symbols=["h"], h=s.depth, c_c=c_c, d_b=bars.bar.diameter
    )
    A_s = work.step("As", slabs.provided_steel, about="top", n=bars.count, A_b=bars.bar.area)
    shape: dict[str, Any] = {"A_ps": A_s, "f_ps": f_y, "b": s.b, "b_w": b_w, "h_f": h_f}
    shape["symbols"] = {"A_ps": "A_s", "f_ps": "f_y", "d_p": "d"}
    a = work.step("a", prestress.flanged_block, f_prime_c=s.f_c, **shape)
    M_n = work.step("Mn", prestress.flanged_moment, d_p=d, a=a, **shape)
    beta_1 = work.sheet.step("beta1", axial_flexure.block_factor, f_prime_c=s.f_c)
    strain, phi = strain_and_phi(work, a, beta_1, d, axial_flexure.yield_strain(f_y.value))
    phiM_n = work.step("phiMn", flexure.design_moment, phi=phi, M_n=M_n)
    work.check("flexure", "flexure", M_u, phiM_n, flexure.FLEXURE)
    least = work.sheet.step("least_strain", flexure.least_strain, f_y=f_y)
    work.check("ductility", "steel strain", least, strain, flexure.DUCTILITY)
    b_t = work.step("bt", overhangs.cracking_width, b=s.b, b_w=b_w)
    web = {"symbols": {"b_w": "b_t"}, "b_w": b_t, "d": d}
    A_s_min = work.step("As_min", flexure.beam_minimum_steel, f_prime_c=s.f_c, f_y=f_y, **web)
    work.check("least_steel", "least steel", A_s_min, A_s, flexure.BEAM_MINIMUM)
    exposure = work.sheet.given(plank, "exposure").value
    code_limits.check_cover(work, c_c.value, limits.least_prestressed_cover(exposure))
    code_limits.check_spacing(work, bars.bar, plank.width / bars.count)


def _top_stress(work: Work, name: str, s: PlankSection, P: Result, M: Result | None) -> Result:
    return work.step(name, overhangs.top_stress, own_symbols=["P"], M_s=M, **s.under(P), S_t=s.S_t)


def _check_shear(
    work: Work, plank: Plank, s: PlankSection, w: PlankLoads, P: Result, ell_o: Result, M_u: Result
) -> None:
    """On each side of the support. All of the load is taken to act on the prestressed section."""
    f_top = _top_stress(work, "ftop_prestress", s, P, None)
    M_cre = work.step(
        "Mcre",
        prestress.shear_cracking_moment,
        symbols={"S_b": "S_t", "f_bd": f_top.symbol},
        S_b=s.S_t,
        f_prime_c=s.f_c,
        f_bd=f_top,
    )
    d = work.step("d_shear", overhangs.shear_depth, h=s.h)
    web = {"f_prime_c": s.f_c, "b_w": work.sheet.given(plank, "web_width"), "d": d}
    f_pc = work.step("fpc", load_balancing.precompression, own_symbols=["P_e"], P_e=P, A=s.A)
    V_cw = work.step("Vcw", prestress.web_shear, f_pc=f_pc, **web)
    deep = prestress.is_deep_plank(work.sheet.edition(ACI318), s.h.value)

    def check(on: Work, name: str, what: str, V_u: Result, M: Result) -> Check:
        part, symbols = on.part(name), {"V_i": "V_u", "M_max": M.symbol}
        effects = {"V_d": 0 * V_u.value, "V_i": V_u, "M_max": M, "M_cre": M_cre}
        V_ci = part.step(
            "Vci", prestress.flexure_shear, symbols=symbols, well_stressed=False, **effects, **web
        )
        V_c = part.step("Vc", prestress.plank_shear, V_ci=V_ci, V_cw=V_cw, deep=deep)
        phiV_c = part.step("phiVc", shear.design_shear, V_c=V_c)
        return on.check(name, what, V_u, phiV_c, prestress.PRESTRESSED_SHEAR)

    def in_span(on: Work, load: Result) -> Check:
        span = {"own_symbols": ["w"], "w": load, "ell": s.ell, "M_u": M_u}
        V_u = on.step("span_shear.Vu", overhangs.span_shear, **span)
        M_x = on.step("span_shear.Mu", overhangs.span_moment, h=s.h, **span)
        return check(on, "span_shear", "shear in the span", V_u, M_x)

    V_u = work.step("shear.Vu", overhangs.root_shear, w=w.factored, a=ell_o)
    check(work, "shear", "shear", V_u, M_u)
    # With less load on the span, the shear there is less but the moment is more.
    in_span(work, max(w.factored, w.dead, key=lambda load: in_span(work.trial(), load).severity))


def _check_top(work: Work, s: PlankSection, w: PlankLoads, P: Result, ell_o: Result) -> bool:
    """Whether it cracks over the support, where the prestress adds to the tension."""
    w_s = summed(work, "ws", "Load in service", "w_s", w.dead, w.live)
    f_top = _top_stress(work, "ftop", s, P, _root_moment(work, "s", "in service", w_s, ell_o))
    f_t = work.sheet.step("ft", precast.tension, symbols={"f": "f_top"}, f=f_top)
    allowed = work.sheet.step("tension_limit", prestress.transition_tension, f_prime_c=s.f_c)
    grade = work.step("class", prestress.member_class, f_t=f_t, f_prime_c=s.f_c).value
    work.check("tension", "tension at the top", f_t, allowed, prestress.CLASSES, f"Class {grade}")
    return bool(grade != "U")


def _check_tip(
    work: Work, plank: Plank, s: PlankSection, w: PlankLoads, force: Prestress, ell_o: Result
) -> list[Check]:
    beam = {"ell": s.ell, "ell_o": ell_o, "I": s.I}

    def sag(name: str, about: str, load: Result, E: Result) -> Result:
        return work.step(
            f"deflection_{name}",
            overhangs.tip_deflection,
            about=about,
            symbol=f"Delta_{name}",
            own_symbols=["w", "E_c"],
            w=load,
            E_c=E,
            span_loaded=load is not w.live,
            **beam,
        )

    up = work.step("camber_p", overhangs.tip_camber, P_o=force.P_o, e=s.e, E_ci=force.E_ci, **beam)
    first = {"Delta_p": up, "Delta_sw": sag("sw", "from its weight", w.own, force.E_ci)}
    later = {
        "Delta_top": w.topping and sag("top", "from the topping", w.topping, force.E_c),
        "Delta_sd": sag("sd", "from the added dead load", w.added, force.E_c),
    }
    cambers = {
        "Delta_e": work.step("camber", camber.erection_camber, **first),
        "Delta_f": work.step("camber_final", camber.final_camber, **first, **later),
    }
    live = sag("L", "with live load on the overhang alone", w.live, force.E_c)
    after = work.step("deflection_later", camber.later_deflection, Delta_L=live, **cambers, **later)
    ell = work.sheet.step("l_limit", overhangs.mirrored_span, ell_o=ell_o)
    return check_deflections(work, plank, w, ell, live, after, "Twice the overhang")
