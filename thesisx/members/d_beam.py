"""A girder-slab D-beam: steel alone under the planks, then composite once they are grouted."""

from dataclasses import dataclass
from typing import Any

from thesisx.inputs.gravity.proprietary import DBeam, DBeamSection
from thesisx.inputs.gravity.steel_fields import CANTILEVER
from thesisx.mechanics import statics, tributary
from thesisx.members.combinations import Service, summed
from thesisx.members.kind import Kind
from thesisx.members.loads import Loading, Loads
from thesisx.members.steel.service import transient_load, warn_of_loose_limit
from thesisx.recording.sheet import Sheet
from thesisx.recording.work import Work
from thesisx.standards import girder_slab
from thesisx.standards.aisc360 import cantilevers
from thesisx.standards.girder_slab import METHOD
from thesisx.units import quantity
from thesisx.working.results import Result
from thesisx.working.text import prose

_NO_CANTILEVER = (
    "The maker's method is for simple spans, and does not cover buckling of a cantilever."
)


@dataclass(frozen=True)
class CheckedDBeam:
    name: str
    inputs: list[Result]
    loading: Loading
    before: list[Result]
    after: list[Result]
    stresses: list[Result]


def check_d_beam(
    sheet: Sheet, beam: DBeam, loads: Loads, before_grouting: Result | None = None
) -> CheckedDBeam:
    """A beam with no floor needs the part of its dead line load that acts `before_grouting`."""
    work = Work(sheet, f"D-beam {beam.name}")
    span, F_y, f_prime_c = work.given(beam, "span", "Fy", "grout")
    section, own = _section(sheet, beam), sheet.optional(beam, "self_weight")
    if own is None:
        sheet.note("A D-beam with no self_weight is taken to be part of its floor's layers.")
    loading = loads.on_line(sheet, beam, "ASD", span, self_weight=own)
    title = "Load before grouting"
    if loading.floor and loading.service:
        w_DL = sheet.step(
            "wDL",
            tributary.tributary_load("klf"),
            title=title,
            symbols={"Q": "w_DL", "q": "D_sw", "t": "b_t", "Q_1": "w_sw"},
            q=loading.floor.self_weight,
            t=sheet.given(beam, "tributary_width"),
            Q_1=own,
        )
    elif before_grouting and loading.service:
        w_DL = sheet.adopt("wDL", before_grouting, title, "w_DL")
    else:
        raise beam.refuse("floor", "is missing; its layers are the load before grouting")
    w_sup = sheet.step("wsup", girder_slab.later_load, w_a=loading.combined, w_DL=w_DL)
    service = _service_load(sheet, loading.service, w_DL)
    # A cantilever's grout is in tension and cracks, so the steel alone carries both stages.
    is_cantilever = beam.element == CANTILEVER
    M_DL = _moment(sheet, "DL", w_DL, span, is_cantilever)
    M_sup = _moment(sheet, "sup", w_sup, span, is_cantilever)
    I_later = section["Is" if is_cantilever else "It"]
    bare = _deflection(sheet, "DL", w_DL, span, section["Is"], is_cantilever)
    later = _deflection(sheet, "sup", service[-1], span, I_later, is_cantilever)
    M_s = sheet.step("Ms", girder_slab.steel_moment, F_y=F_y, S_st=section["S_top"])
    if is_cantilever:
        M_t = sheet.adopt("Mt", M_s, "Allowable moment after grouting, of the steel alone", "M_t")
    else:
        M_t = sheet.step("Mt", girder_slab.composite_moment, F_y=F_y, S_tt=section["St_top"])
    M_TL = summed(work, "MTL", "Total moment", "M_TL", M_DL, M_sup)
    Delta = summed(work, "deflection", "Total deflection", "Delta", bare, later)
    limit = _deflection_limit(sheet, span, sheet.given(beam, "deflection_limit"), is_cantilever)
    find_stresses = _cantilever_stresses if is_cantilever else _span_stresses
    N, f_c, F_c, f_b, R = find_stresses(work, beam, section, loading.combined, M_DL, M_sup)
    F_b = sheet.step("fb_allowable", girder_slab.allowable_flange_stress, F_y=F_y)
    f_v = sheet.step("fv", girder_slab.web_stress, R=R, t_w=section["tw"], b=section["b"])
    F_v = sheet.step("fv_allowable", girder_slab.allowable_web_stress, F_y=F_y)
    whole = "the steel alone under the whole load" if is_cantilever else "the composite section"
    work.check("steel_flexure", "flexure before grouting", M_DL, M_s, METHOD)
    work.check("composite_flexure", f"flexure of {whole}", M_TL, M_t, METHOD)
    work.check("concrete_stress", "concrete stress", f_c, F_c, METHOD)
    if not is_cantilever:
        work.check("flange_stress", "bottom flange stress", f_b, F_b, METHOD)
    work.check("shear", "web shear", f_v, F_v, METHOD)
    where = " of the tip" if is_cantilever else ""
    work.check("later_deflection", f"deflection{where} after grouting", later, limit, METHOD)
    if is_cantilever:
        work.incomplete("flange_stress", "bottom flange", _NO_CANTILEVER, METHOD)
        sheet.unused(beam, "grout", "a cantilever's grout is in tension")
    _warn_of_range(sheet, beam, loading.service)
    sheet.not_checked(
        "D-beams: twist and construction load while the planks are set, bending of the bottom "
        "flange under the planks, a limit on the total deflection, and the end connections."
    )
    unshown = [step for step in service if step not in loading.steps]
    return CheckedDBeam(
        name=beam.name,
        inputs=[
            *sheet.those_given(beam, ["shape"]).values(),
            span,
            F_y,
            f_prime_c,
            *section.values(),
        ],
        loading=loading,
        before=[w_DL, M_DL, M_s, bare],
        after=[w_sup, *unshown, M_sup, M_TL, M_t, later, limit, Delta],
        stresses=[N, f_c, F_c, f_b, F_b, R, f_v, F_v],
    )


