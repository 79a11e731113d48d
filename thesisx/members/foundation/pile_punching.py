"""Two-way shear around one pile of a cap, and around neighbors together.

As in CRSI's method, the stress is uniform: a pile's head hands the section no moment.
"""

from dataclasses import dataclass
from itertools import product
from typing import Any

import numpy as np

from thesisx.mechanics.contact_pressure import Rectangle
from thesisx.mechanics.statics import GEOMETRY
from thesisx.members.foundation.layout import Layout
from thesisx.members.foundation.loading import largest
from thesisx.members.foundation.pile_reaction import PileReaction
from thesisx.members.foundation.shaft import Shaft
from thesisx.members.foundation.slab import SlabDesign, check_shear
from thesisx.standards.aci318 import foundations, shear
from thesisx.standards.aci318.punching import POSITIONS
from thesisx.units import ft, inch

_NOISE = 1e-6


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


def check_pile_punching(slab: SlabDesign, reaction: PileReaction, shaft: Shaft) -> None:
    points = reaction.layout.points
    _check(slab, reaction, shaft, Clusters(np.eye(len(points), dtype=bool), points, points))
    if len((sets := neighbors(reaction.layout, slab.pedestal)).piles):
        _check(slab, reaction, shaft, sets)


def _check(slab: SlabDesign, reaction: PileReaction, shaft: Shaft, sets: Clusters) -> None:
    """The worst of the sets, each on its shortest section."""
    layout, d_p, d = reaction.layout, shaft.d_p, slab.d
    options = list(product((0, 1, -1), repeat=2))
    edges = np.count_nonzero(options, axis=1)
    runs = np.array([_straight_runs(sets, layout, slab.base, each) for each in options])
    curves = np.array(
        [
            foundations.perimeter_of_piles(d_p.value, d.value, shaft.square, position, 0 * ft).m_as(
                ft
            )
            for position in POSITIONS
        ]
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
