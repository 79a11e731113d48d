"""The strength of a hollow-core plank in shear and flexure, at the worst sections of its span."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from thesisx.inputs.gravity.concrete_prestressed import Plank
from thesisx.members.concrete.flexure import strain_and_phi
from thesisx.members.concrete.plank.section import PlankLoads, PlankSection, Prestress, midspan
from thesisx.recording.work import Work
from thesisx.standards.aci318 import ACI318, axial_flexure, flexure, precast, prestress, shear
from thesisx.standards.aci318.axial_flexure import STRAIN_COMPATIBILITY
from thesisx.units import Quantity, inch
from thesisx.working.results import Check, Result, value_of
from thesisx.working.text import prose

_HALVINGS = 24
_CHECKS = {
    "flexure": "flexure",
    "cracking": "strength beyond cracking",
    "development": "flexure where the strands are not developed",
}
_SEARCH = "Worst of a scan of the span"


@dataclass(frozen=True)
class ShearAlong:
    """From near the support to midspan."""

    x: Quantity
    V_u: Quantity
    phiV_ci: Quantity
    phiV_cw: Quantity
    ratio: float


def _worst_station(work: Work, x: Quantity, sources: list[Result]) -> Result:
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
        stressed = {**s.under(P_x), "M": M}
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
    found = at(work, _worst_station(work, worst, [s.ell, depth, w.factored]))
    remark = prose("At {x} from the support", x=worst)
    check = work.check(
        "strength", "shear", found["V_u"], found["phiV_c"], prestress.PRESTRESSED_SHEAR, remark
    )
    if top:
        V_u = work.step("Vu_end", precast.end_shear, symbols={"w": "w_u"}, w=w.factored, ell=s.ell)
        phiV_nh = work.step(
            "phiVnh", prestress.interface_shear, symbols={"d": "d_p"}, b_v=s.b, d=s.d_p
        )
        work.check("interface", "shear under the topping", V_u, phiV_nh, prestress.INTERFACE)
    phi = shear.PHI_SHEAR
    web = phi * along["V_cw"] / (2 if deep else 1)
    return ShearAlong(x, along["V_u"], phi * along["V_ci"], web, check.ratio or np.inf)


def check_flexure(
    work: Work,
    plank: Plank,
    s: PlankSection,
    w: PlankLoads,
    force: Prestress,
    M_cr: Result,
    shear_ratio: float,
) -> None:
    M_u = midspan(work, s, "u", "factored", w.factored)
    webs, h_f = work.given(plank, "web_width", "flange")
    b_w = work.step("bm", precast.mean_web, A=s.A, b=s.b, h=s.h, h_f=h_f, b_w=webs)
    f_c = s.f_c
    if top := s.topped:
        # The weaker concrete is taken to fill the whole block.
        f_c = min(f_c, top.f_ct, key=value_of)
        title, symbols = "Solid depth at the top", {"h": "h_f", "h_c": "h_fc"}
        h_f = work.step("hf", precast.with_topping, title=title, symbols=symbols, h=h_f, t=top.t)
    beta_1 = work.step(
        "beta1", axial_flexure.block_factor, own_symbols=["f_prime_c"], f_prime_c=f_c
    )
    bent = _Bent(s, w, force.f_se, f_c, b_w, h_f, beta_1, M_u, M_cr, shear_ratio)
    is_exact, earlier = work.sheet.given(plank, "strain_compatibility").value, len(work.checks)
    bent.check(work, is_exact)
    failed = [check for check in work.checks[earlier:] if check.failed]
    if failed and not is_exact:
        exact = work.trial()
        bent.check(exact, True)
        if all(check.passed for check in exact.checks):
            for check in failed:
                cure = "It would pass with strain_compatibility: yes"
                work.revise(check, check.remark + ". " + cure if check.remark else cure)


@dataclass(frozen=True)
class _Bent:
    s: PlankSection
    w: PlankLoads
    f_se: Result
    f_c: Result
    b_w: Result
    h_f: Result
    beta_1: Result
    M_u: Result
    M_cr: Result
    shear_ratio: float

    @property
    def names(self) -> dict[str, str]:
        return {"f_prime_c": self.f_c.symbol, "h_f": self.h_f.symbol, "b_w": "b_m"}

    def check(self, work: Work, is_exact: bool) -> None:
        f_ps = self._by_strain(work, "fps", "f_ps") if is_exact else self._by_equation(work)
        if f_ps.value <= self.f_se.value:
            reason = (
                "It has so much strand that the concrete crushes before the strand gains stress"
            )
            for name, what in _CHECKS.items():
                work.check(
                    name, what, self.M_u, 0 * self.M_u.value, prestress.STRAND_STRESS, reason
                )
            return
        a, M_n = self._nominal(work, f_ps)
        _, phi = strain_and_phi(work, a, self.beta_1, self.s.d_p, prestress.STRAND_YIELD_STRAIN)
        phiM_n = work.step("phiMn", flexure.design_moment, phi=phi, M_n=M_n)
        basis = STRAIN_COMPATIBILITY if is_exact else prestress.STRAND_STRESS
        check = work.check("flexure", _CHECKS["flexure"], self.M_u, phiM_n, basis)
        # Twice the required strength, in flexure and in shear, waives the reserve beyond cracking.
        if max(check.utilization or 0, self.shear_ratio) > 0.5:
            reserve = work.step("M_min", prestress.cracking_reserve, M_cr=self.M_cr)
            work.check("cracking", _CHECKS["cracking"], reserve, phiM_n, prestress.CRACKING)
        self._check_development(work, f_ps, phi, check)

    def _by_equation(self, work: Work) -> Result:
        """The short equation, unless strain compatibility gives less or the equation is barred.

        It stays as a cap, so that less prestress never shows more strength.
        """
        s, f_pu = self.s, prestress.STRAND_STRENGTH
        given = {"f_pu": f_pu, "A_ps": s.A_ps, "b": s.b, "d_p": s.d_p}
        given |= {"f_prime_c": self.f_c, "beta_1": self.beta_1}
        short = work.trial().step("fps", prestress.strand_stress, **given)
        is_allowed = prestress.has_strand_stress(self.f_se.value, f_pu)
        if is_allowed and short.value <= self._stress_at(self._neutral_axis()):
            return work.step("fps", prestress.strand_stress, symbols=self.names, **given)
        if not is_allowed:
            work.sheet.note(
                f"{work.label}: less than half of its strands' strength is left as prestress, so "
                "their stress is found by strain compatibility, and held to the short equation's."
            )
        f_ps1 = self._by_strain(work, "fps_strain", "f_ps1")
        symbols = self.names | {"f_ps": "f_ps2"}
        f_ps2 = work.step("fps_equation", prestress.strand_stress, symbols=symbols, **given)
        return work.step("fps", prestress.lesser_strand_stress, f_ps1=f_ps1, f_ps2=f_ps2)

    def _by_strain(self, work: Work, name: str, symbol: str) -> Result:
        s, title = self.s, "Depth of the neutral axis at which the forces balance"
        sources = [s.A_ps, s.b, s.d_p, self.f_se, self.f_c, self.b_w, self.h_f, self.beta_1]
        depth = self._neutral_axis()
        c = work.value("c", depth, title, "c", STRAIN_COMPATIBILITY, sources)
        strain = work.step("strand_strain", prestress.strand_strain, f_se=self.f_se, d_p=s.d_p, c=c)
        return work.step(name, prestress.stress_at_strain, symbol=symbol, epsilon_ps=strain)

    def _stress_at(self, c: Quantity) -> Quantity:
        strain = prestress.strand_strain(self.f_se.value, self.s.d_p.value, c)
        return prestress.stress_at_strain(strain)

    def _neutral_axis(self) -> Quantity:
        shape = self.f_c.value, self.s.b.value, self.b_w.value, self.h_f.value
        low, high = 0.0, 4 * self.s.d_p.value.m_as(inch)
        for _ in range(_HALVINGS):
            c = (low + high) / 2
            a = prestress.flanged_block(self.s.A_ps.value, self._stress_at(c * inch), *shape)
            low, high = (c, high) if a.m_as(inch) > self.beta_1.value * c else (low, c)
        return high * inch

    def _nominal(self, work: Work, stress: Result) -> tuple[Result, Result]:
        s = self.s
        shape = {"A_ps": s.A_ps, "f_ps": stress, "b": s.b, "b_w": self.b_w, "h_f": self.h_f}
        symbols = {**self.names, "f_ps": stress.symbol}
        a = work.step("a", prestress.flanged_block, symbols=symbols, f_prime_c=self.f_c, **shape)
        return a, work.step(
            "Mn", prestress.flanged_moment, symbols=symbols, d_p=s.d_p, a=a, **shape
        )

    def _check_development(self, work: Work, f_ps: Result, phi: Result, at_midspan: Check) -> None:
        s, bond = self.s, {"f_se": self.f_se, "d_b": self.s.d_b}
        ell_d = work.step("ld", prestress.development_length, f_ps=f_ps, **bond)

        def partly_developed(on: Work, x: Any) -> tuple[Result, Result]:
            symbols = {"M": "M_u", "w": "w_u"}
            M_x = on.step(
                "Mu", precast.moment_at, symbols=symbols, w=self.w.factored, ell=s.ell, x=x
            )
            f_px = on.step("fpx", prestress.developed_stress, x=x, ell_d=ell_d, f_ps=f_ps, **bond)
            M_nx = self._nominal(on, f_px)[1]
            phi_x = on.step("phi", prestress.development_phi, x=x, ell_d=ell_d, phi_p=phi, **bond)
            return M_x, on.step("phiMn", flexure.design_moment, phi=phi_x, M_n=M_nx)

        def usage(x: Quantity) -> float:
            demand, capacity = partly_developed(work.trial(), x)
            return float(demand.value / capacity.value)

        end = min(ell_d.value, s.ell.value / 2).m_as(inch)
        stations = np.linspace(min(s.h.value.m_as(inch), end), end, 12).round(2) * inch
        worst, shown = max(stations, key=usage), len(work.steps)
        on = work.part("development")
        demand, capacity = partly_developed(on, _worst_station(on, worst, [s.ell, ell_d]))
        remark, what = prose("At {x} from the support", x=worst), _CHECKS["development"]
        check = work.check("development", what, demand, capacity, prestress.DEVELOPMENT, remark)
        if (check.utilization or 0) <= (at_midspan.utilization or 0) * 1.001:
            del work.steps[shown:]
