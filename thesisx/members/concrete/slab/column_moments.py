"""The moment that an interior column takes from the unequal loads or spans beside it."""

from thesisx.inputs.gravity.concrete_slabs import Slab
from thesisx.members.combinations import combinations_of
from thesisx.members.concrete.slab.loads import load_worst_for, own_weight
from thesisx.members.loads import Loading
from thesisx.recording.work import Work
from thesisx.standards.aci318 import direct_design
from thesisx.standards.asce7.combinations import Combination
from thesisx.units import Quantity
from thesisx.working.results import Result


def interior_moment(
    work: Work, loading: Loading, ell_2: Result, ell_n: Result, ell_s: Result
) -> Result:
    """By the combination that unbalances the column most, which need not be the heaviest."""
    service = loading.service
    assert service

    def moment(each: Combination) -> Quantity:
        q_u, spans = service.under(each), (ell_2.value, ell_n.value, ell_s.value)
        return direct_design.interior_transfer(q_u, each.factor("D"), service.D.value, *spans)

    worst, q_u = load_worst_for(work, loading, moment, "qu_moment", "bends the column most")
    spans = {"ell_2": ell_2, "ell_n": ell_n, "ell_s": ell_s}
    dead = {"gamma_D": worst.factor("D"), "D": service.D}
    return work.step("Msc", direct_design.interior_transfer, q_u=q_u, **dead, **spans)


def summed_load_moment(
    work: Work,
    slab: Slab,
    loading: Loading,
    all_dead: bool,
    ell_2: Result,
    ell_n: Result,
    ell_s: Result,
) -> Result:
    """Given only the factored sum, the dead load lies between the slab's weight and all of it."""
    q_u, spans = loading.combined, {"ell_2": ell_2, "ell_n": ell_n, "ell_s": ell_s}
    gamma_D = with_live_load(work).factor("D")
    D = None if all_dead else own_weight(work, slab)
    if D is None or gamma_D * D.value > q_u.value:
        return work.step(
            "Msc", direct_design.interior_transfer, q_u=q_u, gamma_D=1.0, D=q_u, **spans
        )
    about = "with all but the slab's weight taken as live load"
    dead = {"own_symbols": ["D"], "gamma_D": gamma_D, "D": D}
    return work.step("Msc", direct_design.interior_transfer, about=about, q_u=q_u, **dead, **spans)


def with_live_load(work: Work) -> Combination:
    """The combination in which live load has its largest factor."""
    return max(combinations_of(work.sheet, "LRFD", ("D", "L")), key=lambda each: each.factor("L"))
