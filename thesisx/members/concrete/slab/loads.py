"""The loads on a slab or plank, which knows its own weight, and their moment on a column."""

from collections.abc import Callable
from typing import Any

from thesisx.inputs.gravity.concrete_slabs import CastSlab, Slab
from thesisx.mechanics import tributary
from thesisx.mechanics.statics import STATICS
from thesisx.members.combinations import Service, candidates, combinations_of, combine, governing
from thesisx.members.concrete.code_limits import greatest_lightweight_factor
from thesisx.members.loads import Loading, Loads
from thesisx.recording.work import Work
from thesisx.standards.aci318 import direct_design, limits, load_balancing, slabs
from thesisx.standards.asce7 import ASCE7
from thesisx.standards.asce7.combinations import Combination, service_snow_factor
from thesisx.standards.asce7.live_load import ELEMENT_FACTORS
from thesisx.units import Quantity
from thesisx.working.journal import searching
from thesisx.working.results import Result
from thesisx.working.text import prose


def slab_weight(work: Work, slab: Slab) -> Result | None:
    """None where the file's factored load includes it."""
    return None if slab.gives("factored") else own_weight(work, slab)


def own_weight(work: Work, slab: Slab) -> Result:
    h, w_c = work.given(slab, "thickness", "unit_weight")
    return work.step(
        "self_weight",
        tributary.layer_weight,
        title="Weight of the slab",
        symbol="q_sw",
        symbols={"t": "h", "gamma": "w_c"},
        t=h,
        gamma=w_c,
    )


def review_factored(work: Work, slab: Slab) -> None:
    """A factored load holds the slab's own weight, so it cannot be less than that factored."""
    if slab.factored is None:
        return
    gamma_D = max(each.factor("D") for each in combinations_of(work.sheet, "LRFD", ("D",)))
    least = (gamma_D * slab.thickness * slab.unit_weight).to("psf")
    if slab.factored < least * (1 - 1e-9):
        work.sheet.warn(
            prose(
                "{it}: its factored load must include its own weight, which alone gives {least}.",
                it=work.label,
                least=least,
            )
        )


def load_slab(
    work: Work, slab: Slab, loads: Loads, area: Result | None, own: Result | None
) -> Loading:
    """The slab's weight stands for its floor's layers, unless they weigh more."""
    floor = loads.floor(slab)
    if own and floor and floor.self_weight.value > own.value:
        own = work.step("structure", slabs.structure_weight, q_sw=own, D_sw=floor.self_weight)
    loading = loads.on_area(work.sheet, slab, "LRFD", area, self_weight=own, layers=False)
    work.steps.extend(loading.steps)
    return loading


def load_worst_for(
    work: Work, loading: Loading, effect: Callable[[Combination], Any], name: str, why: str
) -> tuple[Combination, Result]:
    """The combination with the greatest `effect`, and its load, recorded if it is a new one."""
    sheet, service = work.sheet, loading.service
    assert service
    worst = max(candidates(sheet, "LRFD", service), key=effect)
    if worst.factors == governing(sheet, "LRFD", service).factors:
        return worst, loading.combined
    title = f"Factored load, by the combination that {why}"
    return worst, work.keep(combine(sheet, name, service, "LRFD", "q_u", title, worst))


def line_load(work: Work, name: str, title: str, q: Result, b: Result) -> Result:
    symbols = {"w": f"w_{name}", "q": q.symbol}
    return work.step(f"w{name}", load_balancing.line_load, title=title, symbols=symbols, q=q, b=b)


def live_divisor(loading: Loading) -> int:
    """The span over the deflection allowed under live load."""
    floor = loading.floor
    return 180 if floor and floor.is_roof and not floor.L_0 else 360


def transient_load(work: Work, service: Service) -> Result:
    """The service load that comes and goes."""
    assert service.L
    if not {"Lr", "S"} & service.present.keys():
        return service.L
    k_S = service_snow_factor(work.sheet.edition(ASCE7))
    return work.step(
        "transient", slabs.transient_load, k_S=k_S, L=service.L, L_r=service.Lr, S=service.S
    )


def lightweight_factor(work: Work, slab: CastSlab) -> Result:
    """The file's factor, or what its unit weight allows if that is less."""
    given, w_c = work.given(slab, "lightweight_factor", "unit_weight")
    if w_c.value < limits.LEAST_NORMAL_WEIGHT and not slab.gives("lightweight_factor"):
        title = "Lightweight factor at its least, since the file gives none"
        least = limits.LEAST_LIGHTWEIGHT_FACTOR
        return work.value("lambda", least, title, "lamb", limits.LIGHTWEIGHT, [w_c])
    if given.value <= limits.greatest_lightweight_factor(w_c.value) + 1e-9:
        return given
    most = greatest_lightweight_factor(work, w_c)
    work.sheet.warn(
        prose(
            "{it}: concrete of {w_c} has a lightweight factor of {most} at most, so that is used "
            "in place of {given}.",
            it=work.label,
            w_c=w_c,
            most=most,
            given=given,
        )
    )
    return most


def review_element(work: Work, slab: Slab) -> None:
    """`element` sets the live load element factor and nothing else."""
    if slab.floor and slab.reduce_live and ELEMENT_FACTORS[slab.element or "other"] > 1:
        work.sheet.warn(
            f"{work.label}: its element, {slab.element}, reduces the live load more than ASCE 7 "
            "allows for a slab, whose element factor is 1."
        )


def check_no_cantilever(work: Work, slab: Slab, cure: str) -> None:
    if "cantilever" in (slab.element or ""):
        reason = (
            f"Its element is {slab.element}, but it is worked as spans between supports, with no "
            f"overhang. {cure}"
        )
        work.incomplete("cantilever", "cantilever", reason, STATICS)


def interior_moment(
    work: Work, loading: Loading, ell_2: Result, ell_n: Result, ell_s: Result
) -> Result:
    """By the combination that unbalances the column most, which need not be the heaviest."""
    service = loading.service
    assert service

    def moment(each: Combination) -> Quantity:
        q_u, spans = service.under(each), (ell_2.value, ell_n.value, ell_s.value)
        with searching():
            return direct_design.interior_transfer(q_u, each.factor("D"), service.D.value, *spans)

    worst, q_u = load_worst_for(work, loading, moment, "qu_moment", "bends the column most")
    spans = {"ell_2": ell_2, "ell_n": ell_n, "ell_s": ell_s}
    dead = {"gamma_D": worst.factor("D"), "D": service.D}
    return work.step("Msc", direct_design.interior_transfer, q_u=q_u, **dead, **spans)


def with_live_load(work: Work) -> Combination:
    """The combination in which live load has its largest factor."""
    return max(combinations_of(work.sheet, "LRFD", ("D", "L")), key=lambda each: each.factor("L"))
