"""A girder-slab D-beam: steel alone under the planks, then composite once they are grouted."""

from dataclasses import dataclass
from typing import Any

from thesisx.inputs.gravity.proprietary import DBeam, DBeamSection
from thesisx.inputs.gravity.steel_fields import CANTILEVER
from thesisx.mechanics import statics, tributary
from thesisx.members.combinations import Service
from thesisx.members.kind import Kind
from thesisx.members.loads import Loading, Loads
from thesisx.members.steel.service import transient_load, warn_of_loose_limit
from thesisx.recording.sheet import Sheet
from thesisx.standards import girder_slab
from thesisx.standards.aisc360 import cantilevers
from thesisx.standards.girder_slab import METHOD
from thesisx.units import quantity
from thesisx.working.provision import Provision
from thesisx.working.results import Result
from thesisx.working.text import prose


@dataclass(frozen=True)
class DBeamStudy:
    name: str
    inputs: list[Result]
    loading: Loading
    before: list[Result]
    after: list[Result]
    stresses: list[Result]


@dataclass(frozen=True)
class _Loads:
    bare: Result
    later: Result
    service: Result
    """The later load, as it deflects the beam."""
    whole: Result


_Stages = tuple[list[Result], list[Result], list[Result]]
"""The working before grouting, after it, and of the stresses."""


def check_d_beam(sheet: Sheet, beam: DBeam, loads: Loads) -> DBeamStudy:
    span, F_y, f_prime_c = (sheet.given(beam, key) for key in ("span", "Fy", "grout"))
    section, own = _section(sheet, beam), sheet.optional(beam, "self_weight")
    if own is None:
        sheet.note("A D-beam with no self_weight is taken to be part of its floor's layers.")
    loading = loads.on_line(sheet, beam, "ASD", span, self_weight=own)
    assert loading.floor and loading.service
    w_DL = sheet.step(
        "wDL",
        tributary.tributary_load("klf"),
        title="Load before grouting",
        symbols={"Q": "w_DL", "q": "D_sw", "t": "b_t", "Q_1": "w_sw"},
        q=loading.floor.self_weight,
        t=sheet.given(beam, "tributary_width"),
        Q_1=own,
    )
    w_sup = sheet.step("wsup", girder_slab.later_load, w_a=loading.combined, w_DL=w_DL)
    service = _service_load(sheet, loading.service, w_DL)
    w = _Loads(w_DL, w_sup, service[-1], loading.combined)
    work = _as_cantilever if beam.element == CANTILEVER else _as_simple_span
    before, after, stresses = work(sheet, beam, section, w)
    _warn_of_range(sheet, beam, loading.service)
    sheet.not_checked(
        "D-beams: twist and construction load while the planks are set, bending of the bottom "
        "flange under the planks, a limit on the total deflection, and the end connections."
    )
    return DBeamStudy(
        name=beam.name,
        inputs=[r for r in (sheet.optional(beam, "shape"), span, F_y, f_prime_c) if r]
        + list(section.values()),
        loading=loading,
        before=[w_DL, *before],
        after=[w_sup, *(step for step in service if step not in loading.steps), *after],
        stresses=stresses,
    )


def _service_load(sheet: Sheet, loads: Service, w_DL: Result) -> list[Result]:
    """The steps to the load that deflects it after grouting."""
    steps = transient_load(sheet, loads)
    w_T = steps[-1] if steps else None
    symbols = {"w_T": w_T.symbol} if w_T else {}
    later = sheet.step(
        "w_service",
        girder_slab.later_service_load,
        symbols=symbols,
        w_D=loads.D,
        w_DL=w_DL,
        w_T=w_T,
    )
    return [*steps, later]


