"""Bearing on the concrete of a footing or a cap, under its pedestal and over its piles."""

import math

from thesisx.inputs.foundation.loads import Pedestal
from thesisx.inputs.geometry import AXES
from thesisx.mechanics.contact_pressure import Rectangle
from thesisx.mechanics.statics import GEOMETRY
from thesisx.members.concrete.bars import steel_area
from thesisx.members.foundation.slab import SlabDesign
from thesisx.recording.work import Work
from thesisx.standards.aci318 import foundations
from thesisx.units import ft, inch
from thesisx.working.results import Result

_SPREAD = 2
"""The load spreads this far to each side for each unit of depth."""


def check_pedestal_bearing(slab: SlabDesign, pedestal: Pedestal | None) -> None:
    if pedestal is None or slab.plan.walls or slab.loading.strength.P.max() <= 0:
        return
    load = slab.loading.strength.heaviest
    work = slab.start("pedestal", "Bearing under the pedestal", load, [load.P])
    section = _loaded_area(slab, work, slab.pedestal, 1.0, slab.plan.inputs)
    if dowels := slab.sheet.optional(pedestal, "dowels"):
        A_s = work.keep(steel_area(work.sheet, dowels, slab.d))
        section |= {"A_s": A_s, "f_y": slab.f_y}
    strength = work.step("phiBn", foundations.bearing_strength, **section)
    remark = ""
    if load.P.value > strength.value and not dowels:
        remark = "Dowels may carry the rest: give them as pedestal.dowels."
    what = "concrete under the pedestal"
    work.check("crushing", what, load.P, strength, foundations.BEARING, remark)


def check_head_bearing(
    slab: SlabDesign, work: Work, R_u: Result, head: Rectangle, square: bool, d_p: Result
) -> None:
    """`head` is the square around the pile."""
    section = _loaded_area(slab, work, head, 1.0 if square else math.pi / 4, [d_p])
    strength = work.step("phiBn", foundations.bearing_strength, **section)
    work.check("crushing", "concrete over one head", R_u, strength, foundations.BEARING)


def confinement(slab: SlabDesign, loaded: Rectangle) -> float:
    """The root of A2/A1: how far the area can grow about its center, and stay in the slab."""
    spread, scales = _SPREAD * slab.h.value.m_as(ft), []
    for axis in AXES:
        (low, high), (start, end) = loaded.span(axis), slab.base.span(axis)
        scales.append(1 + 2 * min(low - start, end - high, spread) / (high - low))
    return max(min(scales), 1.0)


def _loaded_area(
    slab: SlabDesign, work: Work, loaded: Rectangle, filled: float, sources: list[Result]
) -> dict[str, Result]:
    area = (filled * loaded.area * ft**2).to(inch**2)
    A_1 = work.value("A1", area, "Loaded area", "A_1", GEOMETRY, sources)
    title = "Root of the supporting area over the loaded area"
    parents = [A_1, slab.h, *slab.sides.values()]
    k_A = work.value("kA", confinement(slab, loaded), title, "k_A", GEOMETRY, parents)
    return {"f_prime_c": slab.f_prime_c, "A_1": A_1, "k_A": k_A}
