"""The concrete of a cap, loaded by the net reactions of its piles."""

import math
from dataclasses import dataclass
from itertools import product
from typing import Any

import numpy as np

from thesisx.inputs.foundation.members import Cap
from thesisx.inputs.geometry import AXES, across
from thesisx.mechanics.contact_pressure import Rectangle
from thesisx.mechanics.statics import GEOMETRY
from thesisx.members.concrete.code_limits import meets
from thesisx.members.foundation.group_forces import PileReaction, all_reactions
from thesisx.members.foundation.layout import Layout
from thesisx.members.foundation.loading import largest
from thesisx.members.foundation.one_way import check_one_way
from thesisx.members.foundation.punching import check_punching
from thesisx.members.foundation.shaft import Shaft
from thesisx.members.foundation.slab import (
    SlabDesign,
    check_shear,
    confinement,
    loaded_area,
    magnitude_of,
)
from thesisx.members.foundation.support import LimitStates
from thesisx.recording.work import Work
from thesisx.standards import deep_caps
from thesisx.standards.aci318 import foundations, shear
from thesisx.standards.aci318.punching import POSITIONS
from thesisx.units import ft, inch, kip, quantity
from thesisx.working.journal import searching
from thesisx.working.results import Result
from thesisx.working.text import prose

_NOISE = 1e-6


def check_cap(slab: SlabDesign, layout: Layout, shaft: Shaft) -> None:
    reaction = PileReaction(layout, shaft.d_p, all_reactions(layout, slab.loading.strength).forces)
    check_punching(slab, reaction)
    if len(layout.keys) > 1 and reaction.forces.max() > 0:
        _check_pile_punching(slab, reaction, shaft)
    slab.check_limits()
    check_one_way(slab, reaction)
    # The sections further out would miss the piles that are near the faces.
    for axis in AXES:
        _one_way_at_faces(slab, reaction, axis)
    _two_way_at_faces(slab, reaction)
    _check_corner_shear(slab, reaction, shaft)
    if reaction.forces.max() > 0:
        _bearing_on_a_head(slab, reaction, shaft)


def check_fit(states: LimitStates, cap: Cap, shaft: Shaft) -> None:
    """A rule is shown only if it is broken. A pier is doweled to its cap, and need not enter it."""
    work = states.start("", "The heads in the cap")
    beyond = cap.edge - shaft.d_p.value / 2
    rules = [
        ("edge", f"concrete beyond the {shaft.kind}s", beyond, foundations.LEAST_CAP_BEYOND_PILE)
    ]
    if shaft.kind == "pile":
        rules += [
            ("embedment", "embedment of the piles", cap.embedment, foundations.LEAST_EMBEDMENT)
        ]
    for name, what, given, least in rules:
        if not meets(given, least):
            reason = prose("It is {given}, and must be {least} or more.", given=given, least=least)
            work.verdict(name, what, False, reason, foundations.PILE_IN_CAP)


def _bearing_on_a_head(slab: SlabDesign, reaction: PileReaction, shaft: Shaft) -> None:
    size = shaft.d_p.value.m_as(ft)
    heads = [Rectangle.centred(x, y, size, size) for x, y in reaction.layout.points.tolist()]
    confined = np.minimum([confinement(slab, head) for head in heads], foundations.MOST_CONFINEMENT)
    index, pile = divmod(largest((reaction.forces / confined).ravel()), len(heads))
    load = slab.loading.strength.load(index)
    work = slab.start("head", f"Bearing over {shaft.kind} {pile + 1}", load)
    R_u = reaction.total(work, load, [pile], "Its net factored reaction", "R_u")
    section = loaded_area(
        slab, work, heads[pile], 1.0 if shaft.square else math.pi / 4, [shaft.d_p]
    )
    strength = work.step("phiBn", foundations.bearing_strength, **section)
    work.check("crushing", "concrete over one head", R_u, strength, foundations.BEARING)


def _nearest(
    slab: SlabDesign, work: Work, reaction: PileReaction, feet: float, axis: str = ""
) -> Result:
    sources, along = [*reaction.layout.inputs, *slab.plan.inputs], f", along {axis}" * bool(axis)
    title, symbols = "Distance from the face to the nearest center", {"w_0": f"w_0{axis}"}
    drawn = (feet * ft).to(inch)
    w_0 = work.value(f"w0{axis}", drawn, title + along, symbols["w_0"], GEOMETRY, sources)
    symbols |= {"w": f"w_{axis}"} if axis else {}
    return work.step(f"w{axis}", deep_caps.pile_distance, symbols=symbols, w_0=w_0)