def _service_load(sheet: Sheet, loads: Service, w_DL: Result) -> list[Result]:
    """The steps to the load that deflects it after grouting."""
    steps = transient_load(sheet, loads)
    w_T = steps[-1] if steps else None
    later = sheet.step(
        "w_service",
        girder_slab.later_service_load,
        own_symbols=["w_T"] if w_T else [],
        w_D=loads.D,
        w_DL=w_DL,
        w_T=w_T,
    )
    return [*steps, later]


def _moment(sheet: Sheet, mark: str, w: Result, span: Result, is_cantilever: bool) -> Result:
    name, symbol = f"M{mark}", f"M_{mark}"
    if is_cantilever:
        return sheet.step(
            name, statics.root_moment, symbol=symbol, own_symbols=["w", "a"], w=w, a=span
        )
    return sheet.step(name, statics.midspan_moment, symbol=symbol, own_symbols=["w"], w=w, ell=span)


def _deflection(
    sheet: Sheet, mark: str, w: Result, span: Result, I: Result, is_cantilever: bool
) -> Result:
    name, symbols = f"deflection_{mark}", {"w": w.symbol, "Delta": f"Delta_{mark}"}
    if is_cantilever:
        symbols |= {"a": span.symbol, "I_x": I.symbol}
        return sheet.step(name, cantilevers.fixed_deflection, symbols=symbols, w=w, a=span, I_x=I)
    symbols |= {"I": I.symbol}
    return sheet.step(name, girder_slab.midspan_deflection, symbols=symbols, w=w, ell=span, I=I)


def _deflection_limit(sheet: Sheet, span: Result, n: Result, is_cantilever: bool) -> Result:
    if is_cantilever:
        return sheet.step("deflection_limit", cantilevers.tip_limit, own_symbols=["a"], a=span, n=n)
    return sheet.step("deflection_limit", girder_slab.allowed_deflection, ell=span, n=n)


def _span_stresses(
    work: Work, beam: DBeam, section: dict[str, Result], w: Result, M_DL: Result, M_sup: Result
) -> tuple[Result, ...]:
    sheet, (span, f_prime_c) = work.sheet, work.given(beam, "span", "grout")
    N = sheet.step("N", girder_slab.modular_ratio, f_prime_c=f_prime_c)
    f_c = sheet.step("fc", girder_slab.concrete_stress, M_sup=M_sup, N=N, S_tt=section["St_top"])
    S_sb, S_tb = section["S_bottom"], section["St_bottom"]
    f_b = sheet.step("fb", girder_slab.flange_stress, M_DL=M_DL, S_sb=S_sb, M_sup=M_sup, S_tb=S_tb)
    R = sheet.step("R", girder_slab.end_reaction, w_a=w, ell=span)
    F_c = sheet.step("fc_allowable", girder_slab.allowable_concrete_stress, f_prime_c=f_prime_c)
    return N, f_c, F_c, f_b, R


def _cantilever_stresses(
    work: Work, beam: DBeam, section: dict[str, Result], w: Result, M_DL: Result, M_sup: Result
) -> tuple[Result, ...]:
    sheet, (span, F_y, f_prime_c) = work.sheet, work.given(beam, "span", "Fy", "grout")
    R = sheet.step("R", statics.root_shear, symbol="R", own_symbols=["a", "w"], w=w, a=span)
    N = sheet.step("N", girder_slab.modular_ratio, f_prime_c=f_prime_c)
    f_c = sheet.value("fc", 0 * F_y.value, "Compression in the cracked grout", "f_c", METHOD)
    F_c = sheet.step("fc_allowable", girder_slab.allowable_concrete_stress, f_prime_c=f_prime_c)
    flange: dict[str, Any] = dict.fromkeys(("S_sb", "S_tb"), section["S_bottom"])
    flange |= {"title": "Compressive stress in the bottom flange", "symbols": {"S_tb": "S_sb"}}
    f_b = sheet.step("fb", girder_slab.flange_stress, M_DL=M_DL, M_sup=M_sup, **flange)
    return N, f_c, F_c, f_b, R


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


D_BEAM = Kind("d_beams", "Girder-slab beams", check_d_beam)
