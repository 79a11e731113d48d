"""One-way shear and flexure of a footing, a mat or a cap.

The slab is rigid, and each overhang is a cantilever of full width from the pedestal's face.
"""

from itertools import pairwise
from typing import Any

import numpy as np

from thesisx.inputs.geometry import AXES, across
from thesisx.mechanics import foundation_statics as statics
from thesisx.mechanics.statics import GEOMETRY, STATICS
from thesisx.members.concrete import code_limits
from thesisx.members.concrete.bars import bar_spacing, steel_area, strip_steel
from thesisx.members.concrete.flexure import RectangularSection
from thesisx.members.concrete.shear import counts_steel
from thesisx.members.foundation.anchorage import Layer, check_anchorage
from thesisx.members.foundation.loading import Load, largest
from thesisx.members.foundation.slab import Cut, Reaction, SlabDesign, check_shear, magnitude_of
from thesisx.recording.work import Work
from thesisx.standards.aci318 import flexure, foundations, shear
from thesisx.units import ft, ksf
from thesisx.working.results import Result


def check_one_way(slab: SlabDesign, reaction: Reaction) -> None:
    for axis in AXES:
        _one_way_shear(slab, reaction, axis)
        _flexure(slab, reaction, axis)
    _between_walls(slab, reaction)
    if slab.plan.leaves_an_opening(slab.d.value.m_as(ft)):
        reason = (
            "The walls leave a corner or a gap of the rectangle around them open, and the "
            "slab there is not a cantilever from it. It needs a plate analysis, or a "
            "foundation for each wall."
        )
        slab.general.incomplete("opening", "slab between the walls", reason, flexure.FLEXURE)


def _governing(slab: SlabDesign, effects: Any, faces: list[Cut]) -> tuple[Load, Cut] | None:
    """Where the effect, given for each face and combination, is greatest, if it is anywhere."""
    if effects.max() <= 1e-9 * abs(slab.loading.strength.P).max():
        return None
    face, index = divmod(largest(effects.ravel()), effects.shape[1])
    return slab.loading.strength.load(index), faces[face]


def _overhang(slab: SlabDesign, work: Work, name: str, face: Cut) -> Result:
    sources = [slab.sides[face.axis], *slab.plan.inputs]
    title = "Distance from the face to the edge"
    return work.value(name, face.overhang(slab.base) * ft, title, "a", GEOMETRY, sources)


def _one_way_shear(slab: SlabDesign, reaction: Reaction, axis: str) -> None:
    faces, depth = slab.faces(axis), slab.d.value.m_as(ft)
    b, part = slab.sides[across(axis)], f"{axis}.reversed"
    shears = np.array([reaction.beyond(face.moved_out(depth))[0] for face in faces])
    cases = [(axis, "one-way shear", abs(shears), slab.steel[axis])]
    if counts_steel(slab.general) and slab.top_bars and _governing(slab, -shears, faces):
        # An overhang that hangs has its top in tension, and owes its strength to those bars.
        top = steel_area(slab.sheet.part(part), slab.top_bars, b)
        if top.value < slab.steel[axis].value:
            cases.append((part, "reversed shear", -shears, top))
    for name, what, effects, A_s in cases:
        if found := _governing(slab, effects, faces):
            load, face = found
            work = slab.start(name, f"One-way shear along {axis}", load)
            a = _overhang(slab, work, "shear_overhang", face)
            V_u = magnitude_of(work, reaction.shear(work, load, face, a, b, slab.d))
            V_c = slab.concrete.one_way(work, b, A_s)
            check_shear(work, f"{what} along {axis}", V_u, V_c, shear.ONE_WAY)


def _section(slab: SlabDesign, b: Result) -> RectangularSection:
    return RectangularSection(b, slab.d, slab.f_prime_c, slab.f_y)


def _flexure(slab: SlabDesign, reaction: Reaction, axis: str) -> None:
    faces = slab.faces(axis)
    b, moments = slab.sides[across(axis)], np.array([reaction.beyond(f)[1] for f in faces])
    found = _governing(slab, moments, faces)
    work = slab.start(axis, f"Flexure along {axis}", found[0] if found else None)
    A_s, bars, what = slab.steel[axis], slab.bars[axis], f"flexure along {axis}"
    s = bar_spacing(work.sheet, bars, b, slab.c_c)
    if found:
        M_u = reaction.moment(work, *found, _overhang(slab, work, "overhang", found[1]), b)
        bending = _section(slab, b).check(work, what, M_u, A_s)
        _central_band(slab, work, axis, M_u, bending.required)
    least = work.step("As_min", flexure.slab_minimum_steel, f_y=slab.f_y, b=b, h=slab.h)
    work.check("minimum_steel", f"least steel along {axis}", least, A_s, flexure.SLAB_MINIMUM)
    code_limits.check_footing_spacing(work, what, bars.value.bar, s)
    if found:
        check_anchorage(slab, Layer(axis, False, bars, s, bending.strength), moments, M_u)
    if found := _governing(slab, -moments, faces):
        work = slab.start(f"{axis}.top", f"Tension in the top along {axis}", found[0])
        M_u = reaction.moment(work, *found, _overhang(slab, work, "overhang", found[1]), b)
        M_u = magnitude_of(work, M_u)
        if top := _top_steel(slab, work, f"top steel along {axis}", axis, M_u, b):
            check_anchorage(slab, top[1], -moments, M_u)


