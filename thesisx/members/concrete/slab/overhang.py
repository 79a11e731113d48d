"""The overhang of a two-way slab, whose moment and shear statics fixes."""

from dataclasses import dataclass

from thesisx.inputs.gravity.concrete_slabs import TwoWaySlab
from thesisx.mechanics import tributary
from thesisx.members.concrete.slab.frame import Frame, check_limit
from thesisx.members.concrete.slab.loads import load_slab
from thesisx.members.loads import Loads
from thesisx.recording.work import Work
from thesisx.standards.aci318 import direct_design, load_balancing, overhangs
from thesisx.working.results import Result, Series


@dataclass(frozen=True)
class Overhang:
    work: Work
    """Records under the overhang's own ids."""
    length: Result
    clear: Result
    M_u: Result
    V_u: Result
    """Both at the face of the column."""
    M_span: Result
    """The end span's moment at the other face."""


def check_overhangs(
    work: Work, slab: TwoWaySlab, frame: Frame, loads: Loads, own: Result | None, M_o: Series
) -> dict[int, Overhang]:
    """By the number of the support that each passes."""
    found, keys = {}, frame.spans.keys
    for key, support, span in (
        ("left_overhang", 1, keys[0]),
        ("right_overhang", len(keys) + 1, keys[-1]),
    ):
        if length := work.sheet.optional(slab, key):
            on = work.part(key, key.replace("_", " "))
            found[support] = _check(on, slab, frame, length, loads, own, M_o[span])
    return found


def _check(
    work: Work,
    slab: TwoWaySlab,
    frame: Frame,
    length: Result,
    loads: Loads,
    own: Result | None,
    M_o: Result,
) -> Overhang:
    c_1, h, f_y, w_c = work.given(slab, "c1", "thickness", "fy", "unit_weight")
    ell_n = work.step("ln", overhangs.clear_length, ell_o=length, c_1=c_1)
    # Its own area sets the reduction of its live load.
    area = work.sheet.step("AT", tributary.tributary_area, b_t=frame.width, ell=length)
    q_u = load_slab(work, slab, loads, area, own).combined
    symbols = {"w": "w_u", "q": "q_u", "b": "ell_2"}
    w_u = work.step("wu", load_balancing.line_load, symbols=symbols, q=q_u, b=frame.width)
    symbols = {"a": "ell_n", "w": "w_u", "M_o": "M_over"}
    M_u = work.step("Mu", overhangs.root_moment, symbols=symbols, w=w_u, a=ell_n)
    V_u = work.step("Vu", overhangs.root_shear, symbols=symbols, w=w_u, a=ell_n)
    # Beyond this the end span hogs, and the column bends, more than the method's coefficients say.
    M_fix = work.step("Mfix", overhangs.fixing_moment, M_o=M_o)
    check_limit(work, "length", "moment against that of a fixed end", M_u, M_fix)
    h_min = work.step("h_min", overhangs.least_thickness, ell_n=ell_n, f_y=f_y, w_c=w_c)
    remark = "A thinner overhang needs its deflection calculated" if h_min.value > h.value else ""
    work.check("thickness", "thickness", h_min, h, overhangs.THICKNESS, remark)
    end = {"symbol": "M_span", "M_o": M_o, "edge_beam": slab.edge_beam is not None}
    M_span = work.step("Mspan", direct_design.exterior_moment, **end)
    return Overhang(work, length, ell_n, M_u, V_u, M_span)