def _one_way_at_faces(slab: SlabDesign, reaction: PileReaction, axis: str) -> None:
    b, d, noise = slab.sides[across(axis)], slab.d, 1e-9 * abs(reaction.forces).max()
    faces = [face for face in slab.faces(axis) if (reaction.past(face) > 0).any()]
    ratios = []
    for face in faces:
        past = reaction.past(face)
        shears = abs(reaction.forces @ (past > 0))
        w = deep_caps.pile_distance(past[past > 0].min() * ft)
        moments = quantity(reaction.beyond(face)[1], "kip*ft")
        with searching():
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


def _two_way_at_faces(slab: SlabDesign, reaction: PileReaction) -> None:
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


def _check_corner_shear(slab: SlabDesign, reaction: PileReaction, shaft: Shaft) -> None:
    """One-way shear on the diagonal section that cuts a corner pile off its cap.

    A pile has no such section under the pedestal, in a single row, or far from a corner.
    """
    layout, corners = reaction.layout, np.array(slab.base.corners)
    offsets = abs(layout.points[:, None] - corners)
    piles = offsets.sum(axis=2).argmin(axis=0)
    edges = offsets[piles, np.arange(len(corners))]
    to_x, to_y = edges.T * ft
    with searching():
        widths = deep_caps.corner_width(to_x, to_y, shaft.d_p.value, slab.d.value).m_as(ft)
    is_cut = reaction.past_perimeter(slab.pedestal)[piles] > 0
    is_cut &= np.bincount(piles)[piles] == 1
    is_cut &= widths / math.sqrt(2) <= min(map(slab.base.side, AXES))
    ratios = abs(reaction.forces[:, piles]) / widths * is_cut
    if not ratios.any():
        return
    index, corner = divmod(largest(ratios.ravel()), len(corners))
    load, pile = slab.loading.strength.load(index), piles[corner]
    work = slab.start("corner", f"One-way shear at the corner, by {shaft.kind} {pile + 1}", load)
    V_u = reaction.total(work, load, [pile], "Its net factored reaction", "V_u")
    V_u, sources = magnitude_of(work, V_u), [*slab.sides.values(), *layout.inputs]
    to_edges: dict[str, Any] = {}
    for axis, feet in zip(AXES, edges[corner].tolist(), strict=True):
        title, e = f"Distance from its center to the edge, along {axis}", (feet * ft).to(inch)
        to_edges[f"e_{axis}"] = work.value(f"e{axis}", e, title, f"e_{axis}", GEOMETRY, sources)
    b_w = work.step("bw", deep_caps.corner_width, **to_edges, d_p=shaft.d_p, d=slab.d)
    section = {"f_prime_c": slab.f_prime_c, "b_w": b_w, "d": slab.d, **slab.lightweight}
    V_c = work.step("Vc", deep_caps.corner_strength, **section)
    check_shear(work, f"one-way shear at a corner {shaft.kind}", V_u, V_c, deep_caps.CRSI)


@dataclass(frozen=True)
class Clusters:
    """Sets of piles, one a row, each with the rectangle through its outer centers, in feet."""

    piles: Any
    low: Any
    high: Any

    @property
    def sides(self) -> Any:
        return self.high - self.low


def neighbors(layout: Layout, pedestal: Rectangle) -> Clusters:
    """The piles in the rectangle of any two neighbors, whose sections may overlap.

    A set that reaches under the pedestal cannot punch as one.
    """
    points = layout.points
    near = (abs(points[:, None] - points) < 2 * layout.spacing - _NOISE).all(axis=2)
    one, other = np.nonzero(np.triu(near, 1))
    low, high = np.minimum(points[one], points[other]), np.maximum(points[one], points[other])
    start, end = np.array(pedestal.corners)[[0, 2]]
    clear = ((high < start) | (low > end)).any(axis=1)
    low, high = np.hsplit(np.unique(np.hstack([low, high])[clear], axis=0), 2)
    inside = (points >= low[:, None] - _NOISE) & (points <= high[:, None] + _NOISE)
    return Clusters(inside.all(axis=2), low, high)


