"""The top bars over a column of a frame: those that pass it moment, and the least of them."""

from thesisx.inputs.gravity.concrete_slabs import TwoWaySlab
from thesisx.members.concrete.flexure import RectangularSection
from thesisx.members.concrete.slab.frame import Frame
from thesisx.members.concrete.slab.joint import Punched
from thesisx.members.concrete.slab.strips import Strip
from thesisx.recording.work import Work
from thesisx.standards.aci318 import ACI318, axial_flexure, column_band, shear
from thesisx.working.results import Result, value_of
from thesisx.working.text import prose

_WHAT = "top steel over the column"
_TOO_THIN = "The slab is too thin to pass the column its moment with bars that yield well"


def check_band(
    work: Work, slab: TwoWaySlab, frame: Frame, punched: Punched, along: int, strip: Strip
) -> None:
    """Given bars are evenly spaced. Counted ones may be bunched, so the whole strip's serve.

    `along` is the joint's direction that follows the frame, counted from 0.
    """
    c_2, h, f_c, f_y = work.given(slab, "c2", "thickness", "strength", "fy")
    drop = slab.drop_panel if frame.has_drops else None
    b = work.step(
        "b",
        column_band.band_width,
        own_symbols=["b_max"],
        c_2=c_2,
        h=h,
        h_drop=drop and work.sheet.given(drop, "projection"),
        b_max=strip.compressed_width,
        at_edge=frame.at_edge,
    )
    outline = punched.sections[0].outline
    b_1, b_2 = outline.sides[along], outline.sides[1 - along]
    M_sc = punched.joint.moments[along]
    M_f = work.step(
        "Mu", column_band.flexure_moment, own_symbols=["b_1", "b_2"], M_sc=M_sc, b_1=b_1, b_2=b_2
    )
    has_least = column_band.has_least_steel(work.sheet.edition(ACI318))
    least = _least_steel(work, slab, punched, b) if has_least else None
    if strip.given:
        A_s = work.step(
            "As", column_band.steel_in_band, b_slab=b, A_b=strip.bar.area, s=strip.given.spacing
        )
        remark = prose("Within a band of {b}", b=b)
    else:
        A_s = strip.A_s
        remark = prose("This much of the column strip's steel must lie within {b}", b=b)
    section = RectangularSection(b, strip.d, f_c, f_y, {"M_u": "M_f", "b": b.symbol})
    if not (required := section.required_steel(work, "As_req", M_f)):
        work.check("steel", _WHAT, M_f, 0 * M_f.value, column_band.FLEXURE_SHARE, _TOO_THIN)
        return
    needed = max(required, least or required, key=value_of)
    basis = column_band.FLEXURE_SHARE if needed is required else column_band.LEAST_STEEL
    most = _most_steel(work, f_c, f_y, b, strip.d)
    if required.value / most.value > max(needed.value / A_s.value, 1):
        work.check("steel", _WHAT, required, work.keep(most), column_band.FLEXURE_SHARE, _TOO_THIN)
    else:
        work.check("steel", _WHAT, needed, A_s, basis, remark)


def _most_steel(work: Work, f_c: Result, f_y: Result, b: Result, d: Result) -> Result:
    yielding = axial_flexure.yield_strain(f_y.value)
    return work.sheet.step(
        "As_max",
        column_band.most_steel,
        f_prime_c=f_c,
        f_y=f_y,
        beta_1=axial_flexure.block_factor(f_c.value),
        b_slab=b,
        d=d,
        epsilon_t=axial_flexure.tension_controlled_strain(work.sheet.edition(ACI318), yielding),
    )


def _least_steel(work: Work, slab: TwoWaySlab, punched: Punched, b: Result) -> Result:
    section, V_u = punched.sections[0].outline, punched.sections[0].V_u
    f_c, f_y, lamb = punched.joint.f_c, work.sheet.given(slab, "fy"), punched.joint.lamb
    # These two have been shown with the punching stress and strength.
    v_uv = section.direct_stress(Work(work.sheet), "vu_direct", V_u)
    lamb_s = work.sheet.step("lambda_s", shear.size_effect, d=section.d)
    v_lim = work.step(
        "v_lim", column_band.stress_threshold, f_prime_c=f_c, lamb_s=lamb_s, lamb=lamb
    )
    return work.step(
        "As_min",
        column_band.least_steel,
        v_uv=v_uv,
        v_lim=v_lim,
        b_slab=b,
        b_o=section.b_o,
        alpha_s=shear.POSITION_FACTORS[punched.joint.position],
        f_y=f_y,
    )