def _as_simple_span(sheet: Sheet, beam: DBeam, section: dict[str, Result], w: _Loads) -> _Stages:
    span, F_y, f_prime_c = (sheet.given(beam, key) for key in ("span", "Fy", "grout"))
    M_DL, M_sup = (
        _moment(sheet, mark, statics.midspan_moment, load, "M", ell=span)
        for mark, load in (("DL", w.bare), ("sup", w.later))
    )
    bare, later = (
        sheet.step(
            f"deflection_{mark}",
            girder_slab.midspan_deflection,
            symbols={"w": load.symbol, "Delta": f"Delta_{mark}", "I": I.symbol},
            w=load,
            ell=span,
            I=I,
        )
        for mark, load, I in (("DL", w.bare, section["Is"]), ("sup", w.service, section["It"]))
    )
    M_s = sheet.step("Ms", girder_slab.steel_moment, F_y=F_y, S_st=section["S_top"])
    M_t = sheet.step("Mt", girder_slab.composite_moment, F_y=F_y, S_tt=section["St_top"])
    M_TL = _total(sheet, "MTL", "Total moment", "M_TL", "kip*ft", M_DL, M_sup)
    Delta = _total(sheet, "deflection", "Total deflection", "Delta", "inch", bare, later)
    n = sheet.given(beam, "deflection_limit")
    limit = sheet.step("deflection_limit", girder_slab.allowed_deflection, ell=span, n=n)
    N = sheet.step("N", girder_slab.modular_ratio, f_prime_c=f_prime_c)
    f_c = sheet.step("fc", girder_slab.concrete_stress, M_sup=M_sup, N=N, S_tt=section["St_top"])
    f_b = sheet.step(
        "fb",
        girder_slab.flange_stress,
        M_DL=M_DL,
        S_sb=section["S_bottom"],
        M_sup=M_sup,
        S_tb=section["St_bottom"],
    )
    R = sheet.step("R", girder_slab.end_reaction, w_a=w.whole, ell=span)
    F_c = sheet.step("fc_allowable", girder_slab.allowable_concrete_stress, f_prime_c=f_prime_c)
    F_b = sheet.step("fb_allowable", girder_slab.allowable_flange_stress, F_y=F_y)
    web = _web(sheet, section, R, F_y)
    _check(
        sheet,
        beam,
        ("steel_flexure", "flexure before grouting", M_DL, M_s),
        ("composite_flexure", "flexure of the composite section", M_TL, M_t),
        ("concrete_stress", "concrete stress", f_c, F_c),
        ("flange_stress", "bottom flange stress", f_b, F_b),
        ("shear", "web shear", *web),
        ("later_deflection", "deflection after grouting", later, limit),
    )
    return (
        [M_DL, M_s, bare],
        [M_sup, M_TL, M_t, later, limit, Delta],
        [N, f_c, F_c, f_b, F_b, R, *web],
    )


def _as_cantilever(sheet: Sheet, beam: DBeam, section: dict[str, Result], w: _Loads) -> _Stages:
    """The grout is in tension and cracks, so the steel alone carries both stages."""
    span, F_y, f_prime_c = (sheet.given(beam, key) for key in ("span", "Fy", "grout"))
    M_DL, M_sup = (
        _moment(sheet, mark, cantilevers.root_moment, load, "M_o", a=span)
        for mark, load in (("DL", w.bare), ("sup", w.later))
    )
    bare, later = (
        sheet.step(
            f"deflection_{mark}",
            cantilevers.fixed_deflection,
            symbols={"w": load.symbol, "a": span.symbol, "I_x": "I_s", "Delta": f"Delta_{mark}"},
            w=load,
            a=span,
            I_x=section["Is"],
        )
        for mark, load in (("DL", w.bare), ("sup", w.service))
    )
    M_s = sheet.step("Ms", girder_slab.steel_moment, F_y=F_y, S_st=section["S_top"])
    M_t = sheet.adopt("Mt", M_s, "Allowable moment after grouting, of the steel alone", "M_t")
    M_TL = _total(sheet, "MTL", "Total moment", "M_TL", "kip*ft", M_DL, M_sup)
    Delta = _total(sheet, "deflection", "Total deflection", "Delta", "inch", bare, later)
    n, symbols = sheet.given(beam, "deflection_limit"), {"a": span.symbol}
    limit = sheet.step("deflection_limit", cantilevers.tip_limit, symbols=symbols, a=span, n=n)
    symbols = symbols | {"w": w.whole.symbol, "V_o": "R"}
    R = sheet.step("R", cantilevers.root_shear, symbols=symbols, w=w.whole, a=span)
    N = sheet.step("N", girder_slab.modular_ratio, f_prime_c=f_prime_c)
    f_c = sheet.value("fc", 0 * F_y.value, "Compression in the cracked grout", "f_c", METHOD)
    F_c = sheet.step("fc_allowable", girder_slab.allowable_concrete_stress, f_prime_c=f_prime_c)
    flange: dict[str, Any] = dict.fromkeys(("S_sb", "S_tb"), section["S_bottom"])
    flange |= {"title": "Compressive stress in the bottom flange", "symbols": {"S_tb": "S_sb"}}
    f_b = sheet.step("fb", girder_slab.flange_stress, M_DL=M_DL, M_sup=M_sup, **flange)
    F_b = sheet.step("fb_allowable", girder_slab.allowable_flange_stress, F_y=F_y)
    web = _web(sheet, section, R, F_y)
    _check(
        sheet,
        beam,
        ("steel_flexure", "flexure before grouting", M_DL, M_s),
        ("composite_flexure", "flexure of the steel alone under the whole load", M_TL, M_t),
        ("concrete_stress", "concrete stress", f_c, F_c),
        ("shear", "web shear", *web),
        ("later_deflection", "deflection of the tip after grouting", later, limit),
    )
    reason = "The maker's method is for simple spans, and does not cover buckling of a cantilever."
    sheet.incomplete("flange_stress", f"D-beam {beam.name}: bottom flange", reason, METHOD)
    sheet.unused(beam, "grout", "a cantilever's grout is in tension")
    return (
        [M_DL, M_s, bare],
        [M_sup, M_TL, M_t, later, limit, Delta],
        [N, f_c, F_c, f_b, F_b, R, *web],
    )


