"""Shear at the faces of a pedestal, where the sections further out would miss the near piles."""

import numpy as np

from thesisx.inputs.geometry import AXES, across
from thesisx.mechanics.statics import GEOMETRY
from thesisx.members.foundation.loading import largest
from thesisx.members.foundation.pile_reaction import PileReaction
from thesisx.members.foundation.slab import SlabDesign, check_shear, magnitude_of
from thesisx.recording.work import Work
from thesisx.standards import deep_caps
from thesisx.standards.aci318 import shear
from thesisx.units import ft, inch, kip, quantity
from thesisx.working.results import Result


def check_face_shear(slab: SlabDesign, reaction: PileReaction) -> None:
    for axis in AXES:
        _one_way(slab, reaction, axis)
    _two_way(slab, reaction)


def _nearest(
    slab: SlabDesign, work: Work, reaction: PileReaction, feet: float, axis: str = ""
) -> Result:
    sources, along = [*reaction.layout.inputs, *slab.plan.inputs], f", along {axis}" * bool(axis)
    title, symbols = "Distance from the face to the nearest center", {"w_0": f"w_0{axis}"}
    drawn = (feet * ft).to(inch)
    w_0 = work.value(f"w0{axis}", drawn, title + along, symbols["w_0"], GEOMETRY, sources)
    symbols |= {"w": f"w_{axis}"} if axis else {}
    return work.step(f"w{axis}", deep_caps.pile_distance, symbols=symbols, w_0=w_0)


def _one_way(slab: SlabDesign, reaction: PileReaction, axis: str) -> None:
    b, d, noise = slab.sides[across(axis)], slab.d, 1e-9 * abs(reaction.forces).max()
    faces = [face for face in slab.faces(axis) if (reaction.past(face) > 0).any()]
    ratios = []
    for face in faces:
        past = reaction.past(face)
        shears = abs(reaction.forces @ (past > 0))
        w = deep_caps.pile_distance(past[past > 0].min() * ft)
        moments = quantity(reaction.beyond(face)[1], "kip*ft")
        k_a = deep_caps.shear_span_ratio(moments, np.maximum(shears, 1e-12) * kip, w, d.value)
        V_c = deep_caps.one_way_strength(slab.f_prime_c.value, b.value, d.value, w, k_a)
        ratios.append(np.where(shears > noise, shears, 0.0) / V_c.magnitude)
    if not np.any(ratios):
        return
    side, index = divmod(largest(np.ravel(ratios)), len(reaction.forces))
    load, past = slab.loading.strength.load(index), reaction.past(faces[side])
    work = slab.start(f"{axis}.face", f"One-way shear at the face along {axis}", load)
    V_u = reaction.total(work, load, past > 0, "Reactions beyond the face", "V_u")
    V_u = magnitude_of(work, V_u)
    M_u = reaction.moment_at(work, load, faces[side], slab.plan.inputs)
    near = {"w": _nearest(slab, work, reaction, past[past > 0].min()), "d": d}
    span = work.step("ka", deep_caps.shear_span_ratio, M_u=M_u, V_u=V_u, **near)
    near |= slab.lightweight
    V_c = work.step(
        "Vc", deep_caps.one_way_strength, f_prime_c=slab.f_prime_c, b_w=b, k_a=span, **near
    )
    check_shear(work, f"one-way shear at the face along {axis}", V_u, V_c, deep_caps.CRSI)


def _reach(slab: SlabDesign, reaction: PileReaction, axis: str) -> float:
    """To the nearest pile beyond a face, at the face where that is further."""
    past = reaction.past_perimeter(slab.pedestal)
    beyond = (past[reaction.past(face) > 0] for face in slab.faces(axis))
    return float(max((each.min() for each in beyond if each.size), default=past[past > 0].min()))


def _two_way(slab: SlabDesign, reaction: PileReaction) -> None:
    """In a cap too small for a closed section, one-way shear at the faces takes its place."""
    section = slab.pedestal.grown(slab.d.value.m_as(ft) / 2)
    past = reaction.past_perimeter(slab.pedestal)
    shears = abs(reaction.forces @ (past > 0))
    if not slab.base.holds(section) or shears.max() <= 1e-9 * abs(reaction.forces).max():
        return
    load = slab.loading.strength.load(largest(shears))
    work = slab.start("face_punching", "Two-way shear at the faces", load)
    V_u = reaction.total(work, load, past > 0, "Reactions outside the pedestal", "V_u")
    V_u = magnitude_of(work, V_u)
    near = {
        f"w_{axis}": _nearest(slab, work, reaction, _reach(slab, reaction, axis), axis)
        for axis in AXES
    }
    length = (2 * sum(map(section.side, AXES)) * ft).to(inch)
    title, sources = "Perimeter of the closed section", [slab.d, *slab.plan.inputs]
    b_o = work.value("bo", length, title, "b_o", GEOMETRY, sources)
    short, long = sorted(map(slab.pedestal.side, AXES))
    v_c = slab.concrete.two_way(work, long / short, shear.POSITION_FACTORS["interior"], b_o)
    arguments = {"v_c": v_c, "b_o": b_o, "f_prime_c": slab.f_prime_c, "d": slab.d, **near}
    V_c = work.step("Vc", deep_caps.two_way_strength, **arguments, **slab.lightweight)
    check_shear(work, "two-way shear at the faces", V_u, V_c, deep_caps.CRSI)