def _straight_runs(sets: Clusters, layout: Layout, cap: Rectangle, opened: tuple[int, ...]) -> Any:
    """The straight part of each perimeter, or infinity where other piles are in its way.

    `opened` has, for x and for y, the side at which it runs out to the edge, or 0 for neither.
    """
    sides, runs = sets.sides, np.zeros(len(sets.piles))
    for index, (axis, side) in enumerate(zip("xy", opened, strict=True)):
        faces = 1 if opened[1 - index] else 2
        runs += faces * sides[:, index]
        if side:
            outer = (sets.high if side > 0 else sets.low)[:, index]
            runs += faces * abs(cap.span(axis)[side > 0] - outer)
            blocked = abs(layout.bounds.span(axis)[side > 0] - outer) >= layout.spacing - _NOISE
            # A set that spans the whole group and runs out at its end shears in one way.
            spans = sides[:, index] > max(layout.bounds.side(axis) - layout.spacing / 2, _NOISE)
            runs[blocked | spans] = np.inf
    # Two piles on a slant are joined across each empty corner of their rectangle.
    saved = np.where(sets.piles.sum(axis=1) == 2, sides.sum(axis=1) - np.hypot(*sides.T), 0.0)
    for corner in product((-1, 1), repeat=2):
        if saved.any() and not any(np.equal(corner, opened)):
            at = np.where(np.array(corner) > 0, sets.high, sets.low)
            runs -= saved * ~(abs(layout.points - at[:, None]) < _NOISE).all(axis=2).any(axis=1)
    return runs


def _check_pile_punching(slab: SlabDesign, reaction: PileReaction, shaft: Shaft) -> None:
    """Two-way shear around one pile, and around neighbors together.

    As in CRSI's method, the stress is uniform: a pile's head hands the section no moment.
    """
    points = reaction.layout.points
    _check_sets(slab, reaction, shaft, Clusters(np.eye(len(points), dtype=bool), points, points))
    if len((sets := neighbors(reaction.layout, slab.pedestal)).piles):
        _check_sets(slab, reaction, shaft, sets)


def _check_sets(slab: SlabDesign, reaction: PileReaction, shaft: Shaft, sets: Clusters) -> None:
    """The worst of the sets, each on its shortest section."""
    layout, d_p, d = reaction.layout, shaft.d_p, slab.d
    options = list(product((0, 1, -1), repeat=2))
    edges = np.count_nonzero(options, axis=1)
    runs = np.array([_straight_runs(sets, layout, slab.base, each) for each in options])
    pile = d_p.value, d.value, shaft.square
    curves = np.array(
        [foundations.perimeter_of_piles(*pile, each, 0 * ft).m_as(ft) for each in POSITIONS]
    )
    lengths = runs + curves[edges, None]
    least, b_o = np.round(lengths, 9).argmin(axis=0), lengths.min(axis=0)
    alphas = np.array(list(shear.POSITION_FACTORS.values()))[edges[least]]
    stresses = shear.two_way_stress(slab.f_prime_c.value, 1.0, alphas, d.value, b_o * ft)
    ratios = reaction.forces @ sets.piles.T / (b_o * stresses.magnitude)
    index, worst = divmod(largest(ratios.ravel()), len(b_o))
    numbers = [str(number + 1) for number in np.flatnonzero(sets.piles[worst])]
    load, alone = slab.loading.strength.load(index), len(numbers) == 1
    names = f"{shaft.kind}{'s' * (not alone)} {', '.join(numbers)}"
    part = "pile_punching" if alone else "group_punching"
    work = slab.start(part, f"Two-way shear around {names}", load)
    title = "Its net factored reaction" if alone else "Sum of their net factored reactions"
    V_u = reaction.total(work, load, sets.piles[worst], title, "V_u")
    straight = (float(runs[least[worst], worst]) * ft).to(inch)
    title, sources = "Straight runs of the section", [*slab.sides.values(), *layout.inputs]
    ell_s = work.value("runs", straight, title, "ell_s", GEOMETRY, sources)
    position = POSITIONS[edges[least[worst]]]
    section = {"d_p": d_p, "d": d, "square": shaft.square, "sides": position, "ell_s": ell_s}
    perimeter = work.step("bo", foundations.perimeter_of_piles, **section)
    v_c = slab.concrete.two_way(work, 1.0, shear.POSITION_FACTORS[position], perimeter)
    V_c = work.step("Vc", shear.two_way_strength, v_c=v_c, b_o=perimeter, d=d)
    around = f"one {shaft.kind}" if alone else f"{len(numbers)} {shaft.kind}s together"
    check_shear(work, f"two-way shear around {around}", V_u, V_c, shear.TWO_WAY)