def _moment(
    sheet: Sheet, mark: str, provision: Provision[...], w: Result, symbol: str, **length: Result
) -> Result:
    symbols = {"w": w.symbol, symbol: f"M_{mark}", "a": "ell"}
    arguments: dict[str, Any] = {"w": w, **length}
    return sheet.step(f"M{mark}", provision, symbols=symbols, **arguments)


def _web(sheet: Sheet, section: dict[str, Result], R: Result, F_y: Result) -> tuple[Result, Result]:
    f_v = sheet.step("fv", girder_slab.web_stress, R=R, t_w=section["tw"], b=section["b"])
    return f_v, sheet.step("fv_allowable", girder_slab.allowable_web_stress, F_y=F_y)


def _check(sheet: Sheet, beam: DBeam, *checks: tuple[str, str, Result, Result]) -> None:
    for id, subject, demand, capacity in checks:
        sheet.check(id, f"D-beam {beam.name}: {subject}", demand, capacity, METHOD)


def _warn_of_range(sheet: Sheet, beam: DBeam, loads: Service) -> None:
    warn_of_loose_limit(sheet, beam, "deflection_limit", "live", loads.present)
    template = "{key} is {side} the {value} that the maker's shapes are tabulated for."
    for key, side, value, holds in (
        ("Fy", "over", girder_slab.TABLE_STEEL, beam.Fy > 1.01 * girder_slab.TABLE_STEEL),
        ("grout", "under", girder_slab.TABLE_GROUT, beam.grout < 0.99 * girder_slab.TABLE_GROUT),
    ):
        if beam.shape and holds:
            sheet.warn(prose(template, key=beam.key(key), side=side, value=value))


def _section(sheet: Sheet, beam: DBeam) -> dict[str, Result]:
    if beam.section:
        return {key: sheet.given(beam.section, key) for key in girder_slab.PROPERTIES}
    shape = sheet.given(beam, "shape")
    row = zip(girder_slab.PROPERTIES.items(), girder_slab.D_BEAMS[shape.value], strict=True)
    return {
        key: sheet.value(
            key, quantity(float(size), unit), *DBeamSection.describe(key), "Maker's table", [shape]
        )
        for (key, unit), size in row
    }


def _total(
    sheet: Sheet, name: str, title: str, symbol: str, unit: str, first: Result, second: Result
) -> Result:
    symbols = {"Q": symbol, "Q_0": first.symbol, "Q_1": second.symbol}
    provision = tributary.added_loads(unit)
    return sheet.step(name, provision, title=title, symbols=symbols, Q_0=first, Q_1=second)


D_BEAM = Kind("d_beams", "Girder-slab beams", check_d_beam)
