"""What every slab and plank is held to before it is analyzed: its concrete and its `element`."""

from thesisx.inputs.gravity.concrete_slabs import CastSlab, Slab
from thesisx.mechanics.statics import STATICS
from thesisx.members.concrete import limits as concrete_limits
from thesisx.recording.work import Work
from thesisx.standards.aci318 import limits
from thesisx.standards.asce7.live_load import ELEMENT_FACTORS
from thesisx.units import Quantity
from thesisx.working.results import Result
from thesisx.working.text import prose


def check_concrete(work: Work, f_c: Quantity, name: str = "concrete_strength") -> None:
    work.checks.append(concrete_limits.check_strength(work.sheet, work.label, f_c, name=name))


def check_cover(
    work: Work, cover: Quantity, least: Quantity, name: str = "cover", over: str = "the bars"
) -> None:
    work.checks.append(
        concrete_limits.check_cover(work.sheet, work.label, cover, least, name, over)
    )


def lightweight_factor(work: Work, slab: CastSlab) -> Result:
    """The file's factor, or what its unit weight allows if that is less."""
    given, w_c = work.given(slab, "lightweight_factor", "unit_weight")
    if w_c.value < limits.LEAST_NORMAL_WEIGHT and not slab.gives("lightweight_factor"):
        title = "Lightweight factor at its least, since the file gives none"
        least = limits.LEAST_LIGHTWEIGHT_FACTOR
        return work.keep(
            work.sheet.value("lambda", least, title, "lamb", limits.LIGHTWEIGHT, [w_c])
        )
    if given.value <= limits.greatest_lightweight_factor(w_c.value) + 1e-9:
        return given
    symbols = {"lamb_max": "lamb"}
    most = work.step("lambda", limits.greatest_lightweight_factor, symbols=symbols, w_c=w_c)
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
