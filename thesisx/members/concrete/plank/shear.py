"""The shear strength of a hollow-core plank, at the worst section along its span."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from thesisx.inputs.gravity.concrete_prestressed import Plank
from thesisx.members.concrete.plank.section import PlankLoads, PlankSection, Prestress
from thesisx.recording.work import Work
from thesisx.standards.aci318 import ACI318, precast, prestress, shear
from thesisx.units import Quantity, inch
from thesisx.working.results import Result
from thesisx.working.text import prose

_SEARCH = "Worst of a scan of the span"


@dataclass(frozen=True)
class ShearAlong:
    """From near the support to midspan."""

    x: Quantity
    V_u: Quantity
    phiV_ci: Quantity
    phiV_cw: Quantity
    ratio: float


def worst_station(work: Work, x: Quantity, sources: list[Result]) -> Result:
    title = "Distance from the support to the worst section"
    return work.value("x", x, title, "x", _SEARCH, sources)


def check_shear(
    work: Work, plank: Plank, s: PlankSection, w: PlankLoads, force: Prestress, ell_tr: Result
) -> ShearAlong:
    top, depth, b_w = s.topped, s.depth, work.sheet.given(plank, "web_width")
    d = work.step("d", prestress.shear_depth, own_symbols=["h"], d_p=s.d_p, h=depth)
    w_i = work.step("w_i", precast.applied_load, w_u=w.factored, w_D=w.dead)
    deep = prestress.is_deep_plank(work.sheet.edition(ACI318), s.h.value)

    def at(on: Work, x: Any) -> dict[str, Result]:
        def effect(kind: str, name: str, about: str, load: Result) -> Result:
            provision = precast.shear_at if kind == "V" else precast.moment_at
            return on.step(
                kind + name,
                provision,
                about=about,
                symbol=f"{kind}_{name}",
                own_symbols=["w"],
                w=load,
                ell=s.ell,
                x=x,
            )

        V_u = effect("V", "u", "factored", w.factored)
        P_x = on.step("P", prestress.transferred_force, P_e=force.P_e, x=x, ell_tr=ell_tr)
        M = effect("M", "0", "on the bare plank", w.bare if top else w.dead)
        stressed = {"P": P_x, "A": s.A, "e": s.e, "M": M}
        named = {"P": "P_x", "M": M.symbol, "M_c": "M_a", "f_b": "f_bd"}
        f_bd = on.step(
            "fbd",
            precast.bottom_stress,
            about="under dead load",
            symbols=named,
            S_b=s.S_b,
            M_c=top and effect("M", "a", "from the dead load on the topping", w.added),
            S_bc=top and top.S_bc,
            **stressed,
        )
        S_b = top.S_bc if top else s.S_b
        M_cre = on.step(
            "Mcre",
            prestress.shear_cracking_moment,
            own_symbols=["S_b"],
            S_b=S_b,
            f_prime_c=s.f_c,
            f_bd=f_bd,
        )
        web = {"f_prime_c": s.f_c, "b_w": b_w, "d": d}
        V_ci = on.step(
            "Vci",
            prestress.flexure_shear,
            V_d=effect("V", "d", "from dead load", w.dead),
            V_i=effect("V", "i", "beyond the dead load", w_i),
            M_max=effect("M", "max", "beyond the dead load", w_i),
            M_cre=M_cre,
            well_stressed=bool(force.f_se.value >= 0.4 * prestress.STRAND_STRENGTH),
            **web,
        )
        f_pc = on.step(
            "fpc",
            precast.centroid_stress,
            symbols=named,
            I=s.I,
            y_b=s.y_b,
            y_bc=top and top.y_bc,
            **stressed,
        )
        V_cw = on.step("Vcw", prestress.web_shear, f_pc=f_pc, **web)
        V_c = on.step("Vc", prestress.plank_shear, V_ci=V_ci, V_cw=V_cw, deep=deep)
        phiV_c = on.step("phiVc", shear.design_shear, V_c=V_c)
        return {"V_u": V_u, "V_ci": V_ci, "V_cw": V_cw, "phiV_c": phiV_c}

    x = np.linspace(depth.value.m_as(inch) / 2, s.ell.value.m_as(inch) / 2, 80).round(2) * inch
    along = {name: result.value for name, result in at(work.trial(), x).items()}
    worst = x[np.argmax((along["V_u"] / along["phiV_c"]).m_as(""))]
    found = at(work, worst_station(work, worst, [s.ell, depth, w.factored]))
    remark = prose("At {x} from the support", x=worst)
    check = work.check(
        "strength", "shear", found["V_u"], found["phiV_c"], prestress.PRESTRESSED_SHEAR, remark
    )
    if top:
        _check_interface(work, s, w)
    phi = shear.PHI_SHEAR
    web = phi * along["V_cw"] / (2 if deep else 1)
    return ShearAlong(x, along["V_u"], phi * along["V_ci"], web, check.ratio or np.inf)


def _check_interface(work: Work, s: PlankSection, w: PlankLoads) -> None:
    V_u = work.step("Vu_end", precast.end_shear, symbols={"w": "w_u"}, w=w.factored, ell=s.ell)
    phiV_nh = work.step("phiVnh", prestress.interface_shear, symbols={"d": "d_p"}, b_v=s.b, d=s.d_p)
    work.check("interface", "shear under the topping", V_u, phiV_nh, prestress.INTERFACE)
