"""A hollow-core plank before it is checked: its section, its loads and its prestress."""

from dataclasses import dataclass
from typing import Any

from thesisx.inputs.gravity.concrete_prestressed import Plank
from thesisx.mechanics import statics
from thesisx.mechanics.statics import GEOMETRY
from thesisx.members.combinations import summed
from thesisx.members.concrete.bars import strand_area
from thesisx.members.concrete.slab.loads import line_load, live_divisor, load_slab, transient_load
from thesisx.members.loads import Loads
from thesisx.recording.work import Work
from thesisx.standards.aci318 import axial_flexure, precast, prestress
from thesisx.working.results import Result


@dataclass(frozen=True)
class Topped:
    t: Result
    f_ct: Result
    y_bc: Result
    I_c: Result
    S_bc: Result
    h_c: Result


@dataclass(frozen=True)
class PlankSection:
    ell: Result
    b: Result
    h: Result
    f_c: Result
    f_ci: Result
    A: Result
    I: Result
    y_b: Result
    S_b: Result
    S_t: Result
    d_b: Result
    A_ps: Result
    e: Result
    depth: Result
    """With any topping."""
    d_p: Result
    topped: Topped | None

    def under(self, P: Result) -> dict[str, Any]:
        """The arguments that give the stress of this prestress."""
        return {"P": P, "A": self.A, "e": self.e}


@dataclass(frozen=True)
class PlankLoads:
    """Line loads. The `bare` plank carries its own weight and the wet topping."""

    own: Result
    topping: Result | None
    bare: Result
    added: Result
    dead: Result
    live: Result
    factored: Result
    live_divisor: int


@dataclass(frozen=True)
class Prestress:
    E_c: Result
    E_ci: Result
    f_se: Result
    P_o: Result
    P_e: Result
    M_sw: Result


def measure(work: Work, plank: Plank) -> PlankSection:
    sheet = work.sheet
    ell, b, h, A, I = work.given(plank, "span", "width", "thickness", "area", "inertia")
    f_c, f_ci = work.given(plank, "strength", "transfer_strength")
    n, d_b, y_s = work.given(plank, "strands", "strand", "strand_height")
    y_b = sheet.optional(plank, "centroid") or sheet.value(
        "yb", h.value / 2, "Height of the centroid", "y_b", GEOMETRY, [h]
    )
    S_b = work.step("Sb", precast.bottom_modulus, I=I, y_b=y_b)
    S_t = work.step("St", precast.top_modulus, I=I, h=h, y_b=y_b)
    A_ps = work.step("Aps", precast.strand_area, n=n, A_p=strand_area(sheet, d_b))
    e = work.step("e", precast.eccentricity, y_b=y_b, y_s=y_s)
    topped = None
    if plank.topping:
        t, f_ct = work.given(plank.topping, "thickness", "strength")
        A_t = work.step("At", precast.topping_area, b=b, t=t, f_prime_ct=f_ct, f_prime_c=f_c)
        parts = {"A": A, "y_b": y_b, "A_t": A_t, "h": h, "t": t}
        y_bc = work.step("ybc", precast.topped_centroid, **parts)
        I_c = work.step("Ic", precast.topped_inertia, I=I, y_bc=y_bc, **parts)
        symbols = {"S_b": "S_bc", "I": "I_c", "y_b": "y_bc"}
        S_bc = work.step(
            "Sbc", precast.bottom_modulus, about="topped", symbols=symbols, I=I_c, y_b=y_bc
        )
        topped = Topped(t, f_ct, y_bc, I_c, S_bc, work.step("hc", precast.with_topping, h=h, t=t))
    depth = topped.h_c if topped else h
    d_p = work.step("dp", precast.strand_depth, own_symbols=["h"], h=depth, y_s=y_s)
    return PlankSection(ell, b, h, f_c, f_ci, A, I, y_b, S_b, S_t, d_b, A_ps, e, depth, d_p, topped)


def load_plank(work: Work, plank: Plank, section: PlankSection, loads: Loads) -> PlankLoads:
    b, w_c = section.b, work.sheet.given(plank, "unit_weight")
    own = work.step("w_sw", precast.plank_weight, w_c=w_c, A=section.A)
    topping = None
    if section.topped:
        topping = work.step("w_top", precast.topping_weight, w_c=w_c, b=b, t=section.topped.t)
    bare = summed(work, "w_bare", "Load on the bare plank", "w_0", own, topping)
    q_sw = work.step("self_weight", precast.spread_weight, w_sw=own, w_top=topping, b=b)
    # A plank's own tributary area is far too small for any reduction of live load.
    loading = load_slab(work, plank, loads, None, q_sw)
    assert loading.service
    D, L = loading.service.D, transient_load(work, loading.service)
    return PlankLoads(
        own=own,
        topping=topping,
        bare=bare,
        added=work.step("w_sd", precast.added_dead_load, D=D, q_sw=q_sw, b=b),
        dead=line_load(work, "D", "Dead load on a plank", D, b),
        live=line_load(work, "L", "Live load on a plank", L, b),
        factored=line_load(work, "u", "Factored load on a plank", loading.combined, b),
        live_divisor=live_divisor(loading),
    )


def midspan(work: Work, section: PlankSection, name: str, about: str, w: Result) -> Result:
    symbols = {"M": f"M_{name}", "w": w.symbol}
    return work.step(
        f"M{name}", statics.midspan_moment, about=about, symbols=symbols, w=w, ell=section.ell
    )


def lose_prestress(work: Work, plank: Plank, section: PlankSection, w: PlankLoads) -> Prestress:
    s, k_j = section, work.sheet.given(plank, "jacking")
    E_c = work.step("Ec", axial_flexure.concrete_modulus, f_prime_c=s.f_c)
    symbols = {"E_c": "E_ci", "f_prime_c": "f_prime_ci"}
    E_ci = work.step(
        "Eci", axial_flexure.concrete_modulus, about="at release", symbols=symbols, f_prime_c=s.f_ci
    )
    M_sw = midspan(work, s, "sw", "from the plank's weight", w.own)
    later = summed(work, "w_later", "Dead load added after release", "w_sd_0", w.added, w.topping)
    M_sd = midspan(work, s, "sd", "from the added dead load", later)
    f_pi = work.step("fpi", precast.jacking_stress, k_j=k_j, f_pu=prestress.STRAND_STRENGTH)
    f_cir = work.step(
        "fcir", precast.release_stress, A_ps=s.A_ps, f_pi=f_pi, A=s.A, I=s.I, e=s.e, M_sw=M_sw
    )
    losses = {
        "ES": work.step("ES", precast.shortening_loss, f_cir=f_cir, E_ci=E_ci),
        "CR": work.step("CR", precast.creep_loss, f_cir=f_cir, M_sd=M_sd, e=s.e, I=s.I, E_c=E_c),
        "SH": work.step("SH", precast.shrinkage_loss, A=s.A, b=s.b, h=s.h),
    }
    losses["RE"] = work.step("RE", precast.relaxation_loss, k_j=k_j, **losses)
    f_se = work.step("fse", precast.effective_stress, f_pi=f_pi, **losses)
    P_o = work.step("Po", precast.release_force, A_ps=s.A_ps, f_pi=f_pi, ES=losses["ES"])
    P_e = work.step("Pe", precast.effective_force, A_ps=s.A_ps, f_se=f_se)
    return Prestress(E_c, E_ci, f_se, P_o, P_e, M_sw)