def _central_band(
    slab: SlabDesign, work: Work, axis: str, M_u: Result, needed: Result | None
) -> None:
    short, long = slab.sides[axis], slab.sides[across(axis)]
    if slab.is_cap or slab.plan.walls or short.value >= long.value:
        return
    needed = needed or work.step(
        "As_least", foundations.steel_at_least_arm, M_u=M_u, f_y=slab.f_y, d=slab.d
    )
    even = work.step(
        "As_band", foundations.banded_steel, A_s_req=needed, L_long=long, L_short=short
    )
    work.check("band", f"central band along {axis}", even, slab.steel[axis], foundations.BAND)


def _top_steel(
    slab: SlabDesign, work: Work, what: str, axis: str, M_u: Result, b: Result
) -> tuple[Result, Layer] | None:
    """`b` is the slab's width, or a strip of it. Returns the steel there, and its layer."""
    if slab.top_bars is None:
        reason = "Its top is in tension, and has no bars: give top_bars."
        work.unresisted("flexure", what, M_u, flexure.FLEXURE, reason)
        return None
    shown, width = len(work.steps), slab.sides[across(axis)]
    A_s = strip_steel(work.sheet, slab.top_bars, b, None if b is width else width)
    strength = _section(slab, b).check(work, what, M_u, A_s).strength
    # The bottom steel has shown the whole working, so here the strength alone is enough.
    work.steps[shown:] = [A_s, *work.steps[-2:]]
    s = bar_spacing(work.sheet, slab.top_bars, width, slab.c_c)
    code_limits.check_footing_spacing(work, what, slab.top_bars.value.bar, s)
    return A_s, Layer(axis, True, slab.top_bars, s, strength)


def _between_walls(slab: SlabDesign, reaction: Reaction) -> None:
    """A strip that spans the widest gap between parallel walls, in the shorter direction."""
    gaps = []
    for axis in AXES:
        spans = sorted(
            outline.moved(-slab.loading.at[0], -slab.loading.at[1]).span(axis)
            for name, outline in slab.plan.walls.items()
            if slab.plan.directions[name] != axis
        )
        clear = [(b[0] - a[1], axis, a[1], b[0]) for a, b in pairwise(spans) if b[0] > a[1]]
        gaps += [max(clear)] if clear else []
    if not gaps:
        return
    length, axis, low, high = min(gaps)
    pressures = reaction.peak_pressure(slab.pedestal.between(axis, low, high))
    if pressures.max() <= 0:
        return
    load = slab.loading.strength.load(largest(pressures))
    work = slab.start("span", f"A strip between the walls along {axis}", load)
    title, sources = "Greatest net pressure between the walls", load.steps
    q_u = work.value("qu", pressures.max() * ksf, title, "q_u", STATICS, sources)
    title = "Clear span between the walls"
    ell = work.value("length", length * ft, title, "ell", GEOMETRY, slab.plan.inputs)
    b = work.value("b", 1.0 * ft, "Width of the strip", "b", GEOMETRY)
    w_u = work.step("wu", statics.strip_load, q_u=q_u, b=b)
    M_u = work.step("Mu", statics.simple_moment, w_u=w_u, ell=ell)
    width = slab.sides[across(axis)]
    top = _top_steel(slab, work, "top steel between the walls", axis, M_u, b)
    if ell.value > 2 * slab.d.value:
        V_u = work.step("Vu", statics.simple_shear, w_u=w_u, ell=ell, d=slab.d)
        A_s = strip_steel(work.sheet.part("bottom"), slab.bars[axis], b, width)
        # The top is in tension in the span, and the bottom may be at the walls.
        A_s = top[0] if top and top[0].value < A_s.value else A_s
        V_c = slab.concrete.one_way(work, b, A_s)
        check_shear(work, "shear between the walls", V_u, V_c, shear.ONE_WAY)
